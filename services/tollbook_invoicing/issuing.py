"""Issues the documents of one seal."""

from collections.abc import Sequence
from itertools import groupby

import msgspec
from msgspec.structs import replace

from tollbook.charges import bills
from tollbook.countries import Country
from tollbook.documents import Document
from tollbook.messages import BillRun, Drafted, Invoiced, Issued, Outcome, RatedCharges, encode
from tollbook.money import exact
from tollbook.periods import Period
from tollbook.topics import DOCUMENTS
from tollbook_invoicing import archive, parties
from tollbook_invoicing.archive import Numbered
from tollbook_invoicing.corrections import Difference, differences
from tollbook_invoicing.drafting import draft
from tollbook_invoicing.numbering import Numbering
from tollbook_runtime.service.store import Transaction

_statement = msgspec.json.Decoder(RatedCharges).decode


async def issue(transaction: Transaction, seal: BillRun, country: Country) -> None:
    cut, db = seal.cut, transaction.db
    assert cut.period is not None
    period, issue_date = Period(cut.period), cut.issue_date or country.today()
    statements = {
        a: [s.rated for s in own] for a, own in groupby(map(_statement, seal.statements), lambda s: s.account)
    }
    billed = await archive.billed(db, seal.regime, period, statements)
    with exact():
        due = [(a, each) for a, parts in statements.items() for each in differences(bills(parts), billed.get(a, ()))]
    sellers = await parties.sellers(db, seal.regime)
    buyers = await parties.buyers(db, seal.regime, {account for account, _ in due}, issue_date)
    drafts = [
        draft(
            difference,
            regime=seal.regime,
            period=period,
            rated_version=seal.version,
            country=country,
            seller=sellers[difference.bill.billing.seller],
            buyer=buyers[account],
            issue_date=issue_date,
        )
        for account, difference in due
    ]

    numbering = Numbering(transaction, seal.regime, country, await transaction.counters())
    first_id = numbering.last_id + 1
    if not cut.draft:
        numbered = [
            _numbered(document, difference, await numbering.take(sellers[document.seller.id]))
            for document, (_, difference) in zip(drafts, due, strict=True)
        ]
        await file(transaction, cut.request, numbered, numbering)
    count, warnings = await tally(transaction, cut.request, first_id, len(drafts), numbering.warnings)
    if cut.draft:
        await archive.add_drafts(transaction, cut.request, count - len(drafts), drafts)
        for position, document in enumerate(drafts, count - len(drafts)):
            transaction.send(DOCUMENTS, document.account, Drafted(cut.request, position, document))
    if seal.last:
        await archive.drop_other_drafts(db, cut.request, cut.regimes, period)
        done = f"{period}: {count} document{'s' * (count != 1)} {'drafted' if cut.draft else 'issued'}"
        await finish(transaction, cut.request, count, done, (*seal.warnings, *warnings))


def _numbered(document: Document, difference: Difference, place: tuple[int, str, int, str]) -> Numbered:
    document_id, run, serial, number = place
    document = replace(document, id=document_id, number=number)
    if difference.corrects is None:
        return Numbered(document, run, serial, document_id, None)
    return Numbered(document, run, serial, difference.corrects.invoice.id, difference.bill.charge.lines)


async def file(transaction: Transaction, request: str, numbered: Sequence[Numbered], numbering: Numbering) -> None:
    if numbered:
        await archive.add(transaction, request, numbered)
        await numbering.save()
    for each in numbered:
        transaction.send(DOCUMENTS, each.document.account, Issued(request, each.document))


async def tally(
    transaction: Transaction, request: str, first_id: int, count: int, warnings: Sequence[str]
) -> tuple[int, tuple[str, ...]]:
    """Add to what a request has issued, and give its documents and warnings so far."""
    [(documents, so_far)] = await transaction.db.fetch(
        """INSERT INTO closes VALUES ($1, $2, $3, $4) ON CONFLICT (request) DO UPDATE
           SET documents = closes.documents + $3, warnings = closes.warnings || $4::text[]
           RETURNING documents, warnings""",
        request,
        first_id,
        count,
        warnings,
    )
    return documents, tuple(dict.fromkeys(so_far))


async def finish(transaction: Transaction, request: str, count: int, message: str, warnings: tuple[str, ...]) -> None:
    result = msgspec.Raw(encode({"documents": count}))
    await transaction.broadcast(DOCUMENTS, Invoiced(Outcome(request, True, message, warnings, result)))
