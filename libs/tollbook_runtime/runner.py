"""Keeps one service going: its consumer, its deferred work and its relay, each tried again until it succeeds."""

import asyncio
import time
from collections.abc import Awaitable, Callable, Sequence
from typing import Protocol, runtime_checkable

import asyncpg
import structlog

from tollbook.errors import Refusal
from tollbook_runtime import gaps, metrics
from tollbook_runtime.database import pause
from tollbook_runtime.dead_letters import dead_letter, set_aside
from tollbook_runtime.logs import Break, Log, Record
from tollbook_runtime.store import Store
from tollbook_runtime.tasks import cancel

_POISON = (
    Refusal,
    RecursionError,
    ValueError,
    TypeError,
    LookupError,
    ArithmeticError,
    asyncpg.DataError,
    asyncpg.IntegrityConstraintViolationError,
    asyncpg.ProgramLimitExceededError,
)
"""Failures that the same message would cause again. Anything else is an outage, and is waited out."""

_GUEST_ATTEMPTS = 8
_HEALTHY_SECONDS = 30


class Service(Protocol):
    store: Store
    topics: Sequence[str]

    async def handle(self, records: Sequence[Record]) -> None:
        """Apply a batch in one `store.write(records)`. Applying it again changes nothing."""

    async def work(self) -> bool:
        """Take one bounded step of work that batches have left. False when there is none to take."""


@runtime_checkable
class LooksAhead(Protocol):
    async def look_ahead(self, records: Sequence[Record]) -> None:
        """Do some of `handle`'s work early. It has no effect and raises nothing, and `handle` may never follow."""


async def handle_or_set_aside(service: Service, records: Sequence[Record]) -> None:
    """Handle a batch. If a message in it makes the handler fail, halve the batch until that one stands alone."""
    try:
        await service.handle(records)
    except _POISON as error:
        if len(records) > 1:
            await handle_or_set_aside(service, records[: len(records) // 2])
            await handle_or_set_aside(service, records[len(records) // 2 :])
            return
        async with service.store.write(records) as transaction:
            await set_aside(transaction, [dead_letter(service.store.name, records[0], f"cannot be handled: {error!r}")])


async def lag(service: Service, log: Log) -> int:
    """How many messages the service has yet to handle."""
    positions = await service.store.positions()
    return sum(max(end - positions.get(place, 0), 0) for place, end in (await log.ends(service.topics)).items())


class Runner:
    def __init__(self, service: Service, log: Log, *, is_guest: bool = False, is_exclusive: bool = False) -> None:
        """A guest runs inside a one-off command: only while nobody else runs the service, and it gives up on a
        lasting failure. An exclusive runner stands by while another runs, as the embedded log has no groups."""
        self.service = service
        self.name = service.store.name
        self.failing: dict[str, str] = {}
        """The steps that are being tried again, with their errors. The service is ready while there are none."""
        self._log = log
        self._is_guest = is_guest
        self._is_exclusive = is_exclusive or is_guest
        self._has_work = asyncio.Event()
        self._logger = structlog.get_logger().bind(service=self.name)

    async def run(self) -> None:
        """Run until cancelled."""
        await self._keep("database", self._run_in_turn)

    async def _run_in_turn(self) -> None:
        session = await self.service.store.database.session()
        try:
            # Not a blocking lock: a guest that queued for it would hold up every replica that starts after it.
            lock = "pg_try_advisory_lock" if self._is_exclusive else "pg_try_advisory_lock_shared"
            while not await session.fetchval(
                f"SELECT {lock}(hashtextextended($1, 0))", self.service.store.running_lock
            ):
                self.failing.clear()
                await asyncio.sleep(0.25)
            self.failing.clear()
            self._logger.info("running")
            steps = {"consume": self._consume, "work": self._work, "relay": self._relay}
            tasks = [asyncio.create_task(self._keep(name, step)) for name, step in steps.items()]
            try:
                database, looked = self.service.store.database, time.monotonic()
                while not session.is_closed():
                    for task in (await asyncio.wait(tasks, timeout=1, return_when=asyncio.FIRST_COMPLETED))[0]:
                        task.result()
                    if time.monotonic() - looked > database.stalled_seconds / 2:
                        await database.end_stalled_writers(session)
                        looked = time.monotonic()
                raise ConnectionError("the connection to PostgreSQL was lost")
            finally:
                await cancel(tasks)
        finally:
            session.terminate()

    async def _keep(self, step: str, run: Callable[[], Awaitable[None]]) -> None:
        attempt = 0
        while True:
            started = time.monotonic()
            try:
                await run()
            except Refusal:
                raise
            except Exception as error:
                if (task := asyncio.current_task()) is not None and task.cancelling():
                    raise asyncio.CancelledError from error
                attempt = attempt + 1 if time.monotonic() - started < _HEALTHY_SECONDS else 1
                self.failing[step] = repr(error)
                metrics.FAILURES.labels(self.name, step).inc()
                if self._is_guest and attempt >= _GUEST_ATTEMPTS:
                    raise Refusal(
                        f"{self.name} keeps failing: {error!r}. Nothing is lost; mend that and run the command again"
                    ) from error
                self._logger.warning("failed; trying again", step=step, error=repr(error), attempt=attempt)
                self._logger.debug("the failure in full", exc_info=error)
                await asyncio.sleep(min(0.1 * 2**attempt, 3))
                if step != "database":
                    del self.failing[step]

    async def _consume(self) -> None:
        service = self.service
        look_ahead = service.look_ahead if isinstance(service, LooksAhead) else None
        await self._log.consume(
            self.name, service.topics, service.store.positions, self._handle, self._note, look_ahead
        )

    async def _note(self, found: Break) -> None:
        self._logger.error("the log has a gap", gap=str(await gaps.note(self.service.store, found)))

    async def _handle(self, records: Sequence[Record]) -> None:
        with metrics.BATCH_SECONDS.labels(self.name).time():
            await handle_or_set_aside(self.service, records)
        metrics.MESSAGES.labels(self.name).inc(len(records))
        self._logger.debug("handled", messages=len(records))
        self._has_work.set()

    async def _work(self) -> None:
        while True:
            if not await self.service.work():
                await pause(self._has_work)

    async def _relay(self) -> None:
        store = self.service.store
        with store.database.bell(store.outbox_bell) as wake:
            while True:
                if not await store.relay(self._log):
                    await pause(wake)
