"""The facts of an account's electricity, briquettes and gas, of a substation's heat, and of a meter's dials."""

from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated, Literal, Self

from pydantic import AfterValidator, Field, create_model, model_validator

from tollbook.errors import Refusal
from tollbook.events import ACCOUNT, AccountEvent, Event
from tollbook.fields import MAX_RANGE_DAYS, Day, Id, Model, Quantity
from tollbook.money import ONE, ZERO, exact, plain, rounded
from tollbook.periods import Period, instant, period_of_day, periods_between
from tollbook_bg_energy.clock import SOFIA, span
from tollbook_bg_energy.tariff import Percent

SUBSTATION = "substation:"
METER = "meter:"
UNNAMED_METER = "main"
HOT_WATER = "hot_water:"
"""With an account's id: what its hot-water meters counted, which the substation of its dwelling reads."""
Instant = Annotated[datetime, AfterValidator(lambda moment: instant(moment, SOFIA))]
_NO_TIME = timedelta(0)


# `from` is a keyword, so no class body can declare it.
if TYPE_CHECKING:
    _From = Model
else:
    _From = create_model("_From", __base__=Model, **{"from": (Day | None, None)})


class Since(_From):
    """Has the optional field `from`."""

    @property
    def since(self) -> date | None:
        day: date | None = self.__dict__["from"]
        return day


class _Covering(Since, AccountEvent):
    """A quantity for the days from `from` up to and including its date."""

    @model_validator(mode="after")
    def _days_are_possible(self) -> Self:
        if (since := self.__dict__["from"]) is not None:
            if since > self.date:
                raise ValueError(f"from: {since} is after the date, {self.date}")
            if (self.date - since).days >= MAX_RANGE_DAYS:
                raise ValueError(f"from: a reading covers at most {MAX_RANGE_DAYS} days")
        return self


class Scales(AccountEvent):
    """Quantities by the scales of a meter, billed in the month of their date."""

    day_kwh: Quantity
    night_kwh: Quantity = ZERO
    peak_kwh: Quantity = ZERO
    day_kvarh: Quantity = ZERO
    night_kvarh: Quantity = ZERO
    exported_kvarh: Quantity = ZERO


class ScaleReading(_Covering, Scales):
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
    meter: Id = UNNAMED_METER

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


class GasReading(_Covering):
    """Gas delivered, in m³ at 20 °C and 101,325 Pa."""

    type = "bg-energy.gas-reading"

    nm3: Quantity


class MeterReading(Event):
    """What a meter's dials show at the end of a day."""

    type = "bg-energy.meter-reading"

    meter: Id
    date: Day
    estimated: bool = False
    index: Quantity | None = None
    """Of a meter with one register."""
    day_index: Quantity | None = None
    night_index: Quantity | None = None
    peak_index: Quantity | None = None
    day_kvarh_index: Quantity | None = None
    night_kvarh_index: Quantity | None = None
    exported_kvarh_index: Quantity | None = None

    @model_validator(mode="after")
    def _has_one_set_of_registers(self) -> Self:
        if self.index is None:
            if self.day_index is None:
                raise ValueError("index: is required, unless day_index is given")
        elif (self.day_index, self.night_index, self.peak_index) != (None, None, None):
            raise ValueError("index: is for one register; beside night_index or peak_index, give day_index alone")
        return self

    def subjects(self) -> tuple[str, ...]:
        return (METER + self.meter,)

    def periods(self) -> tuple[Period, ...]:
        return period_of_day(self.date)


def _month(text: str) -> str:
    try:
        return str(Period.parse(text))
    except Refusal as error:
        raise ValueError(error.message) from None


class SubstationEvent(Event):
    substation: Id
    date: Day

    def subjects(self) -> tuple[str, ...]:
        return (SUBSTATION + self.substation,)

    def periods(self) -> tuple[Period, ...]:
        return periods_between(self.date, self.date)


class HeatReading(SubstationEvent):
    """The heat that a substation's meter counted since the last reading."""

    type = "bg-energy.heat-reading"

    mwh: Quantity | None = None
    gcal: Quantity | None = None

    @model_validator(mode="after")
    def _has_one_unit(self) -> Self:
        if (self.mwh is None) == (self.gcal is None):
            raise ValueError("mwh, gcal: give exactly one of them")
        return self


