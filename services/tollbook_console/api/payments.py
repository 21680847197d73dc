"""Payments and balances."""

from decimal import Decimal
from typing import Annotated

import msgspec
from fastapi import APIRouter, Request, Response

from tollbook.payments import AssignPayment, PaymentState, Status
from tollbook_app.payments import assign_on_site
from tollbook_console.api import wire
from tollbook_console.api.wire import Operator, Paged, Reader, Staff, Text, described, reply
from tollbook_console.web import lookups
from tollbook_console.web.guard import OnSite
from tollbook_read_model import open_items, payments
from tollbook_read_model.paging import Page, Where

router = APIRouter(prefix="/v1")

_Name = Annotated[str, msgspec.Meta(min_length=1, max_length=300)]


class Assignment(msgspec.Struct, forbid_unknown_fields=True):
    payment: Annotated[str, msgspec.Meta(min_length=1, max_length=128)]
    document: Annotated[int, msgspec.Meta(ge=1, lt=2**31)] | None = None
    amount: Decimal | None = None
    afresh: bool = False
    item: Annotated[int, msgspec.Meta(gt=-(2**31), lt=2**31)] | None = None
    account: _Name | None = None
    regime: _Name | None = None
    seller: _Name | None = None
    reverses: _Name | None = None


@router.get("/payments", **described(Page[PaymentState]))
async def list_payments(site: OnSite, _: Staff, window: Paged, status: Status | None = None, q: Text = "") -> Response:
    """One with money left over has `suggestions`."""
    return reply(await payments.find(site.db, Where(status=status, search=q), window))


@router.post("/payments/assignments", **described(PaymentState, takes=Assignment))
async def assign_payment(request: Request, site: OnSite, token: Operator) -> Response:
    """Put a payment towards an open item or an account by hand. `afresh` first takes back all that it settles.

    A return that found no payment undoes the one in `reverses`, or the only one of the item that fits.
    """
    body = await wire.read(request, site, Assignment)
    return reply(await assign_on_site(site, token.actor, AssignPayment("", **msgspec.structs.asdict(body))))


@router.get("/balances", **described(Page[open_items.Balance]))
async def list_balances(site: OnSite, token: Reader, window: Paged, regime: Text, account: Text) -> Response:
    """What one account owes, in each currency."""
    await lookups.account(site, token, regime, account)
    return reply(window.page((await open_items.balances(site.db, regime, account))[window.offset :]))
