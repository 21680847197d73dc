"""The log between the services: one contract, kept by Apache Kafka and by a table in PostgreSQL."""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable, Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from math import ceil
from operator import attrgetter
from typing import Literal, NamedTuple, Protocol

import msgspec

from tollbook_runtime.tasks import cancel

Keyed = tuple[bytes, bytes]
"""A message's key and value."""

Positions = Mapping[tuple[str, int], int]
"""The next offset, by topic and partition."""

PARCEL_BYTES = 1024 * 1024
_MOST_BATCH_BYTES = 8 * PARCEL_BYTES
"""A batch of long messages, such as load profiles, has fewer of them."""


class Record(msgspec.Struct, gc=False):
    topic: str
    partition: int
    offset: int
    key: bytes
    value: bytes
    skipped: int = 0
    """How many offsets just before it hold Kafka's control records, or the messages of aborted transactions."""
    is_control: bool = False
    """It is such an offset itself, and only moves the position. These come in batches of their own."""
    fault: str = ""
    """Why the client could not parse it. It is set aside."""


class Jump(NamedTuple):
    """A partition that does not go on from a reader's stored position."""

    kind: Literal["expired", "anew", "ahead", "late"]
    """Retention or compaction took unread messages; the topic was made anew; the reader's books went back in time;
    or the reader subscribed after those messages, which were never meant for it."""
    topic: str
    partition: int
    position: int
    resume: int


OnJump = Callable[[Jump], Awaitable[None]]
OnHealth = Callable[[Exception | None], None]
Handler = Callable[[Sequence[Record]], Awaitable[None]]


class Log(Protocol):
    name: str
    """Tells this log from any other, since positions in one mean nothing in another."""

    async def publish(self, topic: str, messages: Sequence[Keyed]) -> None:
        """Append durably. Messages with one key keep their order."""

    async def broadcast(self, topic: str, value: bytes) -> None:
        """Append to every partition, with its place as the key: `2/4` on the second of four."""

    async def starts(self, topics: Sequence[str]) -> Positions:
        """The oldest offset that each partition still has."""

    async def ends(self, topics: Sequence[str]) -> Positions:
        """The offset that each partition's next message will get."""

    async def open_transactions(self, topics: Sequence[str]) -> Positions:
        """The partitions in which a producer's unfinished transaction keeps back all from some offset on."""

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
        """Hand over batches, at least once and in each partition's order, until cancelled.

        It starts no later than the positions. If `handle` raises, so does this, and nothing is skipped.
        `on_jump` is told before any message from beyond a jump is handed over.
        `look_ahead` may be shown a batch while the one before it is still being handled.
        `on_health` is told, again and again, of an error that keeps some messages back, or that there is none.
        """


def large_batch(batch_size: int) -> int:
    """From how many messages on a batch shows that there is a backlog."""
    return max(batch_size // 4, 1)


def _size(records: Sequence[Record]) -> int:
    return sum(map(len, map(attrgetter("value"), records)))


def even_batches(records: list[Record], most: int) -> list[list[Record]]:
    """A small remainder would cost a transaction, and end a backlog's savings."""
    count = min(max(ceil(len(records) / most), ceil(_size(records) / _MOST_BATCH_BYTES)), len(records))
    return [records[len(records) * n // count : len(records) * (n + 1) // count] for n in range(count)]


_place = attrgetter("topic", "partition")


def ends_of(records: Iterable[Record]) -> dict[tuple[str, int], int]:
    """The positions past a batch."""
    return {place: deque(run, 1)[0].offset + 1 for place, run in groupby(records, _place)}


pack = msgspec.msgpack.Encoder().encode
unpack = msgspec.msgpack.Decoder(list[Keyed]).decode


def parcels(messages: Iterable[Keyed]) -> Iterator[list[Keyed]]:
    """Group messages by about a megabyte, so that storing them costs a row a parcel and not a row each."""
    parcel: list[Keyed] = []
    size = 0
    for message in messages:
        parcel.append(message)
        size += len(message[1])
        if size >= PARCEL_BYTES:
            yield parcel
            parcel, size = [], 0
    if parcel:
        yield parcel


class Overlap:
    """Lets a reader look at the next batch while the one before is being stored.

    Batches are still handled one at a time, in order, and none after a failure.
    Only large ones overlap. Without a backlog, a batch that is taken early would hold back what comes after it.
    """

    def __init__(self, look_ahead: Handler | None, batch_size: int) -> None:
        self._least = large_batch(batch_size)
        self._look_ahead = look_ahead
        self._in_hand: asyncio.Future[None] | None = None

    async def take(self, records: Sequence[Record], handle: Callable[[], Awaitable[None]]) -> None:
        """A large batch may still be in hand when this returns. If it fails, the next call raises that."""
        if self._look_ahead is None or len(records) < self._least:
            await self.finish()
            await handle()
            return
        await self._look_ahead(records)
        await self.finish()
        self._in_hand = asyncio.ensure_future(handle())

    async def finish(self) -> None:
        if self._in_hand is not None:
            await self._in_hand
            self._in_hand = None

    async def stop(self) -> None:
        if self._in_hand is not None:
            await cancel([self._in_hand])
