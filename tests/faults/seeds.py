"""Runs many seeds, each process on a throwaway PostgreSQL of its own."""

import asyncio
import gc
import multiprocessing
import os
import signal
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from tests.faults.checks import Figures
from tests.faults.simulation import Run
from tollbook_app.system import open_system
from tollbook_runtime.settings import Settings

_MOST_FAILURES = 10


@dataclass
class Tally:
    faults: Counter[str] = field(default_factory=Counter)
    figures: Figures = field(default_factory=Figures)
    failures: list[str] = field(default_factory=list)


async def simulate(seeds: Iterable[int], *, show_steps: bool = False) -> Tally:
    tally = Tally()
    async with open_system(Settings(data=None, database=None, kafka=None), temporary=True) as system:
        for count, seed in enumerate(seeds, 1):
            run = Run(system, seed)
            try:
                tally.figures = tally.figures.plus(await run.run())
            except Exception as error:
                tally.failures.append(f"{error!r}; replay it with `python -m tests.faults --seed {seed}`")
            tally.faults += run.faults
            if show_steps:
                print(*run.trace, sep="\n")
            if len(tally.failures) == _MOST_FAILURES:
                break
            if count % 25 == 0:
                await (await system.gateway()).store.pool.execute("VACUUM")
    return tally


def _share(seeds: range) -> Tally:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()
    return asyncio.run(simulate(seeds))


async def simulate_in_parallel(seeds: range) -> Tally:
    count, total = min(os.cpu_count() or 1, len(seeds)), Tally()
    with multiprocessing.get_context("spawn").Pool(count) as pool:
        shares = pool.map_async(_share, [seeds[n::count] for n in range(count)], chunksize=1)
        while not shares.ready():
            await asyncio.sleep(0.2)
        for share in shares.get():
            total = Tally(
                total.faults + share.faults, total.figures.plus(share.figures), total.failures + share.failures
            )
    return total
