"""Makes the ledger's derived tables again: rated charges from rating's, accruals from the journal, and accounts."""

from collections.abc import AsyncIterator, Sequence
from datetime import UTC, datetime

from tollbook.adjustments import Adjusted
from tollbook.messages import Accrual, RatedCharges
from tollbook.topics import BALANCES, POSTINGS
from tollbook_ledger.accounts import adjustments, holders, upkeep
from tollbook_ledger.accounts.verification import DERIVED_POSTING
from tollbook_ledger.accruals import rated_charges
from tollbook_ledger.accruals.posting import Position, accrue
from tollbook_ledger.accruals.rated_charges import AccountMonth
from tollbook_ledger.journal import (
    ACCRUED,
    CONVERSION,
    DAY_TOTALS,
    EXPENSES,
    RECEIVABLES,
    REVENUE,
    for_kind_in_sql,
    publish_totals,
)
from tollbook_runtime.service.store import Transaction

_AT_ONCE = 2000


async def held_charges(transaction: Transaction, regime: str) -> AsyncIterator[list[tuple[str, str, str, int]]]:
    """The subject, period, account and latest epoch of all rated charges that the ledger holds."""
    sql = "SELECT subject, period, account, max(epoch) FROM statements WHERE regime = $1 GROUP BY 1, 2, 3"
    cursor = await transaction.db.cursor(sql, regime)
    while rows := await cursor.fetch(_AT_ONCE):
        yield list(map(tuple, rows))


async def replace_charges(
    transaction: Transaction, regime: str, version: int, fresh: AsyncIterator[Sequence[tuple[RatedCharges, bytes]]]
) -> int:
    """Take all of a regime's rated charges before accruing any, so that only true differences are posted.

    Those of earlier epochs stay, since a close that is under way may need them.
    """
    await transaction.db.execute("DELETE FROM statements WHERE regime = $1 AND version >= $2", regime, version)
    count = 0
    async for received in fresh:
        await rated_charges.keep(transaction.db, received)
        count += len(received)
    return count


async def remake_accruals(transaction: Transaction, regime: str) -> None:
    """Read what stands accrued off the journal, publish it, and post whatever the rated charges make different."""
    db = transaction.db
    await db.execute("DELETE FROM accruals WHERE regime = $1", regime)
    await db.execute(
        """INSERT INTO accruals SELECT regime, period, account, kind, seller, currency, sum(amount),
                  (regime, period) NOT IN (SELECT regime, period FROM closed)
           FROM journal WHERE (regime, debit) = ($1, $2) AND credit = ANY($3) GROUP BY 1, 2, 3, 4, 5, 6""",
        regime,
        ACCRUED,
        [REVENUE, EXPENSES],
    )
    version, now = await transaction.advance("version"), datetime.now(UTC)
    sql = "SELECT regime, period, account, kind, seller, currency, net, provisional FROM accruals WHERE regime = $1"
    cursor = await db.cursor(sql, regime)
    while rows := await cursor.fetch(_AT_ONCE):
        for *key, net, provisional in rows:
            position = Position(*key)
            transaction.send(POSTINGS, position.account, Accrual(*position, net, net, provisional, version, now))
        await transaction.flush()
    sql = """SELECT regime, period, account FROM accruals WHERE regime = $1
             UNION SELECT regime, period, account FROM statements WHERE regime = $1 ORDER BY 2, 3"""
    cursor = await db.cursor(sql, regime)
    while rows := await cursor.fetch(_AT_ONCE):
        await accrue(transaction, [AccountMonth(*row) for row in rows])
        await transaction.flush()


async def remake_accounts(transaction: Transaction) -> None:
    """Work every open item out again and publish it. What stands restated is read off the journal first."""
    await transaction.db.execute(
        f"""DELETE FROM day_totals; INSERT INTO day_totals {DAY_TOTALS};
            DELETE FROM payers; INSERT INTO payers {holders.PAYERS};
            INSERT INTO open_items (
                id, regime, seller, account, period, kind, origin, currency, issue_date, number, ledger_account
            ) SELECT d.id, d.regime, d.seller, d.account, d.period, d.kind, 'invoice', d.currency, d.issue_date,
                     d.number, {for_kind_in_sql(RECEIVABLES)} FROM documents d WHERE d.id = claim
            ON CONFLICT (id) DO UPDATE SET (regime, seller, account, period, kind, origin, currency, issue_date) = (
                excluded.regime, excluded.seller, excluded.account, excluded.period, excluded.kind, excluded.origin,
                excluded.currency, excluded.issue_date), ledger_account = excluded.ledger_account;
            UPDATE open_items SET (open_until, is_tied, derived) = ('infinity', true, NULL);
            UPDATE open_items SET derived = convert_to(changes::text, 'UTF8') FROM (
                SELECT item, json_agg(json_build_array(
                    booked_on, CASE credit WHEN '{CONVERSION}' THEN 'restatement' ELSE 'conversion difference' END,
                    currency, amount::text)) AS changes
                FROM journal WHERE {DERIVED_POSTING} GROUP BY item
            ) posted WHERE id = item;
            UPDATE holders SET key = NULL;
            DELETE FROM stale_accounts;
            INSERT INTO stale_accounts SELECT DISTINCT regime, account, seller, '-infinity'::date FROM (
                SELECT regime, account, seller FROM open_items UNION ALL SELECT regime, account, seller FROM holders
            ) known"""
    )
    await transaction.db.execute("SET LOCAL enable_seqscan = off")  # The rest goes a page at a time.
    await publish_totals(transaction)
    await upkeep.finish(transaction)
    async for adjustment in adjustments.every(transaction.db):
        transaction.send(BALANCES, adjustment.account, Adjusted(adjustment))
        if adjustment.id % _AT_ONCE == 0:
            await transaction.flush()
