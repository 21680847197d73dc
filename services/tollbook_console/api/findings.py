"""A month's findings, and acknowledging them."""

from typing import Annotated, Literal

import msgspec
from fastapi import APIRouter, Query, Request, Response

from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook.reviews import ListedFinding
from tollbook_app import findings
from tollbook_console.api import wire
from tollbook_console.api.wire import AnyMonth, Operator, Paged, Staff, Text, described, reply
from tollbook_console.web.guard import OnSite

router = APIRouter(prefix="/v1")

REVIEW = "^[0-9a-f]{32}$"


class Findings(msgspec.Struct):
    review: str
    """Give it to page on through the same findings."""
    items: list[ListedFinding]
    next_offset: int | None


class Acknowledge(msgspec.Struct, forbid_unknown_fields=True):
    """Give either `findings`, or a `review` and a `kind`."""

    reason: str
    findings: Annotated[list[Annotated[str, msgspec.Meta(max_length=64)]], msgspec.Meta(max_length=10_000)] = []
    review: Annotated[str, msgspec.Meta(pattern=REVIEW)] | None = None
    kind: Annotated[str, msgspec.Meta(max_length=100)] | None = None


class Acknowledged(msgspec.Struct):
    findings: list[str]
    """The ids of those that were still open."""


@router.get("/findings", **described(Findings))
async def list_findings(
    site: OnSite,
    _: Staff,
    window: Paged,
    period: AnyMonth = None,
    review: Annotated[str | None, Query(pattern=REVIEW)] = None,
    kind: Text = "",
    state: Literal["open", "acknowledged", "all"] = "open",
) -> Response:
    """Review a `period` now, or list an earlier `review`. The request of a close or a draft is a review too."""
    if review is None:
        if period is None:
            raise Refusal("give a period to review, or an earlier review")
        review = await findings.review(site, Period.parse(period))
    found = [
        each
        for each in await findings.of_review(site, review)
        if kind in ("", each.kind) and state in ("all", "acknowledged" if each.acknowledgement else "open")
    ]
    shown = window.page(found[window.offset :])
    return reply(Findings(review, list(shown.items), shown.next_offset))


@router.post("/acknowledgements", **described(Acknowledged, takes=Acknowledge))
async def acknowledge(request: Request, site: OnSite, token: Operator) -> Response:
    """Accept findings for every close that is asked for afterwards. One comes back if its figures change."""
    body = await wire.read(request, site, Acknowledge)
    if body.review and body.kind and not body.findings:
        added = await findings.acknowledge_kind(site, body.review, body.kind, body.reason, token.actor)
    elif body.review or body.kind:
        raise Refusal("give either findings, or a review and a kind")
    else:
        added = await findings.acknowledge(site, body.findings, body.reason, token.actor)
    return reply(Acknowledged([each.id for each in added]))
