"""The log on Apache Kafka: topics and publishing. `consumer` reads it."""

import asyncio
from collections import defaultdict
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import asynccontextmanager, suppress
from functools import lru_cache
from typing import Any

from aiokafka import AIOKafkaConsumer, AIOKafkaProducer, TopicPartition
from aiokafka.admin import AIOKafkaAdminClient
from aiokafka.conn import create_conn
from aiokafka.errors import KafkaConnectionError, KafkaError
from aiokafka.helpers import create_ssl_context
from aiokafka.partitioner import murmur2

from tollbook.errors import Refusal
from tollbook.topics import MAX_MESSAGE_BYTES
from tollbook_runtime.logs import Handler, Jump, Keyed, OnHealth, OnJump, Overlap, Positions, Record
from tollbook_runtime.logs.kafka.consumer import Callbacks, CannotRead, Reader, consume, read_to_end
from tollbook_runtime.logs.kafka.topics import BATCH_BYTES, provide
from tollbook_runtime.settings import Settings

_PUBLISH_SECONDS = 20
_COMMITTED = "read_committed"


def _connection(settings: Settings) -> dict[str, Any]:
    protocol = "SSL" if settings.kafka_tls else "PLAINTEXT"
    options: dict[str, Any] = {"bootstrap_servers": settings.kafka, "client_id": "tollbook"}
    if settings.kafka_tls:
        options["ssl_context"] = create_ssl_context(cafile=settings.kafka_ca_file)
    if settings.kafka_username:
        protocol = f"SASL_{protocol}"
        options["sasl_mechanism"] = settings.kafka_sasl_mechanism
        options["sasl_plain_username"] = settings.kafka_username
        options["sasl_plain_password"] = settings.kafka_password.get_secret_value() if settings.kafka_password else ""
    return options | {"security_protocol": protocol}


@lru_cache(maxsize=200_000)
def _key_hash(key: bytes) -> int:
    """The hash of Kafka's own clients, so that an outside producer puts a key on the same partition."""
    return int(murmur2(key)) & 0x7FFFFFFF


