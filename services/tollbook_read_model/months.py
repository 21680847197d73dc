"""All the documents of a month, for the accountant."""

from collections.abc import AsyncIterator
from typing import NamedTuple

from tollbook.documents import Document
from tollbook.periods import Period
from tollbook_read_model.documents import decode
from tollbook_runtime.database import Connection


class Month(NamedTuple):
    """Documents that match all that is given."""

    billed: Period | None = None
    issued: Period | None = None
    regime: str | None = None
    seller: str | None = None


async def documents(db: Connection, month: Month) -> AsyncIterator[tuple[Document, bool]]:
    """In order of issue, each with whether it is annulled. Call it in `store.read()`."""
    sql = """SELECT body, annulled IS NOT NULL FROM documents JOIN document_bodies USING (id)
             WHERE ($1::text IS NULL OR period = $1) AND ($2::text IS NULL OR regime = $2)
               AND ($3::date IS NULL OR issue_date BETWEEN $3 AND $4) ORDER BY id"""
    days = (month.issued.first_day, month.issued.last_day) if month.issued else (None, None)
    async for body, is_annulled in db.cursor(sql, month.billed, month.regime, *days, prefetch=500):
        if month.seller in (None, (document := decode(body)).seller.id):
            yield document, is_annulled


async def replaced_by(db: Connection, new: Document) -> Document | None:
    """The annulled document for which another stands."""
    sql = """SELECT body FROM documents JOIN document_bodies USING (id)
             WHERE (regime, account, period, number) = ($1, $2, $3, $4)"""
    found = (decode(body) for (body,) in await db.fetch(sql, new.regime, new.account, new.period, new.replaces))
    return next((old for old in found if old.seller.id == new.seller.id), None)


async def count(db: Connection, last_id: int) -> int:
    """How many of the documents up to an id have arrived."""
    found: int = await db.fetchval("SELECT count(*) FROM documents WHERE id <= $1", last_id)
    return found
