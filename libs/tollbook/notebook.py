"""Rate a month in memory, with no database: the rules as a Python API."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from tollbook.charges import Bill, Rated, bills
from tollbook.errors import did_you_mean, shown
from tollbook.events import Event, InvalidEvent, parse_event
from tollbook.periods import Period
from tollbook.rating import Sums, add_facts, merged, needs, price
from tollbook.reference import Reference
from tollbook.regime import AnyRegime, Cell
from tollbook.setup import parse_setup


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


def standing(regime: AnyRegime, events: Iterable[tuple[str, Mapping[str, Any]]]) -> list[Event]:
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


def price_month(reference: Reference[Any], sums: Sums, period: Period) -> Month:
    """Price a month's cells. `sums` also holds the other months that the regime's `needs` name."""
    month = Month(period, {}, [], [])
    for subject in sorted(subject for subject, other in sums if other == period):
        cell, determinants = Cell(subject, period), merged({}, sums[subject, period])
        others = {other: merged({}, sums.get(other, {})) for other in needs(reference.regime, cell, determinants).cells}
        result = price(reference, cell, determinants, others)
        for account, rated in result.accounts.items():
            month.rated.setdefault(account, []).append(rated)
        month.holds.extend(hold.reason for hold in result.holds)
        month.warnings.extend(result.warnings)
    return month


def rate_month(
    regime: AnyRegime,
    setup: Mapping[str, Iterable[Mapping[str, Any]]],
    events: Iterable[tuple[str, Mapping[str, Any]]],
    period: str,
) -> Month:
    """Rate one month from the lists of a setup file, and events given as their type and fields."""
    reference = Reference(regime, parse_setup({regime.name: regime}, setup))
    sums: Sums = {}
    add_facts(sums, regime, standing(regime, events), reference.tariffs)
    return price_month(reference, sums, Period.parse(period))
