"""What has accrued, what is invoiced, and how far the services are."""

from decimal import Decimal

import msgspec

from tollbook.messages import DeadLetter
from tollbook.money import NO_CENTS
from tollbook_app.site import Site
from tollbook_app.system import System
from tollbook_invoicing import archive
from tollbook_ledger.accruals import posting
from tollbook_rating import attention
from tollbook_rating.pricing import subject_months
from tollbook_read_model import closes, documents, revenue
from tollbook_read_model.paging import Where
from tollbook_runtime.service import dead_letters, failures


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


class ServiceState(msgspec.Struct):
    name: str
    is_running: bool
    waiting_messages: int
    unsent_parcels: int
    set_aside: int
    latest_set_aside: list[DeadLetter]
    failures: list[str]


class ClosedMonth(msgspec.Struct):
    regime: str
    period: str
    currency: str
    accrued: Decimal
    invoiced: Decimal
    state: str


def _state_since_close(accrued: Decimal, invoiced: Decimal) -> str:
    return "closed" if accrued == invoiced else "changed"


async def closed_months(site: Site, only: str | None) -> list[ClosedMonth]:
    """By the read model's figures, the latest first."""
    closed, months = await closes.closed_months(site.db), []
    invoiced = await documents.invoiced(site.db, Where(period=only))
    for total in await revenue.totals(site.db):
        if total[:2] in closed and only in (None, total.period):
            net = invoiced.get(total[:3], NO_CENTS)
            months.append(ClosedMonth(*total, net, _state_since_close(total.net, net)))
    return months


async def month_states(system: System, only: str | None) -> list[MonthStatus]:
    gateway = await system.gateway()
    async with (await system.ledger()).store.read() as db:
        accrued = {(total.regime, total.period): total for total in await posting.month_totals(db)}
    async with (await system.invoicing()).store.read() as db:
        invoiced = await archive.month_totals(db)
    closing = {period for period, _ in await gateway.open_closes()}
    months = []
    for regime in await gateway.regimes_in_use():
        async with (await system.rating(regime)).store.read() as db:
            for period in sorted(period for period in await subject_months.epochs(db) if only in (None, period)):
                _, holds, warnings = await attention.review(db, period)
                month = MonthStatus(regime, period, holds=holds, warnings=warnings)
                if (total := accrued.get((regime, period))) is not None:
                    _, _, month.currency, month.accounts, month.accrued, month.provisional, is_closed = total
                    month.documents, month.invoiced = invoiced.get((regime, period, total.currency), (0, NO_CENTS))
                    if is_closed:
                        month.state = _state_since_close(month.accrued, month.invoiced)
                month.state = "held" if holds else "closing" if period in closing else month.state
                if total is not None or holds or warnings:
                    months.append(month)
    return months


async def service_state(system: System, name: str) -> ServiceState:
    store = (await system.service(name)).store
    async with store.read() as db:
        count, letters = await (attention.open_dead_letters if name in system.regimes else dead_letters.latest)(db)
    queues = await system.lag(name), await store.unsent()
    return ServiceState(name, await store.is_running(), *queues, count, letters, await failures.current(store))
