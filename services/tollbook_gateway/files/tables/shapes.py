"""What a table of one type looks like, worked out from the model that checks its rows."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from enum import Enum
from functools import cache, cached_property
from types import UnionType
from typing import Annotated, Any, Literal, NamedTuple, Union, get_args, get_origin

from pydantic import BaseModel

from tollbook.profiles import Values
from tollbook_gateway.files.formats.sheets import key_of


class Kind(Enum):
    TEXT = str
    NUMBER = Decimal
    INTEGER = int
    DAY = date
    INSTANT = datetime
    FLAG = bool
    CODE = Literal
    PROFILE = "profile"
    """A quantity for each interval."""


NUMBERS = (Kind.NUMBER, Kind.INTEGER, Kind.PROFILE)
TIMES = (Kind.DAY, Kind.INSTANT)


class Field(NamedTuple):
    name: str
    """With dots where it lies inside another, as in `address.city`."""
    kind: Kind
    is_required: bool = False
    choices: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Shape:
    name: str
    fields: dict[str, Field]
    by_key: dict[str, Field]
    """By each header that names the field, in the form of `key_of`."""

    @cached_property
    def regime(self) -> str:
        return self.name.partition(".")[0]

    def named(self, kinds: tuple[Kind, ...]) -> list[str]:
        return [field.name for field in self.fields.values() if field.kind in kinds]


def bare(annotation: Any) -> Any:
    """A type without its constraints, and without `| None`."""
    if get_origin(annotation) in (Annotated, Union, UnionType):
        return bare(next(part for part in get_args(annotation) if part is not type(None)))
    return annotation


def is_model(annotation: Any) -> bool:
    return isinstance(annotation, type) and get_origin(annotation) is None and issubclass(annotation, BaseModel)


def _fields(model: type[BaseModel], prefix: str = "", *, is_required: bool = True) -> Iterator[Field]:
    kinds = {kind.value: kind for kind in Kind}
    for name, info in model.model_fields.items():
        annotation, needed = bare(info.annotation), is_required and info.is_required()
        if is_model(annotation):
            yield from _fields(annotation, f"{prefix}{name}.", is_required=needed)
        elif get_origin(annotation) is Literal:
            yield Field(prefix + name, Kind.CODE, needed, tuple(map(str, get_args(annotation))))
        elif annotation == bare(Values):
            yield Field(prefix + name, Kind.PROFILE, needed)
        else:
            yield Field(prefix + name, kinds.get(annotation, Kind.TEXT), needed)


@cache
def shape_of(name: str, model: type[BaseModel]) -> Shape:
    """A field inside another also answers to any end of its path that no other field shares."""
    fields = {field.name: field for field in _fields(model)}
    ends = [
        (key_of("".join(path.split(".")[start:])), field)
        for path, field in fields.items()
        for start in range(1, path.count(".") + 1)
    ]
    uses = Counter(key for key, _ in ends)
    by_key = {key: field for key, field in ends if uses[key] == 1}
    return Shape(name, fields, by_key | {key_of(path): field for path, field in fields.items()})
