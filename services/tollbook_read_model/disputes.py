"""Disputes, open and ended."""

from collections.abc import Sequence

import msgspec

from tollbook.collecting_messages import Dispute
from tollbook.messages import encode
from tollbook_read_model.paging import Page, Where, Window, fetch_page
from tollbook_runtime.database import Connection, Pool

_decode = msgspec.json.Decoder(Dispute).decode


async def keep(db: Connection, disputes: Sequence[Dispute]) -> None:
    await db.executemany(
        """INSERT INTO disputes VALUES ($1, $2, $3, $4, $5, $6, $7)
           ON CONFLICT (id) DO UPDATE SET state = $2, body = $7 WHERE disputes.state = 'open'""",
        [(d.id, d.state, d.regime, d.account, d.document, _search(d), encode(d)) for d in disputes],
    )


def _search(d: Dispute) -> str:
    return f"{d.number} {d.account} {d.buyer} {d.ground}".casefold()


async def find(db: Pool, where: Where, window: Window) -> Page[Dispute]:
    """The open ones first, and within each state the newest."""
    sql = f"SELECT body FROM disputes WHERE {where} ORDER BY state <> 'open', id DESC"
    return await fetch_page(db, _decode, sql, where.values, window)
