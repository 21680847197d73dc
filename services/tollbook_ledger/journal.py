"""The journal and its chart of accounts."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from tollbook.charges import SELF_BILLED, is_self_billed
from tollbook.money import NO_CENTS, exact
from tollbook.open_items import DayTotal, LedgerTotals
from tollbook.topics import BALANCES
from tollbook_runtime.service.store import Transaction

ACCRUED = "accrued"
"""Revenue earned and not yet invoiced."""
REVENUE = "revenue"
RECEIVABLES = "receivables"
PAYABLES = "payables"
VAT = "vat"
BANK = "bank"
UNASSIGNED = "unassigned"
"""Money received that is not known to be an account's."""
CONVERSION = "conversion"
"""Where euro and leva become each other at the fixed rate, so that each currency balances by itself."""
CONVERSION_DIFFERENCES = "conversion-differences"
WRITTEN_OFF = "written-off"
OPENING_BALANCES = "opening-balances"
INTEREST_INCOME = "interest"
EXPENSES = "self-billed-expenses"
INPUT_VAT = "input-vat"
_IF_SELF_BILLED = {REVENUE: EXPENSES, RECEIVABLES: PAYABLES, VAT: INPUT_VAT}

DAY_TOTALS = """
    SELECT regime, seller, currency, name, booked_on, sum(change) FROM (
        SELECT regime, seller, currency, debit, credit, booked_on, sum(amount) AS amount FROM journal
        GROUP BY 1, 2, 3, 4, 5, 6
    ) sums, LATERAL (VALUES (debit, amount), (credit, -amount)) sides (name, change) GROUP BY 1, 2, 3, 4, 5"""
_TOTALS_IN_A_MESSAGE = 2000


def for_kind(ledger_account: str, kind: str) -> str:
    """What takes the place of revenue, receivables or VAT for a kind of invoice. A self-billed one is a purchase."""
    return _IF_SELF_BILLED[ledger_account] if is_self_billed(kind) else ledger_account


def for_kind_in_sql(ledger_account: str) -> str:
    """The same, of a column `kind`."""
    return f"CASE WHEN kind ^@ '{SELF_BILLED}' THEN '{_IF_SELF_BILLED[ledger_account]}' ELSE '{ledger_account}' END"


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
    item: int | None = None
    """The open item, where `document` does not name it."""


async def post(transaction: Transaction, postings: Iterable[Posting]) -> None:
    if not (rows := [posting for posting in postings if posting.amount]):
        return
    last = await transaction.advance("journal", len(rows))
    columns = " ".join(("id", *Posting._fields))
    await transaction.copy("journal", columns, [(n, *row) for n, row in enumerate(rows, last - len(rows) + 1)])
    sums: defaultdict[tuple[str, str, str, str, date], Decimal] = defaultdict(lambda: NO_CENTS)
    with exact():
        for p in rows:
            sums[p.regime, p.seller, p.currency, p.debit, p.booked_on] += p.amount
            sums[p.regime, p.seller, p.currency, p.credit, p.booked_on] -= p.amount
    totals = await transaction.db.fetch(
        """INSERT INTO day_totals
           SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::date[], $6::numeric[])
           ON CONFLICT (regime, seller, currency, ledger_account, day)
           DO UPDATE SET amount = day_totals.amount + excluded.amount RETURNING *""",
        *zip(*sums, strict=True),
        list(sums.values()),
    )
    _publish(transaction, last, totals)


async def publish_totals(transaction: Transaction) -> None:
    """All of them, for a read model that starts afresh."""
    _publish(transaction, await transaction.counter("journal"), await transaction.db.fetch("TABLE day_totals"))


def _publish(transaction: Transaction, version: int, rows: Sequence[Any]) -> None:
    for first in range(0, len(rows), _TOTALS_IN_A_MESSAGE):
        totals = tuple(DayTotal(*row) for row in rows[first : first + _TOTALS_IN_A_MESSAGE])
        transaction.send(BALANCES, "totals", LedgerTotals(version, totals))
