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
        self.write_offs = defaultdict(dict)
        """By item and id: the day, the currency, and what stands of it in euro."""
        self.noted_since = defaultdict(Fraction)
        self.taken_back = defaultdict(list)

    def add(self, account, day, currency, amount):
        self.entries[account].append((day, currency, Fraction(amount)))

    def write_off(self, item, number, day, currency, amount):
        self.write_offs[item][number] = day, currency, in_euro(amount, currency)
        self.noted_since[item] = 0

    def correct(self, account, item, day, currency, amount, is_annulment=False):
        """It cancels the notes since the item's write-offs, and then takes those back, the latest first."""
        self.add(account, day, currency, amount)
        left, since = in_euro(amount, currency), 0 if is_annulment else self.noted_since[item]
        self.noted_since[item] += left
        left += min(since, -left, key=abs) if since * left < 0 else 0
        own = self.write_offs[item]
        for number in sorted(own, key=lambda each: (own[each][0], each), reverse=True):
            on, code, stands = own[number]
            if stands * left > 0:
                part = min(stands, left, key=abs)
                own[number], left, self.noted_since[item] = (on, code, stands - part), left - part, 0
                self.taken_back[number].append(entry := (max(on, day), code, -part / in_euro(1, code)))
                self.add(account, *entry)

    def reverse_write_off(self, account, item, number, day):
        """What was taken back of it does not come back a second time."""
        del self.write_offs[item][number]
        self.noted_since[item] = 0
        for on, currency, amount in self.taken_back[number]:
            self.add(account, max(on, day), currency, -amount)

    def owed(self, account, day):
        """In leva before the changeover, and from then on in euro, unrounded."""
        own = [(amount, currency) for on, currency, amount in self.entries[account] if on <= day]
        return sum(amount if day < CHANGEOVER else in_euro(amount, currency) for amount, currency in own)

    def in_leva(self, account):
        """How many of its amounts were converted."""
        return sum(currency == "BGN" for _, currency, _ in self.entries[account])

    def last_day(self, account):
        return max((day for day, _, _ in self.entries[account]), default=date.min)
