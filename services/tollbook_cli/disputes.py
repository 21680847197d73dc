"""The `disputes` commands."""

from collections.abc import Iterable
from datetime import date
from typing import Annotated

import typer

from tollbook.collecting_messages import Dispute
from tollbook.explanations import answer
from tollbook_app import collecting
from tollbook_app.delivering import current_view
from tollbook_app.demands import document_or_demand, finish
from tollbook_app.regimes import regime_named
from tollbook_app.system import open_system
from tollbook_cli.collecting import OneAccount, OneRegime
from tollbook_cli.commands import BOOKS, JsonFlag, actor, app, command, parse_day
from tollbook_cli.display import print_json, print_json_list, print_table, remark
from tollbook_cli.documents import SellerOption
from tollbook_read_model import disputes
from tollbook_read_model.paging import Where, Window
from tollbook_runtime.settings import Settings

group = typer.Typer(help="Record, list and end customers' disputes, which pause reminders.", no_args_is_help=True)
app.add_typer(group, name="disputes", rich_help_panel=BOOKS)


def _timing(d: Dispute) -> str:
    if d.objection is None:
        return ""
    return f"{'yes' if d.is_in_time else 'no'}: by {d.objection.last_day}, {d.objection.clause}"


def _state(d: Dispute) -> str:
    if d.end is None:
        return "open"
    return f"ended {d.end.ended_on}: {'; '.join(filter(None, (d.end.note_number, d.end.reason)))}"


def _print(found: Iterable[Dispute]) -> None:
    rows = ((d.id, d.number, d.regime, d.account, d.received_on, _timing(d), _state(d), d.ground) for d in found)
    print_table(("Id", "Document", "Regime", "Account", "Received", "In time", "State", "Ground"), rows)


def _print_one(dispute: Dispute, as_json: bool) -> None:
    if as_json:
        print_json(dispute)
    else:
        _print([dispute])


@command(group, "open")
async def open_dispute(
    number: Annotated[str, typer.Argument(help="The number of the document or interest note.")],
    ground: Annotated[str, typer.Option(help="What the customer objects to.")],
    settings: Settings,
    received: Annotated[
        date | None, typer.Option(parser=parse_day, metavar="YYYY-MM-DD", help="When it came. The default is today.")
    ] = None,
    seller: SellerOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Record that a customer disputes a document. Its open item gives rise to no reminder until that ends."""
    async with open_system(settings) as system:
        document = await document_or_demand(system, number, seller)
        request = await collecting.dispute(await system.gateway(), document, ground, actor(), received_on=received)
        _print_one(answer(await finish(system, request), Dispute), as_json)


@command(group, "end")
async def end_dispute(
    dispute: Annotated[int, typer.Argument(min=1, max=2**31, help="The dispute's id.")],
    settings: Settings,
    reason: Annotated[str | None, typer.Option(help="Why it ends. The customer can read this.")] = None,
    note: Annotated[str | None, typer.Option(metavar="NUMBER", help="The note or replacement that settles it.")] = None,
    seller: SellerOption = None,
    as_json: JsonFlag = False,
) -> None:
    """End a dispute, with a reason or a note."""
    async with open_system(settings) as system:
        settling = None if note is None else (await document_or_demand(system, note, seller)).id
        request = await collecting.end_dispute(await system.gateway(), dispute, actor(), reason=reason, note=settling)
        _print_one(answer(await finish(system, request), Dispute), as_json)


@command(group, "list")
async def list_disputes(
    settings: Settings,
    only_open: Annotated[bool, typer.Option("--open", help="Leave out those that have ended.")] = False,
    regime: OneRegime = None,
    account: OneAccount = None,
    as_json: JsonFlag = False,
) -> None:
    """List disputes, the open ones first."""
    where = Where(state="open" if only_open else None, regime=regime and regime_named(regime).name, account=account)
    async with open_system(settings) as system:
        found = (await disputes.find(await current_view(system), where, Window(0, 2**31))).items
    if as_json:
        print_json_list(found)
    elif found:
        _print(found)
    else:
        remark("There are no such disputes.")
