"""Taking payments in."""

from typing import Annotated

import msgspec
from fastapi import APIRouter, Request, Response

from tollbook.payments import PAYMENTS_IN_A_REQUEST, Payment, Recorded
from tollbook_app.bank_files import checked, record
from tollbook_console.api import wire
from tollbook_console.api.wire import Operator, described, reply
from tollbook_console.web.guard import OnSite
from tollbook_gateway import audit

router = APIRouter(prefix="/v1")


class Payments(msgspec.Struct, forbid_unknown_fields=True):
    payments: Annotated[list[Payment], msgspec.Meta(min_length=1, max_length=PAYMENTS_IN_A_REQUEST)]


@router.post("/payments", **described(Recorded, takes=Payments))
async def record_payments(request: Request, site: OnSite, token: Operator) -> Response:
    """Record payments and match them to invoices. One with an id that is known counts once."""
    async with audit.refusals(site.gateway.store, token.actor, "payments", "API"):
        given = checked((await wire.read(request, site, Payments)).payments)
    return reply((await record(site.gateway, site.answered, given, token.actor, "API"))[0])
