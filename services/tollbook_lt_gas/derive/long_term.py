"""The yearly prices of every point (§47-59, formulas 2 to 7)."""

from collections.abc import Iterator
from decimal import ROUND_FLOOR, Decimal

from tollbook.fields import fold
from tollbook.money import CENT, ONE, ZERO, plain
from tollbook_lt_gas.derive.groups import split
from tollbook_lt_gas.derive.inputs import DomesticInputs, EntryInputs, ExitInputs
from tollbook_lt_gas.derive.working import PER_CAPACITY, PER_MWH, PricedPoint, Sale, Working
from tollbook_lt_gas.tariff import GROUPS, Rules


def entry_points(work: Working, points: dict[str, EntryInputs]) -> Iterator[PricedPoint]:
    """One price for all, from the points that are neither exceptions (§48) nor hardly booked (§49)."""
    work = work.under("Entry points")
    pooled = {name: p for name, p in points.items() if p.capacity and not p.exception and not p.low_bookings}
    common = ZERO if all(point.exception for point in points.values()) else _common_price(work, pooled)
    for name, point in points.items():
        if point.exception:
            price = _exception_price(work, name, point)
        else:
            clause = "§48" if name in pooled else "§49"
            price = work.step(name, "T_EN", {"T_EN": common}, common, PER_CAPACITY, clause)
        sales = (Sale("capacity", price, point.capacity),)
        yield PricedPoint(name, {"capacity": f"{price:f}"}, sales, point.capacity, point.assigned, ONE, name in pooled)


def _common_price(work: Working, pooled: dict[str, EntryInputs]) -> Decimal:
    clause = "§48, formula 2"
    revenues = {f"REV {name}": point.assigned for name, point in pooled.items()}
    capacities = {f"C {name}": point.capacity for name, point in pooled.items()}
    what = "the capacity of the entry points that share one price"
    value = work.divide(sum(revenues.values(), ZERO), sum(capacities.values(), ZERO), what, clause)
    return work.price("T_EN", "ΣREV ÷ ΣC", revenues | capacities, value, PER_CAPACITY, clause)


def _exception_price(work: Working, name: str, point: EntryInputs) -> Decimal:
    if (price := point.exception_price) is not None:
        return work.step(name, "exception_price", {"exception_price": price}, price, PER_CAPACITY, "§48")
    value = work.divide(point.assigned, point.capacity, f"the capacity of {name}", "§48")
    return work.price(name, "REV ÷ C", {"REV": point.assigned, "C": point.capacity}, value, PER_CAPACITY, "§48")


def domestic_exit(work: Working, point: DomesticInputs) -> PricedPoint:
    """The three-part price: consumption capacity for all, and capacity and quantity by group."""
    shares = split(work, point)
    work = work.under(point.name)
    revenue = shares.total if point.revenue is None else point.revenue
    consumption = _consumption_price(work, point, shares.local)
    sales = [Sale("consumption", consumption, point.consumption_capacity.total)]
    rates: dict[str, dict[str, str]] = {"capacity": {}, "quantity": {}}
    for group in GROUPS:
        own, who = revenue * shares.coefficients[group], f"group {group} at {point.name}"
        base = {"REV": revenue, "K_gr": shares.coefficients[group], "M_C": point.fixed_share}
        booked, assigned = point.capacity.of(group), point.consumption_capacity.of(group)
        clause = "§55, formula 4"
        capacity = work.price(
            f"Capacity, group {group}",
            "(REV × K_gr × M_C − T_consumption × C_consumption) ÷ C",
            base | {"T_consumption": consumption, "C_consumption": assigned, "C": booked},
            work.divide(own * point.fixed_share - consumption * assigned, booked, f"the capacity of {who}", clause),
            PER_CAPACITY,
            clause,
        )
        if capacity < 0:
            text = f"The capacity price of {who} is negative: consumption capacity brings in more than its fixed part"
            work.find(f"{text}; lower consumption_revenue or raise fixed_share", clause)
        mwh, clause = point.quantity.of(group), "§56, formula 5"
        value = _variable_part(work, own, point.fixed_share, mwh, who, clause)
        formula = "REV × K_gr × (1 − M_C) ÷ Q"
        quantity = work.price(f"Quantity, group {group}", formula, base | {"Q": mwh}, value, PER_MWH, clause)
        rates["capacity"][group], rates["quantity"][group] = f"{capacity:f}", f"{quantity:f}"
        sales += [Sale(f"capacity {group}", capacity, booked), Sale(f"quantity {group}", quantity, mwh)]
    prices = {**rates, "consumption": f"{consumption:f}"}
    return PricedPoint(point.name, prices, tuple(sales), point.capacity.total, revenue, point.fixed_share)


