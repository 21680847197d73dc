"""Adjustments, and the ledger accounts' totals."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

import msgspec
from msgspec import Struct

from tollbook.adjustments import Adjusted, Adjustment
from tollbook.messages import encode
from tollbook.open_items import LedgerTotals
from tollbook_read_model.paging import Page, Where, Window, columns, fetch_page
from tollbook_runtime.database import Connection, Pool

_adjustment = msgspec.json.Decoder(Adjustment).decode


class LedgerBalance(Struct, frozen=True):
    regime: str
    seller: str
    currency: str
    ledger_account: str
    debit: Decimal
    credit: Decimal


async def keep_adjustments(db: Connection, messages: Sequence[Adjusted]) -> None:
    latest = {a.id: a for a in sorted((m.adjustment for m in messages), key=lambda a: a.reversed_by or 0)}
    rows = [(a.id, a.action, a.regime, a.seller, a.account, bool(a.reversed_by), encode(a)) for a in latest.values()]
    await db.execute(
        """INSERT INTO adjustments SELECT * FROM unnest(
               $1::bigint[], $2::text[], $3::text[], $4::text[], $5::text[], $6::boolean[], $7::bytea[])
           ON CONFLICT (id) DO UPDATE SET (is_reversed, body) = (true, excluded.body) WHERE excluded.is_reversed""",
        *columns(rows),
    )


async def adjustments(db: Pool, where: Where, window: Window) -> Page[Adjustment]:
    """The newest first."""
    sql = f"SELECT body FROM adjustments WHERE {where} ORDER BY id DESC"
    return await fetch_page(db, _adjustment, sql, where.values, window)


async def keep_totals(db: Connection, messages: Sequence[LedgerTotals]) -> None:
    latest = {
        (t.regime, t.seller, t.currency, t.ledger_account, t.day): (t.amount, message.version)
        for message in sorted(messages, key=lambda each: each.version)
        for t in message.totals
    }
    await db.execute(
        """INSERT INTO day_totals SELECT * FROM unnest(
               $1::text[], $2::text[], $3::text[], $4::text[], $5::date[], $6::numeric[], $7::bigint[])
           ON CONFLICT (regime, seller, currency, ledger_account, day) DO UPDATE
           SET (amount, version) = (excluded.amount, excluded.version) WHERE day_totals.version <= excluded.version""",
        *columns([(*key, *value) for key, value in latest.items()]),
    )


async def trial_balance(db: Pool, where: Where, day: date) -> list[LedgerBalance]:
    """At the end of a day. `where` may name a regime and a seller."""
    rows = await db.fetch(
        f"""SELECT regime, seller, currency, ledger_account, greatest(sum(amount), 0.00), greatest(-sum(amount), 0.00)
            FROM day_totals WHERE {where} AND day <= ${len(where.values) + 1}
            GROUP BY 1, 2, 3, 4 HAVING sum(amount) <> 0 ORDER BY 1, 2, 3, 4""",
        *where.values,
        day,
    )
    return [LedgerBalance(*row) for row in rows]
