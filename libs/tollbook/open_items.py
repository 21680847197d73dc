"""What the ledger publishes of the accounts: each open item with its history, and the ledger accounts' totals.

An account owes the `open` of all its items. Keep the `ItemState` with the highest `version` for each `id`.
"""

from bisect import bisect_left
from datetime import date
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from tollbook.messages import Message
from tollbook.money import NO_CENTS

__all__ = ["AGE_LIMITS", "Cause", "DayTotal", "Debt", "ItemChange", "ItemState", "LedgerTotals", "age_band"]

AGE_LIMITS = (0, 30, 60, 90)
"""Days overdue at which each band but the last ends."""

Cause = Literal[
    "document",
    "annulment",
    "payment",
    "adjustment",
    "reversal",
    "set-off",
    "set-off undone",
    "restatement",
    "conversion difference",
]


def age_band(due_date: date, day: date) -> int:
    """0 for what is not overdue at the end of a day, and then one more for each of `AGE_LIMITS` that it has passed."""
    return bisect_left(AGE_LIMITS, (day - due_date).days)


class Debt(Struct, frozen=True, gc=False):
    due_date: date
    amount: Decimal


class ItemChange(Struct, frozen=True, gc=False, omit_defaults=True):
    """A positive amount raises what the account owes. The set-offs of an account add up to nothing."""

    booked_on: date
    cause: Cause
    text: str
    amount: Decimal
    currency: str
    document: int | None = None
    payment: str | None = None
    adjustment: int | None = None


class ItemState(Message, frozen=True, kw_only=True, tag="tollbook.open-item"):
    """On `balances`: an open item as it now stands. The highest version stands."""

    id: int
    version: int
    regime: str
    seller: str
    account: str
    period: str
    kind: str
    origin: str
    """`invoice`, `payment` for a payment's credit, or the `action` of the adjustment that opened it."""
    number: str
    document: int | None
    issue_date: date
    currency: str
    """Of the amounts below. It is the euro once an item in leva is restated."""
    invoiced: Decimal
    paid: Decimal
    """By payments, without what is set off."""
    open: Decimal
    """Negative for a credit."""
    debts: tuple[Debt, ...]
    """What is open, by due date."""
    changes: tuple[ItemChange, ...]

    def overdue(self, day: date) -> Decimal:
        return sum((debt.amount for debt in self.debts if debt.due_date < day), NO_CENTS)


class DayTotal(Struct, frozen=True, gc=False):
    """All that is booked on one day to one ledger account. A debit is positive."""

    regime: str
    seller: str
    currency: str
    ledger_account: str
    day: date
    amount: Decimal


class LedgerTotals(Message, frozen=True, tag="tollbook.ledger-totals"):
    """On `balances`: the days' totals that have changed. For each, the highest version stands."""

    version: int
    totals: tuple[DayTotal, ...]
