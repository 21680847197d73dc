"""A grid of cells, whichever kind of file it came from. A workbook's are kept on disk between the passes over them."""

import errno
import pickle
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from functools import cached_property, lru_cache
from itertools import islice
from typing import IO

from tollbook.fields import fold
from tollbook_gateway.files.limits import MAX_COLUMNS, MAX_ROW_CHARS, MAX_SHEET_ROWS, MAX_SHEETS, MAX_TITLE_ROWS
from tollbook_gateway.files.report import Report, Unreadable

Cell = str | Decimal
"""Text as it was typed, or a number that a workbook stores as a number. Stored dates come as ISO text."""

Row = tuple[int, list[Cell]]
"""The number that a spreadsheet or an editor shows for the row, and its cells."""

EPOCH_1900 = datetime(1899, 12, 30)
EPOCH_1904 = datetime(1904, 1, 1)
NO_RESULT = "#NO RESULT"
"""Stands for a formula that was saved without its result."""

SparseRow = tuple[int, dict[int, Cell], int]
"""A row's number, the cells that are not empty by their column from 0, and how often the row occurs."""

_BLOCK_ROWS = 200


@dataclass
class Sheet:
    name: str
    """Empty for a text file."""
    rows: Callable[[], Iterator[Row]]
    """Starts from the top at each call, and leaves out empty rows."""
    delimiter: str = ""
    is_hidden: bool = False
    epoch: datetime = EPOCH_1900
    last_merged_row: int = 0
    """The lowest row at which a cell that spans several rows begins."""

    @cached_property
    def head(self) -> list[Row]:
        return list(islice(self.rows(), MAX_TITLE_ROWS + 1))


def text_of(cell: Cell) -> str:
    return cell.strip() if isinstance(cell, str) else f"{cell:f}"


@lru_cache(maxsize=1024)
def key_of(cell: Cell) -> str:
    """The form in which headers and codes are compared: `Gross Tonnes` and `gross_tonnes` are `grosstonnes`."""
    return "".join(filter(str.isalnum, fold(text_of(cell)[:200])))


def from_serial(days: Decimal, epoch: datetime) -> datetime:
    """A spreadsheet's count of days, to the second."""
    return epoch + timedelta(seconds=round(days * 86_400))


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except Unreadable:
        raise
    except Exception as error:  # The zip, XML and XLS parsers meet damage with errors of every class.
        if isinstance(error, OSError) and error.errno == errno.ENOSPC:
            raise
        raise Unreadable(
            "is damaged, or locked with a password; open it in a spreadsheet and save it again as XLSX or CSV"
        ) from None


@dataclass
class Workbook:
    """What the sheets of one workbook share."""

    spool: IO[bytes]
    report: Report
    heads_only: bool
    sheets_seen: int = 0


class Grid(Sheet):
    """A workbook's sheet. Its rows are fetched when first needed, so the limits bind only a sheet that is read."""

    def __init__(
        self,
        workbook: Workbook,
        name: str,
        epoch: datetime,
        fetch: Callable[["Grid"], Iterable[SparseRow]],
        *,
        is_hidden: bool,
    ) -> None:
        printable = "".join(char if char.isprintable() else " " for char in name[:100])
        super().__init__(printable or "without a name", self._rows, is_hidden=is_hidden, epoch=epoch)
        self._workbook, self._fetch = workbook, fetch
        self._offsets: list[int] | None = None
        self._excess = ""

    @cached_property
    def head(self) -> list[Row]:
        """Even a sheet past a limit has one, so that it can be told from a table of ours and passed over."""
        self._workbook.sheets_seen += not self.is_hidden
        if self._workbook.sheets_seen > MAX_SHEETS:
            raise Unreadable(f"the workbook has more than {MAX_SHEETS} sheets; choose one with --sheet")
        return list(islice(self._spooled(), MAX_TITLE_ROWS + 1))

    def load(self) -> list[int]:
        """Where the blocks of its rows lie in the spool."""
        if self._offsets is not None:
            return self._offsets
        offsets, rows = [], self._within_limits()
        with refusing_damage():
            while block := list(islice(rows, _BLOCK_ROWS)):
                offsets.append(self._workbook.spool.seek(0, 2))
                pickle.dump(block, self._workbook.spool, pickle.HIGHEST_PROTOCOL)
                if self._excess or self._workbook.heads_only:
                    break
        self._offsets = offsets
        return offsets

    def _within_limits(self) -> Iterator[tuple[int, list[Cell], int]]:
        count = 0
        for number, found, times in self._fetch(self):
            if not found:
                continue
            count += times
            cells = [found.get(column, "") for column in range(min(max(found) + 1, MAX_COLUMNS))]
            excess = ""
            if max(found) >= MAX_COLUMNS:
                excess = f"row {number} has more than {MAX_COLUMNS} columns; clear the cells to the right of the table"
            elif sum(len(cell) for cell in cells if isinstance(cell, str)) > MAX_ROW_CHARS:
                excess = f"row {number} is longer than {MAX_ROW_CHARS:,} characters"
            elif max(number + times - 1, count) > MAX_SHEET_ROWS:
                excess = f"has more than {MAX_SHEET_ROWS:,} rows; save it as CSV"
            if excess:
                cells = [text_of(cell)[:64] for cell in islice(found.values(), MAX_COLUMNS)]
                self._excess = self._excess or excess
            yield number, cells, times

    def _spooled(self) -> Iterator[Row]:
        for offset in self.load():
            self._workbook.spool.seek(offset)
            for number, cells, times in pickle.load(self._workbook.spool):
                for repeat in range(times):
                    yield number + repeat, cells

    def _rows(self) -> Iterator[Row]:
        self.load()
        if self._excess:
            raise Unreadable(self._excess)
        return self._spooled()
