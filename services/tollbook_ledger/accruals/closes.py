"""The closes of each month: at which cut each one billed, and whom it kept back."""

from typing import NamedTuple

import msgspec

from tollbook.messages import CutReached, encode
from tollbook_ledger.accruals import rated_charges
from tollbook_ledger.accruals.posting import accrue
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

decode = msgspec.json.Decoder(CutReached).decode


class Closed(NamedTuple):
    request: str
    report: CutReached


async def latest(db: Connection, regime: str, period: str) -> CutReached | None:
    body = await db.fetchval("SELECT report FROM closed WHERE regime = $1 AND period = $2", regime, period)
    return None if body is None else decode(body)


async def record(transaction: Transaction, request: str, period: str, report: CutReached) -> None:
    """A confirmed draft is recorded once its documents have come, and so perhaps after a later close."""
    db, regime, body = transaction.db, report.regime, encode(report)
    sql = "INSERT INTO closes VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING"
    await db.execute(sql, regime, period, request, report.version, body)
    if (last := await latest(db, regime, period)) is None or last.version < report.version:
        sql = "INSERT INTO closed VALUES ($1, $2, $3) ON CONFLICT (regime, period) DO UPDATE SET report = $3"
        await db.execute(sql, regime, period, body)
        await accrue(transaction, await rated_charges.with_interim(db, regime, period))


async def history(db: Connection, regime: str, period: str) -> list[Closed]:
    """The latest cut first. Of a month that an earlier release closed, only its last close there is known."""
    sql = "SELECT request, report FROM closes WHERE regime = $1 AND period = $2 ORDER BY version DESC, request"
    return [Closed(request, decode(body)) for request, body in await db.fetch(sql, regime, period)]


async def kept_back(db: Connection) -> dict[tuple[str, str], tuple[str, ...]]:
    """The months that are partly billed, by regime and period, with the accounts that still wait, if any."""
    rows = await db.fetch("SELECT regime, period, report FROM closed")
    return {(regime, period): last.kept_back for regime, period, body in rows if (last := decode(body)).is_partial}


async def last_billed(db: Connection, regime: str, period: str) -> dict[str, int | None]:
    """For each account that the latest close kept back: the version at which it was last billed, if it ever was."""
    last = await latest(db, regime, period)
    versions: dict[str, int | None] = dict.fromkeys(last.kept_back if last else ())
    waiting = set(versions)
    for _, report in await history(db, regime, period) if waiting else ():
        versions |= dict.fromkeys(waiting.difference(report.kept_back), report.version)
        waiting.intersection_update(report.kept_back)
    return versions
