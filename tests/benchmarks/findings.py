"""What its findings add to a close. Nothing else runs while a month is reviewed, so that time is what they cost."""

import time
from collections.abc import Iterator
from itertools import islice
from typing import Any
from unittest.mock import patch

from tests.benchmarks import steps
from tests.benchmarks.bench import Bench, Result, alone, check
from tests.benchmarks.workloads import PERIOD, households, intervals, rail
from tollbook.topics import events_topic
from tollbook_app.samples import as_messages
from tollbook_app.system import open_system
from tollbook_rating.review import reports
from tollbook_runtime.settings import Settings

_TARGET = 1.2
_SECONDS_MORE = 1
"""For a close of few accounts, which takes too little time for a ratio to mean much."""


async def _publish(settings: Settings, make: Any, count: int, months_before: int) -> None:
    workload = make(count)
    events = (
        (kind, fields | {"id": f"{fields['id']}/{back}", "date": str(PERIOD.plus(-back).last_day)} if back else fields)
        for back in range(months_before, -1, -1)
        for kind, fields in workload.events()
    )
    async with open_system(settings) as system:
        log, messages = await system.log(), as_messages(system.regimes[workload.regime], events)
        while batch := [(key, value) for _, key, value in islice(messages, 20_000)]:
            await log.publish(events_topic(workload.regime), batch)


async def _close(settings: Settings) -> tuple[steps.Timed, float]:
    report, seconds = reports.report, []

    async def timed(*arguments: Any) -> Any:
        started = time.perf_counter()
        reached = await report(*arguments)
        seconds.append(time.perf_counter() - started)
        return reached

    with patch.object(reports, "report", timed):
        return await steps.close(settings), max(seconds)


def findings(bench: Bench) -> Iterator[Result]:
    for make, full_size, months_before, what in (
        (households, 100_000, 0, "households in their first month"),
        (households, 100_000, 3, "households in their fourth month"),
        (rail, 300_000, 0, "train runs"),
        (intervals, 1_000_000, 0, "intervals"),
    ):
        workload = make(count := bench.size(full_size))
        with bench.books() as settings:
            alone(steps.load, settings, workload.setup)
            alone(_publish, settings, make, count, months_before)
            alone(steps.rate, settings)
            (closed, reviewing), peak_mb = alone(_close, settings)
        check(f"the invoiced net of {what}", closed.net, workload.expected_net())
        rest = closed.seconds - reviewing
        times = closed.seconds / rest
        yield Result(
            f"Closing {count:,} {what}, against the same without findings",
            *(f"{closed.seconds:.1f} s, {peak_mb} MB", f"{rest:.1f} s", f"{times:.2f}×"),
            f"≤ {_TARGET}×" if make is households else f"≤ {_SECONDS_MORE} s more",
            times <= _TARGET if make is households else reviewing <= _SECONDS_MORE,
        )
