"""Findings: what a clerk should look at before an invoice leaves, although it could be rated."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from hashlib import blake2b
from typing import TYPE_CHECKING, Annotated, Generic

from msgspec import Struct
from pydantic import Field

from tollbook.fields import Model, Positive, Quantity
from tollbook.money import cents
from tollbook.periods import Period
from tollbook.tariffs import T, Tariffs

if TYPE_CHECKING:
    from tollbook.regime import Determinants, Entries, SubjectMonth

__all__ = ["Finding", "History", "Thresholds", "basis_of", "named", "unsaid"]

_NAMED = 5
_Factor = Annotated[Quantity, Field(gt=1)]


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
    warning: str = ""
    """The text of the warning that says the same, if there is one. See `unsaid`."""
    basis: str = ""
    """A digest of the figures behind it, where the cause cannot give them all. See `basis_of`."""


class Thresholds(Model):
    """A seller's settings for findings. docs/findings.md says which finding each one governs."""

    history_factor: _Factor = Decimal(5)
    """A quantity is unusual above this many times its highest recent month, or as far below its lowest."""
    season_factor: _Factor = Decimal(30)
    """Takes its place for heat and gas while none of the recent months is in winter."""
    traffic_factor: _Factor = Decimal(3)
    """Takes its place for trains and their current, which change little from month to month."""
    least_amount: Quantity = Decimal(100)
    """An unusual quantity with less money at stake passes."""
    capacity_factor: Annotated[Quantity, Field(ge=1)] = Decimal("1.2")
    """How many times its permitted power or booked capacity an account may take."""
    balance_factor: _Factor = Decimal("1.25")
    """How far two figures may differ that should be about equal, such as energy bought and energy consumed."""
    household_kw: Positive = Decimal(15)
    """Stands in for the permitted power of a household whose terms state none."""
    dwelling_m3: Positive = Decimal(100)
    """The most hot water that a household uses in a month."""
    heat_kwh_per_m3: Positive = Decimal(250)
    """The most heat that a heated cubic metre takes in a month."""
    idle_days: Annotated[int, Field(ge=1)] = 7
    """So many days in a row without trains or flows, where some are to be expected, suggest a missing file."""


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
    others: "Mapping[SubjectMonth, Determinants]" = field(default_factory=dict)
    """The subject months that `needs` names for this month."""

    @property
    def id(self) -> str:
        return self.subject.partition(":")[2]

    @property
    def name(self) -> str:
        """The subject as a sentence names it: `account flat-1`."""
        return self.subject.replace(":", " ", 1)

    def of(self, period: Period) -> "Determinants":
        return self.determinants if period == self.period else self.earlier.get(period, {})

    def converted(self, amount: Decimal, period: Period) -> Decimal:
        """An earlier month's money in this month's currency."""
        country = self.tariffs.country
        if country.per_euro and country.currency_on(period.last_day) != country.currency_on(self.period.last_day):
            return cents(amount / country.per_euro.value)
        return amount


def basis_of(figures: Iterable[object]) -> str:
    """It does not depend on their order, nor on a revision of a fact that changes nothing."""
    texts = (each.model_dump_json(exclude={"revision"}) if isinstance(each, Model) else str(each) for each in figures)
    return blake2b("\n".join(sorted(texts)).encode(), digest_size=8).hexdigest()


def named(names: Iterable[str]) -> str:
    """The first few in order, and how many more there are."""
    ordered = sorted(names)
    more = f" and {len(ordered) - _NAMED} more" if len(ordered) > _NAMED else ""
    return ", ".join(ordered[:_NAMED]) + more


def unsaid(warnings: Iterable[str], findings: Iterable[Finding]) -> list[str]:
    """The warnings to show beside these findings. A warning may have its regime's name in front."""
    said = {finding.warning for finding in findings if finding.warning}
    return [text for text in warnings if text not in said and text.partition(": ")[2] not in said]
