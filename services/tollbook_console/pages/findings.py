"""Working through a month's findings."""

import re
from collections import Counter
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response

from tollbook_app import findings
from tollbook_app.site import NotFound
from tollbook_console.api.findings import REVIEW
from tollbook_console.pages.closing import chosen_month
from tollbook_console.pages.rendering import Operator, Paged, Posted, Staff, Text, go, page
from tollbook_console.web.guard import OnSite
from tollbook_gateway.acknowledgements import MAX_REASON

router = APIRouter()


@router.get("/findings")
async def show_findings(
    request: Request,
    site: OnSite,
    _: Staff,
    window: Paged,
    period: Text = "",
    review: Annotated[str | None, Query(pattern=REVIEW)] = None,
    kind: Text = "",
    tab: Literal["open", "acknowledged"] = "open",
) -> Response:
    """Without a review it makes one, and the address then names that, so that the list stays still."""
    month, months = await chosen_month(site, period)
    if review is None and await site.gateway.regimes_in_use():
        return go("/findings", period=month, review=await findings.review(site, month))
    found = await findings.of_review(site, review) if review else []
    by_tab = {
        "open": [each for each in found if not each.acknowledgement],
        "acknowledged": [each for each in found if each.acknowledgement],
    }
    kinds = Counter(each.kind for each in by_tab[tab])
    kind = kind if kind in kinds else ""
    listed = [each for each in by_tab[tab] if kind in ("", each.kind)]
    return await page(
        request,
        "findings",
        month=month,
        months=months,
        review=review,
        tab=tab,
        counts={name: len(own) for name, own in by_tab.items()},
        kinds=kinds.most_common(),
        kind=kind,
        count=len(listed),
        found=window.page(listed[window.offset :]),
        window=window,
        max_reason=MAX_REASON,
    )


@router.post("/findings")
async def acknowledge(site: OnSite, token: Operator, fields: Posted) -> Response:
    if not re.fullmatch(REVIEW, review := fields["review"]):
        raise NotFound("review")
    if fields["action"] == "kind":
        added = await findings.acknowledge_kind(site, review, fields["kind"], fields["reason"], token.actor)
    else:
        added = await findings.acknowledge(site, fields.all("finding"), fields["reason"], token.actor)
    return go("/findings", period=fields["period"], review=review, kind=fields["kind"], done=len(added))
