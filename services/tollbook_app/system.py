"""Opens the books and the log, and runs services on them."""

import asyncio
import secrets
from collections.abc import AsyncIterator, Awaitable, Collection, Mapping, Sequence
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path
from typing import TypeVar

import asyncpg
import structlog

from tollbook import topics
from tollbook.errors import Refusal
from tollbook.regime import AnyRegime
from tollbook_app.feedback import tell
from tollbook_app.regimes import REGIMES
from tollbook_delivery.channel import Renderers
from tollbook_delivery.service import DeliveryService
from tollbook_gateway import log_choice
from tollbook_gateway.channels import channels_on
from tollbook_gateway.log_choice import LogChoice
from tollbook_gateway.rebuild import setups
from tollbook_gateway.service import Gateway
from tollbook_invoicing.formats import file_stem, render_pdf, render_ubl
from tollbook_invoicing.formats.peppol import endpoint
from tollbook_invoicing.service import Invoicing
from tollbook_ledger.service import Ledger
from tollbook_rating.service import RatingService
from tollbook_read_model.service import ReadModel
from tollbook_runtime.database import Database
from tollbook_runtime.embedded_server import embedded_postgres, has_books
from tollbook_runtime.logs import Jump, Log
from tollbook_runtime.logs.embedded import EmbeddedLog
from tollbook_runtime.service import gaps, positions
from tollbook_runtime.service.delays import report_delays
from tollbook_runtime.service.runner import Runner, Service, lag
from tollbook_runtime.settings import Settings
from tollbook_runtime.tasks import cancel

DEFAULT_DATA = Path("tollbook-data")
LOST_CONNECTION = (
    asyncpg.PostgresConnectionError,
    asyncpg.OperatorInterventionError,
    asyncpg.IdleInTransactionSessionTimeoutError,
    asyncpg.InterfaceError,
    asyncpg.InternalClientError,
    ConnectionError,
)
DENIED = OSError, asyncpg.InsufficientPrivilegeError, asyncpg.InsufficientResourcesError
RENDERERS = Renderers(render_pdf, render_ubl, file_stem, endpoint)

R = TypeVar("R")


def subscriptions(regimes: Mapping[str, AnyRegime]) -> dict[str, Sequence[str]]:
    """Every service's topics, by its name."""
    ratings = {name: RatingService.topics_of(regime) for name, regime in regimes.items()}
    return {Gateway.name: Gateway.topics, **ratings} | {
        each.name: each.topics for each in (Ledger, Invoicing, DeliveryService, ReadModel)
    }


def _may_expire(service: Service) -> Collection[str]:
    """Of all requests, a rating service reads only questions, and nobody still waits for an old one."""
    return [topics.REQUESTS] if isinstance(service, RatingService) else []


async def _join_late(service: Service, log: Log) -> None:
    """A service that is newer than its topics starts where they now start. Only what expires from then on is a gap."""
    if not await service.store.positions():
        starts = await log.starts(service.topics)
        async with service.store.write() as transaction:
            if not await service.store.positions():
                for (topic, partition), start in starts.items():
                    await positions.move(transaction.db, log.name, topic, partition, start)


