"""Which months are closed, and what a draft would issue."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from tollbook.closes import result_of
from tollbook.documents import Document
from tollbook.messages import CutReached, Drafted, Outcome, encode
from tollbook.periods import Period
from tollbook.previews import LARGE_SWING, Swing, compare
from tollbook_read_model import documents
from tollbook_read_model.paging import Page, Window, columns, fetch_page
from tollbook_runtime.database import Connection, Pool

_NO_DRAFT = -1


class DraftTotal(NamedTuple):
    regime: str
    currency: str
    invoices: int
    large_swings: int
    to_issue: Decimal


async def keep_cut(db: Connection, reached: CutReached) -> None:
    cut = reached.cut
    if cut.period is not None and await db.fetchval(
        "INSERT INTO cuts VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING RETURNING true",
        *(cut.request, reached.regime, cut.period, cut.draft),
    ):
        await _compare(db, cut.request)


async def finish(db: Connection, outcome: Outcome) -> None:
    """The drafts that it has replaced or confirmed are of no more use, so they go."""
    request, result = outcome.request, result_of(outcome)
    await db.execute("INSERT INTO finished VALUES ($1) ON CONFLICT DO NOTHING", request)
    await db.executemany(
        """INSERT INTO cuts VALUES ($1, $2, $3, $4, false, $5, $6, $7)
           ON CONFLICT (request, regime) DO UPDATE SET (version, kept_back, is_partial) = ($5, $6, $7)""",
        [
            (request, r.regime, r.cut.period, result.is_draft, r.version, r.kept_back, r.is_partial)
            for r in result.reports
        ],
    )
    # Invoicing names no draft that an earlier release made. Such a one has no version.
    await db.execute(
        """WITH old AS (
               UPDATE cuts SET is_replaced = true
               WHERE is_draft AND NOT is_replaced AND (request = ANY($2) OR version = 0
                   AND request IN (SELECT request FROM finished WHERE request <> $1)
                   AND (regime, period) IN (SELECT regime, period FROM cuts WHERE request = $1))
               RETURNING request
           ), bodies AS (DELETE FROM drafts WHERE request IN (SELECT request FROM old))
           DELETE FROM swings WHERE request IN (SELECT request FROM old)""",
        *(request, result.replaces),
    )
    await _compare(db, request)


async def _compare(db: Connection, request: str) -> None:
    """Set a finished draft against the month before. A draft's cut and its end come in either order."""
    sql = """SELECT regime, period, kept_back FROM cuts JOIN finished USING (request)
             WHERE request = $1 AND is_draft AND NOT is_replaced"""
    for regime, period, kept_back in await db.fetch(sql, request):
        amounts = await db.fetch(
            """SELECT regime, account, kind, currency, NULL, to_issue FROM swings WHERE (request, regime) = ($1, $2)
               UNION ALL SELECT regime, account, kind, currency, period, net FROM documents
               WHERE regime = $2 AND period IN ($3, $4) AND annulled IS NULL""",
            *(request, regime, period, Period(period).plus(-1)),
        )
        drafted = {row[:4] for row in amounts if row[4] is None}
        left_alone = set(kept_back)
        billed = (swing for swing in compare(period, amounts) if swing.account not in left_alone)
        if kept := [s for s in billed if s[:4] in drafted or (s.previous and not s.net)]:
            await db.execute(
                """INSERT INTO swings SELECT $1, r, a, k, c, net - to_issue, previous, to_issue, $2
                   FROM unnest($3::text[], $4::text[], $5::text[], $6::text[], $7::numeric[], $8::numeric[],
                               $9::numeric[]) new (r, a, k, c, net, previous, to_issue)
                   ON CONFLICT (request, regime, account, kind, currency) DO UPDATE
                   SET (invoiced, previous) = (excluded.invoiced, excluded.previous)""",
                *(request, _NO_DRAFT, *columns(kept)),
            )


