"""Works through the accounts and payments that an upgrade, a rebuild or a seller's changeover has left stale."""

from tollbook.payments import Holder
from tollbook_ledger import journal
from tollbook_ledger.accounts import holders, settling
from tollbook_ledger.accounts.open_items import Owner
from tollbook_ledger.payments import matching, states
from tollbook_runtime.database import Connection, Pool
from tollbook_runtime.service.store import Transaction

_AT_ONCE = 500
_TOTALS = "unpublished_totals"


async def is_due(db: Connection | Pool) -> bool:
    sql = """SELECT EXISTS (SELECT FROM stale_accounts) OR EXISTS (SELECT FROM stale_payments)
                 OR EXISTS (SELECT FROM counters WHERE name = $1)"""
    return bool(await db.fetchval(sql, _TOTALS))


async def finish(transaction: Transaction) -> None:
    while await is_due(transaction.db):
        await step(transaction)


async def step(transaction: Transaction) -> None:
    db = transaction.db
    if await db.fetchval("DELETE FROM counters WHERE name = $1 RETURNING true", _TOTALS):
        await journal.publish_totals(transaction)
    if rows := await db.fetch(
        """DELETE FROM stale_accounts WHERE ctid = ANY(ARRAY(
               SELECT ctid FROM stale_accounts ORDER BY regime, account, seller LIMIT $1
           )) RETURNING regime, seller, account, since""",
        _AT_ONCE,
    ):
        since = {Owner(regime, seller, account): day for regime, seller, account, day in sorted(map(tuple, rows))}
        await holders.keep(db, (Holder(*owner, "") for owner in since))
        await states.publish(transaction, (), await settling.settle_whole(transaction, since))
    elif rows := await db.fetch(
        """DELETE FROM stale_payments WHERE ctid = ANY(ARRAY(
               SELECT ctid FROM stale_payments ORDER BY booked_on, payment LIMIT $1)) RETURNING payment""",
        _AT_ONCE,
    ):
        ids = [payment for (payment,) in rows]
        await states.publish(transaction, ids, await matching.match(transaction, ids))
