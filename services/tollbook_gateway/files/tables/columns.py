"""Which column feeds which field. An unused one that may be a field under another name stops the import."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from decimal import Decimal
from difflib import get_close_matches

from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.fields import fold
from tollbook.money import ONE, exact
from tollbook.profiles import SEPARATOR
from tollbook_gateway.files.formats.sheets import Cell, key_of, text_of
from tollbook_gateway.files.report import Report, Unreadable
from tollbook_gateway.files.tables.contents import Found
from tollbook_gateway.files.tables.interval_columns import Intervals, named_after, with_prefix
from tollbook_gateway.files.tables.mappings import NO_MAPPING, Column
from tollbook_gateway.files.tables.rejects import OWN_COLUMNS
from tollbook_gateway.files.tables.shapes import NUMBERS, TIMES, Field, Kind, Shape
from tollbook_gateway.files.values.dates import is_date
from tollbook_gateway.files.values.numbers import is_number, unit_factor
from tollbook_gateway.files.values.words import FLAGS

METER = Field("the meter", Kind.TEXT)
"""Tells one cumulative register from another. It is no field of the event."""
_REMARKS = {"note", "notes", "comment", "comments", "remark", "remarks", "description"}
_REMARKS |= {"забележка", "бележка", "коментар", "observatii", "nota", "pastaba", "pastabos"}
_SUMS = {"total", "sum"}


@dataclass(eq=False)
class Feed:
    """The columns that give one field, and how their cells are translated."""

    field: Field
    indexes: tuple[int, ...]
    factor: Decimal = ONE
    values: dict[str, str] | None = None
    intervals: Intervals | None = None
    """Of a profile that has a column for each interval."""

    def lists(self, columns: Sequence[Sequence[Cell]]) -> list[Sequence[Cell]]:
        """Each row's cells of a profile, which may also stand in one column."""
        rows: list[Sequence[Cell]] = list(zip(*(columns[index] for index in self.indexes), strict=True))
        if self.intervals is None:
            rows = [cell.split(SEPARATOR) if isinstance(cell, str) else [cell] for (cell,) in rows]
        if values := self.values:
            rows = [[values.get(fold(text_of(cell)[:300]), cell) for cell in row] for row in rows]
        return rows

    def cells(self, columns: Sequence[Sequence[Cell]]) -> Sequence[Cell]:
        cells = columns[self.indexes[0]]
        if len(self.indexes) > 1:
            parts = zip(*(columns[index] for index in self.indexes), strict=True)
            cells = [" ".join(map(text_of, row)).strip() for row in parts]
        if self.values:
            cells = [self.values.get(fold(text_of(cell)[:300]), cell) for cell in cells]
        return cells


@dataclass(eq=False)
class Layout:
    """Where the fields of one type stand in a table."""

    shape: Shape
    feeds: dict[str, Feed]
    constants: dict[str, str]
    stamp: Field | None = None
    """The field that receives a row's one time, where the mapping makes an interval of it."""

    def indexes(self, kinds: tuple[Kind, ...] = tuple(Kind)) -> set[int]:
        return {index for feed in self.feeds.values() if feed.field.kind in kinds for index in feed.indexes}

    def absent(self) -> list[Field]:
        given = {*self.feeds, *self.constants, "regime", *(("start", "end") if self.stamp else ())}
        given.update("minutes" for feed in self.feeds.values() if feed.intervals and feed.intervals.minutes)
        return [field for field in self.shape.fields.values() if field.name not in given]


