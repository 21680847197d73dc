"""A broker that restarts is not taken for one that has lost its topics."""

import asyncio
from contextlib import ExitStack, suppress

import pytest
from aiokafka import AIOKafkaConsumer, TopicPartition
from aiokafka.errors import KafkaError

from tests.support.books import PATIENCE_SECONDS
from tests.support.servers import free_port, local_kafka
from tollbook.topics import SETUP
from tollbook_runtime.logs.kafka import KafkaLog
from tollbook_runtime.logs.kafka.fetching import group_commits
from tollbook_runtime.settings import Settings


@pytest.mark.slow
async def test_a_groups_commit_is_never_reported_missing_while_the_broker_restarts(tmp_path):
    port, part = free_port(), TopicPartition(SETUP, 0)
    address, folder, answers = f"127.0.0.1:{port}", tmp_path / "kafka", []
    with ExitStack() as broker:
        if broker.enter_context(local_kafka(port, folder)) is None:
            pytest.skip("deploy/local-kafka needs Java 17 and Maven")

        def restart():
            broker.close()
            broker.enter_context(local_kafka(port, folder))

        async with (
            asyncio.timeout(PATIENCE_SECONDS),
            KafkaLog(Settings(kafka=address)).open([SETUP]),
            AIOKafkaConsumer(bootstrap_servers=address, group_id="reader", enable_auto_commit=False) as consumer,
        ):
            consumer.assign([part])
            await consumer.commit({part: 5})
            restarting, is_back = asyncio.create_task(asyncio.to_thread(restart)), False
            while not is_back:
                has_restarted = restarting.done()
                with suppress(KafkaError):
                    answers += await group_commits(consumer, [part])
                    is_back = has_restarted
                await asyncio.sleep(0.002)
    assert set(answers) == {5}
