"""Every price and percentage of a tariff version, read the way that rating reads them."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from tollbook.worksheets import Price
from tollbook_bg_energy.rules import ORDINANCE
from tollbook_bg_energy.tariff import EnergyTariff

_SCALES = (
    ("Three scales, peak", "peak", 3),
    ("Three scales, day", "day", 3),
    ("Three scales, night", "night", 3),
    ("Two scales, day", "day", 2),
    ("Two scales, night", "night", 2),
    ("One scale", "day", 1),
)


def price_list(tariff: EnergyTariff, day: date) -> Iterator[Price]:
    def listed(section: str, item: str, variant: str, value: Decimal, per: str, article: str) -> Price:
        unit = f"{tariff.currency}/{per}" if per else "%"
        return Price(section, item, variant, value, unit, f"{ORDINANCE} art. {article}")

    if tariff.household is not None:
        for item, zone, scales in _SCALES:
            if scales < 3:
                yield listed("Household electricity", item, "with VAT", tariff.household.of(zone), "kWh", "4(1), 5")
    for voltage, prices in tariff.business.items():
        section, variant = "Business electricity, with VAT", f"{voltage} voltage"
        for item, zone, scales in _SCALES:
            yield listed(section, item, variant, prices.of(zone, scales), "kWh", "4(2), 6")
        yield listed(section, "Reactive energy exported", variant, prices.peak, "kvarh", "17")
    if tariff.business:
        rules = tariff.rules
        for section, table in (("Day surcharge", rules.day_surcharges), ("Night discount", rules.night_discounts)):
            for band in table:
                item = "more" if band.up_to is None else f"up to {band.up_to:f}"
                yield listed(f"{section}, by cos φ below its limit", item, "percent", band.percent, "", "15")
        yield listed("Not metered", "Reactive energy", "percent", rules.unmetered_reactive_percent, "", "16")
        yield listed("Not metered", "Reactive export", "percent", rules.unmetered_export_percent, "", "18")
    if tariff.heat is not None:
        yield listed("Heat", "Households", "with VAT", tariff.heat, "MWh", "23")
    if tariff.briquettes is not None:
        yield listed("Briquettes", "Households", "with VAT", tariff.briquettes, "t", "39")
    for supply, rate in tariff.natural_gas.items():
        yield listed("Natural gas", supply.capitalize(), "with VAT", rate, "1,000 m³", "40-41")
