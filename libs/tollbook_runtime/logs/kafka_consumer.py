"""Reads Kafka through FastStream, with every default that could lose or bend a message turned off."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from functools import partial
from itertools import groupby, starmap
from operator import attrgetter
from typing import Any, TypedDict

import msgspec
from aiokafka import AIOKafkaConsumer, ConsumerRebalanceListener, ConsumerRecord, TopicPartition
from aiokafka.errors import KafkaError
from faststream import AckPolicy
from faststream.kafka import KafkaBroker
from faststream.message import StreamMessage
from faststream.security import BaseSecurity, SASLPlaintext, SASLScram256, SASLScram512

from tollbook_runtime.logs import Break, Handler, OnBreak, Positions, Record
from tollbook_runtime.logs.kafka_commits import group_commits
from tollbook_runtime.logs.overlap import Overlap
from tollbook_runtime.settings import Settings


class _Fetching(TypedDict):
    max_partition_fetch_bytes: int
    fetch_max_bytes: int
    fetch_max_wait_ms: int


# A broker has one fetch in flight, so a long wait on idle partitions would also delay the busy ones.
FETCHING = _Fetching(max_partition_fetch_bytes=2 * 1024 * 1024, fetch_max_bytes=8 * 1024 * 1024, fetch_max_wait_ms=50)
_part = attrgetter("topic", "partition")
_ASKING_SECONDS = 20
_WATCH_SECONDS = 3
_SASL = {"PLAIN": SASLPlaintext, "SCRAM-SHA-256": SASLScram256, "SCRAM-SHA-512": SASLScram512}


def _security(connection: dict[str, Any]) -> BaseSecurity:
    context = connection.get("ssl_context")
    if "sasl_mechanism" not in connection:
        return BaseSecurity(ssl_context=context, use_ssl=context is not None)
    login = (connection["sasl_plain_username"], connection["sasl_plain_password"])
    security: BaseSecurity = _SASL[connection["sasl_mechanism"]](*login, context, use_ssl=context is not None)
    return security


async def _unparsed(records: Any) -> StreamMessage[Any]:
    """The stock parser drops a batch over one header that is not UTF-8."""
    return StreamMessage(raw_message=records, body=b"", correlation_id="batch", message_id="batch")


async def _undecoded(message: StreamMessage[Any]) -> Any:
    """The stock decoder turns numbers into floats, and rewinds for ever on a body that is not JSON."""
    return [message.raw_message]


def _structured(record: ConsumerRecord) -> bytes:
    """A CloudEvent in binary mode has its attributes in `ce_` headers. Give it the structured form."""
    value: bytes = record.value or b""
    attributes = {
        name[3:]: text.decode(errors="replace") for name, text in record.headers if name.startswith("ce_") and text
    }
    if "specversion" not in attributes:
        return value
    return msgspec.json.encode(attributes | {"data": msgspec.Raw(value or b"null")})


def _records(run: Sequence[ConsumerRecord], prefix: str) -> list[Record]:
    """Of messages that all come from one partition."""
    topic, partition = run[0].topic.removeprefix(prefix), run[0].partition
    return [
        Record(topic, partition, r.offset, r.key or b"", _structured(r) if r.headers else r.value or b"") for r in run
    ]


class Reader(ConsumerRebalanceListener):  # type: ignore[misc]
    def __init__(
        self,
        prefix: str,
        positions: Callable[[], Awaitable[Positions]],
        handle: Handler,
        on_break: OnBreak | None,
        overlap: Overlap,
        committed: set[TopicPartition],
    ) -> None:
        """`committed` outlives the reader: the partitions on which the group is known to have a commit."""
        self.consumer: Callable[[], AIOKafkaConsumer]
        self.failure: asyncio.Future[Exception] = asyncio.get_running_loop().create_future()
        self.prefix = prefix
        self.overlap = overlap
        self._positions = positions
        self._handle = handle
        self._on_break = on_break
        self._committed = committed
        self._expected: dict[tuple[str, int], int] = {}

    def fail(self, error: Exception) -> None:
        """Both libraries only log what a callback raises, and read on. So hand nothing over from here on."""
        if not self.failure.done():
            self.failure.set_result(error)

    async def on_partitions_revoked(self, revoked: Sequence[TopicPartition]) -> None:
        """A batch in hand may finish: handling it twice changes nothing."""

    async def on_partitions_assigned(self, assigned: Sequence[TopicPartition]) -> None:
        """Start at the lower of the stored position and the group's, which falls back when a topic is made anew."""
        if not assigned:
            return
        try:
            consumer, parts = self.consumer(), list(assigned)
            # A position is stored before it is committed, and lies within the log. Hence this order of asking.
            async with asyncio.timeout(_ASKING_SECONDS):
                commits = await group_commits(consumer, parts)
                starts = await consumer.beginning_offsets(parts)
                stored = await self._positions()
                ends = await consumer.end_offsets(parts)
            for part, committed in zip(parts, commits, strict=True):
                place = part.topic.removeprefix(self.prefix), part.partition
                position, start = stored.get(place, 0), starts[part]
                if committed is not None and committed > position:
                    await self._report(Break("ahead", *place, position, committed))
                elif position > ends[part] or (position and committed is None and part in self._committed):
                    await self._report(Break("anew", *place, position, start))
                    position = start
                elif position < start:
                    await self._report(Break("expired", *place, position, start))
                (self._committed.discard if committed is None else self._committed.add)(part)
                self._expected[part] = max(min(committed or 0, position), start)
                consumer.seek(part, self._expected[part])
        except Exception as error:
            self.fail(error)

    async def _report(self, found: Break) -> None:
        if self._on_break is not None:
            await self._on_break(found)

    async def watch(self) -> Exception:
        """Wait for a failure."""
        while not (await asyncio.wait([self.failure], timeout=_WATCH_SECONDS))[0]:
            await self._check_commits(self.consumer().assignment())
        return self.failure.result()

    async def _check_commits(self, parts: Iterable[TopicPartition]) -> None:
        """A deleted topic takes the group's commits with it, and a new one would be read from the old offset on.
        A broker that has just started also knows no commits, so this only makes the reader join again and look."""
        if asked := self._committed.intersection(parts):
            with suppress(KafkaError, TimeoutError):
                async with asyncio.timeout(5):
                    if None in await asyncio.gather(*map(self.consumer().committed, asked)):
                        raise ConnectionError("Kafka no longer knows how far the group has read")

    async def _check_jumps(self, starts: Positions) -> None:
        """aiokafka moves on by itself from an offset that the log no longer has. Offsets also skip the markers
        of an outside producer's transactions, so the broker is asked."""
        for part, offset in starts.items():
            if offset == (expected := self._expected.get(part, offset)):
                continue
            partition, place = TopicPartition(*part), (part[0].removeprefix(self.prefix), part[1])
            async with asyncio.timeout(_ASKING_SECONDS):
                start = (await self.consumer().beginning_offsets([partition]))[partition]
                position = (await self._positions()).get(place, 0)
                end = (await self.consumer().end_offsets([partition]))[partition]
            if position > end:
                await self._report(Break("anew", *place, position, offset))
            elif max(expected, position) < min(start, offset):
                await self._report(Break("expired", *place, position, offset))

    async def take(self, batch: Sequence[ConsumerRecord]) -> None:
        """A batch holds one run of messages from each of its partitions."""
        try:
            runs = [(part, list(run)) for part, run in groupby(batch, _part)]
            starts = {part: run[0].offset for part, run in runs}
            ends = {part: run[-1].offset + 1 for part, run in runs}
            records = [record for _, run in runs for record in _records(run, self.prefix)]
            with nullcontext() if self.overlap.is_large(records) else self._not_fetching():
                await self.overlap.take(records, partial(self._handle_and_commit, records, starts, ends))
        except Exception as error:
            self.fail(error)

    @contextmanager
    def _not_fetching(self) -> Iterator[None]:
        """aiokafka would fetch the next batch as this one begins, and what came later would wait a whole batch more."""
        consumer = self.consumer()
        consumer.pause(*consumer.assignment())
        try:
            yield
        finally:
            consumer.resume(*consumer.paused())

    async def _handle_and_commit(
        self, records: Sequence[Record], starts: Positions, ends: dict[tuple[str, int], int]
    ) -> None:
        if self.failure.done():
            return
        try:
            await self._check_commits(starmap(TopicPartition, ends))
            await self._check_jumps(starts)
            self._expected.update(ends)
            await self._handle(records)
        except Exception as error:
            self.fail(error)
            return
        # A commit fails when the partitions have moved. Their new reader then starts earlier, which is safe.
        with suppress(KafkaError, TimeoutError):
            await asyncio.wait_for(
                self.consumer().commit({TopicPartition(*part): end for part, end in ends.items()}), 5
            )
            self._committed.update(starmap(TopicPartition, ends))


