"""Open items, ageing and the trial balance, and what a clerk posts to an account."""

from datetime import date
from decimal import Decimal
from typing import Annotated

import msgspec
from fastapi import APIRouter, Request, Response
from msgspec.structs import asdict

from tollbook.adjustments import ADJUSTMENTS_IN_A_REQUEST, Adjustment, PayOut, Reverse, WriteOff
from tollbook.open_items import ItemState
from tollbook_app import adjusting
from tollbook_app.adjusting import BroughtForward, GivenBalance
from tollbook_app.site import Site
from tollbook_console.api import wire
from tollbook_console.api.wire import Operator, Paged, Reader, Staff, Text, described, reply
from tollbook_console.web import lookups
from tollbook_console.web.guard import OnSite, scoped
from tollbook_read_model import books, open_items
from tollbook_read_model.paging import Page, Where

router = APIRouter(prefix="/v1")

_Name = Annotated[str, msgspec.Meta(min_length=1, max_length=300)]
_Id = Annotated[int, msgspec.Meta(gt=-(2**31), lt=2**31)]


class PayingOut(msgspec.Struct, forbid_unknown_fields=True):
    account: _Name | None = None
    regime: _Name | None = None
    seller: _Name | None = None
    amount: Decimal | None = None
    currency: _Name | None = None
    booked_on: date | None = None
    reason: str = ""
    reference: str = ""
    despite_set_off: bool = False


class Refunding(PayingOut, forbid_unknown_fields=True):
    payment: _Name | None = None


class WritingOff(msgspec.Struct, forbid_unknown_fields=True):
    reason: str
    item: _Id | None = None
    number: _Name | None = None
    account: _Name | None = None
    regime: _Name | None = None
    seller: _Name | None = None
    amount: Decimal | None = None
    booked_on: date | None = None
    reference: str = ""


class OpeningBalances(msgspec.Struct, forbid_unknown_fields=True):
    balances: Annotated[list[GivenBalance], msgspec.Meta(min_length=1, max_length=10_000)]
    dry_run: bool = False


class Reversing(msgspec.Struct, forbid_unknown_fields=True):
    adjustments: Annotated[tuple[_Id, ...], msgspec.Meta(min_length=1, max_length=ADJUSTMENTS_IN_A_REQUEST)]
    reason: str
    booked_on: date | None = None


def _day(site: Site, given: date | None) -> date:
    return given or adjusting.today(site.gateway)


@router.get("/open-items", **described(Page[ItemState]))
async def list_open_items(
    site: OnSite,
    token: Reader,
    window: Paged,
    regime: Text = "",
    account: Text = "",
    seller: Text = "",
    standing: open_items.Standing | None = None,
    q: Text = "",
) -> Response:
    """Each with what is paid and open of it, and its history. `q` searches numbers and accounts."""
    where = scoped(token, regime, account, q, seller=seller)
    return reply(await open_items.find(site.db, where, window, standing, _day(site, None)))


@router.get("/movements", **described(Page[open_items.Movement]))
async def list_movements(site: OnSite, token: Reader, window: Paged, regime: Text, account: Text) -> Response:
    """One account's statement, the newest entry first."""
    await lookups.account(site, token, regime, account)
    return reply(await open_items.movements(site.db, regime, account, window))


@router.get("/receivables", **described(Page[open_items.AgedAccount]))
async def list_receivables(
    site: OnSite, token: Reader, window: Paged, regime: Text = "", account: Text = "", seller: Text = ""
) -> Response:
    """What each account has open, by days overdue."""
    where = scoped(token, regime, account, seller=seller)
    return reply(await open_items.aged(site.db, where, window, _day(site, None)))


@router.get("/trial-balance", **described(Page[books.LedgerBalance]))
async def trial_balance(
    site: OnSite, _: Staff, window: Paged, regime: Text = "", seller: Text = "", as_of: date | None = None
) -> Response:
    found = await books.trial_balance(site.db, Where(regime=regime, seller=seller), _day(site, as_of))
    return reply(window.page(found[window.offset :]))


@router.get("/adjustments", **described(Page[Adjustment]))
async def list_adjustments(
    site: OnSite, _: Staff, window: Paged, regime: Text = "", account: Text = "", action: Text = ""
) -> Response:
    """Refunds, pay-outs, write-offs, opening balances and their reversals, the newest first."""
    return reply(await books.adjustments(site.db, Where(regime=regime, account=account, action=action), window))


async def _pay_out(site: Site, actor: str, body: PayingOut) -> Response:
    asked = PayOut(**asdict(body) | {"booked_on": _day(site, body.booked_on)}, is_refund=isinstance(body, Refunding))
    return reply(await adjusting.pay_out(site.gateway, site.answered, actor, asked))


@router.post("/refunds", **described(list[Adjustment], takes=Refunding))
async def refund(request: Request, site: OnSite, token: Operator) -> Response:
    """Record that an account's credit, or what is left of a payment, was paid back. With a `reference` it is safe to
    ask again."""
    return await _pay_out(site, token.actor, await wire.read(request, site, Refunding))


@router.post("/pay-outs", **described(list[Adjustment], takes=PayingOut))
async def pay_out(request: Request, site: OnSite, token: Operator) -> Response:
    """Record that a commission was paid out. With a `reference` it is safe to ask again."""
    return await _pay_out(site, token.actor, await wire.read(request, site, PayingOut))


@router.post("/write-offs", **described(list[Adjustment], takes=WritingOff))
async def write_off(request: Request, site: OnSite, token: Operator) -> Response:
    """Give up what is open of an item, or of an account. With a `reference` it is safe to ask again."""
    body = await wire.read(request, site, WritingOff)
    asked = WriteOff(**asdict(body) | {"booked_on": _day(site, body.booked_on)})
    return reply(await adjusting.write_off(site.gateway, site.answered, token.actor, asked))


@router.post("/opening-balances", **described(BroughtForward, takes=OpeningBalances))
async def bring_forward(request: Request, site: OnSite, token: Operator) -> Response:
    """Post an earlier system's balances, all or none. One that was posted before counts once."""
    body = await wire.read(request, site, OpeningBalances)
    done = adjusting.bring_forward(site.gateway, site.answered, token.actor, body.balances, dry_run=body.dry_run)
    return reply(await done)


@router.post("/adjustments/reversals", **described(list[Adjustment], takes=Reversing))
async def reverse(request: Request, site: OnSite, token: Operator) -> Response:
    """Post the opposite of some adjustments, all or none."""
    body = await wire.read(request, site, Reversing)
    asked = Reverse(adjustments=body.adjustments, reason=body.reason, booked_on=_day(site, body.booked_on))
    return reply(await adjusting.reverse(site.gateway, site.answered, token.actor, asked))
