"""A carrier's month as the three separate invoices of section VII."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from tollbook.charges import Charge, Figure, Line, line
from tollbook.money import ZERO, plain, trimmed
from tollbook.regime import Basis, Priced
from tollbook_bg_rail import labels
from tollbook_bg_rail.tariff import METHODOLOGY, Band, RailTariff, clause


class Usage(NamedTuple):
    """A carrier's plan against its traffic (IV.1.4)."""

    planned_km: Decimal
    run_km: Decimal
    ad_hoc_km: Decimal

    @property
    def unused_km(self) -> Decimal:
        return max(self.planned_km - (self.run_km - self.ad_hoc_km), ZERO)


def price(basis: Basis[RailTariff]) -> Priced:
    latest_run = max((day for (day,), _ in basis.under("run") + basis.under("ad_hoc")), default="00")
    whole_month, so_far = usage(basis, "31"), usage(basis, latest_run)
    unused, interim = tuple(unused_lines(basis, whole_month)), tuple(unused_lines(basis, so_far))
    charges = [
        Charge(kind="passage", title=labels.PASSAGE, lines=tuple(passage_lines(basis))),
        Charge(kind="electric_supply", title=labels.ELECTRIC_SUPPLY, lines=tuple(electric_lines(basis))),
        Charge(kind="unused_capacity", title=labels.UNUSED_CAPACITY, lines=unused, interim=interim),
    ]
    figures = [
        _figure(f"Through day {int(latest_run)}", so_far, len(interim)),
        _figure("Whole month", whole_month, len(unused)),
    ]
    return Priced([(basis.id, charge) for charge in charges], [(basis.id, item) for item in figures if item.limit])


def passage_lines(basis: Basis[RailTariff]) -> Iterator[Line]:
    """Train-km × base rate × modulation (III.A), less the reduction for combined transport (V)."""
    for key, km in basis.under("passage"):
        version, segment, combined, group, line_group = key
        tariff = basis.tariffs.starting(version)
        base_rate = tariff.base_rates[line_group]
        weight, reduction = tariff.weight_factors(segment, int(group)), tariff.combined_factors(combined)
        yield line(
            "passage",
            labels.passage(segment, combined, group, line_group),
            km,
            "train-km",
            (base_rate, *weight, *reduction),
            clause=clause("III.A", reduction, weight),
            tariff=tariff.valid_from,
            key="/".join(key),
            steps=(
                f"Base rate of line group {line_group}: {base_rate:f}; modulation: {weight[0]:f}",
                *(f"Heavier than the last weight group: × {factor:f}" for factor in weight[1:]),
                *(f"Combined transport: × {factor:f}" for factor in reduction),
            ),
            sources=[("passage", *key)],
        )


def electric_lines(basis: Basis[RailTariff]) -> Iterator[Line]:
    """MWh × the electric rate (III.Б), less the reduction for combined transport (V)."""
    for (version, combined), mwh in basis.under("electric"):
        tariff = basis.tariffs.starting(version)
        reduction = tariff.combined_factors(combined)
        yield line(
            "electric_supply",
            labels.electric_supply(combined),
            mwh,
            "MWh",
            (tariff.electric_rate, *reduction),
            clause=clause("III.Б", reduction),
            tariff=tariff.valid_from,
            key=f"{version}/{combined}",
            steps=(f"Combined transport: × {factor:f}" for factor in reduction),
            sources=[("electric", version, combined)],
        )


def usage(basis: Basis[RailTariff], through_day: str) -> Usage:
    def total(name: str) -> Decimal:
        return sum((km for (day,), km in basis.under(name) if day <= through_day), ZERO)

    ad_hoc_km = total("ad_hoc")
    return Usage(total("planned"), total("run") + ad_hoc_km, ad_hoc_km)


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
    planned, run, ad_hoc = map(plain, used)
    unused = f"Unused km: {planned} planned − ({run} run − {ad_hoc} ad hoc) = {plain(used.unused_km)}"
    for number, (low, band, km) in enumerate(unused_bands(used, tariff.rules.unused_bands), 1):
        yield line(
            f"unused_band_{number}",
            labels.unused_band(low, band.up_to),
            km,
            "train-km",
            (tariff.unused_rate, band.pays),
            clause=f"{METHODOLOGY} IV.4",
            tariff=tariff.valid_from,
            steps=(unused, f"{plain(km)} of them fall in band {number}, which pays {plain(band.pays * 100)}%"),
            sources=[("planned",), ("run",), ("ad_hoc",)],
        )


def _figure(label: str, used: Usage, band: int) -> Figure:
    note = f"{plain(used.unused_km)} km unused: band {band}" if band else "nothing unused"
    run_km = trimmed(used.run_km - used.ad_hoc_km)
    return Figure("Run against planned km", label, run_km, "km", trimmed(used.planned_km), "planned", note)
