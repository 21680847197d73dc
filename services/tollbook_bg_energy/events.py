"""The facts of electricity, briquettes and gas."""

from datetime import datetime, timedelta
from typing import Annotated, Self

from pydantic import AfterValidator, model_validator

from tollbook.events import ACCOUNT, AccountEvent, Event
from tollbook.fields import MAX_RANGE_DAYS, Id, Quantity
from tollbook.money import ZERO
from tollbook.periods import Period, instant
from tollbook_bg_energy.clock import SOFIA, span

Instant = Annotated[datetime, AfterValidator(lambda moment: instant(moment, SOFIA))]
_NO_TIME = timedelta(0)


class Scales(AccountEvent):
    """Quantities by the scales of a meter, billed in the month of their date."""

    day_kwh: Quantity
    night_kwh: Quantity = ZERO
    peak_kwh: Quantity = ZERO
    day_kvarh: Quantity = ZERO
    night_kvarh: Quantity = ZERO
    exported_kvarh: Quantity = ZERO


class ScaleReading(Scales):
    """The electricity used since the last reading."""

    type = "bg-energy.scale-reading"


class PassedOn(Scales):
    """The part of an account's metered energy that went on to another buyer, as their protocol fixes it (art. 20)."""

    type = "bg-energy.passed-on"

    protocol: Id
    to_account: Id | None = None
    """Who pays for it. Blank where that buyer is billed from readings of its own."""

    @model_validator(mode="after")
    def _goes_to_another(self) -> Self:
        if self.to_account == self.account:
            raise ValueError("to_account: must be another account than the one that passes the energy on")
        return self

    def subjects(self) -> tuple[str, ...]:
        return tuple(ACCOUNT + account for account in (self.account, self.to_account) if account)


class IntervalReading(Event):
    """The electricity that one meter counted between two instants."""

    type = "bg-energy.interval-reading"

    account: Id
    start: Instant
    end: Instant
    kwh: Quantity
    kvarh: Quantity = ZERO
    exported_kvarh: Quantity = ZERO
    meter: Id = "main"

    @model_validator(mode="after")
    def _interval_is_possible(self) -> Self:
        length = self.end - self.start
        if length <= _NO_TIME:
            start, end = (moment.astimezone(SOFIA).isoformat() for moment in (self.start, self.end))
            raise ValueError(f"end: must be after the start, but the interval runs from {start} to {end}")
        if length.days >= MAX_RANGE_DAYS:
            raise ValueError(f"end: an interval is shorter than {MAX_RANGE_DAYS} days")
        return self

    def subjects(self) -> tuple[str, ...]:
        return (ACCOUNT + self.account,)

    def periods(self) -> tuple[Period, ...]:
        return span(self.start, self.end).periods


class RequestedExport(AccountEvent):
    """The part of an account's reactive export that the seller asked for (art. 21)."""

    type = "bg-energy.requested-export"

    requested_kvarh: Quantity


class BriquetteSale(AccountEvent):
    """Briquettes sold, in metric tonnes."""

    type = "bg-energy.briquette-sale"

    tonnes: Quantity


class GasReading(AccountEvent):
    """Gas delivered, in m³ at 20 °C and 101,325 Pa."""

    type = "bg-energy.gas-reading"

    nm3: Quantity
