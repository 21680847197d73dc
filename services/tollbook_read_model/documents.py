"""Issued documents."""

from collections.abc import AsyncIterator, Sequence
from datetime import date
from decimal import Decimal

import msgspec
from msgspec import Struct

from tollbook.documents import Document
from tollbook.issue_dates import rated_net
from tollbook.messages import Annulled, Issued, encode
from tollbook_read_model.paging import Page, Where, Window, fetch_page
from tollbook_runtime.database import Connection, Pool
from tollbook_runtime.service.store import Transaction

decode = msgspec.json.Decoder(Document).decode
_COLUMNS = "id number type regime account buyer period kind currency net gross issue_date due_date request"


class Listed(Struct, frozen=True):
    id: int
    number: str
    type: str
    regime: str
    account: str
    buyer: str
    period: str
    kind: str
    currency: str
    net: Decimal
    gross: Decimal
    issue_date: date
    due_date: date
    request: str
    annulled: str | None
    """The reason, if it was."""


def listed(message: Issued | Annulled) -> Listed:
    d = message.document
    return Listed(
        *(d.id, d.number, d.type, d.regime, d.account, d.buyer.name, d.period, d.kind, d.currency),
        *(d.net, d.gross, d.issue_date, d.due_date, message.request),
        message.reason if isinstance(message, Annulled) else None,
    )


async def keep(transaction: Transaction, messages: Sequence[Issued | Annulled]) -> None:
    db = transaction.db
    new = {message.document.id: message for message in reversed(messages)}
    for (known,) in await db.fetch("SELECT id FROM documents WHERE id = ANY($1)", list(new)):
        del new[known]
    if new:
        rows = [(listed(message), rated_net(message.document)) for message in new.values()]
        await transaction.copy(
            "documents",
            f"{_COLUMNS} annulled search rated_currency rated_net",
            [
                (*msgspec.structs.astuple(d), f"{d.number} {d.account} {d.buyer}".casefold(), *rated)
                for d, rated in rows
            ],
        )
        await transaction.copy("document_bodies", "id body", [(key, encode(m.document)) for key, m in new.items()])
    await db.executemany(
        "UPDATE documents SET annulled = $2 WHERE id = $1",
        [(message.document.id, message.reason) for message in messages if isinstance(message, Annulled)],
    )


async def find(db: Pool, where: Where, window: Window) -> Page[Listed]:
    """Newest first."""
    sql = f"SELECT {_COLUMNS.replace(' ', ', ')}, annulled FROM documents WHERE {where} ORDER BY id DESC"
    return await fetch_page(db, Listed, sql, where.values, window)


async def one(db: Pool, document_id: int) -> tuple[Document, str | None] | None:
    """With the reason for which it was annulled, if it was."""
    row = await db.fetchrow(
        "SELECT body, annulled FROM documents JOIN document_bodies USING (id) WHERE id = $1", document_id
    )
    return None if row is None else (decode(row[0]), row[1])


async def invoiced(db: Pool, where: Where) -> dict[tuple[str, str, str], Decimal]:
    """The net of the documents that stand, by regime, period and the currency in which that was rated."""
    sql = f"""SELECT regime, period, coalesce(rated_currency, currency), sum(coalesce(rated_net, net))
              FROM documents WHERE annulled IS NULL AND {where} GROUP BY 1, 2, 3"""
    return {(regime, period, currency): net for regime, period, currency, net in await db.fetch(sql, *where.values)}


async def bodies(db: Connection, regimes: Sequence[str], periods: Sequence[str]) -> AsyncIterator[tuple[str, bytes]]:
    """Each document of some months as JSON, with the request that issued it. Call it in `store.read()`."""
    sql = """SELECT request, body FROM documents JOIN document_bodies USING (id)
             WHERE regime = ANY($1) AND period = ANY($2)"""
    async for request, body in db.cursor(sql, regimes, periods, prefetch=1000):
        yield request, body


async def counts(db: Connection, requests: Sequence[str]) -> dict[str, int]:
    sql = "SELECT request, count(*) FROM documents WHERE request = ANY($1) GROUP BY 1"
    return dict(map(tuple, await db.fetch(sql, requests)))
