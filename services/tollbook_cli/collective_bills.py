"""`collective-bill list`, `show` and `pay`."""

from pathlib import Path
from typing import Annotated

import typer

from tollbook.errors import Refusal
from tollbook_app import collective_bills
from tollbook_app.system import open_system
from tollbook_cli.commands import BOOKS, JsonFlag, PeriodOption, actor, app, command
from tollbook_cli.display import print_json, print_rows, print_table, remark
from tollbook_runtime.settings import Settings

bills_app = typer.Typer(help="A building's invoices, as its agent collects and pays them.", no_args_is_help=True)
app.add_typer(bills_app, name="collective-bill", rich_help_panel=BOOKS)

Substation = Annotated[str, typer.Argument(metavar="SUBSTATION")]
Seller = Annotated[str | None, typer.Option(help="Needed only where its invoices have several sellers.")]
Agent = Annotated[str | None, typer.Option(help="Needed only where its invoices name several agents.")]

_PAGE = 1000
_COLUMNS = {
    "subject": "For",
    "seller": "Seller",
    "agent": "Agent",
    "count": "Invoices",
    "invoiced": "Invoiced",
    "open": "Open",
    "currency": "Currency",
    "reference": "Reference",
}


@command(bills_app, "list")
async def list_bills(period: PeriodOption, settings: Settings, as_json: JsonFlag = False) -> None:
    """List a month's collective bills, with what is still open of each."""
    async with open_system(settings) as system:
        found = await collective_bills.of_month(system, period, 0, _PAGE)
        while len(found) % _PAGE == 0 and (more := await collective_bills.of_month(system, period, len(found), _PAGE)):
            found += more
    rows = ([getattr(each, name) for name in _COLUMNS] for each in found)
    print_rows(_COLUMNS, rows, f"No invoice of {period} names a collecting agent.", as_json=as_json)


@command(bills_app, "show")
async def show(
    substation: Substation,
    period: PeriodOption,
    settings: Settings,
    out: Annotated[Path | None, typer.Option(metavar="FILE.pdf", help="Also write it as a PDF for the agent.")] = None,
    seller: Seller = None,
    agent: Agent = None,
    as_json: JsonFlag = False,
) -> None:
    """Show a building's collective bill as it stands today."""
    if out and (out.suffix.lower() != ".pdf" or not out.parent.is_dir() or out.is_dir()):
        raise Refusal(f"--out must name a .pdf file in a folder that exists, not {out}")
    async with open_system(settings) as system:
        bill = await collective_bills.bill(system, substation, period, seller, agent)
    if out:
        out.write_bytes(collective_bills.as_pdf(bill))
    if as_json:
        print_json(bill)
        return
    own = bill.collected
    rows = [(each.account, each.name, each.number, each.due_date, each.invoiced, each.open) for each in own.invoices]
    header = "Account", "Name", "Invoice", "Due", "Invoiced", "Open"
    print_table(header, [*rows, ("Total", "", "", "", own.invoiced, own.open)])
    print(f"{bill.buyer.name} pays {own.open:,f} {own.currency} to {bill.iban}, with the reference {own.reference}.")


@command(bills_app, "pay")
async def pay(
    substation: Substation,
    period: PeriodOption,
    payment: Annotated[str, typer.Option(metavar="ID", help="The agent's payment, as `payments list` prints it.")],
    settings: Settings,
    unpaid: Annotated[
        list[str] | None,
        typer.Option("--except", metavar="ACCOUNT", help="It has not paid the agent. May be repeated."),
    ] = None,
    seller: Seller = None,
    agent: Agent = None,
    as_json: JsonFlag = False,
) -> None:
    """Settle a collective bill's invoices from a payment that did not match by itself."""
    async with open_system(settings) as system:
        state = await collective_bills.pay(system, substation, period, payment, unpaid or (), actor(), seller, agent)
    if as_json:
        print_json(state)
        return
    settled = ((each.account, each.number, each.settled, each.currency) for each in state.settlements)
    print_table(("Account", "Invoice", "Settled", "Currency"), settled)
    remark(f"{state.unassigned:,f} {state.payment.currency} of the payment is left unassigned.")
