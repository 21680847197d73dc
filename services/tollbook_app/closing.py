"""Drafting and closing a month, and annulling a document."""

from collections.abc import AsyncIterator, Awaitable, Sequence
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass
from datetime import date

from tollbook.documents import Document
from tollbook.errors import Refusal
from tollbook.messages import Outcome
from tollbook.periods import Period
from tollbook.previews import Swing
from tollbook_app.documents import Selection, issued_by
from tollbook_app.feedback import tell
from tollbook_app.site import NotFound, Site
from tollbook_app.system import System
from tollbook_app.waiting import report_set_aside, settle
from tollbook_gateway.service import Gateway
from tollbook_gateway.unreported_closes import take_over
from tollbook_invoicing import archive, formats
from tollbook_invoicing.archive import Filed
from tollbook_read_model import closes


@dataclass(frozen=True)
class Close:
    period: Period
    regimes: Sequence[str] = ()
    issue_date: date | None = None
    draft: bool = False

    async def start(self, gateway: Gateway, actor: str, claim: int | None = None) -> str:
        """Gives the request's id."""
        return await gateway.close(
            self.period, actor, regimes=self.regimes, issue_date=self.issue_date, draft=self.draft, claim=claim
        )


async def _finish(system: System, done: Awaitable[Outcome], doing: str, events: int = 0) -> Outcome:
    outcome = await settle(system, done, doing, events)
    for warning in outcome.details:
        tell(f"warning: {warning}")
    return outcome


@asynccontextmanager
async def issue(system: System, close: Close, actor: str, events: int = 0) -> AsyncIterator[Selection]:
    """Close a month. Its documents count as reported once the block ends. `events` is how many were just imported."""
    gateway = await system.gateway()
    async with take_over(gateway.store, close.period) as (number, adopted):
        request = await close.start(gateway, actor, number)

        async def all_done() -> Outcome:
            for earlier in adopted:
                with suppress(Refusal):
                    await gateway.wait(earlier)
            return await gateway.wait(request)

        await _finish(system, all_done(), f"Closing {close.period}", events)
        await report_set_aside(system)
        yield issued_by([*adopted, request])


async def draft(system: System, close: Close, actor: str, events: int = 0) -> tuple[Outcome, Selection]:
    gateway = await system.gateway()
    request = await close.start(gateway, actor)
    outcome = await _finish(system, gateway.wait(request), f"Drafting {close.period}", events)
    await report_set_aside(system)
    async with (await system.invoicing()).store.read() as db:
        drafts = archive.drafts(
            db, request, [name for name, each in system.regimes.items() if each.country.code == "RO"]
        )
        for problem in {problem: None async for d in drafts for problem in formats.cius_ro_problems(d)}:
            tell(f"warning: {problem}")
    return outcome, lambda db: (Filed(document, False) async for document in archive.drafts(db, request))


async def swings(system: System, close: Close, request: str) -> list[Swing]:
    regimes = close.regimes or await (await system.gateway()).regimes_in_use()
    async with (await system.invoicing()).store.read() as db:
        return await archive.swings(db, request, regimes, close.period)


async def annul(system: System, document: Document, reason: str, actor: str, issue_date: date | None) -> Selection:
    gateway = await system.gateway()
    await system.log()
    request = await gateway.annul(document.id, document.number, reason, actor, issue_date)
    tell((await _finish(system, gateway.wait(request), f"Annulling {document.number}")).message)
    return issued_by([request])


async def finished(site: Site, request: str, what: str) -> Outcome | None:
    """A request's outcome, once the read model also holds all that it made. `what` names one that is not found."""
    try:
        outcome = await site.gateway.outcome(request)
    except Refusal:
        raise NotFound(what) from None
    return outcome if outcome and (not outcome.done or await closes.is_finished(site.db, request)) else None
