"""What needs a person's attention in one regime: holds, warnings and dead letters."""

from collections.abc import AsyncIterator, Collection, Iterable, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

import msgspec

from tollbook.messages import DeadLetter, Mended, encode
from tollbook.topics import DEAD_LETTERS
from tollbook_rating.pricing.subject_months import read_attention
from tollbook_runtime.database import Connection
from tollbook_runtime.service import dead_letters, gaps
from tollbook_runtime.service.store import Transaction

_LISTED = 20
_SUBJECTS_READ = 500
# An outside source's rejected event is mended by that source, or by a clerk unless the fact is another source's.
_MENDING = """SELECT FROM facts
    WHERE (id = event_id OR shared_id = event_id AND source = letter.source) AND type = event_type AND cure = 'mend'
      AND revision >= letter.revision + (kind = 'conflict')::int
      AND (letter.source IS NULL OR source = letter.source OR source = 0 AND version >= letter.version AND NOT EXISTS (
          SELECT FROM facts other
          WHERE (other.id, other.type) = (facts.id, facts.type) AND other.source NOT IN (0, letter.source)
      ))"""
_IS_OPEN = f"NOT is_settled AND NOT EXISTS ({_MENDING})"
_letter = msgspec.json.Decoder(DeadLetter).decode


class Review(NamedTuple):
    """One month of a regime. Long lists are shortened, and then end with a count."""

    total: Decimal
    holds: tuple[str, ...]
    warnings: tuple[str, ...]


def _listed(texts: list[str], unread_subjects: int) -> tuple[str, ...]:
    distinct = list(dict.fromkeys(texts))
    if len(distinct) <= _LISTED:
        return tuple(distinct)
    return (*distinct[:_LISTED], f"and {len(distinct) - _LISTED + max(unread_subjects, 0)} more like these")


class Causes:
    """The first few of any number."""

    def __init__(self) -> None:
        self._texts: list[str] = []
        self._more = 0

    def add(self, text: str) -> None:
        if len(self._texts) > _LISTED:
            self._more += 1
        else:
            self._texts.append(text)

    def listed(self) -> tuple[str, ...]:
        return _listed(self._texts, self._more)


async def held(db: Connection, period: str) -> list[str]:
    return [subject for (subject,) in await db.fetch("SELECT subject FROM cells WHERE period = $1 AND is_held", period)]


async def review(db: Connection, period: str, *, with_gaps: bool = True) -> Review:
    [(total, held, noted)] = await db.fetch(
        "SELECT coalesce(sum(total), 0), count(*) FILTER (WHERE is_held), count(attention) "
        "FROM cells WHERE period = $1",
        period,
    )
    holds = await gaps.holds(db) if with_gaps else []
    warnings: list[str] = []
    if noted:
        for (body,) in await db.fetch(
            "SELECT attention FROM cells WHERE period = $1 AND attention IS NOT NULL "
            "ORDER BY is_held DESC, subject LIMIT $2",
            period,
            _SUBJECTS_READ,
        ):
            own_holds, own_warnings, _ = read_attention(body)
            holds += (hold.reason for hold in own_holds)
            warnings += own_warnings
    return Review(total, _listed(holds, held - _SUBJECTS_READ), _listed(warnings, noted - max(held, _SUBJECTS_READ)))


async def mended_by(db: Connection, event_ids: Iterable[str], version: int) -> list[str]:
    """The ids of the dead letters that one batch's events have mended."""
    if not await db.fetchval("SELECT true FROM dead_letters WHERE event_id > '' LIMIT 1"):
        return []
    sql = rf"""SELECT id FROM dead_letters letter WHERE event_id = ANY(string_to_array($1, E'\n'))
               AND EXISTS ({_MENDING} AND facts.version = $2) ORDER BY id"""
    return [letter for (letter,) in await db.fetch(sql, "\n".join(event_ids), version)]


async def open_dead_letters(db: Connection, since: datetime | None = None) -> tuple[int, list[DeadLetter]]:
    """How many dead letters no later event has mended, and the latest of them."""
    return await dead_letters.latest(db, f"last_seen >= coalesce($1::timestamptz, '-infinity') AND {_IS_OPEN}", since)


async def _open_letters(db: Connection, where: str, *arguments: object) -> list[DeadLetter]:
    sql = f"SELECT body FROM dead_letters letter WHERE {where} AND {_IS_OPEN} ORDER BY revision, last_seen, id"
    return [_letter(body) for (body,) in await db.fetch(sql, *arguments)]


async def every_open_letter(db: Connection) -> AsyncIterator[list[DeadLetter]]:
    """In batches. Call it in a transaction."""
    cursor = await db.cursor(f"SELECT body FROM dead_letters letter WHERE {_IS_OPEN}")
    while rows := await cursor.fetch(500):
        yield [_letter(body) for (body,) in rows]


async def chosen(db: Connection, letter_ids: Sequence[str]) -> list[DeadLetter]:
    return await _open_letters(db, "id = ANY($1)", list(letter_ids))


async def collisions(db: Connection) -> list[DeadLetter]:
    return await _open_letters(db, "cure = 'keep-both'")


async def disputes(db: Connection, event_ids: Collection[str]) -> list[DeadLetter]:
    """The open letters that ask whose fact an id names."""
    where = r"cure <> 'mend' AND event_id = ANY(string_to_array($1, E'\n'))"
    return await _open_letters(db, where, "\n".join(event_ids))


async def keep(
    transaction: Transaction, letters: Sequence[DeadLetter], sources: Mapping[str, int] | None = None, version: int = 0
) -> None:
    """Set letters aside with what it takes to settle them. `sources` numbers the senders of rejected events."""
    await dead_letters.set_aside(transaction, letters)
    numbers = sources or {}
    if rows := [
        (each.id, each.cure, numbers.get(each.id) or None, version, encode(each))
        for each in letters
        if each.cure != "mend" or numbers.get(each.id)
    ]:
        await transaction.db.executemany(
            """UPDATE dead_letters SET (cure, source, version, body) = ($2, $3, $4, $5)
               WHERE id = $1 AND version IS NULL""",
            rows,
        )


async def settle(
    transaction: Transaction, regime: str, letter_ids: Sequence[str], *, is_dismissed: bool = False
) -> None:
    sql = "UPDATE dead_letters SET is_settled = true WHERE id = ANY($1) AND NOT is_settled RETURNING id"
    for (letter,) in await transaction.db.fetch(sql, list(letter_ids)) if letter_ids else ():
        transaction.send(DEAD_LETTERS, regime, Mended(letter, is_dismissed))
