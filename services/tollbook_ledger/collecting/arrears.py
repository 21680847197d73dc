"""Sends invoicing what is overdue on a day. It stores nothing, since invoicing knows what it has demanded before."""

from collections.abc import AsyncIterator
from itertools import count

from msgspec.structs import replace

from tollbook.collecting_messages import Arrear, Arrears, Collect, Creditor
from tollbook.demands import INTEREST, Cited
from tollbook.errors import Refusal
from tollbook.messages import Outcome
from tollbook.parties import InterestRate
from tollbook.topics import BILL_RUNS, OUTCOMES
from tollbook_ledger.accounts.changeover import Currencies
from tollbook_ledger.journal import UNASSIGNED
from tollbook_ledger.reports import ageing
from tollbook_ledger.reports.balances import Scope
from tollbook_ledger.reports.interest import bears_interest, stretches
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

IN_A_PAGE = 1000
"""Of open items. An account's are never divided."""


async def send(transaction: Transaction, run: Collect) -> None:
    """All of a run or, if a rate is missing, none of it."""
    await transaction.flush()
    await transaction.may_take_long()
    try:
        async with transaction.db.transaction():
            async for page in _pages(transaction.db, run):
                transaction.send(BILL_RUNS, run.request, page)
                await transaction.flush()
    except Refusal as refusal:
        transaction.send(OUTCOMES, run.request, Outcome(run.request, False, refusal.message))


async def _pages(db: Connection, run: Collect) -> AsyncIterator[Arrears]:
    sequence, changed_over = count(), (await Currencies.load(db)).changed_over
    yield Arrears(run, next(sequence))
    for creditor in run.creditors:
        blank = Arrears(
            replace(run, creditors=(creditor,)), 0, has_changed_over=(creditor.regime, creditor.seller) in changed_over
        )
        after, found = "", list[Arrear]()
        async for arrear in _arrears(db, run, creditor):
            if len(found) >= IN_A_PAGE and arrear.account != (through := found[-1].account):
                yield replace(blank, sequence=next(sequence), after=after, through=through, arrears=tuple(found))
                after, found = through, []
            found.append(arrear)
        last = creditor is run.creditors[-1]
        warnings = await _warnings(db, run) if last else ()
        yield replace(blank, sequence=next(sequence), after=after, arrears=tuple(found), last=last, warnings=warnings)


async def _arrears(db: Connection, run: Collect, creditor: Creditor) -> AsyncIterator[Arrear]:
    rates = [InterestRate(valid_from=day, rate=rate) for day, rate in creditor.rates]
    scope, is_interest = Scope(creditor.regime, creditor.seller, run.account), run.issues == "interest_note"
    async for history in ageing.histories(db, scope, run.day, settled_too=is_interest):
        item, currency = history.item, history.party.currency
        assert item is not None
        cited = Cited(item.id, item.document, history.number, item.kind, item.period)
        if is_interest and run.kind in (None, item.kind):
            if late := tuple(stretches(history, rates, run.day, creditor.days_in_year)):
                yield Arrear(item.account, cited, currency, late)
        # Nobody is reminded, by a run of an earlier day, of what has been settled since.
        elif not is_interest and item.open > 0 and (bears_interest(history) or item.origin == INTEREST):
            yield Arrear(item.account, cited, currency, unpaid=tuple(history.unpaid()))


async def _warnings(db: Connection, run: Collect) -> tuple[str, ...]:
    """Money whose IBAN names no single seller may be any creditor's."""
    rows = await db.fetch(
        """SELECT currency, -sum(amount) FROM day_totals WHERE ledger_account = $1 AND day <= $2
             AND (seller = '' OR (regime, seller) IN (SELECT * FROM unnest($3::text[], $4::text[])))
           GROUP BY 1 HAVING sum(amount) < 0 ORDER BY 1""",
        *(UNASSIGNED, run.day, [each.regime for each in run.creditors], [each.seller for each in run.creditors]),
    )
    cure = "`tollbook payments list --unassigned` shows them"
    return tuple(
        f"payments of {amount:,f} {code} are unassigned, and may be a debtor's; {cure}" for code, amount in rows
    )
