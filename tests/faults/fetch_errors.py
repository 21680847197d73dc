"""Corrupts a real broker's answers to fetches, one partition at a time, as a bad disk, link or grant would."""

import asyncio
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from random import Random
from typing import Any
from unittest.mock import patch

from aiokafka import AIOKafkaClient, errors
from aiokafka.protocol.fetch import FetchRequest

from tests.faults.checks import Checks, Figures
from tests.faults.scenario import Clerk, Scenario
from tollbook.topics import BILL_RUNS, CHARGES, DOCUMENTS
from tollbook_app.system import System
from tollbook_runtime.logs.kafka import KafkaLog

ERROR_SECONDS = 5

_ERRORS = (errors.TopicAuthorizationFailedError, errors.NotLeaderForPartitionError, errors.KafkaStorageError)
_CHECKED_FROM = 21
"""A batch's checksum covers its bytes from here on."""
_STEPS = 12


def _corrupt(response: Any, random: Random) -> str | None:
    """Corrupt a partition that has messages: always where others in the answer are at risk, else every other time."""
    places = [(parts, n) for _, parts in response.topics for n, answer in enumerate(parts) if answer[-1]]
    if not places or (len(places) == 1 and random.random() < 0.5):
        return None
    parts, n = random.choice(places)
    partition, _, *bounds, data = parts[n]
    if random.random() < 0.5:
        error = random.choice(_ERRORS)
        parts[n] = partition, error.errno, *bounds, b""
        return str(error.__name__)
    damaged = bytearray(data)
    damaged[_CHECKED_FROM + 30] ^= 1
    parts[n] = partition, 0, *bounds, bytes(damaged)
    return "bad checksum"


@contextmanager
def corrupting_fetches(random: Random, is_due: Callable[[], bool]) -> Iterator[Counter[str]]:
    """For every Kafka client in this process. It counts the errors by their kind."""
    send, injected = AIOKafkaClient.send, Counter[str]()

    async def corrupted(client: AIOKafkaClient, node: int, request: Any, **options: Any) -> Any:
        response = await send(client, node, request, **options)
        if isinstance(request, FetchRequest) and is_due() and (kind := _corrupt(response, random)):
            injected[kind] += 1
        return response

    with patch.object(AIOKafkaClient, "send", corrupted):
        yield injected


async def bill_through_fetch_errors(system: System, seed: int) -> tuple[Figures, Counter[str]]:
    """One scenario on empty books that run on Kafka, in this process, with most fetches corrupted."""
    random = Random(seed)
    scenario = Scenario(Random(seed), ["bg-rail"], accounts=12, batch=40)
    clerk, gateway, log = Clerk(scenario), await system.gateway(), await system.log()
    assert isinstance(log, KafkaLog)
    for step in (*scenario.opening(), *(scenario.next() for _ in range(_STEPS)), *scenario.ending()):
        await clerk.take(step, gateway, log)

    async def every_close_has_ended() -> None:
        while None in [await gateway.outcome(request) for request in clerk.closes]:
            await asyncio.sleep(0.1)

    with corrupting_fetches(random, lambda: True) as injected:
        await system.run_until(every_close_has_ended(), is_guest=False)
    topics = [[r.value async for rs in log.read(name, {}) for r in rs] for name in (CHARGES, BILL_RUNS, DOCUMENTS)]
    stores = {name: (await system.service(name)).store for name in await system.billing_services()}
    return await Checks(clerk, stores).check(*topics), injected
