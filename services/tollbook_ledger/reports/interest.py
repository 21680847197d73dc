"""Simple interest on late payment, as in Decree 259 of 1999 art. 32(3): from the day of delay until payment."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from tollbook.errors import Refusal
from tollbook.money import cents, exact
from tollbook.parties import InterestRate
from tollbook_ledger.reports.ageing import History

_DAY = timedelta(days=1)


class Stretch(NamedTuple):
    """Days with one overdue amount and one rate. Both ends count."""

    first_day: date
    last_day: date
    days: int
    overdue: Decimal
    rate: Decimal
    interest: Decimal


def stretches(history: History, rates: Sequence[InterestRate], until: date, days_in_year: int) -> Iterator[Stretch]:
    """The day after the due date is the first that bears interest, and the day of payment the last."""
    changes = [(due + _DAY, amount) for due, amount in history.debts()]
    changes += [(day + _DAY, -amount) for day, amount in history.paid]
    starts = {day for day, _ in changes} | {rate.valid_from for rate in rates}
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
        with exact():
            interest = cents(overdue * rate * days / days_in_year)
        yield Stretch(first, end - _DAY, days, overdue, rate, interest)
