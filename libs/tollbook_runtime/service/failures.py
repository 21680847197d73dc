"""What each replica of a service is failing at, kept where a command in another process can see it."""

from collections.abc import Mapping

from tollbook_runtime.service.dead_letters import printable
from tollbook_runtime.service.store import Store

_FRESH = "seen_at > clock_timestamp() - interval '5 seconds'"


def cause_of(error: BaseException) -> str:
    name, text = type(error).__name__, str(error)
    return text if name in text else f"{name}: {text}".removesuffix(": ")


async def renew(store: Store, replica: str, failing: Mapping[str, BaseException]) -> None:
    """Call it every second while a step is failing, and once more after."""
    async with store.pool.acquire() as db, db.transaction():
        await db.execute("DELETE FROM failures WHERE replica = $1 OR seen_at < now() - interval '1 hour'", replica)
        await db.executemany(
            "INSERT INTO failures VALUES ($1, $2, $3, clock_timestamp())",
            [(replica, step, printable(cause_of(error))) for step, error in failing.items()],
        )


async def current(store: Store) -> list[str]:
    return [
        cause for (cause,) in await store.pool.fetch(f"SELECT DISTINCT cause FROM failures WHERE {_FRESH} ORDER BY 1")
    ]
