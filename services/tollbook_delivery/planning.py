"""Chooses a document's channels, and follows what people ask. It sends nothing."""

from collections.abc import Mapping, Sequence
from datetime import datetime

from msgspec.structs import replace

from tollbook.delivery import DEMAND_CHANNELS, ChannelName, Delivery
from tollbook.delivery_messages import DeliveryState, Dispatch, DispatchDemand, Printed, Retry, Sendable
from tollbook.demands import Demand
from tollbook.documents import Document
from tollbook.messages import encode
from tollbook_delivery import parties, reach, records
from tollbook_delivery.channel import Channel, Renderers
from tollbook_delivery.reach import AGENCY, TRIAL, UNREACHABLE
from tollbook_runtime.service.store import Transaction

_Asked = Dispatch | DispatchDemand | Retry


class Planner:
    def __init__(
        self, transaction: Transaction, channels: Mapping[str, Channel], render: Renderers, restored_at: datetime
    ) -> None:
        self._transaction, self._db, self._channels, self._render = transaction, transaction.db, channels, render
        self._restored_at = restored_at
        self._sellers: dict[tuple[str, str], Delivery] = {}

    async def take(self, message: Dispatch | DispatchDemand | Retry | Printed) -> None:
        match message:
            case Dispatch(document, channels) if document.id and not await records.is_annulled(self._db, document.id):
                sql = "INSERT INTO documents VALUES ($1, $2) ON CONFLICT DO NOTHING"
                await self._db.execute(sql, document.id, encode(document))
                await self._plan(message, document, channels)
            case DispatchDemand(demand, channels) if demand.id:
                sql = "INSERT INTO demands VALUES ($1, $2) ON CONFLICT DO NOTHING"
                await self._db.execute(sql, demand.id, encode(demand))
                await self._plan(message, demand, channels)
            case Retry():
                for document_id, channel, version in message.deliveries:
                    await self._retry(message, document_id, channel, version)
            case Printed():
                for document_id in message.documents:
                    await self._printed(document_id, message.note)

    async def _settings(self, document: Sendable) -> Delivery:
        if (key := (document.regime, document.seller.id)) not in self._sellers:
            self._sellers[key] = await parties.settings_of(self._db, document) or Delivery()
        return self._sellers[key]

    async def _recipient(self, document: Sendable, channel: ChannelName) -> str:
        return await reach.recipient(self._db, document, channel, await self._settings(document), self._render)

    async def _plan(self, asked: _Asked, document: Sendable, channels: Sequence[ChannelName]) -> None:
        channels = [name for name in channels if isinstance(document, Document) or name in DEMAND_CHANNELS]
        found = await records.of_document(self._db, document.id)
        known = {name: each for name, each in found.items() if each.state != "withdrawn"}
        wanted: dict[str, str] = {name: to for name in channels if (to := await self._recipient(document, name))}
        tried = known.get("efactura")
        if tried and tried.state != "waiting" and (tried.recipient, wanted.get("efactura")) == (TRIAL, AGENCY):
            del known["efactura"]
        standing = {name: each.recipient for name, each in known.items() if each.state != "failed"} | wanted
        if len(channels) > 1 and any(reach.is_buyer(document, to) for name, to in standing.items() if name != "print"):
            wanted.pop("print", None)
        for name in channels:
            if name in wanted and name not in known:
                delivery = replace(found.get(name) or self._new(document, name), recipient=wanted[name])
                await self._start(asked, document, delivery)
        if not any(reach.is_buyer(document, to) for to in (*wanted.values(), *(e.recipient for e in known.values()))):
            for name in [name for name in channels if name in UNREACHABLE][:1]:
                delivery = found.get(name) or self._new(document, name)
                await records.note(self._transaction, delivery, "failed", UNREACHABLE[name])

    def _new(self, d: Sendable, channel: ChannelName) -> DeliveryState:
        deadline = (
            self._channels[channel].deadline(d) if channel in self._channels and isinstance(d, Document) else None
        )
        return DeliveryState(
            document=d.id,
            channel=channel,
            regime=d.regime,
            seller=d.seller.id,
            account=d.account,
            period=d.period,
            number=d.number,
            buyer=d.buyer.name,
            is_demand=isinstance(d, Demand),
            country=d.country,
            deadline=deadline.last_day if deadline else None,
            working_days=deadline.working_days if deadline else (),
        )

    async def _start(self, asked: _Asked, document: Sendable, delivery: DeliveryState) -> None:
        if doubt := await self._doubt(asked, document, delivery):
            await records.note(self._transaction, delivery, "failed", doubt)
            return
        await records.save(self._transaction, replace(delivery, state="waiting", note=""))
        if delivery.channel != "print":
            await self._db.execute(
                "INSERT INTO queue (document, channel, regime, seller) VALUES ($1, $2, $3, $4)",
                *(document.id, delivery.channel, document.regime, document.seller.id),
            )

    async def _doubt(self, asked: _Asked, d: Sendable, delivery: DeliveryState) -> str | None:
        """Why sending it might bill the buyer twice, which only a person can rule out."""
        if delivery.channel != "efactura" or isinstance(d, Demand):
            return records.RESTORED if asked.at < self._restored_at else None
        if delivery.recipient == AGENCY and d.replaces and not (isinstance(asked, Retry) and asked.is_named):
            held = await records.annulled_at_the_agency(self._db)
            own = d.regime, d.account, d.period, AGENCY
            if numbers := ", ".join(e.number for e in held if (e.regime, e.account, e.period, e.recipient) == own):
                return (
                    f"the agency has, or may have, the annulled {numbers}, so this would be a second invoice; "
                    f"reverse that in the agency's portal, and then retry {d.number} by its number"
                )
        return None

    async def _retry(self, asked: Retry, document_id: int, channel: ChannelName, version: int) -> None:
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
        channels = (await self._settings(document)).channels
        if await records.is_annulled(self._db, document_id):
            await records.note_annulment(self._transaction, delivery)
        elif channel in channels and (to := await self._recipient(document, channel)):
            await self._start(asked, document, replace(delivery, recipient=to))
        else:
            await records.note(self._transaction, delivery, "withdrawn", "this channel does not reach the buyer")
            # A retry of a mail is no request to report an old document to the tax agency.
            await self._plan(asked, document, [name for name in channels if name != "efactura"])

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
        if await db.fetchval("INSERT INTO annulled VALUES ($1) ON CONFLICT DO NOTHING RETURNING true", document_id):
            sql = "SELECT channel FROM queue WHERE document = $1 AND (in_hand OR progress <> '{}')"
            under_way = {channel for (channel,) in await db.fetch(sql, document_id)}
            for each in (await records.of_document(db, document_id)).values():
                if each.channel not in under_way:
                    await records.note_annulment(transaction, each)
