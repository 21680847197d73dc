"""What users do to one set of books, drawn from a seed, and the record of what was acknowledged when."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from tests.faults.payments import Adjust, Pay, Payers
from tests.faults.regime_data import PERIODS, REGIME_DATA, Draft, Entry, RegimeData
from tollbook.events import cloud_event
from tollbook.periods import Period
from tollbook.setup import parse_setup
from tollbook.topics import events_topic
from tollbook_gateway.service import Gateway
from tollbook_gateway.spool import Spool
from tollbook_runtime.logs import Log

Setup = dict[str, list[Entry]]
FactKey = tuple[str, str, int]
"""A type, an id and a revision."""

_ACTOR = "faults"


class Load(NamedTuple):
    setup: Setup


class Send(NamedTuple):
    regime: str
    facts: list[FactKey]
    is_direct: bool = False
    """Straight onto the topic, as an outside producer sends."""


class Close(NamedTuple):
    period: str
    regimes: tuple[str, ...]
    is_draft: bool = False
    except_held: bool = False


class Confirm(NamedTuple):
    draft: str | None = None
    """The default is the latest. It must have ended before the step is taken."""


Step = Load | Send | Close | Confirm | Pay | Adjust


class Scenario:
    def __init__(self, random: Random, regimes: Sequence[str], accounts: int, batch: int) -> None:
        self.random = random
        self.regimes = tuple(regimes)
        self.facts: dict[FactKey, dict[str, str]] = {}
        self._regime_data = [REGIME_DATA[name](random) for name in regimes]
        self._batch = batch
        self._first = [f"a{n}" for n in range(accounts)]
        self._accounts = {name: list(self._first) for name in regimes}
        self.payers = Payers(Random(repr(random.getstate())), self.regimes, self._first)
        self._late: list[tuple[RegimeData, str]] = []
        self._planned: list[Step] = []
        self._revisions: dict[tuple[str, str], int] = {}
        self._movable: dict[str, list[tuple[str, str]]] = {name: [] for name in regimes}
        self._sent: dict[str, list[FactKey]] = {name: [] for name in regimes}
        self._held_back: dict[str, list[FactKey]] = {name: [] for name in regimes}

    def opening(self) -> list[Step]:
        steps: list[Step] = []
        for data in self._regime_data:
            accounts = [data.account(name, n) for n, name in enumerate(self._first, 1)]
            facts = [self._revise(data, draft) for draft in data.fixtures(self._first)]
            facts += (self._new(data) for _ in range(self._batch))
            self._sent[data.name] += facts
            pair: list[Step] = [
                Load(data.seller() | {"accounts": accounts, "tariffs": [data.tariff("2019-01-01")]}),
                Send(data.name, facts),
            ]
            steps += self.random.sample(pair, 2)
        return steps

    def next(self) -> Step:
        random, data = self.random, self.random.choice(self._regime_data)
        if self._planned and random.random() < 0.8:
            return self._planned.pop(0)
        roll = random.random()
        if roll < 0.27 or (self._late and roll > 0.8):
            regimes = self.regimes if random.random() < 0.5 else (data.name,)
            is_partial = random.random() < (0.7 if self._late else 0.2)
            close = Close(random.choice(PERIODS), regimes, random.random() < 0.35, is_partial)
            if close.is_draft:
                between = [close._replace(is_draft=False)] * (random.random() < 0.3)
                self._planned += (self._send(data), *between, *[Confirm()] * random.choice((0, 1, 1, 1, 2)))
            return close
        if roll < 0.39:
            return Load({"tariffs": [data.tariff(random.choice(data.tariff_days))]})
        if roll < 0.5 and self._late:
            return self._late_accounts()
        if roll > 0.85:
            accounts = self._accounts[data.name]
            accounts.append(f"late{len(accounts)}")
            self._late.append((data, accounts[-1]))
        return self._send(data)

    def _send(self, data: RegimeData) -> Send:
        random = self.random
        facts = [key for _ in range(random.randint(1, self._batch)) for key in self._some_facts(data)]
        self._sent[data.name] += facts
        return Send(data.name, facts, is_direct=random.random() < 0.3)

    def ending(self) -> list[Step]:
        """A draft, confirmed after the last facts, and then a close of each month, which must go through."""
        steps: list[Step] = [*self._planned, Close(self.random.choice(PERIODS), self.regimes, True, True)]
        steps += [self._late_accounts()] if self._late else []
        steps += (Send(name, facts) for name, facts in self._held_back.items() if facts)
        steps.append(Confirm())
        return steps + [Close(period, self.regimes) for period in PERIODS]

    def _late_accounts(self) -> Load:
        late, self._late = self._late, []
        return Load({"accounts": [data.account(name, int(name[4:]) + 1) for data, name in late]})

    def _some_facts(self, data: RegimeData) -> list[FactKey]:
        random, roll = self.random, self.random.random()
        held_back = self._held_back[data.name]
        if roll < 0.15:
            return [random.choice(self._sent[data.name])]
        if roll < 0.25 and held_back:
            return [held_back.pop(random.randrange(len(held_back)))]
        if roll < 0.33 and (fixtures := list(data.fixtures(self._first))):
            key = self._revise(data, random.choice(fixtures))
        elif roll < 0.65:
            name, fact_id = random.choice(self._movable[data.name])
            fields = {"void": "true"} if random.random() < 0.3 else data.fields(name, self._account(data))
            key = self._revise(data, (name, fields | {"id": fact_id}))
        else:
            key = self._new(data)
        if random.random() < 0.15:
            held_back.append(key)
            return []
        return [key]

    def _account(self, data: RegimeData) -> str:
        accounts = self._accounts[data.name]
        return accounts[-1] if self.random.random() < 0.2 else self.random.choice(accounts)

    def _new(self, data: RegimeData) -> FactKey:
        name, movable = self.random.choice(data.types), self._movable[data.name]
        # Ids repeat from type to type, since only the two together are a fact's identity.
        fact_id = f"f{sum(name == other for other, _ in movable[-50:]) if len(movable) < 50 else len(movable)}"
        movable.append((name, fact_id))
        return self._revise(data, (name, data.fields(name, self._account(data)) | {"id": fact_id}))

    def _revise(self, data: RegimeData, draft: Draft) -> FactKey:
        identity = f"{data.name}.{draft[0]}", draft[1]["id"]
        revision = self._revisions[identity] = self._revisions.get(identity, 0) + 1
        self.facts[*identity, revision] = draft[1] | {"revision": str(revision)}
        return *identity, revision


class Asked(NamedTuple):
    close: Close
    facts: int
    """How many of the acknowledged facts came before it."""
    setup_sequence: int


class Clerk:
    """Takes a scenario's steps, and notes each once it is acknowledged. A step that failed may be taken again."""

    def __init__(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self.acknowledged: list[FactKey] = []
        self.loads: list[tuple[int, Setup]] = []
        self.closes: dict[str, Asked] = {}
        self.last_draft = ""
        self.confirmations: dict[str, str] = {}
        """Each request's draft."""

    async def take(self, step: Step, gateway: Gateway, log: Log) -> None:
        match step:
            case Load(setup):
                with Spool() as spool:
                    spool.add_setup(parse_setup(gateway.regimes, setup))
                    await gateway.load(spool, _ACTOR, _ACTOR)
                sequence = await gateway.store.pool.fetchval("SELECT max(sequence) FROM entries")
                self.loads.append((sequence, setup))
            case Send(regime, keys, is_direct):
                messages = [self._message(key) for key in keys]
                if is_direct:
                    await log.publish(events_topic(regime), messages)
                else:
                    with Spool() as spool:
                        spool.add_events((regime, *message) for message in messages)
                        await gateway.submit(spool, _ACTOR, None)
                self.acknowledged += keys
            case Close(period, regimes, is_draft, except_held):
                request = await gateway.close(
                    Period(period), _ACTOR, regimes=regimes, draft=is_draft, except_held=except_held
                )
                self.closes[request] = Asked(step, len(self.acknowledged), self.loads[-1][0])
                self.last_draft = request if is_draft else self.last_draft
            case Pay() | Adjust():
                await self.scenario.payers.take(step, gateway)
            case Confirm(draft):
                draft = draft or self.last_draft
                if (outcome := await gateway.outcome(draft)) is not None and outcome.done:
                    self.confirmations[await gateway.confirm(draft, _ACTOR)] = draft

    def _message(self, key: FactKey) -> tuple[bytes, bytes]:
        fields = self.scenario.facts[key]
        subject = fields.get("substation") or fields.get("account") or fields["id"]
        return subject.encode(), cloud_event(key[0], fields, _ACTOR)
