"""An operator's changes to the webhooks, each with its line in the audit trail."""

from contextlib import AbstractAsyncContextManager
from urllib.parse import urlsplit

from tollbook.errors import Refusal
from tollbook_gateway.audit import Trail, record_refusal, refusals
from tollbook_read_model import webhooks
from tollbook_runtime.database import Pool


class Hooks:
    """An address may hold a secret, and the trail is kept for ever, so it gets only the host of a sound one."""

    def __init__(self, db: Pool, audit: Trail, actor: str) -> None:
        self._db = db
        self._audit = audit
        self._actor = actor

    async def add(self, url: str) -> tuple[int, str]:
        try:
            webhooks.checked_url(url)
        except Refusal:
            without_it = Refusal("it is not an http or https address without a user name")
            await record_refusal(self._audit.store, self._actor, "add webhook", "an address", without_it)
            raise
        async with self._audit.doing(self._actor, "add webhook", urlsplit(url).netloc):
            return await webhooks.add(self._db, url)

    async def remove(self, webhook: int) -> None:
        async with await self._doing("remove webhook", webhook):
            await webhooks.remove(self._db, webhook)

    async def retry(self, webhook: int) -> None:
        async with await self._doing("retry webhook", webhook):
            await webhooks.retry(self._db, webhook)

    async def _doing(self, action: str, webhook: int) -> AbstractAsyncContextManager[None]:
        async with refusals(self._audit.store, self._actor, action, f"webhook {webhook}"):
            url = await webhooks.url_of(self._db, webhook)
        return self._audit.doing(self._actor, action, urlsplit(url).netloc)
