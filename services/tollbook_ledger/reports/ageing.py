"""The open items as they stood on a day, and their ageing. Call these in a transaction."""

from collections.abc import AsyncIterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tollbook.money import NO_CENTS
from tollbook.open_items import AGE_LIMITS, ItemState, age_band
from tollbook_ledger.accounts import item_states, open_items
from tollbook_ledger.accounts.history import Dated as Dated
from tollbook_ledger.accounts.history import History as History
from tollbook_ledger.accounts.history import Party as Party
from tollbook_ledger.accounts.history import history_of, in_order
from tollbook_ledger.reports.balances import Scope
from tollbook_runtime.database import Connection

_OF_A_DAY = f"{Scope.WHERE} AND issue_date <= $4 AND ($5 OR open_until >= $4)"


async def histories(db: Connection, scope: Scope, day: date, *, settled_too: bool = True) -> AsyncIterator[History]:
    """In order of party."""
    async for items in open_items.pages(db, _OF_A_DAY, *scope, day, settled_too):
        recorded = await open_items.recorded(db, items)
        found = (history_of(item, in_order(item, recorded[item.id], day)) for item in items)
        for history in sorted(found, key=lambda each: each.party):
            yield history


async def items(db: Connection, scope: Scope, day: date, *, settled_too: bool) -> AsyncIterator[ItemState]:
    async for page in open_items.pages(db, _OF_A_DAY, *scope, day, settled_too):
        recorded = await open_items.recorded(db, page)
        others = await open_items.with_partners(db, {item.id: item for item in page})
        for item in page:
            state = item_states.state_of(item, recorded[item.id], others, day=day)
            if state.open or (settled_too and state.changes):
                yield state


class Aged(NamedTuple):
    party: Party
    bands: list[Decimal]
    """Not yet due, then by `AGE_LIMITS`, and last what the seller owes, as a negative amount."""


async def aged(db: Connection, scope: Scope, day: date) -> AsyncIterator[Aged]:
    """Each party with something open."""
    row: Aged | None = None
    async for history in histories(db, scope, day, settled_too=False):
        if not (balance := history.balance()):
            continue
        if row is None or row.party != history.party:
            if row is not None:
                yield row
            row = Aged(history.party, [NO_CENTS] * (len(AGE_LIMITS) + 2))
        row.bands[-1] += min(balance, NO_CENTS)
        for due, amount in history.unpaid():
            row.bands[age_band(due, day)] += amount
    if row is not None:
        yield row
