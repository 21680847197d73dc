"""What price components may be charged by. The reductions for combined transport do not reach them."""

from collections.abc import Iterator
from datetime import date

from tollbook.charges import Charge
from tollbook.components import InvoiceKind, Offer, Portion, of_lines
from tollbook.money import plain
from tollbook.regime import Basis
from tollbook_bg_rail.measure import GrossTonneKm
from tollbook_bg_rail.tariff import RailTariff


def _gross_tonne_km(basis: Basis[RailTariff], charge: Charge) -> Iterator[Portion]:
    for hauled, tonne_km in GrossTonneKm.read(basis.determinants):
        step = f"{plain(tonne_km)} gross tonne-km: each run's km × its gross tonnes, locomotives included"
        yield Portion(date.fromisoformat(hauled.version), tonne_km, step, (hauled.key,))


INVOICE_KINDS = {
    "passage": InvoiceKind(
        ("passage",),
        {"train_km": of_lines("train-km", ("passage",)), "gross_tonne_km": Offer("gross tonne-km", _gross_tonne_km)},
    ),
    "electric_supply": InvoiceKind(("electric_supply",), {"mwh": of_lines("MWh", ("electric_supply",))}),
    "unused_capacity": InvoiceKind(("unused_band_1", "unused_band_2", "unused_band_3")),
}
