"""The steps that measures are made of. Each is meant to run `alone`, in a process of its own."""

import time
from collections.abc import Awaitable
from decimal import Decimal
from itertools import islice
from typing import Any, NamedTuple

from benchmarks.workloads import PERIOD, WORKLOADS
from tollbook.regime import Sample
from tollbook.topics import events_topic
from tollbook_cli.sampling import as_messages, load_sample
from tollbook_cli.system import System, open_system
from tollbook_runtime.settings import Settings


class Timed(NamedTuple):
    seconds: float
    net: Decimal
    """What the step leaves accrued or invoiced."""


async def _timed(system: System, work: Awaitable[object]) -> Timed:
    """Services start, join their groups and do the work, all in this one process and all on the clock."""
    for name in await system.billing_services():
        await system.service(name)
    await system.log()

    async def until_done() -> float:
        await work
        return time.perf_counter()

    started = time.perf_counter()
    ended = await system.run_until(until_done())
    pool = (await system.ledger()).store.pool
    posted = await pool.fetchval("SELECT sum(amount) FROM journal WHERE period = $1 AND credit = 'revenue'", PERIOD)
    return Timed(ended - started, posted)


async def load(settings: Settings, setup: dict[str, list[dict[str, Any]]]) -> Timed:
    """Load setup, and wait until whatever it changes is rated and posted."""
    async with open_system(settings) as system:
        await system.log()
        await load_sample(system, Sample(setup, ()))
        return await _timed(system, (await system.gateway()).catch_up())


async def fill_topic(settings: Settings, name: str, count: int) -> None:
    workload = WORKLOADS[name](count)
    async with open_system(settings) as system:
        log = await system.log()
        messages = as_messages(system.regimes[workload.regime], workload.events())
        while batch := [(key, value) for _, key, value in islice(messages, 20_000)]:
            await log.publish(events_topic(workload.regime), batch)


async def rate(settings: Settings) -> Timed:
    """From a topic full of events to a posted ledger."""
    async with open_system(settings) as system:
        return await _timed(system, (await system.gateway()).catch_up())


async def close(settings: Settings) -> Timed:
    """From the request to numbered documents, and on until the ledger has posted them."""
    async with open_system(settings) as system:
        gateway = await system.gateway()
        await system.log()
        timed = await _timed(system, gateway.wait(await gateway.close(PERIOD, "benchmark")))
        return Timed(
            timed.seconds, await (await system.invoicing()).store.pool.fetchval("SELECT sum(net) FROM documents")
        )
