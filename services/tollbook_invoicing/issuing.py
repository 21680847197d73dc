"""Issues the documents of one bill run."""

from collections.abc import Mapping, Sequence
from datetime import timedelta
from itertools import groupby

import msgspec
from msgspec.structs import replace

from tollbook.charges import Label, Line, bills
from tollbook.closes import CloseResult
from tollbook.corrections import Difference, differences
from tollbook.countries import Country
from tollbook.documents import Document, Party
from tollbook.issue_dates import Issue, with_short_price
from tollbook.law import read_data
from tollbook.messages import BillRun, Drafted, Invoiced, Issued, Outcome, RatedCharges
from tollbook.money import exact
from tollbook.periods import Period
from tollbook.topics import DOCUMENTS
from tollbook_invoicing import archive, cautions, drafts, particulars, parties
from tollbook_invoicing.archive import Numbered
from tollbook_invoicing.balances import Balances
from tollbook_invoicing.dispatching import dispatch
from tollbook_invoicing.drafts import Unnumbered
from tollbook_invoicing.numbering import Numbering
from tollbook_invoicing.parties import SellerDetails
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_rated_charges = msgspec.json.Decoder(RatedCharges).decode
_REASONS: dict[str, dict[str, str]] = read_data(__package__, "reasons.yaml")


async def issue(transaction: Transaction, bill_run: BillRun, country: Country) -> None:
    cut, db = bill_run.cut, transaction.db
    assert cut.period is not None
    period = Period(cut.period)
    sellers = await parties.sellers(db, bill_run.regime)
    made, warned = await _make(db, bill_run, Issue(country, period, cut.issue_date or country.today()), sellers)
    if warned:
        await tally(transaction, cut.request, await transaction.counter("document") + 1, 0, warned)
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


async def _make(
    db: Connection, run: BillRun, issue: Issue, sellers: Mapping[str, SellerDetails]
) -> tuple[list[Unnumbered], list[str]]:
    """A bill run's documents, and the warnings about their dates and buyers."""
    by_account = groupby(map(_rated_charges, run.statements), lambda each: each.account)
    rated = {account: [each.rated for each in own] for account, own in by_account}
    billed = await archive.billed(db, run.regime, issue.period, rated)
    with exact():
        due = [(a, each) for a, parts in rated.items() for each in differences(bills(parts), billed.get(a, ()), issue)]
    holders = await parties.holders(db, run.regime, {account for account, _ in due})
    balances = await Balances.of(db, run, holders, issue.day)
    meters = {reading.meter for _, each in due for reading in each.bill.charge.readings}
    places = await parties.supply_addresses(db, run.regime, meters)
    earlier = await archive.addressed(db, run.regime, {account: balances.months(account) for account in holders})
    made, overwritten = [], dict[str, set[str]]()
    for account, each in due:
        seller, corrects = sellers[each.bill.billing.seller], each.corrects
        buyer = holders[account].buyer(issue.period, issue.day, corrects.invoice.buyer if corrects else None)
        document = _draft(each, run, issue, seller, buyer)
        document = particulars.explained(document, each.bill, corrects.bill if corrects else None, places)
        if numbers := cautions.overwritten(document, holders[account], earlier.get(account, ())):
            overwritten[account] = numbers
        else:
            document = replace(document, brought_forward=balances.before(document, holders[account]))
        if since := holders[account].held_since(issue.period):
            document = replace(document, held_since=str(since))
        balances.add(document)
        days = None if each.bill.charge.due_date and not corrects else seller.payment_days
        made.append(Unnumbered(document, corrects.invoice.id if corrects else None, lines_after(each), days))
    documents = [each.document for each in made]
    of_dates = (
        *cautions.of_dates(issue, documents),
        *cautions.of_notes(issue, documents),
        *cautions.of_one_offs(documents),
    )
    return made, [*of_dates, *cautions.of_buyers(issue, documents, holders), *cautions.of_overwritten(overwritten)]


def printed_lines(difference: Difference) -> tuple[Line, ...]:
    return tuple(map(with_short_price, difference.lines)) if difference.rated_in else difference.lines


def lines_after(difference: Difference) -> tuple[Line, ...] | None:
    """What the next note starts from, unless that is the document's own lines."""
    return difference.bill.charge.lines if difference.corrects or difference.rated_in else None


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
    for document, invoice, after, _ in made:
        new_id, run, serial, printed = await numbering.take(sellers[document.seller.id], document)
        numbered.append(
            Numbered(particulars.numbered(document, new_id, printed), run, serial, invoice or new_id, after)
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
    if difference.lines and all(line.is_one_off for line in difference.lines):
        words = _REASONS["one_off"]
    return Label(words["en"], words.get(country.language, words["en"]))


def _draft(difference: Difference, run: BillRun, issue: Issue, seller: SellerDetails, buyer: Party) -> Document:
    """A document that lacks only its number."""
    country, period, day = issue
    billing, charge, corrects = difference.bill.billing, difference.bill.charge, difference.corrects
    invoice = corrects.invoice if corrects else None
    # The law's own term runs from the month, and so applies to the invoice only. It cannot end before the issue.
    due_date = None if invoice else charge.due_date
    collective = (invoice or charge).collective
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
        lines=printed_lines(difference),
        country=country.code,
        issue_date=day,
        due_date=max(due_date, day) if due_date else day + timedelta(days=seller.payment_days),
        tax_event_date=invoice.tax_event_date if invoice else issue.tax_event_date,
        seller=seller.party,
        buyer=buyer,
        iban=seller.iban,
        vat_rate=billing.vat_rate,
        vat_treatment=billing.vat_treatment,
        vat_ground=billing.vat_ground,
        remarks=(*charge.remarks, collective.remark) if collective else charge.remarks,
        collective=collective,
        rated_version=run.version,
        previous_version=corrects.rated_version if corrects else None,
        rated_in=difference.rated_in,
        rated_vat_rate=difference.rated_vat_rate,
    )
