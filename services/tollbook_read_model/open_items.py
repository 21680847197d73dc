"""Open items, and what follows from them: each account's balance and movements, and ageing."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Literal

import msgspec
from msgspec import Struct

from tollbook.messages import encode
from tollbook.money import NO_CENTS
from tollbook.open_items import AGE_LIMITS, ItemChange, ItemState
from tollbook_read_model.paging import Page, Where, Window, fetch_page
from tollbook_runtime.database import Pool
from tollbook_runtime.service.store import Transaction

Standing = Literal["open", "overdue", "credit", "settled"]

_state = msgspec.json.Decoder(ItemState).decode
_COLUMNS = "id version regime seller account origin issue_date currency invoiced paid open due_dates debts documents"


class Balance(Struct, frozen=True):
    """With VAT."""

    currency: str
    invoiced: Decimal
    paid: Decimal
    owed: Decimal
    """Negative for a credit."""
    adjusted: Decimal = NO_CENTS
    """What else raises it: opening balances, interest and refunds, less write-offs."""


class Movement(Struct, frozen=True):
    seller: str
    change: ItemChange
    balance: Decimal
    """What the account then owes the seller, in the change's currency."""


class Aged(Struct, frozen=True):
    currency: str
    not_due: Decimal
    overdue: tuple[Decimal, ...]
    """Up to 30 days, 60, 90, and longer."""
    payable: Decimal
    """What the seller owes, as a negative amount."""
    balance: Decimal


class AgedAccount(Aged, frozen=True):
    regime: str
    seller: str
    account: str


async def keep(transaction: Transaction, states: Sequence[ItemState]) -> None:
    db = transaction.db
    latest = {state.id: state for state in sorted(states, key=lambda state: state.version)}
    for key, version in await db.fetch("SELECT id, version FROM open_items WHERE id = ANY($1)", list(latest)):
        if version >= latest[key].version:
            del latest[key]
    await db.execute("DELETE FROM open_items WHERE id = ANY($1)", list(latest))
    rows = [
        (
            *(s.id, s.version, s.regime, s.seller, s.account, s.origin, s.issue_date, s.currency),
            *(s.invoiced, s.paid, s.open, [d.due_date for d in s.debts], [d.amount for d in s.debts]),
            [c.document for c in s.changes if c.cause == "document"] or [s.document] * bool(s.document),
            *(f"{s.number} {s.account}".casefold(), encode(s)),
        )
        for s in latest.values()
    ]
    await transaction.copy("open_items", f"{_COLUMNS} search body", rows)


async def find(db: Pool, where: Where, window: Window, standing: Standing | None, day: date) -> Page[ItemState]:
    """By account, the oldest first. `overdue` is as of a day."""
    conditions = {"open": "open <> 0", "credit": "open <> 0 AND open < 0", "settled": "open = 0", None: "true"}
    condition = f"open <> 0 AND due_dates[1] < '{day}'" if standing == "overdue" else conditions[standing]
    sql = f"SELECT body FROM open_items WHERE {where} AND {condition} ORDER BY regime, account, seller, issue_date, id"
    return await fetch_page(db, _state, sql, where.values, window)


async def of_documents(db: Pool, documents: Collection[tuple[str, str, int]]) -> dict[int, ItemState]:
    """The item of each document, which is given by its regime, account and id."""
    sql = """SELECT document, body FROM unnest($1::text[], $2::text[], $3::bigint[]) AS wanted (r, a, document),
             LATERAL (SELECT body FROM open_items WHERE (regime, account) = (r, a) AND document = ANY(documents)
                      OFFSET 0) found"""
    rows = await db.fetch(sql, *zip(*documents, strict=True)) if documents else ()
    return {document: _state(body) for document, body in rows}


async def balances(db: Pool, regime: str, account: str) -> list[Balance]:
    """An item that was restated counts in euro, with all that was invoiced and paid of it."""
    rows = await db.fetch(
        """SELECT currency, sum(invoiced), sum(paid), sum(open), sum(open - invoiced + paid) FROM open_items
           WHERE (regime, account) = ($1, $2) GROUP BY 1 ORDER BY 1""",
        regime,
        account,
    )
    return [Balance(*row) for row in rows]


async def movements(db: Pool, regime: str, account: str, window: Window) -> Page[Movement]:
    """The newest first. Set-offs move no balance, and are left out."""
    sql = "SELECT body FROM open_items WHERE (regime, account) = ($1, $2) ORDER BY issue_date, id < 0, abs(id)"
    items = [_state(body) for (body,) in await db.fetch(sql, regime, account)]
    changes = [(item.seller, c) for item in items for c in item.changes if not c.cause.startswith("set-off")]
    owed: defaultdict[tuple[str, str], Decimal] = defaultdict(lambda: NO_CENTS)
    found = []
    for seller, change in sorted(changes, key=lambda each: each[1].booked_on):
        owed[seller, change.currency] += change.amount
        found.append(Movement(seller, change, owed[seller, change.currency]))
    return window.page(found[::-1][window.offset :])


def _ageing(where: Where, by: str) -> str:
    days = f"${len(where.values) + 1}::date - due"
    bands = [
        *(f"{days} > {low} AND {days} <= {high}" for low, high in pairwise(AGE_LIMITS)),
        f"{days} > {AGE_LIMITS[-1]}",
    ]
    sums = [f"coalesce(sum(amount) FILTER (WHERE {band}), 0.00)" for band in (f"{days} <= 0", *bands, "due IS NULL")]
    return f"""SELECT currency, {sums[0]}, ARRAY[{", ".join(sums[1:-1])}], {sums[-1]}, sum(amount){f", {by}" * bool(by)}
               FROM open_items, unnest(due_dates, CASE WHEN open < 0 THEN ARRAY[open] ELSE debts END) AS d (due, amount)
               WHERE open <> 0 AND {where}"""


async def aged(db: Pool, where: Where, window: Window, day: date) -> Page[AgedAccount]:
    """What is open now, by how long it is overdue on a day."""
    order = "regime, account, seller, currency"
    sql = f"{_ageing(where, 'regime, seller, account')} GROUP BY {order} ORDER BY {order}"
    return await fetch_page(
        db, lambda c, n, o, *rest: AgedAccount(c, n, tuple(o), *rest), sql, [*where.values, day], window
    )


async def aged_totals(db: Pool, where: Where, day: date) -> list[Aged]:
    rows = await db.fetch(f"{_ageing(where, '')} GROUP BY currency ORDER BY currency", *where.values, day)
    return [Aged(currency, not_due, tuple(overdue), *rest) for currency, not_due, overdue, *rest in rows]
