"""Whom a document names. An account may pass from one party to the next, and its months do not pass with it."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from datetime import date
from typing import NamedTuple

import msgspec

from tollbook.documents import Party
from tollbook.events import ACCOUNT
from tollbook.periods import Period
from tollbook_runtime.database import Connection

_party = msgspec.json.Decoder(Party).decode


def _by_identifiers(one: Party, other: Party) -> bool | None:
    """Whether they are the same party, or None where the identifiers cannot tell. A company id outlasts a VAT id."""
    if one.company_id and other.company_id:
        return one.company_id == other.company_id
    if one.vat_id and other.vat_id:
        return one.vat_id == other.vat_id
    # In Bulgaria and Romania, a firm's VAT id is its company id behind the country's letters.
    return any(a.vat_id == f"{b.address.country}{b.company_id}" for a, b in ((one, other), (other, one))) or None


def is_same(one: Party, other: Party) -> bool:
    """Without identifiers to compare, the name must do."""
    shown = _by_identifiers(one, other)
    return one.name == other.name if shown is None else shown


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

    def changes_hands(self, period: Period) -> bool:
        *earlier, (_, last) = self.versions[self._place(period.first_day) : self._place(period.last_day) + 1]
        return not all(is_same(party, last) for _, party in earlier)


async def holders(db: Connection, regime: str, accounts: Collection[str]) -> dict[str, Holders]:
    rows = await db.fetch(
        """SELECT valid_from, body FROM unnest($2::text[]) AS wanted (subject), LATERAL (
               SELECT valid_from, body FROM parties WHERE regime = $1 AND subject = wanted.subject OFFSET 0
           ) found ORDER BY valid_from""",
        regime,
        [ACCOUNT + account for account in accounts],
    )
    versions: defaultdict[str, list[tuple[date, Party]]] = defaultdict(list)
    for valid_from, body in rows:
        party = _party(body)
        versions[party.id].append((valid_from, party))
    return {account: Holders(own) for account, own in versions.items()}
