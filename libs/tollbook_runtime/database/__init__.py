"""Connections to PostgreSQL, and the notifications (bells) by which one process wakes another."""

import asyncio
from collections import defaultdict
from collections.abc import AsyncIterator, Iterator, Sequence
from contextlib import asynccontextmanager, contextmanager, suppress
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any

import asyncpg

from tollbook.errors import Refusal
from tollbook_runtime.database.migrate import migrate

if TYPE_CHECKING:
    Connection = asyncpg.pool.PoolConnectionProxy[Any]
    Pool = asyncpg.Pool[Any]
    Session = asyncpg.Connection[Any]
else:
    Connection = Pool = Session = Any

UNREACHABLE = (OSError, asyncpg.PostgresError, asyncpg.InterfaceError, asyncpg.InternalClientError)
_CHANNEL = "tollbook"
_POOL_SIZE = 4
_RECHECK_SECONDS = 1.0
_user: ContextVar[asyncio.Task[Any] | None] = ContextVar("user", default=None)


async def ring(db: Connection, bell: str) -> None:
    """Wake whoever waits on a bell, in any process, once the transaction commits."""
    await db.execute("SELECT pg_notify($1, $2)", _CHANNEL, bell)


async def pause(wake: asyncio.Event, seconds: float = _RECHECK_SECONDS) -> None:
    """Wait to be woken. A wake-up is only a hint: a lost one delays the next look and loses nothing."""
    with suppress(TimeoutError):
        async with asyncio.timeout(seconds):
            await wake.wait()
    wake.clear()


class Database:
    def __init__(self, url: str, *, stalled_seconds: int = 60) -> None:
        self.url = url
        self.stalled_seconds = stalled_seconds
        self._settings = {
            "application_name": "tollbook",
            "jit": "off",
            "idle_in_transaction_session_timeout": f"{stalled_seconds}s",
        }
        self._pools: list[Pool] = []
        self._waiters: defaultdict[str, set[asyncio.Event]] = defaultdict(set)

    @asynccontextmanager
    async def open(self, *, any_encoding: bool = False) -> AsyncIterator["Database"]:
        try:
            session = await self.session()
        except (*UNREACHABLE, ValueError) as error:
            raise Refusal(f"cannot connect to PostgreSQL: {error or 'no answer'}; check --database") from error
        if (encoding := session.get_settings().server_encoding) != "UTF8" and not any_encoding:
            session.terminate()
            raise Refusal(
                f"the database's encoding is {encoding}, which cannot hold every name. Use one made with "
                "`CREATE DATABASE ... ENCODING 'UTF8' TEMPLATE template0`; "
                "`tollbook backup` and `restore` move books there"
            )
        listening = asyncio.create_task(self._listen(session))
        try:
            yield self
        finally:
            listening.cancel()
            await asyncio.wait([listening])
            for pool in self._pools:
                pool.terminate()

    async def session(self) -> Session:
        """A connection outside the pools, for locks that last as long as it does."""
        return await asyncpg.connect(self.url, server_settings=self._settings, timeout=10)

    async def end_stalled_writers(self, session: Session) -> None:
        """PostgreSQL's own timeout ends only a transaction that is idle. A replica that froze within a statement,
        such as a COPY, would hold its service's lock for as long as it stayed frozen."""
        await session.execute(
            """SELECT pg_terminate_backend(pid) FROM pg_stat_activity
               WHERE (datname, usename, application_name) = (current_database(), current_user, 'tollbook')
                 AND state = 'active' AND wait_event_type = 'Client' AND now() - state_change > $1 * interval '1s'
                 AND pid IN (SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND granted)""",
            self.stalled_seconds,
            timeout=max(self.stalled_seconds, 30),
        )

    async def schema(self, name: str, packages: Sequence[str]) -> Pool:
        """Connections that see only one schema, brought up to date from the packages' migrations."""
        schema = f"tollbook_{name.replace('-', '_')}"
        pool = await asyncpg.create_pool(
            self.url,
            min_size=0,
            max_size=_POOL_SIZE,
            setup=_note_user,
            reset=_keep_session,
            server_settings=self._settings | {"search_path": f'"{schema}"'},
            timeout=10,
        )
        self._pools.append(pool)
        try:
            async with pool.acquire() as db:
                await migrate(db, schema, packages)
        except asyncpg.InsufficientPrivilegeError as error:
            cure = "run `tollbook migrate --roles` as the owner"
            raise Refusal(f"the database role may not use the schema {schema}: {error}; {cure}") from error
        return pool

    @contextmanager
    def bell(self, *names: str) -> Iterator[asyncio.Event]:
        """An event that is set whenever one of the bells rings."""
        wake = asyncio.Event()
        for name in names:
            self._waiters[name].add(wake)
        try:
            yield wake
        finally:
            for name in names:
                self._waiters[name].discard(wake)

    async def _listen(self, session: Session) -> None:
        def wake_waiters(_session: object, _pid: int, _channel: str, bell: object) -> None:
            for wake in self._waiters.get(str(bell), ()):
                wake.set()

        try:
            while True:
                with suppress(*UNREACHABLE):
                    if session.is_closed():
                        session = await self.session()
                    await session.add_listener(_CHANNEL, wake_waiters)
                await asyncio.sleep(_RECHECK_SECONDS)
        finally:
            session.terminate()


async def _note_user(_: object) -> None:
    _user.set(asyncio.current_task())


async def _keep_session(session: Session) -> None:
    """Nothing sets session state, so a connection goes back to its pool without a round trip. But a query that was
    cancelled while it was being prepared leaves a transaction open, unknown to asyncpg, until the next one ends."""
    if (task := _user.get()) is not None and task.cancelling():
        await session.execute("SELECT 1")
