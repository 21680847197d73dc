"""The stored documents, and each delivery's state, attempts and proof."""

from datetime import UTC, datetime
from typing import NamedTuple

import msgspec
from msgspec.structs import replace

from tollbook.delivery_messages import Attempt, DeliveryState, Sendable, State
from tollbook.demands import Demand
from tollbook.documents import Document
from tollbook.messages import encode
from tollbook.topics import NOTICES
from tollbook_delivery.channel import Proof
from tollbook_runtime.database import Connection, Pool
from tollbook_runtime.service.dead_letters import printable
from tollbook_runtime.service.store import Transaction

_ATTEMPTS_PUBLISHED = 10
_LONGEST_NOTE = 4000
ANNULLED = "the document was annulled"
RESTORED = "the books were restored, and this may have been sent after the backup; retry it if it was not"
_RESTORED_AT = "restored_at_ms"
_KEY = "deliveries"
"""One for all, so that readers get the versions in order."""
_decode = msgspec.json.Decoder(DeliveryState).decode


class Open(NamedTuple):
    """How many deliveries of a channel wait, or have failed."""

    channel: str
    state: str
    deliveries: int
    due_by_tomorrow: int


class Kept(NamedTuple):
    channel: str
    at: datetime
    recipient: str
    note: str
    proof: Proof | None


async def document(db: Connection, document_id: int) -> Sendable:
    if body := await db.fetchval("SELECT body FROM documents WHERE id = $1", document_id):
        return msgspec.json.decode(body, type=Document)
    return msgspec.json.decode(await db.fetchval("SELECT body FROM demands WHERE id = $1", document_id), type=Demand)


async def is_annulled(db: Connection, document_id: int) -> bool:
    return bool(await db.fetchval("SELECT true FROM annulled WHERE document = $1", document_id))


async def of_document(db: Connection, document_id: int) -> dict[str, DeliveryState]:
    rows = await db.fetch("SELECT channel, body FROM deliveries WHERE document = $1", document_id)
    return {channel: _decode(body) for channel, body in rows}


async def annulled_at_the_agency(db: Connection) -> list[DeliveryState]:
    sql = """SELECT body FROM annulled JOIN deliveries USING (document)
             WHERE channel = 'efactura' AND state IN ('waiting', 'delivered') ORDER BY document"""
    return [_decode(body) for (body,) in await db.fetch(sql)]


async def save(transaction: Transaction, delivery: DeliveryState) -> DeliveryState:
    """Store and publish it. Only a waiting one stays in the queue."""
    delivery = replace(delivery, version=await transaction.advance("version"))
    key = delivery.document, delivery.channel
    await transaction.db.execute(
        """INSERT INTO deliveries VALUES ($1, $2, $3, $4, $5)
           ON CONFLICT (document, channel) DO UPDATE SET state = $3, body = $5""",
        *(*key, delivery.state, delivery.deadline, encode(delivery)),
    )
    if delivery.state != "waiting":
        await transaction.db.execute("DELETE FROM queue WHERE (document, channel) = ($1, $2)", *key)
    transaction.send(NOTICES, _KEY, delivery)
    return delivery


async def note(
    transaction: Transaction, delivery: DeliveryState, state: State, text: str, proof: Proof | None = None
) -> DeliveryState:
    """Add to a delivery's history. The text may be another server's, so it is made safe to show."""
    text = "".join(char if char.isprintable() else " " for char in printable(text[:_LONGEST_NOTE]))
    attempt = Attempt(datetime.now(UTC), text)
    await transaction.db.execute(
        """INSERT INTO attempts (document, channel, at, recipient, note, proof_name, proof)
           VALUES ($1, $2, $3, $4, $5, $6, $7)""",
        *(delivery.document, delivery.channel, attempt.at, delivery.recipient, text, *(proof or (None, None))),
    )
    attempts = (*delivery.attempts, attempt)[-_ATTEMPTS_PUBLISHED:]
    name = proof.name if proof else delivery.proof
    return await save(transaction, replace(delivery, state=state, note=text, attempts=attempts, proof=name))


async def note_annulment(transaction: Transaction, delivery: DeliveryState) -> None:
    if delivery.state == "delivered":
        await note(transaction, delivery, "delivered", f"{ANNULLED}, but had gone; the recipient still has it")
    elif delivery.state != "withdrawn":
        await note(transaction, delivery, "withdrawn", ANNULLED)


async def history(db: Pool, document_id: int) -> list[Kept]:
    sql = "SELECT channel, at, recipient, note, proof_name, proof FROM attempts WHERE document = $1 ORDER BY id"
    return [
        Kept(channel, at, recipient, text, Proof(name, content) if name else None)
        for channel, at, recipient, text, name, content in await db.fetch(sql, document_id)
    ]


async def still_open(db: Pool) -> list[Open]:
    rows = await db.fetch(
        """SELECT channel, state, count(*), count(*) FILTER (WHERE deadline <= current_date + 1) FROM deliveries
           WHERE state IN ('waiting', 'failed') GROUP BY 1, 2 ORDER BY 1, 2"""
    )
    return [Open(*row) for row in rows]


async def count_delivered(db: Pool) -> int:
    count: int = await db.fetchval("SELECT count(*) FROM deliveries WHERE state = 'delivered'")
    return count


async def some_causes(db: Pool) -> list[DeliveryState]:
    """A few of the deliveries that were tried and are not done."""
    sql = """SELECT body FROM deliveries LEFT JOIN queue USING (document, channel)
             WHERE state = 'failed' OR state = 'waiting' AND due_at > '-infinity' ORDER BY document DESC LIMIT 10"""
    return [_decode(body) for (body,) in await db.fetch(sql)]


async def next_due(db: Pool, after: datetime) -> datetime | None:
    moment: datetime | None = await db.fetchval("SELECT min(due_at) FROM queue WHERE due_at > $1", after)
    return moment


async def publish_all(transaction: Transaction) -> None:
    cursor = await transaction.db.cursor("SELECT body FROM deliveries")
    while rows := await cursor.fetch(500):
        for (body,) in rows:
            transaction.send(NOTICES, _KEY, _decode(body))
        await transaction.flush()


async def hold_after_restore(transaction: Transaction) -> int:
    """What waited at the backup may have gone since. The tax agency knows a second upload, but a buyer would not."""
    await transaction.may_take_long()
    rows = await transaction.db.fetch("SELECT body FROM deliveries WHERE state = 'waiting' AND channel <> 'efactura'")
    for (body,) in rows:
        await note(transaction, _decode(body), "failed", RESTORED)
    await transaction.set_counter(_RESTORED_AT, int(datetime.now(UTC).timestamp() * 1000))
    return len(rows)


async def restored_at(transaction: Transaction) -> datetime:
    """What was asked for before this came with a backup, in an outbox or a job, and is held in the same way."""
    return datetime.fromtimestamp(await transaction.counter(_RESTORED_AT) / 1000, UTC)
