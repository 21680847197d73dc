"""`close` and `annul`."""

from collections.abc import AsyncIterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer

from tollbook.errors import Refusal
from tollbook.messages import Outcome
from tollbook.money import rounded
from tollbook.periods import Period
from tollbook.previews import LARGE_SWING
from tollbook_app.system import System, open_system
from tollbook_cli.app import DAILY, app
from tollbook_cli.commands import JsonFlag, PeriodOption, actor, command, option_group, parse_day
from tollbook_cli.display import counted, print_table, remark
from tollbook_cli.invoices import SellerOption, one_document
from tollbook_cli.output import OutOption, Selection, prepare_folder, print_documents, write_documents
from tollbook_cli.waiting import report_set_aside, settle
from tollbook_gateway.unreported_closes import claim
from tollbook_invoicing import archive
from tollbook_invoicing.archive import Filed
from tollbook_runtime.database import Connection
from tollbook_runtime.settings import Settings

IssueDate = Annotated[
    date | None,
    typer.Option(parser=parse_day, metavar="YYYY-MM-DD", help="Date the documents so. The default is today."),
]


@dataclass(frozen=True)
class Close:
    period: Period
    regimes: Sequence[str] = ()
    issue_date: date | None = None
    draft: bool = False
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
) -> Close:
    return Close(period, regime or (), issue_date, draft, Decimal(swing) / 100, out, as_json)


def _issued_by(requests: Sequence[str]) -> Selection:
    async def select(db: Connection) -> AsyncIterator[Filed]:
        for request in requests:
            async for filed in archive.find(db, request=request):
                yield filed

    return select


def _warn(outcome: Outcome) -> None:
    for warning in outcome.details:
        remark(f"warning: {warning}")


async def close_month(system: System, close: Close, events: int = 0) -> None:
    """Close a month and report its documents. `events` is how many were just imported."""
    prepare_folder(close.out)
    if close.draft:
        await _preview(system, close, events)
        return
    gateway = await system.gateway()
    async with claim(gateway.store, close.period) as (number, adopted):
        request = await gateway.close(
            close.period, actor(), regimes=close.regimes, issue_date=close.issue_date, claim=number
        )

        async def all_done() -> Outcome:
            for earlier in adopted:
                with suppress(Refusal):
                    await gateway.wait(earlier)
            return await gateway.wait(request)

        _warn(await settle(system, all_done(), f"Closing {close.period}", events))
        await report_set_aside(system)
        issued = _issued_by([*adopted, request])
        if close.out is not None:
            await write_documents(system, issued, close.out)
        if not await print_documents(system, issued, as_json=close.as_json):
            remark(f"{close.period} is closed. There was nothing new to bill, so nothing was issued.")


async def _warn_of_addresses(system: System, request: str) -> None:
    from tollbook_invoicing.formats.cius_ro import cius_ro_problems

    async with (await system.invoicing()).store.read() as db:
        drafts = archive.drafts(db, request, regimes=[n for n, r in system.regimes.items() if r.country.code == "RO"])
        problems = {problem: None async for document in drafts for problem in cius_ro_problems(document)}
    for problem in problems:
        remark(f"warning: {problem}")


async def _preview(system: System, close: Close, events: int) -> None:
    gateway = await system.gateway()
    request = await gateway.close(close.period, actor(), regimes=close.regimes, issue_date=close.issue_date, draft=True)
    outcome = await settle(system, gateway.wait(request), f"Drafting {close.period}", events)
    _warn(outcome)
    await report_set_aside(system)

    def drafts(db: Connection) -> AsyncIterator[Filed]:
        return (Filed(document, False) async for document in archive.drafts(db, request))

    await _warn_of_addresses(system, request)
    if close.out is not None:
        await write_documents(system, drafts, close.out)
    if close.as_json:
        await print_documents(system, drafts, as_json=True)
        return
    async with (await system.invoicing()).store.read() as db:
        regimes = close.regimes or await gateway.regimes_in_use()
        swings = [swing async for swing in archive.swings(db, request, regimes, close.period)]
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
async def close_command(close: Close, settings: Settings) -> None:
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
        gateway, document = await system.gateway(), (await one_document(system, number, seller)).document
        await system.log()
        request = await gateway.annul(document.id, document.number, reason, actor(), issue_date)
        outcome = await settle(system, gateway.wait(request), f"Annulling {document.number}")
        _warn(outcome)
        remark(outcome.message)
        if out is not None:
            await write_documents(system, _issued_by([request]), out)
        await print_documents(system, _issued_by([request]), as_json=as_json)
