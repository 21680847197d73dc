"""Lets a reader look at the next batch while the one before is being stored."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence

from tollbook_runtime.logs import Handler, Record, large_batch
from tollbook_runtime.tasks import cancel


class Overlap:
    """Batches are still handled one at a time, in order, and none after a failure.

    Only large ones overlap. Without a backlog, a batch that is taken early would hold back what comes after it.
    """

    def __init__(self, look_ahead: Handler | None, batch_size: int) -> None:
        self._least = large_batch(batch_size)
        self._look_ahead = look_ahead
        self._in_hand: asyncio.Future[None] | None = None

    def is_large(self, records: Sequence[Record]) -> bool:
        return len(records) >= self._least

    async def take(self, records: Sequence[Record], handle: Callable[[], Awaitable[None]]) -> None:
        """A large batch may still be in hand when this returns. If it fails, the next call raises that."""
        if self._look_ahead is None or not self.is_large(records):
            await self.finish()
            await handle()
            return
        await self._look_ahead(records)
        await self.finish()
        self._in_hand = asyncio.ensure_future(handle())

    async def finish(self) -> None:
        if self._in_hand is not None:
            await self._in_hand
            self._in_hand = None

    async def stop(self) -> None:
        if self._in_hand is not None:
            await cancel([self._in_hand])
