"""The month's facts that look like one. Only those that share a likeness are read."""

from collections.abc import AsyncIterator
from typing import Any

from tollbook.events import Event
from tollbook.findings import Finding
from tollbook.regime import SubjectMonth
from tollbook_rating.intake.identity import stored_event
from tollbook_rating.intake.likeness import UNKNOWN, likeness_in
from tollbook_rating.pricing import current, entries
from tollbook_rating.review.subjects import MonthUnderReview

_FACTS_AT_ONCE = 20_000
"""A subject with more doubles than this has several findings."""

_OF_MONTH = "likeness IS NOT NULL AND last_period >= $1 AND first_period <= $1"
_WITHOUT_LIKENESS = f"""
    SELECT ctid, subject, type, id, data FROM facts WHERE {_OF_MONTH} AND likeness = {UNKNOWN} AND type = ANY($2)"""
_DOUBLES = f"""
    WITH month AS MATERIALIZED (
        SELECT ctid AS place, likeness FROM facts WHERE {_OF_MONTH} AND likeness <> {UNKNOWN}
        UNION ALL SELECT * FROM unnest($2::tid[], $3::int[])
    ), sorted AS (
        SELECT *, likeness = lag(likeness) OVER alike OR likeness = lead(likeness) OVER alike AS is_shared
        FROM month WINDOW alike AS (ORDER BY likeness)
    )
    SELECT subject, likeness, type, id, data FROM sorted, LATERAL (
        SELECT subject, type, id, data FROM facts WHERE ctid = place AND NOT EXISTS (
            SELECT FROM facts later
            WHERE (later.id, later.type) = (facts.id, facts.type) AND later.revision > facts.revision OFFSET 0
        ) OFFSET 0
    ) standing WHERE is_shared ORDER BY subject, likeness"""


async def findings(month: MonthUnderReview) -> AsyncIterator[list[Finding]]:
    facts: dict[str, list[Event]] = {}
    count, own, last = 0, 0, ("", UNKNOWN)
    arguments = month.period, *await _missing_likenesses(month)
    async for subject, likeness, *fact in month.db.cursor(_DOUBLES, *arguments, prefetch=2000):
        own *= subject == last[0]
        if (count if own == 0 else own) >= _FACTS_AT_ONCE and (subject, likeness) != last:
            yield await _among(month, facts)
            facts, count, own = {}, 0, 0
        facts.setdefault(subject, []).append(stored_event(month.regime, *fact))
        count, own, last = count + 1, own + 1, (subject, likeness)
    yield await _among(month, facts)


async def _missing_likenesses(month: MonthUnderReview) -> tuple[list[Any], list[int | None]]:
    """Facts are never changed, so those of an earlier release get theirs at each review."""
    likeness, places, likenesses = likeness_in(month.regime), [], []
    types = list(month.regime.all_lookalike_fields)
    async for place, subject, *fact in month.db.cursor(_WITHOUT_LIKENESS, month.period, types, prefetch=2000):
        places.append(place)
        likenesses.append(likeness(stored_event(month.regime, *fact), subject))
    return places, likenesses


async def _among(month: MonthUnderReview, facts: dict[str, list[Event]]) -> list[Finding]:
    period = month.period
    stored = await current.stored(month.db, [SubjectMonth(subject, period) for subject in facts])
    subjects = {each.subject: {period: determinants} for each, determinants in stored.items()}
    others = await month.prepare(subjects, await entries.versions_of(month.db, facts))
    return [
        finding
        for subject, own in facts.items()
        for finding in month.reviewer.lookalikes(subject, own, subjects[subject][period], others.get(subject, {}))
    ]
