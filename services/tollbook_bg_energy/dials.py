"""A meter's readings in the order of their dates, and how far its dials went from each to the next."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from tollbook.keys import Determinant
from tollbook.money import ONE, ZERO, plain, rounded
from tollbook.periods import Period
from tollbook.regime import Determinants, Measure, Months
from tollbook_bg_energy.events import METER, MeterReading
from tollbook_bg_energy.measure import Versions
from tollbook_bg_energy.meters import Meter

INDEXES = ("day_index", "night_index", "peak_index", "day_kvarh_index", "night_kvarh_index", "exported_kvarh_index")
"""A meter's registers, in the order that keys have them. `index` counts as the first."""

Indexes = dict[int, Decimal]
"""By position in `INDEXES`."""


class Dials(Determinant, tag="dials"):
    """A reading, counted. Equal readings share one."""

    day: str
    basis: str
    """`real` or `estimated`."""
    indexes: str
    """Each of `INDEXES` or a blank, with slashes between them."""


_TAG = Dials.prefix()[0]
_indexes = attrgetter(*INDEXES)


def as_text(index: Decimal) -> str:
    """As `money.plain`, and quicker. Call it under `money.exact`."""
    return f"{index.normalize():f}" if index else "0"


def meter_reading(reading: MeterReading, period: Period, tariffs: Versions) -> list[Measure]:
    shown = ["" if index is None else as_text(index) for index in _indexes(reading)]
    if reading.index is not None:
        shown[0] = as_text(reading.index)
    dials = Dials(str(reading.date), "estimated" if reading.estimated else "real", "/".join(shown).rstrip("/"))
    return [(METER + reading.meter, dials.key, ONE)]


def has_real_reading(determinants: Determinants) -> bool:
    return any(key[0] == _TAG and key[2] == "real" for key in determinants)


class Reading(NamedTuple):
    day: date
    indexes: Indexes
    is_estimate: bool = False
    fault: str = ""
    """Why nothing can be billed up to it or from it."""
    line: str = ""
    """As `Part.line`."""

    def __str__(self) -> str:
        return f"{'/'.join(map(plain, self.indexes.values()))} on {self.day}"


def readings(meter: Meter, months: Months) -> list[Reading]:
    """One for each date. A real reading takes the place of an estimate of the same date."""
    by_day: dict[str, dict[str, list[str]]] = {}
    for determinants in months.values():
        for key in determinants:
            if key[0] == _TAG:
                by_day.setdefault(key[1], {}).setdefault(key[2], []).append(key[3])
    found = []
    for day, given in sorted(by_day.items()):
        texts = sorted(given.get("real") or given["estimated"])
        indexes = {position: Decimal(text) for position, text in enumerate(texts[0].split("/")) if text}
        found.append(Reading(date.fromisoformat(day), indexes, "real" not in given, _fault(meter, day, texts, indexes)))
    return found


def _fault(meter: Meter, day: str, texts: list[str], indexes: Indexes) -> str:
    if len(texts) > 1:
        return f"meter {meter.id} has readings of {day} that differ, {' and '.join(texts[:5])}; void the wrong one"
    if len(indexes) > 1 and meter.measures != "electricity":
        return f"meter {meter.id} measures {meter.measures}, so its reading of {day} must have index alone; revise it"
    if meter.digits and max(indexes.values()) >= 10**meter.digits:
        shown = f"its reading of {day} shows {texts[0]}"
        return f"meter {meter.id} has {meter.digits} digits, but {shown}; revise the reading, or the meter's digits"
    return ""


class Step(NamedTuple):
    """From one reading to the next. With a fault, it has no advances."""

    opening: Reading
    closing: Reading
    advances: Indexes
    fault: str = ""


def _advance(opening: Decimal, closing: Decimal, dial: Decimal | None) -> Decimal:
    """Negative where the dial seems to have gone back."""
    if dial is not None and closing < opening and (closing + dial - opening) * 10 < dial:
        return closing + dial - opening
    return closing - opening


