"""Whom a hold or a finding on some subjects touches."""

from collections.abc import Collection, Iterable
from itertools import islice

from tollbook.events import ACCOUNT
from tollbook.money import exact
from tollbook.rating import WAITING, Sums
from tollbook.regime import SubjectMonth
from tollbook.series import add_spread
from tollbook_rating.intake.identity import stored_event
from tollbook_rating.pricing import entries, series, subject_months
from tollbook_rating.review.subjects import MonthUnderReview

_AT_ONCE = 500
_READERS = "SELECT subject FROM readers WHERE source = ANY($1) AND period = $2"
_REVISIONS = """
    SELECT found.* FROM unnest($1::text[]) AS wanted (subject), LATERAL (
        SELECT subject, type, id, data FROM facts
        WHERE subject = wanted.subject AND last_period >= $2 AND first_period <= $2 OFFSET 0
    ) found"""
_SHARERS = """
    SELECT DISTINCT unnest(other_subjects) FROM facts
    WHERE subject = ANY($1) AND last_period >= $2 AND first_period <= $2 AND other_subjects IS NOT NULL"""


def _accounts(subjects: Iterable[str]) -> set[str]:
    return {subject.removeprefix(ACCOUNT) for subject in subjects if subject.startswith(ACCOUNT)}


async def touched_by(month: MonthUnderReview, subjects: Collection[str]) -> set[str]:
    """The accounts that the subjects price, and those of every subject month that is priced from them."""
    accounts: set[str] = set()
    seen, pending = set(subjects), iter(subjects)
    while True:
        reached: set[str] = set()
        while chunk := list(islice(pending, _AT_ONCE)):
            accounts |= await _priced_by(month, chunk)
            reached |= await _fed_by(month, chunk)
        if not (reached := reached - seen):
            return accounts
        seen, pending = seen | reached, iter(reached)


async def _priced_by(month: MonthUnderReview, subjects: list[str]) -> set[str]:
    db, period, regime = month.db, month.period, month.regime
    states = await subject_months.load(db, [SubjectMonth(subject, period) for subject in subjects])
    accounts = _accounts(subjects).union(*(state.published for state in states.values()))
    if waiting := [each.subject for each, state in states.items() if any(WAITING in key for key in state.determinants)]:
        accounts |= _accounts(subject for (subject,) in await db.fetch(_SHARERS, waiting, period))
    shared = [subject for subject in subjects if not subject.startswith((ACCOUNT, *regime.series_prefixes))]
    named = await _named_in_facts(month, shared)
    # A substation without any dwellings would otherwise concern nobody.
    bare = [each for each in shared if not named[each] and not states[SubjectMonth(each, period)].published]
    before = await subject_months.load(db, [SubjectMonth(subject, period.plus(-1)) for subject in bare])
    return accounts.union(*named.values(), *(state.published for state in before.values()))


async def _named_in_facts(month: MonthUnderReview, subjects: list[str]) -> dict[str, set[str]]:
    """In any revision: an account whose row is withdrawn may have been billed, and would now be credited."""
    named: dict[str, set[str]] = {subject: set() for subject in subjects}
    async for subject, *fact in month.db.cursor(_REVISIONS, subjects, month.period, prefetch=2000):
        event = stored_event(month.regime, *fact)
        named[subject] |= _accounts(event.subjects())
        if isinstance(account := getattr(event, "account", None), str):
            named[subject].add(account)
    return named


async def _fed_by(month: MonthUnderReview, subjects: list[str]) -> set[str]:
    sources = [subject_months.source(SubjectMonth(subject, month.period)) for subject in subjects]
    readers = {subject for (subject,) in await month.db.fetch(_READERS, sources, month.period)}
    if meters := [subject for subject in subjects if subject.startswith(month.regime.series_prefixes)]:
        readers |= await _supplied_by(month, meters)
    return readers


async def _supplied_by(month: MonthUnderReview, meters: list[str]) -> set[str]:
    """The subjects to which some series add in the month. One that adds nothing has a finding that names them."""
    runs = await series.around(month.db, month.reference, dict.fromkeys(meters, (month.period, month.period)))
    month.reference.use(await entries.versions_of(month.db, meters))
    sums: Sums = {}
    with exact():
        for subject, months in runs.items():
            add_spread(sums, month.reference, subject, months)
    return {subject for subject, period in sums if period == month.period}
