"""The tables in a file: where each has its header, and whether it lists accounts, meters or events."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import dropwhile, islice
from pathlib import Path

from tollbook.errors import did_you_mean, shown
from tollbook.fields import fold
from tollbook_gateway.files.formats.sheets import Cell, Row, Sheet, key_of, text_of
from tollbook_gateway.files.formats.workbooks import open_sheets
from tollbook_gateway.files.options import ReadOptions
from tollbook_gateway.files.report import Report, Unreadable, faults_of
from tollbook_gateway.files.tables.mappings import NO_MAPPING, FileMapping, load_mapping
from tollbook_gateway.files.tables.shapes import Shape
from tollbook_gateway.files.values.dates import is_date
from tollbook_gateway.files.values.numbers import is_own_unit

BLOCK_ROWS = 1000
ACCOUNTS = "accounts"
METERS = "meters"

_PARTY_KEYS = {"regime", "vatid", "street", "city", "country", "addressstreet", "addresscity", "addresscountry"}
_EVENT_KEYS = {"account", "date", "start", "type"}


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


def names_accounts(kind: str | None) -> bool:
    return (kind or "").rpartition(".")[2] == ACCOUNTS


def _names_meters(kind: str | None) -> bool:
    return (kind or "").rpartition(".")[2] == METERS


@dataclass
class Found:
    """A table, with the mapping and the options that apply to it."""

    path: Path
    table: Table
    mapping: FileMapping
    options: ReadOptions
    is_accounts: bool
    """It lists setup: accounts, or else meters."""
    is_meters: bool = False

    @property
    def place(self) -> str:
        return _place(self.path, self.table.sheet)


def _place(path: Path, sheet: Sheet) -> str:
    return f"{path}, sheet {sheet.name}" if sheet.name else str(path)


@contextmanager
def open_tables(
    path: Path, shapes: Iterable[Shape], options: ReadOptions, report: Report, *, heads_only: bool = False
) -> Iterator[list[Found]]:
    mapping = load_mapping(options)
    mapped = mapping.under(options)
    known = {"id", "name", "measures", *_PARTY_KEYS, *_EVENT_KEYS, *map(own_key, mapping.headers())} - {""}
    known.update(key for shape in shapes for key in shape.by_key)
    with (
        faults_of(path),
        open_sheets(path, mapped.encoding, partial(header_score, known), report, heads_only) as sheets,
    ):
        tables = []
        for sheet in _chosen(sheets, mapped.sheet, report):
            with faults_of(_place(path, sheet)):
                table = find_table(sheet, known, 1 if mapping is not NO_MAPPING or mapped.event_type else 2)
                if table and (len(sheets) == 1 or mapped.sheet or not _is_notes(table)):
                    tables.append(_found(path, table, mapping, options))
                elif sheet.head and (len(sheets) == 1 or mapped.sheet or _looks_like_data(sheet)):
                    raise _no_header(sheet, is_one_of_many=len(sheets) > 1)
                elif sheet.head:
                    report.warn(f"sheet {sheet.name} has no table of ours, and was not read")
        if not tables:
            raise Unreadable("has no sheet with a table whose header names our fields; see --mapping for other names")
        yield tables


def _chosen(sheets: list[Sheet], name: str | None, report: Report) -> list[Sheet]:
    if name is not None and any(sheet.name for sheet in sheets):
        named = [sheet for sheet in sheets if sheet.name == name] or [s for s in sheets if fold(s.name) == fold(name)]
        if not named:
            choices = ", ".join(sheet.name for sheet in sheets)
            raise Unreadable(f"has no sheet {shown(name)}; give --sheet one of {choices}")
        return named[:1]
    for sheet in sheets:
        if sheet.is_hidden and sheet.head:
            report.warn(f"sheet {sheet.name} is hidden, and was not read; --sheet reads it")
    return [sheet for sheet in sheets if not sheet.is_hidden]


def _is_notes(table: Table) -> bool:
    return filled(table.headers) < 2 or (filled(table.headers) < 3 and not _looks_like_data(table.sheet))


def _looks_like_data(sheet: Sheet) -> bool:
    """Whether at least two rows are three cells wide and hold a date."""
    return sum(filled(cells) >= 3 and any(map(is_date, cells)) for _, cells in sheet.head) >= 2


def _no_header(sheet: Sheet, *, is_one_of_many: bool) -> Unreadable:
    number, cells = max(sheet.head, key=lambda row: filled(row[1]))
    return Unreadable(
        f"has no header row with our field names; row {number} reads {shown(', '.join(map(text_of, cells)), 120)}. "
        f"Name the columns as `tollbook init` does, or translate them with --mapping"
        + (", or choose another sheet with --sheet" if is_one_of_many else "")
    )


def _found(path: Path, table: Table, mapping: FileMapping, options: ReadOptions) -> Found:
    """One command may name many files, so a mapping or a type applies only to the tables that it can be meant for."""
    keys = set(table.keys)
    maps_meters = _names_meters(options.event_type or mapping.type) and all(map(table.find, mapping.headers()))
    if "measures" in keys or (maps_meters and not keys & {"date", "start", "name"}):
        mapping = mapping if maps_meters else NO_MAPPING
        options = mapping.under(options) if maps_meters else replace(options, event_type=None)
        return Found(path, table, mapping, options, is_accounts=True, is_meters=True)
    if _names_meters(options.event_type or mapping.type):
        mapping, options = NO_MAPPING, replace(options, event_type=None)
    is_named = "name" in keys or ("id" in keys and not keys & {*_EVENT_KEYS, "void", "revision"})
    looks_like_accounts = is_named and bool(keys & _PARTY_KEYS) and not keys & {"date", "start"}
    headers = list(mapping.headers())
    is_for_accounts = names_accounts(options.event_type or mapping.type)
    is_meant = any(map(table.find, headers)) if headers else is_for_accounts == looks_like_accounts
    if not is_meant or (looks_like_accounts and not is_for_accounts and not all(map(table.find, headers))):
        mapping = NO_MAPPING
    options = mapping.under(options)
    if mapping is not NO_MAPPING:
        is_accounts = is_for_accounts
    else:
        is_accounts = looks_like_accounts or (names_accounts(options.event_type) and not keys & _EVENT_KEYS)
    if is_accounts != names_accounts(options.event_type):
        options = replace(options, event_type=None)
    return Found(path, table, mapping, options, is_accounts)
