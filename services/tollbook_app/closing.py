"""Drafting, confirming and closing a month, and annulling a document."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import AbstractAsyncContextManager, asynccontextmanager, suppress
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from typing import NamedTuple

from tollbook.closes import CloseResult, result_of
from tollbook.documents import Document
from tollbook.errors import Refusal
from tollbook.findings import unsaid
from tollbook.messages import Outcome
from tollbook.periods import Period
from tollbook.previews import Swing
from tollbook_app.documents import Selection, issued_by
from tollbook_app.estimates import store_estimates
from tollbook_app.feedback import counted, tell
from tollbook_app.site import NotFound, Site, Unanswered
from tollbook_app.system import System
from tollbook_app.waiting import report_set_aside, settle
from tollbook_gateway import approvals, audit
from tollbook_gateway.service import Gateway
from tollbook_gateway.unreported_closes import take_over
from tollbook_invoicing import drafts, formats
from tollbook_invoicing.archive import Filed
from tollbook_read_model import closes

_ESTIMATING_PATIENCE = 10


@dataclass(frozen=True)
class Close:
    period: Period
    regimes: Sequence[str] = ()
    issue_date: date | None = None
    draft: bool = False
    strict: bool = field(default=False, kw_only=True)
    except_held: bool = field(default=False, kw_only=True)
    estimate: bool = field(default=False, kw_only=True)

    async def start(self, gateway: Gateway, actor: str, claim: int | None = None) -> str:
        """Gives the request's id."""
        return await gateway.close(
            self.period,
            actor,
            regimes=self.regimes,
            issue_date=self.issue_date,
            draft=self.draft,
            claim=claim,
            strict=self.strict,
            except_held=self.except_held,
        )


async def _estimate(via: System | Site, gateway: Gateway, close: Close, actor: str) -> int:
    """Estimates are facts and stay, so what can be refused beforehand is refused first."""
    regimes = close.regimes or await gateway.regimes_in_use()
    async with gateway.refused_close(close.period, regimes, actor, draft=close.draft):
        await gateway.check_close(close.period, regimes, close.issue_date, False)
        if not close.draft:
            async with gateway.store.read() as db:
                await approvals.check_plain_close(db, regimes)
    return await store_estimates(via, close.period, regimes, actor)


async def begin(site: Site, close: Close, actor: str) -> str:
    """Start a close or a draft from the console or the API, and give the request's id."""
    if close.estimate:
        try:
            async with asyncio.timeout(site.settings.answer_seconds * _ESTIMATING_PATIENCE):
                await _estimate(site, site.gateway, close, actor)
        except TimeoutError:
            raise Unanswered("the services are busy or not running, so nothing was closed; ask again") from None
    return await close.start(site.gateway, actor)


async def _begin(system: System, close: Close, actor: str, claim: int | None = None) -> str:
    gateway = await system.gateway()
    if close.estimate:
        count = await settle(system, _estimate(system, gateway, close, actor), f"Estimating {close.period}")
        tell(f"Stored {counted(count, 'estimate')}")
    return await close.start(gateway, actor, claim)


class Done(NamedTuple):
    """A close, a draft or a confirmation that was carried out."""

    outcome: Outcome
    result: CloseResult
    documents: Selection


def warnings(outcome: Outcome) -> list[str]:
    """Without those that a finding says too."""
    return unsaid(outcome.details, result_of(outcome).findings)


async def _finish(system: System, done: Awaitable[Outcome], doing: str, events: int = 0) -> Outcome:
    outcome = await settle(system, done, doing, events)
    for warning in warnings(outcome):
        tell(f"warning: {warning}")
    return outcome


@asynccontextmanager
async def _issuing(
    system: System, period: Period, start: Callable[[int], Awaitable[str]], events: int = 0, known: str | None = None
) -> AsyncIterator[Done]:
    """`start` gets the claim. `known` is a request whose documents an earlier command may have reported."""
    gateway = await system.gateway()
    async with take_over(gateway.store, period) as (number, adopted):
        request = await start(number)

        async def all_done() -> Outcome:
            for earlier in adopted:
                with suppress(Refusal):
                    await gateway.wait(earlier)
            return await gateway.wait(request)

        outcome = await _finish(system, all_done(), f"Closing {period}", events)
        await report_set_aside(system)
        yield Done(
            outcome, result_of(outcome), issued_by(adopted if request in (known, *adopted) else [*adopted, request])
        )


