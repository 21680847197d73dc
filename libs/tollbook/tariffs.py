"""Dated tariff versions."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from datetime import date
from decimal import Decimal
from functools import cached_property
from inspect import get_annotations
from types import MappingProxyType
from typing import Annotated, Generic, Self, TypeVar

from pydantic import Field, StringConstraints

from tollbook.components import Component
from tollbook.countries import Country
from tollbook.errors import Waiting
from tollbook.fields import Day, Id, Model, Share, Text
from tollbook.law import in_force
from tollbook.periods import Period

__all__ = ["L", "T", "Tariff", "Tariffs"]

L = TypeVar("L", bound=Model)


class Tariff(Model):
    """One version of a regime's rates. It holds until the next one starts."""

    regime: Id
    valid_from: Day
    currency: Annotated[str, StringConstraints(pattern="^[A-Za-z]*$", max_length=3, to_upper=True)]
    vat_rate: Share | None = None
    note: Text | None = None
    seller: Id | None = None
    prices_include_vat: bool | None = None
    components: Annotated[tuple[Component, ...], Field(max_length=100)] = ()

    @classmethod
    def _leaves(cls, name: str) -> bool:
        """A regime that has a field of its own by one of the three names above keeps its meaning."""
        return not any(name in get_annotations(own) for own in cls.__mro__[: cls.__mro__.index(Tariff)])

    @cached_property
    def only_seller(self) -> str | None:
        """The seller whose version this is. With none, it serves every seller that has no version of its own yet."""
        return self.seller if self._leaves("seller") else None

    @cached_property
    def listed_components(self) -> tuple[Component, ...]:
        return self.components if self._leaves("components") else ()

    @cached_property
    def says_vat_included(self) -> bool | None:
        return self.prices_include_vat if self._leaves("prices_include_vat") else None

    def includes_vat(self, regime_default: bool) -> bool:
        return regime_default if self.says_vat_included is None else self.says_vat_included

    @cached_property
    def version(self) -> str:
        """How a determinant's key names this version."""
        return self.valid_from.isoformat()

    def doubts_after(self, earlier: Self) -> Iterable[str]:
        """What the regime's law speaks against in the step from the version before. `check` and `load` warn of it."""
        return ()

    def overriding(self, law: L) -> L:
        """The law's figures, with those replaced that this version sets under the same name."""
        own = {name: value for name in type(law).model_fields if (value := getattr(self, name, None)) is not None}
        return law.model_copy(update=own)


T = TypeVar("T", bound=Tariff)


class Tariffs(Generic[T]):
    """The versions of one regime. Shipped versions serve only the days before the first of the user's own.

    `versions` are those that name no seller. They serve a seller only before its own first one: see `of`.
    """

    term_changes: Mapping[str, tuple[date, ...]] = MappingProxyType({})
    """By account's subject, the days within a month from which it has new terms: see `part_months.tariffs_for`."""

    def __init__(self, regime: str, country: Country, own: Iterable[T] = (), shipped: Iterable[T] = ()) -> None:
        self.regime = regime
        self.country = country
        by_seller: dict[str | None, dict[date, T]] = {}
        for version in own:
            by_seller.setdefault(version.only_seller, {})[version.valid_from] = version
        general = by_seller.pop(None, {})
        self.first_own = min(general, default=date.max)
        self._keep([*(version for version in shipped if version.valid_from < self.first_own), *general.values()])
        self.sellers = {seller: min(by_seller[seller]) for seller in sorted(filter(None, by_seller))}
        """The sellers that have versions of their own, each with the first day of those."""
        self._of_sellers = [by_seller[seller][day] for seller in self.sellers for day in sorted(by_seller[seller])]
        self._whose = ""

    def _keep(self, versions: Iterable[T]) -> None:
        by_start = {version.valid_from: version for version in versions}
        self.starts = sorted(by_start)
        self.versions = [by_start[start] for start in self.starts]
        self.has_components = any(version.listed_components for version in self.versions)
        self.has_net_prices = any(version.says_vat_included is False for version in self.versions)
        self._by_day: dict[date, T] = {}
        self._timelines: dict[str | None, Self] = {}

    @property
    def every(self) -> list[T]:
        """All versions: first those that name no seller, and then each seller's."""
        return [*self.versions, *self._of_sellers]

    def with_versions(self, versions: Iterable[T]) -> Self:
        """One timeline of just these versions, whichever seller they name."""
        timeline = copy(self)
        timeline.sellers, timeline._of_sellers = {}, []
        timeline._keep(versions)
        return timeline

    def of(self, seller: str | None) -> Self:
        """The timeline by which a seller bills.

        That of None is for what no seller bills. On a day that has no general version, some seller's stands in.
        """
        if not self.sellers:
            return self
        if seller not in self._timelines:
            if seller is None:
                timeline = copy(self)
                timeline.sellers = {}
            else:
                general = (each for each in self.versions if each.valid_from < self.sellers.get(seller, date.max))
                timeline = self.with_versions([*general, *(v for v in self._of_sellers if v.only_seller == seller)])
                timeline._whose = f" for seller {seller}"
            self._timelines[seller] = timeline
        return self._timelines[seller]

    def timelines(self) -> dict[str | None, Self]:
        """The general versions, if there are any, and then the timeline of each seller that has its own."""
        general = self.with_versions(self.versions) if self.sellers else self
        return {**({None: general} if self.versions else {}), **{seller: self.of(seller) for seller in self.sellers}}

    def in_force(self, first: date, last: date) -> list[T]:
        """The versions that price any of some days, for any seller."""
        begin, end = max(bisect_right(self.starts, first) - 1, 0), bisect_right(self.starts, last)
        theirs = (version for seller in self.sellers for version in self.of(seller).in_force(first, last))
        return [*self.versions[begin:end], *(version for version in theirs if version.only_seller)]

    def changed_within(self, period: Period, rate: str) -> Iterator[str]:
        """A warning, where a rate that holds for a whole month had another value on some of its days."""
        *earlier, last = self.in_force(period.first_day, period.last_day)
        if any(getattr(version, rate) != getattr(last, rate) for version in earlier):
            yield (
                f"{rate} of {self.regime} changes within {period}, but it is set for a month as a whole, so all of "
                f"it pays the {getattr(last, rate):f} of its last day; to avoid that, change it on a month's first day"
            )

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
        index, currency = bisect_right(self.starts, day), self.country.currency_on(day)
        if not index or self.versions[index - 1].currency != currency:
            for stand_in in reversed(self._of_sellers):
                if stand_in.valid_from <= day and stand_in.currency == currency:
                    return stand_in
        if not index:
            raise Waiting(
                f"no {self.regime} tariff is in force on {day}{self._whose}; load one with an earlier valid_from"
            )
        version = self.versions[index - 1]
        if version.currency != currency:
            raise Waiting(
                f"the {self.regime} tariff of {version.valid_from} is in {version.currency}, which does not reach "
                f"{day:%Y-%m}; load a tariff in {currency}{self._whose} (`tollbook tariff convert` writes one)"
            )
        return version
