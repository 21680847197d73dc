"""Counts the facts on which a close rested."""

from tollbook.close_reports import CountEvents, EventCounts, EventsIn
from tollbook.errors import Refusal
from tollbook_runtime.database import Connection


def _stands_at(version: str) -> str:
    return f"""version <= {version} AND NOT EXISTS (
        SELECT FROM revised later
        WHERE (later.id, later.type) = (facts.id, facts.type) AND later.revision > facts.revision
          AND later.version <= {version})"""


async def count_events(db: Connection, asked: CountEvents) -> EventCounts:
    if asked.only_account is not None:
        raise Refusal("that belongs to other accounts")
    rows = await db.fetch(
        f"""WITH revised AS (SELECT id, type, revision, version FROM facts WHERE revision > 1),
            stood AS (
                SELECT type, id, version > $3 AS is_new, true AS stands FROM facts
                WHERE first_period <= $1 AND last_period >= $1 AND {_stands_at("$2")}
                UNION ALL SELECT type, id, false, false FROM facts
                WHERE first_period <= $1 AND last_period >= $1 AND {_stands_at("$3")}
            ), once AS (SELECT type, bool_or(stands) AS stands, bool_or(is_new) AS is_new FROM stood GROUP BY type, id)
            SELECT type, count(*) FILTER (WHERE stands), count(*) FILTER (WHERE is_new),
                   count(*) FILTER (WHERE NOT stands)
            FROM once GROUP BY type ORDER BY type""",
        *(asked.period, asked.version, asked.since),
    )
    return EventCounts([EventsIn(*row) for row in rows])
