"""Tells a waiting command which service it waits for and why, and gives up on one that keeps failing."""

import asyncio
import time
from collections.abc import Callable, Sequence
from typing import NamedTuple

from tollbook.errors import Refusal
from tollbook_runtime.logs import Log
from tollbook_runtime.service import failures
from tollbook_runtime.service.runner import Service

LOOK_SECONDS = 2.0
QUIET_SECONDS = 10.0
"""A service that has something to do and has done none of it for this long is named."""
FAILING_SECONDS = 20.0
_REMINDER_SECONDS = 60


class _State(NamedTuple):
    progress: object
    """Changes whenever the service gets on."""
    failure: str | None
    backlog: str | None


async def _state(service: Service, log: Log) -> _State:
    store = service.store
    if causes := await failures.current(store):
        return _State(None, "; ".join(causes), None)
    ends, held = await log.ends(service.topics), await log.open_transactions(service.topics)
    positions, jobs, outbox = await store.positions(), await store.job_span(), await store.outbox_span()
    blocked = sorted(place for place, offset in held.items() if positions.get(place, 0) >= offset)
    behind = sorted(place for place, end in ends.items() if positions.get(place, 0) < end)
    backlog = None
    if blocked:
        backlog = "a producer's transaction is open on {}/{}, and nothing behind it can be read".format(*blocked[0])
    elif behind:
        backlog = "it has yet to read {}/{}; it is at a long batch, or a replica is frozen".format(*behind[0])
    elif outbox:
        backlog = "it is not publishing its outbox"
    elif jobs:
        backlog = "it is still at work on a request"
    return _State(([(place, positions.get(place)) for place in blocked or behind], jobs, outbox), None, backlog)


async def report_delays(services: Sequence[Service], log: Log, say: Callable[[str], None]) -> None:
    """Run until cancelled."""
    await asyncio.gather(*(_follow(service, log, say) for service in services))


async def _follow(service: Service, log: Log, say: Callable[[str], None]) -> None:
    name, before = service.store.name, _State(None, None, None)
    since, said = time.monotonic(), ("", 0.0)
    while True:
        await asyncio.sleep(LOOK_SECONDS)
        try:
            state = await _state(service, log)
        except Exception as error:
            state = _State(None, f"its progress cannot be seen: {failures.cause_of(error)}", None)
        now, why = time.monotonic(), state.failure or state.backlog
        if why is None or state.progress != before.progress or bool(state.failure) != bool(before.failure):
            since = now
        before = state
        if state.failure and now - since >= FAILING_SECONDS:
            raise Refusal(
                f"{name} keeps failing: {why}. Nothing is lost, and what was asked for goes on once that is mended; "
                "then run the command again"
            )
        if why and now - since >= QUIET_SECONDS and (why != said[0] or now - said[1] > _REMINDER_SECONDS):
            say(f"waiting for {name}: {why}")
            said = why, now