class UnmeteredHeating(SubstationEvent):
    """The heating of a building without a meter, worked out under Ordinance 2 of 1976 (art. 31(1))."""

    type = "bg-energy.unmetered-heating"

    heating_mwh: Quantity


class MeterFault(SubstationEvent):
    """Days on which a heat meter was faulty, and the month from which they are estimated (art. 33)."""

    type = "bg-energy.meter-fault"

    until: Day
    base_period: Annotated[Id, AfterValidator(_month)]
    factor: Quantity = ONE
    """Makes the base period comparable, such as the ratio of degree-days."""

    @model_validator(mode="after")
    def _range_is_possible(self) -> Self:
        if self.until < self.date:
            raise ValueError(f"until: {self.until} is before the date, {self.date}")
        if (self.until - self.date).days >= MAX_RANGE_DAYS:
            raise ValueError(f"until: a fault lasts at most {MAX_RANGE_DAYS} days")
        if self.base_period in self.periods():
            raise ValueError(f"base_period: the meter was faulty in {self.base_period}; name a month when it worked")
        return self

    def periods(self) -> tuple[Period, ...]:
        return periods_between(self.date, self.until)


def share_of_rooms(rooms: Decimal, rooms_off: Decimal, indirect: Decimal, common: Decimal) -> Decimal:
    """Halls without radiators shrink with the rooms that are turned off, and common parts stay (art. 27-29)."""
    with exact():
        heated = (rooms + indirect) * (rooms - rooms_off) / rooms if rooms else indirect
        return rounded(heated + common, 3)


class Dwelling(Since, SubstationEvent):
    """One account's part in a substation's month. It gives either its `share`, or the `rooms` that it comes from."""

    type = "bg-energy.dwelling"

    account: Id
    share: Quantity | None = None
    hot_water_m3: Quantity | None = None
    persons: Annotated[Quantity, Field(le=100_000)] = ZERO
    rooms: Quantity | None = None
    """The m³ or kW of all rooms with radiators."""
    rooms_off: Quantity = ZERO
    indirect: Quantity = ZERO
    common: Quantity = ZERO
    non_residential: Quantity | None = None
    """The part of the share that pays the contract price (art. 26)."""
    non_residential_m3: Quantity | None = None
    until: Day | None = None
    """With `from`, the occupant's days, where they are not the whole month."""

    @model_validator(mode="after")
    def _days_lie_in_the_month(self) -> Self:
        for name, day in (("from", self.since), ("until", self.until)):
            if day is not None and Period.of(day) != Period.of(self.date):
                raise ValueError(f"{name}: {day} is not in {Period.of(self.date)}, the month of the date")
        if self.since and self.until and self.until < self.since:
            raise ValueError(f"until: {self.until} is before from, {self.since}")
        return self

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        if self.rooms is None:
            if self.share is None:
                raise ValueError("share: is required, unless rooms is given")
            if self.rooms_off or self.indirect or self.common:
                raise ValueError("rooms_off, indirect, common: these go with rooms; a share already includes them")
            share = self.share
        elif self.share is not None:
            raise ValueError("share, rooms: give only one of them")
        elif self.rooms_off > self.rooms:
            raise ValueError(f"rooms_off: {plain(self.rooms_off)} is more than all the rooms, {plain(self.rooms)}")
        else:
            share = share_of_rooms(self.rooms, self.rooms_off, self.indirect, self.common)
        if (self.non_residential or ZERO) > share:
            raise ValueError(f"non_residential: is more than the dwelling's whole share, {plain(share)}")
        if (self.non_residential_m3 or ZERO) > (self.hot_water_m3 or ZERO):
            raise ValueError("non_residential_m3: is more than hot_water_m3, of which it is a part")
        return self


class AgentCommission(SubstationEvent):
    """What a building's agent earned for the month of the date, as a percentage of its heat bills (art. 24(4))."""

    type = "bg-energy.agent-commission"

    account: Id
    ground: Literal["timely_payment", "hot_water_data"]
    percent: Percent
