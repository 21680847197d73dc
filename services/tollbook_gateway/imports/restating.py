"""Brings the stored facts into line with the imports that are neither undone nor replaced.

Stored revisions never change, and the highest stands. So a fact is withdrawn or brought back by a revision above them
all. From then on its stored revisions run ahead of those in its files, and each later row for it is restated too.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple, Self

from tollbook.errors import Refusal, shown
from tollbook.events import cloud_event, partition_key
from tollbook.sources import source_name
from tollbook.topics import events_topic
from tollbook_gateway.files.events import SOURCE, KeyedEvent
from tollbook_gateway.imports import history
from tollbook_gateway.imports.facts import Facts, StoredFact, fact_of, stored
from tollbook_gateway.imports.rows import Days, Row, regime_of, says_the_same
from tollbook_gateway.imports.scratch import NEW, Scratch, is_replaced
from tollbook_gateway.spool import Spool
from tollbook_runtime.database import Pool
from tollbook_runtime.service.store import Transaction

Key = tuple[str, str]
"""A fact's type and id."""

_LAST_REVISION = 2**31 - 1
_FILTER_BYTES = 8_000_009


class _Imported(NamedTuple):
    """One import's row for a fact."""

    number: int
    row: Row
    was_found: bool
    holds: bool


async def restated(pool: Pool, ids: Collection[str]) -> dict[Key, set[tuple[str, int]]]:
    """The owner and number of each revision that the gateway has made of the facts with these ids."""
    sql = r"SELECT type, id, owner, revision FROM restated WHERE id = ANY(string_to_array($1, E'\n'))"
    found: dict[Key, set[tuple[str, int]]] = defaultdict(set)
    for event_type, event_id, owner, revision in await pool.fetch(sql, "\n".join(ids)):
        found[event_type, event_id].add((owner, revision))
    return found


