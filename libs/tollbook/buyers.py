"""Whom a document names. An account may pass from one party to the next, and its months do not pass with it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple

import msgspec

from tollbook.documents import Party
from tollbook.periods import Period

__all__ = ["Holders", "by_account", "is_same", "is_shown_other"]

_party = msgspec.json.Decoder(Party).decode


def _by_identifiers(one: Party, other: Party) -> bool | None:
    """Whether they are the same party, or None where the identifiers cannot tell."""
    pairs = (one.company_id, other.company_id), (one.vat_id, other.vat_id)
    if agree := [a == b for a, b in pairs if a and b]:
        # Another VAT id under one company id is a new registration, or a new party whose company id was forgotten.
        return None if agree == [True, False] else all(agree)
    # In Bulgaria and Romania, a firm's VAT id is its company id behind the country's letters.
    return any(a.vat_id == f"{b.address.country}{b.company_id}" for a, b in ((one, other), (other, one))) or None


def is_same(one: Party, other: Party) -> bool:
    """Without identifiers to compare, the name must do."""
    shown = _by_identifiers(one, other)
    return one.name == other.name if shown is None else shown


def is_shown_other(one: Party, other: Party) -> bool:
    """Another name alone may be a corrected one."""
    return (one.company_id, one.vat_id) != (other.company_id, other.vat_id) and not is_same(one, other)


def _may_follow(earlier: Party, later: Party) -> bool:
    """Only identifiers can show that another name or address is still the same party's."""
    shown = _by_identifiers(earlier, later)
    return (earlier.name, earlier.address) == (later.name, later.address) if shown is None else shown


class Holders(NamedTuple):
    """An account's particulars with their first days, in order."""

    versions: Sequence[tuple[date, Party]]

    def _place(self, day: date) -> int:
        return max(sum(start <= day for start, _ in self.versions) - 1, 0)

    def on(self, day: date) -> Party:
        """The earliest, where all begin later."""
        return self.versions[self._place(day)][1]

    def buyer(self, period: Period, day: date, invoiced: Party | None = None) -> Party:
        """Of a document dated `day`. For a note, `invoiced` is the buyer of its invoice."""
        first = self._place(period.last_day)
        buyer, is_found = invoiced or self.versions[first][1], False
        for _, party in self.versions[first : max(first, self._place(day)) + 1]:
            if _may_follow(buyer, party):
                buyer, is_found = party, True
            elif is_found and not is_same(buyer, party):
                break
        return buyer

    def held_since(self, period: Period) -> Period | None:
        """The first month that goes to the same party as a month does. None where no other party came before."""
        for place in range(self._place(period.last_day), 0, -1):
            if not is_same(self.versions[place - 1][1], self.versions[place][1]):
                return Period.of(self.versions[place][0])
        return None

    def changes_hands(self, period: Period) -> bool:
        *earlier, (_, last) = self.versions[self._place(period.first_day) : self._place(period.last_day) + 1]
        return not all(is_same(party, last) for _, party in earlier)


def by_account(versions: Iterable[tuple[date, str]]) -> dict[str, Holders]:
    """From accounts' setup as JSON. Of two versions with one first day, the later holds."""
    found: defaultdict[str, dict[date, Party]] = defaultdict(dict)
    for valid_from, body in versions:
        party = _party(body)
        found[party.id][valid_from] = party
    return {account: Holders(sorted(own.items())) for account, own in found.items()}
