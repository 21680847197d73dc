"""Annuls a document with wrong particulars and issues it again (Bulgarian VAT Act art. 116). Amounts stay."""

from collections.abc import Mapping

from msgspec.structs import replace

from tollbook.charges import Label
from tollbook.closes import CloseResult
from tollbook.countries import Country
from tollbook.errors import Refusal
from tollbook.messages import Annul, Annulled, Invoiced, Outcome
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
    chain = await archive.from_here_on(db, request.document)
    if not chain:
        raise Refusal("there is no such document, or it is annulled already")
    first = chain[0].document
    day = request.issue_date or countries[first.regime].today()
    seller = (await parties.sellers(db, first.regime))[first.seller.id]
    buyer = (await parties.buyers(db, first.regime, [first.account], day))[first.account]
    if (seller.party, seller.iban, buyer) == (first.seller, first.iban, first.buyer):
        raise Refusal(f"{first.number} already has the particulars that are set up; load the corrected ones first")
    if day < (latest := max(each.document.issue_date for each in chain)):
        raise Refusal(f"the replacement cannot be dated before {latest}")

    numbering = Numbering(transaction, first.regime, countries[first.regime], await transaction.counters())
    first_id = numbering.last_id + 1
    replacements: list[Numbered] = []
    for old, _, _, invoice_id, lines_after in chain:
        await archive.annul(db, old.id, day, request.reason, request.request)
        transaction.send(DOCUMENTS, old.account, Annulled(request.request, old, request.reason, day))
        new_id, run, serial, number = await numbering.take(seller)
        new = replace(old, replaces=old.number, seller=seller.party, iban=seller.iban)
        new = replace(new, buyer=buyer, issue_date=day, due_date=max(old.due_date, day))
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
