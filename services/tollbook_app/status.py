"""What has accrued, what is invoiced, and how far the services are."""

from decimal import Decimal

import msgspec

from tollbook.issue_dates import Issue
from tollbook.messages import DeadLetter
from tollbook.money import NO_CENTS
from tollbook.notes_due import Due, added, due
from tollbook.periods import Period
from tollbook_app.site import Site
from tollbook_app.system import System
from tollbook_invoicing import archive
from tollbook_ledger.accruals import changes, posting
from tollbook_ledger.accruals import closes as ledger_closes
from tollbook_rating import attention
from tollbook_rating.pricing import subject_months
from tollbook_read_model import closes, documents, notes_due, revenue
from tollbook_read_model.paging import Where
from tollbook_runtime.service import dead_letters, failures

PARTLY_BILLED = "partly billed"
"""It may keep back no known account, as where a substation is not set up."""


class MonthStatus(msgspec.Struct):
    regime: str
    period: str
    state: str = "open"
    currency: str = ""
    accounts: int = 0
    accrued: Decimal = NO_CENTS
    provisional: bool = False
    documents: int = 0
    invoiced: Decimal = NO_CENTS
    holds: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    notes_due: list[Due] = []
    kept_back: tuple[str, ...] = ()


class ServiceState(msgspec.Struct):
    name: str
    is_running: bool
    waiting_messages: int
    unsent_parcels: int
    set_aside: int
    latest_set_aside: list[DeadLetter]
    failures: list[str]


class Standing(msgspec.Struct, kw_only=True):
    """A closed month, by the read model."""

    regime: str
    period: str
    state: str
    notes_due: list[Due]
    """What closing it again would issue, by currency. Accounts that are kept back count as they are now priced."""
    kept_back: tuple[str, ...]
    is_being_checked: bool
    """`notes_due` is not yet up to date."""

    @property
    def has_more_to_issue(self) -> bool:
        return bool(self.notes_due) or self.state == PARTLY_BILLED


class ClosedMonth(Standing, kw_only=True):
    currency: str
    accrued: Decimal
    invoiced: Decimal


def _state_since_close(dues: list[Due], is_partial: bool, is_being_checked: bool = False) -> str:
    return PARTLY_BILLED if is_partial else "changed" if dues else "checking" if is_being_checked else "closed"


async def standings(site: Site) -> list[Standing]:
    """The latest first."""
    # In this order, a month whose check ends meanwhile is not given as checked with its earlier figures.
    closed, checking = await closes.closed_months(site.db), await notes_due.being_checked(site.db)
    dues, kept_back, months = await notes_due.by_month(site.db), await closes.kept_back(site.db), []
    for month in sorted(sorted(closed), key=lambda month: month[1], reverse=True):
        own, waiting, is_unsure = dues.get(month, []), kept_back.get(month, ()), month in checking
        state = _state_since_close(own, month in kept_back, is_unsure)
        months.append(
            Standing(
                regime=month[0],
                period=month[1],
                state=state,
                notes_due=own,
                kept_back=waiting,
                is_being_checked=is_unsure,
            )
        )
    return months


async def closed_months(site: Site, only: str | None) -> list[ClosedMonth]:
    """Those with anything to bill, the latest first."""
    invoiced, totals, months = await documents.invoiced(site.db, Where(period=only)), await revenue.totals(site.db), []
    for each in await standings(site):
        if only not in (None, each.period) or each.regime not in site.regimes:
            continue
        accrued = {total.currency: total.net for total in totals if total[:2] == (each.regime, each.period)}
        if not accrued and each.has_more_to_issue:
            accrued[site.regimes[each.regime].country.currency_on(Period(each.period).last_day)] = NO_CENTS
        for currency, net in accrued.items():
            billed = invoiced.get((each.regime, each.period, currency), NO_CENTS)
            months.append(ClosedMonth(**msgspec.structs.asdict(each), currency=currency, accrued=net, invoiced=billed))
    return months


async def _notes_due(system: System, regime: str, period: str) -> list[Due]:
    """From the ledger and invoicing, since a command does not run the read model."""
    found: list[Due] = []
    country = system.regimes[regime].country
    issue = Issue(country, Period(period), country.today())
    async with (await system.ledger()).store.read() as ledger, (await system.invoicing()).store.read() as invoicing:
        async for page in changes.since_close(ledger, regime, period):
            billed = await archive.billed(invoicing, regime, period, page)
            found += added(
                each for account, rated in page.items() for each in due(rated, billed.get(account, ()), issue)
            )
    return added(found)


async def month_states(system: System, only: str | None) -> list[MonthStatus]:
    gateway = await system.gateway()
    async with (await system.ledger()).store.read() as db:
        accrued = {(total.regime, total.period): total for total in await posting.month_totals(db)}
        kept_back = await ledger_closes.kept_back(db)
    async with (await system.invoicing()).store.read() as db:
        invoiced = await archive.month_totals(db)
    closing = {period for period, _ in await gateway.open_closes()}
    months = []
    for regime in await gateway.regimes_in_use():
        async with (await system.rating(regime)).store.read() as db:
            for period in sorted(period for period in await subject_months.epochs(db) if only in (None, period)):
                _, holds, warnings = await attention.review(db, period)
                month = MonthStatus(regime, period, holds=holds, warnings=warnings)
                is_partial, is_closed = (regime, period) in kept_back, False
                month.kept_back = kept_back.get((regime, period), ())
                month.notes_due = [] if period in closing else await _notes_due(system, regime, period)
                if (total := accrued.get((regime, period))) is not None:
                    _, _, month.currency, month.accounts, month.accrued, month.provisional, is_closed = total
                    month.documents, month.invoiced = invoiced.get((regime, period, total.currency), (0, NO_CENTS))
                if holds and not is_partial:
                    month.state = "held"
                elif period in closing:
                    month.state = "closing"
                elif is_closed or is_partial or month.notes_due:
                    month.state = _state_since_close(month.notes_due, is_partial)
                if total is not None or warnings or month.state not in ("open", "closing"):
                    months.append(month)
    return months


async def service_state(system: System, name: str) -> ServiceState:
    store = (await system.service(name)).store
    async with store.read() as db:
        count, letters = await (attention.open_dead_letters if name in system.regimes else dead_letters.latest)(db)
    queues = await system.lag(name), await store.unsent()
    return ServiceState(name, await store.is_running(), *queues, count, letters, await failures.current(store))
