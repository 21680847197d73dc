"""The regime protocol: all that the services know of any set of billing rules.

`measure` turns one fact into determinants, which add up. `price` turns one subject's month of determinants into lines.
A `Series` stands between them for facts, such as dial readings, that need their neighbours in other months.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time
from decimal import Decimal
from functools import cached_property
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from tollbook.charges import Charge, Figure, Hold, Key
from tollbook.collecting import Objection
from tollbook.components import InvoiceKind
from tollbook.countries import Country
from tollbook.events import Event
from tollbook.fields import Model
from tollbook.findings import Finding, History
from tollbook.one_offs import LOOKALIKE_FIELDS, OneOff, measure_one_off, one_off_model
from tollbook.parties import Account, Entry, NoTerms
from tollbook.periods import Period
from tollbook.tariffs import T, Tariffs
from tollbook.worksheets import Price, Worksheet

__all__ = ["AnyRegime", "Basis", "Cell", "Determinants", "Entries", "M", "Measure", "Needs", "Priced", "RateSetting"]
__all__ += ["GapFilling", "Months", "NewFact", "Regime", "Run", "Sample", "Series", "SubjectMonth"]

M = TypeVar("M", bound=Model)

Determinants = Mapping[Key, Decimal]
"""Sums in the order of their keys. A sum of zero is absent, so count a fact whose mere presence matters."""

Measure = tuple[str, Key, Decimal]
"""A subject, one of its determinants, and what a fact adds to it."""

Months = Mapping[Period, Determinants]
"""One subject's determinants, by month and in order."""

NewFact = tuple[str, dict[str, str]]
"""An event's type and fields. Its id is the same whenever it is made for the same purpose."""


class SubjectMonth(NamedTuple):
    """One subject's month: the unit that is priced."""

    subject: str
    period: Period


Cell = SubjectMonth  # Its released name.


class Needs(NamedTuple):
    """What pricing a subject month reads besides itself and its subject's entry. A change in any prices it again."""

    cells: tuple[SubjectMonth, ...] = ()
    entries: tuple[str, ...] = ()
    """Subjects, such as `account:flat-1`. Name every other account that the subject month charges."""


class Entries(Protocol):
    def terms(self, account: str, period: Period, model: type[M]) -> M:
        """An account's terms on a month's last day. Raises `Waiting` where the account is not set up."""

    def terms_on(self, account: str, day: date, model: type[M]) -> M:
        """An account's terms on a day. Days before its first version have that version's."""

    def changes(self, account: str) -> Sequence[date]:
        """The first day of each version of an account that has a `valid_from`."""

    def entry(self, subject: str, period: Period, model: type[M]) -> M:
        """An entry of the regime's own kind, such as `substation:block-7`. Raises `Waiting` likewise."""


@dataclass(slots=True)
class Basis(Generic[T]):
    """All that `price` may look at."""

    subject: str
    period: Period
    determinants: Determinants
    tariffs: Tariffs[T]
    setup: Entries
    others: Mapping[SubjectMonth, Determinants]
    """The subject months that `needs` named."""

    @property
    def kind(self) -> str:
        return self.subject.partition(":")[0]

    @property
    def id(self) -> str:
        return self.subject.partition(":")[2]

    def under(self, *prefix: str) -> list[tuple[Key, Decimal]]:
        """The determinants that begin with a prefix, each with the rest of its key."""
        size, items = len(prefix), self.determinants.items()
        if size == 1:
            return [(key[1:], value) for key, value in items if key[0] == prefix[0]]
        return [(key[size:], value) for key, value in items if key[:size] == prefix]


@dataclass(slots=True)
class Priced:
    """What `price` gives. Lines of zero are dropped afterwards, and any hold makes the charges provisional."""

    charges: list[tuple[str, Charge]] = field(default_factory=list)
    """Each with the id of the account that pays it."""
    figures: list[tuple[str, Figure]] = field(default_factory=list)
    holds: list[Hold] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


@dataclass(slots=True)
class Run(Generic[T]):
    """All that a `Series` may look at: consecutive months of one subject, less those in which it has no facts."""

    subject: str
    months: Months
    tariffs: Tariffs[T]
    setup: Entries
    """It has the subject's own entry."""


@dataclass(frozen=True, kw_only=True)
class Series(Generic[T]):
    """A kind of subject whose facts give other subjects their determinants. Each fact has one subject and one month."""

    is_anchor: Callable[[Determinants], bool]
    """Whether a month shields those on one side of it from those on the other, as one with a real reading does."""
    spread: Callable[[Run[T]], Iterable[tuple[Period, Measure]]]
    """What the run adds to any subject, in the run's own months. What it adds in a month may depend only on the months
    from the anchor before that one to the anchor after it, and a month's facts may bear on nothing beyond them."""
    estimate: Callable[[Run[T], Period], Iterable[NewFact]] | None = None
    """What stands in for the facts of a month that has none. The run reaches two anchors beyond `months_recalled`."""
    months_recalled: int = 12


