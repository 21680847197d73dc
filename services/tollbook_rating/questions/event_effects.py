"""Explains one event: its revisions, the lines that rest on it, and what the month would be without it."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from decimal import Decimal

from msgspec.structs import replace

from tollbook.charges import Key, Line, bills
from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.events import ACCOUNT, Event
from tollbook.explanations import MAX_LINES, ChargedLine, Effect, EventExplanation, ExplainEvent, reach
from tollbook.formulas import evaluate
from tollbook.money import NO_CENTS, exact
from tollbook.rating import Result, Sums, add_facts, merged
from tollbook.regime import AnyRegime, SubjectMonth
from tollbook.sources import OWN_ROUTES
from tollbook_rating.intake.identity import Fact, Namesakes
from tollbook_rating.pricing import current, entries, series, subject_months
from tollbook_rating.questions import histories
from tollbook_rating.questions.histories import Stored
from tollbook_rating.questions.provenance import is_visible
from tollbook_runtime.database import Connection

_MAX_READERS = 200


async def types_with_id(db: Connection, regime: AnyRegime, event_id: str) -> list[str]:
    return [fact.type for fact, _ in await _named(db, regime, event_id, None)]


async def _named(db: Connection, regime: AnyRegime, name: str, source: str | None) -> list[tuple[Fact, list[Fact]]]:
    """The fact of each type that an id or a full id names, with the others that share its id."""
    known, found = Namesakes(), []
    await known.load(db, regime, [name])
    for event_type in regime.events:
        facts = known.sharing(event_type, name)
        if source is not None and not source.startswith(OWN_ROUTES):
            own = [fact for fact in facts if fact.owner and fact.owner.name == source]
            facts = own or [fact for fact in facts if fact.owner is None]
        if fact := facts[0] if facts else known.by_full_id(event_type, name):
            others = known.sharing(event_type, fact.shared_id or fact.id)
            found.append((fact, [other for other in others if other is not fact]))
    return found


async def explain_event(db: Connection, regime: AnyRegime, asked: ExplainEvent) -> EventExplanation:
    """Call it in `store.read()`. A customer is refused another's event in the same words as one that does not exist."""
    if asked.event_type not in (None, *regime.events):
        hint = did_you_mean(str(asked.event_type)[:100], regime.events)
        raise Refusal(f"{regime.name} has no event type {shown(asked.event_type)}{hint}")
    found = []
    for fact, others in await _named(db, regime, asked.id, asked.source):
        # To a customer the id means its own fact, whichever source's came first.
        for each in [fact, *others] if asked.only_account and asked.id == fact.id else [fact]:
            if asked.event_type not in (None, each.type):
                break
            [history] = (await histories.histories(db, regime, {(each.type, each.id)})).values()
            explanation = await _explained(db, regime, each.type, history, asked.only_account)
            if asked.only_account is None:
                explanation = replace(explanation, namesakes=tuple(other.full_id for other in others[:MAX_LINES]))
            if asked.only_account is None or explanation.lines or _was_about(history, asked.only_account):
                found.append(explanation)
                break
    if not found:
        raise Refusal(f"no {asked.event_type or regime.name} event has the id {shown(asked.id)}")
    if len(found) > 1:
        types = " or ".join(each.type for each in found)
        raise Refusal(f"several events have the id {shown(asked.id)}; name the type, {types}")
    return found[0]


def _was_about(history: list[Stored], account: str) -> bool:
    return any(getattr(each, "account", None) == account or ACCOUNT + account in each.subjects() for each, _ in history)


async def _explained(
    db: Connection, regime: AnyRegime, event_type: str, history: list[Stored], only_account: str | None
) -> EventExplanation:
    event, revisions = history[-1].event, histories.revisions(history, only_account, regime.country.zone)
    if event.void or not is_visible(event, only_account):
        return EventExplanation(event_type, event.id, revisions, (), (), ())
    reference, sums = await entries.reference(db, regime), Sums()
    add_facts(sums, regime, [event], reference.tariffs, subtract=True)
    await series.add_consequences(db, reference, sums, are_stored=False)
    removal = {SubjectMonth(*month): change for month, change in sums.items() if change}
    readers = await current.readers_of(db, [subject_months.source(month) for month in removal], _MAX_READERS + 1)
    own = [SubjectMonth(ACCOUNT + only_account, period) for period in event.periods()] if only_account else []
    held = await current.stored(db, sorted({*removal, *readers[:_MAX_READERS], *own}))
    with_it = await current.price(db, reference, held)
    without = await current.price(db, reference, {c: merged(held[c], removal.get(c, {})) for c in held})
    touched = reach(sums)
    lines = [each for each in _lines(with_it, touched) if only_account in (None, each.account)]
    effects = [each for each in _effects(with_it, without) if only_account in (None, each.account)]
    holds = dict.fromkeys(_holds(with_it, touched, event, only_account))
    is_complete = len(readers) <= _MAX_READERS and max(len(lines), len(effects), len(holds)) <= MAX_LINES
    listed = tuple(lines[:MAX_LINES]), tuple(effects[:MAX_LINES]), tuple(holds)[:MAX_LINES]
    return EventExplanation(event_type, event.id, revisions, *listed, is_complete)


_Touched = Collection[tuple[str, str, Key]]
"""The determinants to which the event adds, and every beginning of their keys."""


def _rests_on(line: Line, month: SubjectMonth, touched: _Touched) -> bool:
    return any((*month, key) in touched for key in line.sources) or any(
        (source.subject, source.period, source.key) in touched for source in line.borrowed
    )


def _lines(results: Mapping[SubjectMonth, Result], touched: _Touched) -> Iterator[ChargedLine]:
    for month, result in results.items():
        for account, rated in result.accounts.items():
            for charge in rated.charges:
                for line in charge.lines:
                    if rated.billing is not None and _rests_on(line, month, touched):
                        place = account, month.period, charge.kind, rated.billing.currency
                        yield ChargedLine(*place, line, evaluate(line.formula))


def _effects(with_it: Mapping[SubjectMonth, Result], without: Mapping[SubjectMonth, Result]) -> list[Effect]:
    amounts: defaultdict[tuple[str, str, str, bool], Decimal] = defaultdict(lambda: NO_CENTS)
    with exact():
        for sign, results in ((1, with_it), (-1, without)):
            for month, result in results.items():
                for account, rated in result.accounts.items():
                    for bill in bills([rated]):
                        place = account, month.period, bill.billing.currency, bill.billing.prices_include_vat
                        amounts[place] += sign * sum(line.amount for line in bill.charge.lines)
    return [Effect(*place[:3], amount, place[3]) for place, amount in sorted(amounts.items()) if amount]


def _holds(
    results: Mapping[SubjectMonth, Result], touched: _Touched, event: Event, only_account: str | None
) -> Iterator[str]:
    for month, result in results.items():
        if only_account is None or month.subject == ACCOUNT + only_account:
            for hold in result.holds:
                is_general = not hold.sources and month.period in event.periods()
                if is_general or any((*month, key) in touched for key in hold.sources):
                    yield hold.reason
