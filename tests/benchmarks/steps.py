"""The steps that measures are made of. Each is meant to run `alone`, in a process of its own."""

import asyncio
import subprocess
import time
from collections.abc import Awaitable, Sequence
from contextlib import ExitStack
from datetime import date
from decimal import Decimal
from itertools import islice
from typing import Any, NamedTuple

import asyncpg

from tests.benchmarks.workloads import PERIOD, WORKLOADS
from tests.support.command import running, where
from tollbook.regime import Sample
from tollbook.topics import events_topic
from tollbook_app.samples import as_messages, load_sample
from tollbook_app.system import System, open_system
from tollbook_runtime.settings import Settings

_STANDING_BY = """SELECT count(*) FROM pg_stat_activity
                  WHERE datname = current_database() AND starts_with(query, 'SELECT pg_try_advisory_lock_shared')"""


class Timed(NamedTuple):
    seconds: float
    net: Decimal
    """What the step leaves accrued or invoiced."""


async def timed(system: System, work: Awaitable[object], names: Sequence[str] | None = None) -> Timed:
    """Services start, join their groups and do the work, all on the clock. By default all run in this process."""
    for name in await system.billing_services():
        await system.service(name)
    await system.log()

    async def until_done() -> float:
        await work
        return time.perf_counter()

    started = time.perf_counter()
    ended = await system.run_until(until_done(), names)
    pool = (await system.ledger()).store.pool
    posted = await pool.fetchval("SELECT sum(amount) FROM journal WHERE period = $1 AND credit = 'revenue'", PERIOD)
    return Timed(ended - started, posted)


async def load(settings: Settings, setup: dict[str, list[dict[str, Any]]]) -> Timed:
    """Load setup, and wait until whatever it changes is rated and posted."""
    async with open_system(settings) as system:
        await system.log()
        await load_sample(system, Sample(setup, ()))
        return await timed(system, (await system.gateway()).catch_up())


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
        return await timed(system, (await system.gateway()).catch_up())


async def rate_in_replicas(settings: Settings, regime: str) -> Timed:
    """The same with two processes of rating and one of the ledger. They stand by until the clock starts."""
    names = (regime, regime, "ledger")
    async with open_system(settings) as system:
        gate = await system.database.session()
        for name in set(names):
            lock = (await system.service(name)).store.running_lock
            await gate.execute("SELECT pg_advisory_lock(hashtextextended($1, 0))", lock)
        with ExitStack() as processes:
            for name in names:
                processes.enter_context(running("serve", name, *where(settings), stderr=subprocess.DEVNULL))
            async with asyncio.timeout(120):
                while await gate.fetchval(_STANDING_BY) < len(names):
                    await asyncio.sleep(0.1)

            async def catch_up() -> None:
                await gate.close()
                await (await system.gateway()).catch_up()

            return await timed(system, catch_up(), ["gateway"])


async def stored_bytes(settings: Settings) -> int:
    """Tables and indexes, once the outboxes' dead rows are gone."""
    db = await asyncpg.connect(settings.database)
    await db.execute("VACUUM")
    size: int = await db.fetchval("SELECT pg_database_size(current_database())")
    await db.close()
    return size


async def close(settings: Settings, issue_date: date | None = None) -> Timed:
    """From the request to numbered documents, and on until the ledger has posted them."""
    async with open_system(settings) as system:
        gateway = await system.gateway()
        await system.log()
        closed = await timed(system, gateway.wait(await gateway.close(PERIOD, "benchmark", issue_date=issue_date)))
        return Timed(
            closed.seconds, await (await system.invoicing()).store.pool.fetchval("SELECT sum(net) FROM documents")
        )
