"""A carrier's month as the three separate invoices of section VII, and the price list from the same factors."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import get_args

from tollbook.charges import Charge, Line, unit_price
from tollbook.money import ZERO
from tollbook.regime import Basis, Priced
from tollbook.worksheets import Price
from tollbook_bg_rail import wording
from tollbook_bg_rail.measure import AdHocKm, DayKm, ElectricMwh, PassageKm, PlannedKm, RunKm, Usage
from tollbook_bg_rail.tariff import METHODOLOGY, Band, Combined, RailTariff

_CLASSES: tuple[str, ...] = get_args(Combined)
_TRAINS = (("passenger", "none"), *(("freight", combined) for combined in _CLASSES), ("isolated", "none"))
Daily = Sequence[tuple[DayKm, Decimal]]
_PLAN_AND_TRAFFIC = (PlannedKm.prefix(), RunKm.prefix(), AdHocKm.prefix())


def price(basis: Basis[RailTariff]) -> Priced:
    planned, run, ad_hoc = (kind.read(basis.determinants) for kind in (PlannedKm, RunKm, AdHocKm))
    latest_run = max((key.day for key, _ in (*run, *ad_hoc)), default="00")
    whole_month, so_far = usage(planned, run, ad_hoc, "31"), usage(planned, run, ad_hoc, latest_run)
    unused, interim = tuple(unused_lines(basis, whole_month)), tuple(unused_lines(basis, so_far))
    charges = [
        Charge(kind="passage", title=wording.PASSAGE, lines=tuple(passage_lines(basis))),
        Charge(kind="electric_supply", title=wording.ELECTRIC_SUPPLY, lines=tuple(electric_lines(basis))),
        Charge(kind="unused_capacity", title=wording.UNUSED_CAPACITY, lines=unused, interim=interim),
    ]
    figures = [
        wording.figure(f"Through day {int(latest_run)}", so_far, len(interim)),
        wording.figure("Whole month", whole_month, len(unused)),
    ]
    return Priced(
        charges=[(basis.id, charge) for charge in charges],
        figures=[(basis.id, item) for item in figures if item.limit],
        warnings=list(basis.tariffs.changed_within(basis.period, "unused_rate")) if unused else [],
    )


def passage_lines(basis: Basis[RailTariff]) -> Iterator[Line]:
    """Train-km × base rate × modulation (III.A), less the reduction for combined transport (V)."""
    for trains, km in PassageKm.read(basis.determinants):
        tariff = basis.tariffs.starting(trains.version)
        base_rate = tariff.base_rates[trains.line_group]
        weight = tariff.weight_factors(trains.segment, int(trains.weight_group))
        reduction = tariff.combined_factors(trains.combined)
        words = wording.passage(trains, base_rate, weight, reduction)
        yield words.line_of(trains, km, (base_rate, *weight, *reduction), tariff.valid_from)


def electric_lines(basis: Basis[RailTariff]) -> Iterator[Line]:
    """MWh × the electric rate (III.Б), less the reduction for combined transport (V)."""
    for energy, mwh in ElectricMwh.read(basis.determinants):
        tariff = basis.tariffs.starting(energy.version)
        reduction = tariff.combined_factors(energy.combined)
        words = wording.electric_supply(energy.combined, reduction)
        yield words.line_of(energy, mwh, (tariff.electric_rate, *reduction), tariff.valid_from)


def usage(planned: Daily, run: Daily, ad_hoc: Daily, through_day: str) -> Usage:
    def total(daily: Daily) -> Decimal:
        return sum((km for key, km in daily if key.day <= through_day), ZERO)

    return Usage(total(planned), total(run) + total(ad_hoc), total(ad_hoc))


def unused_bands(used: Usage, bands: Sequence[Band]) -> Iterator[tuple[Decimal, Band, Decimal]]:
    """Split unused kilometres over the marginal bands of section IV.4, giving each band's lower edge too."""
    low = ZERO
    for band in bands:
        top_km = used.unused_km if band.up_to is None else min(used.unused_km, band.up_to * used.planned_km)
        if (km := top_km - low * used.planned_km) <= 0:
            return
        yield low, band, km
        low = band.up_to or low


def unused_lines(basis: Basis[RailTariff], used: Usage) -> Iterator[Line]:
    if not used.unused_km:
        return
    tariff = basis.tariffs.on(basis.period.last_day)
    for number, (low, band, km) in enumerate(unused_bands(used, tariff.rules.unused_bands), 1):
        words = wording.unused(used, number, low, band, km)
        yield words.line(km, (tariff.unused_rate, band.pays), tariff.valid_from, sources=_PLAN_AND_TRAFFIC)


def price_list(tariff: RailTariff, day: date) -> Iterator[Price]:
    per_km, per_mwh = f"{tariff.currency}/train-km", f"{tariff.currency}/MWh"
    for segment, combined in _TRAINS:
        section, reduction = wording.trains(segment, combined), tariff.combined_factors(combined)
        for group, item in enumerate(wording.weight_groups(tariff, segment), 1):
            weight = tariff.weight_factors(segment, group)
            clause = wording.clause("III.A", reduction, weight)
            for line_group, base_rate in tariff.base_rates.items():
                rate = unit_price(base_rate, *weight, *reduction)
                yield Price(section, item, f"Line group {line_group}", rate, per_km, clause)
    for combined in _CLASSES:
        reduction = tariff.combined_factors(combined)
        words, rate = wording.electric_supply(combined, reduction), unit_price(tariff.electric_rate, *reduction)
        yield Price(wording.ELECTRIC_SUPPLY.en, words.label.en, "Rate", rate, per_mwh, words.clause)
    low = ZERO
    for band in tariff.rules.unused_bands:
        item, rate = wording.unused_band(low, band.up_to).en, unit_price(tariff.unused_rate, band.pays)
        yield Price(wording.UNUSED_CAPACITY.en, item, "Rate", rate, per_km, f"{METHODOLOGY} IV.4")
        low = band.up_to or low
