"""Makes the ledger's derived tables again: rated charges from rating's, and accruals from the journal."""

from collections.abc import AsyncIterator, Sequence
from datetime import UTC, datetime

from tollbook.messages import Accrual, RatedCharges
from tollbook.topics import POSTINGS
from tollbook_ledger.accruals import rated_charges
from tollbook_ledger.accruals.posting import Position, accrue
from tollbook_ledger.accruals.rated_charges import AccountMonth
from tollbook_ledger.journal import ACCRUED, REVENUE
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
           FROM journal WHERE (regime, debit, credit) = ($1, $2, $3) GROUP BY 1, 2, 3, 4, 5, 6""",
        regime,
        ACCRUED,
        REVENUE,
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
