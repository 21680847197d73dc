"""A load profile: a meter's consecutive intervals as one fact, which adds what each would add as a reading."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import groupby, repeat
from typing import Annotated, Literal, NamedTuple, Self, cast

from pydantic import Field, model_validator

from tollbook.charges import Key
from tollbook.events import ACCOUNT, MAX_PROFILE_BYTES, Event
from tollbook.fields import MAX_RANGE_DAYS, Id
from tollbook.keys import Determinant
from tollbook.money import ONE, ZERO
from tollbook.periods import LAST_DAY, Period
from tollbook.profiles import Values, has_gaps
from tollbook.regime import Measure
from tollbook_bg_energy.clock import HOUR, month_span, span, ticks
from tollbook_bg_energy.events import UNNAMED_METER, Instant, IntervalReading
from tollbook_bg_energy.measure import Edge, Versions, interval_reading

MINUTE = HOUR // 60
REGISTERS = ("kwh", "kvarh", "exported_kvarh")
_EDGE = Edge.prefix()[0]


class LoadProfile(Event):
    """The electricity that one meter counted in consecutive intervals of elapsed time."""

    type = "bg-energy.load-profile"
    max_bytes = MAX_PROFILE_BYTES

    account: Id
    start: Instant
    minutes: Annotated[int, Field(ge=1, le=31 * 1440)]
    kwh: Values
    """An interval without a value is a gap."""
    kvarh: Values | None = None
    exported_kvarh: Values | None = None
    meter: Id = UNNAMED_METER
    estimated: bool = False
    """It is billed only for the time that no real value covers."""
    method: Literal["interpolation", "week_before"] | None = None
    """How Tollbook filled a gap. Such a profile gives way to a sender's estimate too."""

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        kwh = self.kwh
        for name in REGISTERS[1:]:
            if (values := self.__dict__[name]) is None:
                continue
            if len(values) != len(kwh):
                raise ValueError(f"{name}: has {len(values)} values, but kwh has {len(kwh)}")
            for place, value in enumerate(values) if has_gaps(kwh) else ():
                if value and kwh[place] is None:
                    raise ValueError(f"kwh: interval {place + 1} has {name}, so it needs a value; write 0 for none")
        if kwh[0] is None and all(value is None for value in kwh):
            raise ValueError("kwh: has no value at all")
        if self.minutes * len(kwh) >= MAX_RANGE_DAYS * 1440:
            raise ValueError(f"minutes: a profile is shorter than {MAX_RANGE_DAYS} days")
        if self.start.year > LAST_DAY.year - 5 and self.end.year > LAST_DAY.year:
            raise ValueError(f"start: the profile must end before {LAST_DAY.year + 1}")
        if self.method and not self.estimated:
            raise ValueError("method: goes with estimated")
        return self

    @property
    def end(self) -> datetime:
        return self.start + timedelta(minutes=self.minutes * len(self.kwh))

    def subjects(self) -> tuple[str, ...]:
        return (ACCOUNT + self.account,)

    def periods(self) -> tuple[Period, ...]:
        return span(self.start, self.end).periods

    def intervals(self) -> Iterator[tuple[int, int, tuple[Decimal, ...]]]:
        """Each that has a value: its start and end in ticks, and a quantity for each of `REGISTERS`."""
        first, length = ticks(self.start), self.minutes * MINUTE
        rows = zip(self.kwh, self.kvarh or repeat(ZERO), self.exported_kvarh or repeat(ZERO), strict=False)
        for place, (kwh, kvarh, exported) in enumerate(rows):
            if kwh is not None:
                yield first + place * length, first + (place + 1) * length, (kwh, kvarh or ZERO, exported or ZERO)


class EstimatedTime(Determinant, tag="estimated_time"):
    """A stretch that an estimated profile covers. Times are in ticks."""

    meter: str
    rank: str
    """An estimate gives way to those of a lower rank."""
    start: str
    end: str


class EstimatedValue(Determinant, tag="estimated_value"):
    """What one estimated interval adds to a metered determinant, for as long as nothing better covers it."""

    quantity: str
    zone: str
    version: str
    origin: str
    meter: str
    rank: str
    profile: str
    """The profile's start, which tells it from the meter's others."""
    start: str
    end: str

    @property
    def metered(self) -> Key:
        return self.quantity, self.zone, self.version, self.origin


class _Plan(NamedTuple):
    """How some intervals fall in a month, whatever their values."""

    runs: list[tuple[int, int, tuple[Key, ...]]]
    """Neighbours that lie wholly in one zone and version: from where to where, and the key of each register."""
    split: list[int]
    """Those that reach into another hour, and are shared out as a reading is."""


