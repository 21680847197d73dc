"""The log on Apache Kafka: topics and publishing. `kafka_consumer` reads it."""

import asyncio
from collections import defaultdict
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import asynccontextmanager, suppress
from functools import lru_cache
from typing import Any

from aiokafka import AIOKafkaConsumer, AIOKafkaProducer, TopicPartition
from aiokafka.admin import AIOKafkaAdminClient, NewTopic
from aiokafka.conn import create_conn
from aiokafka.errors import KafkaConnectionError, KafkaError, TopicAlreadyExistsError, for_code
from aiokafka.helpers import create_ssl_context
from aiokafka.partitioner import murmur2

from tollbook.errors import Refusal
from tollbook.topics import MAX_MESSAGE_BYTES, ORDERED, SETUP
from tollbook_runtime.logs import Handler, Keyed, OnBreak, Positions, Record
from tollbook_runtime.logs.kafka_consumer import Reader, consume, read_to_end
from tollbook_runtime.logs.overlap import Overlap
from tollbook_runtime.settings import Settings

_PUBLISH_SECONDS = 20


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
        self._settings = settings
        self._is_temporary = prefix.startswith("temporary-") and settings.data is None and settings.database is None
        self._connection: dict[str, Any] = {}
        self._producer: AIOKafkaProducer | None = None
        self._inspector: AIOKafkaConsumer | None = None
        self._starting = asyncio.Lock()
        self._committed: defaultdict[str, set[TopicPartition]] = defaultdict(set)
        self._sending: defaultdict[str, asyncio.Lock] = defaultdict(asyncio.Lock)

    @asynccontextmanager
    async def open(self, topics: Sequence[str]) -> AsyncIterator["KafkaLog"]:
        """Connect, and create whichever of the topics are missing. Those of temporary books are deleted after."""
        try:
            self._connection = _connection(self._settings)
            await self._create(topics)
        except (KafkaError, OSError, ValueError) as error:
            cause = await _cause(self._connection) if isinstance(error, KafkaConnectionError) else None
            raise Refusal(
                f"cannot use Kafka at {self._settings.kafka}: {cause or error}; "
                "check --kafka and any TLS and SASL settings"
            ) from error
        try:
            yield self
        finally:
            await asyncio.gather(_stop(self._producer), _stop(self._inspector))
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

    async def ends(self, topics: Sequence[str]) -> Positions:
        async with asyncio.timeout(_PUBLISH_SECONDS):
            producer = await self._started_producer()
            async with self._starting:
                if self._inspector is None:
                    self._inspector = await _start(AIOKafkaConsumer(**self._connection))
            names = [self.prefix + topic for topic in topics]
            partitions = [TopicPartition(name, n) for name in names for n in await producer.partitions_for(name)]
            ends = await self._inspector.end_offsets(partitions)
        return {(part.topic.removeprefix(self.prefix), part.partition): end for part, end in ends.items()}

    async def consume(
        self,
        group: str,
        topics: Sequence[str],
        positions: Callable[[], Awaitable[Positions]],
        handle: Handler,
        on_break: OnBreak | None = None,
        look_ahead: Handler | None = None,
    ) -> None:
        overlap = Overlap(look_ahead, self._settings.batch_size)
        reader = Reader(self.prefix, positions, handle, on_break, overlap, self._committed[group])
        await consume(self._settings, self._connection, group, topics, reader)

    def read(self, topic: str, positions: Positions, on_break: OnBreak | None = None) -> AsyncIterator[list[Record]]:
        """What a topic now holds from some positions on, outside any group."""
        return read_to_end(self._connection, self.prefix, topic, positions, on_break)

    async def _started_producer(self) -> AIOKafkaProducer:
        async with self._starting:
            if self._producer is None:
                self._producer = await _start(
                    AIOKafkaProducer(
                        **self._connection,
                        enable_idempotence=True,
                        max_batch_size=900_000,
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
            # Each batch is acknowledged before the next leaves, so a failure cannot put a marker ahead of its data.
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

    async def _create(self, topics: Sequence[str]) -> None:
        async with self._admin() as admin:
            existing = set(await admin.list_topics())
            missing = [topic for topic in topics if self.prefix + topic not in existing]
            if not missing:
                return
            replicas = self._settings.kafka_replication or min(3, len((await admin.describe_cluster())["brokers"]))
            response = await admin.create_topics([self._new_topic(topic, replicas) for topic in missing])
            for name, code, *_ in response.topic_errors:
                if code not in (0, TopicAlreadyExistsError.errno):
                    raise for_code(code)(f"creating {name}")

    def _new_topic(self, topic: str, replicas: int) -> NewTopic:
        configs = {"min.insync.replicas": str(min(2, replicas))}
        if not topic.endswith(".events"):
            configs["max.message.bytes"] = str(MAX_MESSAGE_BYTES)
        if topic == SETUP:
            configs["retention.ms"] = "-1"
        partitions = 1 if topic in ORDERED else self._settings.kafka_partitions
        return NewTopic(self.prefix + topic, partitions, replicas, topic_configs=configs)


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
