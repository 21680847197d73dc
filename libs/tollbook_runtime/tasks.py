"""Ending background tasks."""

import asyncio
from collections.abc import Sequence
from typing import Any


async def cancel(tasks: Sequence[asyncio.Future[Any]]) -> None:
    """Cancel tasks and wait for them. A library may swallow one cancellation, so it is repeated."""
    while pending := [task for task in tasks if not task.done()]:
        for task in pending:
            task.cancel()
        await asyncio.wait(pending, timeout=6)
    for task in tasks:
        if not task.cancelled():
            task.exception()
