"""A dispute is of one document or interest note. Until it ends, that one's open item gives rise to no reminder."""

from collections.abc import Collection

import msgspec
from msgspec.structs import replace

from tollbook.collecting_messages import Dispute, DisputeEnd, EndDispute, OpenDispute
from tollbook.demands import Demand
from tollbook.documents import Document
from tollbook.errors import Refusal
from tollbook.messages import encode
from tollbook.topics import DOCUMENTS
from tollbook_invoicing import archive
from tollbook_invoicing.collecting import demands
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

decode = msgspec.json.Decoder(Dispute).decode
STANDING = "SELECT coalesce(e.body, d.body) FROM disputes d LEFT JOIN dispute_ends e ON dispute = id"
_IS_OPEN = "NOT EXISTS (SELECT FROM dispute_ends WHERE dispute = id)"


async def disputed(db: Connection, items: Collection[int]) -> set[int]:
    return {row[0] for row in await db.fetch(f"SELECT item FROM disputes WHERE item = ANY($1) AND {_IS_OPEN}", items)}


async def document(db: Connection, document_id: int) -> Document | Demand:
    if body := await db.fetchval("SELECT body FROM documents WHERE id = $1", document_id):
        return archive.decode(body)
    if (demand := await demands.one(db, document_id)) is None:
        raise Refusal("there is no such document")
    if demand.type == "reminder":
        raise Refusal(f"{demand.number} is a reminder; name one of the documents that it lists, or a note on one")
    return demand


async def item_of(db: Connection, d: Document | Demand) -> int:
    """As in the ledger, an open item has the id of its first invoice, which may since have been replaced."""
    if isinstance(d, Demand):
        return d.reverses or d.id
    if (cited := d.replaces or d.corrects) is None:
        return d.id
    sql = "SELECT body FROM documents WHERE (number, regime, seller) = ($1, $2, $3)"
    return await item_of(db, archive.decode(await db.fetchval(sql, cited, d.regime, d.seller.id)))


async def _check_stands(db: Connection, d: Document | Demand) -> None:
    if await db.fetchval("SELECT true FROM annulments WHERE document = $1", d.id):
        raise Refusal(f"{d.number} is annulled; name the document that replaces it")
    if other := await db.fetchval("SELECT number FROM demands WHERE reverses = $1", d.id):
        raise Refusal(f"{d.number} is reversed, by {other}")


async def begin(transaction: Transaction, asked: OpenDispute) -> Dispute:
    db = transaction.db
    d = await document(db, asked.document)
    await _check_stands(db, d)
    if asked.received_on < d.issue_date:
        raise Refusal(f"{d.number} is dated {d.issue_date}, so it cannot have been disputed on {asked.received_on}")
    item = await item_of(db, d)
    sql = f"SELECT id FROM disputes WHERE (item, document) = ($1, $2) AND {_IS_OPEN}"
    if other := await db.fetchval(sql, item, d.id):
        raise Refusal(f"{d.number} is disputed already, in dispute {other}")
    dispute = Dispute(
        id=await transaction.advance("dispute"),
        regime=d.regime,
        seller=d.seller.id,
        account=d.account,
        buyer=d.buyer.name,
        document=d.id,
        number=d.number,
        is_of_interest=isinstance(d, Demand),
        currency=d.currency,
        gross=d.gross,
        ground=asked.ground,
        received_on=asked.received_on,
        by_customer=asked.by_customer,
        objection=asked.objection,
        is_in_time=asked.received_on <= asked.objection.last_day if asked.objection else None,
    )
    await db.execute("INSERT INTO disputes VALUES ($1, $2, $3, $4)", dispute.id, d.id, item, encode(dispute))
    transaction.send(DOCUMENTS, d.account, dispute)
    return dispute


async def _settling_note(db: Connection, dispute: Dispute, note_id: int) -> str:
    """The number of a note that is later than the disputed document, and about the same debt."""
    note, contested = await document(db, note_id), await document(db, dispute.document)
    await _check_stands(db, note)
    if isinstance(contested, Demand):
        charged = {line.cited.item for line in contested.interest}
        is_about_it = isinstance(note, Demand) and any(line.cited.item in charged for line in note.interest)
    else:
        is_about_it = await item_of(db, note) == await item_of(db, contested)
    if not is_about_it or note.id <= contested.id:
        raise Refusal(f"{note.number} does not correct or replace {contested.number}; give a later note, or a reason")
    return note.number


async def end(transaction: Transaction, asked: EndDispute) -> Dispute:
    db = transaction.db
    if (body := await db.fetchval(f"{STANDING} WHERE id = $1", asked.dispute)) is None:
        raise Refusal(f"there is no dispute {asked.dispute}; `tollbook disputes list` shows them")
    if (dispute := decode(body)).end:
        raise Refusal(f"dispute {dispute.id} has ended already, on {dispute.end.ended_on}")
    if asked.day < dispute.received_on:
        raise Refusal(f"dispute {dispute.id} came on {dispute.received_on}, so it cannot end on {asked.day}")
    number = None if asked.note is None else await _settling_note(db, dispute, asked.note)
    dispute = replace(dispute, state="ended", end=DisputeEnd(asked.day, asked.reason, asked.note, number))
    await db.execute("INSERT INTO dispute_ends VALUES ($1, $2)", dispute.id, encode(dispute))
    transaction.send(DOCUMENTS, dispute.account, dispute)
    return dispute


async def publish_all(transaction: Transaction) -> None:
    for (body,) in await transaction.db.fetch(f"{STANDING} ORDER BY id"):
        dispute = decode(body)
        transaction.send(DOCUMENTS, dispute.account, dispute)
