"""Subject months that are charged only through those that read them, such as an account's hot water."""

from collections.abc import AsyncIterator

from tollbook.findings import Finding
from tollbook.money import exact
from tollbook.rating import needs
from tollbook.regime import SubjectMonth
from tollbook_rating.pricing import current
from tollbook_rating.review.subjects import MonthUnderReview

_AT_ONCE = 1000
_WITH_READERS = """
    SELECT subject, ARRAY(SELECT subject FROM readers WHERE source = $1 || '/' || cells.subject AND period = $1)
    FROM cells WHERE period = $1 AND subject > $2 AND subject < $3
"""


async def findings(under_review: MonthUnderReview) -> AsyncIterator[list[Finding]]:
    """`readers` also has those that no longer read, so each is asked again."""
    db, regime, period = under_review.db, under_review.regime, under_review.period
    for kind, review in regime.relay_reviews.items():
        cursor = await db.cursor(_WITH_READERS, period, f"{kind}:", f"{kind};")
        while rows := dict(map(tuple, await cursor.fetch(_AT_ONCE))):
            readers = {SubjectMonth(name, period) for names in rows.values() for name in names}
            held = await current.stored(db, readers.union(SubjectMonth(subject, period) for subject in rows))
            read = {reader.subject: set(needs(regime, reader, held[reader]).cells) for reader in readers}
            found: list[Finding] = []
            with exact():
                for subject, names in rows.items():
                    month = SubjectMonth(subject, period)
                    found += review(month, held[month], sorted(name for name in names if month in read[name]))
            yield found
