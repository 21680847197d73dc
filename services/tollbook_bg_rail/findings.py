"""What an auditor would ask about a carrier's month that rates."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from tollbook.checks import Checks, Watch, longest_run, priced_alone
from tollbook.findings import Finding, History
from tollbook.money import ZERO, cents, plain
from tollbook.periods import Period
from tollbook.regime import Determinants
from tollbook_bg_rail.measure import AdHocKm, DayKm, ElectricMwh, PassageKm, PlannedKm, RunKm
from tollbook_bg_rail.price import price
from tollbook_bg_rail.tariff import RailTariff

Month = History[RailTariff]

MONTHS_REVIEWED = 3
LOOKALIKE_FIELDS: dict[str, tuple[str, ...]] = {
    "bg-rail.train-run": ("date", "train", "segment", "gross_tonnes", "line_group", "km"),
    "bg-rail.energy-reading": ("date", "locomotive", "mwh"),
    "bg-rail.schedule-change": ("date", "until", "weekdays", "train", "reason", "km"),
}

_FEWEST_DAYS = 7
"""With fewer other days than this, nobody can say what a usual day is."""
_passage, _unused = priced_alone(price, "passage"), priced_alone(price, "planned", "run", "ad_hoc")


def _daily(determinants: Determinants, *kinds: type[DayKm]) -> dict[int, Decimal]:
    days: dict[int, Decimal] = {}
    for key, km in (item for kind in kinds for item in kind.read(determinants)):
        days[int(key.day)] = days.get(int(key.day), ZERO) + km
    return days


def _planned_km(determinants: Determinants) -> Decimal:
    return sum(_daily(determinants, PlannedKm).values(), ZERO)


def _has_trains(history: Month) -> bool:
    return bool(_daily(history.determinants, RunKm, AdHocKm))


# A carrier without any train gets one finding, not three.
_RUNS = Watch(
    "traffic",
    "train-km",
    "train runs",
    _passage,
    "missing-runs",
    lambda history, months: _planned_km(history.determinants) <= 0,
    is_traffic=True,
)
_PLAN = Watch(
    "planned paths",
    "train-km",
    "schedule changes",
    lambda history, period: _unused(history, period) or None,
    "missing-plan",
    lambda history, months: bool(_daily(history.determinants, RunKm)),
    is_traffic=True,
)
_ENERGY = Watch(
    "traction energy",
    "MWh",
    "energy readings",
    priced_alone(price, "electric"),
    is_due=lambda history, months: _has_trains(history) or not _daily(history.of(max(months)), RunKm, AdHocKm),
    is_traffic=True,
)


def _quantities(history: Month, period: Period, determinants: Determinants) -> dict[Watch, Decimal]:
    watched = {
        _RUNS: list(_daily(determinants, RunKm, AdHocKm).values()),
        _PLAN: list(_daily(determinants, PlannedKm).values()),
        _ENERGY: [mwh for _, mwh in ElectricMwh.read(determinants)],
    }
    return {watch: max(sum(values, ZERO), ZERO) for watch, values in watched.items() if values}


def planned_and_not_run(history: Month) -> Iterator[Finding]:
    """Runs that were never sent look like unused paths, and are charged as such (IV)."""
    planned, run = _daily(history.determinants, PlannedKm), _daily(history.determinants, RunKm, AdHocKm)
    idle, km = longest_run(day for day, km in planned.items() if km > 0 and day not in run), sum(planned.values(), ZERO)
    if km > 0 and not run:
        when = f"in {history.period}"
    elif km > 0 and len(idle) >= history.thresholds.idle_days:
        when = f"from {history.period}-{idle[0]:02} to {history.period}-{idle[-1]:02}"
        km = sum((planned[day] for day in idle), ZERO)
    else:
        return
    cause = f"{history.name} has {plain(km)} train-km planned {when}, and no train run"
    cure = "import its train runs, or the schedule changes that gave the paths back; if none ran, acknowledge this"
    yield Finding("planned-not-run", history.subject, cause, cure, _unused(history, history.period))


def negative_plan(history: Month) -> Iterator[Finding]:
    if (km := _planned_km(history.determinants)) < 0:
        cause = f"{history.name} has {plain(-km)} more train-km released or cancelled than planned in {history.period}"
        yield Finding("negative-plan", history.subject, cause, "import its timetable, or revise the schedule changes")


def unusual_day(history: Month) -> Iterator[Finding]:
    """One wrong leg is lost in a large carrier's month, but not in its day."""
    days = _daily(history.determinants, RunKm, AdHocKm)
    if not days:
        return
    day = max(sorted(days), key=days.__getitem__)
    others = [km for other, km in days.items() if other != day]
    others += (km for month in history.earlier.values() for km in _daily(month, RunKm, AdHocKm).values())
    if len(others) < _FEWEST_DAYS or days[day] <= history.thresholds.history_factor * max(others):
        return
    worth = _passage(history, history.period)
    amount = None if worth is None else cents(worth * (days[day] - max(others)) / sum(days.values()))
    if amount is None or amount >= history.thresholds.least_amount:
        cause = (
            f"{history.name} ran {plain(days[day])} train-km on {history.period}-{day:02}; "
            f"its next busiest recent day had {plain(max(others))}"
        )
        cure = "check the km and dates of that day's train runs, and revise those that are wrong"
        yield Finding("unusual-day", history.subject, cause, cure, amount)


def _above_the_groups(history: Month, period: Period) -> Determinants:
    """The km of trains that are heavier than every weight group (VI)."""
    heavy = {}
    for trains, km in PassageKm.read(history.of(period)):
        groups = history.tariffs.starting(trains.version).rules.weight_groups
        if int(trains.weight_group) > len(groups.passenger if trains.segment == "passenger" else groups.freight):
            heavy[trains.key] = km
    return heavy


def unusual_weight(history: Month) -> Iterator[Finding]:
    """Any weight in kilograms lies above the groups, and pays their top rate. A few trains really are that heavy."""
    if not (heavy := _above_the_groups(history, history.period)):
        return
    months = [period for period, sums in history.earlier.items() if PassageKm.read(sums)]
    if months and not any(_above_the_groups(history, period) for period in months):
        cause = (
            f"{history.name} ran {plain(sum(heavy.values(), ZERO))} train-km above the heaviest weight group "
            f"in {history.period}, and none in its recent months"
        )
        cure = "check that the gross_tonnes of its train runs are in tonnes, and revise those that are wrong"
        amount = _passage(replace(history, determinants=heavy), history.period)
        yield Finding("unusual-weight", history.subject, cause, cure, amount)


review = Checks((planned_and_not_run, negative_plan, unusual_day, unusual_weight), _quantities)
