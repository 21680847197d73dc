"""The record of imports, and the parcels that hold their rows."""

import zlib
from collections.abc import AsyncIterator, Collection, Sequence
from typing import Literal, NamedTuple

import msgspec

from tollbook_gateway.answers import Import, Total
from tollbook_gateway.imports.event_file import stem_of
from tollbook_gateway.imports.rows import Days, Row
from tollbook_runtime.database import Connection, Pool
from tollbook_runtime.logs import pack, unpack

Kind = Literal["rows", "spans", "replaced"]

_totals = msgspec.json.Decoder(list[Total]).decode
_places = msgspec.msgpack.Decoder(set[int]).decode
_REPLACED_BY = "(SELECT min(id) FROM imports later WHERE replaces = imports.id AND undone_at IS NULL)"


class EarlierImport(NamedTuple):
    """What comparing needs to know of an import."""

    id: int
    name: str
    stem: str
    rows: int
    skipped: int
    types: list[str]
    has_derived_ids: bool
    has_registers: bool
    withdrawn: int
    is_undone: bool
    is_covered: bool
    days: Days


async def entries(pool: Pool, types: Collection[str], stem: str) -> list[EarlierImport]:
    """The imports that have this name or any of these types, oldest first."""
    rows = await pool.fetch(
        """SELECT id, name, stem, rows, skipped, types, has_derived_ids, has_registers, withdrawn,
                  undone_at IS NOT NULL, id IN (SELECT unnest(covers) FROM imports WHERE undone_at IS NULL),
                  first_day, last_day
           FROM imports WHERE types && $1 OR stem = $2 ORDER BY id""",
        list(types),
        stem,
    )
    return [EarlierImport._make([*row, Days(first, last)]) for *row, first, last in rows]


async def unrecorded(pool: Pool) -> dict[str, int]:
    """By the stem of its name, the rows of each file that was imported before imports were recorded."""
    rows = await pool.fetch("SELECT name, rows FROM unrecorded_imports ORDER BY id")
    return {stem_of(name): count for name, count in rows}


async def newest(pool: Pool, offset: int, limit: int | None, only: int | None = None) -> list[Import]:
    rows = await pool.fetch(
        f"""SELECT id, at, actor, name, sha256, rows, totals, skipped, replaces, withdrawn, undone_at, undone_by,
                   (SELECT coalesce(sum(rows), 0)::bigint FROM skipped_rows
                    WHERE import = imports.id AND settled IS NULL) AS open_skipped,
                   {_REPLACED_BY} AS replaced_by,
                   CASE WHEN undone_at IS NOT NULL THEN 'undone' WHEN {_REPLACED_BY} IS NOT NULL THEN 'replaced'
                        ELSE 'standing' END AS state
            FROM imports WHERE $3::bigint IS NULL OR id = $3 ORDER BY id DESC OFFSET $1 LIMIT $2""",
        offset,
        limit,
        only,
    )
    return [Import(**{**row, "totals": _totals(row["totals"])}) for row in rows]


async def add_parcel(
    db: Connection, number: int, kind: Kind, position: int, squeezed: bytes, found: Sequence[int] = ()
) -> None:
    sql = "INSERT INTO import_parcels VALUES ($1, $2, $3, $4, $5)"
    await db.execute(sql, number, kind, position, squeezed, pack(found))


def squeeze(parcel: bytes) -> bytes:
    return zlib.compress(parcel, 1)


async def parcels(pool: Pool | Connection, number: int, kind: Kind) -> AsyncIterator[tuple[bytes, set[int]]]:
    """Each parcel, with the places of the rows that the import did not itself add."""
    sql, position = "SELECT parcel, found FROM import_parcels WHERE (import, kind, position) = ($1, $2, $3)", 0
    while row := await pool.fetchrow(sql, number, kind, position):
        yield zlib.decompress(row[0]), _places(row[1])
        position += 1


async def rows(pool: Pool | Connection, number: int) -> AsyncIterator[list[tuple[Row, bool]]]:
    """An import's rows, a parcel at a time, each with whether it was in the books without this import."""
    async for parcel, found in parcels(pool, number, "rows"):
        yield [(Row.of(message), place in found) for place, (_, message) in enumerate(unpack(parcel))]
