"""The journal and its chart of accounts."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tollbook_runtime.service.store import Transaction

ACCRUED = "accrued"
"""Revenue earned and not yet invoiced."""
REVENUE = "revenue"
RECEIVABLES = "receivables"
VAT = "vat"
BANK = "bank"
UNASSIGNED = "unassigned"
"""Money received that settles no invoice yet."""
CONVERSION = "conversion"
"""Where euro and leva become each other at the fixed rate, so that each currency balances by itself."""


class Posting(NamedTuple):
    """One amount, debited to one ledger account and credited to another. A negative amount runs the other way."""

    booked_on: date
    regime: str
    seller: str
    account: str
    period: str
    kind: str
    currency: str
    debit: str
    credit: str
    amount: Decimal
    document: int | None = None
    memo: str = ""
    payment: str | None = None


async def post(transaction: Transaction, postings: Iterable[Posting]) -> None:
    rows = [posting for posting in postings if posting.amount]
    if rows:
        first = await transaction.advance("journal", len(rows)) - len(rows) + 1
        columns = " ".join(("id", *Posting._fields))
        await transaction.copy("journal", columns, [(number, *row) for number, row in enumerate(rows, first)])
