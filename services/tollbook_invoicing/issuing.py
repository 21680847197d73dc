"""Issues the documents of one bill run."""

from collections.abc import Sequence
from datetime import date, timedelta
from itertools import groupby

import msgspec
from msgspec.structs import replace

from tollbook.charges import Label, bills
from tollbook.countries import Country
from tollbook.documents import Document, Party
from tollbook.law import read_data
from tollbook.messages import BillRun, Drafted, Invoiced, Issued, Outcome, RatedCharges, encode
from tollbook.money import exact
from tollbook.periods import Period
from tollbook.topics import DOCUMENTS
from tollbook_invoicing import archive, parties
from tollbook_invoicing.archive import Numbered
from tollbook_invoicing.corrections import Difference, differences
from tollbook_invoicing.numbering import Numbering
from tollbook_invoicing.parties import SellerDetails
from tollbook_runtime.service.store import Transaction

_rated_charges = msgspec.json.Decoder(RatedCharges).decode
_REASONS: dict[str, dict[str, str]] = read_data(__package__, "reasons.yaml")


async def issue(transaction: Transaction, bill_run: BillRun, country: Country) -> None:
    cut, db = bill_run.cut, transaction.db
    assert cut.period is not None
    period, issue_date = Period(cut.period), cut.issue_date or country.today()
    by_account = groupby(map(_rated_charges, bill_run.statements), lambda each: each.account)
    rated = {account: [each.rated for each in own] for account, own in by_account}
    billed = await archive.billed(db, bill_run.regime, period, rated)
    with exact():
        due = [(a, each) for a, parts in rated.items() for each in differences(bills(parts), billed.get(a, ()))]
    sellers = await parties.sellers(db, bill_run.regime)
    buyers = await parties.buyers(db, bill_run.regime, {account for account, _ in due}, issue_date)
    drafts = [
        _draft(each, bill_run, period, country, sellers[each.bill.billing.seller], buyers[account], issue_date)
        for account, each in due
    ]

    numbering = Numbering(transaction, bill_run.regime, country, await transaction.counters())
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
    if bill_run.last:
        await archive.drop_other_drafts(db, cut.request, cut.regimes, period)
        done = f"{period}: {count} document{'s' * (count != 1)} {'drafted' if cut.draft else 'issued'}"
        await finish(transaction, cut.request, count, done, (*bill_run.warnings, *warnings))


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


def _reason(difference: Difference, country: Country) -> Label:
    keys = [line.key for line in difference.lines]
    before = {line.tariff for line in difference.corrects.bill.charge.lines} if difference.corrects else set()
    after = {line.tariff for line in difference.bill.charge.lines}
    has_new_version = any(line.amount < 0 for line in difference.lines) and bool(after - before)
    is_repriced = len(set(keys)) < len(keys) or has_new_version
    words = _REASONS["withdrawn" if not difference.bill.charge.lines else "prices" if is_repriced else "quantities"]
    return Label(words["en"], words.get(country.language, words["en"]))


def _draft(
    difference: Difference,
    run: BillRun,
    period: Period,
    country: Country,
    seller: SellerDetails,
    buyer: Party,
    day: date,
) -> Document:
    """A document that lacks only its number. `day` is that of its issue."""
    billing, charge, corrects = difference.bill.billing, difference.bill.charge, difference.corrects
    invoice = corrects.invoice if corrects else None
    # The law's own term runs from the month, and so applies to the invoice only. It cannot end before the issue.
    due_date = None if invoice else charge.due_date
    return Document(
        id=0,
        number="",
        type=difference.type,
        corrects=invoice.number if invoice else None,
        corrects_date=invoice.issue_date if invoice else None,
        reason=_reason(difference, country) if invoice else None,
        regime=run.regime,
        kind=charge.kind,
        title=charge.title,
        account=buyer.id,
        period=str(period),
        currency=billing.currency,
        prices_include_vat=billing.prices_include_vat,
        net=difference.totals.net,
        vat=difference.totals.vat,
        gross=difference.totals.gross,
        lines=difference.lines,
        country=country.code,
        issue_date=day,
        due_date=max(due_date, day) if due_date else day + timedelta(days=seller.payment_days),
        tax_event_date=period.last_day,
        seller=seller.party,
        buyer=buyer,
        iban=seller.iban,
        vat_rate=billing.vat_rate,
        vat_treatment=billing.vat_treatment,
        vat_ground=billing.vat_ground,
        remarks=charge.remarks,
        rated_version=run.version,
        previous_version=corrects.rated_version if corrects else None,
    )
