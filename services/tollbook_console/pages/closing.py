"""The close: a checklist, then a draft, then one step that confirms it."""

from datetime import UTC, date, datetime
from typing import Annotated, Any

from fastapi import APIRouter, Path, Request, Response

from tollbook.closes import CloseResult, result_of
from tollbook.documents import Document
from tollbook.errors import Refusal, shown
from tollbook.messages import Outcome
from tollbook.periods import Period
from tollbook_app import awaited, closing
from tollbook_app.documents import formats
from tollbook_app.site import Site
from tollbook_console.pages.overview import lags
from tollbook_console.pages.rendering import Fields, Operator, Paged, Posted, Staff, Text, go, page
from tollbook_console.web import lookups
from tollbook_console.web.guard import OnSite
from tollbook_console.web.problems import Problem
from tollbook_read_model import closes, documents, inbox, revenue
from tollbook_read_model.paging import Where, Window

router = APIRouter(prefix="/close")

Position = Annotated[int, Path(ge=0, lt=2**31)]


def _issue_date(fields: Fields) -> date | None:
    try:
        return date.fromisoformat(fields["issue_date"]) if fields["issue_date"] else None
    except ValueError:
        raise Refusal(f"{shown(fields['issue_date'])} is not a date such as 2019-04-05") from None


async def _said(site: Site, request_id: str, outcome: Outcome | None) -> dict[str, Any]:
    """What the pages of a draft and of a close both show."""
    result = result_of(outcome) if outcome else CloseResult(0)
    warnings = closing.warnings(outcome) if outcome and outcome.done else []
    waiting = [] if outcome else await awaited.of_request(site, request_id)
    return {"outcome": outcome, "result": result, "remarks": result.remarks, "warnings": warnings, "awaited": waiting}


async def chosen_month(site: Site, period: str) -> tuple[Period, list[str]]:
    """The month that was asked for, or else the next one to close, and the months to choose from."""
    totals, closed, now = await revenue.totals(site.db), await closes.closed_months(site.db), datetime.now(UTC)
    ended = [t for t in totals if t.regime in site.regimes and site.regimes[t.regime].end_of(Period(t.period)) <= now]
    last_closed = max((month for _, month in closed), default=None)
    still_open = [t.period for t in ended if last_closed and t.period >= last_closed and t[:2] not in closed]
    default = min(still_open) if still_open else ended[0].period if ended else Period.of(now.date()).plus(-1)
    month = Period.parse(period or default)
    return month, sorted({month, *(total.period for total in totals)}, reverse=True)


@router.get("")
async def checklist(request: Request, site: OnSite, _: Staff, period: Text = "") -> Response:
    totals, now = await revenue.totals(site.db), datetime.now(UTC)
    closed, in_use = await closes.closed_months(site.db), await site.gateway.regimes_in_use()
    kept_back = await closes.kept_back(site.db)
    month, months = await chosen_month(site, period)
    return await page(
        request,
        "close",
        month=month,
        months=months,
        in_use=in_use,
        totals={total.regime: total for total in totals if total.period == month},
        closed=closed,
        kept_back=kept_back,
        has_ended=all(site.regimes[name].end_of(month) <= now for name in in_use),
        counts=await inbox.counts(site.db, month),
        lag=sum(count or 0 for count in (await lags(site)).values()),
        history=await site.uploads.closes(0, 8),
    )


@router.post("/drafts")
async def make_draft(site: OnSite, token: Operator, fields: Posted) -> Response:
    period, regimes, issue_date = Period.parse(fields["period"]), fields.all("regime"), _issue_date(fields)
    if not regimes:
        raise Refusal("tick at least one regime")
    if issue_date is not None:
        await site.gateway.check_close(period, regimes, issue_date, False)
    close = closing.Close(
        *(period, regimes, issue_date, True),
        strict=fields["findings"] != "pass",
        except_held=bool(fields["except_held"]),
        estimate=bool(fields["estimate"]),
    )
    asked = await closing.begin(site, close, token.actor)
    return go(f"/close/drafts/{asked}", period=period)


@router.get("/drafts/{request_id}")
async def review_draft(
    request: Request, site: OnSite, token: Staff, request_id: str, period: Text, window: Paged
) -> Response:
    month, outcome = Period.parse(period), await closing.finished(site, request_id, "close or draft")
    return await page(
        request,
        "draft",
        month=month,
        request_id=request_id,
        **await _said(site, request_id, outcome),
        drafted=await closes.drafted_regimes(site.db, request_id, month),
        approval=await closing.approval(site, request_id, token.actor),
        totals=await closes.draft_totals(site.db, request_id) if outcome else [],
        swings=await closes.swings(site.db, request_id, window),
        window=window,
    )


async def _draft(site: Site, request_id: str, position: int) -> Document:
    if (found := await closes.draft(site.db, request_id, position)) is None:
        raise Problem(404, "this draft has been confirmed, or replaced by a later draft or a close")
    return found


@router.get("/drafts/{request_id}/{position}")
async def show_draft(request: Request, site: OnSite, _: Staff, request_id: str, position: Position) -> Response:
    draft = await _draft(site, request_id, position)
    problems = formats.cius_ro_problems(draft) if draft.country == "RO" else []
    return await page(request, "document", d=draft, annulled=None, home=request.url.path, problems=problems)


@router.get("/drafts/{request_id}/{position}/files/{form}")
async def download_draft(
    site: OnSite, token: Staff, request_id: str, position: Position, form: lookups.Form
) -> Response:
    return await lookups.download(site, token, await _draft(site, request_id, position), form)


@router.post("")
async def confirm(site: OnSite, token: Operator, fields: Posted) -> Response:
    period, issue_date = Period.parse(fields["period"]), _issue_date(fields)
    draft = await closing.known_draft(site, fields["draft"])
    if period != draft.period or issue_date not in (None, draft.cut.issue_date):
        raise Problem(409, "this draft was made for another month or issue date; make a new one")
    asked = await site.gateway.confirm(fields["draft"], token.actor, strict=fields["findings"] != "pass")
    return go(f"/close/done/{asked}", period=period)


@router.get("/done/{request_id}")
async def show_close(
    request: Request, site: OnSite, _: Staff, request_id: str, period: Text, window: Paged
) -> Response:
    outcome = await closing.finished(site, request_id, "close or draft")
    issued = await documents.find(site.db, Where(request=request_id), window if outcome else Window(0, 0))
    return await page(
        request,
        "closed",
        month=Period.parse(period),
        **await _said(site, request_id, outcome),
        issued=issued,
        window=window,
    )
