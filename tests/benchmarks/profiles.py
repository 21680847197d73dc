"""Load profiles against the bare loop, which stores the same quarter hours as a row each."""

from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal
from itertools import islice
from random import Random
from typing import Any

from tests.benchmarks import steps
from tests.benchmarks.bench import Bench, Result, alone, check
from tests.benchmarks.measures import MEMORY_MB, METERS, in_one_process
from tests.benchmarks.workloads import PERIOD, Workload, intervals
from tollbook.events import cloud_event
from tollbook.topics import events_topic
from tollbook_app.system import open_system
from tollbook_runtime.settings import Settings

QUARTERS = 96
MOST_BYTES = 25


def days(meters: int) -> Workload:
    """A day of active energy an event, every meter reporting in turn, for a whole month."""
    setup = intervals(0, meters).setup

    def events() -> Iterator[tuple[str, dict[str, Any]]]:
        random, values = Random(6), [str(Decimal(n).scaleb(-3)) for n in range(20_000)]
        for day in range(PERIOD.days):
            start = f"{PERIOD.first_day + timedelta(days=day)}T00:00:00+02:00"
            for account in setup["accounts"]:
                fields = {"id": f"{account['id']}/{day}", "account": account["id"], "start": start, "minutes": 15}
                yield "bg-energy.load-profile", fields | {"kwh": random.choices(values, k=QUARTERS)}

    return Workload("bg-energy", setup, events)


async def fill_topic(settings: Settings, meters: int) -> Decimal:
    """Gives the revenue that the events should come to."""
    workload = days(meters)
    async with open_system(settings) as system:
        log = await system.log()
        messages = ((own["account"].encode(), cloud_event(kind, own, "bench")) for kind, own in workload.events())
        while batch := list(islice(messages, 5000)):
            await log.publish(events_topic(workload.regime), batch)
    return workload.expected_net()


def profiles(bench: Bench) -> Iterator[Result]:
    meters = max(int(10_000 * bench.scale), 100)
    values = meters * PERIOD.days * QUARTERS
    with bench.books() as settings:
        alone(steps.load, settings, days(meters).setup)
        empty, _ = alone(steps.stored_bytes, settings)
        expected, _ = alone(fill_topic, settings, meters)
        timed, megabytes = alone(steps.rate, settings)
        each = (alone(steps.stored_bytes, settings)[0] - empty) / values
    check("the posted revenue of load profiles", timed.net, expected)
    race, _ = in_one_process(bench, METERS)
    ours, bare = values / timed.seconds, race.events / race.bare
    what, rates = f"Kafka to posted ledger: profiles of {meters:,} meters", (f"{ours:,.0f} values/s", f"{bare:,.0f}/s")
    yield Result(what, *rates, f"{ours / bare:.1f}×", "≥ 5×", ours >= 5 * bare)
    yield Result("The same, peak memory", f"{megabytes} MB", "", "", f"< {MEMORY_MB} MB", megabytes < MEMORY_MB)
    yield Result("Disk in PostgreSQL for a value", f"{each:.1f} bytes", "", "", f"≤ {MOST_BYTES}", each <= MOST_BYTES)
