"""Does to the log what brokers, retention and outside producers do."""

import asyncio
from contextlib import asynccontextmanager

from aiokafka import AIOKafkaProducer, TopicPartition
from aiokafka.admin import AIOKafkaAdminClient, RecordsToDelete

from tests.support import rail
from tests.support.books import PATIENCE_SECONDS, Books
from tollbook.events import cloud_event
from tollbook.topics import events_topic
from tollbook_app.system import open_system

EVENTS = events_topic("bg-rail")


class Latin(str):
    def encode(self, *_):
        return super().encode("latin-1")


@asynccontextmanager
async def stopped(settings):
    """Books on which no service runs."""
    async with open_system(settings, create=True) as system:
        await system.log()
        yield Books(system, await system.gateway())


async def run(books, waiting, *services):
    return await asyncio.wait_for(books.system.run_until(waiting, services or None), 120)


async def pass_on(books, service):
    """Let a service publish what it has to, while nobody reads it."""
    store, log = (await books.system.service(service)).store, await books.system.log()
    while await store.relay(log):
        pass


async def expire(books, *names):
    """Do what retention does: drop all that some topics hold."""
    log = await books.system.log()
    ends = await log.ends(names)
    async with admin(books.system.settings) as client:
        await client.delete_records(
            {TopicPartition(log.prefix + topic, n): RecordsToDelete(end) for (topic, n), end in ends.items()}
        )


def event(name, km="100"):
    return cloud_event(*rail.run(name, km), "test")


@asynccontextmanager
async def admin(settings):
    client = AIOKafkaAdminClient(bootstrap_servers=settings.kafka)
    await client.start()
    try:
        yield client
    finally:
        await client.close()


@asynccontextmanager
async def outsider(settings, **options):
    """Gives a producer, and a function that sends an event to the first partition."""
    async with AIOKafkaProducer(bootstrap_servers=settings.kafka, **options) as producer:
        topic = f"{settings.topic_prefix}.{EVENTS}"
        yield producer, lambda value, **more: producer.send_and_wait(topic, value, partition=0, **more)


async def until(holds):
    async with asyncio.timeout(PATIENCE_SECONDS):
        while not await holds():
            await asyncio.sleep(0.05)
