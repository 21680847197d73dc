"""What price components may be charged by: the operator's metered energy."""

from collections.abc import Iterator
from datetime import date

from tollbook.charges import Charge
from tollbook.components import InvoiceKind, Offer, Portion
from tollbook.money import plain
from tollbook.regime import Basis
from tollbook_ro_traction import wording
from tollbook_ro_traction.measure import EnergyMwh
from tollbook_ro_traction.tariff import TractionTariff


def _mwh(basis: Basis[TractionTariff], charge: Charge) -> Iterator[Portion]:
    for energy, mwh in EnergyMwh.read(basis.determinants):
        step = f"{plain(mwh)} MWh metered under the tariff version of {energy.version}"
        yield Portion(date.fromisoformat(energy.version), mwh, step, (energy.key,))


INVOICE_KINDS = {"traction_current": InvoiceKind(wording.LINES, {"mwh": Offer("MWh", _mwh)})}
