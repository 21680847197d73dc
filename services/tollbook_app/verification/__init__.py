"""Proves facts = rated = posted = invoiced, and names each break."""

from collections.abc import AsyncIterator, Callable
from contextlib import AsyncExitStack

import msgspec

from tollbook.breaks import Break
from tollbook.events import InvalidEvent
from tollbook.periods import Period
from tollbook_app.system import System
from tollbook_app.verification.deliveries import check_deliveries
from tollbook_app.verification.demands import check_demands
from tollbook_app.verification.documents import check_documents
from tollbook_app.verification.months import CheckedMonth, MonthCheck
from tollbook_app.verification.views import Views, open_views
from tollbook_invoicing import verification as invoicing
from tollbook_ledger import verification as ledger
from tollbook_ledger.accounts.verification import check_accounts
from tollbook_rating import verification as rating
from tollbook_rating.intake.counts import EventCounts, count_events
from tollbook_runtime.service import gaps

__all__ = ["Break", "CheckedMonth", "EventCounts", "verify"]

_DAMAGE = (msgspec.MsgspecError, InvalidEvent, ValueError, KeyError, ArithmeticError)


async def verify(
    system: System,
    period: Period | None = None,
    checked: Callable[[CheckedMonth], None] = lambda _: None,
    counted: Callable[[EventCounts], None] = lambda _: None,
) -> list[Break]:
    """Check one month, or all. Intake, numbering, payments and accounts are always checked whole.

    `checked` is told of each month, and `counted` of each regime's events.

    The services catch up first; those that no process is running are run here for that long. Events may keep coming.
    """
    for name in await system.billing_services():
        await system.service(name)
    await system.log()
    async with AsyncExitStack() as stack:
        runners = system.runners
        try:
            views = await system.run_until(open_views(system, stack))
        finally:
            system.runners = runners
        breaks: list[Break] = []
        for regime, db in views.ratings.items():
            counted(counts := await count_events(db, regime))
            breaks += counts.breaks()
            breaks += (Break("received = sent", regime, hold) for hold in await gaps.holds(db))
        for regime, month in await _months(views, period):
            check = MonthCheck(views, system.regimes[regime], Period(month))
            found = await _collected(check.run(), f"{regime} {month}")
            checked(check.result(len(found)))
            breaks += found
        breaks += await _collected(check_documents(system, views, period), "the documents")
        breaks += await _collected(check_demands(system, views), "the interest notes and reminders")
        breaks += await _collected(check_deliveries(system, views, period), "the deliveries")
        breaks += await _collected(invoicing.check_numbering(views.invoicing), "the numbering")
        breaks += await _collected(ledger.check_journal(views.ledger, period), "the journal")
        breaks += await _collected(check_accounts(views.ledger), "the accounts")
        return breaks + await _collected(ledger.check_payments(views.ledger), "the payments")


async def _months(views: Views, period: Period | None) -> list[tuple[str, str]]:
    months = {*views.billed, *await ledger.months(views.ledger), *await invoicing.months(views.invoicing)}
    for regime, db in views.ratings.items():
        months.update((regime, month) for month in await rating.periods(db))
    return sorted((regime, month) for regime, month in months if regime in views.ratings and period in (None, month))


async def _collected(check: AsyncIterator[Break], place: str) -> list[Break]:
    found = []
    try:
        async for each in check:
            found.append(each)
    except _DAMAGE as error:
        found.append(Break("unreadable", place, f"a stored row is damaged, so the check stopped there: {error}"))
    return found
