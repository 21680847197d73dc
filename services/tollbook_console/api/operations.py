"""The inbox, webhooks and the audit trail."""

from typing import Literal

import msgspec
from fastapi import APIRouter, Request, Response

from tollbook.messages import Attention, DeadLetter
from tollbook_app import inbox as decisions
from tollbook_app.webhooks import Hooks
from tollbook_console.api import wire
from tollbook_console.api.wire import AnyMonth, Number, Operator, Paged, Staff, Text, described, reply
from tollbook_console.web.guard import OnSite
from tollbook_gateway.access import AuditEntry
from tollbook_read_model import inbox, webhooks
from tollbook_read_model.paging import Page, Where

router = APIRouter(prefix="/v1")


class Target(msgspec.Struct, forbid_unknown_fields=True):
    url: str


class NewWebhook(msgspec.Struct):
    id: int
    secret: str


@router.get("/dead-letters", **described(Page[DeadLetter]))
async def list_dead_letters(
    site: OnSite, _: Staff, window: Paged, kind: Literal["rejected", "conflict"] = "rejected"
) -> Response:
    """Events that were set aside, and that nobody has mended or dismissed."""
    return reply(await inbox.letters(site.db, kind, window))


@router.post("/dead-letters/{letter_id}/keep-both", **described(None, status=202))
async def keep_both(site: OnSite, token: Operator, letter_id: str) -> Response:
    """Bill an event that collides with another source's as a fact of its own. A repeat bills once."""
    await decisions.keep_both_in_inbox(site, (await decisions.letter_in_inbox(site, letter_id))[0], token.actor)
    return Response(status_code=202)


@router.post("/dead-letters/{letter_id}/dismissal", **described(None, status=202))
async def dismiss(site: OnSite, token: Operator, letter_id: str) -> Response:
    """Stop reporting it. Its event stays unbilled."""
    await decisions.dismiss_in_inbox(site, letter_id, token.actor)
    return Response(status_code=202)


@router.get("/holds", **described(Page[Attention]))
async def list_holds(site: OnSite, _: Staff, window: Paged, regime: Text = "", period: AnyMonth = None) -> Response:
    """What keeps a month from closing."""
    return reply(await inbox.notices(site.db, "holds", Where(regime=regime, period=period), window))


@router.get("/audit", **described(Page[AuditEntry]))
async def list_audit_trail(site: OnSite, _: Staff, window: Paged, q: Text = "") -> Response:
    return reply(window.page(await site.audit.entries(q, *window.probing)))


@router.get("/webhooks", **described(Page[webhooks.Webhook]))
async def list_webhooks(site: OnSite, _: Operator, window: Paged) -> Response:
    return reply(window.page((await webhooks.every(site.db))[window.offset :]))


@router.post("/webhooks", **described(NewWebhook, takes=Target, status=201))
async def add_webhook(request: Request, site: OnSite, token: Operator) -> Response:
    """Announce documents to an address from now on. The signing secret is shown only here."""
    target = await wire.read(request, site, Target)
    return reply(NewWebhook(*await Hooks(site.db, site.audit, token.actor).add(target.url)), 201)


@router.delete("/webhooks/{webhook}", **described(None, status=204))
async def remove_webhook(site: OnSite, token: Operator, webhook: Number) -> Response:
    await Hooks(site.db, site.audit, token.actor).remove(webhook)
    return Response(status_code=204)


@router.post("/webhooks/{webhook}/retry", **described(None, status=204))
async def retry_webhook(site: OnSite, token: Operator, webhook: Number) -> Response:
    """Send at once all that waits or was given up."""
    await Hooks(site.db, site.audit, token.actor).retry(webhook)
    return Response(status_code=204)
