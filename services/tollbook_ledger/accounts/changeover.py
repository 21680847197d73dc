"""Which sellers' books change over to the euro. Those that only replay history stay in leva, as their invoices do."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import date

from tollbook.countries import COUNTRIES
from tollbook.issue_dates import EURO, PER_EURO, Issue
from tollbook.periods import Period
from tollbook_ledger.accounts.changes import Change
from tollbook_ledger.accounts.open_items import OpenItem
from tollbook_runtime.database import Connection

Seller = tuple[str, str]
Use = tuple[str, str, str, bool]
"""A regime, a seller, a currency, and whether what is in it is more than a replay."""

_COUNTRY_OF = {
    old: country for old, rate in PER_EURO.items() for country in COUNTRIES.values() if country.per_euro is rate
}


class Currencies:
    """Those of each seller's items."""

    def __init__(self, uses: Iterable[Use]) -> None:
        self.uses = set(uses)
        self._of: defaultdict[Seller, set[str]] = defaultdict(set)
        for regime, seller, currency, _ in self.uses:
            self._of[regime, seller].add(currency)
        recent = {(regime, seller) for regime, seller, _, is_recent in self.uses if is_recent}
        self.changed_over = {seller: old for seller in recent for old in self._of[seller] if old in PER_EURO}
        """The currency that each has left."""

    @classmethod
    async def load(cls, db: Connection) -> "Currencies":
        return cls(map(tuple, await db.fetch("TABLE seller_currencies")))

    def takes(self, seller: Seller, currency: str, day: date) -> bool:
        """Whether money of a day can stand on the seller's accounts."""
        has_come = any(old in PER_EURO and day >= PER_EURO[old].valid_from for old in self._of[seller])
        return currency in self._of[seller] or (currency == EURO and has_come)


def uses_of(items: Iterable[OpenItem], recorded: Mapping[int, Sequence[Change]]) -> set[Use]:
    found: set[Use] = set()
    months = set()
    for item in items:
        months.add((item.regime, item.seller, item.currency, item.period if item.has_short_number else ""))
        for change in recorded.get(item.id, ()):
            if change.currency != item.currency:
                found.add((item.regime, item.seller, EURO, True))
            if change.rated is not None:
                found.update((item.regime, item.seller, old, True) for old in PER_EURO)
    return found | {(regime, seller, code, _is_recent(code, period)) for regime, seller, code, period in months}


def _is_recent(currency: str, period: str) -> bool:
    if currency not in PER_EURO or not period:
        return currency == EURO
    return not Issue(_COUNTRY_OF[currency], Period(period), PER_EURO[currency].valid_from).is_replay


async def note(db: Connection, uses: Collection[Use]) -> tuple[Currencies, dict[Seller, date]]:
    """Gives also the sellers that now change over, with the day. Their accounts are then stale."""
    before = await Currencies.load(db)
    if not (new := sorted(set(uses) - before.uses)):
        return before, {}
    await db.executemany("INSERT INTO seller_currencies VALUES ($1, $2, $3, $4)", new)
    now = Currencies((*before.uses, *new))
    days = {s: PER_EURO[old].valid_from for s, old in now.changed_over.items() if s not in before.changed_over}
    await db.executemany(
        """INSERT INTO stale_accounts SELECT DISTINCT regime, account, seller, $3::date FROM open_items
           WHERE (regime, seller) = ($1, $2) AND open_until >= $3 ON CONFLICT DO NOTHING""",
        [(*seller, day) for seller, day in sorted(days.items())],
    )
    return now, days
