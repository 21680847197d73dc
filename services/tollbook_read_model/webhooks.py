"""Announces documents to other systems: at least once, signed as Standard Webhooks specifies."""

import asyncio
import base64
import hmac
import secrets
import time
from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

import structlog
from msgspec import Struct

from tollbook.errors import Refusal, shown
from tollbook.messages import Annulled, Issued, encode
from tollbook_read_model.documents import listed
from tollbook_read_model.paging import columns
from tollbook_runtime.database import UNREACHABLE, Connection, Pool

if TYPE_CHECKING:
    import httpx

MAX_ATTEMPTS = 30
_LONGEST_WAIT_SECONDS = 6 * 3600
_TIMEOUT_SECONDS = 10
_AT_ONCE = 10
_PREFIX = "whsec_"


class Webhook(Struct, frozen=True):
    id: int
    url: str
    created_at: datetime
    waiting: int
    given_up: int
    last_error: str | None


def checked_url(url: str) -> str:
    try:
        parts = urlsplit(url)
        is_sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0 and "@" not in parts.netloc
    except ValueError:
        is_sound = False
    if not is_sound or len(url) > 2000 or not url.isprintable() or " " in url:
        raise Refusal(f"{shown(url)} is not an http or https address without a user name")
    return url


async def add(db: Pool, url: str) -> tuple[int, str]:
    """The new webhook's id and signing secret."""
    secret = _PREFIX + base64.b64encode(secrets.token_bytes(32)).decode()
    sql = "INSERT INTO webhooks (url, secret) VALUES ($1, $2) RETURNING id"
    return await db.fetchval(sql, checked_url(url), secret), secret


async def every(db: Pool) -> list[Webhook]:
    rows = await db.fetch(
        """SELECT w.id, url, created_at, count(due_at), count(d.id) - count(due_at), max(last_error)
           FROM webhooks w LEFT JOIN deliveries d ON webhook = w.id GROUP BY w.id ORDER BY w.id"""
    )
    return [Webhook(*row) for row in rows]


async def url_of(db: Pool, webhook: int) -> str:
    url: str | None = await db.fetchval("SELECT url FROM webhooks WHERE id = $1", webhook)
    if url is None:
        raise Refusal(f"there is no webhook {webhook}")
    return url


async def remove(db: Pool, webhook: int) -> None:
    await db.execute("DELETE FROM webhooks WHERE id = $1", webhook)


async def retry(db: Pool, webhook: int) -> None:
    await db.execute("UPDATE deliveries SET attempts = 0, due_at = now() WHERE webhook = $1", webhook)


async def announce(db: Connection, messages: Sequence[Issued | Annulled]) -> None:
    """Queue each message for every webhook, the first time that it is seen."""
    rows = []
    for message in messages:
        what = "annulled" if isinstance(message, Annulled) else "issued"
        name = f"document-{message.document.id}-{what}"
        event = {"specversion": "1.0", "id": name, "source": "tollbook", "type": f"tollbook.document.{what}"}
        rows.append((name, encode(event | {"data": listed(message)})))
    await db.execute(
        """WITH new AS (INSERT INTO announced SELECT unnest($1::text[]) ON CONFLICT DO NOTHING RETURNING id)
           INSERT INTO deliveries (webhook, id, body)
           SELECT w.id, new.id, body FROM (SELECT id FROM webhooks FOR KEY SHARE) w,
               new JOIN unnest($1::text[], $2::bytea[]) sent (id, body) USING (id)
           ON CONFLICT DO NOTHING""",
        *columns(rows),
    )


def signature(secret: str, name: str, timestamp: int, body: bytes) -> str:
    key = base64.b64decode(secret.removeprefix(_PREFIX))
    return "v1," + base64.b64encode(hmac.digest(key, f"{name}.{timestamp}.".encode() + body, "sha256")).decode()


async def deliver(db: Pool) -> None:
    """Send what is due, until cancelled. Any number of processes may: each takes its deliveries on a lease."""
    import httpx

    async with httpx.AsyncClient(follow_redirects=False, trust_env=False, timeout=_TIMEOUT_SECONDS) as client:
        while True:
            try:
                due = await db.fetch(
                    """UPDATE deliveries d SET due_at = now() + interval '1 minute', attempts = attempts + 1
                       FROM webhooks w, LATERAL (
                           SELECT id FROM deliveries WHERE webhook = w.id AND due_at <= now()
                           ORDER BY due_at LIMIT $1 FOR UPDATE SKIP LOCKED
                       ) taken WHERE (d.webhook, d.id) = (w.id, taken.id)
                       RETURNING w.id, d.id, attempts, url, secret, body""",
                    _AT_ONCE,
                )
                errors = await asyncio.gather(*(_post(client, row[1], *row[3:]) for row in due))
                for row, error in zip(due, errors, strict=True):
                    await _note(db, row[0], row[1], row[2], error)
            except UNREACHABLE as failure:
                structlog.get_logger().warning("webhooks wait for the database", error=repr(failure))
                due = []
            if not due:
                await asyncio.sleep(0.5)


async def _post(client: "httpx.AsyncClient", name: str, url: str, secret: str, body: bytes) -> str | None:
    """What went wrong, if anything. The answer's body is never read."""
    now = int(time.time())
    headers = {
        "content-type": "application/cloudevents+json",
        "webhook-id": name,
        "webhook-timestamp": str(now),
        "webhook-signature": signature(secret, name, now, body),
    }
    try:
        async with (
            asyncio.timeout(_TIMEOUT_SECONDS),
            client.stream("POST", url, content=body, headers=headers) as reply,
        ):
            return None if reply.is_success else f"HTTP {reply.status_code}"
    except Exception as error:
        return type(error).__name__


async def _note(db: Pool, webhook: int, name: str, attempts: int, error: str | None) -> None:
    if error is None:
        await db.execute("DELETE FROM deliveries WHERE (webhook, id) = ($1, $2)", webhook, name)
        return
    wait = timedelta(seconds=min(2 ** (attempts - 1), _LONGEST_WAIT_SECONDS)) if attempts < MAX_ATTEMPTS else None
    sql = "UPDATE deliveries SET due_at = now() + $3::interval, last_error = $4 WHERE (webhook, id) = ($1, $2)"
    await db.execute(sql, webhook, name, wait, error)
