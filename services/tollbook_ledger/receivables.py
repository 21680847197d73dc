"""Moves accrued revenue to receivables and VAT when a document is issued, and back when it is annulled."""

from collections.abc import Iterator, Sequence
from datetime import date

from tollbook.documents import Document
from tollbook.messages import Annulled
from tollbook_ledger.journal import ACCRUED, RECEIVABLES, VAT, Posting, post
from tollbook_runtime.store import Transaction

_COLUMNS = "id number type corrects replaces regime seller account period kind currency net vat issue_date due_date"


def _postings(d: Document, day: date, sign: int, memo: str) -> Iterator[Posting]:
    for credit, amount in ((ACCRUED, d.net), (VAT, d.vat)):
        place = (d.regime, d.seller.id, d.account, d.period, d.kind, d.currency)
        yield Posting(day, *place, RECEIVABLES, credit, amount if sign > 0 else amount.copy_negate(), d.id, memo)


async def post_documents(transaction: Transaction, documents: Sequence[Document]) -> None:
    by_id = {document.id: document for document in documents}
    for (posted,) in await transaction.db.fetch("SELECT id FROM documents WHERE id = ANY($1)", list(by_id)):
        del by_id[posted]
    if not by_id:
        return
    rows = [
        (
            *(d.id, d.number, d.type, d.corrects, d.replaces, d.regime, d.seller.id, d.account, d.period, d.kind),
            *(d.currency, d.net, d.vat, d.issue_date, d.due_date),
        )
        for d in by_id.values()
    ]
    await transaction.copy("documents", _COLUMNS, rows)
    await post(transaction, (p for d in by_id.values() for p in _postings(d, d.issue_date, 1, f"{d.type} {d.number}")))


async def post_annulment(transaction: Transaction, annulled: Annulled) -> None:
    document = annulled.document
    await post_documents(transaction, [document])
    sql = "INSERT INTO annulments VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING true"
    if await transaction.db.fetchval(sql, document.id, annulled.on):
        await post(transaction, _postings(document, annulled.on, -1, f"annulment of {document.number}"))
