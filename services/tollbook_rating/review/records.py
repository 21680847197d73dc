"""What each cut found, kept so that a close can be accounted for and a clerk can work through the list."""

from collections.abc import AsyncIterator, Container, Iterable

import msgspec

from tollbook.errors import Refusal
from tollbook.findings import Finding
from tollbook.messages import encode
from tollbook.reviews import FindingPage, ListFindings, Reviewed, finding_id
from tollbook_runtime.database import Connection

_PAGE = 10_000
_FOUND = """
    SELECT id, period, body, is_acknowledged
    FROM reviewed, LATERAL (SELECT * FROM findings WHERE id = finding OFFSET 0) found WHERE request = $1"""
_MOST_MONEY_FIRST = "ORDER BY abs(amount) DESC NULLS LAST, kind, subject, id"
_finding = msgspec.json.Decoder(Finding).decode


async def begin(db: Connection, request: str, *, is_kept: bool) -> None:
    await db.execute(
        """WITH expired AS (DELETE FROM reviews WHERE expires_at < now() RETURNING request)
           DELETE FROM reviewed WHERE request = ANY(ARRAY(SELECT request FROM expired))"""
    )
    sql = "INSERT INTO reviews VALUES ($1, CASE WHEN NOT $2 THEN now() + '1 day' END) ON CONFLICT DO NOTHING"
    await db.execute(sql, request, is_kept)


async def add(
    db: Connection, request: str, regime: str, period: str, findings: Iterable[Finding], acknowledged: Container[str]
) -> None:
    if by_id := {finding_id(regime, period, finding): finding for finding in findings}:
        rows = [(name, each.kind, each.subject, each.amount, encode(each)) for name, each in by_id.items()]
        await db.execute(
            """INSERT INTO findings (period, id, kind, subject, amount, body)
               SELECT $1, * FROM unnest($2::text[], $3::text[], $4::text[], $5::numeric[], $6::bytea[])
               ON CONFLICT DO NOTHING""",
            period,
            *zip(*rows, strict=True),
        )
        await db.execute(
            "INSERT INTO reviewed SELECT $1, * FROM unnest($2::text[], $3::boolean[]) ON CONFLICT DO NOTHING",
            request,
            list(by_id),
            [name in acknowledged for name in by_id],
        )


async def still_open(db: Connection, request: str) -> AsyncIterator[Finding]:
    async for row in db.cursor(f"{_FOUND} AND NOT is_acknowledged {_MOST_MONEY_FIRST}", request, prefetch=2000):
        yield _finding(row["body"])


async def list_findings(db: Connection, asked: ListFindings) -> FindingPage:
    if asked.only_account is not None:
        raise Refusal("findings are for the seller's staff")
    if asked.ids:
        sql = f"SELECT id, period, body, false FROM findings WHERE id = ANY($1) {_MOST_MONEY_FIRST} OFFSET $2 LIMIT $3"
    elif await db.fetchval("SELECT true FROM reviews WHERE request = $1", asked.cut):
        sql = f"{_FOUND} {_MOST_MONEY_FIRST} OFFSET $2 LIMIT $3"
    else:
        return FindingPage([], None, is_known=False)
    rows = await db.fetch(sql, asked.ids or asked.cut, asked.offset, _PAGE)
    found = [Reviewed(name, period, _finding(body), is_acknowledged) for name, period, body, is_acknowledged in rows]
    return FindingPage(found, asked.offset + _PAGE if len(rows) == _PAGE else None)
