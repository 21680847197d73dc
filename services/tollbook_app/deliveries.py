"""What a clerk asks of delivery. It is read from the read model and asked by a topic, so the console can do it too."""

import asyncio
import io
from collections.abc import AsyncIterator, Sequence
from contextlib import aclosing
from hashlib import file_digest
from pathlib import Path
from typing import BinaryIO, NamedTuple

from tollbook.delivery import DEMAND_CHANNELS, ChannelName
from tollbook.delivery_messages import DeliveryState, Dispatch, DispatchDemand, Printed, Retry, Sendable
from tollbook.documents import Document
from tollbook.errors import Refusal
from tollbook.messages import Message
from tollbook.topics import REQUESTS
from tollbook_app.documents import with_logos
from tollbook_app.feedback import counted
from tollbook_delivery import printing
from tollbook_delivery.folders import whole
from tollbook_gateway import audit
from tollbook_gateway.channels import channels_on
from tollbook_gateway.service import Gateway
from tollbook_invoicing.formats.workers import rendered
from tollbook_read_model import deliveries
from tollbook_read_model.paging import Where
from tollbook_runtime.database import Pool
from tollbook_runtime.service.store import Transaction

_MOST_IN_A_DOWNLOAD = 1000
_AT_ONCE = 500


class PrintRun(NamedTuple):
    documents: list[int]
    through: int
    """The latest version among its deliveries. It names the same run when more have come since."""


async def _ask(transaction: Transaction, messages: Sequence[Message]) -> None:
    for message in messages:
        transaction.send(REQUESTS, "delivery", message)
    await transaction.flush()


def _taking(d: Sendable, turned_on: Sequence[ChannelName], only: ChannelName | None) -> tuple[ChannelName, ...]:
    if isinstance(d, Document):
        return tuple(name for name in turned_on if only in (None, name))
    if only not in (None, *DEMAND_CHANNELS):
        raise Refusal(f"{d.number} is no e-invoice, and goes only by email or print")
    return tuple(name for name in turned_on if only in (None, name) and name in DEMAND_CHANNELS)


async def send(gateway: Gateway, db: Pool, which: Where, channel: ChannelName | None, actor: str) -> int:
    """Ask for documents that were issued before, and say how many. None goes twice by one channel."""
    if not (ids := await deliveries.standing_ids(db, which)):
        raise Refusal("no document that stands matches that; `tollbook invoices` lists them")
    channels, count = await channels_on(gateway), 0
    async with gateway.store.write() as transaction:
        sequence = await transaction.counter("setup_sequence")
        for start in range(0, len(ids), _AT_ONCE):
            asked = [
                Dispatch(d, own, sequence) if isinstance(d, Document) else DispatchDemand(d, own, sequence)
                for d in await deliveries.bodies(db, ids[start : start + _AT_ONCE])
                if (own := _taking(d, channels.get((d.regime, d.seller.id), ()), channel))
            ]
            await _ask(transaction, asked)
            count += len(asked)
        if not count:
            raise Refusal(f"their seller has not turned {channel or 'any channel'} on; load it with `delivery`")
        detail = f"{counted(count, 'document')} of {', '.join(map(str, which.values))}, by {channel or 'any channel'}"
        await audit.record(transaction, actor, "deliver", detail)
    return count


async def retry(gateway: Gateway, db: Pool, actor: str, **filters: str | int | None) -> int:
    """Try those that failed or wait again now, and say how many they are."""
    where = Where("(state = 'failed' OR state = 'waiting' AND channel <> 'print')", search="", **filters)
    if found := await deliveries.every(db, where):
        async with gateway.store.write() as transaction:
            setup_sequence = await transaction.counter("setup_sequence")
            keys = [(each.document, each.channel, each.version) for each in found]
            parts = (tuple(keys[start : start + _AT_ONCE]) for start in range(0, len(keys), _AT_ONCE))
            await _ask(transaction, [Retry(part, setup_sequence, bool(filters.get("document"))) for part in parts])
            await audit.record(transaction, actor, "retry", f"deliveries of {_numbers(found)}")
    return len(found)


def _numbers(found: Sequence[DeliveryState]) -> str:
    return ", ".join(each.number for each in found) if len(found) <= 5 else counted(len(found), "document")


async def print_run(
    db: Pool, *, regime: str | None = None, period: str | None = None, through: int | None = None, again: bool = False
) -> PrintRun:
    """What waits to be printed. `again` takes what was printed before instead."""
    where = Where(channel="print", state="delivered" if again else "waiting", regime=regime, period=period)
    found = {id_: at for id_, at in await deliveries.versions(db, where) if through is None or at <= through}
    return PrintRun(sorted(found), max(found.values(), default=0))


async def _bodies(db: Pool, ids: Sequence[int]) -> AsyncIterator[Sendable]:
    """In the order given."""
    for start in range(0, len(ids), _AT_ONCE):
        wanted = ids[start : start + _AT_ONCE]
        found = {document.id: document for document in await deliveries.bodies(db, wanted)}
        if len(found) < len(wanted):
            raise Refusal("the console does not have all these documents yet; try again, or run `tollbook rebuild`")
        for document_id in wanted:
            yield found[document_id]


async def _merge(gateway: Gateway, db: Pool, run: PrintRun, file: BinaryIO, duplex: bool) -> None:
    from tollbook_delivery.merging import Merger

    if not run.documents:
        raise Refusal("there is nothing to print")
    order = sorted([(printing.postal_order(each), each.id) async for each in _bodies(db, run.documents)])
    jobs, merger = (
        with_logos(gateway, _bodies(db, [document_id for _, document_id in order])),
        Merger(file, duplex=duplex),
    )
    async with aclosing(rendered(jobs, ["pdf"])) as each:
        async for document, files in each:
            await asyncio.to_thread(merger.add, document.number, files["pdf"])
    merger.finish()


async def merged_pdf(gateway: Gateway, db: Pool, run: PrintRun, *, duplex: bool) -> bytes:
    if len(run.documents) > _MOST_IN_A_DOWNLOAD:
        raise Refusal(f"{len(run.documents):,} are too many for one download; run `tollbook deliveries print`")
    await _merge(gateway, db, run, content := io.BytesIO(), duplex)
    return content.getvalue()


async def write_merged_pdf(gateway: Gateway, db: Pool, run: PrintRun, path: Path, *, duplex: bool) -> str:
    """Gives the file's name and digest, for the proof."""
    with whole(path) as file:
        await _merge(gateway, db, run, file, duplex)
    with path.open("rb") as written:
        return f"in {path.name} (sha256 {file_digest(written, 'sha256').hexdigest()})"


async def mark_printed(gateway: Gateway, run: PrintRun, actor: str, how: str) -> None:
    if not run.documents:
        raise Refusal("there is nothing to print")
    async with gateway.store.write() as transaction:
        parts = (tuple(run.documents[start : start + _AT_ONCE]) for start in range(0, len(run.documents), _AT_ONCE))
        await _ask(transaction, [Printed(part, f"printed by {actor}, {how}") for part in parts])
        await audit.record(transaction, actor, "print", f"{counted(len(run.documents), 'document')}, {how}")