def layout_of(found: Found, shape: Shape) -> Layout:
    table, mapping = found.table, found.mapping
    feeds = {
        (field := _field(found, shape, name, "columns")).name: _mapped(found, field, column)
        for name, column in mapping.columns.items()
    }
    constants = {_field(found, shape, name, "constants").name: value for name, value in mapping.constants.items()}
    taken = {index for feed in feeds.values() for index in feed.indexes}
    taken.update(index for name in found.options.ignore_columns for index in table.find(name))
    settled = {*feeds, *constants}
    for index, key in enumerate(table.keys):
        own = shape.by_key.get(key)
        if own is None or index in taken or own.name in settled:
            continue
        if own.name in feeds:
            first = table.label(feeds[own.name].indexes[0])
            raise Unreadable(f"columns {first} and {table.label(index)} both give {own.name}; rename or remove one")
        feeds[own.name] = Feed(own, (index,))
    layout = Layout(shape, feeds, constants)
    if shape.named((Kind.PROFILE,)):
        _add_intervals(found, layout, taken)
    for name in mapping.key:
        if name not in shape.fields:
            raise _mistake(found, f"key: {_not_a_field(name, shape)}")
    if mapping.stamps or mapping.cumulative:
        _add_series(found, layout)
    return layout


def _mistake(found: Found, text: str) -> Refusal:
    return Refusal(f"{found.options.mapping}: {text}")


def _not_a_field(name: str, shape: Shape) -> str:
    hint = did_you_mean(name, shape.fields) or f"; its fields are {', '.join(shape.fields)}"
    return f"{shown(name)} is not a field of {shape.name}{hint}"


def _field(found: Found, shape: Shape, name: str, section: str) -> Field:
    if key_of(name) not in shape.by_key:
        raise _mistake(found, f"{section}: {_not_a_field(name, shape)}")
    return shape.by_key[key_of(name)]


def _mapped(found: Found, field: Field, column: Column) -> Feed:
    if field.kind not in NUMBERS and (column.unit or column.factor != ONE):
        raise _mistake(found, f"columns.{field.name}: is not a number, so it has no unit or factor")
    try:
        with exact():
            factor = column.factor * (unit_factor(column.unit, field.name) if column.unit else ONE)
    except ValueError as error:
        raise _mistake(found, f"columns.{field.name}.unit: {error}") from None
    values = {fold(theirs): ours or "" for theirs, ours in column.values.items()}
    if field.kind is Kind.PROFILE and column.headers[0].endswith("*"):
        if not (intervals := with_prefix(found.table.headers, column.headers[0][:-1])):
            raise Unreadable(f"has no numbered columns {shown(column.headers[0])}, which the mapping names")
        return Feed(field, intervals.indexes, factor, values, intervals)
    if field.kind is Kind.PROFILE and len(column.headers) > 1:
        raise _mistake(found, f"columns.{field.name}: name its columns by what they begin with, as in Wh_*")
    return Feed(field, tuple(map(found.table.index, column.headers)), factor, values)


def _add_intervals(found: Found, layout: Layout, taken: Collection[int]) -> None:
    if found.mapping.stamps or found.mapping.cumulative:
        raise _mistake(found, f"stamps and cumulative are for rows of one value, not for {layout.shape.name}")
    headers = ["" if index in taken else header for index, header in enumerate(found.table.headers)]
    for name in layout.shape.named((Kind.PROFILE,)):
        field = layout.shape.fields[name]
        if name not in layout.feeds and (intervals := named_after(headers, name, may_be_bare=field.is_required)):
            layout.feeds[name] = Feed(field, intervals.indexes, intervals=intervals)
    days = [index for name in ("date", "day") for index in found.table.find(name) if index not in taken]
    if days and "start" not in (*layout.feeds, *layout.constants):
        layout.feeds["start"] = Feed(layout.shape.fields["start"], (days[0],))


def _add_series(found: Found, layout: Layout) -> None:
    stamps, cumulative = found.mapping.stamps, found.mapping.cumulative
    times = [feed.field for feed in layout.feeds.values() if feed.field.kind in TIMES]
    if len(times) != 1:
        choices = " or ".join(layout.shape.named(TIMES))
        raise _mistake(found, f"stamps and cumulative need one column of times, not {len(times)}; map it to {choices}")
    layout.stamp = times[0]
    if "end" in layout.shape.fields and stamps and not cumulative and not stamps.minutes:
        raise _mistake(found, "stamps.minutes: is required, to give each interval its other end")
    if cumulative is None:
        return
    for name in cumulative.fields:
        if name not in layout.feeds or layout.feeds[name].field.kind is not Kind.NUMBER:
            raise _mistake(found, f"cumulative.fields: {shown(name)} is not a quantity that a column gives")
        if layout.feeds[name].factor <= 0:
            raise _mistake(found, f"columns.{name}.factor: must be above 0 for a cumulative register")
    if cumulative.meter:
        layout.feeds[METER.name] = Feed(METER, (found.table.index(cumulative.meter),))


