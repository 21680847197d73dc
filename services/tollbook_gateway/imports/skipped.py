"""Bad rows that an import left out. Each is in the inbox until it is mended, dismissed, or its import is undone."""

import asyncio
from collections import Counter
from collections.abc import Sequence
from typing import Any

from tollbook.messages import DeadLetter, Mended
from tollbook.topics import DEAD_LETTERS
from tollbook_gateway.answers import SKIPPED_LETTER, SkippedRow
from tollbook_gateway.imports.comparison import Comparison
from tollbook_gateway.imports.event_file import EventFile
from tollbook_gateway.imports.scratch import NEW, Scratch
from tollbook_runtime.database import Pool
from tollbook_runtime.service.store import Transaction

Place = tuple[int, int]
"""An import's number, and the position among its skipped rows."""

_SERVICE = "gateway"
_JOINED = "skipped_rows JOIN imports ON imports.id = import"


def _letter_id(row: Any) -> str:
    """The inbox keeps a letter settled for good, so a row that comes back needs another."""
    return f"{SKIPPED_LETTER}{row['import']}-{row['position']}-{row['reopened']}"


async def listed(pool: Pool, number: int | None = None, limit: int | None = None) -> list[SkippedRow]:
    """One import's skipped rows, or else the open ones of all."""
    rows = await pool.fetch(
        f"""SELECT import, position, name, cause, skipped_rows.rows, settled FROM {_JOINED}
            WHERE import = $1 OR ($1 IS NULL AND settled IS NULL) ORDER BY import DESC, position LIMIT $2""",
        number,
        limit,
    )
    return [SkippedRow(*row) for row in rows]


async def count_open(pool: Pool) -> int:
    return int(await pool.fetchval("SELECT coalesce(sum(rows), 0) FROM skipped_rows WHERE settled IS NULL"))


async def publish(transaction: Transaction, where: str, *values: object) -> None:
    """Tell the inbox how some rows stand. It may be told any number of times."""
    sql = f"SELECT skipped_rows.*, name, at FROM {_JOINED} WHERE {where} ORDER BY import, position"
    for row in await transaction.db.fetch(sql, *values):
        if row["settled"]:
            transaction.send(DEAD_LETTERS, _SERVICE, Mended(_letter_id(row), row["settled"] != "mended"))
        else:
            cause, place = f"{row['name']}, {row['cause']}", (f"import {row['import']}", 0, row["position"])
            letter = DeadLetter(_letter_id(row), _SERVICE, *place, "rejected", cause, row["fields"], row["at"])
            transaction.send(DEAD_LETTERS, _SERVICE, letter)


async def add(transaction: Transaction, number: int, file: EventFile) -> None:
    if file.skipped:
        rows = [(number, position, *row) for position, row in enumerate(file.skipped, 1)]
        await transaction.copy("skipped_rows", "import position cause rows fields type event_id likeness", rows)
        await publish(transaction, "import = $1", number)


async def settle(transaction: Transaction, how: str, places: Sequence[Place], mended_by: int | None = None) -> None:
    if places:
        among = "(import, position) IN (SELECT * FROM unnest($1::int[], $2::int[]))"
        columns = list(zip(*places, strict=True))
        sql = f"UPDATE skipped_rows SET settled = $3, mended_by = $4 WHERE {among}"
        await transaction.db.execute(sql, *columns, how, mended_by)
        await publish(transaction, among, *columns)


async def undo(transaction: Transaction, number: int) -> None:
    """Close an import's own rows, and open those that it had mended."""
    db = transaction.db
    await db.execute(
        """UPDATE skipped_rows SET settled = 'undone', mended_by = NULL
           WHERE import = $1 AND settled IS DISTINCT FROM 'dismissed'""",
        number,
    )
    sql = """UPDATE skipped_rows SET settled = NULL, mended_by = NULL, reopened = reopened + 1
             WHERE mended_by = $1 RETURNING import"""
    await publish(transaction, "import = ANY($1)", [number, *{row[0] for row in await db.fetch(sql, number)}])


async def mended_by(file: EventFile, scratch: Scratch, comparison: Comparison) -> list[Place]:
    """The open rows that a file deals with: as a later version of their file, as its rejects, or by having them."""
    rows = await scratch.pool.fetch(
        f"""SELECT import, position, cause, skipped_rows.rows, type, event_id, likeness, sha256 FROM {_JOINED}
            WHERE settled IS NULL ORDER BY import DESC, position"""
    )
    size = file.events.count + file.report.bad_count
    followed = {e.id for e in comparison.covers if e is comparison.replaces or size >= e.rows + e.skipped}
    causes, mended, rest = Counter(file.mended_causes), [], []
    for row in rows:
        if causes[row["cause"]] > 0:
            causes[row["cause"]] -= 1
        elif row["import"] not in followed and row["sha256"] != file.sha256:
            rest += [row] if row["type"] in file.types and (row["event_id"] or row["likeness"]) else []
            continue
        mended.append((row["import"], row["position"]))
    if rest and not file.mended_causes:
        await asyncio.to_thread(comparison.load_file)
        scratch.run(f"CREATE INDEX rows_by_likeness ON rows (likeness) WHERE import = {NEW}")
        for number in {row["import"] for row in rest}:
            await scratch.load_rows(number)
        used: set[int] = set()
        for row in rest:
            column, value = ("id", row["event_id"]) if row["event_id"] else ("likeness", row["likeness"])
            matches = scratch.run(
                f"""SELECT rowid FROM rows new WHERE import = {NEW} AND {column} = ? AND type = ? AND NOT EXISTS (
                        SELECT 1 FROM rows WHERE (id, type, import, revision) = (new.id, new.type, ?, new.revision))""",
                *(value, row["type"], row["import"]),
            )
            if (match := next((rowid for (rowid,) in matches if rowid not in used), None)) is not None:
                used.add(match)
                mended.append((row["import"], row["position"]))
    return mended
