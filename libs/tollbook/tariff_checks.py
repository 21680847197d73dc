"""What a tariff version may say only if its regime agrees: components, and whether its prices include VAT."""

from functools import lru_cache
from itertools import combinations
from typing import Any, get_args

from pydantic import BaseModel, TypeAdapter, ValidationError

from tollbook.components import MONTH, Component
from tollbook.errors import Refusal, causes, did_you_mean, shown
from tollbook.fields import fold
from tollbook.regime import AnyRegime
from tollbook.tariffs import Tariff

__all__ = ["check_tariff", "term_values"]


def check_tariff(regime: AnyRegime, tariff: Tariff) -> None:
    """Raises a `Refusal` that names the field."""
    if tariff.says_vat_included and not regime.prices_include_vat:
        raise Refusal(f"prices_include_vat: the prices of {regime.name} are always without VAT; state them so")
    for component in tariff.listed_components:
        try:
            _check_component(regime, component)
        except Refusal as refusal:
            raise Refusal(f"components: {component.code}: {refusal.message}") from None
    for one, other in combinations(tariff.listed_components, 2):
        if (fold(one.code), one.kind) == (fold(other.code), other.kind) and not _exclude(regime, one, other):
            raise Refusal(
                f"components: {other.code}: code: it is listed twice for {one.kind} invoices; "
                "give each a code of its own, or limit them to terms that no account can have both of"
            )


def _check_component(regime: AnyRegime, component: Component) -> None:
    kinds = regime.invoice_kinds
    if kinds and component.kind not in kinds:
        raise _unknown("kind", component.kind, f"a kind of {regime.name} invoice that takes components", [*kinds])
    quantities = [MONTH, *(kinds[component.kind].quantities if kinds else ())]
    if component.per not in quantities:
        raise _unknown("per", component.per, f"a quantity of {component.kind} invoices", quantities)
    if any(fold(component.code) == fold(code) for kind in kinds.values() for code in kind.codes):
        raise Refusal(f"code: {regime.name} has a line of its own with that code; choose another")
    for path, values in component.terms.items():
        term_values(regime.terms, path, values)


def _unknown(field: str, given: str, what: str, known: list[str]) -> Refusal:
    choices = f"use {', '.join(known)}" if known else "there is none"
    in_full = [name for name in known if name.endswith(f".{given}")]
    hint = f"; did you mean {in_full[0]}?" if in_full else did_you_mean(given.lower(), known)
    return Refusal(f"{field}: {shown(given)} is not {what}; {choices}{hint}")


def _exclude(regime: AnyRegime, one: Component, other: Component) -> bool:
    for path in one.terms.keys() & other.terms.keys():
        ours, theirs = (term_values(regime.terms, path, each.terms[path]) for each in (one, other))
        if not any(value in theirs for value in ours):
            return True
    return False


def _terms(model: type[BaseModel], prefix: str = "") -> dict[str, Any]:
    """The type of each term, by its path."""
    found: dict[str, Any] = {}
    for name, info in model.model_fields.items():
        choices = (info.annotation, *get_args(info.annotation))
        inner = next((kind for kind in choices if isinstance(kind, type) and issubclass(kind, BaseModel)), None)
        found |= _terms(inner, f"{prefix}{name}.") if inner else {prefix + name: info.rebuild_annotation()}
    return found


@lru_cache(maxsize=1024)
def term_values(model: type[BaseModel], path: str, written: tuple[str, ...]) -> tuple[object, ...]:
    """The values to which a component is limited, read as an account's own would be."""
    known = _terms(model)
    if path not in known:
        raise _unknown("terms", path, "a term of an account", [*known])
    try:
        return tuple(map(TypeAdapter(known[path]).validate_python, written))
    except ValidationError as error:
        raise Refusal(f"terms.{path}: {causes(error)[0][1]}") from None
