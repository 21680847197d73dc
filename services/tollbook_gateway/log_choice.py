"""Which log a set of books runs on. Messages under way in one log would be lost by opening the books on another."""

from typing import NamedTuple

from tollbook_runtime.service.store import Store


class LogChoice(NamedTuple):
    kafka: str
    prefix: str


async def bound(store: Store) -> LogChoice | None:
    """None for the embedded log."""
    row = await store.pool.fetchrow("SELECT kafka, prefix FROM binding")
    return None if row is None else LogChoice(*row)


async def bind(store: Store, choice: LogChoice) -> None:
    await store.pool.execute(
        "INSERT INTO binding VALUES (true, $1, $2) ON CONFLICT (only_row) DO UPDATE SET kafka = $1, prefix = $2",
        *choice,
    )
