"""Dates and times as people write them, and what a column shows about the order of day and month."""

import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal
from functools import cache, lru_cache
from itertools import combinations
from typing import NamedTuple

from tollbook.errors import shown
from tollbook.periods import FIRST_DAY, LAST_DAY
from tollbook_gateway.files.formats.sheets import Cell, from_serial, key_of, text_of
from tollbook_gateway.files.options import DATE_ORDERS
from tollbook_gateway.files.report import BadCell

ISO = re.compile(
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}(?:T(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:Z|[-+][01][0-9]:[0-5][0-9])?)?"
)
_TIME = re.compile(
    r"(?:t|,? )(?P<hour>[0-9]{1,2}):(?P<minute>[0-5][0-9])(?::(?P<second>[0-5][0-9])(?:[.,](?P<part>[0-9]{1,9}))?)?"
    r" ?(?P<half>am|pm)?(?:ч\.?|val\.?)? ?"
    r"(?P<offset>z|utc|gmt|(?P<sign>[-+])(?P<hours>[01][0-9])(?::?(?P<minutes>[0-5][0-9]))?)?$"
)
_DIGITS = re.compile(r"([0-9]{1,4})([-./ ]) ?([0-9]{1,2})\2 ?([0-9]{1,4})\.?")
_FILLERS = re.compile(r"(?<=[0-9]) ?(?:г|год|d|m)\b\.?")
_SERIAL = re.compile(r"[0-9]{5}(?:[.,][0-9]{1,20})?")
_ANY_ORDER = ""


class Stamp(NamedTuple):
    """A day, and where it was written the time into that day, which may be a full 24 hours."""

    day: date
    time: timedelta | None = None
    offset: timezone | None = None

    @property
    def moment(self) -> datetime:
        return datetime(self.day.year, self.day.month, self.day.day, tzinfo=self.offset) + (self.time or timedelta())


@cache
def _months() -> dict[str, int]:
    from babel.dates import get_month_names

    return {
        key_of(name): month
        for locale in ("bg", "ro", "lt", "en")
        for width in ("wide", "abbreviated")
        for context in ("format", "stand-alone")
        for month, name in get_month_names(width, context, locale).items()
    }


def _day(year: str, month: str | int, day: str) -> date | None:
    if len(year) in (2, 4) and len(day) <= 2:
        with suppress(ValueError):
            century = 0 if len(year) == 4 else 1900 if int(year) >= FIRST_DAY.year % 100 else 2000
            return date(century + int(year), int(month), int(day))
    return None


@lru_cache(maxsize=4096)
def _meanings(text: str) -> dict[str, date]:
    """The day that a text is in each order of day, month and year in which it is one."""
    text = _FILLERS.sub("", text).strip()
    found: dict[str, date | None] = {}
    if re.fullmatch("(19|20)[0-9]{6}", text):
        found = {_ANY_ORDER: _day(text[:4], text[4:6], text[6:])}
    elif match := _DIGITS.fullmatch(text):
        first, _, second, third = match.groups()
        found = {
            "dmy": _day(third, second, first),
            "mdy": _day(third, first, second),
            "ymd": _day(first, second, third),
        }
        if len(first) == 4:
            found = {_ANY_ORDER: found["ymd"]}
    else:
        numbers, words = re.findall("[0-9]+", text), re.findall(r"[^\W\d]+", text)
        if len(numbers) == 2 and len(words) == 1 and (month := _months().get(key_of(words[0]))):
            year, day = numbers if len(numbers[0]) == 4 else reversed(numbers)
            found = {_ANY_ORDER: _day(year, month, day)}
    return {order: day for order, day in found.items() if day}


def _split(cell: Cell) -> tuple[str, re.Match[str] | None]:
    text = " ".join(unicodedata.normalize("NFKC", text_of(cell)[:80]).lower().split())
    time = _TIME.search(text)
    return (text[: time.start()], time) if time else (text, None)


def _stamp(day: date, time: re.Match[str] | None) -> Stamp | None:
    if time is None:
        return Stamp(day)
    hour = int(time["hour"])
    if time["half"]:
        if not 1 <= hour <= 12:
            return None
        hour = hour % 12 + (12 if time["half"] == "pm" else 0)
    microseconds = int((time["part"] or "").ljust(6, "0")[:6])
    since = timedelta(hours=hour, minutes=int(time["minute"]), seconds=int(time["second"] or 0))
    since += timedelta(microseconds=microseconds)
    shift = timedelta(hours=int(time["hours"] or 0), minutes=int(time["minutes"] or 0))
    offset = timezone(-shift if time["sign"] == "-" else shift) if time["offset"] else None
    return Stamp(day, since, offset) if since <= timedelta(days=1) else None


def read_stamp(cell: Cell, order: str, epoch: datetime | None) -> Stamp:
    """`epoch` is given where the column holds a spreadsheet's serial numbers."""
    text, time = _split(cell)
    stamp = None
    if epoch and not time and _SERIAL.fullmatch(text):
        days = Decimal(text.replace(",", "."))
        moment = from_serial(days, epoch)
        stamp = Stamp(moment.date(), moment - datetime(moment.year, moment.month, moment.day) if days % 1 else None)
    elif meanings := _meanings(text):
        day = meanings.get(_ANY_ORDER) or meanings.get(order)
        if day is None:
            raise BadCell(f"{shown(cell)} is not a date in the order {order}; mend it, or change --date-order")
        stamp = _stamp(day, time)
    if stamp is None:
        raise BadCell(f"{shown(cell)} is not a date; write it like 2019-03-31 or 31.03.2019")
    if not FIRST_DAY <= stamp.day <= LAST_DAY:
        raise BadCell(f"{shown(cell)} is not between the years {FIRST_DAY.year} and {LAST_DAY.year}")
    return stamp


def is_date(cell: Cell) -> bool:
    return bool(_meanings(_split(cell)[0]))


@dataclass
class DateEvidence:
    """What the cells of one column show, each with the first cell that shows it."""

    styles: set[str] = field(default_factory=set)
    """Of `iso`, `dotted`, `other` and `serial`."""
    ruled_out: dict[str, Cell] = field(default_factory=dict)
    """By order: a date that cannot be read in it."""
    doubts: dict[tuple[str, str], Cell] = field(default_factory=dict)
    """By pair of orders: a date on which they differ."""

    def see(self, cell: Cell) -> bool:
        """Take in a cell, and say whether it is kept as an example."""
        if isinstance(cell, str) and ISO.match(cell):
            self.styles.add("iso")
            return False
        text = _split(cell)[0]
        meanings = _meanings(text)
        if not meanings:
            if _SERIAL.fullmatch(text):
                self.styles.add("serial")
            return False
        is_dotted = re.match(r"[0-9]{1,2}\. ?[0-9]{1,2}\.", text)
        self.styles.add("dotted" if is_dotted else "iso" if ISO.match(text) else "other")
        if _ANY_ORDER in meanings:
            return False
        if is_dotted:
            # No locale writes the month first with dots, so 03.13.2019 is a slip and says nothing of the column.
            meanings = {order: day for order, day in meanings.items() if order != "mdy"}
        known = len(self.ruled_out) + len(self.doubts)
        for order in DATE_ORDERS:
            if meanings and order not in meanings:
                self.ruled_out.setdefault(order, cell)
        for one, other in combinations(meanings, 2):
            if meanings[one] != meanings[other]:
                self.doubts.setdefault((one, other), cell)
        return len(self.ruled_out) + len(self.doubts) > known

    def doubt(self, orders: list[str]) -> Cell | None:
        return next((self.doubts[pair] for pair in combinations(orders, 2) if pair in self.doubts), None)
