"""Calendar months, and instants in a regime's local time."""

import calendar
import re
from datetime import UTC, date, datetime
from functools import lru_cache
from zoneinfo import ZoneInfo

from tollbook.errors import Refusal, shown

__all__ = ["FIRST_DAY", "LAST_DAY", "Period", "instant", "period_of_day", "periods_between"]

FIRST_DAY = date(1990, 1, 1)
LAST_DAY = date(2099, 12, 31)


class Period(str):
    """A calendar month, written as 2019-03. It sorts, hashes and is stored as that text."""

    __slots__ = ()

    @staticmethod
    def parse(text: str) -> "Period":
        match = re.fullmatch(r"([0-9]{4})-(0[1-9]|1[0-2])", text.strip())
        if not match or not FIRST_DAY.year <= int(match[1]) <= LAST_DAY.year:
            raise Refusal(f"{shown(text)} is not a period: write a month from 1990 to 2099, such as 2019-03")
        return Period(match[0])

    @staticmethod
    @lru_cache(maxsize=4096)
    def of(day: date) -> "Period":
        return Period(f"{day.year:04}-{day.month:02}")

    @property
    def year(self) -> int:
        return int(self[:4])

    @property
    def month(self) -> int:
        return int(self[5:])

    @property
    def first_day(self) -> date:
        return _bounds(self)[0]

    @property
    def last_day(self) -> date:
        return _bounds(self)[1]

    @property
    def days(self) -> int:
        return self.last_day.day

    def plus(self, months: int) -> "Period":
        year, month = divmod(self.year * 12 + self.month - 1 + months, 12)
        return Period(f"{year:04}-{month + 1:02}")


@lru_cache(maxsize=4096)
def _bounds(period: Period) -> tuple[date, date]:
    year, month = period.year, period.month
    return date(year, month, 1), date(year, month, calendar.monthrange(year, month)[1])


@lru_cache(maxsize=4096)
def periods_between(first: date, last: date) -> tuple[Period, ...]:
    """Every month that holds a day from `first` up to and including `last`."""
    months = (last.year - first.year) * 12 + last.month - first.month + 1
    return tuple(Period.of(first).plus(n) for n in range(months))


@lru_cache(maxsize=4096)
def period_of_day(day: date) -> tuple[Period]:
    """As `periods_between(day, day)`, and quicker."""
    return (Period.of(day),)


def instant(moment: datetime, zone: ZoneInfo) -> datetime:
    """The moment in UTC. Without an offset it is local, and must exist exactly once on the local clock."""
    if not FIRST_DAY.year <= moment.year <= LAST_DAY.year:
        raise ValueError(f"must lie between the years {FIRST_DAY.year} and {LAST_DAY.year}")
    if moment.tzinfo is not None:
        return moment.astimezone(UTC)
    early, late = (moment.replace(tzinfo=zone, fold=fold) for fold in (0, 1))
    early_utc, late_utc = early.astimezone(UTC), late.astimezone(UTC)
    if early_utc < late_utc:
        raise ValueError(
            f"{moment} is ambiguous in {zone.key}, where the clocks went back; "
            f"write {early.isoformat()} or {late.isoformat()}"
        )
    if early_utc > late_utc:
        raise ValueError(f"{moment} does not exist in {zone.key}, where the clocks went forward; give its offset")
    return early_utc
