"""A broker that compacts by default and checks grants."""

import uuid

import pytest
from aiokafka.admin.config_resource import ConfigResource, ConfigResourceType
from aiokafka.protocol.admin import CreateAclsRequest

from tests.support import rail
from tests.support.books import open_books
from tests.support.logs import EVENTS, admin, event, outsider, run, stopped, until
from tests.support.servers import free_port, local_kafka
from tollbook.errors import Refusal
from tollbook_app.verification import verify
from tollbook_runtime.monitoring.probes import Probes
from tollbook_runtime.settings import Settings

MARCH = "2019-03"
PROPERTIES = """
authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
allow.everyone.if.no.acl.found=true
log.cleanup.policy=compact
log.cleaner.backoff.ms=200
log.cleaner.dedupe.buffer.size=8000000
"""
TOPIC, LITERAL, READ, WRITE, ALLOW = 2, 3, 3, 4, 3


@pytest.fixture(scope="module")
def broker():
    with local_kafka(port := free_port(), properties=PROPERTIES) as process:
        if process is None:
            pytest.skip("deploy/local-kafka needs Java 17 and Maven")
        yield f"127.0.0.1:{port}"


@pytest.fixture
def settings(database_url, broker):
    return Settings(database=database_url, kafka=broker, topic_prefix=f"test-{uuid.uuid4().hex[:8]}")


async def grant(settings, operation):
    """Once a topic has a grant, all that is not granted on it is denied."""
    topic = f"{settings.topic_prefix}.{EVENTS}"
    async with admin(settings) as client:
        response = await client._send_request(
            CreateAclsRequest(TOPIC, topic, LITERAL, "User:ANONYMOUS", "*", operation, ALLOW)
        )
    assert response.creation_responses[0][0] == 0


@pytest.mark.slow
async def test_a_missing_grant_is_named_and_loses_nothing(settings, impatience):
    async with stopped(settings) as clerk:
        await clerk.load(rail.setup())
        await clerk.send([rail.run("r1")])
        await grant(settings, WRITE)
        async with open_books(settings) as books:
            probes = Probes([], await books.system.log(), books.system.runners)
            await until(probes.problems)
            with pytest.raises(Refusal, match=rf"bg-rail keeps failing: .*{EVENTS}.*grant Read"):
                await run(clerk, clerk.close(MARCH))
            assert await probes.problems() == ["bg-rail: consume is failing: TopicAuthorizationFailedError"]
            await grant(settings, READ)
            await books.close(MARCH)
            assert rail.brief(await books.documents()) == [("invoice", "a", "100.00")]
            assert await probes.problems() == []


@pytest.mark.slow
async def test_topics_are_made_without_compaction_and_what_it_takes_later_is_a_gap(settings):
    async with stopped(settings) as books, admin(settings) as client, outsider(settings) as (_, send):
        await books.load(rail.setup())
        log, topic = await books.system.log(), f"{settings.topic_prefix}.{EVENTS}"
        [described] = await client.describe_configs([ConfigResource(ConfigResourceType.TOPIC, topic)])
        assert ("cleanup.policy", "delete") in [entry[:2] for entry in described.resources[0][-1]]
        compacting = {"cleanup.policy": "compact", "segment.ms": "1", "min.cleanable.dirty.ratio": "0"}
        await client.alter_configs([ConfigResource(ConfigResourceType.TOPIC, topic, compacting)])
        for n in range(10):
            await send(event(f"r{n}"), key=b"a")

        async def is_compacted():
            await send(event("last"), key=b"b")
            return b'"r0"' not in b"".join([r.value async for rs in log.read(EVENTS, {}) for r in rs])

        await until(is_compacted)
        await client.alter_configs([ConfigResource(ConfigResourceType.TOPIC, topic, {"cleanup.policy": "delete"})])
        with pytest.raises(Refusal, match=rf"{EVENTS}/0 lost \d+ unread messages? from 0 on"):
            await run(books, books.close(MARCH))
        assert {found.check for found in await verify(books.system)} == {"received = sent"}
