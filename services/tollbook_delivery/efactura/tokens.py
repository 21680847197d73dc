"""OAuth 2: a person authorises once for a seller, and the tokens are renewed from then on."""

import asyncio
import re
from datetime import datetime, timedelta
from typing import Annotated, NamedTuple
from urllib.parse import parse_qsl, urlencode

import msgspec

from tollbook.errors import Refusal, shown
from tollbook_delivery.channel import Outage
from tollbook_delivery.efactura.connection import AgencySettings, Connection
from tollbook_delivery.efactura.interruption import Interruption
from tollbook_runtime.database import Pool

_ACCESS_LIFE, _REFRESH_LIFE = timedelta(days=90), timedelta(days=365)
_MARGIN = timedelta(minutes=5)
_PERSON_SECONDS = 600
_Token = Annotated[str, msgspec.Meta(pattern=r"\A[!-~]+\Z")]


class _Grant(msgspec.Struct):
    access_token: _Token
    refresh_token: _Token
    expires_in: Annotated[int, msgspec.Meta(ge=0, le=10**9)] = int(_ACCESS_LIFE.total_seconds())


class Authorisation(NamedTuple):
    cui: str
    granted_at: datetime
    ends_at: datetime
    """Unless it is renewed before."""


def needs_a_person(cui: str, cause: str) -> Interruption:
    return Interruption(Outage(f"{cause}; run `tollbook efactura authorise {cui}`", _PERSON_SECONDS))


def sign_in_address(settings: AgencySettings, state: str) -> str:
    query = {
        "response_type": "code",
        "client_id": settings.client_id,
        "redirect_uri": settings.redirect_url,
        "token_content_type": "jwt",
        "state": state,
    }
    return f"{settings.oauth_url.rstrip('/')}/authorize?{urlencode(query)}"


class Tokens:
    """By the seller's tax number, its CUI."""

    def __init__(self, pool: Pool, connection: Connection) -> None:
        self._pool = pool
        self._connection = connection
        self._settings = connection.settings

    async def authorise(self, cui: str, returned_to: str, state: str, now: datetime) -> None:
        """`returned_to` is the address at which the person's browser ended."""
        query = dict(parse_qsl(returned_to.strip().partition("?")[2].partition("#")[0]))
        if "error" in query:
            raise Refusal(f"the agency refused the sign-in with {shown(query['error'])}; check the certificate")
        if "code" not in query:
            raise Refusal("that address holds no code; paste the whole address at which the browser ended")
        if query.get("state", state) != state:
            raise Refusal("that address is of another sign-in; run the command again, and open the link it prints")
        form = {"grant_type": "authorization_code", "code": query["code"], "redirect_uri": self._settings.redirect_url}
        try:
            await self._obtain(cui, form, now)
        except Interruption as interruption:
            raise Refusal(interruption.result.note) from None

    async def authorisations(self) -> list[Authorisation]:
        rows = await self._pool.fetch("SELECT cui, granted_at FROM efactura_tokens ORDER BY cui")
        return [Authorisation(cui, granted_at, granted_at + _REFRESH_LIFE) for cui, granted_at in rows]

    async def access_token(self, cui: str, now: datetime, *, renew: bool = False) -> str:
        row = await self._pool.fetchrow("SELECT * FROM efactura_tokens WHERE cui = $1", cui)
        if row is None:
            raise needs_a_person(cui, "nobody has authorised Tollbook at the agency for this seller")
        if not renew and now < row["access_ends_at"] - _MARGIN:
            return str(row["access_token"])
        form = {"grant_type": "refresh_token", "refresh_token": row["refresh_token"]}
        renewal = asyncio.ensure_future(self._obtain(cui, form, now))
        try:
            return await asyncio.shield(renewal)
        except asyncio.CancelledError:
            # A renewal ends both old tokens, so even a service that is stopping must store the new ones.
            await asyncio.gather(renewal, return_exceptions=True)
            raise

    async def _obtain(self, cui: str, form: dict[str, str], now: datetime) -> str:
        settings = self._settings
        login = (settings.client_id, settings.client_secret.get_secret_value())
        form = form | {"token_content_type": "jwt"}
        # The connection is taken first, so that no token is spent while the database is away.
        async with self._pool.acquire() as db:
            try:
                answer = await self._connection.call("POST", settings.oauth_url, "token", data=form, auth=login)
            except Interruption as interruption:
                raise Interruption(interruption.result) from None
            # Only the error's code is shown: the rest of an answer can quote a token.
            if answer.status_code in (400, 401, 403):
                code = re.search(r'"error"\s*:\s*"([a-z_]{1,30})"', answer.text)
                raise needs_a_person(cui, f"the agency gave no token ({code[1] if code else answer.status_code})")
            try:
                grant = msgspec.json.decode(answer.content, type=_Grant, strict=False)
            except msgspec.DecodeError:
                raise Interruption(Outage(f"the agency's answer holds no tokens (HTTP {answer.status_code})")) from None
            await db.execute(
                """INSERT INTO efactura_tokens VALUES ($1, $2, $3, $4, $5) ON CONFLICT (cui)
                   DO UPDATE SET access_token = $2, refresh_token = $3, granted_at = $4, access_ends_at = $5""",
                cui,
                grant.access_token,
                grant.refresh_token,
                now,
                now + timedelta(seconds=grant.expires_in),
            )
        return grant.access_token
