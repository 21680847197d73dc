"""Closing a month, and following a request."""

from datetime import date
from typing import Annotated, Literal

import msgspec
from fastapi import APIRouter, Request, Response

from tollbook.closes import KeptBack, OpenFinding, result_of
from tollbook.documents import Document
from tollbook.periods import Period
from tollbook_app import awaited, closing, status
from tollbook_console.api import wire
from tollbook_console.api.wire import AnyMonth, BodyMonth, Operator, Paged, Staff, described, reply
from tollbook_console.web.guard import OnSite
from tollbook_gateway.answers import CloseRequest
from tollbook_read_model import closes
from tollbook_read_model.paging import Page

router = APIRouter(prefix="/v1")


class Close(msgspec.Struct, forbid_unknown_fields=True):
    period: BodyMonth
    regimes: list[str] = []
    issue_date: date | None = None
    draft: bool = False
    strict: bool = False
    except_held: bool = False
    estimate: bool = False


class Confirmation(msgspec.Struct, forbid_unknown_fields=True):
    draft: Annotated[str, msgspec.Meta(max_length=64)]
    strict: bool = True


class RequestState(msgspec.Struct):
    request: str
    state: Literal["running", "done", "refused"] = "running"
    message: str = ""
    details: tuple[str, ...] = ()
    findings: tuple[OpenFinding, ...] = ()
    finding_count: int = 0
    kept_back: tuple[KeptBack, ...] = ()
    kept_for: tuple[str, ...] = ()
    waiting_for: list[awaited.Awaited] = []


def started(request_id: str) -> Response:
    response = reply(RequestState(request_id), 202)
    response.headers["Location"] = f"/v1/requests/{request_id}"
    return response


@router.post("/closes", **described(RequestState, takes=Close, status=202))
async def close_month(request: Request, site: OnSite, token: Operator) -> Response:
    """Close a month, or draft it. Closing again issues only notes for what has changed."""
    body = await wire.read(request, site, Close)
    close = closing.Close(
        *(Period.parse(body.period), body.regimes, body.issue_date, body.draft),
        strict=body.strict,
        except_held=body.except_held,
        estimate=body.estimate,
    )
    return started(await closing.begin(site, close, token.actor))


@router.post("/confirmations", **described(RequestState, takes=Confirmation, status=202))
async def confirm_draft(request: Request, site: OnSite, token: Operator) -> Response:
    """Issue exactly the documents of a draft, given by its request's id. Asking again gives the same request."""
    body = await wire.read(request, site, Confirmation)
    await closing.known_draft(site, body.draft)
    return started(await site.gateway.confirm(body.draft, token.actor, strict=body.strict))


@router.get("/closes", **described(Page[CloseRequest]))
async def list_closes(site: OnSite, _: Staff, window: Paged) -> Response:
    return reply(window.page(await site.uploads.closes(*window.probing)))


@router.get("/closed-months", **described(Page[status.ClosedMonth]))
async def list_closed_months(site: OnSite, _: Staff, window: Paged, period: AnyMonth = None) -> Response:
    """`state` is `closed`, `changed`, `partly billed` or `checking`. `accrued` and `invoiced` are without VAT."""
    return reply(window.page((await status.closed_months(site, period))[window.offset :]))


@router.get("/requests/{request_id}", **described(RequestState))
async def follow_request(site: OnSite, _: Staff, request_id: str) -> Response:
    """A close, draft, confirmation or annulment. Once it is `done`, all its documents or drafts can be listed."""
    if (outcome := await closing.finished(site, request_id, "request")) is None:
        return reply(RequestState(request_id, waiting_for=await awaited.of_request(site, request_id)))
    state = RequestState(request_id, "done" if outcome.done else "refused", outcome.message, outcome.details)
    return reply(msgspec.structs.replace(state, **msgspec.structs.asdict(result_of(outcome).remarks)))


@router.get("/requests/{request_id}/drafts", **described(Page[Document]))
async def list_drafts(site: OnSite, _: Staff, request_id: str, window: Paged) -> Response:
    """What a draft would issue. It is kept until the month is next drafted or closed, or it is confirmed."""
    return reply(await closes.drafts(site.db, request_id, window))
