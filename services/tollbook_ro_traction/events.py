"""The facts of traction current: what operators drew, and what it cost the supplier."""

from typing import Literal

from tollbook.events import AccountEvent, Event
from tollbook.fields import Day, Id, Name, Quantity, Signed
from tollbook.periods import Period, periods_between

POOL = "pool:month"
"""The subject that collects the supplier's month. Every operator's price rests on it."""


class EnergyReading(AccountEvent):
    """The energy that a locomotive drew."""

    type = "ro-traction.energy-reading"

    locomotive: Id
    mwh: Quantity


class PoolEvent(Event):
    """A fact about the supplier, and so about every operator."""

    date: Day

    def subjects(self) -> tuple[str, ...]:
        return (POOL,)

    def periods(self) -> tuple[Period, ...]:
        return periods_between(self.date, self.date)


class Purchase(PoolEvent):
    """Energy that the supplier bought on a market, and what it cost in all. Energy sold back is negative."""

    type = "ro-traction.purchase"

    market: Name
    mwh: Signed
    cost: Signed
    """Market prices may be negative, so it need not have the sign of `mwh`."""


class SupplyCost(PoolEvent):
    """A cost that is spread over the network's consumption. A negative amount is income."""

    type = "ro-traction.supply-cost"

    item: Literal["balancing", "market", "reactive"]
    amount: Signed


class ZoneConsumption(PoolEvent):
    """The active energy that one zone of the traction network took. A month's figures for a zone add up."""

    type = "ro-traction.zone-consumption"

    zone: Name
    mwh: Quantity
