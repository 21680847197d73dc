"""The servers of a run, and the way in which one measurement is taken."""

import asyncio
import gc
import multiprocessing
import uuid
from collections.abc import Callable, Coroutine, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from tests.support.servers import fresh_database
from tollbook_cli.main import tune_collector
from tollbook_runtime.monitoring.logging_setup import configure_logging
from tollbook_runtime.settings import Settings

R = TypeVar("R")


class Result(NamedTuple):
    measure: str
    tollbook: str
    baseline: str
    ratio: str
    target: str = ""
    is_met: bool | None = None


@dataclass(frozen=True)
class Bench:
    postgres: str
    """A server that syncs every commit to disk."""
    kafka: str
    scale: float
    rounds: int
    """How often a race against a bare loop, or the delay under load, is measured. The middle result counts."""

    def size(self, full: int) -> int:
        return max(int(full * self.scale), 1000)

    @contextmanager
    def books(self) -> Iterator[Settings]:
        with fresh_database(self.postgres) as url:
            yield Settings(database=url, kafka=self.kafka, topic_prefix=f"bench-{uuid.uuid4().hex[:8]}")


def _run(function: Callable[..., Any], *arguments: Any) -> tuple[Any, int]:
    configure_logging("warning")
    gc.collect()
    tune_collector()
    result = function(*arguments)
    if asyncio.iscoroutine(result):
        result = asyncio.run(result)
    # Not `ru_maxrss`, which a child inherits from its parent.
    peak_kb = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
    return result, int(peak_kb.split()[1]) // 1024


def alone(function: Callable[..., Coroutine[Any, Any, R] | R], *arguments: Any) -> tuple[R, int]:
    """Run a function in a new process, and give its result and that process's peak memory in MB."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        return process.submit(_run, function, *arguments).result()


def check(what: str, got: Decimal | int, expected: Decimal | int) -> None:
    if got != expected or not got:
        raise SystemExit(f"benchmark failed: {what} is {got}, not {expected}")
