"""Two replicas of every billing service on a real Kafka and a real PostgreSQL, and the faults that can be injected."""

import asyncio
import signal
import socket
from collections import Counter, defaultdict
from collections.abc import Awaitable, Callable
from contextlib import suppress
from pathlib import Path
from random import Random

import asyncpg
from aiokafka.admin import AIOKafkaAdminClient
from aiokafka.errors import KafkaError

from tests.faults import processes
from tests.faults.checks import Broken, require
from tests.faults.fetch_errors import ERROR_SECONDS
from tests.faults.processes import Process
from tests.faults.regime_data import REGIME_DATA
from tollbook_runtime.database import UNREACHABLE
from tollbook_runtime.settings import Settings

SERVICES = ("gateway", *REGIME_DATA, "ledger", "invoicing")
PATIENCE_SECONDS = 300
_SESSION_SECONDS = 5


async def until(holds: Callable[[], Awaitable[object]], what: str) -> None:
    try:
        async with asyncio.timeout(PATIENCE_SECONDS):
            while not await holds():
                await asyncio.sleep(0.25)
    except TimeoutError:
        raise Broken(f"waited {PATIENCE_SECONDS} s in vain until {what}") from None


class Cluster:
    def __init__(self, folder: Path, random: Random) -> None:
        self.faults: Counter[str] = Counter()
        self._folder = folder
        self._random = random
        self._kafka_port, database_port = processes.free_port(), processes.free_port()
        self._shared = {
            "database": f"postgresql://postgres@127.0.0.1:{database_port}/postgres",
            "kafka": f"127.0.0.1:{self._kafka_port}",
            "topic_prefix": "faults",
            "kafka_session_seconds": _SESSION_SECONDS,
            "stalled_seconds": 6,
        }
        self.settings = Settings.model_validate(self._shared)
        self._broker = processes.kafka(folder, self._kafka_port)
        self._database = processes.postgres(folder, database_port)
        self._replicas: dict[str, list[Process]] = {name: [] for name in SERVICES}
        self._everyone: list[Process] = []
        self._up = asyncio.Event()
        self._down: set[Process] = set()
        self._turns: defaultdict[str, asyncio.Lock] = defaultdict(asyncio.Lock)

    async def start_servers(self) -> None:
        await asyncio.gather(self._start_broker(), self._start_database())
        self._up.set()

    async def start_services(self) -> None:
        for name in SERVICES * 2:
            self._add(name)
        for name in SERVICES:
            await self._in_full_strength(name)

    def end(self) -> None:
        for process in (*self._everyone, self._broker):
            process.kill()

    async def stop_database(self) -> None:
        await self._database.stop()

    async def supervise(self) -> None:
        """A replica may refuse to start while a server is down. One that has started must never end by itself."""
        while True:
            for replica in [each for group in self._replicas.values() for each in group]:
                if self._has_ended(replica):
                    output = replica.output()
                    is_refusal = "running" not in output and "Traceback" not in output
                    require(is_refusal, f"{replica.name} ended by itself: {output[-1500:]}")
                    await self._up.wait()
                    if self._has_ended(replica):
                        replica.start()
            await asyncio.sleep(1)

    def _has_ended(self, replica: Process) -> bool:
        return not replica.is_alive and replica not in self._down

    async def kill(self, name: str, first: Callable[[], Awaitable[bool]] | None = None) -> None:
        """`first` asks for a close, and says whether it is still under way."""
        async with self._turns[name]:
            replicas = self._replicas[name]

            async def running() -> list[Process]:
                return [each for each in replicas if each.is_alive and "running" in each.output()]

            await until(running, f"{name} ran")
            is_closing = first is not None and await first()
            replica = self._random.choice(await running() or replicas)
            self._down.add(replica)
            replica.kill()
            self.faults["SIGKILL of a replica during a close" if is_closing else "SIGKILL of a replica"] += 1
            await asyncio.sleep(self._random.uniform(0, 2))
            replica.start()
            self._down.remove(replica)

    async def freeze(self, name: str) -> None:
        async with self._turns[name]:
            await self._in_full_strength(name)
            replica = self._random.choice(self._replicas[name])
            replica.send(signal.SIGSTOP)
            await asyncio.sleep(_SESSION_SECONDS)
            await self._until_members(name, len(self._replicas[name]) - 1)
            await asyncio.sleep(self._random.uniform(0.5, 3))
            replica.send(signal.SIGCONT)
            self.faults["replica frozen until its partitions moved"] += 1

    async def corrupt_fetches(self, name: str) -> None:
        async with self._turns[name]:
            await self._in_full_strength(name)
            for replica in self._replicas[name]:
                if replica.is_alive and "running" in replica.output():
                    replica.send(signal.SIGUSR1)
            self.faults["burst of fetch errors"] += 1
            await asyncio.sleep(ERROR_SECONDS)

    async def add_replica(self, name: str) -> None:
        """Once the third has joined, the oldest is stopped as in a rolling upgrade."""
        async with self._turns[name]:
            self._add(name)
            await self._in_full_strength(name)
            await asyncio.sleep(2)
            oldest = self._replicas[name].pop(0)
            self._down.add(oldest)
            require(await oldest.stop(), f"{oldest.name} did not stop on SIGTERM")
            self.faults["replica added, and another stopped"] += 1

    async def restart(self, server: str, *, kill: bool) -> None:
        is_broker = server == "broker"
        process = self._broker if is_broker else self._database
        async with self._turns["servers"]:
            self._up.clear()
            if kill:
                process.kill()
            else:
                await process.stop()
            self.faults[f"{server} {'killed' if kill else 'restarted'}"] += 1
            await asyncio.sleep(self._random.uniform(0, 3))
            await (self._start_broker() if is_broker else self._start_database())
            self._up.set()
            await asyncio.sleep(2 * _SESSION_SECONDS)

    def _add(self, name: str) -> None:
        # The scenarios are small, so every other replica has batches small enough for them to be a backlog.
        is_small = sum(each.name.startswith(name) for each in self._everyone) % 2
        settings = self._shared | ({"batch_size": 12} if is_small else {})
        replica = processes.replica(name, len(self._everyone), self._folder, settings)
        self._everyone.append(replica)
        self._replicas[name].append(replica)
        replica.start()

    async def _start_broker(self) -> None:
        async def listens() -> bool:
            require(self._broker.is_alive, f"Kafka did not start: {self._broker.output()[-1500:]}")
            with socket.socket() as probe:
                return probe.connect_ex(("127.0.0.1", self._kafka_port)) == 0 and await self._members("") is not None

        self._broker.start()
        await until(listens, "Kafka listened")

    async def _start_database(self) -> None:
        async def answers() -> bool:
            if not self._database.is_alive:
                self._database.start()
            with suppress(*UNREACHABLE):
                await (await asyncpg.connect(self.settings.database)).close()
                return True
            return False

        await until(answers, "PostgreSQL answered")

    async def _in_full_strength(self, name: str) -> None:
        await self._until_members(name, len(self._replicas[name]))

    async def _until_members(self, name: str, count: int) -> None:
        async def is_so() -> bool:
            return await self._members(name) == count

        await until(is_so, f"the partitions of {name} were shared among {count}")

    async def _members(self, name: str) -> int | None:
        """How many replicas share a service's partitions: 0 while they are moving, None without an answer."""
        admin = AIOKafkaAdminClient(bootstrap_servers=self.settings.kafka, request_timeout_ms=5000)
        try:
            async with asyncio.timeout(15):
                await admin.start()
                [response] = await admin.describe_consumer_groups([f"faults.tollbook-{name}"])
            _, _, state, _, _, members, *_ = response.groups[0]
            return len(members) if state == "Stable" else 0
        except (KafkaError, OSError):
            return None
        finally:
            await admin.close()
