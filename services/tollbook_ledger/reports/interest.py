"""Simple interest on late payment, as in Decree 259 of 1999 art. 32(3): from the day of delay until payment."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise

from tollbook.adjustments import OPENING_BALANCE
from tollbook.demands import Stretch, interest_on
from tollbook.errors import Refusal
from tollbook.parties import InterestRate
from tollbook_ledger.accounts.open_items import INVOICE
from tollbook_ledger.journal import RECEIVABLES
from tollbook_ledger.reports.ageing import History

_DAY = timedelta(days=1)


def bears_interest(history: History) -> bool:
    """An invoice or an opening balance does. Interest does not, nor does what the seller pays out."""
    item = history.item
    return item is None or (item.origin in (INVOICE, OPENING_BALANCE) and item.ledger_account == RECEIVABLES)


def stretches(history: History, rates: Sequence[InterestRate], until: date, days_in_year: int) -> Iterator[Stretch]:
    """The day after the due date is the first that bears interest, and the day of payment the last."""
    if not bears_interest(history):
        return
    changes = [(due + _DAY, amount) for due, amount in history.debts()]
    changes += [(day + _DAY, -amount) for day, amount in history.paid]
    began = min((day for day, _ in changes), default=date.max)
    starts = {day for day, _ in changes} | {rate.valid_from for rate in rates if rate.valid_from > began}
    for first, end in pairwise(sorted({day for day in starts if day <= until} | {until + _DAY})):
        overdue = sum((amount for day, amount in changes if day <= first), Decimal(0))
        if overdue <= 0:
            continue
        if not (begun := [rate for rate in rates if rate.valid_from <= first]):
            raise Refusal(
                f"seller {history.party.seller} of {history.party.regime} has no interest rate for {first}, when "
                f"{history.number} was overdue; add one to its interest_rates and load the setup again"
            )
        rate, days = max(reversed(begun), key=lambda each: each.valid_from).rate, (end - first).days
        interest = interest_on(overdue, rate, days, days_in_year)
        yield Stretch(first, end - _DAY, days, overdue, rate, interest, history.party.currency)
