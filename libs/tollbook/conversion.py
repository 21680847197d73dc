"""Rates in another currency. Fields of the type `fields.Rate` change; factors, shares and limits stay."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from types import UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin

from pydantic import BaseModel

from tollbook.countries import Country
from tollbook.errors import Refusal
from tollbook.fields import Rate
from tollbook.law import Provision
from tollbook.money import as_price, exact, rounded
from tollbook.tariffs import Tariff

__all__ = ["DECIMALS", "EURO", "Conversion", "ConvertedRate", "changeover", "from_euro", "moved", "rates_of", "to_euro"]

EURO = "EUR"
DECIMALS = 5
"""Whole cents would move a price of 0.086 a kWh by 9%. Amounts are rounded to the cent when they are billed."""

_MONEY = get_args(Rate)[-1]


class ConvertedRate(NamedTuple):
    path: str
    old: Decimal
    new: Decimal


@dataclass
class Conversion:
    """Turns the rates of models into one currency, and keeps a list of what it changed."""

    currency: str
    change: Callable[[Decimal], Decimal]
    rates: list[ConvertedRate] = field(default_factory=list)

    def of(self, model: BaseModel, path: str = "") -> dict[str, Any]:
        """The fields that were given, as a setup file would hold them. A model in this currency stays as it is."""
        data = model.model_dump(mode="json", exclude_unset=True)
        if getattr(model, "currency", None) == self.currency:
            return data
        law, before = getattr(model, "rules", None), len(self.rates)
        for name, info in type(model).model_fields.items():
            value = getattr(model, name)
            if value is None:
                # The law's own amounts are in the old currency too, so the new version must state them.
                value = getattr(law, name, None)
            count = len(self.rates)
            converted = self._value(value, info.rebuild_annotation(), f"{path}{name}")
            if len(self.rates) > count:
                data[name] = converted
        if "currency" in type(model).model_fields and (len(self.rates) > before or "currency" in data):
            data["currency"] = self.currency
        return data

    def _value(self, value: Any, annotation: Any, path: str) -> Any:
        if isinstance(value, BaseModel):
            return self.of(value, f"{path}.")
        choices = list(_choices(annotation))
        if isinstance(value, dict):
            inner = next((get_args(kind)[-1] for kind, _ in choices if get_origin(kind) is dict), None)
            return {key: self._value(item, inner, f"{path}.{key}") for key, item in value.items()}
        if isinstance(value, tuple | list):
            inner = next((get_args(kind)[0] for kind, _ in choices if get_origin(kind) in (tuple, list)), None)
            return [self._value(item, inner, f"{path}.{number}") for number, item in enumerate(value, 1)]
        if not isinstance(value, Decimal):
            return value
        if any(is_money for _, is_money in choices):
            with exact():
                self.rates.append(ConvertedRate(path, value, as_price(self.change(value))))
            value = self.rates[-1].new
        return f"{value:f}"


def _choices(annotation: Any, is_money: bool = False) -> Iterator[tuple[Any, bool]]:
    """The plain types that an annotation allows, each with whether it is a rate."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        yield from _choices(arguments[0], is_money or _MONEY in arguments[1:])
    elif origin in (Union, UnionType):
        for member in arguments:
            yield from _choices(member, is_money)
    else:
        yield annotation, is_money


def changeover(country: Country) -> Provision[Decimal]:
    if country.per_euro is None:
        raise Refusal(f"{country.code} has no changeover to the euro, so there is no fixed rate to convert by")
    return country.per_euro


def to_euro(country: Country, decimals: int = DECIMALS) -> Conversion:
    """Divides by the full fixed rate, never by a shortened or an inverse one, and rounds halves away from zero."""
    per_euro = changeover(country).value
    return Conversion(EURO, lambda rate: rounded(rate / per_euro, decimals))


def from_euro(country: Country, currency: str) -> Conversion:
    """Multiplying loses nothing, so the rates are not rounded."""
    per_euro = changeover(country).value
    return Conversion(currency, lambda rate: rate * per_euro)


def moved(tariff: Tariff, country: Country, valid_from: date) -> dict[str, Any]:
    """A version's rates from another day on, in the currency of that day and with no last day."""
    currency = country.currency_on(valid_from)
    if currency == tariff.currency:
        data = tariff.model_dump(mode="json", exclude_unset=True)
    else:
        data = (to_euro(country) if currency == EURO else from_euro(country, currency)).of(tariff)
    data.pop("valid_until", None)
    return data | {"valid_from": valid_from.isoformat()}


def rates_of(model: BaseModel) -> dict[str, Decimal]:
    """Every rate of a model, by its path."""
    unchanged = Conversion("", lambda rate: rate)
    unchanged.of(model)
    return {rate.path: rate.old for rate in unchanged.rates}
