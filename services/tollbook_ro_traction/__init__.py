"""Romanian traction current."""

from tollbook.countries import COUNTRIES
from tollbook.regime import RateSetting, Regime
from tollbook_ro_traction import events, findings, measure
from tollbook_ro_traction.components import INVOICE_KINDS
from tollbook_ro_traction.derive import TractionInputs, derive
from tollbook_ro_traction.price import needs, price, price_list
from tollbook_ro_traction.sample import sample
from tollbook_ro_traction.tariff import TractionTariff

__all__ = ["REGIME"]

REGIME = Regime(
    name="ro-traction",
    title="Romanian traction current",
    country=COUNTRIES["RO"],
    tariff=TractionTariff,
    measures={
        events.EnergyReading: measure.energy_reading,
        events.Purchase: measure.purchase,
        events.SupplyCost: measure.supply_cost,
        events.ZoneConsumption: measure.zone_consumption,
    },
    price=price,
    needs=needs,
    invoice_kinds=INVOICE_KINDS,
    package=__name__,
    review=findings.review,
    months_reviewed=findings.MONTHS_REVIEWED,
    lookalike_fields=findings.LOOKALIKE_FIELDS,
    sample=sample,
    price_list=price_list,
    rate_setting=RateSetting(TractionInputs, derive),
)
