"""Interest notes and reminders for a command: waiting for a request, finding them, and writing their files."""

from collections.abc import AsyncIterable
from contextlib import aclosing
from pathlib import Path

from tollbook.demands import Demand
from tollbook.documents import Document
from tollbook.errors import Refusal, shown
from tollbook.messages import Outcome
from tollbook_app.delivering import current_view
from tollbook_app.documents import one_document, with_logos
from tollbook_app.feedback import check_stopped, counted, progress, tell
from tollbook_app.system import System
from tollbook_app.waiting import settle
from tollbook_invoicing.formats import file_stem
from tollbook_invoicing.formats.workers import rendered
from tollbook_read_model import demands
from tollbook_read_model.paging import Where


async def finish(system: System, request: str) -> Outcome:
    outcome = await settle(system, (await system.gateway()).wait(request), "Collecting")
    for detail in outcome.details:
        tell(f"warning: {detail}")
    return outcome


async def _numbered(system: System, number: str, seller: str | None) -> Demand | None:
    if not number.isprintable() or "-" not in number:
        return None
    series, _, serial = number.upper().rpartition("-")
    found = demands.every(await current_view(system), Where(number=f"{series}-{serial.zfill(6)}"))
    own = [d async for d in found if seller in (None, d.seller.id, f"{d.regime}/{d.seller.id}")]
    if len(own) > 1:
        sellers = " or ".join(f"{d.regime}/{d.seller.id}" for d in own)
        raise Refusal(f"several sellers have used the number {number}; add --seller {sellers}")
    return own[0] if own else None


async def one_demand(system: System, number: str, seller: str | None = None) -> Demand:
    if (found := await _numbered(system, number, seller)) is None:
        raise Refusal(f"no interest note or reminder has the number {shown(number)}; `tollbook demands` lists them")
    return found


async def document_or_demand(system: System, number: str, seller: str | None = None) -> Document | Demand:
    return await _numbered(system, number, seller) or (await one_document(system, number, seller)).document


async def write_pdfs(system: System, found: AsyncIterable[Demand], folder: Path) -> None:
    count = 0
    with progress() as show:
        async with aclosing(rendered(with_logos(await system.gateway(), found), ["pdf"])) as each:
            async for demand, files in each:
                check_stopped()
                (folder / f"{file_stem(demand)}.pdf").write_bytes(files["pdf"])
                show(f"Writing PDFs: {(count := count + 1):,}", None)
    tell(f"Wrote {counted(count, 'PDF')} to {folder}")
