"""The delivery service's part in `verify`."""

from collections.abc import AsyncIterator, Sequence

import msgspec

from tollbook.breaks import Break, in_words
from tollbook.delivery_messages import DeliveryState
from tollbook.demands import Demand
from tollbook.documents import Document
from tollbook_delivery.efactura.answers import Archive, Unreadable, read_archive
from tollbook_runtime.database import Connection

CHECK = "invoiced = delivered"
_DELIVERIES = """
    SELECT body, state, queue.document IS NOT NULL, (
        SELECT proof FROM attempts WHERE (document, channel) = (d.document, d.channel) AND proof IS NOT NULL
        ORDER BY id DESC LIMIT 1
    ) FROM deliveries d LEFT JOIN queue USING (document, channel) ORDER BY d.document, d.channel
"""


async def has_any(db: Connection) -> bool:
    return bool(await db.fetchval("SELECT true FROM documents UNION ALL SELECT true FROM demands LIMIT 1"))


async def copies(db: Connection, ids: Sequence[int]) -> dict[int, Document]:
    rows = await db.fetch("SELECT id, body FROM documents WHERE id = ANY($1)", ids)
    return {document_id: msgspec.json.decode(body, type=Document) for document_id, body in rows}


async def demand_copies(db: Connection, ids: Sequence[int]) -> dict[int, Demand]:
    rows = await db.fetch("SELECT id, body FROM demands WHERE id = ANY($1)", ids)
    return {demand_id: msgspec.json.decode(body, type=Demand) for demand_id, body in rows}


def _is_signed_zip(proof: bytes) -> bool:
    try:
        return isinstance(archive := read_archive(proof), Archive) and archive.is_signed
    except Unreadable:
        return False


def _fault(delivery: DeliveryState, state: str, is_queued: bool, proof: bytes | None) -> str | None:
    if state != delivery.state:
        return f"its row says {state}, and its body {delivery.state}"
    if delivery.channel == "print":
        return None
    if is_queued != (state == "waiting"):
        return f"it is {state}, but {'is' if is_queued else 'is not'} in the queue"
    if state == "delivered" and proof is None:
        return "it is delivered, but has no proof"
    if state == "delivered" and delivery.channel == "efactura" and not _is_signed_zip(proof or b""):
        return "the agency's signed ZIP is damaged"
    return None


async def check_deliveries(db: Connection, period: str | None) -> AsyncIterator[Break]:
    async for body, *rest in db.cursor(_DELIVERIES, prefetch=200):
        d = msgspec.json.decode(body, type=DeliveryState)
        if period in (None, d.period) and (fault := _fault(d, *rest)):
            yield Break(CHECK, in_words(d.regime, d.period, d.account, d.number, "by", d.channel), fault)
