"""Every rate of a tariff version, from the same factors that rate a charge."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from math import prod
from typing import get_args

from tollbook.money import ONE, ZERO, as_price, exact, plain
from tollbook.worksheets import Price
from tollbook_bg_rail import labels
from tollbook_bg_rail.tariff import METHODOLOGY, Combined, RailTariff, clause

_CLASSES: tuple[str, ...] = get_args(Combined)
_TRAINS = (("passenger", "none"), *(("freight", combined) for combined in _CLASSES), ("isolated", "none"))


def _rate(*factors: Decimal) -> Decimal:
    with exact():
        return as_price(prod(factors, start=ONE))


def _weight_groups(tariff: RailTariff, segment: str) -> list[str]:
    if segment == "isolated":
        return ["Any weight"]
    edges = [plain(edge) for edge in getattr(tariff.rules.weight_groups, segment)]
    spans = [*(f"up to {edge} t" for edge in edges), f"above {edges[-1]} t"]
    return [f"Group {group}, {span}" for group, span in enumerate(spans, 1)]


def price_list(tariff: RailTariff, day: date) -> Iterator[Price]:
    per_km, per_mwh = f"{tariff.currency}/train-km", f"{tariff.currency}/MWh"
    for segment, combined in _TRAINS:
        section, reduction = labels.trains(segment, combined), tariff.combined_factors(combined)
        for group, item in enumerate(_weight_groups(tariff, segment), 1):
            weight = tariff.weight_factors(segment, group)
            for line_group, base_rate in tariff.base_rates.items():
                rate = _rate(base_rate, *weight, *reduction)
                yield Price(section, item, f"Line group {line_group}", rate, per_km, clause("III.A", reduction, weight))
    for combined in _CLASSES:
        item, reduction = labels.electric_supply(combined).en, tariff.combined_factors(combined)
        rate = _rate(tariff.electric_rate, *reduction)
        yield Price(labels.ELECTRIC_SUPPLY.en, item, "Rate", rate, per_mwh, clause("III.Б", reduction))
    low = ZERO
    for band in tariff.rules.unused_bands:
        item, rate = labels.unused_band(low, band.up_to).en, _rate(tariff.unused_rate, band.pays)
        yield Price(labels.UNUSED_CAPACITY.en, item, "Rate", rate, per_km, f"{METHODOLOGY} IV.4")
        low = band.up_to or low
