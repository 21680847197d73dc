"""Moves accrued revenue to receivables and VAT when a document is issued, and back when it is annulled."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date
from decimal import Decimal
from hashlib import blake2b

from tollbook.documents import Document
from tollbook.issue_dates import rated_net
from tollbook.messages import Annulled, Issued, encode
from tollbook.payments import BankAccount
from tollbook_ledger.accruals import changeover
from tollbook_ledger.journal import ACCRUED, CONVERSION, RECEIVABLES, VAT, Posting, post
from tollbook_ledger.payments import matching, open_items
from tollbook_ledger.payments.matching import serial_of
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_COLUMNS = (
    "id number type corrects replaces regime seller account period kind currency net vat issue_date due_date "
    "claim serial digest rated_currency rated_net rated_gross worth"
)


def digest(body: bytes) -> bytes:
    return blake2b(body, digest_size=12).digest()


def _postings(d: Document, worth: Decimal | None, day: date, sign: int, memo: str) -> Iterator[Posting]:
    """`worth` is what a document in euro adds to an open item in leva, to which its receivable then moves."""
    rated = d.rated_in
    legs = [
        (d.currency, RECEIVABLES, CONVERSION if rated else ACCRUED, d.net, memo),
        (d.currency, RECEIVABLES, VAT, d.vat, memo),
    ]
    if rated:
        legs.append((rated.currency, CONVERSION, ACCRUED, rated.net, memo))
    if rated and worth is not None:
        legs.append((d.currency, CONVERSION, RECEIVABLES, d.gross, f"{memo}, carried to {rated.currency}"))
        legs.append((rated.currency, RECEIVABLES, CONVERSION, worth, f"{memo}, carried from {d.currency}"))
    for currency, debit, credit, amount, text in legs:
        place = (d.regime, d.seller.id, d.account, d.period, d.kind, currency)
        yield Posting(day, *place, debit, credit, amount if sign > 0 else amount.copy_negate(), d.id, text)


async def post_documents(transaction: Transaction, messages: Sequence[Issued | Annulled]) -> None:
    """Post what is new among these, and then match the payments that waited for it."""
    db = transaction.db
    new = {message.document.id: message.document for message in messages}
    for (posted,) in await db.fetch("SELECT id FROM documents WHERE id = ANY($1)", list(new)):
        del new[posted]
    item_of = await _open_items(db, new.values())
    if new:
        await _post(transaction, new.values(), item_of)
    for message in messages:
        if isinstance(message, Annulled):
            await _post_annulment(transaction, message)
    if new:
        await matching.match_open_items(transaction, set(item_of.values()))


async def _post(transaction: Transaction, documents: Collection[Document], item_of: dict[int, int]) -> None:
    worths = await changeover.worths(transaction.db, documents, item_of)
    rows = [
        (
            *(d.id, d.number, d.type, d.corrects, d.replaces, d.regime, d.seller.id, d.account, d.period, d.kind),
            *(d.currency, d.net, d.vat, d.issue_date, d.due_date, item_of[d.id], serial_of(d.number)),
            *(digest(encode(d)), *rated_net(d), d.rated_in and d.rated_in.gross, worths.get(d.id)),
        )
        for d in documents
    ]
    await transaction.copy("documents", _COLUMNS, rows)
    await open_items.add_bank_accounts(transaction.db, {BankAccount(d.iban, d.regime, d.seller.id) for d in documents})
    await post(
        transaction,
        (p for d in documents for p in _postings(d, worths.get(d.id), d.issue_date, 1, f"{d.type} {d.number}")),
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


async def _post_annulment(transaction: Transaction, annulled: Annulled) -> None:
    document = annulled.document
    sql = "INSERT INTO annulments VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING true"
    if await transaction.db.fetchval(sql, document.id, annulled.on):
        worth = await transaction.db.fetchval("SELECT worth FROM documents WHERE id = $1", document.id)
        await post(transaction, _postings(document, worth, annulled.on, -1, f"annulment of {document.number}"))
