"""Keeps events, closes and payments flowing through a cluster while faults are injected, and then checks the books."""

import asyncio
import shutil
import sys
import tempfile
from collections.abc import Callable, Coroutine, Iterator
from functools import partial
from itertools import cycle, islice
from pathlib import Path
from random import Random
from typing import Any

from aiokafka.errors import KafkaError

from tests.faults.checks import Broken, Checks, Figures, require, require_equal, sums
from tests.faults.cluster import PATIENCE_SECONDS, SERVICES, Cluster, until
from tests.faults.regime_data import PERIODS, REGIME_DATA
from tests.faults.scenario import Clerk, Close, Confirm, Load, Scenario, Send, Step
from tests.faults.seeds import Tally
from tollbook.documents import Document
from tollbook.topics import BILL_RUNS, CHARGES, DOCUMENTS
from tollbook_app.system import System, open_system
from tollbook_invoicing import archive
from tollbook_runtime.database import UNREACHABLE
from tollbook_runtime.logs.kafka import KafkaLog
from tollbook_runtime.settings import Settings

Fault = Callable[[], Coroutine[Any, Any, None]]

_AT_ONCE = 6
_SECONDS_BETWEEN_FAULTS = 2.0
_SECONDS_BETWEEN_STEPS = 0.7


class FaultRun:
    def __init__(self, cluster: Cluster, system: System, random: Random) -> None:
        self._cluster = cluster
        self._system = system
        self._random = random
        self._clerk = Clerk(Scenario(Random(random.random()), list(REGIME_DATA), accounts=12, batch=40))
        self._desk = asyncio.Lock()

    async def run(self, count: int) -> Figures:
        scenario = self._clerk.scenario
        stores = {name: (await self._system.service(name)).store for name in SERVICES}
        log = await self._system.log()
        assert isinstance(log, KafkaLog)
        async with asyncio.TaskGroup() as tasks:
            supervising = tasks.create_task(self._cluster.supervise())
            await self._cluster.start_services()
            for step in scenario.opening():
                await self._take(step)
            injecting = tasks.create_task(self._inject(count))
            confirming = []
            while not injecting.done():
                if isinstance(step := scenario.next(), Confirm):
                    # Events and other closes go on while the clerk waits for the draft.
                    confirming.append(tasks.create_task(self._take(Confirm(self._clerk.last_draft))))
                else:
                    await self._take(step)
                if self._random.random() < 0.5:
                    await self._take(scenario.payers.next())
                await asyncio.sleep(_SECONDS_BETWEEN_STEPS)
            await asyncio.gather(*confirming)
            for step in scenario.ending():
                await self._take(step)
            await until(self._is_settled, "every close had ended")
            await _verify(self._cluster.settings)
            topics = [
                [r.value async for rs in log.read(name, {}) for r in rs] for name in (CHARGES, BILL_RUNS, DOCUMENTS)
            ]
            supervising.cancel()
        self._cluster.end()
        figures = await Checks(self._clerk, stores).check(*topics)
        await self._compare_with_a_clean_run()
        return figures

    def _faults(self) -> Iterator[Fault]:
        """Rounds of 30, each with every kind of fault, and each service killed both during a close and at any time."""
        cluster, random = self._cluster, self._random
        others = cycle(random.sample(SERVICES, len(SERVICES)))
        for kill_broker in cycle((True, False)):
            faults: list[Fault] = [partial(cluster.kill, name) for name in SERVICES]
            faults += (partial(cluster.kill, name, self._begin_close) for name in SERVICES)
            faults += (partial(cluster.kill, name, self._begin_close) for name in ("ledger", "invoicing"))
            faults += (partial(cluster.freeze, name) for name in islice(others, 4))
            faults += (partial(cluster.corrupt_fetches, name) for name in islice(others, 5))
            faults += (partial(cluster.add_replica, name) for name in islice(others, 2))
            faults += (partial(cluster.restart, "database", kill=kill) for kill in (False, True))
            faults.append(partial(cluster.restart, "broker", kill=kill_broker))
            yield from random.sample(faults, len(faults))

    async def _inject(self, count: int) -> None:
        room = asyncio.Semaphore(_AT_ONCE)
        async with asyncio.TaskGroup() as tasks:
            for number, fault in enumerate(islice(self._faults(), count), 1):
                await room.acquire()
                tasks.create_task(fault()).add_done_callback(lambda _: room.release())
                await asyncio.sleep(self._random.uniform(0.5, 1.5) * _SECONDS_BETWEEN_FAULTS)
                if number % 30 == 0:
                    print(f"{number} of {count} faults begun", file=sys.stderr)

    async def _begin_close(self) -> bool:
        await self._take(Close(self._random.choice(PERIODS), self._clerk.scenario.regimes))
        request = next(reversed(self._clerk.closes))
        await asyncio.sleep(self._random.uniform(0, 0.3))
        try:
            return await (await self._system.gateway()).outcome(request) is None
        except UNREACHABLE:
            return False

    async def _take(self, step: Step) -> None:
        """A user who got no answer tries again."""
        gateway, log = await self._system.gateway(), await self._system.log()

        async def is_taken() -> bool:
            try:
                await self._clerk.take(step, gateway, log)
            except (*UNREACHABLE, KafkaError):
                return False
            return True

        async def is_drafted(draft: str) -> bool:
            try:
                return await gateway.outcome(draft) is not None
            except UNREACHABLE:
                return False

        if isinstance(step, Confirm):
            await until(partial(is_drafted, step.draft or self._clerk.last_draft), "a draft had ended")
        async with self._desk:
            await until(is_taken, f"a {type(step).__name__} was acknowledged")

    async def _is_settled(self) -> bool:
        pool = (await self._system.gateway()).store.pool
        try:
            return not await pool.fetchval("SELECT count(*) FROM requests WHERE done IS NULL")
        except UNREACHABLE:
            return False

    async def _compare_with_a_clean_run(self) -> None:
        """The same setup and the facts that stand, sent once to new books, with no fault and one close a month."""
        scenario, clerk = self._clerk.scenario, Clerk(self._clerk.scenario)
        standing = {key[:2]: key for key in sorted(self._clerk.acknowledged)}.values()
        steps: list[Step] = [Load(setup) for _, setup in self._clerk.loads]
        steps += (Send(name, [key for key in standing if key[0].startswith(name)]) for name in scenario.regimes)
        steps += (Close(period, scenario.regimes) for period in PERIODS)
        async with open_system(Settings(data=None, database=None, kafka=None), temporary=True) as system:
            gateway = await system.gateway()
            for step in steps:
                await clerk.take(step, gateway, await system.log())
            closing = asyncio.gather(*map(gateway.wait, clerk.closes))
            await asyncio.wait_for(system.run_until(closing), PATIENCE_SECONDS)
            for regime in scenario.regimes:
                for period in PERIODS:
                    found, clean = [sums(await _documents(each, regime, period)) for each in (self._system, system)]
                    require_equal(found, clean, f"against a clean run, {regime} {period}")


