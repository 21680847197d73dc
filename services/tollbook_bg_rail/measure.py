"""What each rail fact adds to its carrier's month.

Keys: (passage, version, segment, combined, weight group, line group) and (run, day) in km,
(ad_hoc, day) and (planned, day) in km, (electric, version, combined) in MWh.
"""

from collections.abc import Callable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache

from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.periods import Period
from tollbook.regime import Measure
from tollbook.tariffs import Tariffs
from tollbook_bg_rail.events import EnergyReading, ScheduleChange, TrainRun
from tollbook_bg_rail.tariff import RailTariff

_DAYS = [f"{day:02}" for day in range(32)]
_InForce = tuple[str, str, Callable[[str, Decimal], int], str]
"""The version, the line group as the tariff writes it, the weight groups, and the day of the month."""


@lru_cache(maxsize=4096)
def _in_force(day: date, line_group: str, tariffs: Tariffs[RailTariff]) -> _InForce:
    tariff = tariffs.on(day)
    if line_group not in tariff.line_groups:
        raise Waiting(
            f"the bg-rail tariff of {tariff.version} has no base rate for line_group {line_group.upper()}, "
            f"only for {', '.join(tariff.base_rates)}; load a tariff that has it, or revise the run"
        )
    return tariff.version, tariff.line_groups[line_group], tariff.rules.weight_groups.group, _DAYS[day.day]


def train_run(run: TrainRun, period: Period, tariffs: Tariffs[RailTariff]) -> list[Measure]:
    subject, segment, km = ACCOUNT + run.account, run.segment, run.km
    version, line_group, weight_group, day = _in_force(run.date, run.line_group, tariffs)
    group = str(weight_group(segment, run.gross_tonnes))
    return [
        (subject, ("passage", version, segment, run.combined, group, line_group), km),
        (subject, ("ad_hoc" if run.ad_hoc else "run", day), km),
    ]


def energy_reading(reading: EnergyReading, period: Period, tariffs: Tariffs[RailTariff]) -> list[Measure]:
    return [(ACCOUNT + reading.account, ("electric", tariffs.on(reading.date).version, reading.combined), reading.mwh)]


def schedule_change(change: ScheduleChange, period: Period, tariffs: Tariffs[RailTariff]) -> Iterator[Measure]:
    """Planned kilometres by day (IV.1.3). `weekdays` picks days from a range, and has no say without one."""
    km = -change.km if change.reason in ("released", "manager_cancelled") else change.km
    day, last = max(change.date, period.first_day), min(change.until or change.date, period.last_day)
    while day <= last:
        if change.until is None or str(day.isoweekday()) in change.weekdays:
            yield ACCOUNT + change.account, ("planned", _DAYS[day.day]), km
        day += timedelta(days=1)
