"""Tables as CSV and XLSX, in which text never becomes a formula and a negative number stays a number."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal
from itertools import chain, count, islice
from typing import IO, Any, NamedTuple

__all__ = ["XLSX_ROWS", "Table", "Value", "csv_cell", "write_csv", "write_xlsx"]

Value = str | int | Decimal | date | None

XLSX_ROWS = 1_048_575
"""What one sheet holds below its header."""
_XLSX_DIGITS = 15
_XLSX_NAME = 31
_ROWS_THAT_SET_WIDTHS = 200

_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?")
# Where the decimal mark is a comma, a spreadsheet splits at semicolons, so a cell can also begin inside our text.
_FORMULA_START = re.compile(r"[;\t\r\n](?=[ \xa0\"]*[=+\-@＝＋－＠])")


class Table(NamedTuple):
    name: str
    header: Sequence[str]
    rows: Iterable[Sequence[Value]]


def csv_cell(value: Value) -> str:
    """A value as CSV holds it. An apostrophe goes before text that a spreadsheet would work out."""
    if isinstance(value, str):
        if not _FORMULA_START.search(f";{value}") or _NUMBER.fullmatch(value):
            return value
        return _FORMULA_START.sub(r"\g<0>'", f";{value}")[1:]
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value)


def write_csv(stream: IO[Any], header: Sequence[str], rows: Iterable[Sequence[Value]]) -> None:
    """Write row by row. A binary stream gets UTF-8 with the byte order mark by which Excel recognises it."""
    writer = csv.writer(stream if isinstance(stream, io.TextIOBase) else codecs.getwriter("utf-8-sig")(stream))
    writer.writerows(map(csv_cell, row) for row in chain([header], rows))


def write_xlsx(stream: IO[bytes], tables: Iterable[Table]) -> None:
    """Write a sheet for each table. A table that is too long for one goes on in the next."""
    import xlsxwriter

    with xlsxwriter.Workbook(stream, {"constant_memory": True, "use_zip64": True}) as workbook:
        book = _Book(workbook)
        for table in tables:
            rows = iter(table.rows)
            book.add_sheet(table, islice(rows, XLSX_ROWS))
            for first in rows:
                book.add_sheet(table, chain([first], islice(rows, XLSX_ROWS - 1)))


class _Book:
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._heading = workbook.add_format({"bold": True, "bottom": 1})
        self._formats: dict[str, Any] = {}
        self._names = {"history"}  # Excel keeps this name for itself.

    def add_sheet(self, table: Table, rows: Iterator[Sequence[Value]]) -> None:
        sheet = self._workbook.add_worksheet(self._free_name(table.name))
        sheet.freeze_panes(1, 0)
        first_rows = list(islice(rows, _ROWS_THAT_SET_WIDTHS))
        for column, title in enumerate(table.header):
            cells = [title, *(row[column] for row in first_rows if column < len(row))]
            sheet.set_column(column, column, min(max(len(csv_cell(cell)) for cell in cells) + 4, 60))
            _write_text(sheet, 0, column, title, self._heading)
        for number, row in enumerate(chain(first_rows, rows), 1):
            for column, value in enumerate(row):
                self._write(sheet, number, column, value)

    def _free_name(self, wanted: str) -> str:
        base = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", wanted)
        endings = chain([""], (f" ({number})" for number in count(2)))
        names = ((base[: _XLSX_NAME - len(ending)].strip("' ") or "Sheet") + ending for ending in endings)
        name = next(name for name in names if name.lower() not in self._names)
        self._names.add(name.lower())
        return name

    def _write(self, sheet: Any, row: int, column: int, value: Value) -> None:
        if isinstance(value, bool):
            sheet.write_boolean(row, column, value)
        elif isinstance(value, date) and not isinstance(value, datetime):
            sheet.write_datetime(row, column, value, self._format("yyyy-mm-dd"))
        elif isinstance(value, Decimal | int) and _fits_a_cell(Decimal(value)):
            places = len(csv_cell(value).partition(".")[2])
            sheet.write_number(row, column, value, self._format(f"#,##0.{'0' * min(places, 30)}" if places else "0"))
        elif value is not None:
            _write_text(sheet, row, column, value if isinstance(value, str) else csv_cell(value))

    def _format(self, pattern: str) -> Any:
        if pattern not in self._formats:
            self._formats[pattern] = self._workbook.add_format({"num_format": pattern})
        return self._formats[pattern]


def _fits_a_cell(number: Decimal) -> bool:
    """A spreadsheet would round a longer number, so that one is written as text."""
    return len("".join(map(str, number.as_tuple().digits)).rstrip("0")) <= _XLSX_DIGITS


def _write_text(sheet: Any, row: int, column: int, text: str, *style: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter takes such a string for its own markup and would not escape it. In pieces, it does.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], *style)
    else:
        sheet.write_string(row, column, text, *style)
