"""How a seller collects what is overdue: its terms for late interest, and its steps of reminders."""

from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Annotated, Self

from msgspec import Struct
from pydantic import AfterValidator, Field, StringConstraints, model_validator

from tollbook.fields import Model, Quantity

__all__ = ["Collecting", "Objection", "ReminderStep"]


def _paragraph(text: str) -> str:
    if not (joined := " ".join(text.split())).isprintable():
        raise ValueError("must not hold control characters")
    return joined


def _year(days: int) -> int:
    if days not in (360, 365):
        raise ValueError(f"must be 360 or 365, not {days}")
    return days


def _series(series: str) -> str:
    if not (series.isascii() and series.isalpha() and series.isupper() and len(series) <= 11):
        raise ValueError("must be 1 to 11 capitals from A to Z")
    return series


_Paragraph = Annotated[str, StringConstraints(min_length=1, max_length=1500), AfterValidator(_paragraph)]
_Series = Annotated[str, AfterValidator(_series)]


class ReminderStep(Model):
    days_overdue: Annotated[int, Field(ge=1, le=3650)]
    text: _Paragraph
    """In the language of the seller's country."""
    english: _Paragraph | None = None


class Collecting(Model):
    reminders: Annotated[tuple[ReminderStep, ...], Field(max_length=20)] = ()
    days_in_year: Annotated[int, AfterValidator(_year)] = 360
    minimum_interest: Quantity = Decimal(0)
    """An interest note for less is not issued. Its amount waits for a later run."""
    interest_series: _Series = "INT"
    reminder_series: _Series = "REM"

    @model_validator(mode="after")
    def _is_in_order(self) -> Self:
        if any(one.days_overdue >= later.days_overdue for one, later in pairwise(self.reminders)):
            raise ValueError("reminders: each step needs more days_overdue than the one before it")
        if self.interest_series == self.reminder_series:
            raise ValueError("interest_series and reminder_series must differ")
        return self


class Objection(Struct, frozen=True):
    """The time that the law gives a customer to object."""

    last_day: date
    clause: str
