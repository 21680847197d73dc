"""Deliveries."""

import asyncio
from urllib.parse import quote

from fastapi import APIRouter, Request, Response

from tollbook.delivery import CHANNELS
from tollbook.periods import Period
from tollbook_app import deliveries as use_cases
from tollbook_app import mailbox
from tollbook_console.api.deliveries import Through, print_download
from tollbook_console.api.wire import Number
from tollbook_console.pages.rendering import Operator, Paged, Posted, Staff, Text, go, page
from tollbook_console.web.guard import OnSite
from tollbook_gateway.channels import channels_on
from tollbook_read_model import deliveries
from tollbook_read_model.paging import Where, Window

router = APIRouter(prefix="/deliveries")

_MONTHS_SHOWN = 12


@router.get("")
async def list_deliveries(
    request: Request, site: OnSite, _: Staff, window: Paged, state: Text = "", channel: Text = "", q: Text = ""
) -> Response:
    regimes_on = {regime for regime, _ in await channels_on(site.gateway)}
    return await page(
        request,
        "deliveries",
        found=await deliveries.find(site.db, Where(state=state, channel=channel, search=q), window),
        months=(await deliveries.months(site.db, Where(), Window(0, _MONTHS_SHOWN))).items,
        to_print=await use_cases.print_run(site.db),
        regimes_on=regimes_on,
        channels=CHANNELS,
        has_mailbox=site.mailbox is not None,
        window=window,
    )


@router.get("/mailbox")
async def show_mailbox(request: Request, site: OnSite, _: Staff, window: Paged) -> Response:
    return await page(request, "mailbox", found=await asyncio.to_thread(mailbox.letters, site, window), window=window)


@router.get("/mailbox/{letter}/{name}")
async def download_attachment(site: OnSite, _: Staff, letter: str, name: str) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{quote(name)}"'}
    content = await asyncio.to_thread(mailbox.attachment, site, letter, name)
    return Response(content, headers=headers, media_type="application/octet-stream")


@router.post("/retry")
async def retry_failed(site: OnSite, token: Operator, _: Posted) -> Response:
    await use_cases.retry(site.gateway, site.db, token.actor)
    return go("/deliveries")


@router.post("/retry/{document_id}")
async def retry_one(site: OnSite, token: Operator, fields: Posted, document_id: Number) -> Response:
    await use_cases.retry(site.gateway, site.db, token.actor, document=document_id, channel=fields["channel"])
    return go("/deliveries")


@router.post("/send")
async def send_month(site: OnSite, token: Operator, fields: Posted) -> Response:
    which = Where(deliveries.NOT_SENT, period=Period.parse(fields["period"]), regime=fields["regime"])
    await use_cases.send(site.gateway, site.db, which, None, token.actor)
    return go("/deliveries")


@router.get("/print")
async def show_print_run(request: Request, site: OnSite, _: Staff, through: Through) -> Response:
    return await page(request, "print_run", run=await use_cases.print_run(site.db, through=through))


@router.get("/print.pdf")
async def download_print_run(site: OnSite, _: Staff, through: Through, duplex: bool = False) -> Response:
    return await print_download(site, through, duplex)


@router.post("/print")
async def mark_print_run(site: OnSite, token: Operator, _: Posted, through: Through) -> Response:
    run = await use_cases.print_run(site.db, through=through)
    await use_cases.mark_printed(site.gateway, run, token.actor, "from the console")
    return go("/deliveries")
