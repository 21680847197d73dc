"""Sorting a table's rows into the good, the bad, and those that are no data."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from math import isqrt
from typing import Generic, TypeVar

from tollbook.events import InvalidEvent
from tollbook.fields import fold
from tollbook.money import ONE, ZERO, exact, plain
from tollbook.profiles import SEPARATOR
from tollbook_gateway.files.formats.sheets import Cell, text_of
from tollbook_gateway.files.report import BadCell, BadRow, Report, Unreadable, counted
from tollbook_gateway.files.tables.columns import Layout
from tollbook_gateway.files.tables.contents import Found, Table, own_key
from tollbook_gateway.files.tables.mappings import NO_MAPPING
from tollbook_gateway.files.tables.rejects import PROBLEM, Rejects
from tollbook_gateway.files.tables.row_reader import ROW, ConvertedRow, RowReader
from tollbook_gateway.files.tables.series import Series
from tollbook_gateway.files.tables.shapes import TIMES, Kind
from tollbook_gateway.files.tables.wide_rows import WideRows
from tollbook_gateway.files.values.dates import is_date
from tollbook_gateway.files.values.numbers import is_number, is_own_unit, is_unit
from tollbook_gateway.files.values.words import ERROR

R = TypeVar("R")

_OF_A_WITHDRAWAL = ("id", "revision", "void")
_TOTALS = re.compile(r"(grand-|sub-?|is-|обща-)?(totals?|sum|suma|viso|общо|всичко|сума|сбор|междинна-сума)\b")


def _blank_quantity(layout: Layout, data: dict[str, str], cause: str) -> str:
    """Where a type takes one of several quantities, its message does not say that the table's only one is blank."""
    names = [name for name, feed in layout.feeds.items() if feed.field.kind is Kind.NUMBER]
    is_blank = len(names) == 1 and names[0] not in data and names[0] in cause and "is required" not in cause
    return f" ({names[0]} is blank, which is not taken for 0)" if is_blank else ""


