"""Moves accrued revenue to receivables and VAT when a document is issued, and back when it is annulled."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date
from hashlib import blake2b

from tollbook.documents import Document
from tollbook.issue_dates import rated_net
from tollbook.messages import Annulled, Issued, encode
from tollbook.payments import BankAccount, Holder
from tollbook_ledger.accounts import adjustments, collected, handovers, holders, open_items, settling, taking_back
from tollbook_ledger.accounts.adjustments import Adjusting
from tollbook_ledger.accounts.changes import Change
from tollbook_ledger.accounts.open_items import INVOICE, OpenItem, serial_of
from tollbook_ledger.journal import ACCRUED, CONVERSION, RECEIVABLES, VAT, Posting, for_kind, post
from tollbook_ledger.payments import bank_accounts, matching
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_COLUMNS = (
    "id number type corrects replaces regime seller account period kind currency net vat issue_date due_date "
    "claim serial digest rated_currency rated_net rated_gross"
)


def digest(body: bytes) -> bytes:
    return blake2b(body, digest_size=12).digest()


def _postings(d: Document, day: date, sign: int, memo: str) -> Iterator[Posting]:
    rated, owed = d.rated_in, for_kind(RECEIVABLES, d.kind)
    legs = [
        (d.currency, owed, CONVERSION if rated else ACCRUED, d.net, memo),
        (d.currency, owed, for_kind(VAT, d.kind), d.vat, memo),
    ]
    if rated:
        legs.append((rated.currency, CONVERSION, ACCRUED, rated.net, memo))
    for currency, debit, credit, amount, text in legs:
        place = (d.regime, d.seller.id, d.account, d.period, d.kind, currency)
        yield Posting(day, *place, debit, credit, amount if sign > 0 else amount.copy_negate(), d.id, text)


async def post_documents(transaction: Transaction, messages: Sequence[Issued | Annulled]) -> None:
    """Post what is new among these, and then match the payments that waited for it."""
    db = transaction.db
    written_off = await taking_back.accounts(db, {(m.document.regime, m.document.account) for m in messages})
    singly = [m for m in messages if (m.document.regime, m.document.account) in written_off]
    together = [m for m in messages if (m.document.regime, m.document.account) not in written_off]
    changed = await _record(transaction, together) if together else set()
    # Each by itself, so that a replacement does not hide its annulment, however the messages were batched.
    for message in singly:
        taken = await _taken_back(db, message)
        changed |= await _record(transaction, [message])
        changed |= await adjustments.add(transaction, taken)
    if changed:
        await matching.match_open_items(transaction, changed)


async def _taken_back(db: Connection, message: Issued | Annulled) -> list[Adjusting]:
    """Of the write-offs on its item. Nothing, if it was posted before."""
    d = message.document
    rated = d.rated_in.gross if d.rated_in else None
    if isinstance(message, Annulled):
        sql, text = "SELECT true FROM annulments WHERE document = $1", f"annulment of {d.number}"
        opposite = rated and rated.copy_negate()
        change = Change(
            message.on, "annulment", d.currency, d.gross.copy_negate(), str(d.id), d.type, text, rated=opposite
        )
    else:
        sql, text = "SELECT true FROM documents WHERE id = $1", f"{d.type.replace('_', ' ')} {d.number}"
        change = Change(d.issue_date, "document", d.currency, d.gross, str(d.id), d.type, text, rated=rated)
    if await db.fetchval(sql, d.id):
        return []
    item = await open_items.of_document(db, (await _open_items(db, [d]))[d.id])
    return await taking_back.called_for(db, item, change) if item else []


async def _record(transaction: Transaction, messages: Sequence[Issued | Annulled]) -> set[int]:
    """Give the open items that changed."""
    db = transaction.db
    new = {message.document.id: message.document for message in messages}
    for (posted,) in await db.fetch("SELECT id FROM documents WHERE id = ANY($1)", list(new)):
        del new[posted]
    item_of = await _open_items(db, new.values())
    if new:
        await _post(transaction, new.values(), item_of)
    days = [(item_of[d.id], d.issue_date) for d in new.values()]
    for message in messages:
        if isinstance(message, Annulled) and await _post_annulment(transaction, message):
            days.append(
                (await db.fetchval("SELECT claim FROM documents WHERE id = $1", message.document.id), message.on)
            )
    issued = [message.document for message in messages if isinstance(message, Issued)]
    await holders.keep(db, (Holder(d.regime, d.seller.id, d.account, d.buyer.name) for d in issued))
    await handovers.note(db, new.values())
    items = {d.id: _new_item(d) for d in new.values() if item_of[d.id] == d.id}
    items |= await open_items.load(db, {item for item, _ in days} - items.keys())
    return await settling.settle(transaction, ((items[item], day) for item, day in days))


def _new_item(d: Document) -> OpenItem:
    place = d.regime, d.seller.id, d.account, d.period, d.kind
    return OpenItem(d.id, *place, INVOICE, d.currency, d.issue_date, d.number, d.id, for_kind(RECEIVABLES, d.kind))


async def _post(transaction: Transaction, documents: Collection[Document], item_of: dict[int, int]) -> None:
    rows = [
        (
            *(d.id, d.number, d.type, d.corrects, d.replaces, d.regime, d.seller.id, d.account, d.period, d.kind),
            *(d.currency, d.net, d.vat, d.issue_date, d.due_date, item_of[d.id], serial_of(d.number)),
            *(digest(encode(d)), *rated_net(d), d.rated_in and d.rated_in.gross),
        )
        for d in documents
    ]
    await transaction.copy("documents", _COLUMNS, rows)
    await collected.add(transaction, (d for d in documents if item_of[d.id] == d.id))
    await bank_accounts.add_bank_accounts(
        transaction.db, {BankAccount(d.iban, d.regime, d.seller.id) for d in documents}
    )
    await post(
        transaction,
        (p for d in documents for p in _postings(d, d.issue_date, 1, f"{d.type} {d.number}")),
    )


async def _open_items(db: Connection, documents: Collection[Document]) -> dict[int, int]:
    """An account's documents arrive in order, so whatever a note or a replacement cites has come before it."""
    cited = [serial_of(number) for d in documents if (number := d.replaces or d.corrects)]
    sql = "SELECT regime, seller, number, claim FROM documents WHERE serial = ANY($1)"
    known = {tuple(row[:3]): row[3] for row in (await db.fetch(sql, cited) if cited else ())}
    found = {}
    for d in sorted(documents, key=lambda each: each.id):
        found[d.id] = known.get((d.regime, d.seller.id, d.replaces or d.corrects), d.id)
        known[d.regime, d.seller.id, d.number] = found[d.id]
    return found


async def _post_annulment(transaction: Transaction, annulled: Annulled) -> bool:
    """False where it was posted before."""
    document = annulled.document
    sql = "INSERT INTO annulments VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING true"
    if is_new := bool(await transaction.db.fetchval(sql, document.id, annulled.on)):
        await post(transaction, _postings(document, annulled.on, -1, f"annulment of {document.number}"))
    return is_new
