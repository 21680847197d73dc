"""A demand is an interest note or a reminder. It is no VAT document, and it holds everything that is printed."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from tollbook.charges import Label
from tollbook.creditor_references import creditor_reference
from tollbook.documents import Party
from tollbook.issue_dates import converted
from tollbook.money import NO_CENTS, cents, exact

__all__ = ["INTEREST", "Cited", "Demand", "DemandType", "InterestLine", "ReminderLine", "Stretch", "interest_on"]
__all__ += ["in_one_currency"]

DemandType = Literal["interest_note", "reminder"]

INTEREST = "interest"
"""The kind of open item that an interest note is."""


def interest_on(overdue: Decimal, rate: Decimal, days: int, days_in_year: int) -> Decimal:
    with exact():
        return cents(overdue * rate * days / days_in_year)


def in_one_currency(amounts: Iterable[tuple[str, Decimal]], wanted: str) -> Decimal:
    """Each currency's amounts are added first, so that a sum in leva comes to the same euro however it was divided."""
    sums: dict[str, Decimal] = {}
    for currency, amount in amounts:
        sums[currency] = sums.get(currency, NO_CENTS) + amount
    return sum((converted(amount, currency, wanted) for currency, amount in sums.items()), NO_CENTS)


class Cited(Struct, frozen=True, gc=False):
    """An open item, as a demand names it."""

    item: int
    document: int | None
    """The id of its latest invoice, or of its interest note. An opening balance has none."""
    number: str
    kind: str
    period: str


class Stretch(Struct, frozen=True, gc=False):
    """Days with one overdue amount and one rate. Both ends count."""

    first_day: date
    last_day: date
    days: int
    overdue: Decimal
    rate: Decimal
    interest: Decimal
    currency: str


class InterestLine(Struct, frozen=True, gc=False):
    """All the interest on one open item, less what earlier notes did about it. A reversal has only `amount`."""

    cited: Cited
    currency: str
    amount: Decimal
    stretches: tuple[Stretch, ...] = ()
    total: Decimal = NO_CENTS
    """Of the stretches, in `currency`."""
    charged: Decimal = NO_CENTS
    waived: Decimal = NO_CENTS
    """No more than `total`."""
    earlier: tuple[str, ...] = ()
    """The numbers of the notes that charged or waived it."""


class ReminderLine(Struct, frozen=True, gc=False):
    cited: Cited
    due_date: date
    amount: Decimal
    days_overdue: int
    """0 where it is not overdue."""
    is_disputed: bool = False
    step: int = 0
    """The step, counted from 1, that the item has reached since its last reminder. Otherwise 0."""

    @property
    def is_asked_for(self) -> bool:
        return self.days_overdue > 0 and not self.is_disputed


class Demand(Struct, frozen=True, kw_only=True, gc=False):
    id: int
    """No document has the same. That of a dry run has 0, and no number."""
    number: str
    type: DemandType
    regime: str
    account: str
    period: str
    """The latest month among its open items."""
    country: str
    currency: str
    gross: Decimal
    """What it asks for, or credits if that is negative. A reminder adds nothing to what is owed."""
    issue_date: date
    """Also the last day that it takes into account."""
    due_date: date
    seller: Party
    buyer: Party
    iban: str

    interest: tuple[InterestLine, ...] = ()
    days_in_year: int = 0
    reverses: int | None = None
    reversed_number: str | None = None
    """These two name the interest note that this one cancels."""
    reason: str | None = None
    waives: bool = False
    """No later run charges again what this reversal takes back."""

    items: tuple[ReminderLine, ...] = ()
    step: int = 0
    text: Label | None = None

    @property
    def left_to_pay(self) -> Decimal:
        return max(self.gross, NO_CENTS)

    @property
    def numbers_to_quote(self) -> list[str]:
        """Those that a payer should name. A reminder's own number pays nothing."""
        if self.type == "reminder":
            return list(dict.fromkeys(line.cited.number for line in self.items if line.is_asked_for))
        return [self.number] if self.number and self.gross > 0 else []

    @property
    def payment_reference(self) -> str | None:
        """The creditor reference of ISO 11649, where there is exactly one document to pay."""
        numbers, has_documents = self.numbers_to_quote, all(e.cited.document for e in self.items if e.is_asked_for)
        return creditor_reference(numbers[0]) if len(numbers) == 1 and has_documents else None
