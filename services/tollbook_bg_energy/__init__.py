"""Bulgarian electricity, heat, briquettes and natural gas, under Decree 259 of 1999."""

from functools import partial

from tollbook.countries import COUNTRIES
from tollbook.regime import Regime, Series
from tollbook_bg_energy import dials, events, findings, heat, measure, metering, profiles
from tollbook_bg_energy.components import INVOICE_KINDS
from tollbook_bg_energy.gap_filling import GAP_FILLING
from tollbook_bg_energy.gaps import price_with_estimates
from tollbook_bg_energy.meter_estimates import estimate
from tollbook_bg_energy.meters import Meter
from tollbook_bg_energy.price import needs, price, price_list
from tollbook_bg_energy.sample import sample
from tollbook_bg_energy.tariff import EnergyTariff, shipped
from tollbook_bg_energy.terms import Substation, Terms

__all__ = ["REGIME"]

REGIME = Regime(
    name="bg-energy",
    title="Bulgarian energy",
    country=COUNTRIES["BG"],
    tariff=EnergyTariff,
    measures={
        events.ScaleReading: measure.scale_reading,
        events.IntervalReading: measure.interval_reading,
        profiles.LoadProfile: profiles.load_profile,
        events.PassedOn: measure.passed_on,
        events.RequestedExport: measure.requested_export,
        events.HeatReading: measure.heat_reading,
        events.Dwelling: measure.dwelling,
        events.MeterFault: measure.meter_fault,
        events.UnmeteredHeating: measure.unmetered_heating,
        events.AgentCommission: measure.agent_commission,
        events.BriquetteSale: measure.briquette_sale,
        events.GasReading: measure.gas_reading,
        events.MeterReading: dials.meter_reading,
    },
    price=partial(price_with_estimates, price),
    needs=needs,
    terms=Terms,
    entries={"substation": Substation, "meter": Meter},
    series={"meter": Series(is_anchor=dials.has_real_reading, spread=metering.spread, estimate=estimate)},
    gap_filling=GAP_FILLING,
    reaches_back=True,
    has_daily_terms=True,
    objections={"heat": heat.objection},
    shipped=shipped,
    prices_include_vat=True,
    invoice_kinds=INVOICE_KINDS,
    package=__name__,
    review=findings.review,
    entry_reviews={"meter": metering.review_meter},
    relay_reviews={"hot_water": metering.review_hot_water},
    months_reviewed=findings.MONTHS_REVIEWED,
    lookalike_fields=findings.LOOKALIKE_FIELDS,
    sample=sample,
    price_list=price_list,
)
