"""A service's schema, and the transaction in which its effects, position and messages commit together."""

from collections import Counter
from collections.abc import AsyncIterator, Iterable, Sequence
from contextlib import asynccontextmanager
from typing import Any

from tollbook.messages import Message, encode
from tollbook_runtime.database import Connection, Database, Pool, ring
from tollbook_runtime.logs import Keyed, Log, Positions, Record, pack, parcels, unpack
from tollbook_runtime.service import positions

_MEGABYTES_AT_ONCE = 4


class Transaction:
    """Held by one replica of a service at a time, so what it reads stays true until it commits."""

    def __init__(self, db: Connection) -> None:
        self.db = db
        self.has_mail = False
        self.tally: Counter[str] = Counter()
        """What became of the events in this batch, other than being stored."""
        self._mail: dict[str, list[Keyed]] = {}

    def send(self, topic: str, key: str, message: Message) -> None:
        self._mail.setdefault(topic, []).append((key.encode(), encode(message)))

    async def send_parcel(self, topic: str, parcel: bytes, *, to_all_partitions: bool = False) -> None:
        """Queue messages that `logs.pack` has packed, behind all that was sent before."""
        await self.flush()
        await self._queue(topic, parcel, to_all_partitions)

    async def broadcast(self, topic: str, message: Message) -> None:
        """Send a copy to every partition. `is_last_copy` tells its reader when all of them have arrived."""
        await self.send_parcel(topic, pack([(b"", encode(message))]), to_all_partitions=True)

    async def flush(self) -> None:
        mail, self._mail = self._mail, {}
        for topic, messages in mail.items():
            for parcel in parcels(messages):
                await self._queue(topic, pack(parcel), False)

    async def _queue(self, topic: str, parcel: bytes, to_all_partitions: bool) -> None:
        self.has_mail = True
        sql = "INSERT INTO outbox (topic, to_all_partitions, parcel) VALUES ($1, $2, $3)"
        await self.db.execute(sql, topic, to_all_partitions, parcel)

    async def is_last_copy(self, name: str, record: Record) -> bool:
        """Note one copy of a broadcast, such as a cut. True when it is the last to arrive."""
        place, count = (int(part) for part in record.key.split(b"/"))
        arrived: int | None = await self.db.fetchval(
            """INSERT INTO barriers VALUES ($1, ARRAY[$2]) ON CONFLICT (name) DO UPDATE
               SET places = barriers.places || $2::text WHERE $2 <> ALL (barriers.places)
               RETURNING cardinality(places)""",
            f"{name}/{count}",
            str(place),
        )
        return arrived == count

    async def counters(self) -> dict[str, int]:
        return dict(map(tuple, await self.db.fetch("SELECT name, value FROM counters")))

    async def counter(self, name: str) -> int:
        return await self.db.fetchval("SELECT value FROM counters WHERE name = $1", name) or 0

    async def set_counter(self, name: str, value: int) -> None:
        await self.db.execute(
            "INSERT INTO counters VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET value = $2", name, value
        )

    async def advance(self, counter: str, by: int = 1) -> int:
        """Raise a counter and give its new value. Unlike a sequence, it leaves no gap on a rollback."""
        value: int = await self.db.fetchval(
            "INSERT INTO counters VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET value = counters.value + $2 "
            "RETURNING value",
            counter,
            by,
        )
        return value

    async def add_job(self, name: str, body: bytes | None) -> bool:
        """False where that name was added before. With no body, this only asks "is it the first time?"."""
        sql = "INSERT INTO jobs (name, body) VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING true"
        return bool(await self.db.fetchval(sql, name, body))

    async def next_job(self) -> tuple[str, bytes] | None:
        row = await self.db.fetchrow("SELECT name, body FROM jobs WHERE body IS NOT NULL ORDER BY position LIMIT 1")
        return None if row is None else (row[0], row[1])

    async def update_job(self, name: str, body: bytes | None) -> None:
        """Keep a job's progress, or finish it with `None`."""
        await self.db.execute("UPDATE jobs SET body = $2 WHERE name = $1", name, body)

    async def may_take_long(self) -> None:
        """For a repair, which reads whole tables and may wait on another service's transaction."""
        await self.db.execute("SET LOCAL idle_in_transaction_session_timeout = 0; SET LOCAL enable_seqscan = on")

    async def copy(self, table: str, columns: str, rows: Iterable[Sequence[Any]]) -> None:
        await self.db.copy_records_to_table(table, columns=columns.split(), records=rows)


def _running_lock(name: str) -> str:
    return f"tollbook/{name}/running"


