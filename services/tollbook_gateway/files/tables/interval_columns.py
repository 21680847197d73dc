"""The columns of a wide table, each of which holds one interval: by its number, or by its time on the clock."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from math import gcd
from typing import NamedTuple

from tollbook.errors import shown
from tollbook_gateway.files.report import Unreadable

DAY_MINUTES = 1440
_BARE = "|q|qh|h|hour|i|interval|p|period|t|v|value"
"""What may stand before an interval's number without naming a quantity or a unit."""
_NUMBER = r"(?P<number>[0-9]{1,3})"
_TIME = r"(?P<hour>[01]?[0-9]|2[0-4]):(?P<minute>[0-5][0-9])(?::00)?(?P<range> ?[-–] ?[0-9]{1,2}:[0-9]{2})?"
_AGAIN = r" ?(?:[ab*]|\([12]\)|[._][12])?"


class Intervals(NamedTuple):
    indexes: tuple[int, ...]
    minutes: int | None
    """Where the headers or their count show it."""
    slots: tuple[tuple[int, int], ...] = ()
    """Where they are times: the minute of the day at which each begins, and 1 for a time that comes again."""

    @property
    def spare(self) -> tuple[int, ...]:
        """How many of the columns a shorter day leaves unused."""
        hour = 60 // self.minutes if self.minutes else 0
        return tuple(len(self.indexes) - hours * hour for hours in (23, 24)) if hour and not self.slots else ()


def _matches(headers: Sequence[str], prefix: str) -> dict[int, re.Match[str]]:
    pattern = re.compile(rf"(?:{prefix})[ _.-]?(?:{_NUMBER}|{_TIME}{_AGAIN})", re.IGNORECASE)
    return {index: match for index, header in enumerate(headers) if (match := pattern.fullmatch(header))}


def is_wide(headers: Sequence[str]) -> bool:
    return len(_matches(headers, "[a-z_ ]*")) >= 23


def named_after(headers: Sequence[str], field: str, *, may_be_bare: bool) -> Intervals | None:
    """The columns such as `kwh_1` or `kWh 00:15`, and for the main quantity also `1` or `00:15`."""
    own = _matches(headers, field.replace("_", "[ _]"))
    return _intervals(headers, own or (_matches(headers, _BARE) if may_be_bare else {}))


def with_prefix(headers: Sequence[str], prefix: str) -> Intervals | None:
    return _intervals(headers, _matches(headers, re.escape(prefix)))


def _intervals(headers: Sequence[str], matches: dict[int, re.Match[str]]) -> Intervals | None:
    if len(matches) < 2:
        return None
    first = next(iter(matches.values()))
    if all(match["hour"] for match in matches.values()):
        return _by_clock(headers, matches)
    for expected, (index, match) in enumerate(matches.items(), min(int(first["number"] or 1), 1)):
        if int(match["number"] or -1) != expected:
            raise Unreadable(
                f"column {shown(headers[index])} stands where interval {expected} should; keep their order"
            )
    by_count = {hours * 60 // minutes: minutes for minutes in (5, 10, 15, 30, 60) for hours in (23, 24, 25)}
    return Intervals(tuple(matches), by_count.get(len(matches)))


def _by_clock(headers: Sequence[str], matches: dict[int, re.Match[str]]) -> Intervals:
    times = [int(match["hour"]) * 60 + int(match["minute"]) for match in matches.values()]
    minutes, first = gcd(*(later - earlier for earlier, later in pairwise(times))), next(iter(matches.values()))
    shift = 0 if first["range"] or not times[0] else minutes
    starts = [(time - shift) % DAY_MINUTES for time in times]
    if (
        not minutes
        or 60 % minutes
        or starts[0]
        or len(set(starts)) != DAY_MINUTES // minutes
        or (not shift and max(times) == DAY_MINUTES)
    ):
        raise Unreadable(
            f"the times in the header, from {shown(headers[min(matches)])} to {shown(headers[max(matches)])}, are "
            "not one day's; give each interval a column, all named by their start or all by their end"
        )
    seen: Counter[int] = Counter()
    slots = []
    for start in starts:
        slots.append((start, seen[start]))
        seen[start] += 1
    return Intervals(tuple(matches), minutes, tuple(slots))
