"""A table's rows as fields. One pass settles the forms of its columns, and the next converts them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress, repeat
from operator import attrgetter

from tollbook.regime import AnyRegime
from tollbook_gateway.files.formats.sheets import Cell, Row, text_of
from tollbook_gateway.files.report import BadCell, Report
from tollbook_gateway.files.tables.columns import Feed, Layout, check_columns, layout_of
from tollbook_gateway.files.tables.contents import Found
from tollbook_gateway.files.tables.mappings import zone_of
from tollbook_gateway.files.tables.row_types import Choice
from tollbook_gateway.files.tables.shapes import NUMBERS, Field, Kind, Shape
from tollbook_gateway.files.tables.survey import Form, Survey
from tollbook_gateway.files.values.converters import Clock, Converter, converter

ROW = ""
"""Stands for the field, where a problem is the whole row's."""


@dataclass(slots=True)
class ConvertedRow:
    number: int
    cells: list[Cell]
    layout: Layout | None
    data: dict[str, str]
    problems: dict[str, str] | None = None
    """The cause by field."""


class RowReader:
    def __init__(self, found: Found, choice: Choice, regimes: Mapping[str, AnyRegime], report: Report) -> None:
        self._found, self._choice, self._regimes, self._report = found, choice, regimes, report
        self._width = len(found.table.headers)
        self._converters: dict[Feed, Converter] = {}
        self.layouts: dict[Shape, Layout] = {}
        self.survey = Survey(found, report)
        self.count = 0
        if choice.fixed:
            self._layout(choice.fixed)
            check_columns(found, self.layouts.values(), choice.column, report)
        self._survey()

    def clock(self, layout: Layout) -> Clock:
        written = self._found.mapping.time_zone
        local = self._regimes[layout.shape.regime].country.zone
        return Clock(local, zone_of(written) if written else None, self._found.table.sheet.epoch)

    def blocks(self) -> Iterator[list[ConvertedRow]]:
        for block in self._found.table.blocks():
            groups, converted = self._grouped(block)
            is_mixed = len(groups) + bool(converted) > 1
            for layout, rows in groups.items():
                converted += self._converted(layout, rows)
            yield sorted(converted, key=attrgetter("number")) if is_mixed else converted

    def _layout(self, shape: Shape) -> Layout:
        if shape not in self.layouts:
            self.layouts[shape] = layout_of(self._found, shape)
        return self.layouts[shape]

    def _survey(self) -> None:
        for block in self._found.table.blocks():
            self.count += len(block)
            for layout, rows in self._grouped(block)[0].items():
                even, misfits = self._evened(layout, rows)
                if kept := [row for row in even if row[0] not in misfits] if misfits else even:
                    numbers, cells = zip(*kept, strict=True)
                    columns = list(zip(*cells, strict=True))
                    for feed in layout.feeds.values():
                        self.survey.see(feed, numbers, columns)
        if self.layouts and not self._choice.fixed:
            check_columns(self._found, self.layouts.values(), self._choice.column, self._report)
        self.survey.settle()
        # In a table of several types, a value in another type's column is refused by the model rather than dropped.
        every = [feed for layout in self.layouts.values() for feed in layout.feeds.values()]
        for layout in self.layouts.values():
            for other in every:
                if other.indexes[0] not in layout.indexes():
                    layout.feeds.setdefault(other.field.name, Feed(Field(other.field.name, Kind.TEXT), other.indexes))
            for feed in layout.feeds.values():
                form = self.survey.forms.get(feed.indexes, Form())
                self._converters[feed] = converter(layout, feed, form, self.clock(layout))

    def _grouped(self, block: list[Row]) -> tuple[dict[Layout, list[Row]], list[ConvertedRow]]:
        """The rows by their type, and those that have none."""
        column = self._choice.column
        if column is None:
            return dict.fromkeys(self.layouts.values(), block), []
        by_cell = defaultdict(list)
        for row in block:
            by_cell[row[1][column] if column < len(row[1]) else ""].append(row)
        groups: dict[Layout, list[Row]] = defaultdict(list)
        strays: list[ConvertedRow] = []
        for cell, rows in by_cell.items():
            try:
                groups[self._layout(self._choice.of_row(cell))] += rows
            except BadCell as error:
                problems = {self._found.table.keys[column]: str(error)}
                strays += [ConvertedRow(number, cells, None, {}, problems) for number, cells in rows]
        return {layout: sorted(rows) for layout, rows in groups.items()}, sorted(strays, key=attrgetter("number"))

    def _evened(self, layout: Layout, rows: list[Row]) -> tuple[list[Row], dict[int, str]]:
        """The rows at the header's width, and the cause for each whose cells may have slipped into other columns."""
        width = self._width
        uneven = [row for row in rows if len(row[1]) != width]
        if not uneven:
            return rows, {}
        numeric = layout.indexes(NUMBERS)
        # A row may end with its day, where the last columns are those that only a longer day fills.
        last = next((f.intervals for f in layout.feeds.values() if f.intervals and f.indexes[-1] == width - 1), None)
        uneven = [row for row in uneven if not last or len(row[1]) > width or width - len(row[1]) not in last.spare]
        misfits = {number: cause for number, cells in uneven if (cause := self._misfit(cells, numeric))}
        return [(number, (cells + [""] * (width - len(cells)))[:width]) for number, cells in rows], misfits

    def _misfit(self, cells: list[Cell], numeric: set[int]) -> str | None:
        table = self._found.table
        if len(cells) < self._width:
            is_text = bool(table.sheet.delimiter)
            return (
                f"has {len(cells)} of the header's {self._width} cells; write the blank ones too" if is_text else None
            )
        may_be_split = (
            table.sheet.delimiter == ","
            and len(cells) > table.cell_count
            and any(text_of(cells[i]).lstrip("-").isdigit() and text_of(cells[i + 1])[:1].isdigit() for i in numeric)
        )
        if may_be_split:
            return f"has {len(cells)} cells for {self._width} columns; a number with a comma needs quotes around it"
        if any(map(text_of, cells[self._width :])):
            return "has a value beyond the last column of the header; name that column, or remove the value"
        return None

    def _converted(self, layout: Layout, rows: list[Row]) -> list[ConvertedRow]:
        even, misfits = self._evened(layout, rows)
        problems: dict[int, dict[str, str]] = {number: {ROW: cause} for number, cause in misfits.items()}
        columns = list(zip(*[cells for _, cells in even], strict=True))
        names = [*layout.constants, *layout.feeds]
        values: list[Sequence[str]] = [[constant] * len(rows) for constant in layout.constants.values()]
        for name, feed in layout.feeds.items():
            if feed.field.kind is Kind.PROFILE:
                texts, causes = zip(*map(self._converters[feed].profile, feed.lists(columns)), strict=True)
                values.append(texts)
                for (number, _), cause in zip(rows, causes, strict=True):
                    if cause:
                        problems.setdefault(number, {})[name] = cause
                continue
            cells = feed.cells(columns)
            converted, bad = self._converters[feed].column(cells)
            values.append(converted)
            if bad:
                for (number, _), cell in zip(rows, cells, strict=True):
                    if cell in bad:
                        problems.setdefault(number, {})[name] = bad[cell]
        numbers, originals = zip(*rows, strict=True)
        fields = _filled(names, values) if values else ({} for _ in rows)
        return list(map(ConvertedRow, numbers, originals, repeat(layout), fields, map(problems.get, numbers)))


def _filled(names: Sequence[str], columns: Sequence[Sequence[str]]) -> Iterator[dict[str, str]]:
    """Each row's values by name, without its blanks."""
    rows = list(zip(*columns, strict=True))
    pairs: Iterator[Iterable[tuple[str, str]]] = map(zip, repeat(names), rows)
    return map(dict, pairs if all(map(all, columns)) else map(compress, pairs, rows))
