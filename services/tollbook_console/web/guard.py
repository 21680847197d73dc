"""Who is asking, and whether they may. The API takes only bearer tokens, and the pages only sessions."""

import hmac
from typing import Annotated
from urllib.parse import urlsplit

from fastapi import Depends, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from tollbook.errors import shown
from tollbook.regime import AnyRegime
from tollbook_app.site import NotFound, Site
from tollbook_console.web.problems import Problem
from tollbook_gateway.access import Role, Token
from tollbook_read_model.paging import Where

COOKIE = "tollbook_session"
STAFF = (Role.VIEWER, Role.OPERATOR)
READERS = (*STAFF, Role.CUSTOMER)

_bearer = HTTPBearer(auto_error=False, description="A token from `tollbook token create`.")


async def site_of(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


OnSite = Annotated[Site, Depends(site_of)]


def admit(request: Request, token: Token | None, roles: tuple[Role, ...]) -> Token:
    if token is None:
        request.app.state.throttle.count(request.client.host if request.client else "")
        raise Problem(401, "this needs a token that is known and not revoked", headers={"WWW-Authenticate": "Bearer"})
    request.state.token = token
    request.app.state.throttle.count(token.id)
    if token.role not in roles:
        raise Problem(403, f"this needs the role {' or '.join(roles)}, and yours is {token.role}")
    return token


class Bearer:
    def __init__(self, *roles: Role) -> None:
        self.roles = roles

    async def __call__(
        self, request: Request, site: OnSite, given: Annotated[HTTPAuthorizationCredentials | None, Depends(_bearer)]
    ) -> Token:
        return admit(request, await site.tokens.by_secret(given.credentials) if given else None, self.roles)


class Session:
    def __init__(self, *roles: Role) -> None:
        self.roles = roles

    async def __call__(self, request: Request, site: OnSite) -> Token:
        secret = request.cookies.get(COOKIE)
        token = admit(request, await site.tokens.by_session(secret) if secret else None, self.roles)
        # Taken before the page reads anything, so that a change in between is not missed.
        request.state.stamp = await site.read_model.stamp(token.regime, token.account)
        return token


def csrf_token(request: Request) -> str:
    """Only a page that was served to this session can hold it."""
    return hmac.new(request.cookies.get(COOKIE, "").encode(errors="replace"), b"csrf", "sha256").hexdigest()


def check_origin(request: Request) -> None:
    """Refuse a form that a browser says was sent by another site, or by another port of this one."""
    if (fetch_site := request.headers.get("sec-fetch-site")) is not None:
        is_own = fetch_site in ("same-origin", "none")
    else:
        try:
            is_own = "origin" not in request.headers or urlsplit(request.headers["origin"]).netloc == request.url.netloc
        except ValueError:
            is_own = False
    if not is_own:
        raise Problem(403, "this form was sent from another site")


def scoped(token: Token, regime: str | None, account: str | None, search: str = "", **others: object) -> Where:
    """A list's filter. A customer's always names its own account, and another's does not exist."""
    if token.role == Role.CUSTOMER:
        if not token.sees(regime or token.regime or "", account or token.account or ""):
            raise NotFound("account")
        regime, account = token.regime, token.account
    return Where(regime=regime, account=account, search=search, **others)


def regime_for(site: Site, token: Token, name: str) -> AnyRegime:
    if name not in site.regimes or token.regime not in (None, name):
        raise Problem(404, f"there is no regime {shown(name)}")
    return site.regimes[name]
