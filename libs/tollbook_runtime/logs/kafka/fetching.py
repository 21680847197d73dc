"""Asks the brokers for messages, each partition from exactly the offset that its reader has reached.

aiokafka's own fetcher cannot be used for this. When one partition fails it drops what it has drained from the others,
it moves on by itself from offsets that are gone, and it does not say why an offset was left out.
"""

import asyncio
import random
from collections import defaultdict
from collections.abc import Mapping, Sequence

from aiokafka import AIOKafkaConsumer, TopicPartition
from aiokafka.errors import KafkaError, LeaderNotAvailableError, UnknownTopicOrPartitionError, for_code
from aiokafka.protocol.commit import OffsetFetchRequest
from aiokafka.protocol.fetch import FetchRequest

from tollbook_runtime.logs.kafka.batches import Run, unpack
from tollbook_runtime.tasks import cancel

Offsets = Mapping[TopicPartition, int]

_READ_COMMITTED = 1
_PARTITION_BYTES = 2 * 1024 * 1024
_FETCH_BYTES = 8 * 1024 * 1024
_MOST_OF_A_PARTITION = 20_000
WAIT_SECONDS = 0.05
"""How long a broker may keep a fetch that finds nothing."""
_NO_COMMIT = -1


class Fetcher:
    """Each broker has one fetch in flight, so one that is slow or away holds up no other's partitions."""

    def __init__(self, consumer: AIOKafkaConsumer, prefix: str) -> None:
        self._client = consumer._client
        self._prefix = prefix
        self._in_flight: dict[int, tuple[Offsets, asyncio.Task[dict[TopicPartition, Run]]]] = {}

    async def fetch(self, offsets: Offsets) -> dict[TopicPartition, Run]:
        """The answers that have come for some of the partitions. Nothing here moves an offset."""
        runs: dict[TopicPartition, Run] = {}
        by_leader: defaultdict[int, dict[TopicPartition, int]] = defaultdict(dict)
        for part, offset in offsets.items():
            if (leader := self._client.cluster.leader_for_partition(part)) in (None, -1):
                runs[part] = Run([], error=LeaderNotAvailableError("no broker leads it"))
            else:
                by_leader[leader][part] = offset
        for leader in by_leader.keys() - self._in_flight.keys():
            self._in_flight[leader] = by_leader[leader], asyncio.create_task(self._ask(leader, by_leader[leader]))
        if self._in_flight:
            tasks = [task for _, task in self._in_flight.values()]
            await asyncio.wait(tasks, timeout=1, return_when=asyncio.FIRST_COMPLETED)
        else:
            await asyncio.sleep(WAIT_SECONDS)
        for leader, (asked, task) in list(self._in_flight.items()):
            if task.done():
                del self._in_flight[leader]
                runs |= {part: run for part, run in task.result().items() if offsets.get(part) == asked[part]}
        if any(run.error for run in runs.values()):
            self._client.force_metadata_update()
        return runs

    async def stop(self) -> None:
        await cancel([task for _, task in self._in_flight.values()])
        self._in_flight.clear()

    async def _ask(self, leader: int, offsets: Offsets) -> dict[TopicPartition, Run]:
        by_topic: defaultdict[str, list[tuple[int, int, int]]] = defaultdict(list)
        # The broker fills its answer in this order, and only the first partition may exceed the limits.
        for part in random.sample(list(offsets), len(offsets)):
            by_topic[part.topic].append((part.partition, offsets[part], _PARTITION_BYTES))
        request = FetchRequest(int(WAIT_SECONDS * 1000), 1, _FETCH_BYTES, _READ_COMMITTED, list(by_topic.items()))
        try:
            response = await self._client.send(leader, request)
            if response.error_code:
                raise for_code(response.error_code)()
        except KafkaError as error:
            return dict.fromkeys(offsets, Run([], error=error))
        runs = {}
        for topic, partitions in response.topics:
            for partition, code, _high, _stable, _start, aborted, *_, data in partitions:
                part = TopicPartition(topic, partition)
                if code:
                    runs[part] = Run([], error=for_code(code)())
                else:
                    place = topic.removeprefix(self._prefix), partition, offsets[part]
                    runs[part] = unpack(*place, data or b"", aborted or (), _MOST_OF_A_PARTITION)
        return runs


async def group_commits(consumer: AIOKafkaConsumer, parts: Sequence[TopicPartition]) -> list[int | None]:
    """How far a group has read. A broker that is starting or stopping answers with an error, which this raises.

    aiokafka's `committed` overlooks that error and gives None, just as for a topic that was made anew.
    """
    coordinator = consumer._coordinator
    await coordinator.ensure_coordinator_known()
    topics = sorted({part.topic for part in parts})
    asked = [(topic, [part.partition for part in parts if part.topic == topic]) for topic in topics]
    response = await coordinator._send_req(OffsetFetchRequest(coordinator.group_id, asked))
    if response.error_code:
        raise for_code(response.error_code)(f"asking how far {coordinator.group_id} has read")
    offsets = {}
    for topic, partitions in response.topics:
        for partition, offset, _, code in partitions:
            if code not in (0, UnknownTopicOrPartitionError.errno):
                raise for_code(code)(f"asking how far {coordinator.group_id} has read {topic}")
            offsets[TopicPartition(topic, partition)] = None if offset == _NO_COMMIT else offset
    return [offsets[part] for part in parts]
