"""What each account owes, worked out with fractions from a list of dated amounts. It shares no code with Tollbook."""

from collections import defaultdict
from datetime import date
from fractions import Fraction
from math import floor

CHANGEOVER = date(2026, 1, 1)
PER_EURO = Fraction(195583, 100000)


def to_the_cent(amount):
    return Fraction(floor(abs(amount) * 100 + Fraction(1, 2)), 100) * (1 if amount > 0 else -1)


def in_euro(amount, currency):
    return Fraction(amount) / (PER_EURO if currency == "BGN" else 1)


class Model:
    """An account owes its documents, opening balances and refunds, less its payments and write-offs."""

    def __init__(self):
        self.entries = defaultdict(list)
        self.bank = defaultdict(Fraction)

    def add(self, account, day, currency, amount):
        self.entries[account].append((day, currency, Fraction(amount)))

    def owed(self, account, day):
        """In leva before the changeover, and from then on in euro, unrounded."""
        own = [(amount, currency) for on, currency, amount in self.entries[account] if on <= day]
        return sum(amount if day < CHANGEOVER else in_euro(amount, currency) for amount, currency in own)

    def in_leva(self, account):
        """How many of its amounts were converted."""
        return sum(currency == "BGN" for _, currency, _ in self.entries[account])

    def last_day(self, account):
        return max((day for day, _, _ in self.entries[account]), default=date.min)