async def consume(
    settings: Settings, connection: dict[str, Any], group: str, topics: Sequence[str], reader: Reader
) -> None:
    broker = KafkaBroker(
        connection["bootstrap_servers"].split(","),
        client_id=f"tollbook-{group}",
        security=_security(connection),
        consumer_only=True,
        # By default it takes five minutes to notice a topic that was made anew or given more partitions.
        metadata_max_age_ms=_WATCH_SECONDS * 1000,
        logger=None,
        apply_types=False,
        graceful_timeout=0,
    )
    subscriber = broker.subscriber(
        *(reader.prefix + topic for topic in topics),
        group_id=f"{reader.prefix}tollbook-{group}",
        listener=reader,
        batch=True,
        max_records=settings.batch_size,
        # After a poll that found nothing, FastStream sleeps as long again, and no message wakes it.
        batch_timeout_ms=25,
        **FETCHING,
        ack_policy=AckPolicy.MANUAL,
        auto_offset_reset="earliest",
        isolation_level="read_committed",
        session_timeout_ms=settings.kafka_session_seconds * 1000,
        heartbeat_interval_ms=min(1000, settings.kafka_session_seconds * 300),
        parser=_unparsed,
        decoder=_undecoded,
        no_reply=True,
    )
    reader.consumer = lambda: subscriber.consumer

    @subscriber
    async def take(batch: Any) -> None:
        await reader.take(batch[0])

    try:
        await broker.start()
        raise await reader.watch()
    finally:
        reader.failure.cancel()
        await reader.overlap.stop()
        with suppress(KafkaError, TimeoutError):
            await asyncio.wait_for(broker.stop(), 5)


async def read_to_end(
    connection: dict[str, Any], prefix: str, topic: str, positions: Positions, on_break: OnBreak | None
) -> AsyncIterator[list[Record]]:
    options = {"enable_auto_commit": False, "auto_offset_reset": "earliest", "isolation_level": "read_committed"}
    async with AIOKafkaConsumer(prefix + topic, **connection, **options) as consumer:
        starts = await consumer.beginning_offsets(list(consumer.assignment()))
        ends = await consumer.end_offsets(list(starts))
        for part, end in ends.items():
            position, start = positions.get((topic, part.partition), 0), starts[part]
            is_within = start <= position <= end
            if on_break is not None and not is_within:
                await on_break(Break("expired" if position < start else "anew", topic, part.partition, position, start))
            consumer.seek(part, position if is_within else start)
        while unread := [part for part, end in ends.items() if await consumer.position(part) < end]:
            for batch in (await consumer.getmany(*unread, timeout_ms=1000, max_records=5000)).values():
                yield _records(batch, prefix)
