"""`refund`, `pay-out`, `write-off`, `opening-balance` and `adjustments`."""

import re
from collections.abc import Awaitable, Callable, Iterable
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Annotated, TypeVar

import msgspec
import typer

from tollbook.adjustments import ADJUSTMENTS_IN_A_REQUEST, Adjustment, PayOut, Reverse, WriteOff
from tollbook.errors import shown
from tollbook_app import adjusting, reports
from tollbook_app.adjusting import BroughtForward, GivenBalance
from tollbook_app.payments import Wait
from tollbook_app.reports import Scope, today
from tollbook_app.system import open_system
from tollbook_app.waiting import settle
from tollbook_cli import intake  # noqa: F401  It defines the options for reading files.
from tollbook_cli import reports as _scope_options  # noqa: F401
from tollbook_cli.commands import BOOKS, From, JsonFlag, To, actor, app, command, days, parse_day
from tollbook_cli.display import print_json, print_json_list, print_rows, remark
from tollbook_cli.payments import RegimeOfAccount, SellerOfAccount, parse_amount
from tollbook_gateway.files import ReadOptions, Report
from tollbook_gateway.service import Gateway
from tollbook_runtime.settings import Settings

T = TypeVar("T")

adjustments = typer.Typer(help="List refunds, write-offs and opening balances, and reverse them.", no_args_is_help=True)
app.add_typer(adjustments, name="adjustments", rich_help_panel=BOOKS)

On = Annotated[
    date | None, typer.Option("--date", parser=parse_day, metavar="YYYY-MM-DD", help="The default is today.")
]
Amount = Annotated[Decimal | None, typer.Option(parser=parse_amount, metavar="0.00", help="The default is all.")]
Currency = Annotated[str | None, typer.Option(metavar="CODE", help="The amount's currency.")]
Reason = Annotated[str, typer.Option(metavar="TEXT", help="Why. It is shown on the account's statement.")]
Reference = Annotated[str, typer.Option(metavar="TEXT", help="Giving the same one again posts nothing.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Check it, and post nothing.")]

_HEADINGS = ("No.", "Date", "Action", "Regime", "Account", "Of", "Amount", "Currency", "Reason", "")


async def _run(settings: Settings, use_case: Callable[[Gateway, Wait, str], Awaitable[T]]) -> T:
    async with open_system(settings) as system:
        gateway = await system.gateway()
        await system.log()
        return await settle(system, use_case(gateway, gateway.wait, actor()), "Posting")


def _print(found: Iterable[Adjustment], as_json: bool) -> None:
    if as_json:
        return print_json_list(found)
    rows = (
        (
            *(
                str(a.id),
                a.booked_on,
                a.action,
                a.regime,
                a.account,
                a.payment or a.number,
                a.amount,
                a.currency,
                a.reason,
            ),
            f"reverses {a.reverses}" if a.reverses else f"reversed by {a.reversed_by}" if a.reversed_by else "",
        )
        for a in found
    )
    return print_rows({name: name for name in _HEADINGS}, rows, "There are no such adjustments.", as_json=False)


def _paying_out(name: str, text: str, *, is_refund: bool) -> None:
    async def pay_out(
        settings: Settings,
        account: Annotated[str | None, typer.Argument(help="The account's id.")] = None,
        payment: Annotated[
            str | None, typer.Option(metavar="ID", help="Instead: what is left of a payment.", hidden=not is_refund)
        ] = None,
        amount: Amount = None,
        currency: Currency = None,
        day: On = None,
        reason: Reason = "",
        reference: Reference = "",
        despite_set_off: Annotated[
            bool, typer.Option("--despite-set-off", help="Also what was set off, which the account then owes again.")
        ] = False,
        regime: RegimeOfAccount = None,
        seller: SellerOfAccount = None,
        as_json: JsonFlag = False,
    ) -> None:
        asked = PayOut(
            booked_on=day or today(),
            is_refund=is_refund,
            account=account,
            regime=regime,
            seller=seller,
            payment=payment,
            amount=amount,
            currency=currency,
            reason=reason,
            reference=reference,
            despite_set_off=despite_set_off,
        )
        _print(await _run(settings, partial(adjusting.pay_out, asked=asked)), as_json)

    pay_out.__doc__ = text
    command(app, name, BOOKS)(pay_out)


_paying_out("refund", "Record that an account's credit, or a stranger's payment, was paid back.", is_refund=True)
_paying_out("pay-out", "Record that a commission was paid out.", is_refund=False)


