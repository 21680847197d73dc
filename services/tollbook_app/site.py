"""All that the console and the API may reach: the read model, the gateway, and other services by their topics."""

import asyncio
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Annotated

from pydantic import Field, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from tollbook.errors import Refusal, describe
from tollbook.messages import Outcome
from tollbook_gateway.answers import Import
from tollbook_gateway.audit import Trail
from tollbook_gateway.service import Gateway
from tollbook_gateway.tokens import Tokens
from tollbook_gateway.uploads import Uploads
from tollbook_read_model.service import ReadModel

Positive = Annotated[int, Field(ge=1)]


class WebSettings(BaseSettings):
    """Each is read from a variable such as TOLLBOOK_MAX_BATCH."""

    model_config = SettingsConfigDict(env_prefix="TOLLBOOK_", env_ignore_empty=True, frozen=True)

    max_body_bytes: Positive = 8 * 1024 * 1024
    max_upload_bytes: Positive = 64 * 1024 * 1024
    max_nesting: Positive = 16
    max_batch: Positive = 10_000
    requests_per_second: Positive = 200
    """For each token, in each process."""
    answer_seconds: Positive = 30
    """How long a request waits for another service."""
    secure_cookies: bool = False
    send_webhooks: bool = True


class NotFound(Refusal):
    def __init__(self, what: str) -> None:
        super().__init__(f"there is no such {what}")


class Unanswered(Refusal):
    """It is safe to ask again."""


class Site:
    def __init__(
        self,
        gateway: Gateway,
        read_model: ReadModel,
        lags: Callable[[], Awaitable[dict[str, int | None]]],
        failing: Callable[[], dict[str, list[str]]] = dict,
    ) -> None:
        try:
            self.settings = WebSettings()
        except ValidationError as error:
            raise Refusal(f"a TOLLBOOK_ variable is wrong: {describe(error)}") from None
        self.gateway, self.regimes, self.lags = gateway, gateway.regimes, lags
        self.failing = failing
        """What the services that run in this process are failing at."""
        self.read_model, self.db = read_model, read_model.store.pool
        self.uploads = Uploads(gateway, self.settings.answer_seconds)
        self.imports, self.tokens, self.audit = self.uploads.imports, Tokens(gateway.store), Trail(gateway.store)
        self.stopping = asyncio.Event()
        self.mailbox: Path | None = None
        """The folder into which the demo mails, in the same process."""

    async def answered(self, request: str, *, forget: bool = True, patience: int = 1) -> Outcome:
        try:
            async with asyncio.timeout(self.settings.answer_seconds * patience):
                return await self.gateway.wait(request, forget=forget)
        except TimeoutError:
            raise Unanswered(
                "the service that answers this is busy or not running; the request stays in its queue"
            ) from None


async def known_import(site: Site, number: int) -> Import:
    try:
        return await site.imports.one(number)
    except Refusal:
        raise NotFound("import") from None
