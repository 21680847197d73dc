"""What the console and the API need of other services. The command line hands it in."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import IO, Annotated, Any, Protocol

from pydantic import Field
from pydantic_settings import BaseSettings, SettingsConfigDict

from tollbook.documents import AnnexRow, Document
from tollbook.messages import Message, Outcome
from tollbook.periods import Period
from tollbook.regime import AnyRegime
from tollbook.setup import SetupEntry
from tollbook_gateway.access import AuditEntry, Role, Token
from tollbook_gateway.answers import CloseRequest, Import, Reading, SkippedRow, Undone
from tollbook_read_model.service import ReadModel
from tollbook_runtime.database import Pool

Upload = tuple[str, IO[bytes]]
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


class Requests(Protocol):
    async def regimes_in_use(self) -> list[str]: ...
    async def check_close(
        self, period: Period, regimes: Sequence[str], issue_date: date | None, draft: bool
    ) -> None: ...
    async def close(
        self,
        period: Period,
        actor: str,
        *,
        regimes: Sequence[str] = (),
        issue_date: date | None = None,
        draft: bool = False,
    ) -> str: ...
    async def annul(self, document: int, number: str, reason: str, actor: str) -> str: ...
    async def request(
        self, message: Callable[[str, int], Message], audited: tuple[str, str, str] | None = None
    ) -> str: ...
    async def outcome(self, request: str) -> Outcome | None: ...
    async def wait(self, request: str, *, forget: bool = False) -> Outcome: ...


class Intake(Protocol):
    async def take_events(self, events: Iterable[tuple[str, bytes, bytes]], actor: str, source: str | None) -> None: ...
    async def take_setup(self, entries: Sequence[SetupEntry], actor: str, source: str) -> int: ...
    async def take_file(
        self, upload: Upload, mapping: Upload | None, choices: Mapping[str, str], actor: str, *, store: bool
    ) -> Reading: ...
    async def read_tariffs(self, upload: Upload) -> list[SetupEntry]: ...
    async def closes(self, offset: int, limit: int) -> list[CloseRequest]: ...


class Imports(Protocol):
    async def newest(self, offset: int = 0, limit: int | None = None) -> list[Import]: ...
    async def one(self, number: int) -> Import: ...
    async def skipped_rows(self, number: int) -> list[SkippedRow]: ...
    async def undo(self, number: int, actor: str) -> Undone: ...
    async def dismiss(self, number: int, actor: str, position: int | None = None) -> int: ...


class Keys(Protocol):
    async def create(
        self, name: str, role: Role, actor: str, regime: str | None = None, account: str | None = None
    ) -> tuple[Token, str]: ...
    async def all(self, offset: int = 0, limit: int | None = None) -> list[Token]: ...
    async def revoke(self, token_id: int, actor: str) -> Token: ...
    async def by_secret(self, secret: str) -> Token | None: ...
    async def by_session(self, secret: str) -> Token | None: ...
    async def use_link(self, secret: str) -> Token | None: ...
    async def start_session(self, token: Token) -> str: ...
    async def end_session(self, secret: str) -> None: ...


class Audit(Protocol):
    async def record(self, actor: str, action: str, detail: str) -> None: ...
    async def entries(self, search: str, offset: int, limit: int) -> list[AuditEntry]: ...


class Renderers(Protocol):
    def render_pdf(self, document: Document) -> bytes: ...
    def render_ubl(self, document: Document) -> bytes: ...
    def render_json(self, document: Document) -> bytes: ...
    def write_annex(self, document: Document, rows: Iterable[AnnexRow], stream: IO[Any]) -> None: ...
    def file_stem(self, document: Document) -> str: ...
    def cius_ro_problems(self, document: Document) -> list[str]: ...


@dataclass(frozen=True, kw_only=True)
class Site:
    console: ReadModel
    regimes: Mapping[str, AnyRegime]
    requests: Requests
    intake: Intake
    imports: Imports
    tokens: Keys
    audit: Audit
    renderers: Renderers
    lags: Callable[[], Awaitable[dict[str, int | None]]]
    settings: WebSettings
    stopping: asyncio.Event = field(default_factory=asyncio.Event)

    @property
    def db(self) -> Pool:
        return self.console.store.pool
