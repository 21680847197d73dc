"""Findings: what a clerk should look at before an invoice leaves, although it could be rated."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Generic

from msgspec import Struct

from tollbook.fields import Model
from tollbook.periods import Period
from tollbook.tariffs import T, Tariffs

if TYPE_CHECKING:
    from tollbook.regime import Determinants, Entries

__all__ = ["Finding", "History", "Thresholds"]


class Finding(Struct, frozen=True, omit_defaults=True, gc=False):
    """It depends on facts and setup alone. An acknowledgement holds for as long as all its fields stay the same."""

    kind: str
    """Such as `missing-dwelling`."""
    subject: str
    """What it is about, such as `substation:block-7`, `meter:M-1` or `file:readings.csv`."""
    cause: str
    """It names the subject and the figures behind the finding."""
    cure: str
    amount: Decimal | None = None
    """The money at stake, in the month's currency, where that is known."""
    accounts: tuple[str, ...] = ()
    """Whom it keeps back, besides the accounts that its subject charges."""


class Thresholds(Model):
    """A seller's settings for findings."""


@dataclass(slots=True)
class History(Generic[T]):
    """All that a regime's `review` may look at: one subject's month, beside the months before it."""

    subject: str
    period: Period
    determinants: "Determinants"
    """Empty for a subject that has gone."""
    earlier: "Mapping[Period, Determinants]"
    """Those of the `months_reviewed` before it in which the subject had any."""
    totals: Mapping[Period, Decimal]
    """What this month and those come to."""
    tariffs: Tariffs[T]
    setup: "Entries"
    """It has the subject's own entry, and those that `needs` names for this month and the one before."""
    thresholds: Thresholds
