"""Renders many documents on every core. Run as a module, this is one of the processes that do it.

They are started by name and not by `multiprocessing`, which would run the caller's own script again in each.
"""

import asyncio
import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import AsyncGenerator, AsyncIterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any, Generic, NamedTuple, TypeVar

from tollbook.demands import Demand
from tollbook.documents import Document
from tollbook_invoicing.formats import render_json, render_pdf, render_ubl

BEFORE_WORKERS = 32
"""So many documents take about as long as a process takes to start, so they are rendered without one."""
_BATCH = 8
_RENDERERS = {"json": render_json, "xml": render_ubl}
FORMS = (*_RENDERERS, "pdf")


D = TypeVar("D", bound=Document | Demand)


class Job(NamedTuple, Generic[D]):
    """A demand has no other form than its PDF."""

    document: D
    logo: bytes | None = None
    is_annulled: bool = False


Files = dict[str, bytes]
"""By their ending."""


def _render(batch: Sequence[tuple[Any, bytes | None, bool]], forms: Sequence[str]) -> list[Files]:
    return [
        {form: render_pdf(d, logo, is_annulled) if form == "pdf" else _RENDERERS[form](d) for form in forms}
        for d, logo, is_annulled in batch
    ]


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Workers:
    """A thread for each core, which starts a process of its own and waits on it."""

    def __init__(self) -> None:
        self.threads = ThreadPoolExecutor(_cores())
        self._processes: dict[int, subprocess.Popen[bytes]] = {}

    def render(self, batch: Sequence[Job[Any]], forms: Sequence[str]) -> list[Files]:
        try:
            process = self._own_process()
            assert process.stdin and process.stdout
            pickle.dump((list(map(tuple, batch)), forms), process.stdin)
            process.stdin.flush()
            files: list[Files] = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            # If a document was the cause, this raises its error where it can be seen.
            return _render(batch, forms)
        return files

    def _own_process(self) -> "subprocess.Popen[bytes]":
        if (thread := threading.get_ident()) not in self._processes:
            self._processes[thread] = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
            )
        return self._processes[thread]

    def close(self) -> None:
        self.threads.shutdown(cancel_futures=True)
        for process in self._processes.values():
            with suppress(OSError), process:
                process.kill()


async def rendered(jobs: AsyncIterable[Job[D]], forms: Sequence[str] = FORMS) -> AsyncGenerator[tuple[D, Files], None]:
    """In the order given. Two batches a core are under way at most, so memory does not grow with the month."""
    workers, loop = _Workers(), asyncio.get_running_loop()
    under_way: deque[tuple[list[Job[D]], asyncio.Future[list[Files]]]] = deque()

    def begin(batch: list[Job[D]], count: int) -> None:
        render = workers.render if count > BEFORE_WORKERS else _render
        under_way.append((batch, loop.run_in_executor(workers.threads, render, batch, forms)))

    async def oldest() -> list[tuple[D, Files]]:
        done, files = under_way.popleft()
        return [(job.document, own) for job, own in zip(done, await files, strict=True)]

    try:
        batch, count, limit = list[Job[D]](), 0, 2 * _cores()
        async for job in jobs:
            batch.append(job)
            if (count := count + 1) % _BATCH == 0:
                begin(batch, count)
                batch = []
            for each in await oldest() if len(under_way) >= limit else ():
                yield each
        if batch:
            begin(batch, count)
        while under_way:
            for each in await oldest():
                yield each
    finally:
        for _, files in under_way:
            files.cancel()
        await asyncio.to_thread(workers.close)


def _serve() -> None:
    """It ends when its input does, so it cannot outlive the process that started it."""
    with suppress(EOFError):
        while True:
            pickle.dump(_render(*pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    _serve()
