"""Rows that are not data: a repeated header, a row of units, and totals, which are checked against the rows."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from math import isqrt

from tollbook.fields import fold
from tollbook.money import ONE, ZERO, exact, plain
from tollbook_gateway.files.formats.sheets import Cell, text_of
from tollbook_gateway.files.report import BadCell, Report, Unreadable
from tollbook_gateway.files.tables.columns import Binding
from tollbook_gateway.files.tables.headers import Table, own_key
from tollbook_gateway.files.tables.shapes import TIMES, Kind
from tollbook_gateway.files.values.dates import is_date
from tollbook_gateway.files.values.numbers import is_number
from tollbook_gateway.files.values.units import is_own_unit, is_unit
from tollbook_gateway.files.values.words import ERROR

_TOTALS = re.compile(r"(grand-|sub-?|is-|обща-)?(totals?|sum|suma|viso|общо|всичко|сума|сбор|междинна-сума)\b")


class Asides:
    """Looks only at rows that could not be read as data, so an account named Total is safe."""

    def __init__(self, table: Table, report: Report, *, can_add: bool) -> None:
        self._table, self._report, self._can_add = table, report, can_add
        self._sums: dict[str, Decimal] = {}
        self._at_last_total: dict[str, Decimal] = {}
        self._count = 0

    def add(self, binding: Binding, rows: Sequence[Mapping[str, str]]) -> None:
        """Count good rows into the control totals."""
        self._count += len(rows)
        self._report.types[binding.shape.name] += len(rows)
        standing = [row for row in rows if row.get("void") != "true"] if "void" in binding.sources else rows
        self._can_add &= len(standing) == len(rows)
        for name in binding.shape.named((Kind.NUMBER,)):
            values = [row[name] for row in standing if name in row]
            if values and "." not in name:
                with exact():
                    total = sum(map(Decimal, values), ZERO)
                    self._sums[name] = self._sums.get(name, ZERO) + total
                self._report.add(binding.shape.name, [(name, total)])

    def spoil(self) -> None:
        """A row is missing from the sums, so no total can be checked."""
        self._can_add = False

    def is_labelled_total(self, cells: Sequence[Cell], binding: Binding | None) -> bool:
        words = [text for cell in cells if (text := text_of(cell)) and not is_number(cell) and not ERROR.match(text)]
        has_date = binding and any(is_date(cells[index]) for index in binding.indexes(TIMES) if index < len(cells))
        return not has_date and len(words) <= 2 and any(_TOTALS.match(fold(word[:50])) for word in words)

    def passes(self, number: int, cells: Sequence[Cell], binding: Binding | None, data: Mapping[str, str]) -> bool:
        """Whether a row is no data. Raises `BadCell` for totals that the rows do not add up to."""
        filled = {index: text for index, cell in enumerate(cells) if (text := text_of(cell)).strip("-–—")}
        if not filled or self._is_header(number, filled):
            return True
        if binding and not self._count and self._is_units(number, filled, binding):
            return True
        numbers = binding.shape.named((Kind.NUMBER,)) if binding else []
        stated = {name: Decimal(data[name]) for name in numbers if binding and name in binding.sources and name in data}
        # A program that writes a formula without working it out stores 0.
        stated = {name: total for name, total in stated.items() if total and self._can_add}
        wrong = [name for name, total in stated.items() if not self._agrees(name, total)]
        if not self.is_labelled_total(cells, binding):
            is_bare = binding and filled.keys() <= binding.indexes((Kind.NUMBER,))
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
        if len(set(keys.values()) & set(self._table.keys)) > max(2, len(keys) / 2):
            raise Unreadable(f"row {number} starts a table with other columns; put it in a sheet or file of its own")
        return False

    def _is_units(self, number: int, filled: Mapping[int, str], binding: Binding) -> bool:
        if not all(map(is_unit, filled.values())):
            return False
        for name, source in binding.sources.items():
            unit = filled.get(source.indexes[0])
            if unit and source.field.kind is Kind.NUMBER and source.factor == ONE and not is_own_unit(unit, name):
                raise Unreadable(f"row {number} says that {name} is in {unit}; convert it with unit in a --mapping")
        self._report.note("Row of units", "passed over")
        return True
