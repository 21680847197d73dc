"""`status`, which shows what needs attention, and `keep-both` and `dismiss`, which decide on it."""

from collections.abc import Iterator
from typing import Annotated

import typer

from tollbook.errors import Refusal, shown
from tollbook.messages import DeadLetter
from tollbook_app import delivering, inbox
from tollbook_app.feedback import counted
from tollbook_app.status import PARTLY_BILLED, MonthStatus, ServiceState, month_states, service_state
from tollbook_app.system import open_system
from tollbook_app.waiting import report_set_aside, settle, skipped_rows
from tollbook_cli.commands import DAILY, JsonFlag, PeriodFilter, actor, app, command
from tollbook_cli.display import print_json, print_table
from tollbook_runtime.settings import Settings

_NAMED = 20


def _remarks(months: list[MonthStatus], services: list[ServiceState]) -> Iterator[str]:
    for month in months:
        yield from (f"{month.regime} {month.period} waits: {hold}" for hold in month.holds)
        yield from (f"{month.regime} {month.period} warning: {warning}" for warning in month.warnings)
        if month.kept_back:
            more = len(month.kept_back) - _NAMED
            names = ", ".join(month.kept_back[:_NAMED]) + f" and {more:,} more, which --json lists" * (more > 0)
            kept = counted(len(month.kept_back), "account")
            yield f"{month.regime} {month.period} is partly billed, with {kept} kept back: {names}"
        elif month.state == PARTLY_BILLED:
            yield f"{month.regime} {month.period} is partly billed; what its close left out concerns no known account"
        elif month.notes_due:
            yield f"{month.regime} {month.period} has changed since its close; close it again to issue the notes"
        for due in month.notes_due:
            amounts = f"debits {due.debits:,f} and credits {due.credits:,f} {due.currency}, with VAT"
            yield f"  {counted(due.documents, 'document')} due: {amounts}"
    for service in services:
        yield from (f"{service.name} is failing: {cause}" for cause in service.failures)
        if service.set_aside:
            yield f"{service.name} set {counted(service.set_aside, 'message')} aside:"
            yield from (f"  {letter.summary}" for letter in service.latest_set_aside)


@command(app, "status", DAILY)
async def status(settings: Settings, period: PeriodFilter = None, as_json: JsonFlag = False) -> None:
    """Show what has accrued and been invoiced, what holds a close, and how far the services are."""
    async with open_system(settings) as system:
        months = await month_states(system, period)
        undelivered = await delivering.still_open(system)
        names = [*await system.billing_services(), *["delivery"] * (undelivered is not None)]
        services = [await service_state(system, name) for name in names]
        skipped = await skipped_rows(system)
    if as_json:
        print_json({"months": months, "services": services, "skipped_rows": [row.strip() for row in skipped[1:]]})
        return
    print_table(
        ("Regime", "Period", "State", "Accounts", "Documents", "Invoiced net", "Accrued net", "", ""),
        (
            (
                *(m.regime, m.period, m.state, m.accounts, m.documents, m.invoiced, m.accrued, m.currency),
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
    if remarks := [*_remarks(months, services), *skipped, *map(delivering.describe, undelivered or ())]:
        print("", *remarks, sep="\n")


_HELP = "As `status` and `close` print them."


@command(app, "keep-both", DAILY)
async def keep_both(
    settings: Settings,
    letters: Annotated[list[str] | None, typer.Argument(metavar="LETTER...", help=_HELP)] = None,
    source: Annotated[str | None, typer.Option(help="Keep every colliding event of this source.")] = None,
) -> None:
    """Bill an event that was set aside as a fact of its own, beside another source's with the same id."""
    if not letters and source is None:
        raise typer.BadParameter("name a letter, or give --source")
    async with open_system(settings) as system:
        gateway, found = await system.gateway(), await inbox.open_letters(system, letters or (), source)
        if not found:
            raise Refusal(f"no event of {shown(source)} collides with another")
        await inbox.keep_both(gateway, found, actor())
        await settle(system, gateway.catch_up(), "Rating")
        print(f"Sent {counted(len(found), 'event')} again, to be kept beside the other source's.")
        await report_set_aside(system)


@command(app, "dismiss", DAILY)
async def dismiss(
    settings: Settings, letters: Annotated[list[str], typer.Argument(metavar="LETTER...", help=_HELP)]
) -> None:
    """Stop reporting an event that was set aside. It stays unbilled."""
    async with open_system(settings) as system:
        gateway, rows = await system.gateway(), {each: row for each in letters if (row := inbox.skipped_row(each))}
        found = await inbox.open_letters(system, [each for each in letters if each not in rows])
        chosen: list[DeadLetter | inbox.SkippedRowId] = [*found, *rows.values()]
        for letter in chosen:
            if request := await inbox.dismiss(gateway, letter, actor()):
                await settle(system, gateway.wait(request, forget=True), "Rating")
    print(f"Dismissed {counted(len(chosen), 'letter')}.")
