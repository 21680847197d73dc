"""Reads Kafka as one of a group. Every offset is handed over, shown to hold no message, or reported as a jump."""

import asyncio
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Collection, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from aiokafka import AIOKafkaConsumer, ConsumerRebalanceListener, TopicPartition
from aiokafka.errors import (
    CommitFailedError,
    IllegalStateError,
    KafkaError,
    OffsetOutOfRangeError,
    TopicAuthorizationFailedError,
)
from faststream import AckPolicy
from faststream.kafka import KafkaBroker
from faststream.security import BaseSecurity, SASLPlaintext, SASLScram256, SASLScram512

from tollbook_runtime.logs import Handler, Jump, OnHealth, OnJump, Overlap, Positions, Record, ends_of, even_batches
from tollbook_runtime.logs.kafka.batches import Run
from tollbook_runtime.logs.kafka.fetching import Fetcher, group_commits
from tollbook_runtime.settings import Settings

_ASKING_SECONDS = 20
_JOINING_SECONDS = 60
_RECHECK_SECONDS = 3
_RETRY_SECONDS = 0.25
_NEW_LEADER_SECONDS = 5
_SASL = {"PLAIN": SASLPlaintext, "SCRAM-SHA-256": SASLScram256, "SCRAM-SHA-512": SASLScram512}


class CannotRead(Exception):
    """A topic or partition that gives no messages for now. The others are read meanwhile."""


class Callbacks(NamedTuple):
    """As `Log.consume` takes them."""

    positions: Callable[[], Awaitable[Positions]]
    handle: Handler
    on_jump: OnJump | None
    on_health: OnHealth | None


class _Failure(NamedTuple):
    error: Exception
    since: float
    latest: float

    @property
    def is_routine(self) -> bool:
        """A partition has no leader for a moment when it is made or moved."""
        return getattr(self.error, "invalid_metadata", False) and self.latest - self.since < _NEW_LEADER_SECONDS


def _security(connection: dict[str, Any]) -> BaseSecurity:
    context = connection.get("ssl_context")
    if "sasl_mechanism" not in connection:
        return BaseSecurity(ssl_context=context, use_ssl=context is not None)
    login = (connection["sasl_plain_username"], connection["sasl_plain_password"])
    security: BaseSecurity = _SASL[connection["sasl_mechanism"]](*login, context, use_ssl=context is not None)
    return security


def cannot_read(part: TopicPartition, error: Exception) -> CannotRead:
    cure = "; grant Read on the topic" * isinstance(error, TopicAuthorizationFailedError)
    failure = CannotRead(f"{part.topic}/{part.partition}: {error}{cure}")
    failure.__cause__ = error
    return failure