class Store:
    def __init__(self, database: Database, name: str, pool: Pool) -> None:
        self.database = database
        self.name = name
        self.pool = pool
        self.log_name = ""
        """The log to which positions refer. Whoever runs the service sets it."""
        self.outbox_bell = f"outbox/{name}"
        self.running_lock = _running_lock(name)
        # Fresh tables have no statistics, and a plan made for an empty one would scan it whole for ever after.
        self._begin = (
            f"SELECT pg_advisory_xact_lock(hashtextextended('tollbook/{name}', 0)); SET LOCAL enable_seqscan = off"
        )

    @classmethod
    async def open(cls, database: Database, name: str, package: str) -> "Store":
        """`package` holds the service's own migrations."""
        return cls(database, name, await database.schema(name, ["tollbook_runtime", package]))

    @asynccontextmanager
    async def write(self, consumed: Sequence[Record] = ()) -> AsyncIterator[Transaction]:
        """A transaction under the service's writer lock, which also moves its position past `consumed`."""
        async with self.pool.acquire() as db, db.transaction():
            await db.execute(self._begin)
            transaction = Transaction(db)
            yield transaction
            await transaction.flush()
            await positions.advance(db, self.log_name, consumed)
            for outcome, count in (+transaction.tally).items():
                await transaction.advance(f"events_{outcome}", count)
            if transaction.has_mail:
                await ring(db, self.outbox_bell)

    @asynccontextmanager
    async def read(self) -> AsyncIterator[Connection]:
        """One unchanging view of the schema, for as long as the reader needs it. It holds no writer up."""
        async with self.pool.acquire() as db, db.transaction(isolation="repeatable_read", readonly=True):
            await db.execute("SET LOCAL idle_in_transaction_session_timeout = 0")
            yield db

    async def positions(self) -> Positions:
        rows = await self.pool.fetch(
            "SELECT topic, partition, next_offset FROM positions WHERE log = $1", self.log_name
        )
        return {(topic, partition): offset for topic, partition, offset in rows}

    async def has_jobs(self) -> bool:
        return bool(await self.pool.fetchval("SELECT true FROM jobs WHERE body IS NOT NULL LIMIT 1"))

    async def is_running(self, name: str | None = None) -> bool:
        """Whether any process runs this service now, or another of these books. That needs no access to its schema."""
        sql = "SELECT NOT pg_try_advisory_xact_lock(hashtextextended($1, 0))"
        return bool(await self.pool.fetchval(sql, _running_lock(name or self.name)))

    async def unsent(self) -> int:
        count: int = await self.pool.fetchval("SELECT count(*) FROM outbox")
        return count

    async def job_span(self) -> tuple[int, int] | None:
        """The places in line of the oldest and the newest unfinished job."""
        return await self._span("SELECT min(position), max(position) FROM jobs WHERE body IS NOT NULL")

    async def outbox_span(self) -> tuple[int, int] | None:
        """The places in line of the oldest and the newest unsent parcel."""
        return await self._span("SELECT min(id), max(id) FROM outbox")

    async def _span(self, sql: str) -> tuple[int, int] | None:
        [(first, last)] = await self.pool.fetch(sql)
        return None if first is None else (first, last)

    async def relay(self, log: Log) -> bool:
        """Publish the oldest parcels of the outbox, in order. False when there is nothing to do."""
        async with self.pool.acquire() as db, db.transaction():
            # A delete that a crash undoes only repeats messages, so this commit need not wait for the disk.
            await db.execute(
                f"SELECT pg_advisory_xact_lock(hashtextextended('tollbook/{self.name}/relay', 0)); "
                "SET LOCAL synchronous_commit = off"
            )
            rows = await db.fetch(
                """SELECT id, topic, to_all_partitions, parcel FROM (
                       SELECT *, sum(length(parcel)) OVER (ORDER BY id) - length(parcel) AS bytes_before
                       FROM outbox ORDER BY id LIMIT 200
                   ) oldest WHERE bytes_before < $1::int * 1000000 ORDER BY id""",
                _MEGABYTES_AT_ONCE,
            )
            mail: dict[str, list[Keyed]] = {}
            for _, topic, to_all_partitions, parcel in rows:
                if to_all_partitions:
                    await _publish(log, mail)
                    await log.broadcast(topic, unpack(parcel)[0][1])
                else:
                    mail.setdefault(topic, []).extend(unpack(parcel))
            await _publish(log, mail)
            if rows:
                await db.execute("DELETE FROM outbox WHERE id <= $1", rows[-1][0])
            return bool(rows)


async def _publish(log: Log, mail: dict[str, list[Keyed]]) -> None:
    for topic, messages in mail.items():
        await log.publish(topic, messages)
    mail.clear()
