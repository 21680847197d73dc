"""One-off charges and goodwill credits."""

import datetime
from decimal import Decimal
from typing import Annotated, Any

import msgspec
from fastapi import APIRouter, Request, Response
from msgspec import UNSET, UnsetType

from tollbook.charges import VatTreatment
from tollbook.periods import Period
from tollbook_app.one_offs import Done, OneOffs, Recorded
from tollbook_console.api import wire
from tollbook_console.api.wire import AnyMonth, Operator, Paged, Staff, Text, described, reply
from tollbook_console.web.guard import OnSite
from tollbook_read_model.paging import Page

router = APIRouter(prefix="/v1")

_Text = Annotated[str, msgspec.Meta(max_length=300)]


class _Particulars(msgspec.Struct, kw_only=True, forbid_unknown_fields=True):
    regime: _Text | None = None
    date: datetime.date | UnsetType = UNSET
    currency: _Text | UnsetType | None = UNSET
    includes_vat: bool | UnsetType | None = UNSET
    vat_treatment: VatTreatment | UnsetType | None = UNSET
    vat_ground: _Text | UnsetType | None = UNSET
    kind: _Text | UnsetType | None = UNSET

    def given(self, *others: str) -> dict[str, Any]:
        fields = msgspec.structs.asdict(self)
        return {name: value for name, value in fields.items() if value is not UNSET and name not in others}


class NewOneOff(_Particulars, kw_only=True):
    """A negative `amount` is a credit. Without an `id` it gets one from its content, so that a repeat bills once."""

    account: _Text
    text: _Text
    amount: Decimal
    id: _Text | None = None


class OneOffCorrection(_Particulars, kw_only=True):
    """A field that is left out stays, and one that is null returns to its default."""

    id: _Text
    account: _Text | UnsetType = UNSET
    text: _Text | UnsetType = UNSET
    amount: Decimal | UnsetType = UNSET


class OneOffVoid(msgspec.Struct, forbid_unknown_fields=True):
    id: _Text
    regime: _Text | None = None


@router.get("/one-off-charges", **described(Page[Recorded]))
async def list_one_offs(
    site: OnSite, _: Staff, window: Paged, regime: Text = "", account: Text = "", period: AnyMonth = None
) -> Response:
    """Those that stand, however they were sent, in order of date."""
    month = Period.parse(period) if period else None
    found = await (await OneOffs.of(site)).standing(regime or None, month, account or None)
    return reply(window.page(found[window.offset :]))


@router.post("/one-off-charges", **described(Done, takes=NewOneOff))
async def add_one_off(request: Request, site: OnSite, token: Operator) -> Response:
    """It is billed at the next close of its date's month."""
    body = await wire.read(request, site, NewOneOff)
    return reply(await (await OneOffs.of(site)).add(body.regime, body.given("regime"), token.actor))


@router.post("/one-off-charges/corrections", **described(Done, takes=OneOffCorrection))
async def correct_one_off(request: Request, site: OnSite, token: Operator) -> Response:
    """Send its next revision. If it was billed, the next close of that month issues the note."""
    body = await wire.read(request, site, OneOffCorrection)
    return reply(await (await OneOffs.of(site)).correct(body.regime, body.id, body.given("regime", "id"), token.actor))


@router.post("/one-off-charges/voids", **described(Done, takes=OneOffVoid))
async def void_one_off(request: Request, site: OnSite, token: Operator) -> Response:
    """Withdraw it. If it was billed, the next close of that month issues the note."""
    body = await wire.read(request, site, OneOffVoid)
    return reply(await (await OneOffs.of(site)).void(body.regime, body.id, token.actor))
