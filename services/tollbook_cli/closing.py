"""`close` and `annul`."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer

from tollbook.money import rounded
from tollbook.previews import LARGE_SWING
from tollbook_app import closing
from tollbook_app.documents import one_document, prepare_folder, write_documents
from tollbook_app.feedback import counted
from tollbook_app.system import System, open_system
from tollbook_cli.commands import DAILY, JsonFlag, PeriodOption, actor, app, command, option_group, parse_day
from tollbook_cli.display import print_table, remark
from tollbook_cli.documents import OutOption, SellerOption, print_documents
from tollbook_runtime.settings import Settings

IssueDate = Annotated[
    date | None,
    typer.Option(parser=parse_day, metavar="YYYY-MM-DD", help="Date the documents so. The default is today."),
]


@dataclass(frozen=True)
class CloseOptions(closing.Close):
    """A close, and how to report it."""

    swing: Decimal = LARGE_SWING
    out: Path | None = None
    as_json: bool = False


@option_group
def _close_options(
    period: PeriodOption,
    regime: Annotated[list[str] | None, typer.Option(help="Close only this regime. May be repeated.")] = None,
    issue_date: IssueDate = None,
    draft: Annotated[bool, typer.Option("--draft", help="Issue nothing: preview, against the month before.")] = False,
    swing: Annotated[int, typer.Option(min=0, metavar="PERCENT", help="In a draft, flag a change above this.")] = int(
        LARGE_SWING * 100
    ),
    out: OutOption = None,
    as_json: JsonFlag = False,
) -> CloseOptions:
    return CloseOptions(period, regime or (), issue_date, draft, Decimal(swing) / 100, out, as_json)


async def close_month(system: System, close: CloseOptions, events: int = 0) -> None:
    """Close a month and report its documents. `events` is how many were just imported."""
    prepare_folder(close.out)
    if close.draft:
        await _preview(system, close, events)
        return
    async with closing.issue(system, close, actor(), events) as issued:
        await write_documents(system, issued, close.out)
        if not await print_documents(system, issued, as_json=close.as_json):
            remark(f"{close.period} is closed. There was nothing new to bill, so nothing was issued.")


async def _preview(system: System, close: CloseOptions, events: int) -> None:
    outcome, drafts = await closing.draft(system, close, actor(), events)
    await write_documents(system, drafts, close.out)
    if close.as_json:
        await print_documents(system, drafts, as_json=True)
        return
    swings = await closing.swings(system, close, outcome.request)
    print_table(
        ("Regime", "Account", "Kind", close.period.plus(-1), close.period, "To issue", "", "Change, %", ""),
        (
            (
                *(s.regime, s.account, s.kind, s.previous, s.net, s.to_issue, s.currency),
                None if s.change is None else rounded(s.change * 100, 1),
                s.flag(close.swing),
            )
            for s in swings
        ),
    )
    large = sum(swing.is_large(close.swing) for swing in swings)
    remark(f"{outcome.message}, with {counted(large, 'large swing')}. Amounts are net. Nothing was issued.")


@command(app, "close", DAILY)
async def close_command(close: CloseOptions, settings: Settings) -> None:
    """Close a month and issue its invoices.

    Closing it again issues debit and credit notes for whatever has changed.
    """
    async with open_system(settings) as system:
        await system.log()
        await close_month(system, close)


@command(app, "annul", DAILY)
async def annul(
    number: Annotated[str, typer.Argument(help="The document's number.")],
    reason: Annotated[str, typer.Option(help="What was wrong. It is printed on the replacement.")],
    settings: Settings,
    seller: SellerOption = None,
    issue_date: IssueDate = None,
    out: OutOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Annul a document with wrong particulars, and issue it again under a new number.

    Load the corrected seller or account first. For a wrong amount, correct the facts and close again.
    """
    prepare_folder(out)
    async with open_system(settings) as system:
        document = (await one_document(system, number, seller)).document
        issued = await closing.annul(system, document, reason, actor(), issue_date)
        await write_documents(system, issued, out)
        await print_documents(system, issued, as_json=as_json)
