"""Where one open item stands, as its changes are taken one by one."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from tollbook.issue_dates import EURO, PER_EURO
from tollbook.money import NO_CENTS
from tollbook_ledger.accounts.changes import SET_OFFS, Change
from tollbook_ledger.accounts.open_items import OpenItem, total_in


class Position:
    def __init__(self, item: OpenItem, changes: Iterable[Change] = ()) -> None:
        self.item = item
        self.own = self.euro = NO_CENTS
        """As in `OpenItem`."""
        self.restated_own = self.restated_euro = NO_CENTS
        """The sums of its restatements."""
        self.in_leva = self.in_euro = NO_CENTS
        """Its changes before any rounding: a document in euro counts with the leva that it stands for."""
        self.difference = NO_CENTS
        self.set_offs: dict[tuple[int, str], Decimal] = {}
        """By the other item and the currency, the latest last. One is positive where this item gave the credit."""
        for change in changes:
            self.take(change)

    def take(self, change: Change) -> None:
        cause, amount, is_own = change.cause, change.amount, change.currency == self.item.currency
        if cause == "restatement":
            self.restated_own += amount if is_own else 0
            self.restated_euro += 0 if is_own else amount
            return
        if is_own:
            self.own += amount
        else:
            self.euro += amount
        if cause == "conversion difference":
            self.difference += amount
        elif change.rated is not None:
            self.in_leva += change.rated
        elif change.currency in PER_EURO:
            self.in_leva += amount
        else:
            self.in_euro += amount
        if cause in SET_OFFS:
            key = int(change.source), change.currency
            if total := self.set_offs.pop(key, NO_CENTS) + amount:
                self.set_offs[key] = total

    def open_in(self, currency: str) -> Decimal:
        return total_in(currency, self.item.currency, self.own, self.euro)


def currency_on(currency: str, day: date, has_changed_over: bool) -> str:
    """In which an item that was opened in some currency stands on a day."""
    return EURO if has_changed_over and currency in PER_EURO and day >= PER_EURO[currency].valid_from else currency