def _consumption_price(work: Working, point: DomesticInputs, local_revenue: Decimal) -> Decimal:
    revenue, capacity, clause = point.consumption_revenue, point.consumption_capacity.total, "§54, formula 3"
    if revenue > local_revenue.quantize(CENT):
        text = f"consumption_revenue of {plain(revenue)} EUR is more than the local network's {local_revenue:.2f}"
        work.find(text, "§54")
    value = work.divide(revenue, capacity, f"the consumption_capacity of both groups at {point.name}", clause)
    numbers = {"REV_consumption": revenue, "C_consumption": capacity}
    return work.price("Consumption capacity", "REV_consumption ÷ C_consumption", numbers, value, PER_CAPACITY, clause)


def border_exit(work: Working, name: str, point: ExitInputs, rules: Rules) -> PricedPoint:
    """The two-part price. Where bookings are low it is all fixed, and goes no higher than the cap (§59)."""
    work = work.under(name)
    is_named = fold(name) in rules.low_booking_exits
    is_low = point.low_bookings or (is_named and not (point.capacity and point.quantity))
    if is_low and not is_named:
        text = f"The rule for low bookings is applied to {name}, though the methodology has it only for"
        work.find(f"{text} {', '.join(rules.low_booking_exits)}", "§59", fatal=False)
    share = point.fixed_share
    if is_low:
        share = work.step("M_C", "1, since bookings or flows are low", {"fixed_share": share}, ONE, "", "§59")
    first, second = ("§59", "§59") if is_low or is_named else ("§57", "§58")
    base = {"REV": point.assigned, "M_C": share}

    cap = point.price_cap.quantize(CENT, ROUND_FLOOR) if is_low and point.price_cap is not None else None
    if cap is not None and (not point.capacity or point.assigned > cap * point.capacity):
        numbers = base | {"C": point.capacity, "price_cap": cap}
        capacity = work.step("Capacity", "price_cap, which REV ÷ C may not pass", numbers, cap, PER_CAPACITY, "§59")
    else:
        clause, hint = f"{first}, formula 6", "; give its price_cap, which is then its price" if is_low else ""
        value = work.divide(point.assigned * share, point.capacity, f"the capacity of {name}{hint}", clause)
        capacity = work.price("Capacity", "REV × M_C ÷ C", base | {"C": point.capacity}, value, PER_CAPACITY, clause)
    clause = f"{second}, formula 7"
    value = _variable_part(work, point.assigned, share, point.quantity, name, clause)
    quantity = work.price("Quantity", "REV × (1 − M_C) ÷ Q", base | {"Q": point.quantity}, value, PER_MWH, clause)
    sales = (Sale("capacity", capacity, point.capacity), Sale("quantity", quantity, point.quantity))
    rates = {sale.name: f"{sale.price:f}" for sale in sales}
    return PricedPoint(name, rates, sales, point.capacity, point.assigned, share)


def _variable_part(work: Working, revenue: Decimal, share: Decimal, mwh: Decimal, who: str, clause: str) -> Decimal:
    """A price that is all fixed needs no forecast of quantity."""
    return ZERO if share == 1 else work.divide(revenue * (1 - share), mwh, f"the quantity of {who}", clause)
