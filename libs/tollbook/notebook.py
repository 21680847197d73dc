"""The rules as a Python API that needs no database. docs/python-api.md walks through it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any, Generic

from pydantic import ValidationError

from tollbook.charges import Bill, Line, Rated, bills
from tollbook.comparison import Comparison
from tollbook.errors import Refusal, describe, did_you_mean, shown
from tollbook.estimates import estimates_for
from tollbook.events import ACCOUNT, Event, InvalidEvent, parse_event
from tollbook.explanations import reach
from tollbook.fields import Model
from tollbook.findings import Finding
from tollbook.money import exact
from tollbook.periods import Period, periods_between
from tollbook.price_lists import prices_on
from tollbook.proposals import lay_over
from tollbook.rating import Result, Sums, add_facts, merged, needs, price
from tollbook.reference import Reference
from tollbook.regime import AnyRegime, NewFact, Regime, SubjectMonth
from tollbook.review import review_month
from tollbook.series import add_all_spread
from tollbook.setup import parse_entry, parse_setup
from tollbook.simulations import Simulation
from tollbook.tariffs import T, Tariffs
from tollbook.worksheets import Price, Worksheet

__all__ = ["Events", "Month", "Setup", "Study", "derive", "price_month", "rate_month", "standing"]

Setup = Mapping[str, Iterable[Mapping[str, Any]]]
"""The lists of a setup file, such as `sellers`, `accounts` and `tariffs`."""
Events = Iterable[tuple[str, Mapping[str, Any]]]
"""Each event as its type and its fields."""


@dataclass(frozen=True)
class Month:
    """What a close of the month would bill. A real close is refused while there are holds."""

    period: Period
    rated: dict[str, list[Rated]]
    """By account: its charges and figures, from each subject that bills it."""
    holds: list[str]
    warnings: list[str]

    @property
    def bills(self) -> dict[tuple[str, str], Bill]:
        """One bill for each account and kind of invoice."""
        return {
            (account, bill.charge.kind): bill
            for account, parts in sorted(self.rated.items())
            for bill in bills(parts)
            if bill.charge.lines
        }


def standing(regime: AnyRegime, events: Events) -> list[Event]:
    """Check events, given as type and fields, and keep the highest revision of each fact that is not void."""
    heads: dict[tuple[str, str], Event] = {}
    for event_type, data in events:
        if event_type not in regime.events:
            raise InvalidEvent(f"unknown type {shown(event_type)}{did_you_mean(event_type, regime.events)}")
        event = parse_event(regime.events[event_type], data)
        head = heads.get((event_type, event.id))
        if head is None or event.revision > head.revision:
            heads[event_type, event.id] = event
    return [event for event in heads.values() if not event.void]


def _price_subject_month(reference: Reference[Any], sums: Sums, month: SubjectMonth) -> Result:
    determinants = merged({}, sums.get(month, {}))
    others = {other: merged({}, sums.get(other, {})) for other in needs(reference.regime, month, determinants).cells}
    return price(reference, month, determinants, others)


def price_month(reference: Reference[Any], sums: Sums, period: Period) -> Month:
    """Price every subject month of a period. `sums` also holds the other months that the regime's `needs` name."""
    month = Month(period, {}, [], [])
    for subject in sorted(subject for subject, other in sums if other == period):
        result = _price_subject_month(reference, sums, SubjectMonth(subject, period))
        for account, rated in result.accounts.items():
            month.rated.setdefault(account, []).append(rated)
        month.holds.extend(hold.reason for hold in result.holds)
        month.warnings.extend(result.warnings)
    return month


class Study(Generic[T]):
    """One regime's setup and events, held in memory. Bad setup raises pydantic's `ValidationError` or a `Refusal`,
    and a bad event `InvalidEvent`."""

    def __init__(self, regime: Regime[T], setup: Setup, events: Events = ()) -> None:
        self.regime = regime
        self.facts = standing(regime, events)
        self._entries = parse_setup({regime.name: regime}, setup)
        self._reference = Reference(regime, self._entries)
        self._sums = self._spread(self._reference)

    @property
    def tariffs(self) -> Tariffs[T]:
        return self._reference.tariffs

    def month(self, period: str) -> Month:
        return price_month(self._reference, self._sums, Period.parse(period))

    def findings(self, period: str) -> list[Finding]:
        """What a clerk should look at before the month closes."""
        return review_month(self._reference, self._entries, self._sums, self.facts, Period.parse(period))

    def estimates(self, period: str) -> list[NewFact]:
        """The events that `close --estimate` would store first. Add them to those of a new study."""
        return estimates_for(self._reference, self._entries, self._sums, self.facts, Period.parse(period))

    def facts_behind(self, account: str, period: str, line: Line) -> list[Event]:
        """The facts on which one line of an account's month rests."""
        wanted = {(line.subject or ACCOUNT + account, period, key) for key in line.sources}
        wanted |= {(source.subject, source.period, source.key) for source in line.borrowed}
        return [fact for fact in self.facts if not wanted.isdisjoint(reach(self._measured([fact], self.tariffs)))]

    def prices_on(self, day: date, seller: str | None = None) -> list[Price]:
        """The whole price list, as `tollbook tariff show` prints it."""
        return prices_on(self.regime, self.tariffs, day, seller)[1]

    def simulate(
        self, proposal: Iterable[Mapping[str, Any]], first: str, last: str | None = None, *, throughout: bool = False
    ) -> Simulation:
        """Some months under proposed tariff versions, laid over those in force as `tollbook tariff simulate` does."""
        start, end = Period.parse(first), Period.parse(last or first)
        if start > end:
            raise Refusal(f"the first month, {start}, comes after the last, {end}")
        versions = parse_setup({self.regime.name: self.regime}, {"tariffs": proposal})
        overlay = lay_over(self.regime, self._entries, versions, start, end, throughout=throughout)
        sums, comparison = self._spread(overlay.proposed), Comparison(self.regime)
        for period in periods_between(start.first_day, end.first_day):
            for month in sorted({SubjectMonth(*each) for each in (*self._sums, *sums) if each[1] == period}):
                current = _price_subject_month(overlay.current, self._sums, month)
                comparison.add(*month, current, _price_subject_month(overlay.proposed, sums, month))
            comparison.end_month(period)
        return comparison.simulation(start, end, overlay.sentences)

    def _spread(self, reference: Reference[T]) -> Sums:
        sums = self._measured(self.facts, reference.tariffs)
        add_all_spread(sums, reference)
        return sums

    def _measured(self, facts: Iterable[Event], tariffs: Tariffs[T]) -> Sums:
        sums: Sums = {}
        add_facts(sums, self.regime, facts, tariffs)
        return sums


def rate_month(regime: AnyRegime, setup: Setup, events: Events, period: str) -> Month:
    """Rate one month in one call."""
    return Study(regime, setup, events).month(period)


def derive(regime: AnyRegime, inputs: Mapping[str, Any] | Model) -> Worksheet:
    """Work out a tariff from the contents of a `tollbook tariff derive` input file."""
    if regime.rate_setting is None:
        raise Refusal(f"the rules of {regime.name} give no way to derive its prices")
    checked = regime.rate_setting.inputs.model_validate(inputs)
    with exact():
        sheet = regime.rate_setting.derive(checked)
    try:
        if sheet.tariff is not None:
            parse_entry({regime.name: regime}, "tariffs", sheet.tariff)
    except ValidationError as error:
        raise Refusal(f"the derived rates do not make a tariff: {describe(error)}") from None
    return sheet
