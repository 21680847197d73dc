"""Seeded simulations and faults on real processes. The exit status is 1 if a guarantee broke."""

import argparse
import asyncio
import logging
import signal
import sys
import time
from collections.abc import Coroutine
from typing import Any

from tests.faults.one_machine import kill_commands
from tests.faults.real_faults import inject_faults
from tests.faults.seeds import Tally, simulate, simulate_in_parallel
from tollbook_runtime.monitoring.logging_setup import configure_logging


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m tests.faults", description=__doc__)
    parser.add_argument("--seeds", type=int, metavar="N", help="how many seeds to simulate (1000)")
    parser.add_argument("--faults", type=int, metavar="N", help="how many faults on real processes (200)")
    parser.add_argument("--kills", type=int, default=0, metavar="N", help="how many kills of `tollbook bill` (0)")
    parser.add_argument("--first", type=int, default=0, metavar="SEED", help="the first seed, and that of the faults")
    parser.add_argument("--seed", type=int, help="replay this one simulated seed, printing each step")
    parser.add_argument("--short", action="store_true", help="40 seeds and 30 faults")
    return parser.parse_args()


async def _report(title: str, part: Coroutine[Any, Any, Tally]) -> bool:
    started = time.monotonic()
    tally = await part
    facts, closes, documents, partial_closes, confirmed, payments = tally.figures
    print(f"{title}: {'FAILED' if tally.failures else 'passed'} in {time.monotonic() - started:.0f} s")
    done = f"{facts:,} revisions of facts, {closes:,} closes, {documents:,} documents, {payments:,} payments"
    print(f"  {done}; {tally.faults.total():,} faults")
    if partial_closes or confirmed:
        print(f"  {partial_closes:,} closes kept accounts back, and {confirmed:,} drafts were issued amid intake")
    for kind, count in tally.faults.most_common():
        print(f"  {count:>8,}  {kind}")
    for failure in tally.failures:
        print(f"  BROKEN: {failure}")
    sys.stdout.flush()
    return not tally.failures


async def _run(arguments: argparse.Namespace) -> bool:
    if (task := asyncio.current_task()) is not None:
        asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, task.cancel)
    if arguments.seed is not None:
        return await _report(f"Seed {arguments.seed}", simulate([arguments.seed], show_steps=True))
    seeds = (40 if arguments.short else 1000) if arguments.seeds is None else arguments.seeds
    faults = (30 if arguments.short else 200) if arguments.faults is None else arguments.faults
    parts = []
    if seeds > 0:
        chosen = range(arguments.first, arguments.first + seeds)
        parts.append(_report(f"{seeds:,} simulated seeds", simulate_in_parallel(chosen)))
    if faults > 0:
        parts.append(_report(f"{faults:,} faults on real processes", inject_faults(faults, arguments.first)))
    if (kills := arguments.kills) > 0:
        parts.append(
            _report(f"{kills:,} kills on one machine", asyncio.to_thread(kill_commands, kills, arguments.first))
        )
    return all(await asyncio.gather(*parts))


if __name__ == "__main__":
    configure_logging("warning", as_json=False)
    # Both report at length on each producer that a broker's death strands.
    for library in ("aiokafka", "asyncio"):
        logging.getLogger(library).setLevel(logging.CRITICAL)
    try:
        sys.exit(0 if asyncio.run(_run(_arguments())) else 1)
    except (KeyboardInterrupt, asyncio.CancelledError):
        sys.exit(130)
