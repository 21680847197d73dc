"""Turning a column's cells into the plain text that the models check."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta, tzinfo
from decimal import Decimal
from functools import partial
from typing import cast
from zoneinfo import ZoneInfo

from tollbook.errors import shown
from tollbook.money import ONE, exact, plain
from tollbook.periods import instant
from tollbook.profiles import SEPARATOR
from tollbook_gateway.files.formats.sheets import Cell
from tollbook_gateway.files.report import BadCell
from tollbook_gateway.files.tables.columns import Feed, Layout
from tollbook_gateway.files.tables.shapes import NUMBERS, Kind
from tollbook_gateway.files.tables.survey import Form
from tollbook_gateway.files.values.dates import ISO, Stamp, read_stamp
from tollbook_gateway.files.values.numbers import CLEAN, read_number
from tollbook_gateway.files.values.words import read_code, read_flag, read_text, unwrapped

END_OF_DAY = " (24:00)"
"""Follows a midnight that was written as 24:00, and so needs no moving to the day's end."""

_REMEMBERED_CELLS = 5000
_CLEAN_WORDS = re.compile(r"[-A-Za-z0-9_./\n]*")
_CLEAN_NUMBERS = re.compile(rf"(?:(?:{CLEAN.pattern})?\n)*")


@dataclass(frozen=True)
class Clock:
    """The times of one table."""

    local: ZoneInfo
    """The regime's zone, in which a day is a day."""
    written: tzinfo | None
    """The zone of times without an offset, where the mapping names one."""
    epoch: datetime

    def moment(self, stamp: Stamp) -> datetime:
        moment = stamp.moment
        if moment.tzinfo or self.written is None:
            return moment
        try:
            if isinstance(self.written, ZoneInfo):
                return instant(moment, self.written)
        except ValueError as error:
            raise BadCell(str(error)) from None
        return moment.replace(tzinfo=self.written)


@dataclass
class Converter:
    """Passes a clean column whole, and otherwise reads each different cell once."""

    read: Callable[[Cell], str]
    clean: re.Pattern[str] | None = None
    """Matches cells that `read` would leave as they are, each followed by a line break."""
    _known: dict[Cell, str] = field(default_factory=dict)

    def column(self, cells: Sequence[Cell]) -> tuple[Sequence[str], dict[Cell, str]]:
        """The cells' values, and the cause for each cell that has none."""
        if self.clean and set(map(type, cells)) == {str}:
            texts = cast(Sequence[str], cells)
            joined = "\n".join(texts) + "\n"
            if self.clean.fullmatch(joined) and joined.count("\n") == len(texts):
                return texts, {}
        known, read, bad = self._known, self.read, {}
        if len(known) > _REMEMBERED_CELLS:
            known.clear()
        for cell in set(cells).difference(known):
            try:
                value = unwrapped(cell)
                known[cell] = "" if value == "" else read(value)
            except BadCell as error:
                bad[cell] = str(error)
        return [known.get(cell, "") for cell in cells] if bad else list(map(known.__getitem__, cells)), bad

    def profile(self, cells: Sequence[Cell]) -> tuple[str, str | None]:
        """One row's values as one text, and the cause if a cell has none."""
        values, bad = self.column(cells)
        cause = (
            next((f"interval {n}: {bad[cell]}" for n, cell in enumerate(cells, 1) if cell in bad), None)
            if bad
            else None
        )
        return SEPARATOR.join(values) if any(values) else "", cause


def converter(layout: Layout, feed: Feed, form: Form, clock: Clock) -> Converter:
    kind = feed.field.kind
    if kind in NUMBERS:
        if kind is Kind.INTEGER or feed.factor != ONE:
            return Converter(partial(_scaled, form, feed.factor))
        return Converter(partial(read_number, mark=form.mark), _CLEAN_NUMBERS if form.mark == "." else None)
    if kind is Kind.CODE:
        return Converter(partial(read_code, choices=feed.field.choices))
    if kind in (Kind.TEXT, Kind.FLAG):
        return Converter(read_text, _CLEAN_WORDS) if kind is Kind.TEXT else Converter(read_flag)
    stamp = partial(read_stamp, order=form.order, epoch=clock.epoch if form.has_serials else None)
    instants = layout.shape.named((Kind.INSTANT,))
    if kind is Kind.DAY and instants:
        stamp = partial(_whole_day, stamp, instants[0])
    if feed.field == layout.stamp:
        return Converter(lambda cell: _as_written(stamp(cell)))
    if kind is Kind.DAY:
        return Converter(lambda cell: _day(stamp(cell), clock))
    return Converter(partial(_instant, stamp, clock, is_interval="end" in instants))


def _scaled(form: Form, factor: Decimal, cell: Cell) -> str:
    with exact():
        return plain(Decimal(read_number(cell, form.mark)) * factor)


def _whole_day(read: Callable[[Cell], Stamp], instant_field: str, cell: Cell) -> Stamp:
    """Where a type has a field for instants, its days need not start at midnight, so no time is turned into one."""
    stamp = read(cell)
    if stamp.time:
        raise BadCell(f"{shown(cell)} has a time of day; give the day alone, or name the column {instant_field}")
    return Stamp(stamp.day)


def _as_written(stamp: Stamp) -> str:
    if stamp.time == timedelta(days=1):
        return stamp.moment.isoformat() + END_OF_DAY
    return stamp.day.isoformat() if stamp.time is None else stamp.moment.isoformat()


def _day(stamp: Stamp, clock: Clock) -> str:
    if stamp.time is None or (stamp.offset is None and clock.written in (None, clock.local)):
        return stamp.day.isoformat()
    moment = clock.moment(stamp).astimezone(UTC)
    if stamp.time == timedelta(days=1):
        moment -= timedelta(seconds=1)
    return moment.astimezone(clock.local).date().isoformat()


def _instant(read: Callable[[Cell], Stamp], clock: Clock, cell: Cell, *, is_interval: bool) -> str:
    if isinstance(cell, str) and len(cell) > (10 if clock.written is None else 19) and ISO.fullmatch(cell):
        return cell
    stamp = read(cell)
    return stamp.day.isoformat() if stamp.time is None and not is_interval else clock.moment(stamp).isoformat()
