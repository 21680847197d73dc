"""`charge-interest`, `reverse-interest`, `remind` and `demands`."""

from collections.abc import AsyncIterator, Callable, Iterator
from datetime import date
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from tollbook.demands import Demand, DemandType
from tollbook.money import trimmed
from tollbook_app import collecting, delivering
from tollbook_app.collecting import Run
from tollbook_app.demands import finish, one_demand, write_pdfs
from tollbook_app.documents import prepare_folder
from tollbook_app.regimes import regime_named
from tollbook_app.system import System, open_system
from tollbook_cli.commands import BOOKS, JsonFlag, actor, app, command, parse_day
from tollbook_cli.display import print_json_list, print_table, remark
from tollbook_cli.documents import SellerOption
from tollbook_read_model import demands
from tollbook_read_model.paging import Where
from tollbook_runtime.settings import Settings

Dated = Annotated[
    date | None, typer.Option("--date", parser=parse_day, metavar="YYYY-MM-DD", help="The default is today.")
]
OneRegime = Annotated[str | None, typer.Option(help="Only this regime.")]
OneSeller = Annotated[str | None, typer.Option(help="Only this seller.")]
OneAccount = Annotated[str | None, typer.Option(help="Only this account.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show what would be issued, and issue nothing.")]
Lines = Annotated[bool, typer.Option("--lines", help="Show each with its lines.")]
Out = Annotated[Path | None, typer.Option(metavar="DIR", help="Write each one's PDF there.")]


def _what(d: Demand) -> str:
    if d.type == "reminder":
        return f"reminder, step {d.step}"
    return f"{'waiver' if d.waives else 'reversal'} of {d.reversed_number}" if d.reverses else "interest note"


def _interest_rows(d: Demand) -> Iterator[tuple[object, ...]]:
    for line in d.interest:
        for s in line.stretches:
            days = f"{s.first_day} to {s.last_day}"
            yield line.cited.number, days, s.days, s.overdue, trimmed(s.rate * 100), s.interest, s.currency
        less = (("less charged before", -line.charged), ("less waived", -line.waived))
        for text, amount in (*(each for each in less if each[1]), ("on this note", line.amount)):
            yield line.cited.number, text, None, None, None, amount, line.currency


def _print_in_full(d: Demand) -> None:
    print(f"{d.number or 'Draft'}: {_what(d)}, for {d.gross:,f} {d.currency}{f'; {d.reason}' * bool(d.reason)}")
    print(f"{d.seller.name} to {d.buyer.name} ({d.account}); issued {d.issue_date}, due {d.due_date}\n")
    if d.text:
        print(f"{d.text.en}\n")
        rows = ((e.cited.number, e.due_date, e.days_overdue, e.amount, "disputed" * e.is_disputed) for e in d.items)
        print_table(("Document", "Due", "Days overdue", d.currency, ""), rows)
    else:
        print_table(("Document", "", "Days", "Overdue", "% a year", "Interest", ""), _interest_rows(d))
    print()


async def _show(
    system: System, select: Callable[[], AsyncIterator[Demand]], out: Path | None, as_json: bool, lines: bool
) -> int:
    if out is not None:
        await write_pdfs(system, select(), out)
    found = [each async for each in select()]
    if as_json:
        print_json_list(found)
    elif lines:
        for each in found:
            _print_in_full(each)
    elif found:
        rows = ((d.number or "draft", _what(d), d.issue_date, d.regime, d.account, d.gross, d.currency) for d in found)
        print_table(("Number", "Type", "Date", "Regime", "Account", "Amount", ""), rows)
    return len(found)


async def _report(system: System, request: str, is_dry: bool, out: Path | None, as_json: bool, lines: bool) -> None:
    outcome, db = await finish(system, request), await delivering.current_view(system)
    select = partial(demands.every_draft, db, request) if is_dry else partial(demands.every, db, Where(request=request))
    count = await _show(system, select, out, as_json, lines)
    remark(f"{outcome.message[0].upper()}{outcome.message[1:]}.")
    if count and not is_dry:
        await delivering.say_what_waits(system)


async def _run(settings: Settings, run: Run, out: Path | None, as_json: bool, lines: bool) -> None:
    prepare_folder(out)
    async with open_system(settings) as system:
        request = await collecting.begin(await system.gateway(), run, actor())
        await _report(system, request, run.dry_run, out, as_json, lines)


@command(app, "charge-interest", BOOKS)
async def charge_interest(
    settings: Settings,
    day: Dated = None,
    regime: OneRegime = None,
    seller: OneSeller = None,
    account: OneAccount = None,
    kind: Annotated[str | None, typer.Option(help="Only on invoices of this kind, such as heat.")] = None,
    dry_run: DryRun = False,
    lines: Lines = False,
    out: Out = None,
    as_json: JsonFlag = False,
) -> None:
    """Issue and post interest notes for late payment up to a day. No day is charged twice."""
    await _run(settings, Run("interest_note", day, regime, seller, account, kind, dry_run), out, as_json, lines)


@command(app, "reverse-interest", BOOKS)
async def reverse_interest(
    number: Annotated[str, typer.Argument(help="The interest note's number.")],
    reason: Annotated[str, typer.Option(help="It is printed on the reversal.")],
    settings: Settings,
    waive: Annotated[bool, typer.Option("--waive", help="Forgive it. Otherwise the next run charges afresh.")] = False,
    day: Dated = None,
    seller: SellerOption = None,
    out: Out = None,
    as_json: JsonFlag = False,
) -> None:
    """Cancel an interest note by issuing its opposite."""
    prepare_folder(out)
    async with open_system(settings) as system:
        note = await one_demand(system, number, seller)
        request = await collecting.reverse(await system.gateway(), note, reason, actor(), waive=waive, day=day)
        await _report(system, request, False, out, as_json, False)


@command(app, "remind", BOOKS)
async def remind(
    settings: Settings,
    day: Dated = None,
    regime: OneRegime = None,
    seller: OneSeller = None,
    account: OneAccount = None,
    dry_run: DryRun = False,
    lines: Lines = False,
    out: Out = None,
    as_json: JsonFlag = False,
) -> None:
    """Issue a reminder to whoever has reached one of the seller's steps. None is sent twice."""
    await _run(settings, Run("reminder", day, regime, seller, account, None, dry_run), out, as_json, lines)


@command(app, "demands", BOOKS)
async def list_demands(
    settings: Settings,
    number: Annotated[str | None, typer.Argument(help="Show this one, with its lines.")] = None,
    of: Annotated[DemandType | None, typer.Option("--type", help="Only this type.")] = None,
    regime: OneRegime = None,
    seller: OneSeller = None,
    account: OneAccount = None,
    lines: Lines = False,
    out: Out = None,
    as_json: JsonFlag = False,
) -> None:
    """List the interest notes and reminders that have been issued, or write them out again."""
    prepare_folder(out)
    async with open_system(settings) as system:
        where = Where(type=of, regime=regime and regime_named(regime).name, seller=seller, account=account)
        where = where if number is None else Where(id=(await one_demand(system, number, seller)).id)
        select = partial(demands.every, await delivering.current_view(system), where)
        if not await _show(system, select, out, as_json, lines or number is not None):
            remark("There are no such interest notes or reminders.")
