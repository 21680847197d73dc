"""The settings that Tollbook's topics need: given to those that it creates, and checked on those that exist."""

from collections.abc import Iterator, Mapping, Sequence

from aiokafka.admin import AIOKafkaAdminClient, NewTopic
from aiokafka.admin.config_resource import ConfigResource, ConfigResourceType
from aiokafka.errors import (
    TopicAlreadyExistsError,
    TopicAuthorizationFailedError,
    UnknownTopicOrPartitionError,
    for_code,
)

from tollbook.errors import Refusal
from tollbook.topics import MAX_MESSAGE_BYTES, ORDERED, SETUP
from tollbook_runtime.settings import Settings

BATCH_BYTES = 900_000
"""The most that Tollbook's producer packs together, unless one message is larger."""

_KAFKAS_DEFAULT_BYTES = 1_048_588


def _needed(topic: str) -> dict[str, str]:
    is_of_events = topic.endswith(".events")
    return {
        "cleanup.policy": "delete",
        "max.message.bytes": str(_KAFKAS_DEFAULT_BYTES if is_of_events else MAX_MESSAGE_BYTES),
        "unclean.leader.election.enable": "false",
        # Retention goes by this time. A producer that stamps an event with the day of a past run would have it expire.
        "message.timestamp.type": "LogAppendTime",
    } | ({"retention.ms": "-1"} if topic == SETUP else {})


def _faults(topic: str, configs: Mapping[str, str]) -> Iterator[str]:
    if "compact" in (policy := configs.get("cleanup.policy", "")):
        yield f"cleanup.policy is {policy}, which drops messages that share a key; set cleanup.policy=delete"
    least = BATCH_BYTES if topic.endswith(".events") else MAX_MESSAGE_BYTES
    if int(most := configs.get("max.message.bytes", least)) < least:
        needed = _needed(topic)["max.message.bytes"]
        yield f"max.message.bytes is {most}, too little for a large month; set max.message.bytes={needed}"


def _risks(topic: str, configs: Mapping[str, str]) -> Iterator[str]:
    if configs.get("unclean.leader.election.enable") == "true":
        yield "unclean.leader.election.enable is true, so a broker's death can lose messages; set it to false"
    if topic == SETUP and configs.get("retention.ms", "-1") != "-1":
        yield "its messages expire, so a service that starts late would lack the setup; set retention.ms=-1"


async def provide(admin: AIOKafkaAdminClient, settings: Settings, prefix: str, topics: Sequence[str]) -> list[str]:
    """Refuse topics that would lose or stop messages, and create the missing ones. Gives the lesser risks."""
    names = set(await admin.list_topics())
    existing = [topic for topic in topics if prefix + topic in names]
    risks = await _check(admin, prefix, existing) if existing else []
    if missing := [topic for topic in topics if topic not in existing]:
        replicas = settings.kafka_replication or min(3, len((await admin.describe_cluster())["brokers"]))
        in_sync = {"min.insync.replicas": str(min(2, replicas))}
        counts = {topic: 1 if topic in ORDERED else settings.kafka_partitions for topic in missing}
        response = await admin.create_topics(
            [NewTopic(prefix + t, count, replicas, topic_configs=_needed(t) | in_sync) for t, count in counts.items()]
        )
        for name, code, *cause in response.topic_errors:
            if code not in (0, TopicAlreadyExistsError.errno):
                raise for_code(code)(": ".join([f"creating {name}", *filter(None, cause)]))
    return risks


async def _check(admin: AIOKafkaAdminClient, prefix: str, topics: Sequence[str]) -> list[str]:
    faults: list[str] = []
    risks: list[str] = []
    unchecked = []
    [response] = await admin.describe_configs([ConfigResource(ConfigResourceType.TOPIC, prefix + t) for t in topics])
    for code, cause, _, name, entries in response.resources:
        if code == TopicAuthorizationFailedError.errno:
            unchecked.append(name)
        elif code not in (0, UnknownTopicOrPartitionError.errno):
            raise for_code(code)(f"reading the settings of {name}: {cause}")
        topic, configs = name.removeprefix(prefix), {key: value for key, value, *_ in entries}
        faults += (f"{name}: {fault}" for fault in _faults(topic, configs))
        risks += (f"{name}: {risk}" for risk in _risks(topic, configs))
    if ordered := [prefix + topic for topic in topics if topic in ORDERED]:
        faults += (
            f"{each['topic']}: it has {count} partitions, and needs its messages in one order; make it anew with one"
            for each in await admin.describe_topics(ordered)
            if (count := len(each["partitions"])) > 1
        )
    if faults:
        raise Refusal("some Kafka topics have settings that Tollbook cannot work with", faults)
    if unchecked:
        risks.append(f"the settings of {', '.join(sorted(unchecked))} were not checked; grant DescribeConfigs on them")
    return risks
