"""Works out the estimates that a month lacks, a page at a time. It writes nothing."""

from collections.abc import AsyncIterator

from tollbook.errors import Refusal
from tollbook.estimates import EstimatePage, ListEstimates, estimated, filled
from tollbook.events import Event, parse_event
from tollbook.messages import encode
from tollbook.periods import Period
from tollbook.rating import needs
from tollbook.regime import AnyRegime, NewFact, SubjectMonth
from tollbook.series import series_of
from tollbook.topics import MAX_MESSAGE_BYTES
from tollbook_rating.intake import facts
from tollbook_rating.pricing import current, entries, series
from tollbook_rating.questions import histories
from tollbook_runtime.database import Connection

_PAGE_BYTES = MAX_MESSAGE_BYTES // 4
_SUBJECTS = """
    SELECT subject FROM entries WHERE subject > $1 AND subject ^@ ANY($2)
    UNION SELECT subject FROM cells WHERE $4 AND period = $3 AND subject > $1 ORDER BY 1
"""


async def list_estimates(db: Connection, regime: AnyRegime, asked: ListEstimates) -> EstimatePage:
    """Call it in `store.read()`."""
    if asked.only_account is not None:
        raise Refusal("that belongs to other accounts")
    found, size, last = list[NewFact](), 0, None
    async for subject, own in _by_subject(db, regime, Period.parse(asked.period), asked.after):
        found += own
        if (size := size + len(encode(own))) > _PAGE_BYTES:
            last = subject
            break
    return EstimatePage(await _as_revisions(db, regime, found), last)


async def _by_subject(
    db: Connection, regime: AnyRegime, period: Period, after: str
) -> AsyncIterator[tuple[str, list[NewFact]]]:
    reference, prefixes, gaps = await entries.reference(db, regime), regime.series_prefixes, regime.gap_filling
    cursor = await db.cursor(_SUBJECTS, after, prefixes, period, gaps is not None)
    while rows := await cursor.fetch(series.SERIES_AT_ONCE):
        held = await current.stored(db, [SubjectMonth(subject, period) for (subject,) in rows])
        unread = {
            subject: (period.plus(-series_of(regime, subject).months_recalled), period)
            for (subject, _), determinants in held.items()
            if subject.startswith(prefixes) and not determinants
        }
        runs = await series.around(db, reference, unread, anchors=2)
        setup = reference.using(await entries.versions_of(db, unread))
        for month, determinants in held.items():
            if month.subject in runs:
                yield month.subject, estimated(setup, month.subject, runs[month.subject], period)
            elif gaps and not month.subject.startswith(prefixes) and gaps.has_gaps(month, determinants):
                own = reference.using(await entries.versions_of(db, needs(regime, month, determinants).entries))
                yield month.subject, filled(own, month, await _facts_near(db, regime, month))


async def _facts_near(db: Connection, regime: AnyRegime, month: SubjectMonth) -> list[Event]:
    found = {}
    for step in (-1, 0, 1):
        async for fact in facts.standing_for(db, regime, month.subject, month.period.plus(step)):
            found[fact.type, fact.id] = fact
    return list(found.values())


async def _as_revisions(db: Connection, regime: AnyRegime, wanted: list[NewFact]) -> list[NewFact]:
    """An estimate whose id is taken, as after it was voided, is that fact's next revision."""
    stored = await histories.histories(db, regime, {(event_type, fields["id"]) for event_type, fields in wanted})
    found = []
    for event_type, fields in wanted:
        if history := stored.get((event_type, fields["id"])):
            head = history[-1].event
            if head != parse_event(regime.events[event_type], {**fields, "revision": head.revision}):
                found.append((event_type, {**fields, "revision": str(head.revision + 1)}))
        else:
            found.append((event_type, fields))
    return found
