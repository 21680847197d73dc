"""A month about to be closed, set against the month before."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from tollbook.issue_dates import EURO, PER_EURO, converted
from tollbook.money import NO_CENTS, exact
from tollbook.periods import Period

__all__ = ["LARGE_SWING", "Swing", "compare"]

LARGE_SWING = Decimal("0.25")


class Swing(NamedTuple):
    """One kind of invoice for one account. Amounts are net."""

    regime: str
    account: str
    kind: str
    currency: str
    net: Decimal
    previous: Decimal | None
    """None where the month before has no invoice in this currency."""
    to_issue: Decimal
    """The part of `net` that has not been invoiced yet."""

    @property
    def change(self) -> Decimal | None:
        """As a share of the month before."""
        return (self.net - self.previous) / abs(self.previous) if self.previous else None

    def is_large(self, threshold: Decimal = LARGE_SWING) -> bool:
        return self.change is not None and abs(self.change) > threshold

    def flag(self, threshold: Decimal = LARGE_SWING) -> str:
        """What a clerk should look at, if anything."""
        if self.is_large(threshold):
            return "LARGE SWING" if self.net else "VANISHED"
        return "new" if self.change is None and self.net else ""


def compare(period: str, amounts: Iterable[Sequence[Any]]) -> list[Swing]:
    """Each account's month as a draft would leave it. An amount is a regime, account, kind, currency, period and net.

    Its period is None in the draft, and otherwise that of a document that stands: this month or the one before.
    Leva and euro are compared in the draft's currency, or in euro where it has nothing for the account.
    """
    sums: defaultdict[tuple[str, str, str, str], dict[str | None, Decimal]] = defaultdict(dict)
    before, swings = Period(period).plus(-1), []
    with exact():
        for regime, account, kind, currency, month, net in amounts:
            nets = sums[regime, account, kind, currency]
            nets[month] = nets.get(month, NO_CENTS) + net
        _join_currencies(sums)
        for key, nets in sorted(sums.items()):
            to_issue = nets.get(None, NO_CENTS)
            swings.append(Swing(*key, nets.get(period, NO_CENTS) + to_issue, nets.get(before), to_issue))
    return swings


def _join_currencies(sums: dict[tuple[str, str, str, str], dict[str | None, Decimal]]) -> None:
    for old in [key for key in sums if key[3] in PER_EURO and (*key[:3], EURO) in sums]:
        source, target = old, (*old[:3], EURO)
        if None in sums[source]:
            source, target = target, source
        if None not in sums[source]:
            for month, net in sums.pop(source).items():
                sums[target][month] = sums[target].get(month, NO_CENTS) + converted(net, source[3], target[3])
