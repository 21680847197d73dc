"""Reads Kafka through FastStream, with every default that could lose or bend a message turned off."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from typing import Any

import msgspec
from aiokafka import AIOKafkaConsumer, ConsumerRebalanceListener, ConsumerRecord, TopicPartition
from aiokafka.errors import KafkaError
from faststream import AckPolicy
from faststream.kafka import KafkaBroker
from faststream.message import StreamMessage
from faststream.security import BaseSecurity, SASLPlaintext, SASLScram256, SASLScram512

from tollbook_runtime.logs import Positions, Record
from tollbook_runtime.settings import Settings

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


class _Reader(ConsumerRebalanceListener):  # type: ignore[misc]
    def __init__(
        self,
        prefix: str,
        positions: Callable[[], Awaitable[Positions]],
        handle: Callable[[Sequence[Record]], Awaitable[None]],
    ) -> None:
        self.consumer: Callable[[], AIOKafkaConsumer]
        self.failure: asyncio.Future[Exception] = asyncio.get_running_loop().create_future()
        self._skip = len(prefix)
        self._positions = positions
        self._handle = handle

    def fail(self, error: Exception) -> None:
        """Both libraries only log what a callback raises, and read on. So hand nothing over from here on."""
        if not self.failure.done():
            self.failure.set_result(error)

    async def on_partitions_revoked(self, revoked: Sequence[TopicPartition]) -> None:
        """A batch in hand may finish: handling it twice changes nothing."""

    async def on_partitions_assigned(self, assigned: Sequence[TopicPartition]) -> None:
        """Start at the lower of the stored position and the group's. The first falls back when the database is
        restored, and the second when a topic is made anew."""
        try:
            consumer, stored = self.consumer(), await self._positions()
            for part, committed in zip(assigned, await asyncio.gather(*map(consumer.committed, assigned)), strict=True):
                consumer.seek(part, min(committed or 0, stored.get((part.topic[self._skip :], part.partition), 0)))
        except Exception as error:
            self.fail(error)

    async def take(self, batch: Sequence[ConsumerRecord]) -> None:
        if self.failure.done():
            return
        skip = self._skip
        records = [
            Record(r.topic[skip:], r.partition, r.offset, r.key or b"", _structured(r) if r.headers else r.value or b"")
            for r in batch
        ]
        try:
            await self._handle(records)
        except Exception as error:
            self.fail(error)
            return
        ends = {(record.topic, record.partition): record.offset + 1 for record in batch}
        # A commit fails when the partitions have moved. Their new reader then starts earlier, which is safe.
        with suppress(KafkaError, TimeoutError):
            await asyncio.wait_for(
                self.consumer().commit({TopicPartition(*part): end for part, end in ends.items()}), 5
            )


async def consume(
    settings: Settings,
    connection: dict[str, Any],
    prefix: str,
    group: str,
    topics: Sequence[str],
    positions: Callable[[], Awaitable[Positions]],
    handle: Callable[[Sequence[Record]], Awaitable[None]],
) -> None:
    reader = _Reader(prefix, positions, handle)
    broker = KafkaBroker(
        connection["bootstrap_servers"].split(","),
        client_id=f"tollbook-{group}",
        security=_security(connection),
        consumer_only=True,
        logger=None,
        apply_types=False,
        graceful_timeout=0,
    )
    subscriber = broker.subscriber(
        *(prefix + topic for topic in topics),
        group_id=f"{prefix}tollbook-{group}",
        listener=reader,
        batch=True,
        max_records=settings.batch_size,
        batch_timeout_ms=1000,
        max_partition_fetch_bytes=2 * 1024 * 1024,
        fetch_max_bytes=8 * 1024 * 1024,
        fetch_max_wait_ms=200,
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
        raise await reader.failure
    finally:
        reader.failure.cancel()
        with suppress(KafkaError, TimeoutError):
            await asyncio.wait_for(broker.stop(), 5)
