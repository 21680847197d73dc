"""Bulgarian railway infrastructure charges."""

from tollbook.countries import COUNTRIES
from tollbook.regime import RateSetting, Regime
from tollbook_bg_rail import events, findings, measure
from tollbook_bg_rail.components import INVOICE_KINDS
from tollbook_bg_rail.derive import derive
from tollbook_bg_rail.derive_inputs import RailInputs
from tollbook_bg_rail.price import price, price_list
from tollbook_bg_rail.sample import sample
from tollbook_bg_rail.tariff import RailTariff

__all__ = ["REGIME"]

REGIME = Regime(
    name="bg-rail",
    title="Bulgarian rail access",
    country=COUNTRIES["BG"],
    tariff=RailTariff,
    measures={
        events.TrainRun: measure.train_run,
        events.EnergyReading: measure.energy_reading,
        events.ScheduleChange: measure.schedule_change,
    },
    price=price,
    invoice_kinds=INVOICE_KINDS,
    package=__name__,
    review=findings.review,
    months_reviewed=findings.MONTHS_REVIEWED,
    lookalike_fields=findings.LOOKALIKE_FIELDS,
    sample=sample,
    price_list=price_list,
    rate_setting=RateSetting(RailInputs, derive),
)
