"""The journal, read as a trial balance, as account statements, or entry by entry. Call these in a transaction."""

from collections.abc import AsyncIterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tollbook_ledger.journal import CONVERSION, CONVERSION_DIFFERENCES, PAYABLES, RECEIVABLES, Posting
from tollbook_runtime.database import Connection


class _Scope(NamedTuple):
    regime: str | None = None
    seller: str | None = None
    account: str | None = None


class Scope(_Scope):
    """Whose books. What is not given stands for all."""

    WHERE = "regime = coalesce($1, regime) AND seller = coalesce($2, seller) AND account = coalesce($3, account)"


class Balance(NamedTuple):
    regime: str
    seller: str
    currency: str
    ledger_account: str
    debit: Decimal
    credit: Decimal


async def trial_balance(db: Connection, scope: Scope, day: date) -> list[Balance]:
    """Each ledger account's balance at the end of a day, on the side on which it stands."""
    rows = await db.fetch(
        f"""SELECT regime, seller, currency, name, greatest(sum(change), 0.00), greatest(-sum(change), 0.00) FROM (
                SELECT regime, seller, currency, debit, credit, sum(amount) AS amount FROM journal
                WHERE {Scope.WHERE} AND booked_on <= $4 GROUP BY 1, 2, 3, 4, 5
            ) sums, LATERAL (VALUES (debit, amount), (credit, -amount)) sides (name, change)
            GROUP BY 1, 2, 3, 4 HAVING sum(change) <> 0 ORDER BY 1, 2, 3, 4""",
        *scope,
        day,
    )
    return [Balance(*row) for row in rows]


class Movement(NamedTuple):
    regime: str
    account: str
    seller: str
    booked_on: date
    text: str
    payment: str | None
    amount: Decimal
    balance: Decimal
    """What the account then owes. A negative balance is owed to it."""
    currency: str


async def movements(db: Connection, scope: Scope, first: date, last: date) -> AsyncIterator[Movement]:
    """All that changes a balance, by account. All that lies before the first day is brought forward in one row."""
    sql = f"""
        SELECT regime, account, seller, day, text, payment, amount,
               sum(amount) OVER (PARTITION BY regime, account, seller, currency ORDER BY day, position), currency
        FROM (
            SELECT regime, account, seller, currency, greatest(booked_on, $4) AS day,
                   CASE WHEN booked_on < $4 THEN 'brought forward' ELSE memo END AS text,
                   CASE WHEN booked_on >= $4 THEN payment END AS payment,
                   min(CASE WHEN booked_on < $4 THEN 0 ELSE id END) AS position,
                   sum(CASE WHEN debit = ANY($6) THEN amount ELSE -amount END) AS amount,
                   bool_and(item IS NOT NULL AND payment IS NULL AND credit = ANY($7)) AS is_derived
            FROM journal WHERE {Scope.WHERE} AND ARRAY[debit, credit] && $6::text[] AND booked_on <= $5
            GROUP BY 1, 2, 3, 4, 5, 6, 7
        ) grouped WHERE amount <> 0 OR NOT is_derived ORDER BY regime, account, seller, currency, day, position"""
    sides, derived = [RECEIVABLES, PAYABLES], [CONVERSION, CONVERSION_DIFFERENCES]
    async for row in db.cursor(sql, *scope, first, last, sides, derived, prefetch=2000):
        yield Movement(*row)._replace(text=row[4].replace("_note ", " note "))


async def entries(db: Connection, scope: Scope, first: date, last: date) -> AsyncIterator[tuple[int, Posting]]:
    """Each posting with its number in the journal, in that order."""
    sql = f"""SELECT id, {", ".join(Posting._fields)} FROM journal
              WHERE {Scope.WHERE} AND booked_on BETWEEN $4 AND $5 ORDER BY id"""
    async for number, *posting in db.cursor(sql, *scope, first, last, prefetch=5000):
        yield number, Posting(*posting)
