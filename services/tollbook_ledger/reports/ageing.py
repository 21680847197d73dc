"""When each open item fell due and when it was paid, from which aged receivables and interest are worked out."""

from bisect import bisect_left
from collections.abc import AsyncIterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tollbook.money import NO_CENTS
from tollbook_ledger.reports.balances import Scope
from tollbook_runtime.database import Connection

AGE_LIMITS = (0, 30, 60, 90)
"""Days overdue at which each band but the last ends."""


class Dated(NamedTuple):
    day: date
    amount: Decimal


class Party(NamedTuple):
    regime: str
    account: str
    seller: str
    currency: str


class History(NamedTuple):
    """One open item as it stood on a day."""

    party: Party
    number: str
    kind: str
    charged: Sequence[Dated]
    """The due date and gross of each document, in order of issue."""
    paid: Sequence[Dated]
    """In order of payment, without those that were taken back."""

    def debts(self) -> list[Dated]:
        """What fell due when. A credit note cancels the latest debts, as never having been owed."""
        debts: list[Dated] = []
        credit = NO_CENTS
        for due, amount in self.charged:
            amount -= credit
            while amount < 0 and debts:
                due, earlier = debts.pop()
                amount += earlier
            credit = max(-amount, NO_CENTS)
            if amount > 0:
                debts.append(Dated(due, amount))
        return sorted(debts)

    def balance(self) -> Decimal:
        return sum((each.amount for each in self.charged), NO_CENTS) - sum(each.amount for each in self.paid)

    def unpaid(self) -> list[Dated]:
        """Payments settle the oldest debt first."""
        left, unpaid = sum(each.amount for each in self.paid), []
        for due, amount in self.debts():
            if amount > left:
                unpaid.append(Dated(due, amount - left))
            left = max(left - amount, NO_CENTS)
        return unpaid


async def histories(db: Connection, scope: Scope, day: date) -> AsyncIterator[History]:
    """In order of party. Call it in a transaction."""
    sql = f"""
        SELECT regime, account, seller, currency, number, dues, amounts, days, payments, kind FROM (
            SELECT claim, regime, account, seller, kind,
                   min(CASE WHEN worth IS NULL THEN currency ELSE rated_currency END) AS currency,
                   (array_agg(number ORDER BY type = 'invoice' DESC, id))[1] AS number,
                   array_agg(due_date ORDER BY id) AS dues,
                   array_agg(coalesce(worth, net + vat) ORDER BY id) AS amounts
            FROM documents WHERE {Scope.WHERE} AND issue_date <= $4
             AND NOT EXISTS (SELECT FROM annulments WHERE document = id AND annulled_on <= $4)
            GROUP BY claim, regime, account, seller, kind
        ) claims LEFT JOIN (
            SELECT claim, array_agg(day ORDER BY day, id) AS days, array_agg(settled ORDER BY day, id) AS payments
            FROM (
                SELECT claim, p.id, p.booked_on AS day, sum(settled) AS settled
                FROM allocations a JOIN payments p ON p.id = a.payment WHERE a.booked_on <= $4
                GROUP BY claim, p.id HAVING sum(settled) <> 0
            ) standing GROUP BY claim
        ) paid USING (claim) ORDER BY regime, account, seller, currency, claim"""
    async for row in db.cursor(sql, *scope, day, prefetch=2000):
        charged, paid = list(map(Dated, row[5], row[6])), list(map(Dated, row[7] or (), row[8] or ()))
        yield History(Party(*row[:4]), row[4], row[9], charged, paid)


class Aged(NamedTuple):
    party: Party
    bands: list[Decimal]
    """Not yet due, then by `AGE_LIMITS`, and last what the seller owes, as a negative amount."""


async def aged(db: Connection, scope: Scope, day: date) -> AsyncIterator[Aged]:
    """Each party with something open. What it is owed on one open item is never set against its debt on another."""
    row: Aged | None = None
    async for history in histories(db, scope, day):
        if not (balance := history.balance()):
            continue
        if row is None or row.party != history.party:
            if row is not None:
                yield row
            row = Aged(history.party, [NO_CENTS] * (len(AGE_LIMITS) + 2))
        row.bands[-1] += min(balance, NO_CENTS)
        for due, amount in history.unpaid():
            row.bands[bisect_left(AGE_LIMITS, (day - due).days)] += amount
    if row is not None:
        yield row
