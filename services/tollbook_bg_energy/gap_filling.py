"""The estimated profiles that fill a month's gaps: a straight line up to two hours, and beyond that the week before."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import timedelta
from decimal import Decimal
from itertools import groupby, pairwise
from math import gcd
from operator import attrgetter
from typing import NamedTuple
from urllib.parse import quote

from tollbook.estimates import estimate_id
from tollbook.events import ACCOUNT, Event
from tollbook.money import ZERO, rounded
from tollbook.profiles import MAX_INTERVALS, values_text
from tollbook.regime import Determinants, Entries, GapFilling, NewFact, SubjectMonth
from tollbook_bg_energy.clock import HOUR, local, month_span, ticks
from tollbook_bg_energy.events import IntervalReading
from tollbook_bg_energy.gaps import covered, joined, settled, uncovered
from tollbook_bg_energy.interval_meters import supplied_times, within
from tollbook_bg_energy.profiles import MINUTE, REGISTERS, LoadProfile

_LONGEST_INTERPOLATED = 2 * HOUR
_LONGEST_OPEN = (7 * 24 + 1) * HOUR
"""A meter that has been silent for more than a week may have been removed, unless its supplies say not."""
_WEEKS_BACK = 5

_Quantities = tuple[Decimal, ...]


class _Interval(NamedTuple):
    start: int
    end: int
    quantities: _Quantities

    def over(self, length: int) -> _Quantities:
        """What its mean power gives in some time."""
        return tuple(quantity * length / (self.end - self.start) for quantity in self.quantities)


def _has_gaps(month: SubjectMonth, determinants: Determinants) -> bool:
    whole = [month_span(month.period)]
    return any(times != whole for times in covered(settled(determinants).determinants).values())


def _timelines(facts: Sequence[Event]) -> dict[str, list[_Interval]]:
    """Each meter's intervals in order, with estimates where nothing better stands."""
    ranked: dict[str, tuple[list[_Interval], ...]] = defaultdict(lambda: ([], [], []))
    for fact in facts:
        if isinstance(fact, LoadProfile):
            ranked[fact.meter][fact.estimated + bool(fact.method)].extend(map(_Interval._make, fact.intervals()))
        elif isinstance(fact, IntervalReading):
            quantities = fact.kwh, fact.kvarh, fact.exported_kvarh
            ranked[fact.meter][0].append(_Interval(ticks(fact.start), ticks(fact.end), quantities))
    for timeline, *estimates in ranked.values():
        for rank in filter(None, estimates):
            cover = joined(each[:2] for each in timeline)
            for each in rank:
                timeline += (_Interval(a, b, each.over(b - a)) for a, b in uncovered(each.start, each.end, cover))
    return {meter: sorted(own[0]) for meter, own in sorted(ranked.items())}


def _used(timeline: list[_Interval], start: int, end: int) -> _Quantities | None:
    """None unless all of the time is known, and known once."""
    sums, reached = (ZERO,) * len(REGISTERS), start
    for place in range(max(bisect_right(timeline, start, key=attrgetter("start")) - 1, 0), len(timeline)):
        each = timeline[place]
        if each.start >= end:
            break
        if max(each.start, start) != reached or each.end <= start:
            return None
        length, reached = min(each.end, end) - reached, min(each.end, end)
        sums = tuple(map(Decimal.__add__, sums, each.over(length)))
    return sums if reached == end else None


def _week_before(timeline: list[_Interval], start: int, length: int) -> _Quantities | None:
    """The same hours by the local clock. Where those are missing too, the week before that stands in for them."""
    for weeks in range(1, _WEEKS_BACK + 1):
        then = ticks(local(start) - timedelta(weeks=weeks))
        if (found := _used(timeline, then, then + length)) is not None:
            return found
    return None


def _interpolated(before: _Interval, after: _Interval, start: int, length: int) -> _Quantities:
    """The power runs in a straight line from the interval before the gap to the one after it."""
    done, steps = start + length - before.end, after.start + length - before.end
    pairs = zip(before.over(length), after.over(length), strict=True)
    return tuple(first + (last - first) * done / steps for first, last in pairs)


def _gaps(timeline: list[_Interval], beside: Iterable[list[_Interval]]) -> Iterator[tuple[_Interval, _Interval | None]]:
    """The intervals on either side of each gap. The time after the last one is a gap too."""
    before, *later = timeline
    fitted = [other[0].start for other in beside if other[0].start >= before.end]
    for after in (*later, None):
        if after is None or after.start > before.end:
            is_exchanged = any(before.end - 24 * HOUR <= t and (after is None or t < after.start) for t in fitted)
            if not is_exchanged:
                yield before, after
        before = max(before, after or before, key=attrgetter("end"))


def _fill(month: SubjectMonth, facts: Sequence[Event], setup: Entries) -> Iterator[NewFact]:
    (opens, ends), timelines = month_span(month.period), _timelines(facts)
    for meter, timeline in timelines.items():
        supplied = supplied_times(setup, meter, month.subject.removeprefix(ACCOUNT), month.period)
        gaps = (
            (before, after, *own)
            for before, after in _gaps(timeline, timelines.values() if supplied is None else ())
            for own in within(max(before.end, opens), min(after.start if after else ends, ends), supplied)
        )
        for before, after, start, end in gaps:
            length = gcd(before.end - before.start, end - start, HOUR)
            if length % MINUTE or (after is None and supplied is None and end - before.end > _LONGEST_OPEN):
                continue
            starts, found = range(start, end, length), list[_Quantities | None]()
            if after and after.start - before.end <= _LONGEST_INTERPOLATED:
                found += (_interpolated(before, after, each, length) for each in starts)
                yield from _profiles(month, meter, "interpolation", starts, found)
            else:
                found += (_week_before(timeline, each, length) for each in starts)
                yield from _profiles(month, meter, "week_before", starts, found)


def _profiles(
    month: SubjectMonth, meter: str, method: str, starts: range, found: list[_Quantities | None]
) -> Iterator[NewFact]:
    account, minutes = month.subject.removeprefix(ACCOUNT), starts.step // MINUTE
    known = [(start, quantities) for start, quantities in zip(starts, found, strict=True) if quantities is not None]
    for _, group in groupby(enumerate(known), lambda item: item[1][0] - item[0] * starts.step):
        run = [each for _, each in group]
        for first, after in pairwise([*range(0, len(run), MAX_INTERVALS), len(run)]):
            start, name = local(run[first][0]), f"{quote(account, safe='')}/{quote(meter, safe='')}"
            fields = {"id": estimate_id(name, f"{start:%Y%m%dT%H%M%S%z}/{(after - first) * minutes}")}
            fields |= {"account": account, "meter": meter, "start": start.isoformat(), "minutes": str(minutes)}
            columns = zip(*(quantities for _, quantities in run[first:after]), strict=True)
            for register, values in zip(REGISTERS, columns, strict=True):
                if register == "kwh" or any(values):
                    fields[register] = values_text(rounded(value, 3) for value in values)
            yield LoadProfile.type, fields | {"estimated": "true", "method": method}


GAP_FILLING = GapFilling(has_gaps=_has_gaps, fill=_fill)
