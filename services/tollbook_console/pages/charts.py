"""The geometry of the charts, in percent of their box. Templates draw it as SVG."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import accumulate, pairwise
from typing import NamedTuple

from tollbook.charges import Figure
from tollbook.money import ZERO, exact
from tollbook_read_model.revenue import Movement


class Bar(NamedTuple):
    start: str
    length: str


class Curve(NamedTuple):
    points: str
    low: Decimal
    high: Decimal


class Group(NamedTuple):
    """Figures that share a chart: gauges if they have limits, and otherwise parts that add up."""

    title: str
    figures: list[Figure]
    has_limits: bool
    total: Decimal
    bars: list[Bar]
    marks: list[str | None]


def _percent(part: Decimal | int, whole: Decimal | int) -> str:
    return f"{Decimal(part) * 100 / whole:.2f}" if whole else "0"


def bars(spans: Sequence[tuple[Decimal | int, Decimal | int]], reach: Decimal | int = 0) -> list[Bar]:
    """Spans on one scale, which takes in zero and `reach`."""
    sorted_spans = [sorted(map(Decimal, span)) for span in spans]
    ends = [ZERO, Decimal(reach), *(end for span in sorted_spans for end in span)]
    low, size = min(ends), max(ends) - min(ends)
    return [Bar(_percent(start - low, size), _percent(end - start, size)) for start, end in sorted_spans]


def from_zero(values: Iterable[Decimal | int]) -> list[Bar]:
    return bars([(0, value) for value in values])


def curve(movements: Sequence[Movement], total: Decimal) -> Curve:
    """The running total over time, which ends at `total`."""
    with exact():
        start = total - sum(change for _, change in movements)
        levels = list(accumulate((change for _, change in movements), initial=start))
    low, high = min(ZERO, *levels), max(ZERO, *levels)
    seconds = [int((at - movements[0][0]).total_seconds()) for at, _ in movements] or [0]
    lead = max(seconds[-1] // len(seconds), 1)
    places = [0, *(second + lead for second in seconds)]
    levels += levels[-1:] * (len(places) - len(levels))
    points = (
        f"{_percent(x, places[-1])},{_percent(high - y, high - low)}" for x, y in zip(places, levels, strict=True)
    )
    return Curve(" ".join(points), low, high)


def groups(figures: Iterable[Figure]) -> list[Group]:
    by_title: dict[str, list[Figure]] = {}
    for figure in figures:
        by_title.setdefault(figure.group, []).append(figure)
    return [_group(title, own) for title, own in by_title.items()]


def _group(title: str, figures: list[Figure]) -> Group:
    with exact():
        levels = list(accumulate((figure.value for figure in figures), initial=ZERO))
    if all(figure.limit is None for figure in figures):
        return Group(title, figures, False, levels[-1], bars([*pairwise(levels), (ZERO, levels[-1])]), [])
    reach = max(max(figure.value, figure.limit or ZERO) for figure in figures) * Decimal("1.04")
    marks = [None if figure.limit is None else _percent(figure.limit, reach) for figure in figures]
    return Group(title, figures, True, levels[-1], bars([(ZERO, figure.value) for figure in figures], reach), marks)
