"""A meter as setup gives it: what it measures, and whom it supplies on which days."""

from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tollbook.events import ACCOUNT
from tollbook.fields import Day, Id, Positive
from tollbook.money import ONE
from tollbook.part_months import DAY, Days, stretches
from tollbook.parties import Address, Entry
from tollbook.periods import FIRST_DAY, LAST_DAY
from tollbook_bg_energy.events import HOT_WATER, SUBSTATION, Since


class Supply(Since):
    """Both days are included. One that is left out sets no limit."""

    account: Id | None = None
    substation: Id | None = None
    until: Day | None = None

    @property
    def days(self) -> Days:
        return self.since or FIRST_DAY, self.until or LAST_DAY


class Meter(Entry):
    measures: Literal["electricity", "gas", "hot_water", "heat"]
    digits: Annotated[int, Field(ge=1, le=15)] | None = None
    """Before the point."""
    multiplier: Positive = ONE
    unit: Literal["mwh", "gcal"] | None = None
    """Of a heat meter, which otherwise counts MWh."""
    billed_by: Literal["readings", "intervals"] = "readings"
    """With `intervals`, its load profiles are billed and its dials are not."""
    address: Address | None = None
    """Where it supplies."""
    supplies: tuple[Supply, ...] = ()

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.valid_from is not None:
            raise ValueError("valid_from: a meter has no versions; date its supplies, or set up another meter")
        if self.unit and self.measures != "heat":
            raise ValueError("unit: only a heat meter has a choice of unit")
        if self.billed_by == "intervals" and self.measures != "electricity":
            raise ValueError("billed_by: only electricity has intervals")
        for supply in self.supplies:
            if self.measures == "heat":
                if supply.account or not supply.substation:
                    raise ValueError("supplies: a heat meter supplies a substation, and no account")
            elif not supply.account or (supply.substation and self.measures != "hot_water"):
                raise ValueError(f"supplies: a meter of {self.measures} supplies an account")
            if supply.until and supply.until < supply.days[0]:
                raise ValueError(f"supplies: until {supply.until} is before from, {supply.since}")
        for (_, last), (first, _) in pairwise(sorted(supply.days for supply in self.supplies)):
            if first <= last:
                raise ValueError(f"supplies: two of them cover {first}; end the earlier with until, the day before")
        return self

    @property
    def dial(self) -> Decimal | None:
        """The index at which it turns over to zero."""
        return None if self.digits is None else Decimal(10**self.digits)

    def supply_on(self, day: date) -> Supply | None:
        for supply in self.supplies:
            first, last = supply.days
            if first <= day <= last:
                return supply
        return None

    def supplied(self, first: date, last: date) -> list[tuple[Days, Supply | None]]:
        """Some days, cut wherever it begins to supply somebody else, or nobody."""
        supply = self.supply_on(first)
        if supply is not None and last <= supply.days[1]:
            return [((first, last), supply)]
        edges = [day for supply in self.supplies for day in (supply.days[0], supply.days[1] + DAY)]
        moves = [day for day in edges if _party(self.supply_on(day)) != _party(self.supply_on(day - DAY))]
        return [(days, self.supply_on(days[0])) for days in stretches(first, last, moves)]

    def subject_of(self, supply: Supply) -> str:
        """Whose determinants its use becomes."""
        if self.measures == "heat":
            return f"{SUBSTATION}{supply.substation}"
        return f"{HOT_WATER if self.measures == 'hot_water' else ACCOUNT}{supply.account}"


def meter_of_channel(name: str) -> str:
    """An operator's message gives each reactive register of a meter a name of its own."""
    return name.removesuffix("/kvarh").removesuffix("/exported_kvarh")


def _party(supply: Supply | None) -> tuple[str | None, str | None] | None:
    return None if supply is None else (supply.account, supply.substation)
