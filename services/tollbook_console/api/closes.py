"""Closing a month, and following a request."""

from datetime import date
from typing import Literal

import msgspec
from fastapi import APIRouter, Request, Response

from tollbook.documents import Document
from tollbook.errors import Refusal
from tollbook.messages import Outcome
from tollbook.periods import Period
from tollbook_console.api import wire
from tollbook_console.api.wire import BodyMonth, Operator, Paged, Staff, described, reply
from tollbook_console.web.guard import Books
from tollbook_console.web.problems import not_found
from tollbook_gateway.answers import CloseRequest
from tollbook_read_model import closes
from tollbook_read_model.paging import Page

router = APIRouter(prefix="/v1")


class Close(msgspec.Struct, forbid_unknown_fields=True):
    period: BodyMonth
    regimes: list[str] = []
    issue_date: date | None = None
    draft: bool = False


class RequestState(msgspec.Struct):
    request: str
    state: Literal["running", "done", "refused"] = "running"
    message: str = ""
    details: tuple[str, ...] = ()


def started(request_id: str) -> Response:
    response = reply(RequestState(request_id), 202)
    response.headers["Location"] = f"/v1/requests/{request_id}"
    return response


@router.post("/closes", **described(RequestState, takes=Close, status=202))
async def close_month(request: Request, site: Books, token: Operator) -> Response:
    """Close a month, or draft it. Closing again issues only notes for what has changed."""
    body = await wire.read(request, site, Close)
    period = Period.parse(body.period)
    return started(
        await site.requests.close(
            period, token.actor, regimes=body.regimes, issue_date=body.issue_date, draft=body.draft
        )
    )


@router.get("/closes", **described(Page[CloseRequest]))
async def list_closes(site: Books, _: Staff, window: Paged) -> Response:
    return reply(window.page(await site.intake.closes(*window.probing)))


@router.get("/requests/{request_id}", **described(RequestState))
async def follow_request(site: Books, _: Staff, request_id: str) -> Response:
    """A close or an annulment. Once it is `done`, all its documents or drafts can be listed."""
    try:
        outcome: Outcome | None = await site.requests.outcome(request_id)
    except Refusal:
        raise not_found("request") from None
    if outcome is None or (outcome.done and not await closes.is_finished(site.db, request_id)):
        return reply(RequestState(request_id))
    return reply(RequestState(request_id, "done" if outcome.done else "refused", outcome.message, outcome.details))


@router.get("/requests/{request_id}/drafts", **described(Page[Document]))
async def list_drafts(site: Books, _: Staff, request_id: str, window: Paged) -> Response:
    """What a draft would issue. It is kept until the month is next drafted or closed."""
    return reply(await closes.drafts(site.db, request_id, window))
