"""The journal in Beancount's syntax. Users' ids stay distinct in account names, and their text stays text."""

import re
from collections.abc import Iterable, Iterator

from tollbook.periods import FIRST_DAY
from tollbook_ledger.journal import (
    ACCRUED,
    BANK,
    CONVERSION,
    CONVERSION_DIFFERENCES,
    EXPENSES,
    INPUT_VAT,
    INTEREST_INCOME,
    OPENING_BALANCES,
    PAYABLES,
    RECEIVABLES,
    REVENUE,
    UNASSIGNED,
    VAT,
    WRITTEN_OFF,
    Posting,
)

_ROOTS = {
    ACCRUED: "Assets:Accrued",
    RECEIVABLES: "Assets:Receivables",
    BANK: "Assets:Bank",
    REVENUE: "Income:Revenue",
    VAT: "Liabilities:VAT",
    UNASSIGNED: "Liabilities:Unassigned",
    CONVERSION: "Equity:Conversion",
    EXPENSES: "Expenses:Self-billed",
    INPUT_VAT: "Assets:Input-VAT",
    PAYABLES: "Liabilities:Payables",
    CONVERSION_DIFFERENCES: "Expenses:Conversion-differences",
    WRITTEN_OFF: "Expenses:Written-off",
    OPENING_BALANCES: "Equity:Opening-balances",
    INTEREST_INCOME: "Income:Interest",
}
_PLAIN = re.compile(r"[a-z0-9][a-z0-9-]*")


def component(text: str) -> str:
    """`flat-1` is `Flat-1`. Any other id goes behind `XX-`, with its odd characters as hexadecimal between hyphens."""
    if _PLAIN.fullmatch(text):
        return text.capitalize()
    return "XX-" + re.sub("[^A-Za-z0-9]", lambda odd: f"-{ord(odd[0]):x}-", text)


def account_name(ledger_account: str, regime: str, seller: str, account: str) -> str:
    if not seller:
        return _ROOTS[ledger_account]
    parts = (regime, seller, account) if ledger_account in (RECEIVABLES, PAYABLES) else (regime, seller)
    return ":".join((_ROOTS[ledger_account], *map(component, parts)))


def _quoted(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n").replace("\r", "\\r")
    return f'"{escaped}"'


def directives(entries: Iterable[tuple[int, Posting]]) -> Iterator[str]:
    """A transaction for each posting, and an `open` before an account's first use."""
    yield 'option "title" "Tollbook journal"\n'
    opened: set[str] = set()
    for number, p in entries:
        debit, credit = (account_name(side, p.regime, p.seller, p.account) for side in (p.debit, p.credit))
        for name in (debit, credit):
            if name not in opened:
                opened.add(name)
                yield f"\n{FIRST_DAY} open {name}\n"
        about = {"seller": p.seller, "period": p.period, "kind": p.kind, "payment": p.payment}
        yield (
            f"\n{p.booked_on} * {_quoted(p.account)} {_quoted(p.memo or 'accrual')}\n  entry: {number}\n"
            + "".join(f"  {key}: {_quoted(value)}\n" for key, value in about.items() if value)
            + f"  {debit}  {p.amount:f} {p.currency}\n  {credit}  {p.amount.copy_negate():f} {p.currency}\n"
        )
