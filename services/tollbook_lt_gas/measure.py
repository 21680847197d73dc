"""The determinants of a user's month and of a point's, and what each gas fact adds to them."""

from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Final, Literal

from tollbook.charges import Key
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.keys import Determinant
from tollbook.money import ONE
from tollbook.periods import Period
from tollbook.regime import Measure
from tollbook.tariffs import Tariffs
from tollbook_lt_gas.events import POINT, Booking, Flow, Interruption
from tollbook_lt_gas.tariff import GasTariff

DAYS = [f"{day:02}" for day in range(32)]
DOMESTIC = ("domestic",)
"""The MWh that a user took at the domestic exit."""


class BookedMwhPerDay(Determinant, tag="booking"):
    booking: str
    point: str
    product: str
    start: str
    firmness: Literal["firm", "interruptible"]


class FlowMwh(Determinant, tag="flow"):
    point: str
    day: str


class InterruptionTotal(Determinant, tag="interruption"):
    booking: str
    day: str
    total: Literal["mwh", "reports"]


class FirmMwhPerDay(Determinant, tag="firm"):
    first_day: str
    last_day: str


def technical_capacity(point: str, period: Period, tariffs: Tariffs[GasTariff]) -> Decimal | None:
    """What the tariff of the month's last day states, if anything."""
    with suppress(Waiting):
        return tariffs.on(period.last_day).point(point, period.last_day).technical_capacity
    return None


def booking(booked: Booking, period: Period, tariffs: Tariffs[GasTariff]) -> list[Measure]:
    """A booking is kept whole and priced later, so that its interruptions find it even while its price waits."""
    firmness: Final = "interruptible" if booked.interruptible else "firm"
    key = BookedMwhPerDay(booked.id, booked.point, booked.product, booked.start.isoformat(), firmness).key
    measures: list[Measure] = [(ACCOUNT + booked.account, key, booked.mwh_per_day)]
    if booked.is_firm_capacity and technical_capacity(booked.point, period, tariffs) is not None:
        first, last = max(booked.start, period.first_day), min(booked.end, period.last_day)
        measures.append((POINT + booked.point, FirmMwhPerDay(DAYS[first.day], DAYS[last.day]).key, booked.mwh_per_day))
    return measures


@lru_cache(maxsize=4096)
def _day_at_point(point: str, day: date, tariffs: Tariffs[GasTariff]) -> tuple[Key, bool]:
    return FlowMwh(point, DAYS[day.day]).key, tariffs.on(day).point(point, day).is_domestic


def flow(flowed: Flow, period: Period, tariffs: Tariffs[GasTariff]) -> list[Measure]:
    subject, day = ACCOUNT + flowed.account, flowed.date or flowed.day
    mwh = flowed.mwh if (kwh := flowed.kwh) is None else kwh.scaleb(-3)
    assert mwh is not None
    key, is_domestic = _day_at_point(flowed.point, day, tariffs)
    return [(subject, key, mwh), (subject, DOMESTIC, mwh)] if is_domestic else [(subject, key, mwh)]


def interruption(cut: Interruption, period: Period, tariffs: Tariffs[GasTariff]) -> list[Measure]:
    """Reports are counted, since even one of 0 MWh must name an interruptible booking."""
    mwh, reports = (InterruptionTotal(cut.booking, DAYS[cut.date.day], total).key for total in ("mwh", "reports"))
    return [(ACCOUNT + cut.account, mwh, cut.mwh), (ACCOUNT + cut.account, reports, ONE)]
