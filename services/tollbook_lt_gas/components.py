"""What price components may be charged by: the gas that left the system, so that no MWh pays on entry and again."""

from collections.abc import Iterator

from tollbook.charges import Charge
from tollbook.components import InvoiceKind, Offer, Portion
from tollbook.money import plain
from tollbook.regime import Basis
from tollbook_lt_gas.measure import FlowMwh
from tollbook_lt_gas.tariff import GasTariff


def _mwh(basis: Basis[GasTariff], charge: Charge) -> Iterator[Portion]:
    for flow, mwh in FlowMwh.read(basis.determinants):
        day = basis.period.first_day.replace(day=int(flow.day))
        tariff = basis.tariffs.on(day)
        point = tariff.point(flow.point, day)
        if point.quantity is not None or point.is_domestic or "exit" in flow.point.split("-"):
            step = f"{plain(mwh)} MWh left the system at {flow.point} on {day}"
            yield Portion(tariff.valid_from, mwh, step, (flow.key,), day=day)


_CODES = ("capacity", "consumption_capacity", "interruption", "quantity")

INVOICE_KINDS = {"gas_transmission": InvoiceKind(_CODES, {"mwh": Offer("MWh", _mwh)})}
