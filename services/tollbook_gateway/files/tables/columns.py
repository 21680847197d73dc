"""Which column feeds which field."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.fields import fold
from tollbook.money import ONE, exact
from tollbook_gateway.files.formats.sheets import Cell, key_of, text_of
from tollbook_gateway.files.report import Unreadable
from tollbook_gateway.files.tables.contents import Found
from tollbook_gateway.files.tables.mappings import Column
from tollbook_gateway.files.tables.shapes import NUMBERS, TIMES, Field, Kind, Shape
from tollbook_gateway.files.values import units

METER = Field("the meter", Kind.TEXT)
"""Tells one cumulative register from another. It is no field of the event."""


@dataclass(eq=False)
class Source:
    field: Field
    indexes: tuple[int, ...]
    factor: Decimal = ONE
    values: dict[str, str] | None = None

    def cells(self, columns: Sequence[Sequence[Cell]]) -> Sequence[Cell]:
        cells = columns[self.indexes[0]]
        if len(self.indexes) > 1:
            parts = zip(*(columns[index] for index in self.indexes), strict=True)
            cells = [" ".join(map(text_of, row)).strip() for row in parts]
        if self.values:
            cells = [self.values.get(fold(text_of(cell)[:300]), cell) for cell in cells]
        return cells


@dataclass(eq=False)
class Binding:
    shape: Shape
    sources: dict[str, Source]
    constants: dict[str, str]
    stamp: Field | None = None
    """The field that receives a row's one time, where the mapping makes an interval of it."""

    def indexes(self, kinds: tuple[Kind, ...] = tuple(Kind)) -> set[int]:
        return {index for source in self.sources.values() if source.field.kind in kinds for index in source.indexes}

    def absent(self) -> list[Field]:
        given = {*self.sources, *self.constants, "regime", *(("start", "end") if self.stamp else ())}
        return [field for field in self.shape.fields.values() if field.name not in given]


def bind(found: Found, shape: Shape) -> Binding:
    table, mapping = found.table, found.mapping
    sources = {
        (field := _field(found, shape, name, "columns")).name: _mapped(found, field, column)
        for name, column in mapping.columns.items()
    }
    constants = {_field(found, shape, name, "constants").name: value for name, value in mapping.constants.items()}
    taken = {index for source in sources.values() for index in source.indexes}
    taken.update(index for name in found.options.ignore_columns for index in table.find(name))
    settled = {*sources, *constants}
    for index, key in enumerate(table.keys):
        own = shape.by_key.get(key)
        if own is None or index in taken or own.name in settled:
            continue
        if own.name in sources:
            first = table.label(sources[own.name].indexes[0])
            raise Unreadable(f"columns {first} and {table.label(index)} both give {own.name}; rename or remove one")
        sources[own.name] = Source(own, (index,))
    binding = Binding(shape, sources, constants)
    for name in mapping.key:
        if name not in shape.fields:
            raise _mistake(found, f"key: {_not_a_field(name, shape)}")
    if mapping.stamps or mapping.cumulative:
        _bind_series(found, binding)
    return binding


def _mistake(found: Found, text: str) -> Refusal:
    return Refusal(f"{found.options.mapping}: {text}")


def _not_a_field(name: str, shape: Shape) -> str:
    hint = did_you_mean(name, shape.fields) or f"; its fields are {', '.join(shape.fields)}"
    return f"{shown(name)} is not a field of {shape.name}{hint}"


def _field(found: Found, shape: Shape, name: str, section: str) -> Field:
    if key_of(name) not in shape.by_key:
        raise _mistake(found, f"{section}: {_not_a_field(name, shape)}")
    return shape.by_key[key_of(name)]


def _mapped(found: Found, field: Field, column: Column) -> Source:
    if field.kind not in NUMBERS and (column.unit or column.factor != ONE):
        raise _mistake(found, f"columns.{field.name}: is not a number, so it has no unit or factor")
    try:
        with exact():
            factor = column.factor * (units.factor(column.unit, field.name) if column.unit else ONE)
    except ValueError as error:
        raise _mistake(found, f"columns.{field.name}.unit: {error}") from None
    values = {fold(theirs): ours or "" for theirs, ours in column.values.items()}
    return Source(field, tuple(map(found.table.index, column.headers)), factor, values)


def _bind_series(found: Found, binding: Binding) -> None:
    stamps, cumulative = found.mapping.stamps, found.mapping.cumulative
    times = [source.field for source in binding.sources.values() if source.field.kind in TIMES]
    if len(times) != 1:
        choices = " or ".join(binding.shape.named(TIMES))
        raise _mistake(found, f"stamps and cumulative need one column of times, not {len(times)}; map it to {choices}")
    binding.stamp = times[0]
    if "end" in binding.shape.fields and stamps and not cumulative and not stamps.minutes:
        raise _mistake(found, "stamps.minutes: is required, to give each interval its other end")
    if cumulative is None:
        return
    for name in cumulative.fields:
        if name not in binding.sources or binding.sources[name].field.kind is not Kind.NUMBER:
            raise _mistake(found, f"cumulative.fields: {shown(name)} is not a quantity that a column gives")
        if binding.sources[name].factor <= 0:
            raise _mistake(found, f"columns.{name}.factor: must be above 0 for a cumulative register")
    if cumulative.meter:
        binding.sources[METER.name] = Source(METER, (found.table.index(cumulative.meter),))
