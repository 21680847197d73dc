"""`status`: what has accrued, what is invoiced, and what needs attention."""

from collections.abc import Iterator
from decimal import Decimal

import msgspec

from tollbook.messages import DeadLetter, encode
from tollbook.money import NO_CENTS
from tollbook_app.system import System, open_system
from tollbook_cli.app import DAILY, app
from tollbook_cli.commands import JsonFlag, PeriodFilter, command
from tollbook_cli.display import counted, print_table
from tollbook_cli.waiting import skipped_rows
from tollbook_invoicing import archive
from tollbook_ledger.accruals import posting
from tollbook_rating import attention
from tollbook_rating.pricing import subject_months
from tollbook_runtime.service import dead_letters, failures
from tollbook_runtime.settings import Settings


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


async def _months(system: System, only: str | None) -> list[MonthStatus]:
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
                        month.state = "closed" if month.accrued == month.invoiced else "changed"
                month.state = "held" if holds else "closing" if period in closing else month.state
                if total is not None or holds or warnings:
                    months.append(month)
    return months


async def _service(system: System, name: str) -> ServiceState:
    store = (await system.service(name)).store
    async with store.read() as db:
        count, letters = await (attention.open_dead_letters if name in system.regimes else dead_letters.latest)(db)
    queues = await system.lag(name), await store.unsent()
    return ServiceState(name, await store.is_running(), *queues, count, letters, await failures.current(store))


def _remarks(months: list[MonthStatus], services: list[ServiceState]) -> Iterator[str]:
    for month in months:
        yield from (f"{month.regime} {month.period} waits: {hold}" for hold in month.holds)
        yield from (f"{month.regime} {month.period} warning: {warning}" for warning in month.warnings)
        if month.state == "changed":
            yield f"{month.regime} {month.period} has changed since its close; close it again to issue the notes"
    for service in services:
        yield from (f"{service.name} is failing: {cause}" for cause in service.failures)
        if service.set_aside:
            yield f"{service.name} set {counted(service.set_aside, 'message')} aside:"
            yield from (f"  {letter.summary}" for letter in service.latest_set_aside)


@command(app, "status", DAILY)
async def status(settings: Settings, period: PeriodFilter = None, as_json: JsonFlag = False) -> None:
    """Show what has accrued and been invoiced, what holds a close, and how far the services are."""
    async with open_system(settings) as system:
        months = await _months(system, period)
        services = [await _service(system, name) for name in await system.billing_services()]
        skipped = await skipped_rows(system)
    if as_json:
        print(
            encode(
                {"months": months, "services": services, "skipped_rows": [row.strip() for row in skipped[1:]]}
            ).decode()
        )
        return
    print_table(
        ("Regime", "Period", "State", "Accounts", "Documents", "Invoiced net", "Accrued net", "", ""),
        (
            (
                m.regime,
                m.period,
                m.state,
                m.accounts,
                m.documents,
                m.invoiced,
                m.accrued,
                m.currency,
                "provisional" * m.provisional,
            )
            for m in months
        ),
    )
    print()
    print_table(
        ("Service", "Running", "Messages waiting", "Parcels unsent"),
        ((s.name, "yes" if s.is_running else "no", s.waiting_messages, s.unsent_parcels) for s in services),
    )
    if remarks := [*_remarks(months, services), *skipped]:
        print("", *remarks, sep="\n")
