"""Price components: levies and fees that a tariff version lists as data, and what a regime offers them."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints

from tollbook.charges import Charge, Key, Source
from tollbook.errors import shown
from tollbook.fields import Id, Model, Rate, Signed, Text
from tollbook.money import ONE, plain

if TYPE_CHECKING:
    from tollbook.regime import Basis

__all__ = ["MONTH", "Component", "InvoiceKind", "Offer", "Portion", "of_lines"]

MONTH = "month"
_SINCE = re.compile("/from-([0-9]{4}-[0-9]{2}-[0-9]{2})$")


def _code(code: str) -> str:
    if not (code.isascii() and code[0].isalpha() and code.replace("_", "").replace("-", "").isalnum()):
        raise ValueError(f"{shown(code)} must begin with a Latin letter, and hold only those, digits, _ and -")
    return code


def _by_path(terms: Any, path: str = "") -> Any:
    """Terms may be nested as an account's are, and each may have one value or a list of them."""
    if not isinstance(terms, Mapping):
        return terms
    found: dict[str, Any] = {}
    for name, value in terms.items():
        if isinstance(value, Mapping) and value:
            found |= _by_path(value, f"{path}{name}.")
        else:
            values = value if isinstance(value, list | tuple) else [value]
            found[f"{path}{name}"] = [str(each).lower() if isinstance(each, bool) else each for each in values]
    return found


_Name = Annotated[Text, StringConstraints(max_length=100)]
_Values = Annotated[tuple[Id, ...], Field(min_length=1)]


class Component(Model):
    """A line of its own on the invoices of one kind."""

    code: Annotated[Id, StringConstraints(max_length=40), AfterValidator(_code)]
    name: _Name
    local_name: _Name | None = None
    kind: Id
    per: Id
    price: Annotated[Signed, Rate.__metadata__[-1]]
    clause: Text
    terms: Annotated[dict[Id, _Values], BeforeValidator(_by_path)] = Field(default_factory=dict)
    """An account pays it if each of these terms has one of the values given."""

    @property
    def limits(self) -> str:
        return " and ".join(f"{path} is {' or '.join(values)}" for path, values in self.terms.items())


class Portion(NamedTuple):
    """A part of an invoice's quantity, all of it under one tariff version."""

    tariff: date
    quantity: Decimal
    step: str
    """Where it comes from, as a sentence that explains the line."""
    sources: tuple[Key, ...]
    borrowed: tuple[Source, ...] = ()
    day: date | None = None
    """A day on which the account had the terms that apply to it. The default is the month's last."""


class Offer(NamedTuple):
    """A quantity by which components may be charged."""

    unit: str
    portions: "Callable[[Basis[Any], Charge], Iterable[Portion]]"


@dataclass(frozen=True)
class InvoiceKind:
    """What a regime tells components of one of its kinds of invoice. Each kind has `per: month` anyway."""

    codes: Collection[str]
    """The codes of its own lines, which no component may take."""
    quantities: Mapping[str, Offer] = field(default_factory=dict)
    """By the name that `per` gives."""


def of_lines(unit: str, codes: Collection[str], factor: Decimal = ONE) -> Offer:
    """The quantity that some of the invoice's own lines bill, so that a component can never disagree with them.

    A line under other terms than those of the month's last day has a key that ends in one of its days: `/from-DATE`.
    """

    def portions(basis: "Basis[Any]", charge: Charge) -> Iterator[Portion]:
        for line in charge.lines:
            if line.code in codes:
                step = f"{plain(line.quantity * factor)} {unit}: {line.description}"
                day = date.fromisoformat(since[1]) if (since := _SINCE.search(line.key)) else None
                yield Portion(line.tariff, line.quantity * factor, step, line.sources, line.borrowed, day)

    return Offer(unit, portions)
