"""The measures, each with its baseline and target. A wrong total stops the run."""

import csv
import json
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

from benchmarks import baselines, latency, on_eventsourcing, steps
from benchmarks.bench import Bench, Result, alone, check
from benchmarks.pages import pages
from benchmarks.workloads import PERIOD, WORKLOADS
from tests.support.command import tollbook
from tollbook.topics import events_topic
from tollbook_runtime.settings import Settings

RAIL, *_, HOUSEHOLDS = WORKLOADS
EVENTS = 200_000
MEMORY_MB = 500


class Intake(NamedTuple):
    seconds: float
    megabytes: int
    net: Decimal


def _rate(count: int, seconds: float) -> str:
    return f"{count / seconds:,.0f}/s"


def _intake(settings: Settings, name: str, count: int) -> Intake:
    workload = WORKLOADS[name](count)
    alone(steps.load, settings, workload.setup)
    with ThreadPoolExecutor(1) as beside:
        filling = beside.submit(alone, steps.fill_topic, settings, name, count)
        expected = workload.expected_net()
        filling.result()
    timed, megabytes = alone(steps.rate, settings)
    check(f"the posted revenue of {name}", timed.net, expected)
    return Intake(timed.seconds, megabytes, timed.net)


@cache
def _against_bare(bench: Bench, name: str, count: int) -> tuple[float, float]:
    """Tollbook's seconds and the bare loop's, over one and the same topic."""
    with bench.books() as settings:
        seconds = _intake(settings, name, count).seconds
        topic = events_topic(WORKLOADS[name](1000).regime)
        (bare, stored), _ = alone(baselines.consume_and_insert, settings, topic, count)
    check("the bare loop's row count", stored, count)
    return seconds, bare


def intake(bench: Bench) -> Iterator[Result]:
    for name in WORKLOADS:
        count = bench.size(100_000 if name == HOUSEHOLDS else EVENTS)
        seconds, bare = _against_bare(bench, name, count)
        rates, share = (_rate(count, seconds), _rate(count, bare)), bare / seconds
        yield Result(f"Kafka to posted ledger: {name}", *rates, f"{share:.0%}", "≥ 50%", share >= 0.5)


def library(bench: Bench) -> Iterator[Result]:
    count = bench.size(EVENTS)
    ours = count / _against_bare(bench, RAIL, count)[0]
    for form, size, batch in (("a commit an event", 5000, 1), ("batched", 40_000, baselines.BATCH)):
        with bench.books() as settings:
            (seconds, net, expected), _ = alone(
                on_eventsourcing.rate_and_post, settings.database, bench.size(size), batch
            )
        # It does not round, whereas Tollbook rounds each of at most 20 × 36 lines by half a cent.
        check("eventsourcing's revenue", expected if abs(net - expected) <= Decimal("3.6") else net, expected)
        times = ours * seconds / bench.size(size)
        verdict = ("≥ 10×", times >= 10) if batch == 1 else ("", None)
        yield Result(
            f"Against `eventsourcing`, {form}",
            _rate(1, 1 / ours),
            _rate(bench.size(size), seconds),
            f"{times:.1f}×",
            *verdict,
        )


def bill(bench: Bench) -> Iterator[Result]:
    count = bench.size(300_000)
    workload = WORKLOADS[RAIL](count)
    with tempfile.TemporaryDirectory() as folder, bench.books() as settings:
        setup, runs = Path(folder, "setup.yaml"), Path(folder, "train-run.csv")
        setup.write_text(yaml.safe_dump(workload.setup), "utf-8")
        with runs.open("w", newline="") as file:
            writer = csv.DictWriter(file, list(next(workload.events())[1]))
            writer.writeheader()
            writer.writerows(fields for _, fields in workload.events())
        started = time.perf_counter()
        done = tollbook("bill", setup, runs, "--period", PERIOD, "--json", "--data", Path(folder, "data"))
        seconds = time.perf_counter() - started
        (bare, stored), _ = alone(baselines.insert_csv, settings.database, runs)
    check(
        "the invoiced net",
        sum(Decimal(d["net"]) for d in json.loads(done.stdout)["documents"]),
        workload.expected_net(),
    )
    check("the bare row count", stored, count)
    rates, share = (_rate(count, seconds), _rate(count, bare)), bare / seconds
    yield Result(
        f"`bill` on a CSV of {count:,} rows, start-up included", *rates, f"{share:.0%}", "≥ 25%", share >= 0.25
    )