async def _documents(system: System, regime: str, period: str) -> list[Document]:
    async with (await system.invoicing()).store.read() as db:
        return [filed.document async for filed in archive.find(db, regime=regime, period=period)]


async def _verify(settings: Settings) -> None:
    command = (sys.executable, "-m", "tollbook_cli", "verify", f"--database={settings.database}")
    process = await asyncio.create_subprocess_exec(
        *command, stdout=asyncio.subprocess.PIPE, stderr=asyncio.subprocess.STDOUT, cwd="/"
    )
    try:
        output, _ = await asyncio.wait_for(process.communicate(), PATIENCE_SECONDS)
    finally:
        if process.returncode is None:
            process.kill()
    require(process.returncode == 0, f"`tollbook verify` failed: {output.decode()[-1500:]}")


def _causes(error: BaseException) -> list[str]:
    if isinstance(error, BaseExceptionGroup):
        return [cause for each in error.exceptions for cause in _causes(each)]
    return [str(error) if isinstance(error, Broken) else repr(error)]


async def inject_faults(count: int, seed: int) -> Tally:
    """The seed decides the scenario and the order of faults. Their timing is the machine's."""
    folder, random, tally = Path(tempfile.mkdtemp(prefix="tollbook-faults-")), Random(seed), Tally()
    cluster = Cluster(folder, random)
    try:
        await cluster.start_servers()
        async with open_system(cluster.settings, create=True) as system:
            tally.figures = await FaultRun(cluster, system, random).run(count)
    except Exception as error:
        tally.failures = [f"{cause}; the logs and the books are in {folder}" for cause in _causes(error)]
    finally:
        cluster.end()
        await cluster.stop_database()
        if not tally.failures:
            shutil.rmtree(folder, ignore_errors=True)
    tally.faults = cluster.faults
    return tally
