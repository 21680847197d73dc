"""Signing in and out, and the stream that tells a page to draw itself again."""

import asyncio
import re
from collections.abc import AsyncIterator
from contextlib import suppress

from fastapi import APIRouter, Request
from starlette.responses import RedirectResponse, Response, StreamingResponse

from tollbook_app.site import Site
from tollbook_console.pages.rendering import Fields, Posted, Reader, Text, draw, go
from tollbook_console.web.guard import COOKIE, OnSite, check_origin
from tollbook_console.web.limits import bounded
from tollbook_gateway.access import Role, Token
from tollbook_read_model.service import CHANGED
from tollbook_runtime.database import UNREACHABLE, pause

router = APIRouter()

_SIGN_IN_BYTES = 4096
_BETWEEN_PUSHES_SECONDS = 0.4


def _refused(request: Request, why: str, wanted: str = "") -> Response:
    request.app.state.throttle.count(request.client.host if request.client else "")
    return draw(request, "sign_in", 403, why=why, wanted=wanted)


async def _enter(request: Request, site: Site, token: Token, wanted: str = "") -> Response:
    is_own_page = re.fullmatch(r"/[a-z][\x21-\x7e]*", wanted)
    response = RedirectResponse(wanted if is_own_page else "/", 303)
    is_secure = site.settings.secure_cookies or request.url.scheme == "https"
    response.set_cookie(COOKIE, await site.tokens.start_session(token), httponly=True, samesite="lax", secure=is_secure)
    return response


@router.get("/sign-in")
async def sign_in_form(request: Request, next: Text = "") -> Response:
    return draw(request, "sign_in", why="", wanted=next)


@router.post("/sign-in")
async def sign_in(request: Request, site: OnSite) -> Response:
    check_origin(request)
    async with bounded(request, _SIGN_IN_BYTES).form() as form:
        fields = Fields(form)
    token = await site.tokens.by_secret(fields["token"])
    if token is None:
        return _refused(request, "That token is not known, or it has been revoked.", fields["next"])
    if token.role == Role.PRODUCER:
        return _refused(request, "A producer's token sends events to the API, and cannot sign in.", fields["next"])
    return await _enter(request, site, token, fields["next"])


@router.get("/sign-in/{secret}")
async def sign_in_by_link(request: Request, site: OnSite, secret: str) -> Response:
    if (token := await site.tokens.use_link(secret)) is not None:
        return await _enter(request, site, token)
    if await site.tokens.by_session(request.cookies.get(COOKIE, "")) is not None:
        return go("/")
    return _refused(request, "That link has been used or has expired. Sign in with a token instead.")


@router.post("/sign-out")
async def sign_out(request: Request, site: OnSite, _: Reader, __: Posted) -> Response:
    await site.tokens.end_session(request.cookies[COOKIE])
    response = go("/sign-in")
    response.delete_cookie(COOKIE)
    return response


async def _stamps(site: Site, session: str) -> AsyncIterator[str]:
    """It carries no billing data, and ends with the session. After an outage the browser connects again."""
    last = None
    yield "retry: 1500\n\n"
    with site.read_model.store.database.bell(CHANGED) as wake, suppress(*UNREACHABLE):
        while not site.stopping.is_set() and (token := await site.tokens.by_session(session)) is not None:
            stamp = await site.read_model.stamp(token.regime, token.account)
            yield f"data: {stamp}\n\n" if stamp != last else ":\n\n"
            last = stamp
            await asyncio.sleep(_BETWEEN_PUSHES_SECONDS)
            # A customer's stream keeps its own time, so that its rhythm tells nothing of other accounts.
            await pause(asyncio.Event() if token.account else wake)


@router.get("/live")
async def live(request: Request, site: OnSite, _: Reader) -> Response:
    stamps = _stamps(site, request.cookies[COOKIE])
    return StreamingResponse(stamps, media_type="text/event-stream", headers={"X-Accel-Buffering": "no"})
