"""`payments list` and `payments assign`."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal, InvalidOperation
from typing import Annotated

import msgspec
import typer

from tollbook.errors import shown
from tollbook.payments import AssignPayment, PaymentState
from tollbook_app import reports
from tollbook_app.documents import one_document
from tollbook_app.payments import assign
from tollbook_app.system import open_system
from tollbook_app.waiting import settle
from tollbook_cli.commands import BOOKS, From, JsonFlag, To, actor, app, command, days
from tollbook_cli.display import print_json, print_json_list, print_rows
from tollbook_cli.documents import SellerOption
from tollbook_gateway import audit
from tollbook_runtime.settings import Settings

payments = typer.Typer(help="Import payments, list them, and assign them by hand.", no_args_is_help=True)
app.add_typer(payments, name="payments", rich_help_panel=BOOKS)

_HEADINGS = ("Payment", "Date", "Payer", "Amount", "Unassigned", "Currency", "Status", "Settles", "Note")


def _rows(states: Iterable[PaymentState]) -> Iterator[Sequence[object]]:
    for state in states:
        p = state.payment
        settles = "; ".join(f"{s.number} ({s.account}) {s.settled:,f} {s.currency}" for s in state.settlements)
        left = "; ".join(f"{s.left_open:,f} {s.currency} still open" for s in state.settlements if s.left_open > 0)
        words = " ".join((*p.references, p.text)).strip()
        note = f"{state.note} ({shown(words)})" if state.status == "unmatched" and words else state.note or left
        yield p.id, p.booked_on, p.payer, p.amount, state.unassigned, p.currency, state.status, settles, note


def _print(states: Iterable[PaymentState]) -> None:
    print_rows({name: name for name in _HEADINGS}, _rows(states), "There are no such payments.", as_json=False)


def _as_json(state: PaymentState) -> dict[str, object]:
    rest = ("status", "unassigned", "settlements", "note")
    return msgspec.structs.asdict(state.payment) | {name: getattr(state, name) for name in rest}


@command(payments, "list")
async def list_payments(
    settings: Settings,
    unassigned: Annotated[bool, typer.Option("--unassigned", help="Only those with money left to assign.")] = False,
    account: Annotated[str | None, typer.Option(help="Only those that settle this account's invoices.")] = None,
    first: From = None,
    last: To = None,
    as_json: JsonFlag = False,
) -> None:
    """List payments, with what each settles."""
    first, last = days(first, last)
    async with open_system(settings) as system, reports.payments(system, first, last, unassigned, account) as states:
        if as_json:
            print_json_list(map(_as_json, states))
        else:
            _print(states)


def _amount(text: str) -> Decimal:
    try:
        if (amount := Decimal(text)).is_finite() and abs(amount.adjusted()) < 16:
            return amount
    except InvalidOperation:
        pass
    raise typer.BadParameter(f"{shown(text)} is not an amount such as 120.50")


@command(payments, "assign")
async def assign_payment(
    payment: Annotated[str, typer.Argument(help="The payment's id, or its beginning.")],
    settings: Settings,
    number: Annotated[str | None, typer.Argument(help="The invoice's number.")] = None,
    amount: Annotated[
        Decimal | None, typer.Option(parser=_amount, metavar="0.00", help="Only this much, in the payment's currency.")
    ] = None,
    afresh: Annotated[bool, typer.Option("--afresh", help="First take back all that the payment settles.")] = False,
    seller: SellerOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Put a payment towards an invoice by hand. With --afresh and no number, leave it unassigned."""
    async with open_system(settings) as system:
        gateway = await system.gateway()
        audited = actor(), "assign", f"payment {shown(payment)} to {number or 'nothing'}{' afresh' * afresh}"
        async with audit.refusals(gateway.store, *audited):
            document = None if number is None else (await one_document(system, number, seller)).document.id
        await system.log()
        asked = AssignPayment("", payment, document, amount, afresh)
        state = await settle(system, assign(gateway, gateway.wait, asked, audited), "Assigning")
    if as_json:
        print_json(_as_json(state))
    else:
        _print([state])
