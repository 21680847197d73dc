"""The latest draft of each month, and what became of the earlier ones."""

from collections.abc import AsyncIterator, Sequence
from typing import NamedTuple

from tollbook.charges import Line
from tollbook.documents import Document
from tollbook.messages import Cut, encode
from tollbook.periods import Period
from tollbook.previews import Swing, compare
from tollbook_invoicing.archive import STANDS, decode, decode_lines
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

LISTED = 20


class Unnumbered(NamedTuple):
    """A document with all that it takes to file it, short of a number."""

    document: Document
    invoice: int | None
    """The id of a note's invoice."""
    lines_after: tuple[Line, ...] | None
    payment_days: int | None
    """The seller's, where they set the due date."""


class State(NamedTuple):
    setup_sequence: int
    replaced: list[str] | None
    """By what, and how that differs."""


async def add(transaction: Transaction, cut: Cut, first_position: int, drafted: Sequence[Unnumbered]) -> None:
    await transaction.db.execute(
        "INSERT INTO draft_states VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING",
        *(cut.request, cut.period, cut.regimes, await transaction.counter("setup_sequence")),
    )
    rows = [
        (
            *(cut.request, position, d.regime, d.period, d.account, d.kind, d.currency, d.net, encode(d).decode()),
            *(invoice, None if after is None else encode(after).decode(), days),
        )
        for position, (d, invoice, after, days) in enumerate(drafted, first_position)
    ]
    columns = "request position regime period account kind currency net body invoice lines_after payment_days"
    await transaction.copy("drafts", columns, rows)


async def state(db: Connection, draft: str) -> State | None:
    row = await db.fetchrow("SELECT setup_sequence, replaced FROM draft_states WHERE request = $1", draft)
    return None if row is None else State(*row)


async def page(db: Connection, draft: str, first_position: int, count: int) -> list[Unnumbered]:
    rows = await db.fetch(
        """SELECT body, invoice, lines_after, payment_days FROM drafts
           WHERE request = $1 AND position >= $2 AND position < $2 + $3 ORDER BY position""",
        *(draft, first_position, count),
    )
    return [
        Unnumbered(decode(body), invoice, None if after is None else decode_lines(after), days)
        for body, invoice, after, days in rows
    ]


async def with_annulled_invoice(db: Connection, draft: str) -> list[Document]:
    sql = "SELECT body FROM drafts JOIN annulments ON document = invoice WHERE drafts.request = $1 ORDER BY position"
    return [decode(body) for (body,) in await db.fetch(sql, draft)]


async def in_replaced_currency(db: Connection, draft: str) -> list[Document]:
    """Its notes in leva that would now follow a replacement in euro."""
    sql = """SELECT body FROM drafts own WHERE request = $1 AND invoice IS NOT NULL AND EXISTS (
                 SELECT FROM documents WHERE (regime, period, account, invoice, rated_currency) =
                                             (own.regime, own.period, own.account, own.invoice, own.currency)
             ) ORDER BY position"""
    return [decode(body) for (body,) in await db.fetch(sql, draft)]


async def set_confirmed(db: Connection, draft: str) -> None:
    await db.execute("UPDATE draft_states SET is_confirmed = true WHERE request = $1", draft)
    await db.execute("DELETE FROM drafts WHERE request = $1", draft)


async def replace_others(db: Connection, cut: Cut) -> tuple[str, ...]:
    """Drop the month's earlier drafts, keep how this draft or close differs from each, and give their ids."""
    rows = await db.fetch(
        """SELECT request FROM draft_states
           WHERE period = $1 AND NOT is_confirmed AND replaced IS NULL AND regimes && $2 AND request <> $3""",
        *(cut.period, cut.regimes, cut.request),
    )
    for (draft,) in rows:
        cause = f"the later draft {cut.request} has replaced it" if cut.draft else f"{cut.period} was closed since"
        replaced = [cause, *await _differences(db, draft, cut)]
        await db.execute("UPDATE draft_states SET replaced = $2 WHERE request = $1", draft, replaced)
    sql = "DELETE FROM drafts WHERE request <> $1 AND regime = ANY($2) AND period = $3"
    await db.execute(sql, cut.request, cut.regimes, cut.period)
    return tuple(draft for (draft,) in rows)


async def _differences(db: Connection, draft: str, cut: Cut) -> list[str]:
    """The largest first."""
    table, other = ("drafts", "in the later one") if cut.draft else ("documents", "issued by that close")
    rows = await db.fetch(
        f"""SELECT regime, account, kind, currency, sum(old), sum(new), count(*) OVER () FROM (
                SELECT regime, account, kind, currency, net AS old, 0.00 AS new FROM drafts
                WHERE request = $1 AND regime = ANY($3)
                UNION ALL SELECT regime, account, kind, currency, 0.00, net FROM {table}
                WHERE request = $2 AND regime = ANY($3) AND period = $4
            ) sides GROUP BY 1, 2, 3, 4 HAVING sum(old) <> sum(new)
            ORDER BY abs(sum(new) - sum(old)) DESC, 1, 2, 3, 4 LIMIT $5""",
        *(draft, cut.request, cut.regimes, cut.period, LISTED),
    )
    found = [
        f"{regime} {account} {kind}: {old} {currency} net in this draft, {new} {other}"
        for regime, account, kind, currency, old, new, _ in rows
    ]
    more = rows[0][-1] - len(rows) if rows else 0
    return [*found, f"and {more:,} more like these"] if more else found or ["no net amount differs"]


async def documents(db: Connection, request: str, regimes: Sequence[str] | None = None) -> AsyncIterator[Document]:
    sql = "SELECT body FROM drafts WHERE request = $1 AND ($2::text[] IS NULL OR regime = ANY($2)) ORDER BY position"
    async for (body,) in db.cursor(sql, request, regimes, prefetch=500):
        yield decode(body)


async def swings(db: Connection, request: str, regimes: Sequence[str], period: Period) -> list[Swing]:
    sql = f"""SELECT regime, account, kind, currency, NULL, net FROM drafts WHERE request = $1
              UNION ALL SELECT regime, account, kind, currency, period, net FROM documents
              WHERE regime = ANY($2) AND period IN ($3, $4) AND {STANDS}"""
    return compare(period, await db.fetch(sql, request, regimes, period, period.plus(-1)))