def _mismatch(meter: Meter, opening: Reading, closing: Reading) -> str:
    if opening.fault or closing.fault or opening.indexes.keys() == closing.indexes.keys():
        return closing.fault or opening.fault
    names = ", ".join(INDEXES[position] for position in sorted(opening.indexes.keys() ^ closing.indexes.keys()))
    return (
        f"of the readings of meter {meter.id} on {opening.day} and {closing.day}, only one has {names}; "
        "revise them to give the same registers"
    )


def real_step(meter: Meter, opening: Reading, closing: Reading) -> Step:
    if fault := _mismatch(meter, opening, closing):
        return Step(opening, closing, {}, fault)
    dial = meter.dial
    advances = {each: _advance(index, closing.indexes[each], dial) for each, index in opening.indexes.items()}
    if min(advances.values()) >= 0:
        return Step(opening, closing, advances)
    rollover = "set its digits if the dial turned over" if dial is None else "that is too far for a rollover"
    fault = (
        f"meter {meter.id} reads {closing}, which is below {opening}; {rollover}; "
        "revise the wrong reading, or set up a second meter if it was exchanged"
    )
    return Step(opening, closing, {}, fault)


def steps(meter: Meter, all_readings: Sequence[Reading]) -> Iterator[Step]:
    """The first reading only opens the meter."""
    run: list[Reading] = []
    for reading in all_readings:
        run.append(reading)
        if not reading.is_estimate:
            if len(run) > 1:
                yield from _steps_to_real(meter, run)
            run = [reading]
    if len(run) > 1:
        yield from _estimated_steps(meter, run, None)


def _steps_to_real(meter: Meter, run: list[Reading]) -> Iterator[Step]:
    """Only estimates lie between the run's ends."""
    whole = real_step(meter, run[0], run[-1])
    if len(run) == 2 and not run[0].is_estimate:
        yield whole
    elif not whole.fault:
        yield from _estimated_steps(meter, run, whole.advances)
    else:
        yield from _estimated_steps(meter, run[:-1], None)
        yield Step(run[-2], run[-1], {}, whole.fault)


def _estimated_steps(meter: Meter, run: list[Reading], advances: Indexes | None) -> Iterator[Step]:
    """`advances` lead to the run's last reading, where that is real."""
    first, dial = run[0], meter.dial
    faults = [_mismatch(meter, first, reading) for reading in run]
    if fault := next(filter(None, faults), ""):
        sound = max(faults.index(fault), 1)
        yield from _estimated_steps(meter, run[:sound], None) if sound > 1 else ()
        yield from (Step(opening, closing, {}, fault) for opening, closing in pairwise(run[sound - 1 :]))
        return
    courses = {each: _course(run, each, dial, advances[each] if advances else None) for each in first.indexes}
    settled = []
    for n, reading in enumerate(run):
        indexes = {each: course[n] % dial if dial else course[n] for each, course in courses.items()}
        has_given_way = advances is not None and indexes != reading.indexes
        settled.append(reading._replace(indexes=indexes, line=f"{first.day} {run[-1].day}" if has_given_way else ""))
    for n, (opening, closing) in enumerate(pairwise(settled)):
        yield Step(opening, closing, {each: course[n + 1] - course[n] for each, course in courses.items()})


def _course(run: list[Reading], register: int, dial: Decimal | None, advance: Decimal | None) -> list[Decimal]:
    """One register's index at each reading, counted on past a rollover, and never falling.

    An estimate that does not lie between the readings beside it gives way to the straight line between the real ones.
    """
    start = run[0].indexes[register]
    course, reached = [start], start
    for reading in run[1:]:
        step = _advance(reached % dial if dial else reached, reading.indexes[register], dial)
        if dial and step * 10 > dial * 9:
            step -= dial  # The real reading before it has turned over, and the estimate has not.
        course.append(reached + step)
        reached += max(step, ZERO)
    if advance is not None:
        course[-1], days = start + advance, (run[-1].day - run[0].day).days
        for n in range(len(run) - 2, 0, -1):
            if not start <= course[n] <= course[n + 1]:
                course[n] = min(rounded(start + advance * (run[n].day - run[0].day).days / days, 0), course[n + 1])
    for n in range(1, len(course)):
        course[n] = max(course[n], course[n - 1])
    return course
