"""Runs the measures on a PostgreSQL and a Kafka of their own, and prints a Markdown table."""

import argparse
import os
import tempfile
from pathlib import Path

from tests.benchmarks.bench import Bench
from tests.benchmarks.collecting import collecting
from tests.benchmarks.findings import findings
from tests.benchmarks.measures import accounts, back_dated, bill, delay, events, intake, library, replicas
from tests.benchmarks.meters import meters
from tests.benchmarks.pages import pages
from tests.benchmarks.payments import payments
from tests.benchmarks.profiles import profiles
from tests.benchmarks.rendering import rendering
from tests.support.servers import kafka_server
from tollbook_runtime.embedded_server import embedded_postgres

MEASURES = {
    measure.__name__.replace("_", "-"): measure
    for measure in (
        *(intake, replicas, library, bill, delay, events, accounts, back_dated),
        *(meters, profiles, findings, payments, pages, rendering, collecting),
    )
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("measures", nargs="*", metavar="MEASURE", help=f"any of {', '.join(MEASURES)}; default all")
    parser.add_argument("--scale", type=float, default=1, help="a share of the full sizes, for a quick look")
    parser.add_argument("--rounds", type=int, default=3, help="of the measures that vary most; the middle one counts")
    arguments = parser.parse_args()
    if unknown := set(arguments.measures) - MEASURES.keys():
        parser.error(f"no such measure: {', '.join(unknown)}")
    given_kafka = os.environ.pop("TOLLBOOK_KAFKA", None)
    with (
        tempfile.TemporaryDirectory() as folder,
        embedded_postgres(Path(folder)) as postgres,
        kafka_server(given_kafka) as (kafka, why_not),
    ):
        if kafka is None:
            raise SystemExit(f"no Kafka: {why_not}")
        bench = Bench(postgres, kafka, arguments.scale, max(arguments.rounds, 1))
        print("| Measure | Tollbook | Baseline | Ratio | Target | |\n|---|--:|--:|--:|--:|---|")
        for name in arguments.measures or MEASURES:
            for *cells, is_met in MEASURES[name](bench):
                verdict = "" if is_met is None else "met" if is_met else "**missed**"
                print("|", " | ".join((*map(str, cells), verdict)), "|", flush=True)


if __name__ == "__main__":
    main()
