"""`one-off charge`, `credit`, `correct`, `void` and `list`."""

import re
from datetime import date
from decimal import Decimal
from typing import Annotated, Any, NamedTuple

import typer

from tollbook.errors import shown
from tollbook_app.one_offs import Done, OneOffs, Recorded
from tollbook_app.system import open_system
from tollbook_cli.commands import DAILY, JsonFlag, PeriodFilter, actor, app, command, option_group, parse_day
from tollbook_cli.display import print_json, print_json_list, print_table, remark
from tollbook_runtime.settings import Settings

one_off_app = typer.Typer(help="Bill a one-off charge, or give a goodwill credit.", no_args_is_help=True)
app.add_typer(one_off_app, name="one-off", rich_help_panel=DAILY)

_TREATMENTS = "standard, zero_rated, reverse_charge, exempt or outside_scope"


def _parse_amount(text: str) -> Decimal:
    if not re.fullmatch(r"[0-9]{1,15}([.,][0-9]{1,2})?", text):
        raise typer.BadParameter(f"{shown(text)} is not an amount such as 25.50, without a sign or thousands marks")
    return Decimal(text.replace(",", "."))


def _amount(text: str) -> Any:
    return typer.Option(parser=_parse_amount, metavar="AMOUNT", help=text)


Account = Annotated[str, typer.Argument(metavar="ACCOUNT")]
Amount = Annotated[Decimal, typer.Argument(parser=_parse_amount, metavar="AMOUNT", help="In its month's currency.")]
Text = Annotated[str, typer.Option(help="What the invoice's line says.")]
NewId = Annotated[str | None, typer.Option("--id", help="The default follows its content, so a repeat bills once.")]
Id = Annotated[str, typer.Argument(metavar="ID", help="As `one-off list` prints it.")]
Regime = Annotated[str | None, typer.Option(help="Needed only where several regimes have it.")]


class _Particulars(NamedTuple):
    given: dict[str, Any]


@option_group
def _particulars(
    day: Annotated[
        date | None,
        typer.Option("--date", parser=parse_day, metavar="YYYY-MM-DD", help="It is billed with this month; or today."),
    ] = None,
    includes_vat: Annotated[
        bool | None, typer.Option("--with-vat/--before-vat", help="The default is as the regime states its prices.")
    ] = None,
    vat_treatment: Annotated[str | None, typer.Option(help=f"{_TREATMENTS}. The default is the account's.")] = None,
    vat_ground: Annotated[str | None, typer.Option(help="The clause or reason for charging no VAT.")] = None,
    kind: Annotated[str | None, typer.Option(help="Put it on the invoice of this kind, not on one of its own.")] = None,
    currency: Annotated[str | None, typer.Option(help="Refuse it unless its month is rated in this currency.")] = None,
) -> _Particulars:
    fields = {"date": day, "includes_vat": includes_vat, "vat_treatment": vat_treatment, "vat_ground": vat_ground}
    fields |= {"kind": kind, "currency": currency}
    return _Particulars({name: None if value == "" else value for name, value in fields.items() if value is not None})


def _vat(each: Recorded) -> str:
    if each.vat_treatment not in (None, "standard"):
        return f"{each.vat_treatment}"
    return "included" if each.includes_vat else "not included"


def _print(listed: list[Recorded]) -> None:
    print_table(
        ("Id", "Revision", "Regime", "Account", "Date", "Amount", "", "VAT", "Kind", "Text"),
        [
            (e.id, e.revision, e.regime, e.account, e.date, e.amount, e.currency, _vat(e), e.kind, e.text)
            for e in listed
        ],
    )


def _report(done: Done, as_json: bool, changed: str, unchanged: str) -> None:
    print_json(done) if as_json else _print([done.one_off])
    remark(changed.format(month=f"{done.one_off.date:%Y-%m}") if done.is_changed else unchanged)


async def _add(settings: Settings, regime: str | None, fields: dict[str, Any], as_json: bool) -> None:
    async with open_system(settings) as system:
        done = await (await OneOffs.of(system)).add(regime, fields, actor())
    repeated = "This was recorded before, and nothing was added. For a second one just like it, give a new --id."
    _report(done, as_json, "It is billed at the next close of {month}.", repeated)


@command(one_off_app, "charge")
async def charge(
    account: Account,
    amount: Amount,
    text: Text,
    particulars: _Particulars,
    settings: Settings,
    name: NewId = None,
    regime: Regime = None,
    as_json: JsonFlag = False,
) -> None:
    """Charge an account an amount that no tariff prices, such as a reconnection fee."""
    fields = {"id": name, "account": account, "amount": amount, "text": text}
    await _add(settings, regime, fields | particulars.given, as_json)


@command(one_off_app, "credit")
async def credit(
    account: Account,
    amount: Amount,
    text: Text,
    particulars: _Particulars,
    settings: Settings,
    name: NewId = None,
    regime: Regime = None,
    as_json: JsonFlag = False,
) -> None:
    """Credit an account with an amount, such as goodwill after an outage."""
    fields = {"id": name, "account": account, "amount": -amount, "text": text}
    await _add(settings, regime, fields | particulars.given, as_json)


@command(one_off_app, "correct")
async def correct(
    name: Id,
    particulars: _Particulars,
    settings: Settings,
    charge: Annotated[Decimal | None, _amount("It is a charge of this much.")] = None,
    credit: Annotated[Decimal | None, _amount("It is a credit of this much.")] = None,
    text: Annotated[str | None, typer.Option(help="What the invoice's line says.")] = None,
    account: Annotated[str | None, typer.Option(help="Move it to this account.")] = None,
    regime: Regime = None,
    as_json: JsonFlag = False,
) -> None:
    """Change what the options name, and keep the rest. An empty value, as in --kind "", restores the default."""
    if charge is not None and credit is not None:
        raise typer.BadParameter("give either --charge or --credit")
    own = {"amount": charge if credit is None else -credit, "text": text, "account": account}
    if not (changes := {field: value for field, value in own.items() if value is not None} | particulars.given):
        raise typer.BadParameter("say what to change, such as --charge 30 or --text")
    async with open_system(settings) as system:
        done = await (await OneOffs.of(system)).correct(regime, name, changes, actor())
    _report(done, as_json, "It is corrected. If it was billed, close that month again.", "It said just this already.")


@command(one_off_app, "void")
async def void(name: Id, settings: Settings, regime: Regime = None, as_json: JsonFlag = False) -> None:
    """Withdraw a one-off charge or credit."""
    async with open_system(settings) as system:
        done = await (await OneOffs.of(system)).void(regime, name, actor())
    _report(done, as_json, "It is void. If it was billed, close {month} again for the note.", "It was void already.")


@command(one_off_app, "list")
async def list_one_offs(
    settings: Settings,
    period: PeriodFilter = None,
    account: Annotated[str | None, typer.Option(help="Only this account.")] = None,
    regime: Annotated[str | None, typer.Option(help="Only this regime.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """List the one-off charges and credits that stand, however they were sent."""
    async with open_system(settings) as system:
        listed = await (await OneOffs.of(system)).standing(regime, period, account)
    if as_json:
        print_json_list(listed)
    elif listed:
        _print(listed)
    else:
        remark("There are no such one-off charges.")
