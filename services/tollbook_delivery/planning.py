"""Chooses a document's channels, and follows what people ask. It sends nothing."""

from collections.abc import Mapping, Sequence

from msgspec.structs import replace

from tollbook.delivery import ChannelName
from tollbook.delivery_messages import DeliveryState, Dispatch, Printed, Retry
from tollbook.documents import Document
from tollbook.messages import encode
from tollbook_delivery import parties, records
from tollbook_delivery.channel import Channel
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

ANNULLED = "the document was annulled"
UNREACHABLE = {
    "email": "the buyer has no e-mail address; load one or turn print on, and retry",
    "peppol": "the document names no Peppol id of the buyer; turn another channel on, and retry",
}


async def recipient(db: Connection, document: Document, channel: ChannelName) -> str:
    """Empty where the channel cannot reach anybody."""
    match channel:
        case "email":
            return await parties.email_of(db, document)
        case "peppol":
            return (document.country != "RO" and document.buyer.peppol_id) or ""
        case "efactura":
            return "RO e-Factura"
    address = document.buyer.address
    return ", ".join(filter(None, (address.postal_code, address.city, address.street)))


def _reaches_buyer(document: Document, channel: str) -> bool:
    """The tax agency hands a document on to Romanian firms only."""
    buyer = document.buyer
    return channel != "efactura" or (buyer.address.country == "RO" and bool(buyer.vat_id or buyer.company_id))


class Planner:
    def __init__(self, transaction: Transaction, channels: Mapping[str, Channel]) -> None:
        self._transaction, self._db, self._channels = transaction, transaction.db, channels

    async def take(self, message: Dispatch | Retry | Printed) -> None:
        match message:
            case Dispatch(document, channels) if document.id and not await records.is_annulled(self._db, document.id):
                sql = "INSERT INTO documents VALUES ($1, $2) ON CONFLICT DO NOTHING"
                await self._db.execute(sql, document.id, encode(document))
                await self._plan(document, channels)
            case Retry():
                for document_id, channel, version in message.deliveries:
                    await self._retry(document_id, channel, version)
            case Printed():
                for document_id in message.documents:
                    await self._printed(document_id, message.note)

    async def _plan(self, document: Document, channels: Sequence[ChannelName]) -> None:
        found = await records.of_document(self._db, document.id)
        known = {name: each for name, each in found.items() if each.state != "withdrawn"}
        wanted = {name: to for name in channels if (to := await recipient(self._db, document, name))}
        standing = {*wanted, *(name for name, each in known.items() if each.state != "failed")}
        if len(channels) > 1 and any(_reaches_buyer(document, name) for name in standing - {"print"}):
            wanted.pop("print", None)
        for name, to in wanted.items():
            if name not in known:
                await self._start(document, replace(found.get(name) or self._new(document, name), recipient=to))
        if not any(_reaches_buyer(document, name) for name in (*wanted, *known)):
            for name in [name for name in channels if name in UNREACHABLE][:1]:
                await records.note(self._transaction, self._new(document, name), "failed", UNREACHABLE[name])

    def _new(self, d: Document, channel: ChannelName) -> DeliveryState:
        return DeliveryState(
            document=d.id,
            channel=channel,
            regime=d.regime,
            seller=d.seller.id,
            account=d.account,
            period=d.period,
            number=d.number,
            buyer=d.buyer.name,
            deadline=self._channels[channel].deadline(d) if channel in self._channels else None,
        )

    async def _start(self, document: Document, delivery: DeliveryState) -> None:
        await records.save(self._transaction, replace(delivery, state="waiting", note=""))
        if delivery.channel != "print":
            await self._db.execute(
                "INSERT INTO queue (document, channel, regime, seller) VALUES ($1, $2, $3, $4)",
                *(document.id, delivery.channel, document.regime, document.seller.id),
            )

    async def _retry(self, document_id: int, channel: ChannelName, version: int) -> None:
        delivery = (await records.of_document(self._db, document_id)).get(channel)
        if delivery is None:
            return
        sql = "DELETE FROM outages WHERE (channel, regime, seller) = ($1, $2, $3)"
        await self._db.execute(sql, channel, delivery.regime, delivery.seller)
        sql = "UPDATE queue SET due_at = '-infinity' WHERE (document, channel) = ($1, $2)"
        await self._db.execute(sql, document_id, channel)
        if (delivery.state, delivery.version) != ("failed", version):
            return
        document = await records.document(self._db, document_id)
        channels = (await parties.settings_of(self._db, document)).channels
        if await records.is_annulled(self._db, document_id):
            await records.note(self._transaction, delivery, "withdrawn", ANNULLED)
        elif channel in channels and (to := await recipient(self._db, document, channel)):
            await self._start(document, replace(delivery, recipient=to))
        else:
            await records.note(self._transaction, delivery, "withdrawn", "this channel does not reach the buyer")
            # A retry of a mail is no request to report an old document to the tax agency.
            await self._plan(document, [name for name in channels if name != "efactura"])

    async def _printed(self, document_id: int, text: str) -> None:
        found = await records.of_document(self._db, document_id)
        if "print" in found and found["print"].state != "delivered":
            await records.note(self._transaction, found["print"], "delivered", text)
            for each in found.values():
                if each.state == "failed" and each.channel in UNREACHABLE:
                    await records.note(self._transaction, each, "withdrawn", "it went by post instead")


async def annul(transaction: Transaction, document_ids: Sequence[int]) -> None:
    """Withdraw what has not gone yet. What is under way is left to its courier."""
    db = transaction.db
    for document_id in document_ids:
        await db.execute("INSERT INTO annulled VALUES ($1) ON CONFLICT DO NOTHING", document_id)
        sql = "SELECT channel FROM queue WHERE document = $1 AND (in_hand OR progress <> '{}')"
        under_way = {channel for (channel,) in await db.fetch(sql, document_id)}
        for each in (await records.of_document(db, document_id)).values():
            if each.state in ("waiting", "failed") and each.channel not in under_way:
                await records.note(transaction, each, "withdrawn", ANNULLED)
