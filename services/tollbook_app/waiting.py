"""Runs the services until a request is done, showing how far they are and what they set aside."""

import asyncio
from collections.abc import Awaitable, Mapping
from datetime import datetime
from typing import TypeVar

from tollbook_app.feedback import ShowProgress, counted, progress, progress_bar, tell
from tollbook_app.system import System
from tollbook_gateway.imports import skipped
from tollbook_rating import attention
from tollbook_runtime.logs import Log
from tollbook_runtime.service import gaps
from tollbook_runtime.service.runner import Service
from tollbook_runtime.service.store import Store
from tollbook_runtime.tasks import cancel

R = TypeVar("R")

_POLL_SECONDS = 0.05


async def settle(system: System, done: Awaitable[R], doing: str, events: int = 0) -> R:
    """`events` is how many were just imported; the bar follows them through rating, and then says `doing`."""
    if progress_bar.get() is None:
        return await system.run_until(done)
    with progress() as show:
        following = asyncio.create_task(_follow(system, show, doing, events, await _rated(system)))
        try:
            return await system.run_until(done)
        finally:
            await cancel([following])


async def _rated(system: System) -> int:
    total = 0
    for name in await (await system.gateway()).regimes_in_use():
        store = (await system.rating(name)).store
        store.log_name = (await system.log()).name
        total += sum((await store.positions()).values())
    return total


async def _follow(system: System, show: ShowProgress, doing: str, events: int, start: int) -> None:
    while (rated := await _rated(system) - start) < events:
        show(f"Rating {counted(events, 'event')}", rated / events)
        await asyncio.sleep(0.2)
    show(doing, None)


async def database_time(system: System) -> datetime:
    now: datetime = await (await system.gateway()).store.pool.fetchval("SELECT now()")
    return now


async def report_set_aside(system: System, since: datetime | None = None) -> None:
    """Say which events were rejected or in conflict, and have not been mended, and what the log has lost."""
    for name in await system.billing_services():
        async with (await system.service(name)).store.read() as db:
            for hold in await gaps.holds(db):
                tell(f"warning: {name}: {hold}")
    for name in await (await system.gateway()).regimes_in_use():
        async with (await system.rating(name)).store.read() as db:
            count, letters = await attention.open_dead_letters(db, since)
        if count:
            tell(f"warning: {name} set {counted(count, 'event')} aside, unbilled:")
            for letter in letters:
                tell(f"  {letter.summary}")
            if count > len(letters):
                tell(f"  and {count - len(letters):,} more, on the dead-letters topic and in the console's inbox")
    if since is None:
        for line in await skipped_rows(system):
            tell(line if line.startswith(" ") else f"warning: {line}")


async def skipped_rows(system: System) -> list[str]:
    """The bad rows that imports left out, and that nobody has dealt with."""
    pool = (await system.gateway()).store.pool
    if not (count := await skipped.count_open(pool)):
        return []
    heading = (
        f"imports skipped {counted(count, 'bad row')}, unbilled; `tollbook imports show` lists all of one import's:"
    )
    return [heading, *(f"  {row.summary}" for row in await skipped.listed(pool, limit=20))]


async def has_read(store: Store, ends: Mapping[tuple[str, int], int]) -> None:
    while True:
        positions = await store.positions()
        if all(positions.get(place, 0) >= end for place, end in ends.items()):
            return
        await asyncio.sleep(0.02)


async def passed_on(service: Service, log: Log) -> None:
    """Wait until a service has read what its topics now hold, done the work that left, and published the results.
    Each wait has a fixed end, so that it ends while events keep coming too."""
    store, ends = service.store, await log.ends(service.topics)
    await has_read(store, ends)
    for newest in (store.job_span, store.outbox_span):
        if (span := await newest()) is not None:
            while (now := await newest()) is not None and now[0] <= span[1]:
                await asyncio.sleep(_POLL_SECONDS)
