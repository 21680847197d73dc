"""What needs a person's attention in one regime: holds, warnings and dead letters."""

from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

import msgspec

from tollbook.charges import Hold
from tollbook.messages import DeadLetter
from tollbook_runtime import dead_letters, gaps
from tollbook_runtime.migrate import Connection

_LISTED = 20
_CELLS_READ = 500
_MENDING = """SELECT FROM facts
    WHERE (id, type) = (event_id, event_type) AND revision >= letter.revision + (kind = 'conflict')::int"""
_attention = msgspec.json.Decoder(tuple[tuple[Hold, ...], tuple[str, ...]]).decode


class Review(NamedTuple):
    """One month of a regime. Long lists are cut short, and then end with a count."""

    total: Decimal
    holds: tuple[str, ...]
    warnings: tuple[str, ...]


def _listed(texts: list[str], unread_subjects: int) -> tuple[str, ...]:
    distinct = list(dict.fromkeys(texts))
    if len(distinct) <= _LISTED:
        return tuple(distinct)
    return (*distinct[:_LISTED], f"and {len(distinct) - _LISTED + max(unread_subjects, 0)} more like these")


async def review(db: Connection, period: str) -> Review:
    [(total, held, noted)] = await db.fetch(
        "SELECT coalesce(sum(total), 0), count(*) FILTER (WHERE is_held), count(attention) "
        "FROM cells WHERE period = $1",
        period,
    )
    holds = await gaps.holds(db)
    warnings: list[str] = []
    if noted:
        for (body,) in await db.fetch(
            "SELECT attention FROM cells WHERE period = $1 AND attention IS NOT NULL "
            "ORDER BY is_held DESC, subject LIMIT $2",
            period,
            _CELLS_READ,
        ):
            cell_holds, cell_warnings = _attention(body)
            holds += (hold.reason for hold in cell_holds)
            warnings += cell_warnings
    return Review(total, _listed(holds, held - _CELLS_READ), _listed(warnings, noted - max(held, _CELLS_READ)))


async def mended_by(db: Connection, event_ids: Iterable[str], version: int) -> list[str]:
    """The ids of the dead letters that one batch's events have mended."""
    if not await db.fetchval("SELECT true FROM dead_letters WHERE event_id > '' LIMIT 1"):
        return []
    sql = rf"""SELECT id FROM dead_letters letter WHERE event_id = ANY(string_to_array($1, E'\n'))
               AND EXISTS ({_MENDING} AND version = $2) ORDER BY id"""
    return [letter for (letter,) in await db.fetch(sql, "\n".join(event_ids), version)]


async def open_dead_letters(db: Connection, since: datetime | None = None) -> tuple[int, list[DeadLetter]]:
    """How many dead letters no later event has mended, and the latest of them."""
    is_open = f"last_seen >= coalesce($1::timestamptz, '-infinity') AND NOT EXISTS ({_MENDING})"
    return await dead_letters.latest(db, is_open, since)
