"""A table's rows as fields. One pass settles the forms of its columns, and the next converts them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress, repeat
from operator import attrgetter

from tollbook.regime import AnyRegime
from tollbook_gateway.files.formats.sheets import Cell, Row, text_of
from tollbook_gateway.files.report import BadCell, Report
from tollbook_gateway.files.tables.columns import Binding, Source, bind
from tollbook_gateway.files.tables.contents import Found
from tollbook_gateway.files.tables.mappings import zone_of
from tollbook_gateway.files.tables.row_types import Choice
from tollbook_gateway.files.tables.shapes import NUMBERS, Field, Kind, Shape
from tollbook_gateway.files.tables.survey import Form, Survey
from tollbook_gateway.files.tables.unused_columns import check_columns
from tollbook_gateway.files.values.converters import Clock, Converter, converter

ROW = ""
"""Stands for the field, where a problem is the whole row's."""


@dataclass(slots=True)
class Record:
    number: int
    cells: list[Cell]
    binding: Binding | None
    data: dict[str, str]
    problems: dict[str, str] | None = None
    """The cause by field."""


class Records:
    def __init__(self, found: Found, choice: Choice, regimes: Mapping[str, AnyRegime], report: Report) -> None:
        self._found, self._choice, self._regimes, self._report = found, choice, regimes, report
        self._width = len(found.table.headers)
        self._converters: dict[Source, Converter] = {}
        self.bindings: dict[Shape, Binding] = {}
        self.survey = Survey(found, report)
        self.count = 0
        if choice.fixed:
            self._bound(choice.fixed)
            check_columns(found, self.bindings.values(), choice.column, report)
        self._survey()

    def clock(self, binding: Binding) -> Clock:
        written = self._found.mapping.time_zone
        local = self._regimes[binding.shape.regime].country.zone
        return Clock(local, zone_of(written) if written else None, self._found.table.sheet.epoch)

    def blocks(self) -> Iterator[list[Record]]:
        for block in self._found.table.blocks():
            groups, records = self._grouped(block)
            is_mixed = len(groups) + bool(records) > 1
            for binding, rows in groups.items():
                records += self._converted(binding, rows)
            yield sorted(records, key=attrgetter("number")) if is_mixed else records

    def _bound(self, shape: Shape) -> Binding:
        if shape not in self.bindings:
            self.bindings[shape] = bind(self._found, shape)
        return self.bindings[shape]

    def _survey(self) -> None:
        for block in self._found.table.blocks():
            self.count += len(block)
            for binding, rows in self._grouped(block)[0].items():
                even, misfits = self._evened(binding, rows)
                if kept := [row for row in even if row[0] not in misfits] if misfits else even:
                    numbers, cells = zip(*kept, strict=True)
                    columns = list(zip(*cells, strict=True))
                    for source in binding.sources.values():
                        self.survey.see(source, numbers, columns)
        if self.bindings and not self._choice.fixed:
            check_columns(self._found, self.bindings.values(), self._choice.column, self._report)
        self.survey.settle()
        # In a table of several types, a value in another type's column is refused by the model rather than dropped.
        every = [source for binding in self.bindings.values() for source in binding.sources.values()]
        for binding in self.bindings.values():
            for other in every:
                if other.indexes[0] not in binding.indexes():
                    binding.sources.setdefault(
                        other.field.name, Source(Field(other.field.name, Kind.TEXT), other.indexes)
                    )
            for source in binding.sources.values():
                form = self.survey.forms.get(source.indexes, Form())
                self._converters[source] = converter(binding, source, form, self.clock(binding))

    def _grouped(self, block: list[Row]) -> tuple[dict[Binding, list[Row]], list[Record]]:
        """The rows by their type, and those that have none."""
        column = self._choice.column
        if column is None:
            return dict.fromkeys(self.bindings.values(), block), []
        by_cell = defaultdict(list)
        for row in block:
            by_cell[row[1][column] if column < len(row[1]) else ""].append(row)
        groups: dict[Binding, list[Row]] = defaultdict(list)
        strays: list[Record] = []
        for cell, rows in by_cell.items():
            try:
                groups[self._bound(self._choice.of_row(cell))] += rows
            except BadCell as error:
                problems = {self._found.table.keys[column]: str(error)}
                strays += [Record(number, cells, None, {}, problems) for number, cells in rows]
        return {binding: sorted(rows) for binding, rows in groups.items()}, sorted(strays, key=attrgetter("number"))

    def _evened(self, binding: Binding, rows: list[Row]) -> tuple[list[Row], dict[int, str]]:
        """The rows at the header's width, and the cause for each whose cells may have slipped into other columns."""
        width = self._width
        uneven = [row for row in rows if len(row[1]) != width]
        if not uneven:
            return rows, {}
        numeric = binding.indexes(NUMBERS)
        misfits = {number: cause for number, cells in uneven if (cause := self._misfit(cells, numeric))}
        return [(number, (cells + [""] * (width - len(cells)))[:width]) for number, cells in rows], misfits

    def _misfit(self, cells: list[Cell], numeric: set[int]) -> str | None:
        table = self._found.table
        if len(cells) < self._width:
            is_cut = bool(table.sheet.delimiter)
            return f"has {len(cells)} of the header's {self._width} cells; write the blank ones too" if is_cut else None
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

    def _converted(self, binding: Binding, rows: list[Row]) -> list[Record]:
        even, misfits = self._evened(binding, rows)
        problems: dict[int, dict[str, str]] = {number: {ROW: cause} for number, cause in misfits.items()}
        columns = list(zip(*[cells for _, cells in even], strict=True))
        names = [*binding.constants, *binding.sources]
        values: list[Sequence[str]] = [[constant] * len(rows) for constant in binding.constants.values()]
        for name, source in binding.sources.items():
            cells = source.cells(columns)
            converted, bad = self._converters[source].column(cells)
            values.append(converted)
            if bad:
                for (number, _), cell in zip(rows, cells, strict=True):
                    if cell in bad:
                        problems.setdefault(number, {})[name] = bad[cell]
        numbers, originals = zip(*rows, strict=True)
        fields = _filled(names, values) if values else ({} for _ in rows)
        return list(map(Record, numbers, originals, repeat(binding), fields, map(problems.get, numbers)))


def _filled(names: Sequence[str], columns: Sequence[Sequence[str]]) -> Iterator[dict[str, str]]:
    """Each row's values by name, without its blanks."""
    rows = list(zip(*columns, strict=True))
    pairs: Iterator[Iterable[tuple[str, str]]] = map(zip, repeat(names), rows)
    return map(dict, pairs if all(map(all, columns)) else map(compress, pairs, rows))
