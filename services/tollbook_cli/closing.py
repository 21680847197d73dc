"""`close`, `confirm` and `annul`."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import groupby
from pathlib import Path
from typing import Annotated

import msgspec
import typer

from tollbook.closes import Remarks
from tollbook.money import rounded
from tollbook.previews import LARGE_SWING
from tollbook_app import closing, findings
from tollbook_app.close_reports import making
from tollbook_app.delivering import say_what_waits
from tollbook_app.documents import one_document, prepare_folder, write_documents
from tollbook_app.feedback import counted
from tollbook_app.system import System, open_system
from tollbook_cli.close_reports import ReportOption, write_report
from tollbook_cli.commands import DAILY, JsonFlag, PeriodOption, actor, app, command, option_group, parse_day
from tollbook_cli.display import print_table, remark
from tollbook_cli.documents import OutOption, SellerOption, print_documents
from tollbook_gateway import audit
from tollbook_runtime.settings import Settings

IssueDate = Annotated[
    date | None,
    typer.Option(parser=parse_day, metavar="YYYY-MM-DD", help="Date the documents so. The default is today."),
]
Strict = Annotated[bool, typer.Option("--strict", help="Let a finding that nobody has acknowledged count as a hold.")]

_FINDINGS_PRINTED = 50


@dataclass(frozen=True)
class CloseOptions(closing.Close):
    """A close, and how to report it."""

    swing: Decimal = LARGE_SWING
    out: Path | None = None
    as_json: bool = False
    report: Path | None = None


@option_group
def _close_options(
    period: PeriodOption,
    regime: Annotated[list[str] | None, typer.Option(help="Close only this regime. May be repeated.")] = None,
    issue_date: IssueDate = None,
    draft: Annotated[bool, typer.Option("--draft", help="Issue nothing: preview, against the month before.")] = False,
    swing: Annotated[int, typer.Option(min=0, metavar="PERCENT", help="In a draft, flag a change above this.")] = int(
        LARGE_SWING * 100
    ),
    strict: Strict = False,
    except_held: Annotated[
        bool, typer.Option("--except-held", help="Bill every account that no hold touches, and name the rest.")
    ] = False,
    estimate: Annotated[
        bool, typer.Option("--estimate", help="First store estimates for missing readings. They stay after a draft.")
    ] = False,
    out: OutOption = None,
    report: ReportOption = None,
    as_json: JsonFlag = False,
) -> CloseOptions:
    if draft and report is not None:
        raise typer.BadParameter("a draft has no close report; give --report to `tollbook confirm`")
    return CloseOptions(
        *(period, regime or (), issue_date, draft, Decimal(swing) / 100, out, as_json, report),
        strict=strict,
        except_held=except_held,
        estimate=estimate,
    )


async def close_month(system: System, close: CloseOptions, events: int = 0) -> None:
    """Close a month and report its documents. `events` is how many were just imported."""
    prepare_folder(close.out)
    prepare_folder(close.report)
    if close.draft:
        await _preview(system, close, events)
        return
    async with closing.issue(system, close, actor(), events) as done:
        if not await _report(system, done, close.out, close.as_json) and not done.result.remarks.kept_for:
            remark(f"{close.period} is closed. There was nothing new to bill, so nothing was issued.")
    await _file_report(system, done, close.report)
    await say_what_waits(system)


async def _file_report(system: System, done: closing.Done, folder: Path | None) -> None:
    if folder is not None:
        write_report(await making.of_close(system, done.outcome.request), folder)


async def _report(system: System, done: closing.Done, out: Path | None, as_json: bool) -> int:
    """Gives the number of documents."""
    remarks = await findings.complete_remarks(system, done.result) if as_json else done.result.remarks
    beside = msgspec.to_builtins(remarks) | ({"draft": done.outcome.request} if done.result.is_draft else {})
    await write_documents(system, done.documents, out)
    count = await print_documents(system, done.documents, as_json=as_json, beside=beside)
    _print_remarks(remarks, is_draft=done.result.is_draft)
    return count


def _print_remarks(remarks: Remarks, *, is_draft: bool) -> None:
    printed = remarks.findings[:_FINDINGS_PRINTED]
    for each in printed:
        stake = f" ({each.amount} at stake)" if each.amount else ""
        remark(f"finding {each.id}: {each.regime}: {each.cause}{stake}\n  cure: {each.cure}")
    if more := remarks.finding_count - len(printed):
        remark(f"and {counted(more, 'more finding')}; `tollbook findings` lists them")
    if remarks.kept_for:
        state = "would be" if is_draft else "is"
        remark(f"The month {state} partly billed, with {counted(len(remarks.kept_back), 'account')} kept back:")
        for regime, own in groupby(remarks.kept_back, lambda each: each.regime):
            remark(f"  {regime}: {', '.join(each.account for each in own)}")
        remark("A later close bills the rest, once these are dealt with:")
        for cause in remarks.kept_for:
            remark(f"  {cause}")


async def _preview(system: System, close: CloseOptions, events: int) -> None:
    done = await closing.draft(system, close, actor(), events)
    if close.as_json:
        await _report(system, done, close.out, True)
        return
    await write_documents(system, done.documents, close.out)
    swings = await closing.swings(system, close, done)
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
    _print_remarks(done.result.remarks, is_draft=True)
    remark(f"{done.outcome.message}, with {counted(large, 'large swing')}. Amounts are net. Nothing was issued.")
    remark(f"To issue exactly these documents from these books: tollbook confirm {done.outcome.request}")


@command(app, "close", DAILY)
async def close_command(close: CloseOptions, settings: Settings) -> None:
    """Close a month and issue its invoices.

    Closing it again issues debit and credit notes for whatever has changed.
    """
    async with open_system(settings) as system:
        await system.log()
        await close_month(system, close)


@command(app, "confirm", DAILY)
async def confirm(
    draft: Annotated[str, typer.Argument(help="The id that `close --draft` gave.")],
    settings: Settings,
    strict: Annotated[bool, typer.Option("--strict", help="Refuse a draft that has open findings.")] = False,
    out: OutOption = None,
    report: ReportOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Issue exactly the documents of a draft, or none and show what differs.

    Events that have come since the draft are left to a later close.
    """
    prepare_folder(out)
    prepare_folder(report)
    async with open_system(settings) as system:
        await system.log()
        async with closing.confirm(system, draft, actor(), strict=strict) as done:
            if not await _report(system, done, out, as_json):
                why = "was confirmed before" if done.result.documents else "has no documents left to issue"
                remark(f"Nothing was issued: the draft {why}.")
        await _file_report(system, done, report)
        await say_what_waits(system)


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
        async with audit.refusals((await system.gateway()).store, actor(), "annul", f"{number}: {reason}"):
            document = (await one_document(system, number, seller)).document
        issued = await closing.annul(system, document, reason, actor(), issue_date)
        await write_documents(system, issued, out)
        await print_documents(system, issued, as_json=as_json)
        await say_what_waits(system)
