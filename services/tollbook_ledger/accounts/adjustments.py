"""Stores and posts adjustments: amounts on an open item that come from neither a document nor a payment."""

from collections.abc import AsyncIterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from tollbook.adjustments import Adjusted, Adjustment
from tollbook.topics import BALANCES
from tollbook_ledger.accounts import open_items, settling
from tollbook_ledger.accounts.item_states import adjustment_text
from tollbook_ledger.accounts.open_items import OpenItem
from tollbook_ledger.journal import UNASSIGNED, Posting, post
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_COLUMNS = "id item payment action booked_on currency amount against reason due_date reference reverses takes_back"
_LISTED = """
    SELECT * FROM (
        SELECT a.id, action, coalesce(i.regime, p.regime) AS regime, coalesce(i.seller, p.seller) AS seller,
               coalesce(account, '') AS account, a.booked_on, a.amount, a.currency, reason, reference, item,
               coalesce(number, '') AS number, a.payment, reverses,
               (SELECT id FROM adjustments WHERE reverses = a.id) AS reversed_by
        FROM adjustments a
        LEFT JOIN LATERAL (SELECT * FROM open_items WHERE id = a.item OFFSET 0) i ON true
        LEFT JOIN LATERAL (SELECT * FROM payments WHERE id = a.payment OFFSET 0) p ON true
    ) listed"""


class Unassigned(NamedTuple):
    """The money of a payment that is no account's, and in whose books it came in."""

    payment: str
    regime: str
    seller: str


class Adjusting(NamedTuple):
    target: OpenItem | Unassigned
    """An item that is new is stored with it."""
    action: str
    day: date
    currency: str
    amount: Decimal
    """A positive one raises what the account owes."""
    against: str
    """The other ledger account."""
    reason: str = ""
    due_date: date | None = None
    """Of a charge, or of what lowers one as never having been owed. Without it, the amount settles like a payment."""
    reference: str = ""
    reverses: int | None = None
    takes_back: int | None = None
    """The write-off of which it takes back a part, or gives that part again."""


async def add(transaction: Transaction, new: Sequence[Adjusting]) -> set[int]:
    """Give the open items that changed. The adjustments take the last numbers of the counter `adjustment`."""
    if not new:
        return set()
    on_items = [(each.target, each.day) for each in new if isinstance(each.target, OpenItem)]
    await open_items.give_ids(transaction, (item for item, _ in on_items))
    first = await transaction.advance("adjustment", len(new)) - len(new) + 1
    rows = [
        (number, *((target.id, None) if isinstance(target, OpenItem) else (None, target.payment)), *rest)
        for number, (target, *rest) in enumerate(new, first)
    ]
    await transaction.copy("adjustments", _COLUMNS, rows)
    await post(transaction, map(_posting, new))
    changed = await settling.settle(transaction, on_items)
    ids = [*range(first, first + len(new)), *(each.reverses for each in new if each.reverses)]
    for adjustment in await find(transaction.db, "id = ANY($1)", ids):
        transaction.send(BALANCES, adjustment.account, Adjusted(adjustment))
    return changed


def _posting(new: Adjusting) -> Posting:
    target = new.target
    number = target.number if isinstance(target, OpenItem) else ""
    memo = adjustment_text(new.action, number, new.reason, new.reverses is not None)
    if isinstance(target, OpenItem):
        return target.posting(new.day, new.currency, new.against, new.amount, memo)
    place = new.day, target.regime, target.seller, "", "", "", new.currency
    return Posting(*place, UNASSIGNED, new.against, new.amount, None, memo, target.payment)


def _listed(row: Any) -> Adjustment:
    return Adjustment(**dict(row))


async def find(db: Connection, condition: str, *values: object) -> list[Adjustment]:
    """The condition is on the fields of `Adjustment`."""
    return list(map(_listed, await db.fetch(f"{_LISTED} WHERE {condition} ORDER BY id", *values)))


async def every(db: Connection, condition: str = "true", *values: object) -> AsyncIterator[Adjustment]:
    """Call it in a transaction."""
    async for row in db.cursor(f"{_LISTED} WHERE {condition} ORDER BY id", *values, prefetch=2000):
        yield _listed(row)