@dataclass(frozen=True, kw_only=True)
class GapFilling:
    """Estimates for a subject month whose facts leave gaps."""

    has_gaps: Callable[[SubjectMonth, Determinants], bool]
    fill: Callable[[SubjectMonth, Sequence[Event], Entries], Iterable[NewFact]]
    """It is given the subject's facts of that month, the one before and the one after, and the entries it `needs`."""


class Sample(NamedTuple):
    """An invented month that closes: the lists of a setup file, and events as their type and fields."""

    setup: dict[str, list[dict[str, Any]]]
    events: Iterable[tuple[str, dict[str, str]]]


@dataclass(frozen=True)
class RateSetting:
    """`tariff derive`: the model of its input file, and the calculation."""

    inputs: type[Model]
    derive: Callable[[Any], Worksheet]


@dataclass(frozen=True, kw_only=True)
class Regime(Generic[T]):
    name: str
    title: str
    country: Country
    tariff: type[T]
    measures: Mapping[type[Event], Callable[[Any, Period, Tariffs[T]], Iterable[Measure]]]
    """For each event type, what one fact adds in one of its months. It may consult only that month's tariffs
    (but see `reaches_back`), add only to the fact's own subjects, and raise `Waiting`."""
    price: Callable[[Basis[T]], Priced]
    """Called for each subject month that has determinants. It may raise `Waiting`, which holds all of it."""
    needs: Callable[[SubjectMonth, Determinants], Needs] = lambda cell, determinants: Needs()
    terms: type[Model] = NoTerms
    entries: Mapping[str, type[Entry]] = field(default_factory=dict)
    """Further setup by its kind: `substation` gives the list `substations` and subjects `substation:ID`."""
    shipped: Callable[[], Iterable[T]] = tuple
    """Tariffs that the law or the operator has published."""
    prices_include_vat: bool = False
    """Where it is true, a tariff version may say otherwise."""
    invoice_kinds: Mapping[str, InvoiceKind] = field(default_factory=dict)
    """What it offers to price components. With none, a component may name any kind, and is charged by the month."""
    day_starts: time = time(0)
    """The local time at which its days, and so its months, begin and end."""
    series: Mapping[str, Series[T]] = field(default_factory=dict)
    """By kind of entry."""
    gap_filling: GapFilling | None = None
    reaches_back: bool = False
    """A month may bill days of earlier months, so a change in any earlier tariff measures it again."""
    has_daily_terms: bool = False
    """Its `price` follows terms that change within a month. Otherwise terms change only on a month's first day."""
    objections: Mapping[str, Callable[[Period, T], Objection]] = field(default_factory=dict)
    """By kind of invoice: until when the law lets a customer object to a month's bill, under that month's tariff."""

    package: str = ""
    """The package whose `starter` folder `tollbook init` copies."""
    sample: Callable[[Period, int], Sample] | None = None
    """A month for about the given number of accounts, the same every time."""
    price_list: Callable[[T, date], Iterable[Price]] | None = None
    rate_setting: RateSetting | None = None

    review: Callable[[History[T]], Iterable[Finding]] | None = None
    """Called at a close for each subject that has determinants in the month or in the one before."""
    months_reviewed: int = 3
    entry_reviews: Mapping[str, Callable[[History[T]], Iterable[Finding]]] = field(default_factory=dict)
    """By kind of entry. Called at a close for every such entry, whether or not it has determinants."""
    relay_reviews: Mapping[str, Callable[[SubjectMonth, Determinants, Sequence[str]], Iterable[Finding]]] = field(
        default_factory=dict
    )
    """By kind of subject that charges nobody itself. Called at a close, with the subjects that need its month."""
    lookalike_fields: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """By event type: two facts of one subject that agree in these fields look like one."""

    @cached_property
    def one_off(self) -> type[OneOff] | None:
        """Its one-off charge. A regime that has an event type of its own by that name keeps it, and gets no other."""
        model = one_off_model(self.name, self.country, tuple(self.invoice_kinds))
        return None if any(own.type == model.type for own in self.measures) else model

    @cached_property
    def all_measures(self) -> dict[type[Event], Callable[[Any, Period, Tariffs[T]], Iterable[Measure]]]:
        """Its own, and that of its one-off charge."""
        return {**self.measures, **({self.one_off: measure_one_off} if self.one_off else {})}

    @cached_property
    def all_lookalike_fields(self) -> dict[str, tuple[str, ...]]:
        return {**self.lookalike_fields, **({self.one_off.type: LOOKALIKE_FIELDS} if self.one_off else {})}

    @cached_property
    def events(self) -> dict[str, type[Event]]:
        return {model.type: model for model in self.all_measures}

    @cached_property
    def series_prefixes(self) -> tuple[str, ...]:
        return tuple(f"{kind}:" for kind in self.series)

    @cached_property
    def account(self) -> type[Account[Any]]:
        return Account[self.terms]  # type: ignore[name-defined]

    def end_of(self, period: Period) -> datetime:
        return datetime.combine(period.plus(1).first_day, self.day_starts, self.country.zone)

    def tariffs(self, own: Iterable[T] = ()) -> Tariffs[T]:
        return Tariffs(self.name, self.country, own, self.shipped())


AnyRegime = Regime[Any]
