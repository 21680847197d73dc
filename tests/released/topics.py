"""Topics of one's own on a Kafka that others use too."""

import asyncio
import uuid
from contextlib import contextmanager

from aiokafka.admin import AIOKafkaAdminClient


async def _under(kafka, prefix, delete):
    admin = AIOKafkaAdminClient(bootstrap_servers=kafka)
    await admin.start()
    try:
        names = [name for name in await admin.list_topics() if name.startswith(f"{prefix}.")]
        if delete and names:
            await admin.delete_topics(names)
        return {name.removeprefix(f"{prefix}.") for name in names}
    finally:
        await admin.close()


def topics_under(kafka, prefix):
    return asyncio.run(_under(kafka, prefix, delete=False))


@contextmanager
def topic_prefix(kafka):
    prefix = f"released-{uuid.uuid4().hex[:8]}"
    try:
        yield prefix
    finally:
        asyncio.run(_under(kafka, prefix, delete=True))
