"""Keeps accrued revenue equal to the current rated charges, by posting the difference."""

from collections.abc import Collection, Container, Iterable
from datetime import UTC, datetime
from decimal import Decimal
from typing import NamedTuple

from tollbook.charges import Billing
from tollbook.messages import Accrual
from tollbook.money import NO_CENTS, exact, totals
from tollbook.periods import Period
from tollbook.topics import POSTINGS
from tollbook_ledger.accruals import rated_charges
from tollbook_ledger.accruals.rated_charges import AccountMonth, Summary
from tollbook_ledger.journal import ACCRUED, REVENUE, Posting, for_kind, post
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction


class Position(NamedTuple):
    regime: str
    period: str
    account: str
    kind: str
    seller: str
    currency: str


Accrued = dict[Position, tuple[Decimal, bool]]
"""The net amount, and whether it is provisional."""

_NOTHING = (NO_CENTS, False)


def due(summaries: Iterable[tuple[AccountMonth, Summary]], closed: Container[tuple[str, str]]) -> Accrued:
    """What should stand accrued. The net is taken of an invoice's whole sum, as the invoice will take it."""
    sums: dict[tuple[AccountMonth, str, Billing], tuple[Decimal, bool]] = {}
    for month, summary in summaries:
        if summary.billing is None:
            continue
        for kind, (final, interim) in summary.amounts.items():
            key = month, kind, summary.billing.under(summary.vats.get(kind))
            amount, provisional = sums.get(key, _NOTHING)
            if interim is None or month[:2] in closed:
                sums[key] = amount + final, provisional or summary.provisional
            else:
                sums[key] = amount + interim, True
    accrued: Accrued = {}
    for (month, kind, billing), (amount, provisional) in sums.items():
        position = Position(*month, kind, billing.seller, billing.currency)
        net = totals([amount], billing.vat_rate, prices_include_vat=billing.prices_include_vat).net
        other_net, other_provisional = accrued.get(position, _NOTHING)
        accrued[position] = other_net + net, other_provisional or provisional
    return accrued


async def accrue(transaction: Transaction, months: Collection[AccountMonth]) -> None:
    if not months:
        return
    db = transaction.db
    closed = set(map(tuple, await db.fetch("SELECT regime, period FROM closed")))
    held, summaries = await _held(db, months), await rated_charges.current(db, months)
    with exact():
        wanted = due(summaries, closed)
        changes = [
            (position, *new, new[0] - old[0])
            for position in sorted(held | wanted)
            if (new := wanted.get(position, _NOTHING)) != (old := held.get(position, _NOTHING))
        ]
    if not changes:
        return
    version, now = await transaction.advance("version"), datetime.now(UTC)
    postings = []
    for position, net, provisional, change in changes:
        regime, period, account, kind, seller, currency = position
        # Revenue belongs to its month. Once that is closed, a correction is booked on the day it is learnt.
        is_correction = (regime, period) in closed and not held.get(position, _NOTHING)[1]
        day = now.date() if is_correction else Period(period).last_day
        earned = for_kind(REVENUE, kind)
        postings.append(Posting(day, regime, seller, account, period, kind, currency, ACCRUED, earned, change))
        transaction.send(POSTINGS, account, Accrual(*position, net, change, provisional, version, now))
    await post(transaction, postings)
    await db.execute(
        """INSERT INTO accruals SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::text[],
               $6::text[], $7::numeric[], $8::boolean[])
           ON CONFLICT (regime, period, account, kind, seller, currency) DO UPDATE
           SET (net, provisional) = (excluded.net, excluded.provisional)""",
        *zip(*((*position, net, provisional) for position, net, provisional, _ in changes), strict=True),
    )


async def _held(db: Connection, months: Collection[AccountMonth]) -> Accrued:
    rows = await db.fetch(
        """SELECT found.* FROM unnest($1::text[], $2::text[], $3::text[]) AS wanted (regime, period, account), LATERAL (
               SELECT regime, period, account, kind, seller, currency, net, provisional FROM accruals
               WHERE (regime, period, account) = (wanted.regime, wanted.period, wanted.account) OFFSET 0
           ) found""",
        *zip(*months, strict=True),
    )
    return {Position(*row[:6]): (row[6], row[7]) for row in rows}


class MonthTotal(NamedTuple):
    regime: str
    period: str
    currency: str
    accounts: int
    accrued: Decimal
    provisional: bool
    is_closed: bool


async def month_totals(db: Connection) -> list[MonthTotal]:
    rows = await db.fetch(
        """SELECT regime, period, currency, count(DISTINCT account) FILTER (WHERE net <> 0), sum(net),
                  bool_or(provisional), (regime, period) IN (SELECT regime, period FROM closed)
           FROM accruals GROUP BY regime, period, currency ORDER BY regime, period, currency"""
    )
    return [MonthTotal(*row) for row in rows]
