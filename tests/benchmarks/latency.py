"""From an event on its topic to its accrual on `postings`, with each service as a process of its own."""

import asyncio
import json
import subprocess
import time
from contextlib import ExitStack
from decimal import Decimal
from math import ceil

from aiokafka import AIOKafkaConsumer

from tests.benchmarks.workloads import PERIOD, rail
from tests.support.command import running, where
from tollbook.events import cloud_event
from tollbook_app.system import open_system
from tollbook_runtime.settings import Settings

WARM_UP_SECONDS = 2


async def latencies(
    settings: Settings, events_a_second: int, seconds: int, tick_seconds: float
) -> tuple[list[float], Decimal, Decimal]:
    """Each tick's latency, and what the probes accrued against what they should have.

    Every tick sends its share of the load, and one probe: 1 MWh for one of the carriers. That carrier's accrued
    electric supply then tells how many of its probes have come through. A latency runs from when the tick was due.
    """
    warm_up = ceil(WARM_UP_SECONDS / tick_seconds)
    ticks, a_tick = int(seconds / tick_seconds) + warm_up, int(events_a_second * tick_seconds)
    workload = rail(ticks * a_tick)
    load = [(row[1]["account"].encode(), cloud_event(*row, "bench")) for row in workload.events()]
    account, rate = workload.setup["accounts"][0]["id"], Decimal(workload.setup["tariffs"][0]["electric_rate"])
    due: list[float] = []
    arrived: list[float] = []
    consumer = AIOKafkaConsumer(
        f"{settings.topic_prefix}.postings",
        bootstrap_servers=settings.kafka,
        auto_offset_reset="earliest",
        fetch_max_wait_ms=50,
    )

    async def watch() -> Decimal:
        net = Decimal(0)
        while len(arrived) < ticks:
            accrual = json.loads((await consumer.getone()).value)
            if accrual["kind"] == "electric_supply":
                net = Decimal(accrual["net"])
                arrived.extend([time.perf_counter()] * (int(net / rate) - len(arrived)))
        return net

    with ExitStack() as processes:
        for name in ("bg-rail", "ledger"):
            processes.enter_context(running("serve", name, *where(settings), stderr=subprocess.DEVNULL))
        async with open_system(settings) as system, consumer, asyncio.timeout(seconds + 300):
            log, watching = await system.log(), asyncio.create_task(watch())
            for tick in range(ticks):
                if tick == 1:
                    while not arrived:
                        await asyncio.sleep(0.02)
                due.append(time.perf_counter() if tick <= 1 else due[-1] + tick_seconds)
                await asyncio.sleep(due[-1] - time.perf_counter())
                probe = {"id": str(tick), "account": account, "date": f"{PERIOD}-15", "locomotive": "1", "mwh": "1"}
                share = load[tick * a_tick : (tick + 1) * a_tick]
                await log.publish(
                    "bg-rail.events",
                    [*share, (account.encode(), cloud_event("bg-rail.energy-reading", probe, "bench"))],
                )
            net = await watching
    return (
        sorted(end - start for start, end in zip(due[warm_up:], arrived[warm_up:], strict=True)),
        net,
        rate * ticks,
    )
