"""Accrued revenue, as the ledger publishes it, and how fast events are being rated."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from typing import NamedTuple

from msgspec import Struct

from tollbook.messages import Accrual, Progress
from tollbook.money import NO_CENTS, exact
from tollbook_read_model.paging import Page, Where, Window, columns, fetch_page
from tollbook_runtime.database import Connection, Pool

MOMENT = timedelta(seconds=5)
_STEPS = {"accrued_days": timedelta(days=1), "accrued_moments": MOMENT}
_KEY = "regime, account, period, kind, seller, currency"
_KEY_ARRAYS = "$1::text[], $2::text[], $3::text[], $4::text[], $5::text[], $6::text[]"


class Accrued(Struct, frozen=True):
    """Without VAT."""

    regime: str
    account: str
    period: str
    kind: str
    seller: str
    currency: str
    net: Decimal
    provisional: bool


class Total(NamedTuple):
    regime: str
    period: str
    currency: str
    net: Decimal


Movement = tuple[datetime, Decimal]


def _floor(moment: datetime, step: timedelta) -> datetime:
    return moment - (moment - datetime(2000, 1, 1, tzinfo=UTC)) % step


async def keep(db: Connection, accruals: Sequence[Accrual]) -> None:
    """Movements are taken against the stored amount, so they add up to it whatever repeats or goes missing."""
    keyed = [((a.regime, a.account, a.period, a.kind, a.seller, a.currency), a) for a in accruals]
    rows = await db.fetch(
        f"""SELECT found.* FROM unnest({_KEY_ARRAYS}) wanted (r, a, p, k, s, c), LATERAL (
                SELECT {_KEY}, net, version FROM accruals WHERE ({_KEY}) = (r, a, p, k, s, c) OFFSET 0
            ) found""",
        *columns(list({key for key, _ in keyed})),
    )
    held = {tuple(row[:6]): (row[6], row[7]) for row in rows}
    latest: dict[tuple[str, ...], Accrual] = {}
    moved: defaultdict[tuple[str, str, str, datetime], Decimal] = defaultdict(Decimal)
    with exact():
        for key, accrual in keyed:
            net, version = held.get(key, (NO_CENTS, -1))
            if accrual.version > version:
                moved[accrual.regime, accrual.period, accrual.currency, accrual.at] += accrual.net - net
                held[key], latest[key] = (accrual.net, accrual.version), accrual
    if not latest:
        return
    await db.execute(
        f"""INSERT INTO accruals SELECT * FROM unnest({_KEY_ARRAYS}, $7::numeric[], $8::boolean[], $9::bigint[])
            ON CONFLICT ({_KEY}) DO UPDATE
            SET (net, provisional, version) = (excluded.net, excluded.provisional, excluded.version)""",
        *columns([(*key, a.net, a.provisional, a.version) for key, a in latest.items()]),
    )
    for table, step in _STEPS.items():
        await db.executemany(
            f"""INSERT INTO {table} VALUES ($1, $2, $3, $4, $5)
                ON CONFLICT (period, regime, currency, at) DO UPDATE SET change = {table}.change + $5""",
            [(*place[:3], _floor(place[3], step), change) for place, change in moved.items()],
        )
    await db.execute("DELETE FROM accrued_moments WHERE at < now() - interval '1 hour'")


async def keep_batches(db: Connection, batches: Sequence[Progress]) -> None:
    await db.executemany(
        "INSERT INTO batches VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING",
        [(b.regime, b.version, b.at, b.accepted, b.duplicates, b.rejected) for b in batches],
    )
    await db.execute("DELETE FROM batches WHERE at < now() - interval '1 hour'")


async def accrued(db: Pool, where: Where, window: Window) -> Page[Accrued]:
    sql = f"SELECT {_KEY}, net, provisional FROM accruals WHERE {where} ORDER BY {_KEY}"
    return await fetch_page(db, Accrued, sql, where.values, window)


async def latest_of(db: Pool, accounts: Sequence[tuple[str, str]]) -> dict[tuple[str, str], tuple[str, str, Decimal]]:
    """Each account's latest month, with its currency and amount."""
    if not accounts:
        return {}
    rows = await db.fetch(
        """SELECT r, a, found.* FROM unnest($1::text[], $2::text[]) wanted (r, a), LATERAL (
               SELECT period, currency, sum(net) FROM accruals WHERE (regime, account) = (r, a)
               GROUP BY period, currency ORDER BY period DESC LIMIT 1
           ) found""",
        *columns(accounts),
    )
    return {(row[0], row[1]): (row[2], row[3], row[4]) for row in rows}


async def totals(db: Pool) -> list[Total]:
    """The latest month first."""
    sql = "SELECT regime, period, currency, sum(change) FROM accrued_days GROUP BY 1, 2, 3 ORDER BY 2 DESC, 1, 3"
    return [Total(*row) for row in await db.fetch(sql)]


async def movements(db: Pool, period: str, *, by_day: bool) -> dict[tuple[str, str], list[Movement]]:
    """By regime and currency, in order of time."""
    table = "accrued_days" if by_day else "accrued_moments"
    found: dict[tuple[str, str], list[Movement]] = {}
    for row in await db.fetch(
        f"SELECT regime, currency, at, change FROM {table} WHERE period = $1 ORDER BY at", period
    ):
        found.setdefault((row[0], row[1]), []).append((row[2], row[3]))
    return found


async def throughput(db: Pool, moments: int) -> dict[str, list[int]]:
    """How many events each regime took in each of the last moments."""
    start = _floor(datetime.now(UTC), MOMENT) - MOMENT * (moments - 1)
    counts: defaultdict[str, list[int]] = defaultdict(lambda: [0] * moments)
    sql = "SELECT regime, at, accepted + duplicates + rejected FROM batches WHERE at >= $1"
    for regime, at, count in await db.fetch(sql, start):
        counts[regime][min((at - start) // MOMENT, moments - 1)] += count
    return dict(counts)
