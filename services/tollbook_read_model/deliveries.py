"""How each document's deliveries stand."""

from collections.abc import Sequence

import msgspec

from tollbook.delivery_messages import DeliveryState, Sendable
from tollbook.messages import encode
from tollbook_read_model import demands, documents
from tollbook_read_model.paging import Page, Where, Window, fetch_page
from tollbook_runtime.database import Connection, Pool

NOT_SENT = "NOT EXISTS (SELECT FROM delivery_states WHERE document = id AND state <> 'withdrawn')"
"""A condition on documents."""

_decode = msgspec.json.Decoder(DeliveryState).decode


class MonthOfDeliveries(msgspec.Struct, frozen=True):
    """The documents that stand. Each counts once, by the worst of its deliveries."""

    regime: str
    period: str
    delivered: int
    waiting: int
    failed: int
    not_sent: int


async def keep(db: Connection, states: Sequence[DeliveryState]) -> None:
    await db.executemany(
        """INSERT INTO delivery_states VALUES ($1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT (document, channel)
           DO UPDATE SET version = $3, state = $6, search = $7, body = $8 WHERE delivery_states.version < $3""",
        [
            (
                *(d.document, d.channel, d.version, d.regime, d.period, d.state),
                f"{d.number} {d.account} {d.buyer} {d.recipient}".casefold(),
                encode(d),
            )
            for d in states
        ],
    )


async def find(db: Pool, where: Where, window: Window) -> Page[DeliveryState]:
    """Those that failed, then those that wait, and within each the newest first."""
    order = "state <> 'failed', state <> 'waiting', document DESC, channel"
    return await fetch_page(
        db, _decode, f"SELECT body FROM delivery_states WHERE {where} ORDER BY {order}", where.values, window
    )


async def every(db: Pool, where: Where) -> list[DeliveryState]:
    return (await find(db, where, Window(0, 2**31))).items


async def versions(db: Pool, where: Where) -> list[tuple[int, int]]:
    """Each delivery's document and version. Annulled documents are left out."""
    sql = f"""SELECT document, version FROM delivery_states
              WHERE {where} AND NOT EXISTS (SELECT FROM documents WHERE id = document AND annulled IS NOT NULL)"""
    return [(document, version) for document, version in await db.fetch(sql, *where.values)]


async def count_failed(db: Pool) -> int:
    count: int = await db.fetchval("SELECT count(*) FROM delivery_states WHERE state = 'failed'")
    return count


async def months(db: Pool, where: Where, window: Window) -> Page[MonthOfDeliveries]:
    sql = f"""
        SELECT regime, period, count(*) FILTER (WHERE worst = 1), count(*) FILTER (WHERE worst = 2),
               count(*) FILTER (WHERE worst = 3), count(*) FILTER (WHERE worst IS NULL)
        FROM documents LEFT JOIN (
            SELECT document AS id, max(array_position(ARRAY['delivered', 'waiting', 'failed'], state)) AS worst
            FROM delivery_states GROUP BY 1
        ) own USING (id)
        WHERE annulled IS NULL AND {where} GROUP BY 1, 2 ORDER BY 2 DESC, 1"""
    return await fetch_page(db, MonthOfDeliveries, sql, where.values, window)


async def standing_ids(db: Pool, where: Where) -> list[int]:
    """An interest note or a reminder is found only by its id."""
    by_id = f"UNION ALL SELECT id FROM demands WHERE {where}" if "id" in where.given else ""
    sql = f"SELECT id FROM documents WHERE annulled IS NULL AND {where} {by_id} ORDER BY id"
    return [document_id for (document_id,) in await db.fetch(sql, *where.values)]


async def bodies(db: Pool, ids: Sequence[int]) -> list[Sendable]:
    """Of documents, and then of interest notes and reminders."""
    rows = await db.fetch("SELECT body FROM document_bodies WHERE id = ANY($1) ORDER BY id", ids)
    return [*(documents.decode(body) for (body,) in rows), *await demands.bodies(db, ids)]
