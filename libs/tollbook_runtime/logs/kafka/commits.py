"""How far a group has read, asked so that "nothing committed" can be believed."""

from collections.abc import Sequence

from aiokafka import AIOKafkaConsumer, TopicPartition
from aiokafka.errors import UnknownTopicOrPartitionError, for_code
from aiokafka.protocol.commit import OffsetFetchRequest

_NO_COMMIT = -1


async def group_commits(consumer: AIOKafkaConsumer, parts: Sequence[TopicPartition]) -> list[int | None]:
    """A broker that is starting or stopping answers with an error for the whole group, which this raises.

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
