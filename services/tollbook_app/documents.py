"""Issued documents and drafts: finding them, and writing their files."""

import tempfile
from collections.abc import AsyncGenerator, AsyncIterable, AsyncIterator, Callable, Sequence
from contextlib import AsyncExitStack, aclosing
from functools import partial
from pathlib import Path
from typing import Any

import msgspec

from tollbook.demands import Demand
from tollbook.documents import AnnexRow, Document
from tollbook.errors import Refusal, shown
from tollbook.periods import Period
from tollbook_app.feedback import check_stopped, counted, progress, tell
from tollbook_app.regimes import regime_named
from tollbook_app.system import System
from tollbook_gateway import setup_store
from tollbook_gateway.service import Gateway
from tollbook_invoicing import archive
from tollbook_invoicing import formats as formats
from tollbook_invoicing.archive import Filed
from tollbook_invoicing.formats.workers import Files, Job, rendered
from tollbook_rating.questions.provenance import Provenance
from tollbook_runtime.database import Connection

Selection = Callable[[Connection], AsyncIterator[Filed]]
"""Reads some documents from invoicing's schema."""


def issued_by(requests: Sequence[str]) -> Selection:
    async def select(db: Connection) -> AsyncIterator[Filed]:
        for request in requests:
            async for filed in archive.find(db, request=request):
                yield filed

    return select


def matching(number: str | None, period: Period | None, regime: str | None, account: str | None) -> Selection:
    number, regime = number and archive.full_number(number), regime and regime_named(regime).name
    return partial(archive.find, number=number, period=period, regime=regime, account=account)


async def read_documents(system: System, selection: Selection) -> AsyncGenerator[Filed, None]:
    async with (await system.invoicing()).store.read() as db:
        async for filed in selection(db):
            yield filed


async def one_document(system: System, number: str, seller: str | None = None) -> Filed:
    """The document with a number. Leading zeros may be left out, and a seller given as `REGIME/ID`."""
    async with (await system.invoicing()).store.read() as db:
        found = [filed async for filed in archive.find(db, number=archive.full_number(number))]
    found = [f for f in found if seller in (None, f.document.seller.id, f"{f.document.regime}/{f.document.seller.id}")]
    if not found:
        raise Refusal(f"no document has the number {shown(number)}; `tollbook invoices` lists them")
    if len(found) > 1:
        sellers = " or ".join(f"{filed.document.regime}/{filed.document.seller.id}" for filed in found)
        raise Refusal(f"several sellers have used the number {number}; add --seller {sellers}")
    return found[0]


async def logo_on(gateway: Gateway, document: Document | Demand) -> bytes | None:
    return await setup_store.logo(gateway.store.pool, document)


async def with_logos(gateway: Gateway, documents: AsyncIterable[Document | Demand | Filed]) -> AsyncIterator[Job[Any]]:
    logos: dict[str | None, bytes | None] = {}
    async for each in documents:
        document, is_annulled = each if isinstance(each, Filed) else (each, False)
        if document.seller.logo not in logos:
            logos[document.seller.logo] = await logo_on(gateway, document)
        yield Job(document, logos[document.seller.logo], is_annulled)


async def write_documents(system: System, selection: Selection, folder: Path | None) -> None:
    """Write each document's files, given a folder. This runs after numbering, and `invoices --out` repeats it."""
    if folder is None:
        return
    count = 0
    provenances: dict[str, Provenance] = {}
    problems: set[str] = set()
    async with AsyncExitStack() as stack:
        show = stack.enter_context(progress())
        found = selection(await stack.enter_async_context((await system.invoicing()).store.read()))
        jobs = with_logos(await system.gateway(), found)
        async for document, files in await stack.enter_async_context(aclosing(rendered(jobs))):
            check_stopped()
            if document.regime not in provenances:
                db = await stack.enter_async_context((await system.rating(document.regime)).store.read())
                provenances[document.regime] = Provenance(db, system.regimes[document.regime])
            await _write(document, files, provenances[document.regime], folder / formats.file_stem(document))
            problems.update(formats.cius_ro_problems(document))
            count += 1
            show(f"Writing documents: {count:,}", None)
    for problem in sorted(problems):
        tell(f"warning: {problem}")
    if count:
        tell(f"Wrote {counted(count, 'document')} to {folder}")


async def _write(document: Document, files: Files, provenance: Provenance, stem: Path) -> None:
    for ending, content in files.items():
        Path(f"{stem}.{ending}").write_bytes(content)
    with tempfile.SpooledTemporaryFile(4_000_000) as rows, Path(f"{stem}.csv").open("wb") as annex:
        async for row in provenance.annex(document):
            rows.write(msgspec.json.encode(row) + b"\n")
        rows.seek(0)
        formats.write_annex(document, map(msgspec.json.Decoder(AnnexRow).decode, rows), annex)


def prepare_folder(folder: Path | None) -> None:
    """Find out that a folder cannot be written before anything is issued."""
    if folder is not None:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
