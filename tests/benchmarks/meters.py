"""What a household costs when it is billed from a meter's readings, beside one billed from a quantity."""

import time
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice

from tests.benchmarks import steps
from tests.benchmarks.bench import Bench, Result, alone, check
from tests.benchmarks.workloads import PERIOD, Row, households
from tollbook.periods import Period
from tollbook.topics import events_topic
from tollbook_app.samples import as_messages
from tollbook_app.system import open_system
from tollbook_runtime.settings import Settings

_OPENING_INDEX = 20_000
_TARGET = 1.5


def _readings(count: int, period: Period) -> Iterator[Row]:
    """The month before opens each meter, and the month itself adds the household's quantities."""
    for _, used in households(count).events():
        indexes = {
            f"{zone}_index": str(_OPENING_INDEX + Decimal(used[f"{zone}_kwh"]) * (period == PERIOD))
            for zone in ("day", "night")
        }
        day = used["date"] if period == PERIOD else str(period.last_day)
        yield (
            "bg-energy.meter-reading",
            {"id": f"{used['id']}/{period}", "meter": used["account"], "date": day} | indexes,
        )


async def _publish(settings: Settings, count: int, period: Period, is_metered: bool) -> None:
    async with open_system(settings) as system:
        log, events = await system.log(), _readings(count, period) if is_metered else households(count).events()
        messages = as_messages(system.regimes["bg-energy"], events)
        while batch := [(key, value) for _, key, value in islice(messages, 20_000)]:
            await log.publish(events_topic("bg-energy"), batch)


async def _bill(settings: Settings) -> tuple[float, float, Decimal]:
    """Seconds on the clock and of this process, from a full topic to posted invoices."""
    started = time.process_time()
    rated, closed = await steps.rate(settings), await steps.close(settings)
    return rated.seconds + closed.seconds, time.process_time() - started, closed.net


def _cost(bench: Bench, count: int, *, is_metered: bool) -> tuple[float, float]:
    workload = households(count)
    setup = workload.setup
    if is_metered:
        ids = [account["id"] for account in setup["accounts"]]
        meter = {"measures": "electricity", "digits": 6}
        setup = setup | {"meters": [meter | {"id": name, "supplies": [{"account": name}]} for name in ids]}
    with bench.books() as settings:
        alone(steps.load, settings, setup)
        if is_metered:
            alone(_publish, settings, count, PERIOD.plus(-1), True)
            alone(steps.rate, settings)
        alone(_publish, settings, count, PERIOD, is_metered)
        (seconds, own_seconds, net), _ = alone(_bill, settings)
    check("the households' invoiced net", net, workload.expected_net())
    return seconds, own_seconds


def meters(bench: Bench) -> Iterator[Result]:
    count = bench.size(100_000)
    metered, plain = _cost(bench, count, is_metered=True), _cost(bench, count, is_metered=False)
    for clock, ours, theirs in zip(("elapsed", "process time"), metered, plain, strict=True):
        measure = f"Rating and closing {count:,} households from meters, against quantities: {clock}"
        times = ours / theirs
        yield Result(measure, f"{ours:.1f} s", f"{theirs:.1f} s", f"{times:.2f}×", f"≤ {_TARGET}×", times <= _TARGET)
