"""`payments list`, `payments suggest` and `payments assign`."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal, InvalidOperation
from typing import Annotated

import msgspec
import typer

from tollbook.errors import shown
from tollbook.issue_dates import EURO
from tollbook.payments import AssignPayment, PaymentState, Settlement
from tollbook_app import reports
from tollbook_app.payments import assign, described
from tollbook_app.system import open_system
from tollbook_app.waiting import settle
from tollbook_cli.commands import BOOKS, From, JsonFlag, To, actor, app, command, days
from tollbook_cli.display import print_json, print_json_list, print_rows
from tollbook_runtime.settings import Settings

payments = typer.Typer(help="Import payments, list them, and assign them by hand.", no_args_is_help=True)
app.add_typer(payments, name="payments", rich_help_panel=BOOKS)

RegimeOfAccount = Annotated[str | None, typer.Option(help="The regime, where the account's id does not tell.")]
SellerOfAccount = Annotated[str | None, typer.Option(help="The seller's id, where two have the number or account.")]

_HEADINGS = ("Payment", "Date", "Payer", "Amount", "Unassigned", "Currency", "Status", "Settles", "Note")


def _left(s: Settlement) -> str:
    return f"{s.left_open:,f} {s.currency}" if s.left_in_euro is None else f"{s.left_in_euro:,f} {EURO}"


def _rows(states: Iterable[PaymentState]) -> Iterator[Sequence[object]]:
    for state in states:
        p = state.payment
        settles = "; ".join(f"{s.number} ({s.account}) {s.settled:,f} {s.currency}" for s in state.settlements)
        left = "; ".join(f"{_left(s)} still open" for s in state.settlements if s.left_open > 0)
        words = " ".join((*p.references, p.text)).strip()
        note = f"{state.note} ({shown(words)})" if state.status == "unmatched" and words else state.note or left
        yield p.id, p.booked_on, p.payer, p.amount, state.unassigned, p.currency, state.status, settles, note


def _print(states: Iterable[PaymentState]) -> None:
    print_rows({name: name for name in _HEADINGS}, _rows(states), "There are no such payments.", as_json=False)


def _as_json(state: PaymentState) -> dict[str, object]:
    rest = ("status", "unassigned", "settlements", "note", "credits", "refunded", "written_off", "suggestions")
    return msgspec.structs.asdict(state.payment) | {name: getattr(state, name) for name in rest}


@command(payments, "list")
async def list_payments(
    settings: Settings,
    unassigned: Annotated[bool, typer.Option("--unassigned", help="Only those with money left to assign.")] = False,
    account: Annotated[str | None, typer.Option(help="Only this account's.")] = None,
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


@command(payments, "suggest")
async def suggest(
    settings: Settings,
    payment: Annotated[str, typer.Argument(help="A payment's id, or its beginning. The default is all.")] = "",
    as_json: JsonFlag = False,
) -> None:
    """Show where the payments that are no account's might belong, the likeliest first."""
    columns = {"payment": "Payment", "payer": "Payer", "amount": "Amount", "rank": "Rank", "regime": "Regime"}
    columns |= {"seller": "Seller", "account": "Account", "name": "Name", "item": "Item", "number": "Number"}
    columns |= {"open": "Open", "currency": "Currency", "reasons": "Why"}
    async with open_system(settings) as system, reports.payments(system, *days(None, None), True, None) as states:
        rows = (
            (
                *(state.payment.id, state.payment.payer, state.unassigned, rank, s.regime, s.seller, s.account, s.name),
                *(s.item, s.number, s.open, s.currency, s.reasons if as_json else "; ".join(s.reasons)),
            )
            for state in states
            if state.payment.id.startswith(payment)
            for rank, s in enumerate(state.suggestions, 1)
        )
        print_rows(columns, rows, "There is nothing to suggest.", as_json=as_json)


def parse_amount(text: str) -> Decimal:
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
        Decimal | None,
        typer.Option(parser=parse_amount, metavar="0.00", help="Only this much, in the payment's currency."),
    ] = None,
    afresh: Annotated[bool, typer.Option("--afresh", help="First take back all that the payment settles.")] = False,
    account: Annotated[
        str | None, typer.Option(help="Instead: this account's oldest items. The rest becomes its credit.")
    ] = None,
    item: Annotated[int | None, typer.Option(min=-(2**62), max=2**62, help="Instead: an open item's id.")] = None,
    reverses: Annotated[
        str | None, typer.Option(help="Instead, for a return that found none: the id of the payment that it undoes.")
    ] = None,
    regime: RegimeOfAccount = None,
    seller: SellerOfAccount = None,
    as_json: JsonFlag = False,
) -> None:
    """Put a payment towards an invoice or an account by hand. With --afresh alone, leave it unassigned."""
    async with open_system(settings) as system:
        gateway = await system.gateway()
        asked = AssignPayment("", payment, None, amount, afresh, account, regime, seller, item, number, reverses)
        audited = actor(), "assign", f"payment {shown(payment)} to {described(asked)}"
        await system.log()
        state = await settle(system, assign(gateway, gateway.wait, asked, audited), "Assigning")
    if as_json:
        print_json(_as_json(state))
    else:
        _print([state])