def check_columns(found: Found, layouts: Collection[Layout], selector: int | None, report: Report) -> None:
    table = found.table
    used = {selector, *(index for layout in layouts for index in layout.indexes())}
    ignored = {index for name in (*found.options.ignore_columns, *OWN_COLUMNS) for index in table.find(name)}
    absent = [field for layout in layouts for field in layout.absent()]
    problems = []
    if selector is None and "void" not in table.keys:
        problems = [f"{field.name}: no column gives it" for field in absent if _is_needed(field, found)]
    unread = [
        index for index, header in enumerate(table.headers) if index not in used and (header or table.sample(index))
    ]
    has_profiles = any(layout.shape.named((Kind.PROFILE,)) for layout in layouts)
    strange = [i for i in unread if has_profiles and i not in ignored and table.keys[i] not in _REMARKS | _SUMS]
    if strange:
        # It may give a unit or a direction, or be an interval under another name.
        more = f" and {len(strange) - 3} more" if len(strange) > 3 else ""
        problems.append(f"not known as fields or intervals: {', '.join(map(table.label, strange[:3]))}{more}")
    for index in unread:
        if index in ignored or has_profiles:
            continue
        label, meant = table.label(index), _close(table.keys[index], absent)
        if found.mapping is not NO_MAPPING:
            if meant:
                report.warn(f"column {label} was not read; if it is {meant}, map it, and if not, list it under ignore")
        elif meant := meant or _alike(table.keys[index], table.sample(index), absent):
            problems.append(f"column {label} is not a known field; did you mean {meant}?")
        elif found.is_accounts and table.keys[index] not in _REMARKS and not _is_counter(table.sample(index)):
            problems.append(f"column {label} is not a known field")
        elif table.sample(index):
            report.warn(f"column {label} is not a known field, and was not read")
    if problems:
        kinds = " or ".join(layout.shape.name for layout in layouts)
        cure = "Rename the columns, translate them with --mapping, or leave one out with --ignore-column NAME."
        raise Refusal(f"{found.place}: the header in row {table.header_row} does not fit {kinds}", [*problems, cure])
    if unread:
        report.note("Not read", ", ".join(map(table.label, unread)))


def _is_needed(field: Field, found: Found) -> bool:
    if found.is_accounts and found.options.standing_account:
        return field.name == "id"
    return field.is_required and (field.name != "id" or found.is_accounts)


def _close(key: str, absent: list[Field]) -> str | None:
    names = {key_of(name): field.name for field in absent for name in (field.name, field.name.rpartition(".")[2])}
    if key in _REMARKS:
        return None
    close = get_close_matches(key, names, n=1, cutoff=0.75)
    close = close or [name for name in names if min(len(key), len(name)) >= 3 and (name in key or key in name)]
    return names[close[0]] if close else None


def _is_counter(sample: list[str]) -> bool:
    numbers = [int(text) for text in sample if text.isdecimal() and len(text) < 10]
    return len(numbers) > 1 and numbers[0] in (0, 1) and numbers == list(range(numbers[0], numbers[0] + len(numbers)))


def _alike(key: str, sample: list[str], absent: list[Field]) -> str | None:
    """The absent fields that a column's values would suit."""
    if not sample or key in _REMARKS or _is_counter(sample):
        return None
    values = list(dict.fromkeys(sample))[:50]

    def suits(field: Field, text: str) -> bool:
        if field.kind is Kind.FLAG:
            return key_of(text) in FLAGS
        if field.kind is Kind.CODE:
            return key_of(text) in map(key_of, field.choices)
        if field.kind in TIMES:
            return is_date(text)
        return is_number(text) and field.name not in ("id", "revision")

    suited = [field.name for field in absent if sum(suits(field, text) for text in values) > len(values) / 2]
    return " or ".join(dict.fromkeys(suited)) or None
