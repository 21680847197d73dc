"""An operator's changes to the webhooks, each with its line in the audit trail."""

from urllib.parse import urlsplit

from tollbook_gateway.audit import Trail
from tollbook_read_model import webhooks
from tollbook_runtime.database import Pool


class Hooks:
    def __init__(self, db: Pool, audit: Trail, actor: str) -> None:
        self._db = db
        self._audit = audit
        self._actor = actor

    async def add(self, url: str) -> tuple[int, str]:
        await self._record("add webhook", webhooks.checked_url(url))
        return await webhooks.add(self._db, url)

    async def remove(self, webhook: int) -> None:
        await self._record("remove webhook", await webhooks.url_of(self._db, webhook))
        await webhooks.remove(self._db, webhook)

    async def retry(self, webhook: int) -> None:
        await self._record("retry webhook", await webhooks.url_of(self._db, webhook))
        await webhooks.retry(self._db, webhook)

    async def _record(self, action: str, url: str) -> None:
        """A path may hold a secret, and the trail is kept for ever."""
        await self._audit.record(self._actor, action, urlsplit(url).netloc)
