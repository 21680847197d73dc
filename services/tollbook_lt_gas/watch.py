"""What the operator should see but does not bill: flows against bookings, the group (§28), and §32."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from tollbook.charges import Figure
from tollbook.events import ACCOUNT
from tollbook.money import ZERO, plain, trimmed
from tollbook.regime import Basis, Cell, Determinants, Needs
from tollbook_lt_gas.events import POINT
from tollbook_lt_gas.measure import DAYS, DOMESTIC, technical_capacity
from tollbook_lt_gas.tariff import GasTariff, Group
from tollbook_lt_gas.usage import Booked, Usage

_DECEMBER = 12


def needs(cell: Cell, determinants: Determinants) -> Needs:
    """The user's own earlier months, and the points where it is interruptible. No flow adds to a point."""
    if not cell.subject.startswith(ACCOUNT):
        return Needs()
    points = {key[2] for key in determinants if key[0] == "booking" and key[5] == "interruptible"}
    cells = [Cell(POINT + point, cell.period) for point in sorted(points)]
    if _checks_group(cell, determinants):
        cells += (Cell(cell.subject, cell.period.plus(-back)) for back in range(1, cell.period.month))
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


def _checks_group(cell: Cell, determinants: Determinants) -> bool:
    return DOMESTIC in determinants or cell.period.month == _DECEMBER


def _wrong_group(basis: Basis[GasTariff], group: Group) -> Iterator[str]:
    """Too much for group I shows as soon as it has flowed. Too little for group II shows only in December."""
    if not _checks_group(Cell(basis.subject, basis.period), basis.determinants):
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
    firm = basis.others.get(Cell(POINT + booked.point, basis.period), {})
    first, last = booked.within(basis.period)
    return technical - max(
        sum((mwh for (_, start, end), mwh in firm.items() if start <= day <= end), ZERO)
        for day in DAYS[first.day : last.day + 1]
    )
