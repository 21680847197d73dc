"""The facts of rail access."""

import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, model_validator

from tollbook.errors import shown
from tollbook.events import AccountEvent
from tollbook.fields import MAX_RANGE_DAYS, Day, Id, Name, Positive, Quantity
from tollbook.periods import Period, periods_between
from tollbook_bg_rail.tariff import Combined, Segment


def _weekdays(text: str) -> str:
    if not re.fullmatch("[1-7][1-7 ,]*", text):
        raise ValueError(f"must be digits from 1 (Monday) to 7, such as 12345, not {shown(text)}")
    return "".join(day for day in "1234567" if day in text)


class TrainRun(AccountEvent):
    """One leg of a train, on one line group at one weight."""

    type = "bg-rail.train-run"

    train: Id
    segment: Segment
    gross_tonnes: Positive
    line_group: Name
    km: Quantity
    combined: Combined = "none"
    ad_hoc: bool = False

    @model_validator(mode="after")
    def _only_freight_is_combined(self) -> Self:
        if self.combined != "none" and self.segment != "freight":
            raise ValueError(f"combined: only a freight train can be combined transport, and this is {self.segment}")
        return self


class EnergyReading(AccountEvent):
    """The energy that a locomotive's meter counted."""

    type = "bg-rail.energy-reading"

    locomotive: Id
    mwh: Quantity
    combined: Combined = "none"


class ScheduleChange(AccountEvent):
    """Kilometres that enter or leave a carrier's plan, on one day or on each running day of a range."""

    type = "bg-rail.schedule-change"

    train: Id
    reason: Literal["annual", "added", "released", "manager_added", "manager_cancelled"]
    km: Quantity
    until: Day | None = None
    weekdays: Annotated[Id, AfterValidator(_weekdays)] = "1234567"

    @model_validator(mode="after")
    def _range_is_possible(self) -> Self:
        if self.until is not None and self.until < self.date:
            raise ValueError(f"until: {self.until} is before the date, {self.date}")
        if self.until is not None and (self.until - self.date).days >= MAX_RANGE_DAYS:
            raise ValueError(f"until: a range has at most {MAX_RANGE_DAYS} days; split it by timetable year")
        return self

    def periods(self) -> tuple[Period, ...]:
        return periods_between(self.date, self.until or self.date)
