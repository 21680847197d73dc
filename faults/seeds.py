"""Runs many seeds on one throwaway PostgreSQL."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from faults.audit import Figures
from faults.simulation import Run
from tollbook_cli.system import open_system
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
                tally.failures.append(f"{error!r}; replay it with `python -m faults --seed {seed}`")
            tally.faults += run.faults
            if show_steps:
                print(*run.trace, sep="\n")
            if len(tally.failures) == _MOST_FAILURES:
                break
            if count % 25 == 0:
                await (await system.gateway()).store.pool.execute("VACUUM")
    return tally
