"""What needs a person: events that were set aside, and months that wait."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import msgspec

from tollbook.messages import Attention, DeadLetter, encode
from tollbook_read_model.paging import Page, Where, Window, columns, fetch_page
from tollbook_runtime.database import Connection, Pool

Settled = Literal["mended", "dismissed"]

_letter = msgspec.json.Decoder(DeadLetter).decode
_attention = msgspec.json.Decoder(Attention).decode


class Counts(NamedTuple):
    rejected: int
    conflict: int
    holds: int
    warnings: int

    @property
    def urgent(self) -> int:
        return self.rejected + self.conflict + self.holds


async def keep_letters(db: Connection, letters: Sequence[DeadLetter]) -> None:
    await db.executemany(
        "INSERT INTO inbox VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING",
        [(letter.id, letter.kind, letter.at, encode(letter)) for letter in letters],
    )


async def keep_mended(db: Connection, letter_ids: Sequence[str], how: Settled = "mended") -> None:
    await db.execute("UPDATE inbox SET settled = $2 WHERE id = ANY($1) AND settled IS NULL", letter_ids, how)


async def keep_attention(db: Connection, notices: Sequence[Attention]) -> None:
    latest = {(n.regime, n.period, n.subject): n for n in sorted(notices, key=lambda n: n.version)}
    await db.execute(
        """INSERT INTO attention
           SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::bigint[], $5::int[], $6::int[], $7::bytea[])
           ON CONFLICT (regime, period, subject) DO UPDATE
           SET (version, holds, warnings, body) = (excluded.version, excluded.holds, excluded.warnings, excluded.body)
           WHERE attention.version < excluded.version""",
        *columns([(*key, n.version, len(n.holds), len(n.warnings), encode(n)) for key, n in latest.items()]),
    )


async def counts(db: Pool, period: str | None = None, regime: str | None = None) -> Counts:
    """An event that was set aside has no month that can be trusted, so it counts in every one."""
    where = Where(period=period, regime=regime)
    [row] = await db.fetch(
        f"""SELECT (SELECT count(*) FROM inbox WHERE settled IS NULL AND kind = 'rejected'),
                   (SELECT count(*) FROM inbox WHERE settled IS NULL AND kind = 'conflict'),
                   (SELECT count(*) FROM attention WHERE holds > 0 AND {where}),
                   (SELECT count(*) FROM attention WHERE warnings > 0 AND {where})""",
        *where.values,
    )
    return Counts(*row)


async def letters(db: Pool, kind: str, window: Window) -> Page[DeadLetter]:
    sql = "SELECT body FROM inbox WHERE settled IS NULL AND kind = $1 ORDER BY at DESC, id"
    return await fetch_page(db, _letter, sql, [kind], window)


async def letter(db: Pool, letter_id: str) -> tuple[DeadLetter, str | None] | None:
    """With how it was settled, if it was."""
    row = await db.fetchrow("SELECT body, settled FROM inbox WHERE id = $1", letter_id)
    return None if row is None else (_letter(row[0]), row[1])


async def settle(db: Pool, letter_id: str, how: Settled) -> None:
    await db.execute("UPDATE inbox SET settled = $2 WHERE id = $1", letter_id, how)


async def notices(db: Pool, having: Literal["holds", "warnings"], where: Where, window: Window) -> Page[Attention]:
    sql = f"SELECT body FROM attention WHERE {having} > 0 AND {where} ORDER BY period, regime, subject"
    return await fetch_page(db, _attention, sql, where.values, window)