class RowChecker(Generic[R]):
    """`check` turns one row's fields into a result, or raises `InvalidEvent` or `BadCell` with the field and cause."""

    def __init__(
        self,
        found: Found,
        reader: RowReader,
        check: Callable[[Layout, dict[str, str]], R],
        rejects: Rejects,
        report: Report,
    ) -> None:
        self._found, self._reader, self._check, self._rejects, self._report = found, reader, check, rejects, report
        self._non_data = NonDataRows(found.table, report, can_add=found.mapping.cumulative is None)
        layouts = reader.layouts.values()
        self._series = {each: Series(each, found.mapping, reader.clock(each)) for each in layouts if each.stamp}
        wide = (each for each in layouts if each.shape.named((Kind.PROFILE,)))
        self._wide = {each: WideRows(each, found.table, reader.clock(each)) for each in wide}
        # Where the mapping supplies the date, a totals row lacks nothing that a fact needs.
        self._is_undated = not found.is_accounts and not all(layout.indexes(TIMES) for layout in layouts)
        self._good: dict[Layout, list[dict[str, str]]] = defaultdict(list)
        self._problems = found.table.find(PROBLEM)

    def results(self, progress: Callable[[float], None]) -> Iterator[R]:
        self._describe()
        done = 0
        for block in self._reader.blocks():
            results: list[R] = []
            for row in block:
                self._check_row(row, results)
            self._count_good()
            done += len(block)
            progress(done / max(done, self._reader.count))
            yield from results
        self._describe_series()
        for wide in self._wide.values():
            wide.describe(self._report)

    def _check_row(self, row: ConvertedRow, results: list[R]) -> None:
        layout, data = row.layout, row.data
        if layout is None or (row.problems and not self._is_sound_withdrawal(row)):
            problems = row.problems or {}
            cause = problems.get(ROW) or "; ".join(f"{name}: {cause}" for name, cause in problems.items())
            self._reject_unless_no_data(row, cause)
        elif self._is_undated and self._non_data.is_labelled_total(row.cells, layout):
            self._reject_unless_no_data(row, "")
        else:
            try:
                if layout in self._wide:
                    self._wide[layout].apply(data)
                if not self._series or self._series[layout].apply(data):
                    results.append(self._check(layout, data))
                    self._good[layout].append(data)
                    if self._series or self._problems:
                        self._tell_listener(row, layout)
            except (InvalidEvent, BadCell) as error:
                self._reject_unless_no_data(row, str(error) + _blank_quantity(layout, data, str(error)))

    def _tell_listener(self, row: ConvertedRow, layout: Layout) -> None:
        if (listener := self._report.listener) is None:
            return
        for index in self._problems:
            listener.on_mended(text_of(row.cells[index]))
        if self._series and (span := self._series[layout].span(row.data["id"])):
            self._report.cover([span.start_day])
            listener.on_span(span)

    def _is_sound_withdrawal(self, row: ConvertedRow) -> bool:
        problems = row.problems or {}
        is_long = ROW in problems and len(row.cells) > len(self._found.table.headers)
        return row.data.get("void") == "true" and not is_long and problems.keys().isdisjoint(_OF_A_WITHDRAWAL)

    def _count_good(self) -> None:
        while self._good:
            layout = next(iter(self._good))
            rows = self._good.pop(layout)
            self._non_data.add(layout, rows)
            for name in layout.shape.named(TIMES):
                self._report.cover(filter(None, {row.get(name) for row in rows}))

    def _reject_unless_no_data(self, row: ConvertedRow, cause: str) -> None:
        self._count_good()
        try:
            if self._non_data.is_no_data(row.number, row.cells, row.layout, row.data):
                return
        except BadCell as error:
            cause = str(error)
        self._non_data.note_bad_row()
        bad = BadRow(self._found.table.sheet.name, row.number, cause)
        self._report.reject(bad, row.layout.shape.name if row.layout else "", row.data)
        self._rejects.add_row(self._found.table, self._reader.survey.marks, bad, row.cells)

    def _describe(self) -> None:
        table, options, report = self._found.table, self._found.options, self._report
        where = f"sheet {table.sheet.name}" if table.sheet.name else "the table"
        report.note("Header", f"row {table.header_row}" + (f" of {where}" if table.sheet.name else ""))
        if self._found.mapping is not NO_MAPPING:
            report.note("Mapping", str(options.mapping))
            for layout in self._reader.layouts.values():
                for name, feed in layout.feeds.items():
                    scale = f" × {feed.factor:f}" if feed.factor != 1 else ""
                    labels = list(map(table.label, feed.indexes))
                    columns = f"{labels[0]} to {labels[-1]}" if feed.intervals else " and ".join(labels)
                    report.note("Column", f"{name} from {columns}{scale}")
        elif options.mapping and not self._found.is_accounts:
            report.warn(f"{options.mapping} does not describe {where}, which was read without it")
        if not self._reader.count:
            report.warn(f"{where} has a header, but no rows")
        if table.sheet.last_merged_row > table.header_row:
            report.warn(f"{where} has cells merged over several rows; each counts only in its first row")

    def _describe_series(self) -> None:
        for series in self._series.values():
            series.check_moves()
            if series.openings:
                self._report.warn(
                    f"{counted(series.openings, 'opening reading')} billed nothing; "
                    "begin each file with every meter's last reading from the file before"
                )
            if self._found.mapping.cumulative:
                changes = f"{counted(series.rollovers, 'rollover')}, {counted(series.changes, 'meter change')}"
                self._report.note("Registers", changes)


