"""Issues exactly the documents of a draft, or none of them."""

from collections.abc import AsyncIterator, Iterator, Mapping
from datetime import date
from itertools import groupby

from msgspec.structs import asdict, astuple

from tollbook.closes import CloseResult
from tollbook.countries import Country
from tollbook.documents import PostalAddress
from tollbook.errors import Refusal
from tollbook.messages import Confirm, Invoiced, Outcome
from tollbook.periods import Period
from tollbook.topics import DOCUMENTS
from tollbook_invoicing import drafts, issuing, parties
from tollbook_invoicing.drafts import LISTED, State, Unnumbered
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_AT_ONCE = 1000


async def confirm(transaction: Transaction, asked: Confirm, countries: Mapping[str, Country]) -> bool:
    """Issue the next page, and say whether that was all. No other job runs between the check and the last page."""
    db, draft, period = transaction.db, asked.draft.request, str(asked.draft.period)
    count, warnings = await issuing.tally(transaction, asked.request, await transaction.counter("document") + 1, 0, ())
    if not count:
        try:
            warnings = await _check(transaction, asked, countries)
        except Refusal as refusal:
            outcome = Outcome(asked.request, False, refusal.message, tuple(refusal.details))
            await transaction.broadcast(DOCUMENTS, Invoiced(outcome))
            return True
        await issuing.tally(transaction, asked.request, 0, 0, warnings)
    if page := await drafts.page(db, draft, count, _AT_ONCE):
        for regime, own in groupby(page, lambda each: each.document.regime):
            sellers = await parties.sellers(db, regime)
            await issuing.number(transaction, asked.request, regime, countries[regime], sellers, list(own))
        return False
    await drafts.set_confirmed(db, draft)
    result = CloseResult(count, asked.draft, asked.reports, confirms=draft, replaces=(draft,))
    await issuing.finish(transaction, asked.request, result, issuing.summary(period, result), warnings)
    return True


async def _check(transaction: Transaction, asked: Confirm, countries: Mapping[str, Country]) -> tuple[str, ...]:
    """Refuse a draft that is no longer what a close at its cut would issue. Gives the warnings."""
    db, cut = transaction.db, asked.draft
    refused = f"draft {cut.request} cannot be issued as it is, so nothing was issued; make a new draft"
    if (state := await drafts.state(db, cut.request)) is None:
        raise Refusal(refused, ["invoicing does not have it"])
    if state.replaced is not None:
        raise Refusal(refused, state.replaced)
    if differences := list({text: None async for text in _differences(transaction, cut.request, state)}):
        more = len(differences) - LISTED
        raise Refusal(refused, differences[:LISTED] + [f"and {more:,} more like these"] * (more > 0))
    if cut.issue_date is not None or not (first := await drafts.page(db, cut.request, 0, 1)):
        return ()
    day, today = first[0].document.issue_date, countries[first[0].document.regime].today()
    if Period.of(day) != Period.of(today):
        raise Refusal(refused, [f"it is dated {day}, the day on which it was made; today is in another VAT period"])
    return (f"the documents are dated {day}, the day on which the draft was made",) * (day != today)


async def _differences(transaction: Transaction, draft: str, state: State) -> AsyncIterator[str]:
    db = transaction.db
    for note in await drafts.with_annulled_invoice(db, draft):
        yield f"{note.regime} {note.account} {note.kind}: its note corrects {note.corrects}, which was annulled since"
    for note in await drafts.in_replaced_currency(db, draft):
        yield f"{note.regime} {note.account} {note.kind}: a note before its own was replaced in euro since"
    if await transaction.counter("setup_sequence") == state.setup_sequence:
        return
    position = 0
    while page := await drafts.page(db, draft, position, _AT_ONCE):
        position += len(page)
        for (regime, day), own in groupby(page, lambda each: (each.document.regime, each.document.issue_date)):
            for text in await _changed_particulars(db, regime, day, list(own)):
                yield text


async def _changed_particulars(db: Connection, regime: str, day: date, drafted: list[Unnumbered]) -> list[str]:
    sellers = await parties.sellers(db, regime)
    holders = await parties.holders(db, regime, {each.document.account for each in drafted})
    found: list[str] = []
    for d, _, _, days in drafted:
        seller = sellers[d.seller.id]
        then = asdict(d.seller) | {"iban": d.iban} | ({} if days is None else {"payment_days": days})
        now = asdict(seller.party) | {"iban": seller.iban, "payment_days": seller.payment_days}
        found += _changes(f"{regime} seller {seller.id}", then, now)
        buyer = holders[d.account].buyer(Period(d.period), day, d.buyer if d.corrects else None)
        found += _changes(f"{regime} account {d.account}", asdict(d.buyer), asdict(buyer))
    return found


def _changes(whose: str, then: Mapping[str, object], now: Mapping[str, object]) -> Iterator[str]:
    for name, value in then.items():
        if now[name] != value:
            yield f"{whose}: {name} is {_in_words(value)} in the draft, and {_in_words(now[name])} now"


def _in_words(value: object) -> str:
    if isinstance(value, PostalAddress):
        value = ", ".join(filter(None, astuple(value)))
    return "empty" if value is None else f"“{value}”"
