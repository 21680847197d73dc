"""Dated tariff versions."""

from bisect import bisect_right
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Generic, TypeVar

from pydantic import StringConstraints

from tollbook.countries import Country
from tollbook.errors import Waiting
from tollbook.fields import Day, Id, Model, Share, Text
from tollbook.law import in_force

__all__ = ["L", "T", "Tariff", "Tariffs"]

L = TypeVar("L", bound=Model)


class Tariff(Model):
    """One version of a regime's rates. It holds until the next one starts."""

    regime: Id
    valid_from: Day
    currency: Annotated[str, StringConstraints(pattern="^[A-Za-z]*$", max_length=3, to_upper=True)]
    vat_rate: Share | None = None
    note: Text | None = None

    @cached_property
    def version(self) -> str:
        """How a determinant's key names this version."""
        return self.valid_from.isoformat()

    def overriding(self, law: L) -> L:
        """The law's figures, with those replaced that this version sets under the same name."""
        own = {name: value for name in type(law).model_fields if (value := getattr(self, name, None)) is not None}
        return law.model_copy(update=own)


T = TypeVar("T", bound=Tariff)


class Tariffs(Generic[T]):
    """The versions of one regime. Shipped versions serve only the days before the first of the user's own."""

    def __init__(self, regime: str, country: Country, own: Iterable[T] = (), shipped: Iterable[T] = ()) -> None:
        self.regime = regime
        self.country = country
        by_start = {version.valid_from: version for version in own}
        first_own = min(by_start, default=date.max)
        by_start |= {version.valid_from: version for version in shipped if version.valid_from < first_own}
        self.starts = sorted(by_start)
        self.versions = [by_start[start] for start in self.starts]
        self._by_day: dict[date, T] = {}

    def on(self, day: date) -> T:
        """The version in force on a day. Raises `Waiting` where there is none."""
        version = self._by_day.get(day)
        if version is None:
            version = self._by_day[day] = self._find(day)
        return version

    def starting(self, valid_from: str) -> T:
        """The version that a determinant's key names by its first day, in ISO form."""
        return self.on(date.fromisoformat(valid_from))

    def vat_rate(self, day: date) -> Decimal:
        if (override := self.on(day).vat_rate) is not None:
            return override
        if (provision := in_force(self.country.vat, day)) is None:
            raise Waiting(f"no VAT rate is known for {day}; set vat_rate in the {self.regime} tariff")
        return provision.value

    def _find(self, day: date) -> T:
        index = bisect_right(self.starts, day)
        if not index:
            raise Waiting(f"no {self.regime} tariff is in force on {day}; load one with an earlier valid_from")
        version = self.versions[index - 1]
        currency = self.country.currency_on(day)
        if version.currency != currency:
            raise Waiting(
                f"the {self.regime} tariff of {version.valid_from} is in {version.currency}, which does not reach "
                f"{day:%Y-%m}; load a tariff in {currency} (`tollbook tariff convert` writes one)"
            )
        return version
