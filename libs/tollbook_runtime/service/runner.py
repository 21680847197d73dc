"""Keeps one service going: its consumer, its deferred work and its relay, each tried again until it succeeds."""

import asyncio
import time
import uuid
from collections.abc import Awaitable, Callable, Collection, Sequence
from functools import partial
from operator import attrgetter
from typing import Protocol, runtime_checkable

import asyncpg
import structlog

from tollbook.errors import Refusal
from tollbook_runtime.database import pause
from tollbook_runtime.logs import Jump, Log, Record
from tollbook_runtime.monitoring import metrics
from tollbook_runtime.service import failures, gaps
from tollbook_runtime.service.dead_letters import dead_letter, set_aside
from tollbook_runtime.service.store import Store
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
_REMINDER_SECONDS = 30
_fault = attrgetter("fault")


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
    if records[0].is_control:
        async with service.store.write(records):
            return
    cause = next(filter(None, map(_fault, records)), None)
    if cause is None:
        try:
            await service.handle(records)
            return
        except _POISON as error:
            cause = f"cannot be handled: {error!r}"
    if len(records) > 1:
        await handle_or_set_aside(service, records[: len(records) // 2])
        await handle_or_set_aside(service, records[len(records) // 2 :])
        return
    async with service.store.write(records) as transaction:
        await set_aside(transaction, [dead_letter(service.store.name, records[0], cause)])
        transaction.tally["set_aside"] += records[0].topic.endswith(".events")


async def lag(service: Service, log: Log) -> int:
    """How many messages the service has yet to handle."""
    positions = await service.store.positions()
    return sum(max(end - positions.get(place, 0), 0) for place, end in (await log.ends(service.topics)).items())


class Runner:
    def __init__(
        self,
        service: Service,
        log: Log,
        *,
        is_guest: bool = False,
        is_exclusive: bool = False,
        may_expire: Collection[str] = (),
    ) -> None:
        """A guest runs inside a one-off command: only while nobody else runs the service, and it gives up on a
        lasting failure. An exclusive runner stands by while another runs, as the embedded log has no groups.
        `may_expire` names topics whose old messages are of no use to the service, so that missing them is no gap."""
        self.service = service
        self.name = service.store.name
        self.failing: dict[str, Exception] = {}
        """The steps that have not succeeded since their last error. The service is ready while there are none."""
        self._logged: dict[str, tuple[str, float]] = {}
        self._may_expire = may_expire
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
                replica, was_failing = uuid.uuid4().hex, False
                while not session.is_closed():
                    for task in (await asyncio.wait(tasks, timeout=1, return_when=asyncio.FIRST_COMPLETED))[0]:
                        task.result()
                    if self.failing or was_failing:
                        was_failing = bool(self.failing)
                        await failures.renew(self.service.store, replica, dict(self.failing))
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
                self._report(step, error)
                if self._is_guest and attempt >= _GUEST_ATTEMPTS:
                    raise Refusal(
                        f"{self.name} keeps failing: {failures.cause_of(error)}. "
                        "Nothing is lost; mend that and run the command again"
                    ) from error
                await asyncio.sleep(min(0.1 * 2**attempt, 3))

    def _report(self, step: str, error: Exception | None) -> None:
        """Note how a step has gone. A failure that stays the same is logged again only now and then."""
        if error is None:
            if self.failing.pop(step, None) is not None:
                self._logger.info("working again", step=step)
            return
        cause, (logged, at) = failures.cause_of(error), self._logged.get(step, ("", 0))
        if step not in self.failing or cause != logged or time.monotonic() - at > _REMINDER_SECONDS:
            self._logged[step] = cause, time.monotonic()
            self._logger.warning("failed; trying again", step=step, error=cause)
            self._logger.debug("the failure in full", exc_info=error)
        self.failing[step] = error
        metrics.FAILURES.labels(self.name, step).inc()

    async def _consume(self) -> None:
        service, on_health = self.service, partial(self._report, "consume")
        look_ahead = service.look_ahead if isinstance(service, LooksAhead) else None
        await self._log.consume(
            self.name, service.topics, service.store.positions, self._handle, self._note, look_ahead, on_health
        )

    async def _note(self, found: Jump) -> None:
        if found.kind == "expired" and found.topic in self._may_expire:
            found = found._replace(kind="late")
        if (gap := await gaps.note(self.service.store, found)) is not None:
            self._logger.error("the log has a gap", gap=str(gap))

    async def _handle(self, records: Sequence[Record]) -> None:
        with metrics.BATCH_SECONDS.labels(self.name).time():
            await handle_or_set_aside(self.service, records)
        metrics.MESSAGES.labels(self.name).inc(0 if records[0].is_control else len(records))
        self._logger.debug("handled", messages=len(records))
        self._has_work.set()

    async def _work(self) -> None:
        while True:
            has_more = await self.service.work()
            self._report("work", None)
            if not has_more:
                await pause(self._has_work)

    async def _relay(self) -> None:
        store = self.service.store
        with store.database.bell(store.outbox_bell) as wake:
            while True:
                has_more = await store.relay(self._log)
                self._report("relay", None)
                if not has_more:
                    await pause(wake)
