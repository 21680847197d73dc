"""Rows of several imports side by side, in a temporary file since they may be millions, and their names in refusals."""

import sqlite3
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import Any, Self

import msgspec
from msgspec.structs import replace

from tollbook.events import Event
from tollbook.periods import Period
from tollbook.profiles import SEPARATOR
from tollbook.stored_facts import ListStanding
from tollbook_gateway.files.events import Models
from tollbook_gateway.files.report import Span
from tollbook_gateway.files.tables.row_ids import is_derived, likeness_of, owner_of, quantities
from tollbook_gateway.imports import history
from tollbook_gateway.imports.event_file import EventFile
from tollbook_gateway.imports.facts import Facts
from tollbook_gateway.imports.history import EarlierImport
from tollbook_gateway.imports.rows import Days, Replaced, Row, regime_of
from tollbook_runtime.database import Pool

UNRECORDED = 0
"""In place of an import's number: facts that are in the books, and that no recorded import added."""
NEW = 2**31
"""In place of an import's number: the file at hand."""

_SCHEMA = """
PRAGMA journal_mode = OFF; PRAGMA cache_size = -16000;
CREATE TABLE imports (import INTEGER PRIMARY KEY, name, stem, is_standing);
-- Rows to compare. `amounts` is the quantities, `likeness` all but those, and `owner` all but those and the times.
CREATE TABLE rows (import, type, id, revision, data, is_derived, amounts, likeness, owner, day);
CREATE INDEX rows_by_id ON rows (id, type, import);
CREATE TABLE spans (import, type, id, meter, start, "end", start_day, before, after);
CREATE INDEX spans_by_id ON spans (id, type, import);
CREATE TABLE replaced (import, type, id, revision, reaches_other_files, reaches_unrecorded);
CREATE INDEX replaced_by_id ON replaced (id, type);
-- The facts to restate, and every import's rows for them.
CREATE TABLE wanted (type, id, PRIMARY KEY (type, id)) WITHOUT ROWID;
CREATE TABLE imported (import, type, id, revision, data, source, was_found);
CREATE INDEX imported_by_id ON imported (id, type);
"""
_spans = msgspec.msgpack.Decoder(list[Span]).decode
_replaced = msgspec.msgpack.Decoder(list[Replaced]).decode
LISTED = 10


def is_replaced(row: str) -> str:
    """SQL: whether a later import that stands has withdrawn a row of `rows` or `imported`."""
    return f"""EXISTS (
        SELECT 1 FROM replaced r JOIN imports replacer USING (import), imports holder
        WHERE (r.id, r.type) = ({row}.id, {row}.type) AND holder.import = {row}.import
          AND r.import > {row}.import AND replacer.is_standing
          AND (replacer.stem = holder.stem OR r.reaches_other_files AND {row}.revision <= r.revision))"""


def _amounts(event: Event) -> int:
    return hash(tuple(map(event.__dict__.get, quantities(type(event)))))


class Scratch:
    def __init__(self, pool: Pool, models: Models, entries: Iterable[EarlierImport]) -> None:
        self.pool, self.models, self.entries = pool, models, list(entries)
        self._db = sqlite3.connect("", check_same_thread=False)
        self._db.executescript(_SCHEMA)
        self.insert("imports", [(each.id, each.name, each.stem, not each.is_undone) for each in self.entries])
        self._has_rows: set[int] = set()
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
            traits = (None,) * 4 if event.void else (_amounts(event), likeness_of(event), *owner_of(event))
            described.append((number, *row[:4], is_derived(row.id), *traits))
        self.insert("rows", described)

    def add_spans(self, number: int, parcel: bytes) -> None:
        self.insert("spans", [(number, *span) for span in _spans(parcel)])

    async def load_rows(self, number: int) -> None:
        if number in self._has_rows:
            return
        self._has_rows.add(number)
        async for held in history.rows(self.pool, number):
            self.add_rows(number, [row for row, _ in held])
        async for parcel, _ in history.parcels(self.pool, number, "spans"):
            self.add_spans(number, parcel)

    async def load_replaced(self, entries: Iterable[EarlierImport]) -> None:
        for entry in entries:
            if entry.withdrawn and not entry.is_undone and entry.id not in self._has_replaced:
                self._has_replaced.add(entry.id)
                async for parcel, _ in history.parcels(self.pool, entry.id, "replaced"):
                    self.insert("replaced", [(entry.id, *row) for row in _replaced(parcel)])