def _as_reading(start: datetime, minutes: int, place: int, *values: Decimal) -> IntervalReading:
    length = timedelta(minutes=minutes)
    times = {"start": start + place * length, "end": start + (place + 1) * length}
    fields = {"id": "", "account": "", **times, **dict(zip(REGISTERS, values, strict=True))}
    return IntervalReading.model_construct(None, **fields)


def _metered(reading: IntervalReading, period: Period, tariffs: Versions) -> list[tuple[Key, Decimal]]:
    return [(key, value) for _, key, value in interval_reading(reading, period, tariffs) if key[0] != _EDGE]


@lru_cache(maxsize=4096)
def _keys_of_hour(start: datetime, period: Period, tariffs: Versions) -> tuple[Key, ...]:
    return tuple(key for key, _ in _metered(_as_reading(start, 60, 0, ONE, ONE, ONE), period, tariffs))


@lru_cache(maxsize=512)
def _plan(start: datetime, minutes: int, places: range, period: Period, tariffs: Versions) -> _Plan:
    """The meters of a network share their days, so each is worked out once."""
    first, length, plan = ticks(start), minutes * MINUTE, _Plan([], [])

    def keys_of(place: int) -> tuple[Key, ...] | None:
        hour = (first + place * length) // HOUR
        if hour != (first + (place + 1) * length - 1) // HOUR:
            return None
        return _keys_of_hour(start + timedelta(microseconds=hour * HOUR - first), period, tariffs)

    for keys, group in groupby(places, keys_of):
        run = list(group)
        if keys is None:
            plan.split.extend(run)
        else:
            plan.runs.append((run[0], run[-1] + 1, keys))
    return plan


def _stretches(profile: LoadProfile, period: Period) -> Iterator[tuple[range, str, str]]:
    """The unbroken runs of values that touch a month, each with its edges within that month."""
    first, length, (opens, ends) = ticks(profile.start), profile.minutes * MINUTE, month_span(period)
    runs = [range(max((opens - first) // length, 0), min(-((first - ends) // length), len(profile.kwh)))]
    if has_gaps(profile.kwh):
        groups = [list(run) for is_gap, run in groupby(runs[0], lambda n: profile.kwh[n] is None) if not is_gap]
        runs = [range(run[0], run[-1] + 1) for run in groups]
    for run in runs:
        yield run, str(max(first + run.start * length, opens)), str(min(first + run.stop * length, ends))


def _of_interval(profile: LoadProfile, place: int, period: Period, tariffs: Versions) -> list[tuple[Key, Decimal]]:
    values = ((each and each[place]) or ZERO for each in (profile.kwh, profile.kvarh, profile.exported_kvarh))
    return _metered(_as_reading(profile.start, profile.minutes, place, *values), period, tariffs)


def load_profile(profile: LoadProfile, period: Period, tariffs: Versions) -> list[Measure]:
    if profile.estimated:
        return list(_estimated(profile, period, tariffs))
    subject, measures, sums = ACCOUNT + profile.account, list[Measure](), dict[Key, Decimal]()
    for places, start, end in _stretches(profile, period):
        measures += (subject, (_EDGE, profile.meter, start), ONE), (subject, (_EDGE, profile.meter, end), -ONE)
        plan = _plan(profile.start, profile.minutes, places, period, tariffs)
        for register, values in enumerate((profile.kwh, profile.kvarh, profile.exported_kvarh)):
            if values is None:
                continue
            for first, after, keys in plan.runs:
                key, run = keys[register], values[first:after]
                # Within a stretch only reactive values can be missing.
                known = filter(None, run) if register else cast("tuple[Decimal, ...]", run)
                sums[key] = sum(known, sums.get(key, ZERO))
        for place in plan.split:
            for key, value in _of_interval(profile, place, period, tariffs):
                sums[key] = sums.get(key, ZERO) + value
    return measures + [(subject, key, value) for key, value in sums.items() if value]


def _estimated(profile: LoadProfile, period: Period, tariffs: Versions) -> Iterator[Measure]:
    """Each interval is kept apart, since real data may come for any of them. `gaps.settled` does the rest."""
    subject, rank = ACCOUNT + profile.account, "2" if profile.method else "1"
    first, length, (opens, ends) = ticks(profile.start), profile.minutes * MINUTE, month_span(period)
    for places, *edges in _stretches(profile, period):
        yield subject, EstimatedTime(profile.meter, rank, *edges).key, ONE
        for place in places:
            start, end = str(max(first + place * length, opens)), str(min(first + (place + 1) * length, ends))
            for key, value in _of_interval(profile, place, period, tariffs):
                yield subject, EstimatedValue.prefix(*key, profile.meter, rank, str(first), start, end), value