class Reader(ConsumerRebalanceListener):  # type: ignore[misc]
    def __init__(self, prefix: str, callbacks: Callbacks, overlap: Overlap, committed: set[TopicPartition]) -> None:
        """`committed` outlives the reader: the partitions on which the group is known to have a commit."""
        self.consumer: Callable[[], AIOKafkaConsumer]
        self.prefix = prefix
        self._callbacks = callbacks
        self._overlap = overlap
        self._committed = committed
        self._newly_assigned: list[TopicPartition] | None = None
        self._offsets: dict[TopicPartition, int] = {}
        self._failures: dict[TopicPartition, _Failure] = {}
        self._has_handled = False

    def on_partitions_revoked(self, revoked: Sequence[TopicPartition]) -> None:
        """A batch in hand may finish: handling it twice changes nothing."""

    def on_partitions_assigned(self, assigned: Sequence[TopicPartition]) -> None:
        """aiokafka only logs what this raises, so the work is left to `read`. Its own fetcher stays paused."""
        self._newly_assigned = list(assigned)
        self.consumer().pause(*assigned)

    async def read(self, topics: Sequence[str], batch_size: int) -> None:
        fetcher, looked = Fetcher(self.consumer(), self.prefix), time.monotonic()
        try:
            while True:
                # This gives no messages. It raises the group's errors, and waits while partitions are reassigned.
                await _joined(self.consumer().getmany())
                if (assigned := self._newly_assigned) is not None:
                    self._newly_assigned, self._offsets, self._failures = None, {}, {}
                    await fetcher.stop()
                    await self._start(assigned)
                if time.monotonic() - looked > _RECHECK_SECONDS:
                    await self._check_commits(self._offsets)
                    looked = time.monotonic()
                recently = time.monotonic() - _RETRY_SECONDS
                resting = {part for part, failure in self._failures.items() if failure.latest > recently}
                runs = await fetcher.fetch({p: offset for p, offset in self._offsets.items() if p not in resting})
                await self._take(runs, batch_size)
                if runs or not self._offsets:
                    self._report_health(topics, is_idle=not any(run.records for run in runs.values()))
        finally:
            await fetcher.stop()
            await self._overlap.stop()

    async def _start(self, parts: Sequence[TopicPartition]) -> None:
        """Start at the lower of the stored position and the group's, which falls back when a topic is made anew."""
        await self._overlap.finish()
        if not parts:
            return
        consumer = self.consumer()
        # A position is stored before it is committed, and lies within the log. Hence this order of asking.
        async with asyncio.timeout(_ASKING_SECONDS):
            commits = await group_commits(consumer, parts)
            starts = await consumer.beginning_offsets(parts)
            stored = await self._callbacks.positions()
            ends = await consumer.end_offsets(parts)
        for part, committed in zip(parts, commits, strict=True):
            place = self._place(part)
            position, start = stored.get(place, 0), starts[part]
            if committed is not None and committed > position:
                await self._report(Jump("ahead", *place, position, committed))
            elif position > ends[part] or (position and committed is None and part in self._committed):
                await self._report(Jump("anew", *place, position, start))
                position = start
            elif position < start:
                await self._report(Jump("expired", *place, position, start))
            (self._committed.discard if committed is None else self._committed.add)(part)
            self._offsets[part] = max(min(committed or 0, position), start)

    async def _take(self, runs: Mapping[TopicPartition, Run], batch_size: int) -> None:
        messages: list[Record] = []
        control: list[Record] = []
        for part, run in runs.items():
            if run.records:
                (control if run.records[0].is_control else messages).extend(run.records)
                self._offsets[part] = run.records[-1].offset + 1
        for batch in (*even_batches(messages, batch_size), *even_batches(control, batch_size)):
            await self._overlap.take(batch, partial(self._handle_and_commit, batch))
        if not messages:
            await self._overlap.finish()
        for part, run in runs.items():
            earlier = self._failures.pop(part, None)
            if isinstance(run.error, OffsetOutOfRangeError):
                offset = self._offsets[part]
                await self._start([part])
                if self._offsets[part] != offset:
                    continue
            if run.error is not None:
                self._failures[part] = _Failure(
                    run.error, earlier.since if earlier else time.monotonic(), time.monotonic()
                )
            elif run.resumes_at is not None:
                await self._overlap.finish()
                await self._report(Jump("expired", *self._place(part), self._offsets[part], run.resumes_at))
                self._offsets[part] = run.resumes_at

    async def _handle_and_commit(self, records: Sequence[Record]) -> None:
        ends = {TopicPartition(self.prefix + topic, n): end for (topic, n), end in ends_of(records).items()}
        await self._check_commits(ends)
        await self._callbacks.handle(records)
        self._has_handled = True
        # These two mean that the partitions have moved. Their new reader then starts earlier, which is safe.
        with suppress(CommitFailedError, IllegalStateError):
            await asyncio.wait_for(self.consumer().commit(ends), _ASKING_SECONDS)
            self._committed.update(ends)

    async def _check_commits(self, parts: Collection[TopicPartition]) -> None:
        """A deleted topic takes the group's commits with it, and a new one would be read from the old offset on."""
        if asked := list(self._committed.intersection(parts)):
            async with asyncio.timeout(_ASKING_SECONDS):
                if None in await group_commits(self.consumer(), asked):
                    raise ConnectionError("Kafka no longer knows how far the group has read")

    async def _report(self, found: Jump) -> None:
        if self._callbacks.on_jump is not None:
            await self._callbacks.on_jump(found)

    def _report_health(self, topics: Sequence[str], *, is_idle: bool) -> None:
        if (on_health := self._callbacks.on_health) is None:
            return
        failures = [
            cannot_read(part, each.error) for part, each in sorted(self._failures.items()) if not each.is_routine
        ]
        names = (self.prefix + topic for topic in topics)
        failures += (
            CannotRead(f"the topic {name} is gone, or may not be described; run `tollbook migrate`")
            for name in names
            if not self.consumer().partitions_for_topic(name)
        )
        if failures:
            on_health(failures[0])
        elif not self._failures and (is_idle or self._has_handled):
            on_health(None)

    def _place(self, part: TopicPartition) -> tuple[str, int]:
        return part.topic.removeprefix(self.prefix), part.partition