def delay(bench: Bench) -> Iterator[Result]:
    count = bench.size(EVENTS)
    rate = int(count / _against_bare(bench, RAIL, count)[0] / 5)
    with bench.books() as settings:
        alone(steps.load, settings, WORKLOADS[RAIL](count).setup)
        (times, net, expected), _ = alone(latency.latencies, settings, rate, max(int(20 * bench.scale), 2))
    check("the probes' accrual", net, expected)
    median, p99 = (times[int(len(times) * share)] * 1000 for share in (0.5, 0.99))
    yield Result(
        f"Event to accrual at {rate:,}/s", f"p99 {p99:.0f} ms", "", f"median {median:.0f} ms", "< 500 ms", p99 < 500
    )


def _growth(what: str, small: Intake, large: Intake) -> Iterator[Result]:
    times = large.seconds / small.seconds
    yield Result(what, f"{large.seconds:.1f} s", f"{small.seconds:.1f} s", f"{times:.1f}×", "≤ 12×", times <= 12)
    memory = f"{large.megabytes} MB", f"{small.megabytes} MB"
    yield Result("The same, peak memory", *memory, "", f"< {MEMORY_MB} MB", large.megabytes < MEMORY_MB)


def events(bench: Bench) -> Iterator[Result]:
    count = bench.size(100_000)
    with bench.books() as few, bench.books() as many:
        yield from _growth(
            f"{count:,} events to {count * 10:,}", _intake(few, RAIL, count), _intake(many, RAIL, count * 10)
        )


def accounts(bench: Bench) -> Iterator[Result]:
    def rate_and_close(count: int) -> tuple[Intake, Intake]:
        with bench.books() as settings:
            rated = _intake(settings, HOUSEHOLDS, count)
            closed, megabytes = alone(steps.close, settings)
        check("the invoiced net", closed.net, rated.net)
        return rated, Intake(rated.seconds + closed.seconds, max(megabytes, rated.megabytes), closed.net)

    count = bench.size(10_000)
    (_, small), (rated, large) = rate_and_close(count), rate_and_close(count * 10)
    yield from _growth(f"{count:,} accounts to {count * 10:,}, rated and closed", small, large)
    closing = large.seconds - rated.seconds
    seconds, times = (f"{closing:.1f} s", f"{rated.seconds:.1f} s"), closing / rated.seconds
    yield Result(
        f"Closing {count * 10:,} households, against rating them", *seconds, f"{times:.2f}×", "≤ 2×", times <= 2
    )


def back_dated(bench: Bench) -> Iterator[Result]:
    count = bench.size(EVENTS)
    workload = WORKLOADS[RAIL](count)
    [tariff] = workload.setup["tariffs"]
    dearer = tariff | {"valid_from": f"{PERIOD}-10", "base_rates": {"A": "1.41", "B": "1.02", "C": "0.7"}}
    with bench.books() as settings:
        first = _intake(settings, RAIL, count)
        again, _ = alone(steps.load, settings, {"tariffs": [dearer]})
    check("the revenue rated again", again.net, workload.expected_net(workload.setup | {"tariffs": [tariff, dearer]}))
    seconds, times = (f"{again.seconds:.1f} s", f"{first.seconds:.1f} s"), again.seconds / first.seconds
    yield Result(f"Rating {count:,} events again, against their intake", *seconds, f"{times:.2f}×", "≤ 1×", times <= 1)


MEASURES: dict[str, Callable[[Bench], Iterator[Result]]] = {
    measure.__name__.replace("_", "-"): measure
    for measure in (intake, library, bill, delay, events, accounts, back_dated, pages)
}
