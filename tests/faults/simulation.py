"""Runs the real handlers on real PostgreSQL one step at a time, with every choice and every fault drawn from a seed."""

from collections import Counter
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from functools import partial
from math import inf
from random import Random

from tests.faults.checks import Checks, Figures, require
from tests.faults.memory_log import Crash, MemoryLog
from tests.faults.regime_data import REGIME_DATA
from tests.faults.scenario import Clerk, Confirm, Scenario, Step
from tollbook.topics import BILL_RUNS, CHARGES, DOCUMENTS
from tollbook_app.rebuild import remake
from tollbook_app.system import System
from tollbook_cli.regimes import REGIMES
from tollbook_gateway.service import Gateway
from tollbook_invoicing.service import Invoicing
from tollbook_ledger.service import Ledger
from tollbook_rating.pricing.backlog import Backlog
from tollbook_rating.service import RatingService
from tollbook_runtime.logs import Record
from tollbook_runtime.service.runner import Service, handle_or_set_aside
from tollbook_runtime.service.store import Store, Transaction

_SCENARIO_STEPS = 10
_MOST_TURNS = 5000
_REBUILDS = 0.02
_PAYMENTS = 0.25
_EMPTY = """
    SELECT string_agg(format('DELETE FROM %I', tablename), ';') FROM pg_tables
    WHERE schemaname = current_schema() AND tablename <> 'migrations'
"""

Move = Callable[[], Awaitable[None]]


class _MortalStore(Store):
    """A store whose process may die just before a commit, or just after it."""

    def __init__(self, store: Store, run: "Run") -> None:
        super().__init__(store.database, store.name, store.pool)
        self.log_name = MemoryLog.name
        self._run = run

    @asynccontextmanager
    async def write(self, consumed: Sequence[Record] = ()) -> AsyncIterator[Transaction]:
        async with super().write(consumed) as transaction:
            yield transaction
            await transaction.flush()
            self._run.maybe_crash("crash before a commit")
        self._run.maybe_crash("crash after a commit")


@dataclass
class _Group:
    """Two replicas of one service, and the partitions that each now reads."""

    start: Callable[[], Service]
    pace: float
    replicas: list[Service]
    owners: dict[tuple[str, int], int] = field(default_factory=dict)
    cursors: dict[tuple[str, int], int] = field(default_factory=dict)
    may_work: bool = False
    may_relay: bool = False


def _service(name: str, store: Store) -> Service:
    match name:
        case Gateway.name:
            return Gateway(store, REGIMES)
        case Ledger.name:
            return Ledger(store)
        case Invoicing.name:
            return Invoicing(store, {key: regime.country for key, regime in REGIMES.items()})
    return RatingService(REGIMES[name], store, Backlog(least_events=1, seconds=inf, pause_seconds=0))


