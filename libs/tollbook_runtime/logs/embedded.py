"""The log as tables in PostgreSQL: small and durable, for one machine."""

from collections.abc import Awaitable, Callable, Mapping, Sequence
from functools import partial

from tollbook_runtime.database import Database, Pool, pause, ring
from tollbook_runtime.logs import (
    Handler,
    Jump,
    Keyed,
    OnHealth,
    OnJump,
    Overlap,
    Positions,
    Record,
    ends_of,
    even_batches,
    pack,
    parcels,
    unpack,
)

_APPEND = """
    WITH topic AS (
        INSERT INTO topics VALUES ($1, $2)
        ON CONFLICT (name) DO UPDATE SET next_offset = topics.next_offset + $2 RETURNING next_offset
    )
    INSERT INTO segments SELECT $1, next_offset, $3 FROM topic
"""
_READ = """
    SELECT name, segment.next_offset, parcel
    FROM unnest($1::text[], $2::bigint[]) AS wanted (name, after), LATERAL (
        SELECT next_offset, parcel, sum(length(parcel)) OVER (ORDER BY next_offset) - length(parcel) AS bytes_before
        FROM segments WHERE topic = name AND next_offset > after ORDER BY next_offset LIMIT 200
    ) segment
    WHERE bytes_before < 4000000 ORDER BY name, segment.next_offset
"""
_OLDEST = """
    SELECT name, coalesce(oldest.next_offset, topics.next_offset), parcel FROM topics LEFT JOIN LATERAL (
        SELECT next_offset, parcel FROM segments WHERE topic = name ORDER BY next_offset LIMIT 1
    ) oldest ON true WHERE name = ANY($1)
"""
_PASS = """
    WITH passed AS (UPDATE subscribers SET next_offset = $3 WHERE topic = $1 AND name = $2)
    DELETE FROM segments WHERE topic = $1 AND next_offset <= (
        SELECT min(CASE name WHEN $2 THEN $3 ELSE next_offset END) FROM subscribers WHERE topic = $1
    )
"""


class EmbeddedLog:
    name = "embedded"

    def __init__(self, database: Database, pool: Pool, batch_size: int) -> None:
        self._database = database
        self._pool = pool
        self._batch_size = batch_size

    @classmethod
    async def open(
        cls, database: Database, subscribers: Mapping[str, Sequence[str]], batch_size: int = 5000
    ) -> "EmbeddedLog":
        """`subscribers` gives each service's topics, so that messages are kept for one that is not running."""
        pool = await database.schema("log", [__package__])
        await pool.executemany(
            "INSERT INTO subscribers (topic, name) VALUES ($1, $2) ON CONFLICT DO NOTHING",
            sorted((topic, name) for name, topics in subscribers.items() for topic in topics),
        )
        return cls(database, pool, batch_size)

    async def publish(self, topic: str, messages: Sequence[Keyed]) -> None:
        async with self._pool.acquire() as db, db.transaction():
            for parcel in parcels(messages):
                await db.execute(_APPEND, topic, len(parcel), pack(parcel))
            await ring(db, f"topic/{topic}")

    async def broadcast(self, topic: str, value: bytes) -> None:
        await self.publish(topic, [(b"1/1", value)])

    async def starts(self, topics: Sequence[str]) -> Positions:
        oldest = await self._pool.fetch(_OLDEST, list(topics))
        starts = {topic: end - (len(unpack(parcel)) if parcel else 0) for topic, end, parcel in oldest}
        return {(topic, 0): starts.get(topic, 0) for topic in topics}

    async def ends(self, topics: Sequence[str]) -> Positions:
        ends = dict(map(tuple, await self._pool.fetch("SELECT name, next_offset FROM topics")))
        return {(topic, 0): ends.get(topic, 0) for topic in topics}

    async def open_transactions(self, topics: Sequence[str]) -> Positions:
        return {}

    async def consume(
        self,
        group: str,
        topics: Sequence[str],
        positions: Callable[[], Awaitable[Positions]],
        handle: Handler,
        on_jump: OnJump | None = None,
        look_ahead: Handler | None = None,
        on_health: OnHealth | None = None,
    ) -> None:
        """This log keeps each message until all its subscribers have read it, and is backed up with the books."""

        has_handled = False

        async def handle_and_pass(batch: Sequence[Record], ends: Positions) -> None:
            nonlocal has_handled
            await handle(batch)
            has_handled = True
            for (topic, _), next_offset in ends.items():
                await self._pool.execute(_PASS, topic, group, next_offset)

        overlap = Overlap(look_ahead, self._batch_size)
        with self._database.bell(*(f"topic/{topic}" for topic in topics)) as wake:
            stored = await positions()
            offsets = {topic: stored.get((topic, 0), 0) for topic in topics}
            for (topic, _), start in (await self.starts(topics)).items():
                if start > offsets[topic] and on_jump is not None:
                    await on_jump(Jump("expired" if offsets[topic] else "late", topic, 0, offsets[topic], start))
            try:
                while True:
                    records = await self._read(offsets)
                    for batch in even_batches(records, self._batch_size):
                        ends = ends_of(batch)
                        offsets |= {topic: end for (topic, _), end in ends.items()}
                        await overlap.take(batch, partial(handle_and_pass, batch, ends))
                    if not records:
                        await overlap.finish()
                    if on_health is not None and (has_handled or not records):
                        on_health(None)
                    if not records:
                        await pause(wake)
            finally:
                await overlap.stop()

    async def _read(self, offsets: Mapping[str, int]) -> list[Record]:
        records: list[Record] = []
        for topic, end, parcel in await self._pool.fetch(_READ, list(offsets), list(offsets.values())):
            messages = unpack(parcel)
            records += (
                Record(topic, 0, offset, key, value)
                for offset, (key, value) in enumerate(messages, end - len(messages))
                if offset >= offsets[topic]
            )
        return records
