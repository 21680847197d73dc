"""What derived prices must satisfy: the caps (§38, 50), the fixed share (§53), and the revenue that they bring in."""

from collections.abc import Sequence
from decimal import Decimal

from tollbook.money import ZERO, cents, plain
from tollbook_lt_gas.derive.inputs import DomesticInputs, EntryInputs, GasInputs, PointInputs
from tollbook_lt_gas.derive.working import EUR, PER_CAPACITY, Numbers, PricedPoint, Working, shown_as
from tollbook_lt_gas.tariff import Rules

_ROUND_DOWN = "`rounding: down` keeps rounding from raising a price"


def check(work: Working, inputs: GasInputs, priced: Sequence[PricedPoint], rules: Rules) -> None:
    given = dict(inputs.points)
    for point in priced:
        _allowance(work, point, given[point.name])
        _price_cap(work.under("Price caps"), point, given[point.name])
    _fixed_share(work.under("Fixed share"), priced, rules.least_fixed_share)

    work = work.under("Revenue at the derived prices")
    if pooled := [point for point in priced if point.pooled]:
        _recovery(work, "Entry points at the common price", pooled)
    for point in priced:
        if not point.pooled:
            _recovery(work, point.name, [point])
    _total(work, priced, sum((point.allowed_revenue for point in given.values()), ZERO))


def _allowance(work: Working, point: PricedPoint, given: PointInputs) -> None:
    if point.assigned > given.allowed_revenue:
        clause = "§48" if isinstance(given, EntryInputs) else "§40" if isinstance(given, DomesticInputs) else "§38"
        text = f"The revenue assigned to {point.name}, {plain(point.assigned)} EUR, is more than the"
        work.find(f"{text} {plain(given.allowed_revenue)} allowed", clause)


def _price_cap(work: Working, point: PricedPoint, given: PointInputs) -> None:
    """The average price is all that a point brings in, for each MWh a day that is booked there."""
    clause = "§50" if isinstance(given, EntryInputs) else "§38"
    if given.price_cap is None:
        work.find(f"{point.name} has no price_cap, so its average price was not checked", clause, fatal=False)
        return
    if point.capacity:
        formula, numbers = "revenue ÷ C", {"revenue": point.revenue, "C": point.capacity}
        average = point.revenue / point.capacity
    else:
        average = point.sales[0].price
        formula, numbers = "the capacity price", {"the capacity price": average}
    numbers["price_cap"] = given.price_cap
    work.step(f"Average price at {point.name}", f"{formula}, at most price_cap", numbers, average, PER_CAPACITY, clause)
    if average > given.price_cap:
        by_rounding = (average - given.price_cap) * point.capacity <= _tolerance(work, [point])
        hint = f"; {_ROUND_DOWN}" if point.capacity and by_rounding and not work.rounds_down else ""
        text = f"The average price at {point.name}, {shown_as(average):f} {PER_CAPACITY}, is above its cap"
        work.find(f"{text} of {plain(given.price_cap)}{hint}", clause)


def _fixed_share(work: Working, priced: Sequence[PricedPoint], least: Decimal) -> None:
    fixed = sum((point.assigned * point.fixed_share for point in priced), ZERO)
    total = sum((point.assigned for point in priced), ZERO)
    share = work.divide(fixed, total, "the revenue assigned to all points", "§53")
    numbers = {"Σ(REV × M_C)": fixed, "ΣREV": total, "least": least}
    work.step("Overall fixed share", "Σ(REV × M_C) ÷ ΣREV, no less than least", numbers, share, "", "§53")
    if total and share < least:
        work.find(f"The overall fixed share is {shown_as(share):f}, below {least}; raise a fixed_share", "§53")


def _tolerance(work: Working, points: Sequence[PricedPoint]) -> Decimal:
    """The most by which rounding the prices can move the points' revenue."""
    return work.rounding_error * sum(sale.volume for point in points for sale in point.sales)


def _recovery(work: Working, name: str, points: Sequence[PricedPoint]) -> None:
    numbers: Numbers = {}
    for point in points:
        for sale in point.sales:
            what = point.name if point.pooled else sale.name
            numbers |= {f"price, {what}": sale.price, f"volume, {what}": sale.volume}
    revenue, assigned = sum((p.revenue for p in points), ZERO), sum((p.assigned for p in points), ZERO)
    work.step(name, "Σ(price × volume)", numbers, revenue, EUR, "§33")
    numbers = {"revenue": revenue, "assigned": assigned}
    gap = work.step(
        f"{name}, against the revenue assigned", "revenue − assigned", numbers, revenue - assigned, EUR, "§33"
    )
    if abs(gap) > _tolerance(work, points):
        text = f"{name} brings in {cents(revenue)} EUR at its forecast, not the {cents(assigned)} assigned to it"
        work.find(text, "§33", fatal=False)


def _total(work: Working, priced: Sequence[PricedPoint], allowed: Decimal) -> None:
    revenues = {point.name: point.revenue for point in priced}
    revenue = work.step("All points", "the sum", revenues, sum(revenues.values(), ZERO), EUR, "§33")
    numbers = {"revenue": revenue, "allowed": allowed}
    excess = work.step("Against the revenue allowed", "revenue − allowed", numbers, revenue - allowed, EUR, "§38")
    text = f"The prices bring in {cents(excess)} EUR more than the {plain(allowed)} allowed"
    if excess > (ZERO if work.rounds_down else _tolerance(work, priced)):
        work.find(text, "§38")
    elif excess > 0:
        work.find(f"{text}, which is within their rounding; {_ROUND_DOWN}", "§38", fatal=False)
