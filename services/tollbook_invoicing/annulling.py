"""Annuls a document with wrong particulars and issues it again (Bulgarian VAT Act art. 116).

Amounts stay, except that a replacement follows the changeover to the euro like any document of its day.
"""

from collections.abc import Iterator, Mapping, Sequence

from msgspec.structs import replace

from tollbook.charges import Label
from tollbook.closes import CloseResult
from tollbook.corrections import Billed, billed_with, difference
from tollbook.countries import Country
from tollbook.errors import Refusal
from tollbook.issue_dates import Issue
from tollbook.messages import Annul, Annulled, Invoiced, Outcome
from tollbook.money import exact
from tollbook.periods import Period
from tollbook.topics import DOCUMENTS
from tollbook_invoicing import archive, issuing, particulars, parties
from tollbook_invoicing.archive import Numbered
from tollbook_invoicing.numbering import Numbering
from tollbook_runtime.service.store import Transaction


async def annul(transaction: Transaction, request: Annul, countries: Mapping[str, Country]) -> None:
    try:
        await _annul(transaction, request, countries)
    except Refusal as refusal:
        await transaction.broadcast(DOCUMENTS, Invoiced(Outcome(request.request, False, refusal.message)))


async def _annul(transaction: Transaction, request: Annul, countries: Mapping[str, Country]) -> None:
    """The later notes on the same invoice cite it or share its particulars, so they are replaced with it."""
    db = transaction.db
    whole = await archive.chain(db, request.document)
    chain = [each for each in whole if each.document.id >= request.document]
    if not chain:
        raise Refusal("there is no such document, or it is annulled already")
    first = chain[0].document
    day = request.issue_date or countries[first.regime].today()
    seller = (await parties.sellers(db, first.regime))[first.seller.id]
    issue, invoice = Issue(countries[first.regime], Period(first.period), day), whole[0].document
    holders = (await parties.holders(db, first.regime, [first.account]))[first.account]
    supplied = holders.buyer(issue.period, day)
    buyer = supplied if first is invoice else holders.buyer(issue.period, day, invoice.buyer)
    lacks_the_euro = issue._replace(day=first.issue_date).converts(first.currency) and issue.converts(first.currency)
    if (seller.party, seller.iban, buyer) == (first.seller, first.iban, first.buyer) and not lacks_the_euro:
        if buyer != supplied:
            raise Refusal(f"{first.number} goes to the buyer of its invoice; to change that, annul {invoice.number}")
        cure = "load the corrected ones first"
        if buyer != holders.on(day):
            cure = f"the later ones are not shown to be the same party's, so correct those that hold in {first.period}"
        raise Refusal(f"{first.number} already has the particulars that are set up; {cure}")
    if day < (latest := max(each.document.issue_date for each in chain)):
        raise Refusal(f"the replacement cannot be dated before {latest}")

    numbering = Numbering(transaction, first.regime, countries[first.regime], await transaction.counters())
    first_id = numbering.last_id + 1
    replacements: list[Numbered] = []
    since = holders.held_since(issue.period)
    restated = list(_restated(whole, issue))[-len(chain) :]
    for (old, *_), (new, _, _, invoice_id, lines_after) in zip(chain, restated, strict=True):
        await archive.annul(db, old.id, day, request.reason, request.request)
        transaction.send(DOCUMENTS, old.account, Annulled(request.request, old, request.reason, day))
        new_id, run, serial, number = await numbering.take(seller, old)
        new = replace(new, replaces=old.number, seller=seller.party, iban=seller.iban, brought_forward=None)
        new = replace(new, buyer=buyer, issue_date=day, due_date=max(old.due_date, day))
        new = replace(new, held_since=str(since) if since else None)
        new = particulars.numbered(new, new_id, number)
        if old.type == "invoice":
            new = replace(new, reason=Label(request.reason, request.reason))
        elif first.type == "invoice":
            new = replace(new, corrects=replacements[0].document.number, corrects_date=day)
        replacements.append(
            Numbered(new, run, serial, first_id if first.type == "invoice" else invoice_id, lines_after)
        )
    await issuing.file(transaction, request.request, replacements, numbering)
    count, warnings = await issuing.tally(transaction, request.request, first_id, len(chain), numbering.warnings)
    done = "; ".join(f"{new.replaces} is annulled and replaced by {new.number}" for new, *_ in replacements)
    await issuing.finish(transaction, request.request, CloseResult(count), done, warnings)


def _restated(chain: Sequence[Numbered], issue: Issue) -> Iterator[Numbered]:
    """An invoice and its notes, each in the currency of a later day."""
    billed: Billed | None = None
    for each in chain:
        d, earlier = each.document, billed
        billed = billed_with(earlier, d, d.lines if each.lines_after is None else each.lines_after)
        if not issue.converts(d.currency):
            yield each
            continue
        with exact():
            due = difference(billed.bill, earlier, issue)
        d = replace(d, currency=due.bill.billing.currency, lines=issuing.printed_lines(due), **due.totals._asdict())
        revision = particulars.revision(due.corrects.bill, due.bill) if due.corrects else None
        d = replace(d, type=due.type, rated_in=due.rated_in, revision=revision)
        yield each._replace(document=d, lines_after=issuing.lines_after(due))
