"""The measures, each with its baseline and target. A wrong total stops the run."""

import csv
import json
import tempfile
import time
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

from tests.benchmarks import baselines, latency, on_eventsourcing, steps
from tests.benchmarks.bench import Bench, Result, alone, check
from tests.benchmarks.workloads import PERIOD, WORKLOADS
from tests.support.command import tollbook
from tollbook.topics import events_topic
from tollbook_runtime.settings import Settings

RAIL, _, _, METERS, _, HOUSEHOLDS = WORKLOADS
EVENTS = 200_000
MEMORY_MB = 500


class Intake(NamedTuple):
    seconds: float
    megabytes: int
    net: Decimal


class Race(NamedTuple):
    """Tollbook's seconds and its baseline's, over the same input."""

    events: int
    seconds: float
    bare: float

    @property
    def share(self) -> float:
        return self.bare / self.seconds


def _rate(count: int, seconds: float) -> str:
    return f"{count / seconds:,.0f}/s"


def _intake(settings: Settings, name: str, count: int, *, in_replicas: bool = False) -> Intake:
    workload = WORKLOADS[name](count)
    alone(steps.load, settings, workload.setup)
    with ThreadPoolExecutor(1) as beside:
        filling = beside.submit(alone, steps.fill_topic, settings, name, count)
        expected = workload.expected_net()
        filling.result()
    timed, megabytes = (
        alone(steps.rate_in_replicas, settings, workload.regime) if in_replicas else alone(steps.rate, settings)
    )
    check(f"the posted revenue of {name}", timed.net, expected)
    return Intake(timed.seconds, megabytes, timed.net)


def _against_bare(bench: Bench, name: str, *, in_replicas: bool = False) -> Race:
    count = bench.size(100_000 if name == HOUSEHOLDS else EVENTS)
    with bench.books() as settings:
        seconds = _intake(settings, name, count, in_replicas=in_replicas).seconds
        topic = events_topic(WORKLOADS[name](1000).regime)
        (bare, stored), _ = alone(baselines.consume_and_insert, settings, topic, count)
    check("the bare loop's row count", stored, count)
    return Race(count, seconds, bare)


def _spread(values: Sequence[float]) -> str:
    return f" ({min(values):.0f}–{max(values):.0f})" if len(values) > 1 else ""


