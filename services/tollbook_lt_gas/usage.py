"""A user's bookings, interruptions and flows in a month, and the warnings that they draw (overruns, §28, §32)."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from tollbook.charges import Figure, Hold, Key
from tollbook.events import ACCOUNT
from tollbook.money import ZERO, plain, trimmed
from tollbook.periods import Period
from tollbook.regime import Basis, Determinants, Needs, SubjectMonth
from tollbook_lt_gas.events import POINT, last_day
from tollbook_lt_gas.measure import (
    DAYS,
    DOMESTIC,
    BookedMwhPerDay,
    FirmMwhPerDay,
    FlowMwh,
    InterruptionTotal,
    technical_capacity,
)
from tollbook_lt_gas.tariff import GasTariff, Group

_DECEMBER = 12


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
        return BookedMwhPerDay.prefix(self.id)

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
    sums, first_day, bookings = basis.determinants, basis.period.first_day, {}
    for key, mwh_per_day in BookedMwhPerDay.read(sums):
        start, interruptible = date.fromisoformat(key.start), key.firmness == "interruptible"
        end = last_day(key.product, start)
        bookings[key.booking] = Booked(key.booking, key.point, key.product, start, end, interruptible, mwh_per_day)
    flows: dict[str, dict[date, Decimal]] = {}
    for flow, mwh in FlowMwh.read(sums):
        flows.setdefault(flow.point, {})[first_day.replace(day=int(flow.day))] = mwh

    contradictions = []
    for name, day in [(key.booking, key.day) for key, _ in InterruptionTotal.read(sums) if key.total == "reports"]:
        gas_day, mwh = first_day.replace(day=int(day)), sums.get(InterruptionTotal(name, day, "mwh").key, ZERO)
        if cause := _contradiction(bookings.get(name), gas_day, mwh):
            reason = f"account {basis.id} has an interruption of booking {name} on {gas_day}, but {cause}"
            contradictions.append(Hold(reason, (InterruptionTotal.prefix(name, day), BookedMwhPerDay.prefix(name))))
        elif mwh:
            bookings[name].interrupted[gas_day] = mwh
    return Usage(list(bookings.values()), flows, contradictions)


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


def needs(cell: SubjectMonth, determinants: Determinants) -> Needs:
    """The user's own earlier months, and the points where it is interruptible. No flow adds to a point."""
    if not cell.subject.startswith(ACCOUNT):
        return Needs()
    points = {key.point for key, _ in BookedMwhPerDay.read(determinants) if key.firmness == "interruptible"}
    cells = [SubjectMonth(POINT + point, cell.period) for point in sorted(points)]
    if _checks_group(cell, determinants):
        cells += (SubjectMonth(cell.subject, cell.period.plus(-back)) for back in range(1, cell.period.month))
    return Needs(tuple(cells))


def figures(used: Usage) -> Iterator[Figure]:
    """For each point, the highest daily flow against the capacity that the user had on that day."""
    for point in sorted({booked.point for booked in used.bookings} | used.flows.keys()):
        if daily := used.flows.get(point):
            day = max(daily, key=daily.__getitem__)
            peak, note = daily[day], f"peak on {day}"
        else:
            day = max(booked.start for booked in used.bookings if booked.point == point)
            peak, note = ZERO, "no flow"
        limit = trimmed(_capacity(used, point, day))
        yield Figure("Peak daily flow against booked capacity", point, trimmed(peak), "MWh/day", limit, "booked", note)


def warnings(basis: Basis[GasTariff], used: Usage, group: Group) -> Iterator[str]:
    yield from _overruns(basis, used)
    yield from _wrong_group(basis, group)
    for booked in used.bookings:
        if booked.interruptible and (free := _free_firm_capacity(basis, booked)) > 0:
            yield (
                f"booking {booked.id} of account {basis.id} is interruptible, though {plain(free)} MWh/day of firm "
                f"capacity are still free at {booked.point} in {basis.period} (§32)"
            )


def _capacity(used: Usage, point: str, day: date) -> Decimal:
    return sum((b.provided(day) for b in used.bookings if b.point == point and b.product != "consumption"), ZERO)


def _overruns(basis: Basis[GasTariff], used: Usage) -> Iterator[str]:
    for point, daily in used.flows.items():
        over = {day: excess for day, mwh in daily.items() if (excess := mwh - _capacity(used, point, day)) > 0}
        if over:
            worst = max(over, key=over.__getitem__)
            yield (
                f"account {basis.id} flowed above its booked capacity at {point} on {len(over)} of the gas days of "
                f"{basis.period}, by up to {plain(over[worst])} MWh on {worst}; no charge is set for that"
            )


def _checks_group(cell: SubjectMonth, determinants: Determinants) -> bool:
    return DOMESTIC in determinants or cell.period.month == _DECEMBER


def _wrong_group(basis: Basis[GasTariff], group: Group) -> Iterator[str]:
    """Too much for group I shows as soon as it has flowed. Too little for group II shows only in December."""
    if not _checks_group(SubjectMonth(basis.subject, basis.period), basis.determinants):
        return
    months = [basis.determinants, *(sums for (subject, _), sums in basis.others.items() if subject == basis.subject)]
    mwh = sum((sums.get(DOMESTIC, ZERO) for sums in months), ZERO)
    if not mwh:
        return
    limit = basis.tariffs.on(basis.period.last_day).rules.group_limit_mwh
    flowed = f"account {basis.id} is in group {group}, but has {plain(mwh)} MWh on record at the domestic exit"
    if group == "I" and mwh > limit:
        yield f"{flowed} from January to {basis.period}; above {plain(limit)} a year it belongs in group II (§28)"
    if group == "II" and mwh <= limit and basis.period.month == _DECEMBER:
        yield f"{flowed} for {basis.period.year}; up to {plain(limit)} a year it belongs in group I (§28)"


def _free_firm_capacity(basis: Basis[GasTariff], booked: Booked) -> Decimal:
    """The firm capacity that was left on every one of a booking's days in the month."""
    technical = technical_capacity(booked.point, basis.period, basis.tariffs)
    if technical is None:
        return ZERO
    firm = FirmMwhPerDay.read(basis.others.get(SubjectMonth(POINT + booked.point, basis.period), {}))
    first, last = booked.within(basis.period)
    return technical - max(
        sum((mwh for key, mwh in firm if key.first_day <= day <= key.last_day), ZERO)
        for day in DAYS[first.day : last.day + 1]
    )
