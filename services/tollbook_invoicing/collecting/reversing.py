"""An interest note is never edited. A second one cancels it, and tells its debtor why."""

from msgspec.structs import replace

from tollbook.collecting_messages import ReverseInterest
from tollbook.countries import COUNTRIES
from tollbook.demands import INTEREST, Cited, Demand, InterestLine
from tollbook.errors import Refusal
from tollbook.issue_dates import EURO, Issue, converted
from tollbook.periods import Period
from tollbook_invoicing.collecting import debtors, demands
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction


async def _checked(db: Connection, asked: ReverseInterest) -> Demand:
    if (note := await demands.one(db, asked.note)) is None or note.type != "interest_note":
        raise Refusal("only an interest note can be reversed; `tollbook demands` shows them")
    if note.reverses:
        raise Refusal(f"{note.number} is itself the reversal of {note.reversed_number}")
    if other := await db.fetchval("SELECT number FROM demands WHERE reverses = $1", note.id):
        raise Refusal(f"{note.number} is reversed already, by {other}")
    if asked.waive and note.gross <= 0:
        raise Refusal(f"{note.number} charges nothing, so there is nothing to waive")
    await demands.check_date(db, note.regime, note.seller.id, note.type, asked.day)
    return note


async def reverse(transaction: Transaction, asked: ReverseInterest) -> Demand:
    db = transaction.db
    note = await _checked(db, asked)
    seller, party = await debtors.creditor(db, note.regime, note.seller.id)
    cited = Cited(note.id, note.id, note.number, INTEREST, note.period)
    currency = (
        EURO
        if Issue(COUNTRIES[note.country], Period(note.period), asked.day).converts(note.currency)
        else note.currency
    )
    draft = replace(
        note,
        seller=party,
        iban=seller.iban,
        buyer=(await debtors.debtors(db, note.regime, [(note.account, cited)], asked.day))[note.id],
        issue_date=asked.day,
        due_date=max(note.due_date, asked.day),
        currency=currency,
        gross=converted(0 - note.gross, note.currency, currency),
        interest=tuple(InterestLine(line.cited, line.currency, -line.amount) for line in note.interest),
        reverses=note.id,
        reversed_number=note.number,
        reason=asked.reason,
        waives=asked.waive,
    )
    [issued] = await demands.issue(transaction, asked.request, seller, [draft])
    return issued