async def load_unrecorded(scratch: Scratch, file: EventFile, facts: Facts, *, with_own_ids: bool) -> None:
    """Add to `scratch`, as one import, the facts of a file's types and months that no recorded import added.

    Of a file that was imported before imports were recorded, nothing else is left.
    """
    scratch.insert("imports", [(UNRECORDED, "", None, True)])
    first, last = scratch.run(f"SELECT min(day), max(day) FROM rows WHERE import = {NEW}").fetchone()
    if first is None:
        return
    first = min(first, scratch.value(f"SELECT min(start_day) FROM spans WHERE import = {NEW}") or first)
    months = Period(first[:7]), Period(last[:7])
    await facts.catch_up()
    for regime in set(map(regime_of, file.types)):
        asked = ListStanding(request="", regime=regime, types=file.types, first=months[0], last=months[1])
        while page := (await facts.ask(asked)).revisions:
            asked = replace(asked, after=(page[-1].id, page[-1].type))
            rows = [Row(each.type, each.id, each.revision, each.data) for each in page]
            scratch.add_rows(UNRECORDED, [row for row in rows if with_own_ids or is_derived(row.id)])
    scratch.run("CREATE TABLE first_held (id, type, was_found, PRIMARY KEY (id, type)) WITHOUT ROWID")
    for entry in scratch.entries:
        if entry.days.meets(Days(months[0].first_day, months[1].last_day)):
            async for held in history.rows(scratch.pool, entry.id):
                scratch.insert("first_held", [(row.id, row.type, was_found) for row, was_found in held])
    scratch.run(
        f"""DELETE FROM rows WHERE import = {UNRECORDED}
            AND EXISTS (SELECT 1 FROM first_held WHERE (id, type) = (rows.id, rows.type) AND NOT was_found)"""
    )


def import_name(scratch: Scratch, number: int) -> str:
    if number == UNRECORDED:
        return "an earlier import"
    return f"import {number} ({scratch.value('SELECT name FROM imports WHERE import = ?', number)})"


def _fields(scratch: Scratch, number: int, event_type: str, event_id: str) -> dict[str, str]:
    sql = "SELECT type, id, revision, data FROM rows WHERE (id, type, import) = (?, ?, ?)"
    return Row(*scratch.run(sql, event_id, event_type, number).fetchone()).fields()


def row_name(scratch: Scratch, number: int, event_type: str, event_id: str) -> str:
    """Such as `account home-1, date 2019-03-31`."""
    left_out = {"id", "revision", "void", *quantities(scratch.models[event_type])}
    fields = _fields(scratch, number, event_type, event_id)
    return ", ".join(f"{name} {value}" for name, value in fields.items() if name not in left_out)


def _change(name: str, old: object, new: object) -> str:
    """Of a profile, only the first interval that differs."""
    lists = [each if isinstance(each, list) else str(each).split(SEPARATOR) for each in (old, new)]
    texts = (["blank" if value in (None, "") else str(value) for value in own] for own in lists)
    pairs = enumerate(zip_longest(*texts, fillvalue="blank"), 1)
    changed = [(number, *pair) for number, pair in pairs if pair[0] != pair[1]]
    if max(map(len, lists)) < 2 or not changed:
        return f"{name} was {old}, now {new}"
    more = f" (the first of {len(changed)} that differ)" if len(changed) > 1 else ""
    return "{} of interval {} was {}, now {}{}".format(name, *changed[0], more)


def changed_row(scratch: Scratch, number: int, event_type: str, old_id: str, new_id: str) -> str:
    old, new = _fields(scratch, number, event_type, old_id), _fields(scratch, NEW, event_type, new_id)
    names = [name for name in {**old, **new} if old.get(name) != new.get(name) and name not in ("id", "revision")]
    changes = ", ".join(_change(name, old.get(name, "blank"), new.get(name, "blank")) for name in names)
    was_called = f" (id {old_id})" if number == UNRECORDED or not changes else ""
    return f"{row_name(scratch, number, event_type, old_id)}{was_called}: {changes or f'now has the id {new_id}'}"
