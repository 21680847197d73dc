"""Which type a table's rows have."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from tollbook.errors import did_you_mean, shown
from tollbook.one_offs import TYPE_NAME as ONE_OFF
from tollbook_gateway.files.formats.sheets import Cell, key_of, text_of
from tollbook_gateway.files.report import BadCell, Unreadable
from tollbook_gateway.files.tables.contents import ACCOUNTS, Found
from tollbook_gateway.files.tables.interval_columns import is_wide
from tollbook_gateway.files.tables.shapes import Kind, Shape


@dataclass
class Choice:
    """One shape for the whole table, or a column that names each row's, or both."""

    shapes: Mapping[str, Shape]
    active: Collection[str]
    fixed: Shape | None = None
    column: int | None = None

    def named(self, name: str) -> Shape | None:
        """By its full name, or by a part that is enough among the regimes that have a seller."""
        key = key_of(name)
        full = [shape for shape in self.shapes.values() if key in (key_of(shape.name), _regime_key(shape))]
        short = [shape for shape in self.shapes.values() if key == key_of(shape.name.partition(".")[2])]
        found = full or [shape for shape in short if shape.regime in self.active] or short
        return found[0] if len(found) == 1 else None

    def of_row(self, cell: Cell) -> Shape:
        name = text_of(cell)
        shape = self.named(name)
        if self.fixed and shape not in (None, self.fixed):
            raise BadCell(f"the row says {shown(name)}, but the type given is {self.fixed.name}")
        if shape := self.fixed or shape:
            return shape
        raise BadCell(self.unknown(name) if name else "is required")

    def unknown(self, name: str) -> str:
        names = [
            shape.regime if _regime_key(shape) and "." not in name else full for full, shape in self.shapes.items()
        ]
        meant = [full for full in names if full.endswith(f".{name}")]
        if meant:
            return f"{shown(name)} may be {' or '.join(meant)}; write it in full"
        return f"{shown(name)} is not known{did_you_mean(name[:100], names) or '; it is one of ' + ', '.join(names)}"


def _regime_key(shape: Shape) -> str | None:
    return key_of(shape.regime) if shape.name.endswith(f".{ACCOUNTS}") else None


def choose(found: Found, shapes: Mapping[str, Shape], active: Collection[str]) -> Choice:
    table, mapping = found.table, found.mapping
    selector = "regime" if found.is_accounts else "type"
    choice = Choice(shapes, active)
    if table.find(selector) and selector not in map(key_of, (*mapping.headers(), *found.options.ignore_columns)):
        choice.column = table.index(selector)
    given = found.options.event_type
    if found.is_accounts and given in (None, ACCOUNTS):
        given = mapping.constants.get("regime")
    if given:
        choice.fixed = choice.named(given)
        if choice.fixed is None:
            raise Unreadable(f"the type from --type or the mapping, {choice.unknown(given)}")
    elif choice.column is None:
        choice.fixed = _by_name(found, shapes) if found.is_accounts else _by_columns(found, shapes, active)
    return choice


def _in_name(found: Found, candidates: Collection[Shape], *, in_full: bool) -> Shape | None:
    for name in (found.table.sheet.name, found.path.name):
        words = "-".join(["", *re.findall(r"[^\W_]+", name.lower()), ""])
        parts = {shape: shape.name if in_full else shape.name.partition(".")[2] for shape in candidates}
        named = [shape for shape, part in parts.items() if re.search(f"-{part.replace('.', '-')}s?[-0-9]", words)]
        if len(named) == 1:
            return named[0]
    return None


def _by_name(found: Found, shapes: Mapping[str, Shape]) -> Shape:
    if shape := _in_name(found, shapes.values(), in_full=True):
        return shape
    raise Unreadable(f"lists accounts, but not their regime; add a regime column, or give --type {' or '.join(shapes)}")


def _required(shape: Shape) -> set[str]:
    return {key_of(field.name) for field in shape.fields.values() if field.is_required} - {"id"}


def _with_one_offs_if_meant(
    found: Found, shapes: Mapping[str, Shape], active: Collection[str], keys: set[str]
) -> Mapping[str, Shape]:
    """Every regime has one-off charges. They must not make doubtful, or take, a table of one of its own types."""
    one_offs = {name: shape for name, shape in shapes.items() if name.partition(".")[2] == ONE_OFF}
    own = {name: shape for name, shape in shapes.items() if name not in one_offs}
    if any(keys <= each.by_key.keys() and _in_name(found, [each], in_full=False) for each in one_offs.values()):
        return one_offs
    fits_own = any(keys <= shape.by_key.keys() for shape in own.values() if shape.regime in active)
    return shapes if not own or (keys & {"text", "amount"} and not fits_own) else own


def _by_columns(found: Found, shapes: Mapping[str, Shape], active: Collection[str]) -> Shape:
    keys = {*found.table.keys, *map(key_of, (*found.mapping.columns, *found.mapping.constants))}
    shapes = _with_one_offs_if_meant(found, shapes, active, keys)
    profiles = {name: shape for name, shape in shapes.items() if shape.named((Kind.PROFILE,))}
    others = {name: shape for name, shape in shapes.items() if name not in profiles}
    quantities = {key_of(name) for shape in others.values() for name in shape.named((Kind.NUMBER,))}
    if is_wide(found.table.headers) and keys.isdisjoint(quantities - {"kwh", "kvarh", "exportedkvarh"} | {"end"}):
        shapes = profiles or shapes
    elif "minutes" not in keys or "end" in keys or found.mapping.stamps or found.mapping.cumulative:
        shapes = others or shapes

    def fit(shape: Shape) -> tuple[int, int]:
        return len(keys & shape.by_key.keys()), 0 if keys <= {"id", "revision", "void"} else -len(
            _required(shape) - keys
        )

    best = max(map(fit, shapes.values()), default=(0, 0))
    fitting = [shape for shape in shapes.values() if fit(shape) == best]
    candidates = [shape for shape in fitting if shape.regime in active]
    if not candidates:
        # A column that only another regime knows does not outweigh a type that has all that it needs.
        candidates = [shape for shape in shapes.values() if shape.regime in active and fit(shape) == (best[0] - 1, 0)]
    if not candidates:
        raise Unreadable(
            f"its columns fit {' or '.join(shape.name for shape in fitting[:4])}, but that regime has no seller; "
            "load its setup first, or give --type"
        )
    if len(candidates) == 1:
        return candidates[0]
    if shape := _in_name(found, candidates, in_full=True) or _in_name(found, candidates, in_full=False):
        return shape
    names = " or ".join(shape.name for shape in candidates)
    raise Unreadable(f"its columns fit {names} equally; say which with --type, or put the type in the file's name")
