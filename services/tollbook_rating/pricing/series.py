"""What the stored facts of a series, such as a meter's readings, give to other subjects.

Only the months from one anchor to the next are read, so a subject's cost does not grow with its years.
"""

from collections.abc import AsyncIterator, Collection, Mapping, Sequence
from itertools import islice
from typing import Any

from tollbook.money import exact
from tollbook.periods import FIRST_DAY, LAST_DAY, Period
from tollbook.rating import Sums, add_facts, merged
from tollbook.reference import Reference
from tollbook.regime import Determinants, Months
from tollbook.series import add_spread, changed, series_of
from tollbook.setup import SetupEntry
from tollbook_rating.intake.facts import LATEST
from tollbook_rating.intake.identity import stored_event
from tollbook_rating.pricing import entries
from tollbook_runtime.database import Connection

SERIES_AT_ONCE = 1000

Range = tuple[str, str]
"""A first and a last month."""

_ALWAYS = Period.of(FIRST_DAY), Period.of(LAST_DAY)
_AROUND = """
    SELECT wanted.subject, earlier, later, type, id, data
    FROM unnest($1::text[], $2::text[], $3::text[]) AS wanted (subject, first, last)
    CROSS JOIN LATERAL (
        SELECT (SELECT max(last_period) FROM facts WHERE subject = wanted.subject AND last_period < first) AS earlier,
               (SELECT min(last_period) FROM facts WHERE subject = wanted.subject AND last_period > last) AS later
        OFFSET 0
    ) edges
    LEFT JOIN LATERAL (
        SELECT type, id, data FROM facts
        WHERE subject = wanted.subject AND last_period BETWEEN coalesce(earlier, first) AND coalesce(later, last)
          AND version <= $4 AND NOT EXISTS (
              SELECT FROM facts newer
              WHERE (newer.id, newer.type) = (facts.id, facts.type) AND newer.revision > facts.revision
                AND newer.version <= $4
              OFFSET 0
          )
        OFFSET 0
    ) found ON true
"""


async def around(
    db: Connection, reference: Reference[Any], ranges: Mapping[str, Range], version: int = LATEST, anchors: int = 1
) -> dict[str, Months]:
    """Each series' months in a range, and beyond it up to so many anchors on either side, as of a version."""
    regime, runs, pending = reference.regime, dict[str, Months](), dict(ranges)
    while pending:
        firsts, lasts = zip(*pending.values(), strict=True)
        rows = await db.fetch(_AROUND, list(pending), firsts, lasts, version)
        sums: Sums = {}
        add_facts(sums, regime, (stored_event(regime, *row[3:]) for row in rows if row[3]), reference.tariffs)
        found: dict[str, dict[Period, Determinants]] = {subject: {} for subject in pending}
        for subject, period in sorted(sums):
            found[subject][period] = merged({}, sums[subject, period])
        runs |= found
        wider = {}
        for subject, (earlier, later) in {row[0]: row[1:3] for row in rows}.items():
            is_anchor, (first, last) = series_of(regime, subject).is_anchor, ranges[subject]
            held = [
                period for period, each in found[subject].items() if not first <= period <= last and is_anchor(each)
            ]
            goes_back = earlier and sum(period < first for period in held) < anchors
            goes_on = later and sum(period > last for period in held) < anchors
            if goes_back or goes_on:
                wider[subject] = (
                    earlier if goes_back else pending[subject][0],
                    later if goes_on else pending[subject][1],
                )
        pending = wider
    return runs


async def add_consequences(db: Connection, reference: Reference[Any], changes: Sums, *, are_stored: bool) -> None:
    """Add to some changes what they do to other subjects. What lies beyond the anchors is the same before and after."""
    if not (prefixes := reference.regime.series_prefixes):
        return
    own: dict[str, dict[Period, Determinants]] = {}
    for (subject, period), change in changes.items():
        if subject.startswith(prefixes):
            own.setdefault(subject, {})[period] = dict(change)
    pending = iter(own.items())
    while chunk := dict(islice(pending, SERIES_AT_ONCE)):
        runs = await around(db, reference, {subject: (min(each), max(each)) for subject, each in chunk.items()})
        setup = reference.using(await entries.versions_of(db, chunk))
        with exact():
            for subject, stored in runs.items():
                other = changed(stored, chunk[subject], undo=are_stored)
                add_spread(changes, setup, subject, stored, subtract=not are_stored)
                add_spread(changes, setup, subject, other, subtract=are_stored)


async def of_new_entries(db: Connection, reference: Reference[Any], new: Sequence[SetupEntry]) -> AsyncIterator[Sums]:
    """What entries that are about to be stored will change, in all the months of their series."""
    pending = (entry for entry in new if entry.kind in reference.regime.series)
    while chunk := list(islice(pending, SERIES_AT_ONCE)):
        runs = await around(db, reference, {entry.subject: _ALWAYS for entry in chunk})
        versions = await entries.versions_of(db, [subject for subject, months in runs.items() if months])
        before = reference.using(versions)
        after = reference.using([*versions, *((entry.subject, entry.valid_from, entry.body) for entry in chunk)])
        changes: Sums = {}
        with exact():
            for subject, months in runs.items():
                add_spread(changes, before, subject, months, subtract=True)
                add_spread(changes, after, subject, months)
        yield {month: change for month, change in changes.items() if change}


async def spread_in(
    db: Connection, reference: Reference[Any], periods: Collection[str], version: int = LATEST
) -> AsyncIterator[Sums]:
    """All that series add in some months, some series at a time. Call it in a transaction."""
    months = min(periods), max(periods)
    for prefix in reference.regime.series_prefixes:
        cursor = await db.cursor(
            """SELECT DISTINCT subject FROM facts
               WHERE subject > $1 AND subject < $2 AND last_period BETWEEN $3 AND $4 AND version <= $5""",
            *(prefix, prefix.removesuffix(":") + ";", *months, version),
        )
        while subjects := [subject for (subject,) in await cursor.fetch(SERIES_AT_ONCE)]:
            runs = await around(db, reference, dict.fromkeys(subjects, months), version)
            setup, sums = reference.using(await entries.versions_of(db, subjects, version)), Sums()
            with exact():
                for subject, run in runs.items():
                    add_spread(sums, setup, subject, run, only=periods)
            yield sums