class System:
    """One set of books. Each service's schema and the log are opened when first asked for, and closed with it."""

    def __init__(
        self, settings: Settings, database: Database, regimes: Mapping[str, AnyRegime], stack: AsyncExitStack
    ) -> None:
        self.settings = settings
        self.database = database
        self.regimes = regimes
        self.is_temporary = settings.data is None and settings.database is None
        self.runners: list[Runner] = []
        self._stack = stack
        self._services: dict[str, Service] = {}
        self._log: Log | None = None

    async def service(self, name: str) -> Service:
        if name not in self._services:
            # Two tasks may open it at once. Both must get the same one.
            self._services.setdefault(name, await self._open(name))
        return self._services[name]

    async def _open(self, name: str) -> Service:
        match name:
            case Gateway.name:
                return await Gateway.open(self.database, self.regimes)
            case Ledger.name:
                return await Ledger.open(self.database)
            case ReadModel.name:
                return await ReadModel.open(self.database)
            case DeliveryService.name:
                return await DeliveryService.open(self.database, RENDERERS)
            case Invoicing.name:
                return await Invoicing.open(self.database, {key: each.country for key, each in self.regimes.items()})
        return await RatingService.open(self.database, self.regimes[name], self.settings.batch_size)

    async def _typed(self, name: str, service_type: type[R]) -> R:
        service = await self.service(name)
        assert isinstance(service, service_type)
        return service

    async def gateway(self) -> Gateway:
        return await self._typed(Gateway.name, Gateway)

    async def rating(self, regime: str) -> RatingService:
        return await self._typed(regime, RatingService)

    async def ledger(self) -> Ledger:
        return await self._typed(Ledger.name, Ledger)

    async def invoicing(self) -> Invoicing:
        return await self._typed(Invoicing.name, Invoicing)

    async def delivery(self) -> DeliveryService:
        return await self._typed(DeliveryService.name, DeliveryService)

    async def console(self) -> ReadModel:
        return await self._typed(ReadModel.name, ReadModel)

    async def billing_services(self) -> list[str]:
        """The names of the services that a close of these books passes through."""
        return [Gateway.name, *await (await self.gateway()).regimes_in_use(), Ledger.name, Invoicing.name]

    async def log(self, *, ask_gateway: bool = True) -> Log:
        """The log of these books. A lone service in a cluster may not read the gateway's schema, so does not ask it."""
        if self._log is None:
            self._log = await (self._bound_log() if ask_gateway else self._open_log(self.settings))
        return self._log

    async def _open_log(self, settings: Settings) -> Log:
        if settings.kafka is None:
            return await EmbeddedLog.open(self.database, subscriptions(self.regimes), settings.batch_size)
        from tollbook_runtime.logs.kafka import KafkaLog

        names = [*topics.ORDERED, *topics.KEYED, *map(topics.events_topic, self.regimes)]
        log = await self._stack.enter_async_context(KafkaLog(settings).open(names))
        for risk in log.risks:
            structlog.get_logger().warning(risk)
        return log

    async def _bound_log(self) -> Log:
        """Books remember their Kafka. They move to it from the embedded log only with nothing under way."""
        store = (await self.gateway()).store
        was, kafka, prefix = await log_choice.bound(store), self.settings.kafka, self.settings.topic_prefix
        if was is not None:
            if prefix not in (None, was.prefix):
                raise Refusal(f"these books use the topic prefix {was.prefix!r}, not {prefix!r}; leave it out")
            kafka, prefix = kafka or was.kafka, was.prefix
        elif kafka is not None and prefix is None and self.is_temporary:
            prefix = f"temporary-{secrets.token_hex(4)}"
        log = await self._open_log(self.settings.model_copy(update={"kafka": kafka, "topic_prefix": prefix}))
        if kafka is not None and (now := LogChoice(kafka, prefix or "")) != was:
            if was is None:
                await self._check_move(log)
                await self._start_after_expired(log)
            await log_choice.bind(store, now)
        return log

    async def _check_move(self, kafka: Log) -> None:
        gateway = await self.gateway()
        if any((await kafka.ends([topics.SETUP])).values()) and await log_choice.bound(gateway.store) is None:
            raise Refusal("these Kafka topics already carry other books; choose another --topic-prefix")
        if await gateway.regimes_in_use():
            embedded = await EmbeddedLog.open(self.database, subscriptions(self.regimes))
            delivering = [DeliveryService.name] * bool(await channels_on(gateway))
            for name in (*await self.billing_services(), *delivering):
                service = await self.service(name)
                service.store.log_name = embedded.name
                if await lag(service, embedded):
                    raise Refusal(
                        "the embedded log still holds messages; run `tollbook up` without --kafka until "
                        "`tollbook status` shows none waiting, and then move to Kafka"
                    )
            await (await self.delivery()).keep_setup(setups(gateway.store))

    async def _start_after_expired(self, log: Log) -> None:
        """What had left the topics before these books came to them is no loss of theirs."""
        wanted = subscriptions(self.regimes)
        starts = await log.starts(sorted({topic for own in wanted.values() for topic in own}))
        for name, own in wanted.items():
            for (topic, partition), start in starts.items():
                if start and topic in own:
                    store = (await self.service(name)).store
                    store.log_name = log.name
                    await gaps.note(store, Jump("late", topic, partition, 0, start))

    async def lag(self, name: str) -> int:
        """How many messages a service has yet to handle."""
        log, service = await self.log(), await self.service(name)
        service.store.log_name = log.name
        return await lag(service, log)

    async def run_until(self, done: Awaitable[R], names: Collection[str] | None = None, *, is_guest: bool = True) -> R:
        """Run services until something is done. Guests run only the services that no other process is running."""
        waiting = asyncio.ensure_future(done)
        tasks: list[asyncio.Future[R] | asyncio.Task[None]] = [waiting]
        try:
            names = await self.billing_services() if names is None else names
            log = await self.log(ask_gateway=Gateway.name in names or self.settings.kafka is None)
            services = await asyncio.gather(*map(self.service, names))
            for service in services:
                service.store.log_name = log.name
                if isinstance(service, DeliveryService):
                    await _join_late(service, log)
            is_exclusive = isinstance(log, EmbeddedLog)
            self.runners[:] = [
                Runner(service, log, is_guest=is_guest, is_exclusive=is_exclusive, may_expire=_may_expire(service))
                for service in services
            ]
            if is_guest:
                tasks.append(asyncio.create_task(report_delays(services, log, tell)))
            tasks += (asyncio.create_task(runner.run()) for runner in self.runners)
            for finished in (await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED))[0]:
                finished.result()
            return waiting.result()
        finally:
            await cancel(tasks)


@asynccontextmanager
async def open_system(
    settings: Settings,
    *,
    temporary: bool = False,
    create: bool = False,
    any_encoding: bool = False,
    regimes: Mapping[str, AnyRegime] = REGIMES,
) -> AsyncIterator[System]:
    """Open the books that the settings name. With none named they are `temporary`, or those in `tollbook-data`."""
    async with AsyncExitStack() as stack:
        url = settings.database
        if url is None:
            if settings.data is None and not temporary:
                settings = settings.model_copy(update={"data": DEFAULT_DATA})
            if settings.data is not None and not (create or temporary or has_books(settings.data)):
                raise Refusal(f"there are no books in {settings.data}; name them with --data or --database")
            url = stack.enter_context(embedded_postgres(settings.data))
        database = await stack.enter_async_context(
            Database(url, stalled_seconds=settings.stalled_seconds).open(any_encoding=any_encoding)
        )
        yield System(settings, database, regimes, stack)
