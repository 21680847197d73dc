"""Where the agency is, and the HTTP calls to it. No address is built in."""

from ipaddress import ip_address
from typing import Any

import httpx
from pydantic import SecretStr
from pydantic_settings import BaseSettings, SettingsConfigDict

from tollbook_delivery.channel import Outage
from tollbook_delivery.efactura.interruption import Interruption

_PREFIX = "TOLLBOOK_EFACTURA_"
_TIMEOUT_SECONDS = 30


class AgencySettings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix=_PREFIX, env_ignore_empty=True, frozen=True)

    api_url: str = ""
    oauth_url: str = ""
    client_id: str = ""
    client_secret: SecretStr = SecretStr("")
    redirect_url: str = ""

    def problem(self) -> str | None:
        if missing := [_PREFIX + name.upper() for name, value in self if not value]:
            return f"e-Factura is not set up: set {', '.join(missing)}"
        for name in ("api_url", "oauth_url"):
            if not _may_carry_secrets(getattr(self, name)):
                return f"{_PREFIX}{name.upper()} must be an https:// address, without a login or a query"
        return None


def _is_loopback(url: httpx.URL) -> bool:
    try:
        return ip_address(url.host).is_loopback
    except ValueError:
        return url.host == "localhost"


def _may_carry_secrets(address: str) -> bool:
    try:
        url = httpx.URL(address)
    except httpx.InvalidURL:
        return False
    is_private = url.scheme == "https" or (url.scheme == "http" and _is_loopback(url))
    return is_private and bool(url.host) and not (url.userinfo or url.query or url.fragment)


class Connection:
    def __init__(self, settings: AgencySettings) -> None:
        self.settings = settings
        self._client: httpx.AsyncClient | None = None

    async def call(self, method: str, base: str, path: str, **request: Any) -> httpx.Response:
        """No redirect is followed, so that a token goes only to the address that was set."""
        if self._client is None:
            may_use_proxy = not _is_loopback(httpx.URL(self.settings.api_url))
            self._client = httpx.AsyncClient(timeout=_TIMEOUT_SECONDS, trust_env=may_use_proxy)
        try:
            return await self._client.request(method, f"{base.rstrip('/')}/{path}", **request)
        except (httpx.ConnectError, httpx.ConnectTimeout) as error:
            raise Interruption(Outage(f"{base} cannot be reached: {str(error) or 'it timed out'}")) from None
        except httpx.HTTPError as error:
            # The text of such an error can quote a header.
            outage = Outage(f"{base} gave no answer ({type(error).__name__})")
            raise Interruption(outage, may_have_arrived=True) from None

    async def aclose(self) -> None:
        client, self._client = self._client, None
        if client is not None:
            await client.aclose()