async def _joined(joining: Awaitable[object]) -> None:
    """aiokafka tries to join a group for ever, and says nothing."""
    try:
        async with asyncio.timeout(_JOINING_SECONDS):
            await joining
    except TimeoutError:
        raise ConnectionError(f"Kafka has not let the reader join its group in {_JOINING_SECONDS} s") from None


async def consume(
    settings: Settings, connection: dict[str, Any], group: str, topics: Sequence[str], reader: Reader
) -> None:
    broker = KafkaBroker(
        connection["bootstrap_servers"].split(","),
        client_id=f"tollbook-{group}",
        security=_security(connection),
        consumer_only=True,
        # By default it takes five minutes to notice a topic that was made anew or given more partitions.
        metadata_max_age_ms=_RECHECK_SECONDS * 1000,
        logger=None,
        graceful_timeout=0,
    )
    # FastStream joins the group. It gets no handler, since the loop that would call one swallows Kafka's errors.
    subscriber = broker.subscriber(
        *(reader.prefix + topic for topic in topics),
        group_id=f"{reader.prefix}tollbook-{group}",
        listener=reader,
        ack_policy=AckPolicy.MANUAL,
        session_timeout_ms=settings.kafka_session_seconds * 1000,
        heartbeat_interval_ms=min(1000, settings.kafka_session_seconds * 300),
    )
    reader.consumer = lambda: subscriber.consumer
    try:
        await _joined(broker.start())
        await reader.read(topics, settings.batch_size)
    finally:
        with suppress(KafkaError, TimeoutError):
            await asyncio.wait_for(broker.stop(), 5)


async def read_to_end(
    consumer: AIOKafkaConsumer, prefix: str, starts: Positions, ends: Positions, on_jump: OnJump | None
) -> AsyncIterator[list[Record]]:
    """The messages between two positions, outside any group."""
    fetcher = Fetcher(consumer, prefix)
    offsets = {TopicPartition(prefix + topic, n): offset for (topic, n), offset in starts.items()}
    places: dict[TopicPartition, tuple[str, int]] = dict(zip(offsets, starts, strict=True))
    try:
        while unread := {part: offset for part, offset in offsets.items() if offset < ends[places[part]]}:
            for part, run in (await fetcher.fetch(unread)).items():
                if run.error is not None:
                    raise cannot_read(part, run.error)
                if run.records:
                    offsets[part] = run.records[-1].offset + 1
                    yield [record for record in run.records if not record.is_control]
                if run.resumes_at is not None:
                    if on_jump is not None:
                        await on_jump(Jump("expired", *places[part], offsets[part], run.resumes_at))
                    offsets[part] = run.resumes_at
    finally:
        await fetcher.stop()
