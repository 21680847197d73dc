"""A workbook's sheets, kept on disk between the passes over them. The limits bind only a sheet that is read."""

import errno
import pickle
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from itertools import islice
from typing import IO

from tollbook_gateway.files.formats.sheets import Cell, Row, Sheet, text_of
from tollbook_gateway.files.limits import MAX_COLUMNS, MAX_ROW_CHARS, MAX_SHEET_ROWS, MAX_SHEETS, MAX_TITLE_ROWS
from tollbook_gateway.files.report import Report, Unreadable

NO_RESULT = "#NO RESULT"
"""Stands for a formula that was saved without its result."""

SparseRow = tuple[int, dict[int, Cell], int]
"""A row's number, the cells that are not empty by their column from 0, and how often the row occurs."""

_BLOCK_ROWS = 200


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
class Book:
    """What the sheets of one workbook share."""

    spool: IO[bytes]
    report: Report
    heads_only: bool
    sheets_seen: int = 0


class Grid(Sheet):
    """A sheet whose rows are fetched when they are first needed."""

    def __init__(
        self, book: Book, name: str, epoch: datetime, fetch: Callable[["Grid"], Iterable[SparseRow]], *, is_hidden: bool
    ) -> None:
        printable = "".join(char if char.isprintable() else " " for char in name[:100])
        super().__init__(printable or "without a name", self._rows, is_hidden=is_hidden, epoch=epoch)
        self._book, self._fetch = book, fetch
        self._offsets: list[int] | None = None
        self._excess = ""

    @cached_property
    def head(self) -> list[Row]:
        """Even a sheet past a limit has one, so that it can be told from a table of ours and passed over."""
        self._book.sheets_seen += not self.is_hidden
        if self._book.sheets_seen > MAX_SHEETS:
            raise Unreadable(f"the workbook has more than {MAX_SHEETS} sheets; choose one with --sheet")
        return list(islice(self._spooled(), MAX_TITLE_ROWS + 1))

    def load(self) -> list[int]:
        """Where the blocks of its rows lie in the spool."""
        if self._offsets is not None:
            return self._offsets
        offsets, rows = [], self._within_limits()
        with refusing_damage():
            while block := list(islice(rows, _BLOCK_ROWS)):
                offsets.append(self._book.spool.seek(0, 2))
                pickle.dump(block, self._book.spool, pickle.HIGHEST_PROTOCOL)
                if self._excess or self._book.heads_only:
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
            self._book.spool.seek(offset)
            for number, cells, times in pickle.load(self._book.spool):
                for repeat in range(times):
                    yield number + repeat, cells

    def _rows(self) -> Iterator[Row]:
        self.load()
        if self._excess:
            raise Unreadable(self._excess)
        return self._spooled()
