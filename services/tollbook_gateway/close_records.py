"""The closes that have ended, and their reports."""

from datetime import datetime
from typing import NamedTuple

import msgspec

from tollbook.close_reports import CloseReport
from tollbook.messages import Outcome, encode
from tollbook_runtime.database import Pool
from tollbook_runtime.service.dead_letters import printable


class Ended(NamedTuple):
    request: str
    period: str
    regimes: list[str]
    actor: str
    at: datetime
    outcome: Outcome


async def period_of(db: Pool, request: str) -> str | None:
    """None unless the request is a close or a confirmation."""
    period: str | None = await db.fetchval("SELECT period FROM requests WHERE id = $1", printable(request))
    return period


async def regimes_cut(db: Pool, request: str) -> list[str]:
    """Those whose rating services must reach a request's cut. A confirmation and an annulment have none."""
    return await db.fetchval("SELECT regimes FROM requests WHERE id = $1 AND confirms IS NULL", request) or []


async def ended(db: Pool, *periods: str) -> list[Ended]:
    """In the order in which they ended, done or refused."""
    rows = await db.fetch(
        """SELECT requests.id, period, regimes, audit.actor, coalesce(audit_endings.at, requested_at), requests.outcome
           FROM requests JOIN audit_awaited ON request = requests.id JOIN audit_endings USING (entry)
           JOIN audit ON audit.id = entry WHERE period = ANY($1) ORDER BY 5, entry""",
        periods,
    )
    return [Ended._make((*row[:5], msgspec.json.decode(row[5], type=Outcome))) for row in rows]


async def report(db: Pool, request: str) -> CloseReport | None:
    body = await db.fetchval("SELECT body FROM close_reports WHERE request = $1", printable(request))
    return None if body is None else msgspec.json.decode(body, type=CloseReport)


async def keep(db: Pool, made: CloseReport) -> None:
    await db.execute("INSERT INTO close_reports VALUES ($1, $2) ON CONFLICT DO NOTHING", made.request, encode(made))
