"""A close outlives the command that asked for it. If that command is killed, the next one reports its documents."""

import secrets
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import NamedTuple

from tollbook_runtime.service.store import Store


class Takeover(NamedTuple):
    number: int
    adopted: list[str]
    """Earlier closes of the period, oldest first, whose commands ended without reporting."""


@asynccontextmanager
async def take_over(store: Store, period: str) -> AsyncIterator[Takeover]:
    """Take over a period's unreported closes. They count as reported once the block ends without an error."""
    number = secrets.randbits(63)
    session = await store.database.session()
    try:
        await session.execute("SELECT pg_advisory_lock($1)", number)
        rows = await store.pool.fetch(
            """WITH adopted AS (
                   UPDATE requests SET claim = $2
                   WHERE CASE WHEN period = $1 AND done IS NOT false THEN pg_try_advisory_xact_lock(claim) END
                   RETURNING id, requested_at
               ) SELECT id FROM adopted ORDER BY requested_at""",
            period,
            number,
        )
        yield Takeover(number, [request for (request,) in rows])
        await store.pool.execute("UPDATE requests SET claim = NULL WHERE claim = $1", number)
    finally:
        session.terminate()
