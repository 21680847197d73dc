"""Interest notes and reminders, and what dry runs would issue."""

from collections.abc import AsyncIterator, Sequence
from datetime import date
from decimal import Decimal

import msgspec
from msgspec import Struct

from tollbook.collecting_messages import Demanded
from tollbook.demands import Demand, DemandType, InterestLine, ReminderLine
from tollbook.messages import encode
from tollbook_read_model.paging import Page, Where, Window, columns, fetch_page
from tollbook_runtime.database import Pool
from tollbook_runtime.service.store import Transaction

decode = msgspec.json.Decoder(Demand).decode
_COLUMNS = "id number type regime seller account buyer period currency gross issue_date due_date step reverses request"
_REVERSED_BY = "(SELECT number FROM demands later WHERE later.reverses = demands.id)"
_AT_ONCE = 1000


class ListedDemand(Struct, frozen=True):
    id: int
    number: str
    type: DemandType
    regime: str
    seller: str
    account: str
    buyer: str
    period: str
    currency: str
    gross: Decimal
    issue_date: date
    due_date: date
    step: int
    reverses: int | None
    request: str
    reversed_by: str | None
    """The number of the note that cancels it."""


def _row(message: Demanded) -> tuple[object, ...]:
    d = message.demand
    lines: tuple[InterestLine | ReminderLine, ...] = (*d.interest, *d.items)
    search = " ".join((d.number, d.account, d.buyer.name, *(line.cited.number for line in lines))).casefold()
    return (
        *(d.id, d.number, d.type, d.regime, d.seller.id, d.account, d.buyer.name, d.period, d.currency, d.gross),
        *(d.issue_date, d.due_date, d.step, d.reverses, message.request, search),
        *([line.cited.document for line in lines if line.cited.document], encode(d)),
    )


async def keep(transaction: Transaction, messages: Sequence[Demanded]) -> None:
    db, new = transaction.db, {m.demand.id: m for m in messages if m.demand.id}
    for (known,) in await db.fetch("SELECT id FROM demands WHERE id = ANY($1)", list(new)):
        del new[known]
    await transaction.copy("demands", f"{_COLUMNS} search documents body", [_row(each) for each in new.values()])
    if drafts := [(m.request, m.position, encode(m.demand)) for m in messages if not m.demand.id]:
        await db.execute("DELETE FROM demand_drafts WHERE at < now() - interval '1 day'")
        sql = (
            "INSERT INTO demand_drafts SELECT * FROM unnest($1::text[], $2::int[], $3::bytea[]) ON CONFLICT DO NOTHING"
        )
        await db.execute(sql, *columns(drafts))


async def find(db: Pool, where: Where, window: Window, document: int | None = None) -> Page[ListedDemand]:
    """Newest first. `document` picks those that name an invoice or an interest note."""
    values, naming = [*where.values, document], f"${len(where.values) + 1}::bigint"
    sql = f"""SELECT {_COLUMNS.replace(" ", ", ")}, {_REVERSED_BY} FROM demands
              WHERE {where} AND ({naming} IS NULL OR {naming} = ANY(documents)) ORDER BY id DESC"""
    return await fetch_page(db, ListedDemand, sql, values, window)


async def one(db: Pool, demand_id: int) -> tuple[Demand, str | None] | None:
    """With the number of the note that reverses it, if one does."""
    row = await db.fetchrow(f"SELECT body, {_REVERSED_BY} FROM demands WHERE id = $1", demand_id)
    return None if row is None else (decode(row[0]), row[1])


async def every(db: Pool, where: Where) -> AsyncIterator[Demand]:
    """In order of issue."""
    ids = [row[0] for row in await db.fetch(f"SELECT id FROM demands WHERE {where} ORDER BY id", *where.values)]
    for start in range(0, len(ids), _AT_ONCE):
        for demand in await bodies(db, ids[start : start + _AT_ONCE]):
            yield demand


async def bodies(db: Pool, ids: Sequence[int]) -> list[Demand]:
    return [decode(body) for (body,) in await db.fetch("SELECT body FROM demands WHERE id = ANY($1) ORDER BY id", ids)]


async def drafts(db: Pool, request: str, window: Window) -> Page[Demand]:
    sql = "SELECT body FROM demand_drafts WHERE request = $1 AND position >= $2 ORDER BY position LIMIT $3"
    return window.page([decode(body) for (body,) in await db.fetch(sql, request, *window.probing)])


async def every_draft(db: Pool, request: str) -> AsyncIterator[Demand]:
    offset: int | None = 0
    while offset is not None:
        page = await drafts(db, request, Window(offset, _AT_ONCE))
        offset = page.next_offset
        for demand in page.items:
            yield demand
