"""Lithuanian gas transmission."""

from tollbook.countries import COUNTRIES
from tollbook.regime import RateSetting, Regime
from tollbook_lt_gas import events, findings, measure
from tollbook_lt_gas.components import INVOICE_KINDS
from tollbook_lt_gas.derive import derive
from tollbook_lt_gas.derive.inputs import GasInputs
from tollbook_lt_gas.price import price
from tollbook_lt_gas.products import price_list
from tollbook_lt_gas.sample import sample
from tollbook_lt_gas.tariff import GasTariff, GasTerms, shipped
from tollbook_lt_gas.usage import needs

__all__ = ["REGIME"]

REGIME = Regime(
    name="lt-gas",
    title="Lithuanian gas transmission",
    country=COUNTRIES["LT"],
    tariff=GasTariff,
    measures={events.Booking: measure.booking, events.Flow: measure.flow, events.Interruption: measure.interruption},
    price=price,
    needs=needs,
    terms=GasTerms,
    shipped=shipped,
    day_starts=events.GAS_DAY_STARTS,
    invoice_kinds=INVOICE_KINDS,
    has_daily_terms=True,
    package=__name__,
    review=findings.review,
    months_reviewed=findings.MONTHS_REVIEWED,
    lookalike_fields=findings.LOOKALIKE_FIELDS,
    sample=sample,
    price_list=price_list,
    rate_setting=RateSetting(GasInputs, derive),
)