@command(app, "write-off", BOOKS)
async def write_off(
    settings: Settings,
    reason: Reason,
    number: Annotated[str | None, typer.Argument(help="The invoice's number.")] = None,
    account: Annotated[str | None, typer.Option(help="Instead: all that this account has open.")] = None,
    item: Annotated[int | None, typer.Option(min=-(2**62), max=2**62, help="Instead: an open item's id.")] = None,
    amount: Amount = None,
    day: On = None,
    reference: Reference = "",
    regime: RegimeOfAccount = None,
    seller: SellerOfAccount = None,
    as_json: JsonFlag = False,
) -> None:
    """Give up a debt, or a credit that nobody claims. VAT is not adjusted."""
    asked = WriteOff(
        booked_on=day or today(),
        reason=reason,
        number=number,
        item=item,
        account=account,
        regime=regime,
        seller=seller,
        amount=amount,
        reference=reference,
    )
    _print(await _run(settings, partial(adjusting.write_off, asked=asked)), as_json)


def _print_brought(done: BroughtForward, dry_run: bool, as_json: bool) -> None:
    if as_json:
        return print_json(msgspec.structs.asdict(done) | {"dry_run": dry_run})
    totals = " and ".join(f"{amount:,f} {currency}" for currency, amount in done.totals.items()) or "nothing"
    posted = "would be posted" if dry_run else "posted"
    return print(f"Opening balances of {totals}: {done.new:,} {posted}, {done.repeated:,} posted before.")


@command(app, "opening-balance", BOOKS)
async def opening_balance(
    settings: Settings,
    account: Annotated[str, typer.Argument(help="The account's id.")],
    amount: Annotated[Decimal, typer.Option(parser=parse_amount, metavar="0.00", help="Negative for a credit.")],
    day: Annotated[date, typer.Option("--date", parser=parse_day, metavar="YYYY-MM-DD", help="When it was owed.")],
    currency: Currency = None,
    number: Annotated[str | None, typer.Option(help="The earlier system's invoice, as payers will cite it.")] = None,
    due_date: Annotated[
        date | None, typer.Option(parser=parse_day, metavar="YYYY-MM-DD", help="The default is --date.")
    ] = None,
    regime: RegimeOfAccount = None,
    seller: SellerOfAccount = None,
    dry_run: DryRun = False,
    as_json: JsonFlag = False,
) -> None:
    """Post what an account owed by an earlier system. `opening-balances` takes a file of them."""
    given = [GivenBalance(account, day, amount, currency, number, due_date, regime, seller)]
    _print_brought(
        await _run(settings, partial(adjusting.bring_forward, given=given, dry_run=dry_run)), dry_run, as_json
    )


@command(app, "opening-balances", BOOKS)
async def opening_balances(
    path: Annotated[Path, typer.Argument(metavar="FILE", help="A table.")],
    options: ReadOptions,
    settings: Settings,
    dry_run: DryRun = False,
    as_json: JsonFlag = False,
) -> None:
    """Post an earlier system's balances, all or none. What was posted before counts once.

    The table has the columns account, date, amount and currency, and may have number, due_date, regime and seller.
    """
    if options.rejects or options.event_type or options.skip_invalid:
        raise typer.BadParameter("--rejects, --skip-invalid and --type are for events; mend the file instead")
    report = Report()
    use_case = partial(adjusting.bring_forward_file, path=path, options=options, report=report, dry_run=dry_run)
    done = await _run(settings, use_case)
    for warning in report.warnings:
        remark(f"warning: {path}: {warning}")
    _print_brought(done, dry_run, as_json)


@command(adjustments, "list")
async def list_adjustments(
    scope: Scope, settings: Settings, first: From = None, last: To = None, as_json: JsonFlag = False
) -> None:
    """List them. A positive amount raises what the account owes."""
    async with open_system(settings) as system, reports.adjustments(system, scope, *days(first, last)) as found:
        _print(found, as_json)


def _numbers(texts: Iterable[str]) -> tuple[int, ...]:
    found: list[int] = []
    for text in texts:
        match = re.fullmatch(r"([0-9]{1,15})(?:-([0-9]{1,15}))?", text)
        if not match or not 0 <= int(match[2] or match[1]) - int(match[1]) < ADJUSTMENTS_IN_A_REQUEST:
            raise typer.BadParameter(f"{shown(text)} is not a number, or a range of up to 2,000 such as 5-40")
        found += range(int(match[1]), int(match[2] or match[1]) + 1)
    return tuple(found)


@command(adjustments, "reverse")
async def reverse(
    numbers: Annotated[list[str], typer.Argument(metavar="NO...", help="Their numbers, or ranges such as 5-40.")],
    settings: Settings,
    reason: Reason,
    day: On = None,
    as_json: JsonFlag = False,
) -> None:
    """Post the opposite of some adjustments, all or none."""
    asked = Reverse(adjustments=_numbers(numbers), reason=reason, booked_on=day or today())
    _print(await _run(settings, partial(adjusting.reverse, asked=asked)), as_json)
