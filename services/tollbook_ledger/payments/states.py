"""Each payment with what it now settles, for the `postings` topic and for lists."""

from collections import defaultdict
from collections.abc import AsyncIterator, Collection, Mapping, Sequence

from tollbook.payments import PaymentState, Settlement, Status
from tollbook.topics import POSTINGS
from tollbook_ledger.payments import allocating, open_items
from tollbook_ledger.payments.allocating import Receipt
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_AT_ONCE = 2000


async def keep_notes(db: Connection, notes: Mapping[str, str]) -> None:
    await db.execute(
        """INSERT INTO payment_notes SELECT * FROM unnest($1::text[], $2::text[])
           ON CONFLICT (payment) DO UPDATE SET note = excluded.note""",
        list(notes),
        list(notes.values()),
    )


async def states(db: Connection, ids: Collection[str], version: int = 0) -> list[PaymentState]:
    rows = await db.fetch(
        """SELECT payment, claim, sum(paid), sum(settled) FROM allocations WHERE payment = ANY($1)
           GROUP BY payment, claim HAVING sum(paid) <> 0 ORDER BY min(id)""",
        list(ids),
    )
    known = await open_items.load(db, {row[1] for row in rows})
    settles: defaultdict[str, list[Settlement]] = defaultdict(list)
    for payment, item, paid, settled in rows:
        i = known[item]
        about = i.document, i.number, i.regime, i.seller, i.account
        settles[payment].append(Settlement(*about, paid, settled, i.currency, i.open))
    sql = "SELECT payment, note FROM payment_notes WHERE payment = ANY($1)"
    notes = dict(map(tuple, await db.fetch(sql, list(ids))))
    found = []
    for receipt in await allocating.load(db, ids):
        own = tuple(settles[receipt.payment.id])
        status, note = _status(receipt, own, notes.get(receipt.payment.id, ""))
        found.append(PaymentState(receipt.payment, version, status, receipt.unassigned, own, note))
    return found


def _status(receipt: Receipt, settlements: Sequence[Settlement], note: str) -> tuple[Status, str]:
    if receipt.payment.amount < 0:
        other = receipt.other_half
        return ("reversal", f"reverses {other}") if other else ("unmatched", "it reverses no one known payment")
    if receipt.other_half:
        return "reversed", f"reversed by {receipt.other_half}"
    if receipt.unassigned:
        return "excess" if settlements else "unmatched", note
    return "partial" if any(each.left_open > 0 for each in settlements) else "matched", ""


async def every_state(db: Connection, version: int = 0) -> AsyncIterator[PaymentState]:
    """In order of booking. Call it in a transaction."""
    cursor = await db.cursor("SELECT id FROM payments ORDER BY booked_on, id")
    while rows := await cursor.fetch(_AT_ONCE):
        for state in await states(db, [row[0] for row in rows], version):
            yield state


async def publish(transaction: Transaction, ids: Collection[str], changed: Collection[int]) -> dict[str, PaymentState]:
    """Publish some payments, and all others on the open items that changed."""
    rows = await transaction.db.fetch("SELECT DISTINCT payment FROM allocations WHERE claim = ANY($1)", list(changed))
    if not (wanted := {*ids, *(payment for (payment,) in rows)}):
        return {}
    found = await states(transaction.db, wanted, await transaction.advance("version"))
    for state in found:
        transaction.send(POSTINGS, state.payment.id, state)
    return {state.payment.id: state for state in found}


async def publish_all(transaction: Transaction) -> int:
    """Publish every payment again, for a read model that starts afresh, and say how many there are."""
    count = 0
    async for state in every_state(transaction.db, await transaction.advance("version")):
        transaction.send(POSTINGS, state.payment.id, state)
        count += 1
        if count % _AT_ONCE == 0:
            await transaction.flush()
    return count