def _median(races: Iterable[Race]) -> tuple[Race, str]:
    """The round with the middle ratio, and that ratio with the range of all."""
    ordered = sorted(races, key=lambda race: race.share)
    middle = ordered[len(ordered) // 2]
    return middle, f"{middle.share:.0%}{_spread([race.share * 100 for race in ordered])}"


def _share(measure: str, race: Race, ratio: str, least: float) -> Result:
    rates = _rate(race.events, race.seconds), _rate(race.events, race.bare)
    return Result(measure, *rates, ratio, f"≥ {least:.0%}", race.share >= least)


@cache
def in_one_process(bench: Bench, name: str) -> tuple[Race, str]:
    return _median(_against_bare(bench, name) for _ in range(1 if name == HOUSEHOLDS else bench.rounds))


def _top_rate(bench: Bench) -> float:
    race, _ = in_one_process(bench, RAIL)
    return race.events / race.seconds


def intake(bench: Bench) -> Iterator[Result]:
    for name in WORKLOADS:
        yield _share(f"Kafka to posted ledger: {name}", *in_one_process(bench, name), 0.5)


def replicas(bench: Bench) -> Iterator[Result]:
    for name in (RAIL, METERS, HOUSEHOLDS):
        yield _share(f"With two rating replicas: {name}", *_median([_against_bare(bench, name, in_replicas=True)]), 0.5)


def library(bench: Bench) -> Iterator[Result]:
    ours, count = _top_rate(bench), bench.size(40_000)
    with bench.books() as settings:
        (seconds, net, expected), _ = alone(on_eventsourcing.rate_and_post, settings.database, count, baselines.BATCH)
    # It does not round, whereas Tollbook rounds each of at most 20 × 36 lines by half a cent.
    check("eventsourcing's revenue", expected if abs(net - expected) <= Decimal("3.6") else net, expected)
    times, rates = ours * seconds / count, (_rate(1, 1 / ours), _rate(count, seconds))
    yield Result("Against `eventsourcing`, batched", *rates, f"{times:.1f}×", "≥ 10×", times >= 10)


def bill(bench: Bench) -> Iterator[Result]:
    count = bench.size(300_000)
    workload = WORKLOADS[RAIL](count)
    expected, races = workload.expected_net(), []
    with tempfile.TemporaryDirectory() as folder:
        setup, runs = Path(folder, "setup.yaml"), Path(folder, "train-run.csv")
        setup.write_text(yaml.safe_dump(workload.setup), "utf-8")
        with runs.open("w", newline="") as file:
            writer = csv.DictWriter(file, list(next(workload.events())[1]))
            writer.writeheader()
            writer.writerows(fields for _, fields in workload.events())
        for number in range(bench.rounds):
            started = time.perf_counter()
            done = tollbook("bill", setup, runs, "--period", PERIOD, "--json", "--data", Path(folder, f"data-{number}"))
            seconds = time.perf_counter() - started
            check("the invoiced net", sum(Decimal(d["net"]) for d in json.loads(done.stdout)["documents"]), expected)
            with bench.books() as settings:
                (bare, stored), _ = alone(baselines.insert_csv, settings.database, runs)
            check("the bare row count", stored, count)
            races.append(Race(count, seconds, bare))
    yield _share(f"`bill` on a CSV of {count:,} rows, start-up included", *_median(races), 0.25)


def delay(bench: Bench) -> Iterator[Result]:
    def p99_and_median(events_a_second: int, tick_seconds: float) -> tuple[float, float]:
        with bench.books() as settings:
            alone(steps.load, settings, WORKLOADS[RAIL](1000).setup)
            seconds = max(int(20 * bench.scale), 2)
            (times, net, expected), _ = alone(latency.latencies, settings, events_a_second, seconds, tick_seconds)
        check("the probes' accrual", net, expected)
        return times[int(len(times) * 0.99)] * 1000, times[len(times) // 2] * 1000

    rate = int(_top_rate(bench) / 5)
    for what, load, tick_seconds in ((f"at {rate:,}/s", rate, 0.02), ("for a lone event after a silence", 0, 1.3)):
        rounds = sorted(p99_and_median(load, tick_seconds) for _ in range(bench.rounds if load else 1))
        p99, median = rounds[len(rounds) // 2]
        ours = f"p99 {p99:.0f} ms{_spread([each for each, _ in rounds])}"
        yield Result(f"Event to accrual {what}", ours, "", f"median {median:.0f} ms", "< 500 ms", p99 < 500)


def _growth(what: str, small: Intake, large: Intake) -> Iterator[Result]:
    times = large.seconds / small.seconds
    yield Result(what, f"{large.seconds:.1f} s", f"{small.seconds:.1f} s", f"{times:.1f}×", "≤ 12×", times <= 12)
    memory = f"{large.megabytes} MB", f"{small.megabytes} MB"
    yield Result("The same, peak memory", *memory, "", f"< {MEMORY_MB} MB", large.megabytes < MEMORY_MB)


def _disk(what: str, more: int, small: int, large: int) -> Result:
    return Result(f"Disk in PostgreSQL for {what}", f"{(large - small) / more:,.0f} bytes", "", "")


def events(bench: Bench) -> Iterator[Result]:
    count = bench.size(100_000)
    with bench.books() as few, bench.books() as many:
        yield from _growth(
            f"{count:,} events to {count * 10:,}", _intake(few, RAIL, count), _intake(many, RAIL, count * 10)
        )
        yield _disk("a train run", count * 9, *(alone(steps.stored_bytes, each)[0] for each in (few, many)))


def accounts(bench: Bench) -> Iterator[Result]:
    def rate_and_close(count: int) -> tuple[Intake, Intake, int]:
        with bench.books() as settings:
            rated = _intake(settings, HOUSEHOLDS, count)
            closed, megabytes = alone(steps.close, settings)
            stored, _ = alone(steps.stored_bytes, settings)
        check("the invoiced net", closed.net, rated.net)
        return rated, Intake(rated.seconds + closed.seconds, max(megabytes, rated.megabytes), closed.net), stored

    count = bench.size(10_000)
    (_, small, few_bytes), (rated, large, many_bytes) = rate_and_close(count), rate_and_close(count * 10)
    yield from _growth(f"{count:,} accounts to {count * 10:,}, rated and closed", small, large)
    yield _disk("a household's set-up and first month, closed", count * 9, few_bytes, many_bytes)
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
