"""Finding the table in a sheet: its header, and the rows under it."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import dropwhile, islice

from tollbook.errors import did_you_mean, shown
from tollbook_gateway.files.formats.sheets import Cell, Row, Sheet, key_of, text_of
from tollbook_gateway.files.report import Unreadable
from tollbook_gateway.files.values.dates import is_date
from tollbook_gateway.files.values.units import is_own_unit

BLOCK_ROWS = 1000


def own_key(header: Cell) -> str:
    """A header's key, less a unit in brackets that only repeats its name, as in `Gross tonnes (t)`."""
    match = re.fullmatch(r"([^(\[]+)[(\[]([^()\[\]]+)[)\]]", text_of(header)[:200])
    if match and is_own_unit(match[2], "_".join(match[1].lower().split())):
        return key_of(match[1])
    return key_of(header)


def header_score(known: Collection[str], cells: Sequence[Cell]) -> int:
    return len({key for cell in cells if cell and ((key := key_of(cell)) in known or (key := own_key(cell)) in known)})


def filled(cells: Sequence[Cell]) -> int:
    return sum(bool(text_of(cell)) for cell in cells)


@dataclass
class Table:
    sheet: Sheet
    header_row: int
    headers: list[str]
    """Up to the last column that has a name."""
    cell_count: int
    """Of the header row, with any blank cells at its end."""

    @cached_property
    def keys(self) -> list[str]:
        return [own_key(header) for header in self.headers]

    @cached_property
    def first_rows(self) -> list[Row]:
        return next(self.blocks(), [])

    def blocks(self) -> Iterator[list[Row]]:
        rows = dropwhile(lambda row: row[0] <= self.header_row, self.sheet.rows())
        while block := list(islice(rows, BLOCK_ROWS)):
            yield block

    def label(self, index: int) -> str:
        return shown(self.headers[index]) if self.headers[index] else f"{index + 1} (without a name)"

    def sample(self, index: int) -> list[str]:
        """What the first rows hold in a column, blanks left out."""
        return [text for _, cells in self.first_rows if index < len(cells) and (text := text_of(cells[index]))]

    def find(self, header: str) -> list[int]:
        exact = [index for index, name in enumerate(self.headers) if name == header]
        key = own_key(header)
        return exact or [index for index, other in enumerate(self.keys) if key and other == key]

    def index(self, header: str) -> int:
        """The one column that a mapping means."""
        found = self.find(header)
        if not found:
            raise Unreadable(
                f"has no column {shown(header)}, which the mapping names{did_you_mean(header, self.headers)}"
            )
        if len(found) > 1:
            raise Unreadable(f"has {len(found)} columns named {shown(header)}; rename or remove all but one")
        return found[0]


def find_table(sheet: Sheet, known: Collection[str], least: int) -> Table | None:
    """The header is the first row that is mostly known names, or else the row with the most, if it has `least`."""
    scored = [(header_score(known, cells), number, cells) for number, cells in sheet.head]
    best = max((score for score, _, _ in scored), default=0)
    if best < least:
        return None
    number, cells = next(
        (number, cells) for score, number, cells in scored if score == best or score > max(2, filled(cells) / 2)
    )
    for above, title in sheet.head:
        if above < number and filled(title) >= max(3, filled(cells) * 0.75) and _is_under(title, cells):
            raise Unreadable(f"row {above} looks like data, but the header is row {number}; move the header to the top")
    headers = [" ".join(text_of(cell).replace("\ufeff", "").split()) for cell in cells]
    while not headers[-1]:
        headers.pop()
    return Table(sheet, number, headers, len(cells))


def _is_under(row: Sequence[Cell], header: Sequence[Cell]) -> bool:
    """Whether a row has a date just where the header has its date column, and no labels as a title would."""
    has_date = any(key_of(name) in ("date", "start") and is_date(cell) for name, cell in zip(header, row, strict=False))
    return has_date and not any(text_of(cell).endswith(":") for cell in row)
