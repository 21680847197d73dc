"""Under a backlog the same subject months come in every batch, so they are priced only every few seconds."""

import asyncio
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_MONTHS_IN_A_WAIT, _MOST_WAITS = 1000, 6
"""More subject months take longer to price, so they wait longer, or pricing would leave no time for intake."""


class Backlog:
    """One replica's view. It only says when to price: what waits is marked in the database, for any replica."""

    def __init__(self, least_events: int, seconds: float = 5, pause_seconds: float = 0.5) -> None:
        self._least_events = least_events
        self._seconds = seconds
        self._pause_seconds = pause_seconds
        self._until: float | None = None
        self._has_batch = asyncio.Event()

    @contextmanager
    def batch(self) -> Iterator[None]:
        self._has_batch.set()
        try:
            yield
        finally:
            self._has_batch.clear()

    def puts_off(self, events: int, months: int) -> bool:
        """A small batch is no backlog, and subject months that do not repeat in it will hardly be in the next."""
        if events < self._least_events or events < 2 * months:
            return False
        if self._until is None:
            self._until = time.monotonic() + self._seconds * min(max(months / _MONTHS_IN_A_WAIT, 1), _MOST_WAITS)
        return self._may_wait()

    async def goes_on(self) -> bool:
        """Whether another batch follows within the pause, and pricing may still wait for it."""
        if not self._may_wait():
            return False
        with suppress(TimeoutError):
            async with asyncio.timeout(self._pause_seconds):
                return await self._has_batch.wait()
        return False

    def priced(self) -> None:
        """Nothing is marked any longer, though a batch in hand may be about to mark more."""
        if not (self._has_batch.is_set() and self._may_wait()):
            self._until = None

    def _may_wait(self) -> bool:
        return self._until is not None and time.monotonic() < self._until