class Restatement:
    """The revisions that bring the facts in `scratch`'s table `wanted` into line."""

    def __init__(self, scratch: Scratch) -> None:
        self._scratch, self._models = scratch, scratch.models
        self._events = Spool()
        self.counts: Counter[str] = Counter()
        """Facts that come to be `added`, `changed` or `withdrawn`, or are `kept`; and rows in `conflict`."""
        self.of_new_rows: Counter[str] = Counter()
        """The same, for those that the file at hand has a row for."""
        scratch.run("CREATE TABLE restated (id, type, owner, revision)")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *details: object) -> None:
        self._events.__exit__(*details)

    async def work_out(self, facts: Facts, days: Days) -> None:
        """`days` holds all the wanted facts that have derived ids. Others may have had any day in any revision."""
        scratch = self._scratch
        if not (types := [name for (name,) in scratch.run("SELECT DISTINCT type FROM wanted")]):
            return
        await facts.catch_up()
        await self._load_imported(types, days)
        for page in scratch.pages("SELECT type, id FROM wanted ORDER BY type, id"):
            for event_type, keys in groupby(page, itemgetter(0)):
                ids = [event_id for _, event_id in keys]
                sharing, own = await stored(facts, regime_of(event_type), ids), await restated(scratch.pool, ids)
                self._events.add_events(
                    message
                    for key in ((event_type, event_id) for event_id in ids)
                    for message in self._restate_all(key, sharing[key], own[key])
                )

    async def send(self, transaction: Transaction) -> None:
        for regime, parcel in self._events:
            await transaction.send_parcel(events_topic(regime), parcel)
        for page in self._scratch.pages("SELECT * FROM restated"):
            await transaction.db.execute(
                """INSERT INTO restated SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::int[])
                   ON CONFLICT DO NOTHING""",
                *zip(*page, strict=True),
            )

    async def _load_imported(self, types: Collection[str], days: Days) -> None:
        """A table of hashes, of a fixed size, keeps out most rows of other facts."""
        scratch, may_be_wanted = self._scratch, bytearray(_FILTER_BYTES)
        for (event_id,) in scratch.run("SELECT id FROM wanted"):
            may_be_wanted[hash(event_id) % _FILTER_BYTES] = 1
        is_any_day = scratch.value("SELECT true FROM wanted WHERE id NOT GLOB 'row-*' LIMIT 1")
        entries = [e for e in scratch.entries if set(e.types) & set(types) and (is_any_day or e.days.meets(days))]
        await scratch.load_replaced(entries)
        for entry in entries:
            async for held in history.rows(scratch.pool, entry.id):
                imported = [
                    (entry.id, *row, was_found)
                    for row, was_found in held
                    if may_be_wanted[hash(row.id) % _FILTER_BYTES]
                ]
                scratch.insert("imported", imported)

    def _imported(self, key: Key) -> list[_Imported]:
        found = self._scratch.run(
            f"""SELECT import, revision, data, source, was_found, is_standing AND NOT {is_replaced("imported")}
                FROM imported JOIN imports USING (import) WHERE type = ? AND id = ? ORDER BY import, imported.rowid""",
            *key,
        )
        return [_Imported(number, Row(*key, *fields), was_found, holds) for number, *fields, was_found, holds in found]

    def _unrecorded(self, key: Key, revisions: Sequence[Row], imported: Sequence[_Imported]) -> list[Row]:
        """The revisions that came by other ways than a recorded import, and that none has replaced."""
        was_found = {each.row.revision: each.was_found for each in reversed(imported)}
        if not (others := [row for row in revisions if was_found.get(row.revision, True)]):
            return []
        sql = """SELECT max(revision) FROM replaced JOIN imports USING (import)
                 WHERE type = ? AND id = ? AND is_standing AND reaches_unrecorded"""
        replaced_up_to = self._scratch.value(sql, *key) or 0
        return [row for row in others if row.revision > replaced_up_to]

    def _restate_all(self, key: Key, sharing: Sequence[StoredFact], own: set[tuple[str, int]]) -> Iterator[KeyedEvent]:
        by_fact: dict[StoredFact | None, list[_Imported]] = defaultdict(list)
        for each in self._imported(key):
            by_fact[fact_of(each.row, sharing, self._models)].append(each)
        for row in (each.row for each in by_fact.pop(None, ()) if each.number == NEW):
            self.of_new_rows["added"] += 1
            self._scratch.insert("restated", [(row.id, row.type, row.source and source_name(row.source), row.revision)])
            yield self._message(row, row.revision, row.id, row.source or SOURCE)
        for fact in sharing if len(sharing) == 1 else filter(None, list(by_fact)):
            # A fact gets its owner with that source's first revision, which may come after some of ours.
            made = {revision for owner, revision in own if owner == fact.owner or (not owner and len(sharing) == 1)}
            yield from self._restate(key, fact, by_fact[fact], made, key[1] if len(sharing) == 1 else fact.full_id)

    def _restate(
        self, key: Key, fact: StoredFact, imported: list[_Imported], made: set[int], name: str
    ) -> Iterator[KeyedEvent]:
        head = max(fact.revisions)
        unrecorded = self._unrecorded(
            key, [row for row in fact.revisions.values() if row.revision not in made], imported
        )
        standing = [*unrecorded, *(each.row for each in imported if each.holds)]
        # Of equal revisions `max` gives the first, which is the one that stands in a conflict too.
        right, now = max(standing, key=lambda row: row.revision, default=None), fact.revisions[head]
        outcome, revision = "kept", right.revision if right else 0
        if not says_the_same(right, now, self._models):
            is_gone, was_gone = (says_the_same(row, None, self._models) for row in (right, now))
            outcome = "withdrawn" if is_gone else "added" if was_gone else "changed"
        if outcome != "kept" or revision > head:
            if head == _LAST_REVISION:
                raise Refusal(f"{key[0]} {shown(key[1])} has the highest revision there is, so it cannot change again")
            head = max(head + 1, revision)
            self._scratch.insert("restated", [(key[1], key[0], fact.owner, head)])
            yield self._message(right or Row(*key, head, '{"void":"true"}'), head, name)
        elif revision != head and not made:
            self._scratch.insert("restated", [(key[1], key[0], fact.owner, 0)])
        self.counts[outcome] += 1
        for row in (each.row for each in imported if each.number == NEW):
            if row.revision == revision and not says_the_same(row, right, self._models):
                # Under the number that stands, the rating service reports it as it does any conflict.
                self.of_new_rows["conflict"] += 1
                yield self._message(row, head, name)
            else:
                self.of_new_rows[outcome if row is right else "kept"] += 1

    def _message(self, row: Row, revision: int, name: str, source: str = SOURCE) -> KeyedEvent:
        fields = row.fields() | {"id": name, "revision": revision}
        return regime_of(row.type), partition_key(row.event(self._models)), cloud_event(row.type, fields, source)
