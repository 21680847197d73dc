"""A month about to be closed, set against the month before."""

from decimal import Decimal
from typing import NamedTuple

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
