"""A user's month, read back from its determinants: bookings, their interruptions, and daily flows."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from tollbook.charges import Hold, Key
from tollbook.money import ZERO, plain
from tollbook.periods import Period
from tollbook.regime import Basis
from tollbook_lt_gas.measure import DAYS
from tollbook_lt_gas.products import last_day
from tollbook_lt_gas.tariff import GasTariff


@dataclass(slots=True)
class Booked:
    id: str
    point: str
    product: str
    start: date
    end: date
    interruptible: bool
    mwh_per_day: Decimal
    interrupted: dict[date, Decimal] = field(default_factory=dict)
    """MWh not provided, by gas day. Reports that contradict the booking are not among them."""

    @property
    def source(self) -> Key:
        return ("booking", self.id)

    def within(self, period: Period) -> tuple[date, date]:
        """Its first and last day in a month."""
        return max(self.start, period.first_day), min(self.end, period.last_day)

    def provided(self, day: date) -> Decimal:
        return self.mwh_per_day - self.interrupted.get(day, ZERO) if self.start <= day <= self.end else ZERO


@dataclass(slots=True)
class Usage:
    bookings: list[Booked]
    flows: dict[str, dict[date, Decimal]]
    """MWh by point and gas day."""
    contradictions: list[Hold]


def usage(basis: Basis[GasTariff]) -> Usage:
    bookings = {}
    for (name, point, product, first, firmness), mwh_per_day in basis.under("booking"):
        start, interruptible = date.fromisoformat(first), firmness == "interruptible"
        bookings[name] = Booked(name, point, product, start, last_day(product, start), interruptible, mwh_per_day)
    flows: dict[str, dict[date, Decimal]] = {}
    for (point, day), mwh in basis.under("flow"):
        flows.setdefault(point, {})[basis.period.first_day.replace(day=int(day))] = mwh

    contradictions = []
    for name, gas_day, mwh in _interruptions(basis):
        if cause := _contradiction(bookings.get(name), gas_day, mwh):
            reason = f"account {basis.id} has an interruption of booking {name} on {gas_day}, but {cause}"
            contradictions.append(Hold(reason, (("interruption", name, DAYS[gas_day.day]), ("booking", name))))
        elif mwh:
            bookings[name].interrupted[gas_day] = mwh
    return Usage(list(bookings.values()), flows, contradictions)


def _interruptions(basis: Basis[GasTariff]) -> Iterator[tuple[str, date, Decimal]]:
    for (name, day, what), _ in basis.under("interruption"):
        if what == "reports":
            mwh = basis.determinants.get(("interruption", name, day, "mwh"), ZERO)
            yield name, basis.period.first_day.replace(day=int(day)), mwh


def _contradiction(booked: Booked | None, day: date, mwh: Decimal) -> str | None:
    mend = "revise the booking or the interruption"
    if booked is None:
        return f"no such booking gives it capacity in {day:%Y-%m}; import the booking, or revise the interruption"
    if not booked.interruptible:
        return f"that booking is firm, not interruptible; {mend}"
    if not booked.start <= day <= booked.end:
        return f"that booking runs from {booked.start} to {booked.end}; {mend}"
    if mwh > booked.mwh_per_day:
        return f"its {plain(mwh)} MWh are more than the {plain(booked.mwh_per_day)} booked for the day; {mend}"
    return None
