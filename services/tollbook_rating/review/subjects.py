"""Each subject's month beside those before it, a stretch of subjects at a time."""

from collections import defaultdict
from collections.abc import AsyncIterator, Mapping
from decimal import Decimal
from typing import Any

from tollbook.findings import Finding
from tollbook.periods import Period
from tollbook.reference import Reference
from tollbook.regime import Determinants, Months, SubjectMonth
from tollbook.review import Others, Reviewer
from tollbook_rating.pricing import current, entries
from tollbook_rating.pricing.subject_months import read_attention, read_determinants
from tollbook_runtime.database import Connection

_SUBJECTS_AT_ONCE = 2000
_LAST_SUBJECT = "\U0010ffff"
_END_OF_STRETCH = """
    SELECT least(
        (SELECT subject FROM entries WHERE subject > $1 ORDER BY subject OFFSET $3 LIMIT 1),
        (SELECT min(found.subject) FROM unnest($2::text[]) AS months (period), LATERAL (
            SELECT subject FROM cells WHERE period = months.period AND subject > $1 ORDER BY subject OFFSET $3 LIMIT 1
        ) found))"""
_CELLS = """
    SELECT found.* FROM unnest($3::text[]) AS months (period), LATERAL (
        SELECT subject, period, determinants, total, CASE WHEN period = $4 THEN attention END FROM cells
        WHERE period = months.period AND subject > $1 AND subject <= $2 AND (period = $4 OR NOT subject ^@ ANY($5))
        OFFSET 0
    ) found"""
_ENTRIES = "SELECT subject, valid_from, body FROM entries WHERE subject > $1 AND subject <= $2 ORDER BY sequence"


class MonthUnderReview:
    """A reviewer, with the stored setup and subject months that it needs brought to hand."""

    def __init__(self, db: Connection, reference: Reference[Any], reviewer: Reviewer) -> None:
        self.db, self.reference, self.reviewer = db, reference, reviewer
        self.regime, self.period = reference.regime, reviewer.period

    @classmethod
    async def open(cls, db: Connection, reference: Reference[Any], period: Period) -> "MonthUnderReview":
        own = reference.using(())
        return cls(db, own, Reviewer(own, await entries.tariffs_and_sellers(db, own.regime), period))

    async def prepare(self, subjects: Mapping[str, Months], own_entries: list[Any]) -> dict[str, Others]:
        """Let the reference hold what some subjects need, and give the other subject months of those that read any."""
        needs = {subject: self.reviewer.needs(subject, months) for subject, months in subjects.items()}
        named = {entry for need in needs.values() for entry in need.entries}
        if named := named and named - {row[0] for row in own_entries}:
            own_entries = own_entries + await entries.versions_of(self.db, named)
        self.reference.use(own_entries)
        read: Mapping[SubjectMonth, Determinants] = await current.stored(
            self.db, {other for need in needs.values() for other in need.cells}
        )
        return {subject: {other: read[other] for other in need.cells} for subject, need in needs.items() if need.cells}


async def findings(month: MonthUnderReview) -> AsyncIterator[list[Finding]]:
    """Those that pricing stored, those from each subject's history, and those of the entries that are reviewed."""
    after, periods = "", [month.period, *month.reviewer.earlier]
    while after != _LAST_SUBJECT:
        last = await month.db.fetchval(_END_OF_STRETCH, after, periods, _SUBJECTS_AT_ONCE) or _LAST_SUBJECT
        yield await _of_stretch(month, periods, after, last)
        after = last


async def _of_stretch(month: MonthUnderReview, periods: list[Period], after: str, last: str) -> list[Finding]:
    reviewer, series, by_name = month.reviewer, month.regime.series_prefixes, {str(each): each for each in periods}
    subjects: defaultdict[str, dict[Period, Determinants]] = defaultdict(dict)
    totals: defaultdict[str, dict[Period, Decimal]] = defaultdict(dict)
    found: list[Finding] = []
    for subject, name, stored, total, noted in await month.db.fetch(_CELLS, after, last, periods, month.period, series):
        if determinants := read_determinants(stored):
            period = by_name[name]
            subjects[subject][period], totals[subject][period] = determinants, total
        if noted:
            found += read_attention(noted)[2]
    own_entries = await month.db.fetch(_ENTRIES, after, last)
    kinds = tuple(f"{kind}:" for kind in month.regime.entry_reviews)
    listed = {row[0] for row in own_entries if row[0].startswith(kinds)}
    others = await month.prepare(subjects, own_entries)
    for subject, months in subjects.items():
        if not subject.startswith(series):
            found += reviewer.review(subject, months, totals[subject], others.get(subject, {}))
    for subject in listed:
        found += reviewer.review_entry(subject, subjects[subject], totals[subject], others.get(subject, {}))
    return found
