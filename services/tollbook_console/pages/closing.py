"""The close: a checklist, then a draft, then one step that confirms it."""

from datetime import UTC, date, datetime
from typing import Annotated

from fastapi import APIRouter, Path, Request, Response

from tollbook.documents import Document
from tollbook.errors import Refusal, shown
from tollbook.messages import Outcome
from tollbook.periods import Period
from tollbook_console.pages.overview import lags
from tollbook_console.pages.rendering import Fields, Operator, Paged, Posted, Staff, Text, go, page
from tollbook_console.ports import Site
from tollbook_console.web import lookups
from tollbook_console.web.guard import Books
from tollbook_console.web.problems import Problem, not_found
from tollbook_read_model import closes, documents, inbox, revenue
from tollbook_read_model.paging import Where, Window

router = APIRouter(prefix="/close")

Position = Annotated[int, Path(ge=0, lt=2**31)]


async def _finished(site: Site, request_id: str) -> Outcome | None:
    """A request's outcome, once the console also holds all that it made."""
    try:
        outcome = await site.requests.outcome(request_id)
    except Refusal:
        raise not_found("close or draft") from None
    return (
        outcome if outcome is not None and (not outcome.done or await closes.is_finished(site.db, request_id)) else None
    )


def _issue_date(fields: Fields) -> date | None:
    try:
        return date.fromisoformat(fields["issue_date"]) if fields["issue_date"] else None
    except ValueError:
        raise Refusal(f"{shown(fields['issue_date'])} is not a date such as 2019-04-05") from None


@router.get("")
async def checklist(request: Request, site: Books, _: Staff, period: Text = "") -> Response:
    totals, now = await revenue.totals(site.db), datetime.now(UTC)
    closed, in_use = await closes.closed_months(site.db), await site.requests.regimes_in_use()
    ended = [t for t in totals if t.regime in site.regimes and site.regimes[t.regime].end_of(Period(t.period)) <= now]
    last_closed = max((month for _, month in closed), default=None)
    still_open = [t.period for t in ended if last_closed and t.period >= last_closed and t[:2] not in closed]
    default = min(still_open) if still_open else ended[0].period if ended else Period.of(now.date()).plus(-1)
    month = Period.parse(period or default)
    return await page(
        request,
        "close",
        month=month,
        months=sorted({month, *(total.period for total in totals)}, reverse=True),
        in_use=in_use,
        totals={total.regime: total for total in totals if total.period == month},
        closed=closed,
        has_ended=all(site.regimes[name].end_of(month) <= now for name in in_use),
        counts=await inbox.counts(site.db, month),
        lag=sum(count or 0 for count in (await lags(site)).values()),
        history=await site.intake.closes(0, 8),
    )


@router.post("/drafts")
async def make_draft(site: Books, token: Operator, fields: Posted) -> Response:
    period, regimes, issue_date = Period.parse(fields["period"]), fields.all("regime"), _issue_date(fields)
    if not regimes:
        raise Refusal("tick at least one regime")
    if issue_date is not None:
        await site.requests.check_close(period, regimes, issue_date, False)
    asked = await site.requests.close(period, token.actor, regimes=regimes, issue_date=issue_date, draft=True)
    return go(f"/close/drafts/{asked}", period=period, issue_date=issue_date)


@router.get("/drafts/{request_id}")
async def review_draft(
    request: Request, site: Books, _: Staff, request_id: str, period: Text, window: Paged
) -> Response:
    month, outcome = Period.parse(period), await _finished(site, request_id)
    regimes, why_not = await closes.drafted_regimes(site.db, request_id, month), ""
    try:
        await site.requests.check_close(month, regimes, None, False)
    except Refusal as refusal:
        why_not = refusal.message
    return await page(
        request,
        "draft",
        month=month,
        request_id=request_id,
        outcome=outcome,
        drafted=regimes,
        why_not=why_not,
        totals=await closes.draft_totals(site.db, request_id) if outcome else [],
        swings=await closes.swings(site.db, request_id, window),
        window=window,
    )


async def _draft(site: Site, request_id: str, position: int) -> Document:
    if (found := await closes.draft(site.db, request_id, position)) is None:
        raise Problem(404, "this draft has been replaced by a later draft or a close")
    return found


@router.get("/drafts/{request_id}/{position}")
async def show_draft(request: Request, site: Books, _: Staff, request_id: str, position: Position) -> Response:
    draft = await _draft(site, request_id, position)
    problems = site.renderers.cius_ro_problems(draft) if draft.country == "RO" else []
    return await page(request, "document", d=draft, annulled=None, home=request.url.path, problems=problems)


@router.get("/drafts/{request_id}/{position}/files/{form}")
async def download_draft(
    site: Books, token: Staff, request_id: str, position: Position, form: lookups.Form
) -> Response:
    return await lookups.download(site, token, await _draft(site, request_id, position), form)


@router.post("")
async def confirm(site: Books, token: Operator, fields: Posted) -> Response:
    period = Period.parse(fields["period"])
    if not (regimes := await closes.drafted_regimes(site.db, fields["draft"], period)):
        raise Problem(409, "this draft has been replaced by a later draft or a close; make a new one")
    asked = await site.requests.close(period, token.actor, regimes=regimes, issue_date=_issue_date(fields))
    return go(f"/close/done/{asked}", period=period)


@router.get("/done/{request_id}")
async def show_close(request: Request, site: Books, _: Staff, request_id: str, period: Text, window: Paged) -> Response:
    outcome = await _finished(site, request_id)
    issued = await documents.find(site.db, Where(request=request_id), window if outcome else Window(0, 0))
    return await page(request, "closed", month=Period.parse(period), outcome=outcome, issued=issued, window=window)
