"""Takes a run's arrears a page at a time, and makes one demand for each debtor and currency that is due one."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import timedelta
from decimal import Decimal
from typing import TypeVar

import msgspec
from msgspec.structs import replace

from tollbook.charges import Label
from tollbook.closes import CloseResult
from tollbook.collecting_messages import Arrears, Collect, Demanded
from tollbook.countries import Country
from tollbook.demands import Demand, InterestLine, ReminderLine
from tollbook.documents import Party
from tollbook.errors import Refusal
from tollbook.messages import Invoiced, Outcome, encode
from tollbook.money import NO_CENTS
from tollbook.parties import Seller
from tollbook.topics import DOCUMENTS
from tollbook_invoicing.collecting import debtors, demands, interest, reminders
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

L = TypeVar("L", InterestLine, ReminderLine)


class _SoFar(msgspec.Struct):
    count: int = 0
    sums: dict[str, Decimal] = {}
    below_minimum: int = 0
    without_channel: list[str] = []


async def take(transaction: Transaction, page: Arrears, countries: Mapping[str, Country]) -> None:
    """The first page only checks the run, so that a refused one issues nothing."""
    db, run = transaction.db, page.run
    if page.sequence == 0:
        try:
            for each in run.creditors:
                await demands.check_date(db, each.regime, each.seller, run.issues, run.day)
        except Refusal as refusal:
            await transaction.broadcast(DOCUMENTS, Invoiced(Outcome(run.request, False, refusal.message)))
        else:
            await db.execute("INSERT INTO demand_runs VALUES ($1, $2)", run.request, encode(_SoFar()))
        return
    if (body := await db.fetchval("SELECT body FROM demand_runs WHERE request = $1", run.request)) is None:
        return
    so_far = msgspec.json.decode(body, type=_SoFar)
    await _make(transaction, page, countries[run.creditors[0].regime], so_far)
    if page.last:
        await db.execute("DELETE FROM demand_runs WHERE request = $1", run.request)
        await transaction.broadcast(DOCUMENTS, Invoiced(_outcome(run, so_far, page.warnings)))
    else:
        await db.execute("UPDATE demand_runs SET body = $2 WHERE request = $1", run.request, encode(so_far))


async def _make(transaction: Transaction, page: Arrears, country: Country, so_far: _SoFar) -> None:
    db, run = transaction.db, page.run
    seller, party = await debtors.creditor(db, run.creditors[0].regime, run.creditors[0].seller)
    blank = Demand(
        id=0,
        number="",
        account="",
        period="",
        currency="",
        gross=NO_CENTS,
        buyer=party,
        type=run.issues,
        regime=seller.regime,
        country=country.code,
        issue_date=run.day,
        due_date=run.day,
        seller=party,
        iban=seller.iban,
    )
    if run.issues == "reminder":
        drafts = await _reminders(db, page, seller, blank)
    else:
        # Lines that cancel each other wait until there is something to post.
        notes = [each for each in await _interest_notes(db, page, seller, blank) if each.gross]
        drafts = [each for each in notes if not 0 < each.gross < seller.collecting.minimum_interest]
        so_far.below_minimum += len(notes) - len(drafts)
    if run.dry_run:
        for position, draft in enumerate(drafts, so_far.count):
            transaction.send(DOCUMENTS, draft.account, Demanded(run.request, draft, position))
    else:
        await demands.issue(transaction, run.request, seller, drafts)
    so_far.count += len(drafts)
    for draft in drafts:
        so_far.sums[draft.currency] = so_far.sums.get(draft.currency, NO_CENTS) + draft.gross
    if drafts and not demands.channels_of(seller):
        so_far.without_channel = sorted({*so_far.without_channel, f"seller {seller.id} of {seller.regime}"})


async def _by_debtor(
    db: Connection, blank: Demand, lines: Sequence[tuple[str, str, L]]
) -> Iterable[tuple[Demand, tuple[L, ...]]]:
    """Each line is given with its account and currency."""
    owing = await debtors.debtors(db, blank.regime, [(each[0], each[2].cited) for each in lines], blank.issue_date)
    grouped: defaultdict[tuple[str, str, Party], list[L]] = defaultdict(list)
    for account, currency, line in lines:
        grouped[account, currency, owing[line.cited.item]].append(line)
    return (
        (
            replace(blank, account=account, currency=currency, buyer=buyer, period=max(e.cited.period for e in own)),
            tuple(own),
        )
        for (account, currency, buyer), own in sorted(grouped.items(), key=lambda each: each[0][:2])
    )


async def _interest_notes(db: Connection, page: Arrears, seller: Seller, blank: Demand) -> list[Demand]:
    due_date, year = page.run.day + timedelta(days=seller.payment_days), page.run.creditors[0].days_in_year
    lines = [(account, line.currency, line) for account, line in await interest.due(db, page)]
    return [
        replace(d, interest=own, gross=sum(line.amount for line in own), due_date=due_date, days_in_year=year)
        for d, own in await _by_debtor(db, blank, lines)
    ]


async def _reminders(db: Connection, page: Arrears, seller: Seller, blank: Demand) -> list[Demand]:
    steps, found = seller.collecting.reminders, []
    lines = [(arrear.account, arrear.currency, line) for arrear, line in await reminders.due(db, page, steps)]
    for d, own in await _by_debtor(db, blank, lines):
        if number := max(line.step for line in own):
            step, asked = steps[number - 1], sum(line.amount for line in own if line.is_asked_for)
            items, text = tuple(sorted(own, key=lambda e: e.due_date)), Label(step.english or step.text, step.text)
            found.append(replace(d, items=items, gross=asked, step=number, text=text))
    return found


def _outcome(run: Collect, so_far: _SoFar, warnings: Sequence[str]) -> Outcome:
    made = f"{so_far.count:,} {demands.NAMES[run.issues]}{'s' * (so_far.count != 1)}"
    sums = " and ".join(f"{amount:,f} {currency}" for currency, amount in sorted(so_far.sums.items()))
    message = f"{'would issue' if run.dry_run else 'issued'} {made}{f' for {sums}' * bool(sums)}"
    details = [*warnings]
    if so_far.below_minimum:
        details.append(f"interest below the seller's minimum_interest waits for a later run: {so_far.below_minimum:,}")
    details += (
        f"{each} has neither email nor print turned on, so they are not sent" for each in so_far.without_channel
    )
    return Outcome(run.request, True, message, tuple(details), CloseResult(so_far.count).raw())
