"""A month's PDFs, beside the released version's rendering of the same month."""

import asyncio
import os
import tempfile
import time
from collections.abc import Iterator
from contextlib import aclosing
from pathlib import Path
from statistics import median

import msgspec
from msgspec.structs import replace

from tests.benchmarks.bench import Bench, Result, alone, check
from tests.invoicing.documents import REGIMES, sample_invoices
from tests.released.releases import RELEASES
from tests.released.trees import extract
from tollbook.documents import Document
from tollbook.messages import encode
from tollbook_invoicing.formats.workers import Job, rendered

_TARGET = 3
# As its `write_documents` did: one after another. It passes over the fields that it does not know.
_IN_THE_RELEASE = """
import sys, time, msgspec
from tollbook.documents import Document
from tollbook_invoicing.formats import render_pdf
documents = msgspec.json.decode(open(sys.argv[1], "rb").read(), type=list[Document])
started, used = time.perf_counter(), time.process_time()
count = sum(render_pdf(document).startswith(b"%PDF") for document in documents)
print(count, time.perf_counter() - started, time.process_time() - used)
"""


def _month(count: int) -> list[Document]:
    """Nine in ten are households' electricity and heat. No two have the same buyer or amounts."""
    others = [document for regime in REGIMES for document in sample_invoices(regime)]
    homes = [d for d in others if d.kind in ("electricity", "heat") and not d.buyer.vat_id]
    made = []
    for n in range(1, count + 1):
        d = homes[n % len(homes)] if n % 10 else others[n // 10 % len(others)]
        lines = (replace(d.lines[0], amount=d.lines[0].amount + n), *d.lines[1:])
        d = replace(
            d, lines=lines, net=d.net + n, gross=d.gross + n, buyer=replace(d.buyer, name=f"{d.buyer.name} {n}")
        )
        made.append(replace(d, id=n, number=f"{n:010}", account=f"{d.account}-{n}", brought_forward=d.vat + n))
    return made


def _today(path: Path) -> tuple[int, float, float]:
    """The count, the seconds on the clock, and those of all processes. Starting them counts."""
    documents = msgspec.json.decode(path.read_bytes(), type=list[Document])

    async def jobs():
        for document in documents:
            yield Job(document)

    async def render() -> int:
        async with aclosing(rendered(jobs(), ["pdf"])) as each:
            return sum([files["pdf"].startswith(b"%PDF") async for _, files in each])

    started, used = time.perf_counter(), sum(os.times()[:4])
    return asyncio.run(render()), time.perf_counter() - started, sum(os.times()[:4]) - used


def rendering(bench: Bench) -> Iterator[Result]:
    count, rounds = max(int(2000 * bench.scale), 100), []
    with tempfile.TemporaryDirectory() as name:
        path, release = Path(name, "month.json"), extract(RELEASES[0], Path(name))
        path.write_bytes(encode(_month(count)))
        for _ in range(bench.rounds):
            ours, theirs = alone(_today, path)[0], release.python("-c", _IN_THE_RELEASE, path).split()
            check("the number of PDFs", ours[0], count)
            check("the release's number of PDFs", int(theirs[0]), count)
            rounds.append((*ours[1:], *map(float, theirs[1:])))
    elapsed, used, their_elapsed, their_used = map(median, zip(*rounds, strict=True))
    measure, times = f"Rendering {count:,} PDFs, against the release", their_elapsed / elapsed
    yield Result(
        f"{measure}: elapsed",
        f"{elapsed:.1f} s",
        f"{their_elapsed:.1f} s",
        f"{times:.1f}×",
        f"≥ {_TARGET}×",
        times >= _TARGET,
    )
    yield Result(f"{measure}: process time", f"{used:.1f} s", f"{their_used:.1f} s", f"{their_used / used:.1f}×")