def issue(system: System, close: Close, actor: str, events: int = 0) -> AbstractAsyncContextManager[Done]:
    """Close a month. Its documents count as reported once the block ends. `events` is how many were just imported."""
    return _issuing(system, close.period, partial(_begin, system, close, actor), events)


@asynccontextmanager
async def confirm(system: System, draft_id: str, actor: str, *, strict: bool = False) -> AsyncIterator[Done]:
    """Issue exactly a draft's documents. They count as reported once the block ends, and are then not given again."""
    gateway = await system.gateway()
    async with audit.refusals(gateway.store, actor, "confirm", f"draft {draft_id}"), gateway.store.read() as db:
        period, known = (await approvals.draft(db, draft_id)).period, await approvals.confirmation(db, draft_id)

    async def start(claim: int) -> str:
        return await gateway.confirm(draft_id, actor, strict=strict, claim=claim)

    async with _issuing(system, period, start, known=known) as done:
        yield done


async def draft(system: System, close: Close, actor: str, events: int = 0) -> Done:
    gateway = await system.gateway()
    request = await _begin(system, close, actor)
    outcome = await _finish(system, gateway.wait(request), f"Drafting {close.period}", events)
    await report_set_aside(system)
    async with (await system.invoicing()).store.read() as db:
        romanian = drafts.documents(
            db, request, [name for name, each in system.regimes.items() if each.country.code == "RO"]
        )
        for problem in {problem: None async for d in romanian for problem in formats.cius_ro_problems(d)}:
            tell(f"warning: {problem}")
    return Done(outcome, result_of(outcome), lambda db: (Filed(d, False) async for d in drafts.documents(db, request)))


async def swings(system: System, close: Close, drafted: Done) -> list[Swing]:
    """Without the accounts that are kept back."""
    regimes = close.regimes or await (await system.gateway()).regimes_in_use()
    kept_back = {(each.regime, each.account) for each in drafted.result.remarks.kept_back}
    async with (await system.invoicing()).store.read() as db:
        found = await drafts.swings(db, drafted.outcome.request, regimes, close.period)
    return [swing for swing in found if (swing.regime, swing.account) not in kept_back]


async def annul(system: System, document: Document, reason: str, actor: str, issue_date: date | None) -> Selection:
    gateway = await system.gateway()
    await system.log()
    request = await gateway.annul(document.id, document.number, reason, actor, issue_date)
    tell((await _finish(system, gateway.wait(request), f"Annulling {document.number}")).message)
    return issued_by([request])


async def known_draft(site: Site, draft_id: str) -> approvals.Draft:
    await finished(site, draft_id, "draft")
    async with site.gateway.store.read() as db:
        return await approvals.draft(db, draft_id)


class Approval(NamedTuple):
    """Where a draft that is done stands, for one who looks at it."""

    made_by: str = ""
    confirmed_in: str | None = None
    """The request that has confirmed it, or is doing so."""
    why_not: str = ""
    """Why they cannot confirm it, as far as is known before they try."""


async def approval(site: Site, draft_id: str, actor: str) -> Approval:
    found = Approval()
    async with site.gateway.store.read() as db:
        try:
            asked = await approvals.draft(db, draft_id)
            found = Approval(asked.actor, await approvals.confirmation(db, draft_id))
            await approvals.check_confirm(db, asked, actor, site.regimes)
        except Refusal as refusal:
            return found._replace(why_not=refusal.message)
    return found


async def finished(site: Site, request: str, what: str) -> Outcome | None:
    """A request's outcome, once the read model also holds all that it made. `what` names one that is not found."""
    try:
        outcome = await site.gateway.outcome(request)
    except Refusal:
        raise NotFound(what) from None
    return outcome if outcome and (not outcome.done or await closes.is_finished(site.db, request)) else None