async def keep_drafts(db: Connection, drafts: Sequence[Drafted]) -> None:
    rows = await db.fetch(
        """INSERT INTO drafts SELECT * FROM unnest($1::text[], $2::int[], $3::bytea[])
           ON CONFLICT DO NOTHING RETURNING request, position""",
        *columns([(draft.request, draft.position, encode(draft.document)) for draft in drafts]),
    )
    by_place = {(draft.request, draft.position): draft.document for draft in drafts}
    if new := [(request, position, by_place[request, position]) for request, position in rows]:
        await db.execute(
            """INSERT INTO swings SELECT q, r, a, k, c, 0.00, NULL, sum(net), min(position)
               FROM unnest($1::text[], $2::int[], $3::text[], $4::text[], $5::text[], $6::text[], $7::numeric[])
                   new (q, position, r, a, k, c, net) GROUP BY 1, 2, 3, 4, 5
               ON CONFLICT (request, regime, account, kind, currency) DO UPDATE
               SET to_issue = swings.to_issue + excluded.to_issue""",
            *columns([(request, place, d.regime, d.account, d.kind, d.currency, d.net) for request, place, d in new]),
        )


async def closed_months(db: Pool) -> set[tuple[str, str]]:
    """Each as a regime and a period."""
    return set(
        map(tuple, await db.fetch("SELECT regime, period FROM cuts JOIN finished USING (request) WHERE NOT is_draft"))
    )


async def kept_back(db: Pool) -> dict[tuple[str, str], tuple[str, ...]]:
    """The months that are partly billed, by regime and period, with the accounts that still wait, if any."""
    rows = await db.fetch(
        """SELECT DISTINCT ON (regime, period) regime, period, kept_back, is_partial
           FROM cuts JOIN finished USING (request) WHERE NOT is_draft ORDER BY regime, period, version DESC"""
    )
    return {(regime, period): tuple(accounts) for regime, period, accounts, is_partial in rows if is_partial}


async def is_finished(db: Pool, request: str) -> bool:
    """Whether all of a request's documents or drafts have arrived."""
    return bool(await db.fetchval("SELECT true FROM finished WHERE request = $1", request))


async def reported_regimes(db: Pool, request: str) -> set[str]:
    """Those whose rating services have reached a request's cut."""
    return {regime for (regime,) in await db.fetch("SELECT regime FROM cuts WHERE request = $1", request)}


async def drafted_regimes(db: Pool, request: str, period: str) -> list[str]:
    """None once a later draft or close has replaced the draft, or it is confirmed."""
    sql = """SELECT regime FROM cuts WHERE request = $1 AND period = $2 AND is_draft
             AND NOT EXISTS (SELECT FROM cuts WHERE request = $1 AND is_replaced) ORDER BY 1"""
    return [regime for (regime,) in await db.fetch(sql, request, period)]


async def draft_totals(db: Pool, request: str) -> list[DraftTotal]:
    rows = await db.fetch(
        """SELECT regime, currency, count(*) FILTER (WHERE position <> $3), count(*) FILTER (WHERE change > $2),
                  sum(to_issue)
           FROM swings WHERE request = $1 GROUP BY 1, 2 ORDER BY 1, 2""",
        request,
        LARGE_SWING,
        _NO_DRAFT,
    )
    return [DraftTotal(*row) for row in rows]


async def swings(db: Pool, request: str, window: Window) -> Page[tuple[int | None, Swing]]:
    """The largest first, each with the position of its draft, if it has one."""
    sql = """SELECT nullif(position, $2), regime, account, kind, currency, invoiced + to_issue, previous, to_issue
             FROM swings WHERE request = $1
             ORDER BY change DESC NULLS LAST, position, regime, account, kind, currency"""
    return await fetch_page(db, lambda position, *row: (position, Swing(*row)), sql, [request, _NO_DRAFT], window)


async def drafts(db: Pool, request: str, window: Window) -> Page[Document]:
    sql = "SELECT body FROM drafts WHERE request = $1 ORDER BY position"
    return await fetch_page(db, documents.decode, sql, [request], window)


async def draft(db: Pool, request: str, position: int) -> Document | None:
    body = await db.fetchval("SELECT body FROM drafts WHERE (request, position) = ($1, $2)", request, position)
    return None if body is None else documents.decode(body)
