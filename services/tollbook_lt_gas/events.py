"""The facts of gas transmission."""

import re
from datetime import date, datetime, time, timedelta
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, model_validator

from tollbook.countries import COUNTRIES
from tollbook.errors import shown
from tollbook.events import ACCOUNT, AccountEvent, Event
from tollbook.fields import Day, Id, Name, Quantity
from tollbook.periods import FIRST_DAY, LAST_DAY, Period, instant, period_of_day, periods_between
from tollbook_lt_gas.tariff import law_on

Product = Literal["year", "quarter", "month", "day", "within_day", "consumption"]

MONTHS = {"year": 12, "consumption": 12, "quarter": 3, "month": 1}
"""How many months a product runs. The others run for one gas day."""

POINT = "point:"
"""The subjects that collect every user's firm bookings, one a point."""

_ZONE = COUNTRIES["LT"].zone
GAS_DAY_STARTS = time(7)
_DATE_AND_TIME = re.compile(r"\s*\d{4}-\d\d-\d\d[Tt ]\d")


def last_day(product: str, start: date) -> date:
    return Period.of(start).plus(MONTHS[product] - 1).last_day if product in MONTHS else start


def days_of(product: str, start: date) -> int:
    return (last_day(product, start) - start).days + 1


def gas_day(moment: datetime) -> date:
    """A gas day starts at 07:00 on the clock in Vilnius, so it has 23 or 25 hours when that clock changes."""
    return (moment.astimezone(_ZONE) - timedelta(hours=GAS_DAY_STARTS.hour)).date()


def _has_time(value: object) -> object:
    """A bare date would be read as midnight, which lies in the gas day before."""
    if isinstance(value, datetime) or (isinstance(value, str) and _DATE_AND_TIME.match(value)):
        return value
    raise ValueError(f"must be a date and time, such as 2017-01-31T07:00+02:00, not {shown(value)}; a day goes in date")


def _instant(moment: datetime) -> datetime:
    moment = instant(moment, _ZONE)
    if not FIRST_DAY <= gas_day(moment) <= LAST_DAY:
        raise ValueError(f"must lie in a gas day from {FIRST_DAY} to {LAST_DAY}")
    return moment


class Booking(Event):
    """Capacity at a point for one product's run, or the consumption capacity assigned to a user (§25)."""

    type = "lt-gas.booking"

    account: Id
    point: Name
    product: Product
    start: Day
    mwh_per_day: Quantity
    interruptible: bool = False

    @property
    def end(self) -> date:
        return last_day(self.product, self.start)

    @property
    def is_firm_capacity(self) -> bool:
        return not self.interruptible and self.product != "consumption"

    @model_validator(mode="after")
    def _is_a_product(self) -> Self:
        if self.product == "quarter" and (self.start.day != 1 or self.start.month % 3 != 1):
            raise ValueError(f"start: a quarter starts on 1 January, April, July or October, not on {self.start}")
        if self.product in MONTHS and self.start.day != 1:
            raise ValueError(f"start: a {self.product} booking starts on the first of a month, not on {self.start}")
        if self.end > LAST_DAY:
            raise ValueError(f"start: the booking would run past {LAST_DAY}")
        if self.product == "consumption" and self.interruptible:
            raise ValueError("interruptible: consumption capacity is never interruptible")
        if self.product == "consumption" and self.point in law_on(self.start).border_points:
            raise ValueError(f"point: consumption capacity belongs to the domestic exit, not to {self.point}")
        return self

    def subjects(self) -> tuple[str, ...]:
        return (ACCOUNT + self.account, POINT + self.point) if self.is_firm_capacity else (ACCOUNT + self.account,)

    def periods(self) -> tuple[Period, ...]:
        return periods_between(self.start, self.end)


class Flow(Event):
    """Gas that passed a point, on a gas day or at an instant."""

    type = "lt-gas.flow"

    account: Id
    point: Name
    date: Day | None = None
    at: Annotated[datetime, BeforeValidator(_has_time), AfterValidator(_instant)] | None = None
    mwh: Quantity | None = None
    kwh: Quantity | None = None

    @property
    def day(self) -> Day:
        if self.at is not None:
            return gas_day(self.at)
        assert self.date is not None
        return self.date

    @model_validator(mode="after")
    def _says_when_and_how_much(self) -> Self:
        if (self.date is None) == (self.at is None):
            raise ValueError("date: give exactly one of date (the gas day) and at (an instant)")
        if (self.mwh is None) == (self.kwh is None):
            raise ValueError("mwh: give exactly one of mwh and kwh")
        return self

    def subjects(self) -> tuple[str, ...]:
        return (ACCOUNT + self.account,)

    def periods(self) -> tuple[Period, ...]:
        return period_of_day(self.date or self.day)


class Interruption(AccountEvent):
    """Interruptible capacity that the operator did not provide on a gas day."""

    type = "lt-gas.interruption"

    booking: Id
    mwh: Quantity
