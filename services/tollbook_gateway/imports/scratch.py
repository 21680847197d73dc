"""Rows of several imports side by side, in a temporary file, since they may be millions."""

import sqlite3
from collections.abc import Iterable, Iterator
from typing import Any, Self

import msgspec

from tollbook_gateway.files.report import Span
from tollbook_gateway.files.tables.row_ids import is_derived, likeness_of, owner_of
from tollbook_gateway.imports import register
from tollbook_gateway.imports.register import Entry
from tollbook_gateway.imports.rows import Models, Replaced, Row
from tollbook_runtime.database import Pool

UNRECORDED = 0
"""In place of an import's number: facts that are in the books, and that no recorded import added."""
NEW = 2**31
"""In place of an import's number: the file at hand."""

_SCHEMA = """
PRAGMA journal_mode = OFF; PRAGMA cache_size = -16000;
CREATE TABLE imports (import INTEGER PRIMARY KEY, name, stem, is_standing);
-- Rows to compare. `likeness` is all but the quantities, and `owner` all but the quantities and times.
CREATE TABLE rows (import, type, id, revision, data, is_derived, likeness, owner, day);
CREATE INDEX rows_by_id ON rows (id, type, import);
CREATE TABLE spans (import, type, id, meter, start, "end", start_day, before, after);
CREATE INDEX spans_by_id ON spans (id, type, import);
CREATE TABLE replaced (import, type, id, revision, reaches_other_files, reaches_unrecorded);
CREATE INDEX replaced_by_id ON replaced (id, type);
-- The facts to restate, and every import's word on them.
CREATE TABLE wanted (type, id, PRIMARY KEY (type, id)) WITHOUT ROWID;
CREATE TABLE claims (import, type, id, revision, data, source, was_found);
CREATE INDEX claims_by_id ON claims (id, type);
"""
_spans = msgspec.msgpack.Decoder(list[Span]).decode
_replaced = msgspec.msgpack.Decoder(list[Replaced]).decode


def is_replaced(row: str) -> str:
    """SQL: whether a later import that stands has withdrawn a row of `rows` or `claims`."""
    return f"""EXISTS (
        SELECT 1 FROM replaced r JOIN imports replacer USING (import), imports holder
        WHERE (r.id, r.type) = ({row}.id, {row}.type) AND holder.import = {row}.import
          AND r.import > {row}.import AND replacer.is_standing
          AND (replacer.stem = holder.stem OR r.reaches_other_files AND {row}.revision <= r.revision))"""


class Scratch:
    def __init__(self, pool: Pool, models: Models, entries: Iterable[Entry]) -> None:
        self.pool, self.models, self.entries = pool, models, list(entries)
        self._db = sqlite3.connect("", check_same_thread=False)
        self._db.executescript(_SCHEMA)
        self.insert("imports", [(each.id, each.name, each.stem, not each.is_undone) for each in self.entries])
        self._has_replaced: set[int] = set()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._db.close()

    def run(self, sql: str, *values: object) -> sqlite3.Cursor:
        return self._db.execute(sql, values)

    def value(self, sql: str, *values: object) -> Any:
        return (self.run(sql, *values).fetchone() or [None])[0]

    def pages(self, sql: str, *values: object) -> Iterator[list[Any]]:
        cursor = self.run(sql, *values)
        while page := cursor.fetchmany(2000):
            yield page

    def insert(self, table: str, rows: list[tuple[Any, ...]]) -> None:
        if rows:
            self._db.executemany(f"INSERT OR IGNORE INTO {table} VALUES ({', '.join('?' * len(rows[0]))})", rows)

    def add_rows(self, number: int, rows: Iterable[Row]) -> None:
        described = []
        for row in rows:
            event = row.event(self.models)
            traits = (None, None, None) if event.void else (likeness_of(event), *owner_of(event))
            described.append((number, *row[:4], is_derived(row.id), *traits))
        self.insert("rows", described)

    def add_spans(self, number: int, parcel: bytes) -> None:
        self.insert("spans", [(number, *span) for span in _spans(parcel)])

    async def load_rows(self, number: int) -> None:
        async for held in register.rows(self.pool, number):
            self.add_rows(number, [row for row, _ in held])
        async for parcel, _ in register.parcels(self.pool, number, "spans"):
            self.add_spans(number, parcel)

    async def load_replaced(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            if entry.withdrawn and not entry.is_undone and entry.id not in self._has_replaced:
                self._has_replaced.add(entry.id)
                async for parcel, _ in register.parcels(self.pool, entry.id, "replaced"):
                    self.insert("replaced", [(entry.id, *row) for row in _replaced(parcel)])