class Run:
    """One seed. It empties the books first, so the database must be the harness's own."""

    def __init__(self, system: System, seed: int) -> None:
        self.faults: Counter[str] = Counter()
        self.trace: list[str] = []
        self._system = system
        self._random = random = Random(seed)
        regimes = {
            list(REGIME_DATA)[seed % len(REGIME_DATA)],
            *random.sample(list(REGIME_DATA), random.random() < 0.25),
        }
        self._clerk = Clerk(Scenario(random, sorted(regimes), accounts=3, batch=6))
        self._fault_rate = random.choice((0.03, 0.08, 0.15))
        self._groups: dict[str, _Group] = {}
        self._stale: list[tuple[_Group, Service, list[Record]]] = []
        self._log: MemoryLog

    async def run(self) -> Figures:
        random, scenario = self._random, self._clerk.scenario
        stores = {}
        for name in (Gateway.name, *scenario.regimes, Ledger.name, Invoicing.name):
            store = stores[name] = (await self._system.service(name)).store
            emptying = await store.pool.fetchval(_EMPTY)
            await store.pool.execute(f"SET LOCAL session_replication_role = replica; {emptying}")
            start = partial(_service, name, _MortalStore(store, self))
            self._groups[name] = _Group(start, random.choice((0.1, 1, 1, 3)), [start(), start()])
        topics = {topic for group in self._groups.values() for topic in group.replicas[0].topics}
        self._log = MemoryLog(random, random.randint(2, 3), topics)
        self._log.crash_rate = self._fault_rate
        for group in self._groups.values():
            await self._rebalance(group)

        for step in [*scenario.opening(), *(scenario.next() for _ in range(_SCENARIO_STEPS)), *scenario.ending()]:
            await self._take(step)
            if random.random() < _PAYMENTS:
                await self._take(scenario.payers.next())
            if random.random() < _REBUILDS:
                await self._rebuild()
            for _ in range(random.choice((0, 0, 2, 6, 14))):
                await self._turn()
        if random.random() < 2 * _PAYMENTS:
            await self._take(scenario.payers.next(may_pay=False))
        turns = 0
        while await self._turn():
            require((turns := turns + 1) < _MOST_TURNS, "the services never came to rest")
        return await Checks(self._clerk, stores).check(*map(self._log.values, (CHARGES, BILL_RUNS, DOCUMENTS)))

    def maybe_crash(self, kind: str) -> None:
        if self._random.random() < self._fault_rate / 2:
            raise Crash(kind)

    def _note(self, fault: str, where: str) -> None:
        self.faults[fault] += 1
        self.trace.append(f"{fault}: {where}")

    async def _take(self, step: Step) -> None:
        """A user who got no answer tries again."""
        group = self._groups[Gateway.name]
        gateway = group.replicas[0]
        assert isinstance(gateway, Gateway)
        while isinstance(step, Confirm) and await gateway.outcome(self._clerk.last_draft) is None:
            require(await self._turn(), "a draft never ended")
        self.trace.append(f"user: {step}")
        group.may_relay = True
        while True:
            try:
                return await self._clerk.take(step, gateway, self._log)
            except Crash as crash:
                self._note(str(crash) or "crash while publishing", "user")

    async def _rebuild(self) -> None:
        """Derived tables are emptied and made again, with messages and closes under way."""
        stores = {name: group.replicas[0].store for name, group in self._groups.items()}
        regimes = {name: REGIMES[name] for name in self._clerk.scenario.regimes}
        self._note("derived tables emptied and rebuilt", "user")
        for name in regimes:
            await stores[name].pool.execute(
                "UPDATE cells SET determinants = ''; DELETE FROM readers; DELETE FROM stale"
            )
        await stores[Ledger.name].pool.execute("DELETE FROM accruals; DELETE FROM day_totals; DELETE FROM payers")
        await stores[Invoicing.name].pool.execute("DELETE FROM parties")
        while True:
            try:
                await remake(stores, regimes)
                break
            except Crash as crash:
                self._note(str(crash), "rebuild")
        for group in self._groups.values():
            group.may_work = group.may_relay = True

    async def _turn(self) -> bool:
        """Let one replica take one step. False when none has anything to do."""
        random = self._random
        moves: list[tuple[_Group, Move]] = [(each[0], partial(self._wake, each)) for each in self._stale]
        for group in self._groups.values():
            if self._unread(group):
                moves.append((group, partial(self._consume, group)))
            if group.may_work:
                moves.append((group, partial(self._work, group)))
            if group.may_relay:
                moves.append((group, partial(self._relay, group)))
        if not moves:
            return False
        [(group, move)] = random.choices(moves, [group.pace for group, _ in moves])
        try:
            await move()
        except Crash as crash:
            self._note(str(crash) or "crash while publishing", group.replicas[0].store.name)
            group.replicas[random.randrange(2)] = group.start()
            await self._rebalance(group)
        if random.random() < self._fault_rate / 2:
            self._note("old messages sent again", "log")
            self._log.send_again()
        return True

    def _unread(self, group: _Group) -> list[tuple[str, int]]:
        return [place for place, cursor in group.cursors.items() if cursor < len(self._log.partitions[place])]

    async def _rebalance(self, group: _Group) -> None:
        """Partitions get new readers, which start at the stored position or, with a commit lost, before it."""
        stored = await group.replicas[0].store.positions()
        for place in await self._log.ends(group.replicas[0].topics):
            group.owners[place] = self._random.randrange(2)
            group.cursors[place] = max(stored.get(place, 0) - self._random.choice((0, 0, 0, 1, 5)), 0)
        group.may_work = group.may_relay = True

    async def _consume(self, group: _Group) -> None:
        random, unread = self._random, self._unread(group)
        random.shuffle(unread)
        owner, batch = group.owners[unread[0]], []
        for place in unread:
            if place == unread[0] or (group.owners[place] == owner and random.random() < 0.7):
                records = self._log.partitions[place][group.cursors[place] :][: random.choice((1, 3, 50, 50))]
                group.cursors[place] += len(records)
                batch += records
        if random.random() < self._fault_rate / 2:
            self._note("freeze with a batch in hand", group.replicas[owner].store.name)
            self._stale.append((group, group.replicas[owner], batch))
            await self._rebalance(group)
        else:
            await self._handle(group, group.replicas[owner], batch)

    async def _wake(self, frozen: tuple[_Group, Service, list[Record]]) -> None:
        if self._random.random() < 0.3:
            self._stale = [each for each in self._stale if each is not frozen]
            await self._handle(*frozen)

    async def _handle(self, group: _Group, replica: Service, batch: list[Record]) -> None:
        self.trace.append(f"{replica.store.name}: " + " ".join(f"{r.topic}/{r.partition}@{r.offset}" for r in batch))
        group.may_work = group.may_relay = True
        await handle_or_set_aside(replica, batch)

    async def _work(self, group: _Group) -> None:
        replica = self._random.choice(group.replicas)
        group.may_work = await replica.work()
        group.may_relay |= group.may_work
        self.trace.append(f"{replica.store.name}: work, {group.may_work}")

    async def _relay(self, group: _Group) -> None:
        store = group.replicas[0].store
        self.trace.append(f"{store.name}: relay")
        group.may_relay = await store.relay(self._log) and await store.unsent() > 0
