"""A building's invoices, as its agent collects and pays them."""

import asyncio
from typing import Annotated

import msgspec
from fastapi import APIRouter, Request, Response

from tollbook.collective_bills import Collected, CollectiveBill
from tollbook.payments import PaymentState
from tollbook.periods import Period
from tollbook_app import collective_bills
from tollbook_console.api import wire
from tollbook_console.api.wire import BodyMonth, OneMonth, Operator, Paged, Staff, Text, described, reply
from tollbook_console.web.guard import OnSite
from tollbook_read_model.paging import Page

router = APIRouter(prefix="/v1/collective-bills")

_Id = Annotated[str, msgspec.Meta(min_length=1, max_length=128)]


class CollectivePayment(msgspec.Struct, forbid_unknown_fields=True):
    substation: _Id
    period: BodyMonth
    payment: _Id
    unpaid: Annotated[list[_Id], msgspec.Meta(max_length=10_000)] = []
    """The accounts from which the agent has not collected."""
    seller: _Id | None = None
    agent: _Id | None = None


@router.get("", **described(Page[Collected]))
async def list_collective_bills(site: OnSite, _: Staff, window: Paged, period: OneMonth) -> Response:
    """Without their invoices."""
    return reply(window.page(await collective_bills.of_month(site, Period(period), *window.probing)))


@router.get("/bill", **described(CollectiveBill))
async def show_collective_bill(
    site: OnSite, _: Staff, substation: Text, period: OneMonth, seller: Text = "", agent: Text = ""
) -> Response:
    """Each invoice with what is open of it today."""
    return reply(await collective_bills.bill(site, substation, Period(period), seller or None, agent or None))


@router.get("/pdf", **described(None, media=["application/pdf"]))
async def collective_bill_as_pdf(
    site: OnSite, _: Staff, substation: Text, period: OneMonth, seller: Text = "", agent: Text = ""
) -> Response:
    bill = await collective_bills.bill(site, substation, Period(period), seller or None, agent or None)
    return Response(await asyncio.to_thread(collective_bills.as_pdf, bill), media_type="application/pdf")


@router.post("/payments", **described(PaymentState, takes=CollectivePayment))
async def pay_collective_bill(request: Request, site: OnSite, token: Operator) -> Response:
    """Settle its open invoices from a payment that did not match by itself: all that are not `unpaid`, or none."""
    body = await wire.read(request, site, CollectivePayment)
    about = body.substation, Period(body.period), body.payment, body.unpaid
    return reply(await collective_bills.pay(site, *about, token.actor, body.seller, body.agent))
