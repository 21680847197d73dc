"""Messages that left the log before a service had read them. They are noted, and hold up closes until a rebuild."""

from typing import NamedTuple

from tollbook.errors import Refusal
from tollbook.messages import DeadLetter
from tollbook_runtime.database import Connection
from tollbook_runtime.logs import Jump, Record
from tollbook_runtime.service import positions
from tollbook_runtime.service.dead_letters import dead_letter, set_aside
from tollbook_runtime.service.store import Store


class Gap(NamedTuple):
    topic: str
    partition: int
    first_offset: int
    messages: int | None
    """None where the topic was made anew."""

    @property
    def is_of_events(self) -> bool:
        """Only their sender has events that were never rated. All other messages can be made again."""
        return self.topic.endswith(".events")

    def __str__(self) -> str:
        place = f"{self.topic}/{self.partition}"
        if self.messages is None:
            return f"{place} was made anew, and anything unread in it is gone"
        return f"{place} lost {self.messages:,} unread message{'s' * (self.messages != 1)} from {self.first_offset} on"


async def note(store: Store, found: Jump) -> Gap | None:
    """Record a jump in the log, and move the position to where reading goes on. None where nothing was lost."""
    if found.kind == "ahead":
        raise Refusal(
            f"Kafka is ahead of the database: {store.name} once read {found.topic}/{found.partition} up to "
            f"{found.resume}, but the books end at {found.position}. If they were restored, stop all services and run "
            "`tollbook rebuild --move-to NEW_PREFIX`"
        )
    async with store.write() as transaction:
        db, place = transaction.db, (store.log_name, found.topic, found.partition)
        sql = "SELECT next_offset FROM positions WHERE (log, topic, partition) = ($1, $2, $3)"
        first = max(found.position, await db.fetchval(sql, *place) or 0)
        if found.kind != "anew" and first >= found.resume:
            return None
        await positions.move(db, *place, found.resume)
        if found.kind == "late":
            return None
        gap = Gap(found.topic, found.partition, first, None if found.kind == "anew" else found.resume - first)
        await db.execute("INSERT INTO gaps VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING", *gap)
        await set_aside(transaction, [_letter(store, gap)])
    return gap


def _letter(store: Store, gap: Gap) -> DeadLetter:
    return dead_letter(store.name, Record(*gap[:3], b"", str(gap).encode()), _with_cure(gap))


def _with_cure(gap: Gap) -> str:
    if gap.is_of_events and gap.messages:
        return f"{gap}; send the events of that time again, then run `tollbook rebuild --events-resent`"
    return f"{gap}; run `tollbook rebuild`"


async def unmended(db: Connection) -> list[Gap]:
    return [Gap(*row) for row in await db.fetch("SELECT * FROM gaps ORDER BY topic, partition, first_offset")]


async def holds(db: Connection) -> list[str]:
    """Why no month may close, each with its cure."""
    return [_with_cure(gap) for gap in await unmended(db)]


async def clear(store: Store, mended: list[Gap]) -> None:
    async with store.write() as transaction:
        await transaction.db.executemany(
            "DELETE FROM gaps WHERE (topic, partition, first_offset) = ($1, $2, $3)", [gap[:3] for gap in mended]
        )
        letters = [_letter(store, gap).id for gap in mended]
        await transaction.db.execute("DELETE FROM dead_letters WHERE id = ANY($1)", letters)
