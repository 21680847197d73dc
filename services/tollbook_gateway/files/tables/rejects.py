"""Bad rows, written out as they came so that they can be mended and imported in the same way."""

import csv
import re
import secrets
from collections.abc import Mapping, Sequence
from contextlib import ExitStack, closing, suppress
from itertools import count
from pathlib import Path, PureWindowsPath
from typing import Self, TextIO

from tollbook.errors import shown
from tollbook_gateway.files.formats.sheets import Cell, text_of
from tollbook_gateway.files.report import BadRow, Report, Unreadable
from tollbook_gateway.files.tables.contents import Table
from tollbook_gateway.files.tables.row_ids import Occurrences
from tollbook_gateway.files.values.numbers import is_number

PROBLEM, IDS = OWN_COLUMNS = ("tollbook_problem", "tollbook_ids")
IDS_SUFFIX = ".ids"


def _guarded(text: str) -> str:
    """Keep a spreadsheet from running a cell as a formula, or from dropping its zeros and digits."""
    if re.fullmatch("0[0-9]+|[0-9]{12,}", text):
        return f'="{text}"'
    is_formula = text.startswith(("=", "+", "-", "@")) and not re.fullmatch('="[0-9]*"', text) and not is_number(text)
    return f"'{text}" if is_formula else text


class Rejects:
    """One input file's rejects, and the count of its good rows from which derived ids are made.

    A mended row may turn out equal to a good one. So the counts are saved beside the rejects, and reading the rejects
    continues from them: each row then gets the id that it would have had in the mended original.
    """

    def __init__(self, path: Path | None, report: Report) -> None:
        self._path, self._report = path, report
        self._stack = ExitStack()
        self.occurrences = self._stack.enter_context(closing(Occurrences()))
        self._derives_ids = False
        self._counts_path: Path | None = None
        self._table: Table | None = None
        self._file: TextIO | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with self._stack:
            if self._counts_path:
                self.occurrences.save(self._counts_path)

    def derive_ids(self, path: Path, table: Table) -> None:
        """Say that a table has no ids. If it is itself a file of rejects, take up the counts that it names."""
        self._derives_ids = True
        for name in dict.fromkeys(name for index in table.find(IDS) for name in table.sample(index)):
            with suppress(OSError, ValueError):
                places = (path.parent / PureWindowsPath(name).name, Path(name))
                if name.endswith(IDS_SUFFIX) and any(map(self.occurrences.load, places)):
                    continue
            raise Unreadable(
                f"needs {shown(name, 200)}, which was written with it and keeps its rows apart from those already "
                "imported. Put that file beside it, or mend the original and import that again"
            )

    def add_row(self, table: Table, marks: Mapping[int, str], row: BadRow, cells: Sequence[Cell]) -> None:
        if self._path is None:
            return
        # The delimiter goes with the decimal mark, so that these few rows are never read in another way than the many.
        delimiter = ";" if "," in marks.values() else ","
        earlier = {index for name in OWN_COLUMNS for index in table.find(name)}
        lines = []
        if self._file is None or table is not self._table:
            self._table, self._file = table, self._create(self._path, ".csv", "utf-8-sig")
            if self._derives_ids and self._counts_path is None:
                name = f"{self._path.stem}.{secrets.token_hex(4)}{IDS_SUFFIX}"
                self._counts_path = self._path.absolute().with_name(name)
            lines.append(([PROBLEM, IDS], list(table.headers)))
        usual = "," if delimiter == ";" else "."
        texts = [
            cell.strip() if isinstance(cell, str) else text_of(cell).replace(".", marks.get(index, usual))
            for index, cell in enumerate(cells)
        ]
        padding = [] if table.sheet.delimiter else [""] * (len(table.headers) - len(texts))
        lines.append(([str(row), str(self._counts_path)], texts + padding))
        csv.writer(self._file, delimiter=delimiter).writerows(
            map(_guarded, own[: 2 if self._counts_path else 1] + [t for i, t in enumerate(theirs) if i not in earlier])
            for own, theirs in lines
        )

    def add_line(self, line: bytes) -> None:
        if self._path is not None:
            self._file = self._file or self._create(self._path, ".jsonl", "utf-8")
            self._file.write(" ".join(line.decode().split("\n")) + "\n")

    def _create(self, wanted: Path, suffix: str, encoding: str) -> TextIO:
        """A file that is there may be half mended, so the next free name is taken."""
        names = (f"{wanted.stem}{f'-{number}' if number > 1 else ''}{suffix}" for number in count(1))
        path = next(path for name in names if not (path := wanted.parent / name).exists())
        file = self._stack.enter_context(path.open("x", encoding=encoding, newline=""))
        self._report.rejects.append(path)
        return file
