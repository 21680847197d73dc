"""Sofia's clock. Its offset is always whole hours, so each hour of UTC lies in one local day and one zone."""

from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

from tollbook.countries import COUNTRIES
from tollbook.periods import Period, periods_between

SOFIA = COUNTRIES["BG"].zone

HOUR = 3_600_000_000
"""In ticks: whole microseconds since 1970, which keep time exact and cheap to compare."""

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_TICK = timedelta(microseconds=1)


def ticks(moment: datetime) -> int:
    return (moment - _EPOCH) // _TICK


def local(tick: int) -> datetime:
    return (_EPOCH + tick * _TICK).astimezone(SOFIA)


@lru_cache(maxsize=32768)
def local_hour(hour: int) -> tuple[date, int]:
    """The local day and hour of an hour counted from 1970."""
    moment = local(hour * HOUR)
    return moment.date(), moment.hour


class Span(NamedTuple):
    """An interval in ticks, and the local months that it touches."""

    start: int
    end: int
    periods: tuple[Period, ...]


@lru_cache(maxsize=4096)
def span(start: datetime, end: datetime) -> Span:
    """Give it instants in UTC. The meters of a network share their intervals, so each is worked out once."""
    first, last = ticks(start), ticks(end)
    return Span(first, last, periods_between(local_hour(first // HOUR)[0], local_hour((last - 1) // HOUR)[0]))


@lru_cache(maxsize=4096)
def month_span(period: Period) -> tuple[int, int]:
    """The ticks at which a local month and the next one begin."""
    start, end = (ticks(datetime.combine(month.first_day, time(), SOFIA)) for month in (period, period.plus(1)))
    return start, end
