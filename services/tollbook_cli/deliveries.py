"""`deliver`, and the `deliveries` commands."""

from pathlib import Path
from typing import Annotated

import msgspec
import typer

from tollbook.delivery import ChannelName
from tollbook.delivery_messages import State
from tollbook.errors import Refusal
from tollbook_app import deliveries as use_cases
from tollbook_app import delivering
from tollbook_app.demands import document_or_demand
from tollbook_app.documents import prepare_folder
from tollbook_app.feedback import counted
from tollbook_app.regimes import regime_named
from tollbook_app.system import System, open_system
from tollbook_cli.commands import DAILY, JsonFlag, PeriodFilter, actor, app, command
from tollbook_cli.display import print_json_list, print_rows, remark
from tollbook_cli.documents import SellerOption
from tollbook_read_model import deliveries
from tollbook_read_model.paging import Where, Window
from tollbook_runtime.settings import Settings

group = typer.Typer(help="See how documents were delivered, retry, print, and send older ones.", no_args_is_help=True)
app.add_typer(group, name="deliveries", rich_help_panel=DAILY)

AnyNumber = Annotated[str | None, typer.Argument(help="Only the document with this number.")]
OneChannel = Annotated[ChannelName | None, typer.Option(help="Only this channel.")]
OneRegime = Annotated[str | None, typer.Option(help="Only this regime.")]


def _regime(name: str | None) -> str | None:
    return name and regime_named(name).name


async def _id_of(system: System, number: str | None, seller: str | None) -> int | None:
    if number is None and seller is not None:
        raise typer.BadParameter("it tells documents with one number apart, so give the number", param_hint="--seller")
    return None if number is None else (await document_or_demand(system, number, seller)).id


@command(app, "deliver", DAILY)
async def deliver(settings: Settings) -> None:
    """Send the documents that wait, where no delivery service is running.

    The exit status is 1 if a delivery has failed, or could not be finished now.
    """
    async with open_system(settings) as system:
        done, still_open = await delivering.deliver(system)
        print(f"Delivered: {done:,}")
        for each in still_open:
            if each.state == "failed" or each.channel == "print":
                remark(delivering.describe(each))
            else:
                remark(f"Still waiting: {each.deliveries:,} by {each.channel}; run this again later")
        if any(each.state == "failed" or each.channel != "print" for each in still_open):
            for text in await delivering.causes(system):
                remark(f"  {text}")
            raise typer.Exit(1)


@command(group, "list")
async def list_deliveries(
    settings: Settings,
    period: PeriodFilter = None,
    regime: OneRegime = None,
    channel: OneChannel = None,
    state: Annotated[State | None, typer.Option(help="Only in this state.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """List each document's deliveries, those that failed first."""
    async with open_system(settings) as system:
        where = Where(period=period, regime=_regime(regime), channel=channel, state=state)
        found = await deliveries.every(await delivering.current_view(system), where)
    if as_json:
        print_json_list(found)
        return
    headings = ("Number", "Regime", "Account", "Channel", "To", "State", "Note")
    rows = (
        (
            d.number,
            d.regime,
            d.account,
            d.channel,
            d.recipient,
            d.state,
            "; ".join(filter(None, (d.countdown(), d.note))),
        )
        for d in found
    )
    print_rows({each: each for each in headings}, rows, "There are no such deliveries.", as_json=False)


@command(group, "months")
async def months(settings: Settings, as_json: JsonFlag = False) -> None:
    """Count each month's documents: delivered, waiting, failed, and never sent."""
    async with open_system(settings) as system:
        found = await deliveries.months(await delivering.current_view(system), Where(), Window(0, 2**31))
    columns = {name: name.replace("_", " ").capitalize() for name in deliveries.MonthOfDeliveries.__struct_fields__}
    print_rows(columns, map(msgspec.structs.astuple, found.items), "There are no documents.", as_json=as_json)


@command(group, "show")
async def show(
    number: Annotated[str, typer.Argument(help="The document's number.")],
    settings: Settings,
    seller: SellerOption = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Write the proofs here.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Show every attempt to deliver a document, and write its proofs."""
    prepare_folder(out)
    async with open_system(settings) as system:
        kept = await delivering.history(system, (await document_or_demand(system, number, seller)).id)
    columns = {"at": "At", "channel": "Channel", "recipient": "To", "note": "Note", "proof": "Proof"}
    rows = ((k.at.replace(microsecond=0), k.channel, k.recipient, k.note, k.proof and k.proof.name) for k in kept)
    print_rows(columns, rows, "There has been no attempt to deliver it.", as_json=as_json)
    if out is not None:
        for name, content in (each.proof for each in kept if each.proof):
            (path := out / Path(name).name).write_bytes(content)
            remark(f"Wrote {path}")


@command(group, "retry")
async def retry(
    settings: Settings,
    number: AnyNumber = None,
    seller: SellerOption = None,
    period: PeriodFilter = None,
    regime: OneRegime = None,
    channel: OneChannel = None,
) -> None:
    """Try failed and waiting deliveries again, with the addresses that are now set up."""
    async with open_system(settings) as system:
        document, db = await _id_of(system, number, seller), await delivering.current_view(system)
        count = await use_cases.retry(
            await system.gateway(),
            db,
            actor(),
            document=document,
            period=period,
            regime=_regime(regime),
            channel=channel,
        )
        print(f"To be tried again: {count:,}")
        await delivering.say_what_waits(system)


@command(group, "send")
async def send(
    settings: Settings,
    number: AnyNumber = None,
    seller: SellerOption = None,
    period: PeriodFilter = None,
    regime: OneRegime = None,
    channel: OneChannel = None,
) -> None:
    """Ask for a document or a month that was issued before a channel was on. None goes twice by one channel."""
    if number is None and period is None:
        raise typer.BadParameter("give a document's number, or --period")
    async with open_system(settings) as system:
        which = Where(id=await _id_of(system, number, seller), period=period, regime=_regime(regime))
        db = await delivering.current_view(system)
        count = await use_cases.send(await system.gateway(), db, which, channel, actor())
        print(f"Asked for {counted(count, 'document')}.")
        await delivering.say_what_waits(system)


@command(group, "print")
async def print_command(
    out: Annotated[Path, typer.Option(metavar="FILE", help="A new PDF to write.")],
    settings: Settings,
    period: PeriodFilter = None,
    regime: OneRegime = None,
    duplex: Annotated[bool, typer.Option("--duplex", help="Begin each document on a new sheet.")] = False,
    again: Annotated[bool, typer.Option("--again", help="Write those that were printed before instead.")] = False,
) -> None:
    """Write all that waits for the post as one PDF, sorted by postal code, and mark it as delivered."""
    if out.exists():
        raise Refusal(f"{out} exists, and may not have been printed yet; give another name")
    prepare_folder(out.parent)
    async with open_system(settings) as system:
        db = await delivering.current_view(system)
        run = await use_cases.print_run(db, regime=_regime(regime), period=period, again=again)
        how = await use_cases.write_merged_pdf(await system.gateway(), db, run, out, duplex=duplex)
        if not again:
            await use_cases.mark_printed(await system.gateway(), run, actor(), how)
            await delivering.current_view(system)
    print(f"Wrote {counted(len(run.documents), 'document')} to {out}.")
