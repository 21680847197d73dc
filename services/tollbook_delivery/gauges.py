"""Prometheus gauges of the deliveries that are not done."""

import asyncio
from contextlib import suppress

from prometheus_client import Gauge

from tollbook.delivery import CHANNELS
from tollbook_delivery import records
from tollbook_runtime.database import UNREACHABLE, Pool

_OPEN = Gauge("tollbook_deliveries", "Deliveries that wait or have failed", ["channel", "state"])
_URGENT = Gauge("tollbook_deliveries_urgent", "Those of them that the law wants by tomorrow")
_EVERY_SECONDS = 15


async def keep_gauges(db: Pool) -> None:
    while True:
        with suppress(*UNREACHABLE):
            found = await records.still_open(db)
            counts = {(each.channel, each.state): each.deliveries for each in found}
            for channel in CHANNELS:
                for state in ("waiting", "failed"):
                    _OPEN.labels(channel, state).set(counts.get((channel, state), 0))
            _URGENT.set(sum(each.due_by_tomorrow for each in found))
        await asyncio.sleep(_EVERY_SECONDS)