class NonDataRows:
    """A repeated header, a row of units, and totals, which are checked against the rows.

    It looks only at rows that could not be read as data, so an account named Total is safe.
    """

    def __init__(self, table: Table, report: Report, *, can_add: bool) -> None:
        self._table, self._report, self._can_add = table, report, can_add
        self._sums: dict[str, Decimal] = {}
        self._at_last_total: dict[str, Decimal] = {}
        self._count = 0

    def add(self, layout: Layout, rows: Sequence[Mapping[str, str]]) -> None:
        """Count good rows into the control totals."""
        self._count += len(rows)
        self._report.types[layout.shape.name] += len(rows)
        standing = [row for row in rows if row.get("void") != "true"] if "void" in layout.feeds else rows
        self._can_add &= len(standing) == len(rows)
        for name in layout.shape.named((Kind.NUMBER, Kind.PROFILE)):
            values = [row[name] for row in standing if name in row]
            if layout.shape.fields[name].kind is Kind.PROFILE:
                values = [value for text in values for value in text.split(SEPARATOR) if value]
            if values and "." not in name:
                with exact():
                    total = sum(map(Decimal, values), ZERO)
                    self._sums[name] = self._sums.get(name, ZERO) + total
                self._report.add(layout.shape.name, [(name, total)])

    def note_bad_row(self) -> None:
        """A row is missing from the sums, so no total can be checked."""
        self._can_add = False

    def is_labelled_total(self, cells: Sequence[Cell], layout: Layout | None) -> bool:
        words = [text for cell in cells if (text := text_of(cell)) and not is_number(cell) and not ERROR.match(text)]
        has_date = layout and any(is_date(cells[index]) for index in layout.indexes(TIMES) if index < len(cells))
        return not has_date and len(words) <= 2 and any(_TOTALS.match(fold(word[:50])) for word in words)

    def is_no_data(self, number: int, cells: Sequence[Cell], layout: Layout | None, data: Mapping[str, str]) -> bool:
        """Whether a row is no data. Raises `BadCell` for totals that the rows do not add up to."""
        filled = {index: text for index, cell in enumerate(cells) if (text := text_of(cell)).strip("-–—")}
        if not filled or self._is_header(number, filled):
            return True
        if layout and not self._count and self._is_units(number, filled, layout):
            return True
        numbers = layout.shape.named((Kind.NUMBER,)) if layout else []
        stated = {name: Decimal(data[name]) for name in numbers if layout and name in layout.feeds and name in data}
        # A program that writes a formula without working it out stores 0.
        stated = {name: total for name, total in stated.items() if total and self._can_add}
        wrong = [name for name, total in stated.items() if not self._agrees(name, total)]
        if not self.is_labelled_total(cells, layout):
            is_bare = layout and filled.keys() <= layout.indexes((Kind.NUMBER,))
            if not (is_bare and stated and not wrong and self._count > 1):
                return False
        self._at_last_total = dict(self._sums)
        differences = "; ".join(
            f"{name}: the totals row says {plain(stated[name])}, "
            f"but the rows add up to {plain(self._sums.get(name, ZERO))}"
            for name in wrong
        )
        if wrong and len(wrong) == len(stated):
            raise BadCell(f"{differences}. Look for missing rows, or correct or remove the totals row")
        if wrong:
            self._report.warn(f"row {number}: {differences}")
        self._report.note("Totals row", "agrees with the rows" if stated and not wrong else "passed over")
        return True

    def _agrees(self, name: str, stated: Decimal) -> bool:
        """A sheet shows rounded cells but adds the unrounded ones, so the last place may drift."""
        exponent = int(stated.as_tuple().exponent)
        slack = ONE.scaleb(exponent) * isqrt(self._count) if exponent < 0 else Decimal("0.5")
        with exact():
            whole = self._sums.get(name, ZERO)
            return any(abs(stated - total) <= slack for total in (whole, whole - self._at_last_total.get(name, ZERO)))

    def _is_header(self, number: int, filled: Mapping[int, str]) -> bool:
        keys = {index: key for index, text in filled.items() if (key := own_key(text))}
        if keys == {index: key for index, key in enumerate(self._table.keys) if key}:
            self._report.note("Repeated header", "passed over")
            return True
        # A wide table's header has numbers, and so have its rows.
        if len({key for key in keys.values() if not key.isdecimal()} & set(self._table.keys)) > max(2, len(keys) / 2):
            raise Unreadable(f"row {number} starts a table with other columns; put it in a sheet or file of its own")
        return False

    def _is_units(self, number: int, filled: Mapping[int, str], layout: Layout) -> bool:
        if not all(map(is_unit, filled.values())):
            return False
        for name, feed in layout.feeds.items():
            unit, is_quantity = filled.get(feed.indexes[0]), feed.field.kind in (Kind.NUMBER, Kind.PROFILE)
            if unit and is_quantity and feed.factor == ONE and not is_own_unit(unit, name):
                raise Unreadable(f"row {number} says that {name} is in {unit}; convert it with unit in a --mapping")
        self._report.note("Row of units", "passed over")
        return True
