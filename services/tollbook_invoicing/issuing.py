"""Issues the documents of one bill run."""

from collections.abc import Mapping, Sequence
from datetime import date, timedelta
from itertools import groupby

import msgspec

from tollbook.charges import Label, bills
from tollbook.closes import CloseResult
from tollbook.corrections import Difference, differences
from tollbook.countries import Country
from tollbook.documents import Document, Party
from tollbook.law import read_data
from tollbook.messages import BillRun, Drafted, Invoiced, Issued, Outcome, RatedCharges
from tollbook.money import exact
from tollbook.periods import Period
from tollbook.topics import DOCUMENTS
from tollbook_invoicing import archive, drafts, particulars, parties
from tollbook_invoicing.archive import Numbered
from tollbook_invoicing.dispatching import dispatch
from tollbook_invoicing.drafts import Unnumbered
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
    meters = {reading.meter for _, each in due for reading in each.bill.charge.readings}
    places = await parties.supply_addresses(db, bill_run.regime, meters)
    made = []
    for account, each in due:
        seller = sellers[each.bill.billing.seller]
        document = _draft(each, bill_run, period, country, seller, buyers[account], issue_date)
        document = particulars.explained(document, each.bill, each.corrects.bill if each.corrects else None, places)
        if each.corrects is None:
            made.append(Unnumbered(document, None, None, None if each.bill.charge.due_date else seller.payment_days))
        else:
            made.append(Unnumbered(document, each.corrects.invoice.id, each.bill.charge.lines, seller.payment_days))

    if cut.draft:
        count, warnings = await tally(
            transaction,
            cut.request,
            await transaction.counter("document") + 1,
            len(made),
            particulars.warnings(each.document for each in made),
        )
        await drafts.add(transaction, cut, count - len(made), made)
        for position, (document, *_) in enumerate(made, count - len(made)):
            transaction.send(DOCUMENTS, document.account, Drafted(cut.request, position, document))
    else:
        count, warnings = await number(transaction, cut.request, bill_run.regime, country, sellers, made)
    if bill_run.last:
        result = CloseResult(count, cut, bill_run.reports, replaces=await drafts.replace_others(db, cut))
        await finish(transaction, cut.request, result, summary(period, result), (*bill_run.warnings, *warnings))


def summary(period: str, result: CloseResult) -> str:
    count, kept_back = result.documents, sum(len(report.kept_back) for report in result.reports)
    done = f"{period}: {count} document{'s' * (count != 1)} {'drafted' if result.is_draft else 'issued'}"
    return f"{done}, {kept_back} account{'s' * (kept_back != 1)} kept back" if kept_back else done


async def number(
    transaction: Transaction,
    request: str,
    regime: str,
    country: Country,
    sellers: Mapping[str, SellerDetails],
    made: Sequence[Unnumbered],
) -> tuple[int, tuple[str, ...]]:
    """Issue some of one regime's documents, and give the request's `tally`."""
    numbering = Numbering(transaction, regime, country, await transaction.counters())
    first_id, numbered = numbering.last_id + 1, []
    for document, invoice, lines_after, _ in made:
        new_id, run, serial, printed = await numbering.take(sellers[document.seller.id])
        numbered.append(
            Numbered(particulars.numbered(document, new_id, printed), run, serial, invoice or new_id, lines_after)
        )
    await file(transaction, request, numbered, numbering)
    warnings = [*numbering.warnings, *particulars.warnings(each.document for each in made)]
    return await tally(transaction, request, first_id, len(made), warnings)


async def file(transaction: Transaction, request: str, numbered: Sequence[Numbered], numbering: Numbering) -> None:
    if numbered:
        await archive.add(transaction, request, numbered)
        await numbering.save()
    for each in numbered:
        transaction.send(DOCUMENTS, each.document.account, Issued(request, each.document))
    await dispatch(transaction, [each.document for each in numbered])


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


async def finish(
    transaction: Transaction, request: str, result: CloseResult, message: str, warnings: tuple[str, ...]
) -> None:
    await transaction.broadcast(DOCUMENTS, Invoiced(Outcome(request, True, message, warnings, result.raw())))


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
