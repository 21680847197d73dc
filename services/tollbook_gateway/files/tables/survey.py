"""The first pass over a table: it settles how each column writes its numbers and dates, or names the doubt."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tollbook.errors import Refusal, shown
from tollbook_gateway.files.formats.sheets import Cell, text_of
from tollbook_gateway.files.options import DATE_ORDERS, DECIMALS
from tollbook_gateway.files.report import Report
from tollbook_gateway.files.tables.columns import Feed
from tollbook_gateway.files.tables.contents import Found
from tollbook_gateway.files.tables.shapes import NUMBERS, TIMES, Kind
from tollbook_gateway.files.values.dates import DateEvidence
from tollbook_gateway.files.values.numbers import MARKS, NumberEvidence, read_number

_ORDERS = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}


class Form(NamedTuple):
    mark: str = "."
    order: str = "dmy"
    has_serials: bool = False


@dataclass
class _Column:
    name: str
    numbers: NumberEvidence = field(default_factory=NumberEvidence)
    dates: DateEvidence = field(default_factory=DateEvidence)
    rows: dict[Cell, int] = field(default_factory=dict)

    def example(self, cell: Cell) -> str:
        return f"{shown(cell)} in row {self.rows[cell]}"


class Survey:
    def __init__(self, found: Found, report: Report) -> None:
        self._found, self._report = found, report
        self._columns: dict[tuple[int, ...], _Column] = {}
        self.has_ids = False
        self.forms: dict[tuple[int, ...], Form] = {}
        self.marks: dict[int, str] = {}
        """The decimal mark of each column that showed one."""

    def see(self, feed: Feed, numbers: Sequence[int], columns: Sequence[Sequence[Cell]]) -> None:
        if feed.field.name == "id":
            self.has_ids = self.has_ids or any(map(text_of, feed.cells(columns)))
        if feed.field.kind not in NUMBERS + TIMES:
            return
        column = self._columns.setdefault(feed.indexes, _Column(feed.field.name))
        see = column.dates.see if feed.field.kind in TIMES else column.numbers.see
        if feed.field.kind is Kind.PROFILE:
            lists = feed.lists(columns)
            cells: Sequence[Cell] = [cell for own in lists for cell in own]
            numbers = [number for number, own in zip(numbers, lists, strict=True) for _ in own]
        else:
            cells = feed.cells(columns)
        if feed.field.kind in NUMBERS and column.numbers.learns_nothing_from(cells):
            return
        for cell in dict.fromkeys(cells):
            if see(cell):
                column.rows[cell] = numbers[cells.index(cell)]

    def settle(self) -> None:
        for indexes, column in self._columns.items():
            form = Form(self._mark(column), self._order(column), column.dates.styles == {"serial"})
            self.forms[indexes] = form
            if column.numbers.proofs or column.numbers.doubts:
                self.marks |= dict.fromkeys(indexes, form.mark)
                self._report.note("Numbers", f"decimal {MARKS[form.mark]}")
            if column.dates.styles:
                written = _ORDERS[form.order] if column.dates.ruled_out or column.dates.doubts else "in full"
                style = "year first" if column.dates.styles == {"iso"} else written
                self._report.note("Dates", "spreadsheet serial numbers" if form.has_serials else style)

    def _refusal(self, column: _Column, text: str) -> Refusal:
        return Refusal(f"{self._found.place}: {column.name}: {text}")

    def _mark(self, column: _Column) -> str:
        proofs, doubts = column.numbers.proofs, column.numbers.doubts
        if self._found.options.decimal:
            return DECIMALS[self._found.options.decimal]
        if len(proofs) == 2:
            raise self._refusal(
                column,
                f"{column.example(proofs['.'])} has a decimal point, but {column.example(proofs[','])} a decimal "
                "comma. Write them alike, or give --decimal point or --decimal comma to list the other rows",
            )
        if proofs:
            return next(iter(proofs))
        elsewhere = {mark for other in self._columns.values() for mark in other.numbers.proofs}
        if not doubts:
            return "," if elsewhere == {","} else "."
        held, cell = next(iter(doubts.items()))
        mark = next(iter(elsewhere)) if len(elsewhere) == 1 else None if elsewhere else self._customary_mark()
        if mark is None:
            raise self._refusal(
                column,
                f"{column.example(cell)} is ambiguous, and nothing else in the file settles it: it is "
                f"{_meaning(cell, '.')} with --decimal point, and {_meaning(cell, ',')} with --decimal comma",
            )
        if mark != held or not elsewhere:
            ground = "the other columns" if elsewhere else "the file's delimiter and dates"
            self._report.warn(
                f"{column.name}: {column.example(cell)} was read as {_meaning(cell, mark)}, going by {ground}; "
                "--decimal says otherwise"
            )
        return mark

    def _customary_mark(self) -> str | None:
        """The decimal mark of programs that write this delimiter and these dates, if the doubtful cells all hold it.

        Cells that all end in 000 stay in doubt: round thousands are as likely as whole numbers padded to three places.
        """
        columns, delimiter = self._columns.values(), self._found.table.sheet.delimiter
        styles = {style for column in columns for style in column.dates.styles}
        mark = None
        if delimiter in (",", "\t") and styles <= {"iso"}:
            mark = "."
        elif (delimiter == ";" and styles <= {"iso", "dotted"}) or (delimiter == "\t" and styles == {"dotted"}):
            mark = ","
        held = {mark for column in columns for mark in column.numbers.doubts}
        return mark if held == {mark} and any(column.numbers.has_uneven_doubt for column in columns) else None

    def _order(self, column: _Column) -> str:
        if self._found.options.date_order:
            return self._found.options.date_order
        ruled_out = column.dates.ruled_out
        orders = [order for order in DATE_ORDERS if order not in ruled_out]
        if not orders:
            raise self._refusal(
                column,
                f"{column.example(ruled_out['dmy'])} cannot be day first, and {column.example(ruled_out['mdy'])} "
                "cannot be month first. Write them alike, or give --date-order dmy or mdy to list the other rows",
            )
        if column.dates.doubt(orders) is not None:
            elsewhere = {order for other in self._columns.values() for order in other.dates.ruled_out}
            orders = [order for order in orders if order not in elsewhere] or orders
        if (cell := column.dates.doubt(orders)) is not None:
            choices = " or ".join(f"--date-order {order} ({_ORDERS[order]})" for order in orders)
            raise self._refusal(
                column, f"{column.example(cell)} is ambiguous, and nothing else in the file settles it; give {choices}"
            )
        return orders[0]


def _meaning(cell: str, mark: str) -> str:
    number = read_number(cell, mark)
    return number.rstrip("0").rstrip(".") if "." in number else number
