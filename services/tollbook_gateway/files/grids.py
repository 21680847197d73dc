"""A workbook's cells, turned into ours and kept on disk between the passes over them."""

import pickle
import re
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import IO

from tollbook_gateway.files.limits import MAX_COLUMNS, MAX_ROW_CHARS, MAX_SHEET_ROWS, MAX_SHEETS
from tollbook_gateway.files.report import Unreadable
from tollbook_gateway.files.sheets import EPOCH_1900, Cell, Row, Sheet, from_serial

NO_RESULT = "#NO RESULT"
"""Stands for a formula that was saved without its result."""

_BLOCK_ROWS = 500
_LAST_SERIAL = 2_900_000
_BUILT_IN = {
    **dict.fromkeys((*range(14, 18), *range(27, 32), 36, *range(50, 59)), "y"),
    **dict.fromkeys((*range(18, 22), 45, 46, 47), "h"),
    22: "y h",
}


def format_code(number: int, custom: dict[int, str]) -> str:
    """As much of a cell's number format as bears on its meaning."""
    return custom.get(number) or _BUILT_IN.get(number, "")


@lru_cache(maxsize=256)
def _shows(code: str) -> tuple[bool, bool]:
    """Whether a number format shows a date, and whether it shows a time."""
    bare = re.sub(r'"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]|general', "", code[:255].lower())
    has_time = "h" in bare or "s" in bare
    return "y" in bare or "d" in bare or ("m" in bare and not has_time), has_time


def stored_number(stored: str, code: str = "", epoch: datetime = EPOCH_1900) -> Cell:
    """A stored number as its user knows it: to a spreadsheet's 15 digits, as a date, or with its leading zeros."""
    # The file holds a binary fraction, such as 0.30000000000000004. Fifteen digits give back what was typed.
    number = Decimal(f"{float(stored):.15g}")
    if not number.is_finite():
        return "#NUM!"
    if not code:
        return number
    if len(code) > 1 and not code.strip("0") and number >= 0 and number == number.to_integral_value():
        padded = f"{number:f}".zfill(min(len(code), 30))
        return padded if padded[0] == "0" else number
    has_date, has_time = _shows(code)
    if not (has_date or has_time) or not 0 <= number < _LAST_SERIAL:
        return number
    moment = from_serial(number, epoch)
    if not has_date and number <= 1:
        return "24:00:00" if moment.date() > epoch.date() else moment.time().isoformat()
    return moment.isoformat() if has_time or number % 1 else moment.date().isoformat()


class Grid:
    """One sheet, written row by row into a temporary file that the whole workbook shares."""

    def __init__(self, spool: IO[bytes], name: str, epoch: datetime = EPOCH_1900, *, is_hidden: bool) -> None:
        printable = "".join(char if char.isprintable() else " " for char in name[:100])
        self.sheet = Sheet(printable or "without a name", self._rows, is_hidden=is_hidden, epoch=epoch)
        self.count = 0
        self._spool = spool
        self._offsets: list[int] = []
        self._block: list[Row] = []

    def put(self, cells: list[Cell], column: int, cell: Cell) -> None:
        if column >= MAX_COLUMNS:
            raise Unreadable(f"sheet {self.sheet.name} has more than {MAX_COLUMNS} columns")
        if column < len(cells):
            raise ValueError("cells out of order")
        if column > len(cells):
            cells += [""] * (column - len(cells))
        cells.append(cell)

    def add(self, number: int, cells: list[Cell], times: int = 1) -> None:
        if not cells:
            return
        if max(number, self.count + 1) + times - 1 > MAX_SHEET_ROWS:
            raise Unreadable(f"sheet {self.sheet.name} has more than {MAX_SHEET_ROWS:,} rows; save it as CSV")
        if sum([len(cell) for cell in cells if isinstance(cell, str)]) > MAX_ROW_CHARS:
            raise Unreadable(f"sheet {self.sheet.name}, row {number} is longer than {MAX_ROW_CHARS:,} characters")
        for repeat in range(times):
            self.count += 1
            self._block.append((number + repeat, cells))
            if len(self._block) == _BLOCK_ROWS:
                self._flush()

    def merged_down(self, first_row: int) -> None:
        self.sheet.last_merged_row = max(self.sheet.last_merged_row, first_row)

    def finish(self) -> Sheet:
        self._flush()
        return self.sheet

    def _flush(self) -> None:
        self._offsets.append(self._spool.seek(0, 2))
        pickle.dump(self._block, self._spool, pickle.HIGHEST_PROTOCOL)
        self._block = []

    def _rows(self) -> Iterator[Row]:
        for offset in self._offsets:
            self._spool.seek(offset)
            yield from pickle.load(self._spool)


def check_sheet_count(count: int) -> None:
    if count > MAX_SHEETS:
        raise Unreadable(f"has more than {MAX_SHEETS} sheets; save the ones with data on their own")
