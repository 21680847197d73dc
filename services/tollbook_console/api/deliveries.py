"""Deliveries."""

from typing import Annotated

import msgspec
from fastapi import APIRouter, Query, Request, Response

from tollbook.delivery import ChannelName
from tollbook.delivery_messages import DeliveryState, State
from tollbook.errors import Refusal
from tollbook_app import deliveries as use_cases
from tollbook_app.site import Site
from tollbook_console.api import wire
from tollbook_console.api.wire import AnyMonth, BodyMonth, Operator, Paged, Staff, Text, described, reply
from tollbook_console.web.guard import OnSite
from tollbook_read_model import deliveries
from tollbook_read_model.paging import Page, Where

router = APIRouter(prefix="/v1/deliveries")

Through = Annotated[int, Query(ge=1, lt=2**63)]


class Chosen(msgspec.Struct, forbid_unknown_fields=True):
    document: Annotated[int, msgspec.Meta(ge=1, lt=2**31)] | None = None
    period: BodyMonth | None = None
    regime: Annotated[str, msgspec.Meta(max_length=128)] | None = None
    channel: ChannelName | None = None


class Taken(msgspec.Struct):
    count: int


class ToPrint(msgspec.Struct, forbid_unknown_fields=True):
    through: Annotated[int, msgspec.Meta(ge=1, lt=2**31)]


async def print_download(site: Site, through: int, duplex: bool) -> Response:
    run = await use_cases.print_run(site.db, through=through)
    content = await use_cases.merged_pdf(site.gateway, site.db, run, duplex=duplex)
    headers = {"Content-Disposition": f'attachment; filename="print-{through}.pdf"'}
    return Response(content, headers=headers, media_type="application/pdf")


@router.get("", **described(Page[DeliveryState]))
async def list_deliveries(
    site: OnSite,
    _: Staff,
    window: Paged,
    document: Annotated[int | None, Query(ge=1, lt=2**31)] = None,
    regime: Text = "",
    period: AnyMonth = None,
    channel: ChannelName | None = None,
    state: State | None = None,
    q: Text = "",
) -> Response:
    """One for each document and channel, those that failed first. `q` searches numbers, buyers and addresses."""
    where = Where(document=document, regime=regime, period=period, channel=channel, state=state, search=q)
    return reply(await deliveries.find(site.db, where, window))


@router.get("/months", **described(Page[deliveries.MonthOfDeliveries]))
async def count_deliveries(site: OnSite, _: Staff, window: Paged) -> Response:
    """Each month's documents: delivered, waiting, failed, and never sent."""
    return reply(await deliveries.months(site.db, Where(), window))


@router.post("", **described(Taken, takes=Chosen, status=202))
async def ask_for_deliveries(request: Request, site: OnSite, token: Operator) -> Response:
    """Deliver a document or a month that was issued before a channel was on. None goes twice by one channel."""
    body = await wire.read(request, site, Chosen)
    if body.document is None and body.period is None:
        raise Refusal("give a document or a period")
    which = Where(id=body.document, period=body.period, regime=body.regime)
    return reply(Taken(await use_cases.send(site.gateway, site.db, which, body.channel, token.actor)), 202)


@router.post("/retries", **described(Taken, takes=Chosen, status=202))
async def retry_deliveries(request: Request, site: OnSite, token: Operator) -> Response:
    """Try failed and waiting deliveries again, with the addresses that are now set up."""
    filters = msgspec.structs.asdict(await wire.read(request, site, Chosen))
    return reply(Taken(await use_cases.retry(site.gateway, site.db, token.actor, **filters)), 202)


@router.get("/print", **described(None, media=["application/pdf"]))
async def download_print_run(site: OnSite, _: Staff, through: Through, duplex: bool = False) -> Response:
    """All that waits for the post, up to the delivery with the version `through`, sorted by postal code."""
    return await print_download(site, through, duplex)


@router.post("/print", **described(Taken, takes=ToPrint, status=202))
async def mark_print_run(request: Request, site: OnSite, token: Operator) -> Response:
    """Mark the documents of that PDF as delivered."""
    run = await use_cases.print_run(site.db, through=(await wire.read(request, site, ToPrint)).through)
    await use_cases.mark_printed(site.gateway, run, token.actor, "through the API")
    return reply(Taken(len(run.documents)), 202)
