"""The determinants of a carrier's month, and what each rail fact adds to them."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from tollbook.charges import Key
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.keys import Determinant
from tollbook.money import ZERO
from tollbook.periods import Period
from tollbook.regime import Measure
from tollbook.tariffs import Tariffs
from tollbook_bg_rail.events import EnergyReading, ScheduleChange, TrainRun
from tollbook_bg_rail.tariff import RailTariff, WeightGroups


class PassageKm(Determinant, tag="passage"):
    version: str
    segment: str
    combined: str
    weight_group: str
    line_group: str


class GrossTonneKm(Determinant, tag="gross_tonne_km"):
    """Measured only under a version that charges by it. Loading such a version measures its months again."""

    version: str


class ElectricMwh(Determinant, tag="electric"):
    version: str
    combined: str


class DayKm(Determinant):
    day: str


class PlannedKm(DayKm, tag="planned"): ...


class RunKm(DayKm, tag="run"): ...


class AdHocKm(DayKm, tag="ad_hoc"): ...


class Usage(NamedTuple):
    """A carrier's plan against its traffic (IV.1.4)."""

    planned_km: Decimal
    run_km: Decimal
    ad_hoc_km: Decimal

    @property
    def unused_km(self) -> Decimal:
        return max(self.planned_km - (self.run_km - self.ad_hoc_km), ZERO)


@lru_cache(maxsize=4096)
def _keys(
    day: date, line_group: str, segment: str, combined: str, ad_hoc: bool, tariffs: Tariffs[RailTariff]
) -> tuple[WeightGroups, list[Key], Key, Key | None]:
    """What most runs share: the weight groups, the passage's key in each, and the keys of traffic and tonne-km."""
    tariff = tariffs.on(day)
    if line_group not in tariff.line_groups:
        raise Waiting(
            f"the bg-rail tariff of {tariff.version} has no base rate for line_group {line_group.upper()}, "
            f"only for {', '.join(tariff.base_rates)}; load a tariff that has it, or revise the run"
        )
    groups, name = tariff.rules.weight_groups, tariff.line_groups[line_group]
    numbers = range(1, max(len(groups.passenger), len(groups.freight)) + 2)
    passages = [PassageKm(tariff.version, segment, combined, str(number), name).key for number in numbers]
    is_by_weight = any(component.per == "gross_tonne_km" for component in tariff.components)
    tonne_km = GrossTonneKm(tariff.version).key if is_by_weight else None
    return groups, passages, (AdHocKm if ad_hoc else RunKm)(f"{day.day:02}").key, tonne_km


def train_run(run: TrainRun, period: Period, tariffs: Tariffs[RailTariff]) -> list[Measure]:
    subject, segment, km = ACCOUNT + run.account, run.segment, run.km
    groups, passages, traffic, tonne_km = _keys(run.date, run.line_group, segment, run.combined, run.ad_hoc, tariffs)
    measures = [(subject, passages[groups.group(segment, run.gross_tonnes) - 1], km), (subject, traffic, km)]
    return measures if tonne_km is None else [*measures, (subject, tonne_km, km * run.gross_tonnes)]


def energy_reading(reading: EnergyReading, period: Period, tariffs: Tariffs[RailTariff]) -> list[Measure]:
    return [
        (ACCOUNT + reading.account, ElectricMwh(tariffs.on(reading.date).version, reading.combined).key, reading.mwh)
    ]


def schedule_change(change: ScheduleChange, period: Period, tariffs: Tariffs[RailTariff]) -> Iterator[Measure]:
    """Planned kilometres by day (IV.1.3). `weekdays` picks days from a range, and has no say without one."""
    km = -change.km if change.reason in ("released", "manager_cancelled") else change.km
    day, last = max(change.date, period.first_day), min(change.until or change.date, period.last_day)
    while day <= last:
        if change.until is None or str(day.isoweekday()) in change.weekdays:
            yield ACCOUNT + change.account, PlannedKm(f"{day.day:02}").key, km
        day += timedelta(days=1)