class KafkaLog:
    def __init__(self, settings: Settings) -> None:
        prefix = settings.topic_prefix or ""
        self.prefix = prefix if not prefix or prefix[-1] in "._-" else f"{prefix}."
        self.name = f"kafka:{self.prefix}"
        self.risks: list[str] = []
        """What an operator should hear about the topics' settings."""
        self._settings = settings
        self._is_temporary = prefix.startswith("temporary-") and settings.data is None and settings.database is None
        self._connection: dict[str, Any] = {}
        self._producer: AIOKafkaProducer | None = None
        self._inspectors: dict[str, AIOKafkaConsumer] = {}
        self._starting = asyncio.Lock()
        self._committed: defaultdict[str, set[TopicPartition]] = defaultdict(set)
        self._sending: defaultdict[str, asyncio.Lock] = defaultdict(asyncio.Lock)

    @asynccontextmanager
    async def open(self, topics: Sequence[str]) -> AsyncIterator["KafkaLog"]:
        """Connect, check the topics, and create the missing ones. Those of temporary books are deleted after."""
        try:
            self._connection = _connection(self._settings)
            async with self._admin() as admin:
                self.risks = await provide(admin, self._settings, self.prefix, topics)
        except (KafkaError, OSError, ValueError) as error:
            cause = await _cause(self._connection) if isinstance(error, KafkaConnectionError) else None
            raise Refusal(
                f"cannot use Kafka at {self._settings.kafka}: {cause or error}; "
                "check --kafka and any TLS and SASL settings"
            ) from error
        try:
            yield self
        finally:
            await asyncio.gather(_stop(self._producer), *map(_stop, self._inspectors.values()))
            if self._is_temporary:
                with suppress(KafkaError, OSError):
                    await self.delete(topics)

    async def delete(self, topics: Sequence[str]) -> None:
        async with self._admin() as admin:
            await admin.delete_topics([self.prefix + topic for topic in topics])

    async def publish(self, topic: str, messages: Sequence[Keyed]) -> None:
        async with self._producing(topic) as (producer, count):
            by_partition: dict[int, list[Keyed]] = {}
            for message in messages:
                by_partition.setdefault(_key_hash(message[0]) % count, []).append(message)
            await self._send(producer, topic, by_partition)

    async def broadcast(self, topic: str, value: bytes) -> None:
        async with self._producing(topic, refresh=True) as (producer, count):
            await self._send(producer, topic, {n: [(f"{n + 1}/{count}".encode(), value)] for n in range(count)})

    async def starts(self, topics: Sequence[str]) -> Positions:
        return await self._offsets(topics, AIOKafkaConsumer.beginning_offsets)

    async def ends(self, topics: Sequence[str]) -> Positions:
        return await self._offsets(topics, AIOKafkaConsumer.end_offsets)

    async def open_transactions(self, topics: Sequence[str]) -> Positions:
        ends = await self.ends(topics)
        stable = await self._offsets(topics, AIOKafkaConsumer.end_offsets, _COMMITTED)
        return {place: offset for place, offset in stable.items() if offset < ends[place]}

    async def _offsets(
        self, topics: Sequence[str], ask: Callable[..., Awaitable[Any]], isolation: str = "read_uncommitted"
    ) -> Positions:
        async with asyncio.timeout(_PUBLISH_SECONDS):
            producer = await self._started_producer()
            async with self._starting:
                if isolation not in self._inspectors:
                    self._inspectors[isolation] = await _start(
                        AIOKafkaConsumer(**self._connection, isolation_level=isolation)
                    )
            names = [self.prefix + topic for topic in topics]
            partitions = [TopicPartition(name, n) for name in names for n in await producer.partitions_for(name)]
            offsets = await ask(self._inspectors[isolation], partitions)
        return {(part.topic.removeprefix(self.prefix), part.partition): offset for part, offset in offsets.items()}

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
        overlap = Overlap(look_ahead, self._settings.batch_size)
        reader = Reader(self.prefix, Callbacks(positions, handle, on_jump, on_health), overlap, self._committed[group])
        await consume(self._settings, self._connection, group, topics, reader)

    async def read(
        self, topic: str, positions: Positions, on_jump: OnJump | None = None
    ) -> AsyncIterator[list[Record]]:
        """What a topic now holds from some positions on, outside any group."""
        starts = dict(await self.starts([topic]))
        ends = await self._offsets([topic], AIOKafkaConsumer.end_offsets, _COMMITTED)
        for place, start in starts.items():
            if start <= (position := positions.get(place, 0)) <= ends[place]:
                starts[place] = position
            elif on_jump is not None:
                await on_jump(Jump("expired" if position < start else "anew", *place, position, start))
        try:
            async for records in read_to_end(self._inspectors[_COMMITTED], self.prefix, starts, ends, on_jump):
                yield records
        except CannotRead as error:
            raise Refusal(f"cannot read {error}. Nothing is lost; mend that and run the command again") from error

    async def _started_producer(self) -> AIOKafkaProducer:
        async with self._starting:
            if self._producer is None:
                self._producer = await _start(
                    AIOKafkaProducer(
                        **self._connection,
                        enable_idempotence=True,
                        max_batch_size=BATCH_BYTES,
                        max_request_size=MAX_MESSAGE_BYTES,
                    )
                )
            return self._producer

    @asynccontextmanager
    async def _producing(self, topic: str, *, refresh: bool = False) -> AsyncIterator[tuple[AIOKafkaProducer, int]]:
        """A producer and the topic's partition count. After any failure the next call gets a new producer,
        since an idempotent one can stick on its sequence numbers when a broker has been away.
        One call sends to a topic at a time, since aiokafka times out those that queue for one partition."""
        producer = None
        try:
            async with self._sending[topic], asyncio.timeout(_PUBLISH_SECONDS):
                producer = await self._started_producer()
                if refresh:
                    await producer.client.force_metadata_update()
                yield producer, len(await producer.partitions_for(self.prefix + topic))
        except Exception:
            if producer is self._producer:
                self._producer = None
                await _stop(producer)
            raise

    async def _send(self, producer: AIOKafkaProducer, topic: str, by_partition: dict[int, list[Keyed]]) -> None:
        async def in_order(partition: int, messages: list[Keyed]) -> None:
            # Each batch is acknowledged before the next leaves, so a failure cannot put a cut ahead of its events.
            batch = producer.create_batch()
            for key, value in messages:
                if batch.append(timestamp=None, key=key, value=value) is None:
                    await (await producer.send_batch(batch, self.prefix + topic, partition=partition))
                    batch = producer.create_batch()
                    batch.append(timestamp=None, key=key, value=value)
            await (await producer.send_batch(batch, self.prefix + topic, partition=partition))

        for failure in await asyncio.gather(
            *map(in_order, by_partition, by_partition.values()), return_exceptions=True
        ):
            if failure is not None:
                raise failure

    @asynccontextmanager
    async def _admin(self) -> AsyncIterator[AIOKafkaAdminClient]:
        admin = AIOKafkaAdminClient(**self._connection, request_timeout_ms=_PUBLISH_SECONDS * 1000)
        try:
            await admin.start()
            yield admin
        finally:
            await admin.close()


async def _cause(connection: dict[str, Any]) -> Exception | None:
    """aiokafka only logs why it could not bootstrap, so the first broker is asked again."""
    options = dict(connection)
    host, _, port = options.pop("bootstrap_servers").split(",")[0].rpartition(":")
    try:
        (await create_conn(host.strip("[]"), int(port), request_timeout_ms=5000, **options)).close()
    except (KafkaError, OSError) as cause:
        return cause
    except ValueError:
        pass
    return None


async def _start(client: Any) -> Any:
    try:
        await client.start()
    except BaseException:
        await _stop(client)
        raise
    return client


async def _stop(client: Any) -> None:
    if client is not None:
        with suppress(KafkaError, TimeoutError):
            try:
                await asyncio.wait_for(client.stop(), 2)
            finally:
                await (getattr(client, "client", None) or client._client).close()
