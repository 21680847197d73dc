"""Tokens, webhooks and the audit trail."""

from fastapi import APIRouter, Request, Response

from tollbook.errors import Refusal
from tollbook_app.site import Site
from tollbook_app.webhooks import Hooks
from tollbook_console.api.wire import Number
from tollbook_console.pages.rendering import Operator, Paged, Posted, Staff, Text, go, page
from tollbook_console.web.guard import OnSite
from tollbook_gateway.access import Role
from tollbook_read_model import webhooks
from tollbook_read_model.paging import Window

router = APIRouter()


async def _access(request: Request, site: Site, window: Window, secret: tuple[str, str] | None = None) -> Response:
    tokens = window.page(await site.tokens.all(*window.probing))
    return await page(
        request, "access", tokens=tokens, hooks=await webhooks.every(site.db), window=window, secret=secret
    )


@router.get("/access")
async def show_access(request: Request, site: OnSite, _: Operator, window: Paged) -> Response:
    return await _access(request, site, window)


@router.post("/access/tokens")
async def create_token(request: Request, site: OnSite, token: Operator, fields: Posted) -> Response:
    if fields["role"] not in set(Role):
        raise Refusal(f"choose a role: {', '.join(Role)}")
    new, secret = await site.tokens.create(
        fields["name"], Role(fields["role"]), token.actor, fields["regime"], fields["account"]
    )
    return await _access(request, site, Window(), (f"The token of {new.name}", secret))


@router.post("/access/tokens/{token_id}/revoke")
async def revoke_token(site: OnSite, token: Operator, _: Posted, token_id: Number) -> Response:
    await site.tokens.revoke(token_id, token.actor)
    return go("/access")


@router.post("/access/webhooks")
async def add_webhook(request: Request, site: OnSite, token: Operator, fields: Posted) -> Response:
    number, secret = await Hooks(site.db, site.audit, token.actor).add(fields["url"])
    return await _access(request, site, Window(), (f"The signing secret of webhook {number}", secret))


@router.post("/access/webhooks/{webhook}")
async def change_webhook(site: OnSite, token: Operator, fields: Posted, webhook: Number) -> Response:
    hooks = Hooks(site.db, site.audit, token.actor)
    await (hooks.remove if fields["action"] == "remove" else hooks.retry)(webhook)
    return go("/access")


@router.get("/audit")
async def show_audit(request: Request, site: OnSite, _: Staff, window: Paged, q: Text = "") -> Response:
    return await page(request, "audit", found=window.page(await site.audit.entries(q, *window.probing)), window=window)
