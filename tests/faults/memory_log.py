"""A partitioned log in memory, whose failures a seed decides."""

from collections import defaultdict
from collections.abc import Awaitable, Callable, Collection, Sequence
from random import Random
from zlib import crc32

import msgspec

from tollbook.topics import CHARGES, ORDERED
from tollbook_runtime.logs import Handler, Keyed, OnHealth, OnJump, Positions, Record


class Crash(Exception):
    """The process dies here."""


class _Place(msgspec.Struct):
    version: int
    period: str
    subject: str


def _in_one_order(message: Keyed) -> tuple[int, str, str, bytes]:
    """One transaction's rated charges come in the order of PostgreSQL's pages, which no seed controls."""
    place = msgspec.json.decode(message[1], type=_Place)
    return place.version, place.period, place.subject, message[0]


class MemoryLog:
    name = "memory"

    def __init__(self, random: Random, partitions: int, topics: Collection[str]) -> None:
        """Messages for other topics than these have no reader, and are dropped."""
        self.partitions: dict[tuple[str, int], list[Record]] = {}
        self.crash_rate = 0.0
        self._random = random
        self._counts = {topic: 1 if topic in ORDERED else partitions for topic in sorted(topics)}
        self._history: list[tuple[tuple[str, int], list[Keyed]]] = []
        for topic, count in self._counts.items():
            self.partitions |= {(topic, n): [] for n in range(count)}

    async def publish(self, topic: str, messages: Sequence[Keyed]) -> None:
        if count := self._counts.get(topic):
            by_partition: defaultdict[int, list[Keyed]] = defaultdict(list)
            for message in sorted(messages, key=_in_one_order) if topic == CHARGES else messages:
                by_partition[crc32(message[0]) % count].append(message)
            self._send(topic, by_partition)

    async def broadcast(self, topic: str, value: bytes) -> None:
        count = self._counts[topic]
        self._send(topic, {n: [(f"{n + 1}/{count}".encode(), value)] for n in range(count)})

    async def starts(self, topics: Sequence[str]) -> Positions:
        return dict.fromkeys(await self.ends(topics), 0)

    async def open_transactions(self, topics: Sequence[str]) -> Positions:
        return {}

    async def ends(self, topics: Sequence[str]) -> Positions:
        return {place: len(records) for place, records in self.partitions.items() if place[0] in topics}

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
        raise NotImplementedError("the simulation hands over each batch itself")

    def send_again(self) -> None:
        """A relay that was frozen wakes, and sends what another has long since sent."""
        if self._history:
            self._append(*self._random.choice(self._history))

    def values(self, topic: str) -> list[bytes]:
        return [record.value for place, records in self.partitions.items() if place[0] == topic for record in records]

    def _send(self, topic: str, by_partition: dict[int, list[Keyed]]) -> None:
        """In a crash each partition gets some first part of its messages: none of them, or even all."""
        crashes = self._random.random() < self.crash_rate
        for partition, messages in sorted(by_partition.items()):
            if sent := messages[: self._random.randint(0, len(messages))] if crashes else messages:
                self._history.append(((topic, partition), sent))
                self._append((topic, partition), sent)
        if crashes:
            raise Crash

    def _append(self, place: tuple[str, int], messages: list[Keyed]) -> None:
        records = self.partitions[place]
        records += [Record(*place, offset, *message) for offset, message in enumerate(messages, len(records))]
