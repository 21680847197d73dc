"""Rows that a later file seems to have corrected or dropped, for as long as they are billed."""

from collections.abc import AsyncIterator, Sequence
from itertools import groupby

from tollbook.events import Event
from tollbook.findings import Finding, basis_of
from tollbook.messages import StaleRow
from tollbook.regime import SubjectMonth
from tollbook.review import lookalike_key, other_accounts
from tollbook_rating.intake.identity import stored_event
from tollbook_rating.pricing import current, entries
from tollbook_rating.review.subjects import MonthUnderReview

_AT_ONCE = 2000
_STANDING = """
    SELECT found.type, found.id, data FROM unnest($1::text[], $2::text[]) AS wanted (type, id), LATERAL (
        SELECT * FROM facts WHERE (id, type) = (wanted.id, wanted.type) ORDER BY revision DESC LIMIT 1
    ) found WHERE subject IS NOT NULL"""


async def findings(month: MonthUnderReview, rows: Sequence[StaleRow]) -> AsyncIterator[list[Finding]]:
    """The rows come in order of their facts. Where several imports doubt one, the first that still does speaks."""
    doubts = [list(own) for _, own in groupby(rows, lambda row: (row.type, row.id))]
    for start in range(0, len(doubts), _AT_ONCE):
        page = doubts[start : start + _AT_ONCE]
        wanted = {(row.type, name) for own in page for row in own for name in (row.id, row.successor) if name}
        stored = await month.db.fetch(_STANDING, *zip(*wanted, strict=True))
        facts = {(kind, name): stored_event(month.regime, kind, name, data) for kind, name, data in stored}
        standing = (next((row for row in own if _stands(month, row, facts)), None) for own in page)
        yield await _by_subject(month, [(row, facts[row.type, row.id]) for row in standing if row])


def _stands(month: MonthUnderReview, row: StaleRow, facts: dict[tuple[str, str], Event]) -> bool:
    """Two facts that look like one have a finding already."""
    if (fact := facts.get((row.type, row.id))) is None or month.period not in fact.periods():
        return False
    if row.successor is None:
        return True
    successor, key = facts.get((row.type, row.successor)), lookalike_key(month.regime, fact)
    return successor is not None and (key is None or key != lookalike_key(month.regime, successor))


async def _by_subject(month: MonthUnderReview, stale: list[tuple[StaleRow, Event]]) -> list[Finding]:
    """One finding for each subject and pair of imports."""
    grouped: dict[tuple[str, str, str], list[tuple[StaleRow, Event]]] = {}
    for row, fact in stale:
        grouped.setdefault((fact.subjects()[0], row.cause, row.cure), []).append((row, fact))
    period, names = month.period, {subject for subject, _, _ in grouped}
    stored = await current.stored(month.db, [SubjectMonth(subject, period) for subject in names])
    subjects = {each.subject: {period: determinants} for each, determinants in stored.items()}
    others = await month.prepare(subjects, await entries.versions_of(month.db, names))
    found = []
    for (subject, cause, cure), own in grouped.items():
        facts, more = [fact for _, fact in own], f", and {len(own) - 1:,} more like it" * (len(own) > 1)
        amount = month.reviewer.added_by(facts, subject, subjects[subject][period], others.get(subject, {}))
        accounts, basis = other_accounts(facts, subject), basis_of(facts)
        found.append(
            Finding("stale-row", subject, f"{cause}: {own[0][0].what}{more}", cure, amount, accounts, "", basis)
        )
    return found
