"""Capacity products: how long each runs, and what it costs (§60-73)."""

import calendar
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from tollbook.errors import Waiting
from tollbook.money import as_price, cents, plain, rounded
from tollbook.periods import Period
from tollbook_lt_gas.tariff import ByGroup, GasTariff, Group, Point, for_group

Product = Literal["year", "quarter", "month", "day", "within_day", "consumption"]

MONTHS = {"year": 12, "consumption": 12, "quarter": 3, "month": 1}
"""How many months a product runs. The others run for one gas day."""

UNITS = {
    "year": "MWh/day/year",
    "consumption": "MWh/day/year",
    "quarter": "MWh/day/quarter",
    "month": "MWh/day/month",
    "day": "MWh/day",
    "within_day": "MWh/day",
}


class Quote(NamedTuple):
    """The price of one MWh a day for a product's whole run, and how it came about."""

    value: Decimal
    clause: str
    factors: dict[str, Decimal]
    """By their symbols. The price is their product, rounded; one that the tariff states has none."""
    steps: tuple[str, ...]


def last_day(product: str, start: date) -> date:
    return Period.of(start).plus(MONTHS[product] - 1).last_day if product in MONTHS else start


def days_of(product: str, start: date) -> int:
    return (last_day(product, start) - start).days + 1


def days_in_year(year: int) -> int:
    return 366 if calendar.isleap(year) else 365


def firm_price(tariff: GasTariff, point: Point, product: str, start: date, group: Group) -> Quote:
    """Raises `Waiting` where the tariff does not price the product."""
    if product == "consumption":
        if point.consumption is None:
            raise Waiting(
                f"the lt-gas tariff of {tariff.version} has no consumption price at its point, "
                "and only the domestic exit has one (§54); revise the booking, or load a tariff that has the price"
            )
        return _stated(point.consumption, "§54", "The yearly price of consumption capacity")
    if product == "year":
        whose = f" for group {group}" if isinstance(point.capacity, ByGroup) else ""
        return _stated(for_group(point.capacity, group), "§60", f"The yearly price T{whose}")
    return _short_term_price(tariff, point, product, start)


def interruptible_price(tariff: GasTariff, firm: Quote) -> Quote:
    share = tariff.rules.interruptible_share
    value = cents(firm.value * share)
    step = f"Interruptible: round({firm.value:f} × {plain(share)}) = {value} (§73)"
    return Quote(value, f"{firm.clause}, 73", {"firm price": firm.value, "share": share}, (*firm.steps, step))


def _stated(price: Decimal, clause: str, name: str) -> Quote:
    return Quote(as_price(price), clause, {}, (f"{name} is {as_price(price):f}",))


def _short_term_price(tariff: GasTariff, point: Point, product: str, start: date) -> Quote:
    is_daily = product not in MONTHS
    if product == "quarter":
        name, clause = f"q{(start.month + 2) // 3}", "§68"
    else:
        name, clause = (f"d{start.month}", "§70") if is_daily else (f"m{start.month}", "§69")
    if name in point.published:
        return _stated(point.published[name], clause, f"The published price {name}")

    yearly = for_group(point.capacity, "I")
    symbol, factor, step = _factor(tariff, point, "quarter" if product == "quarter" else "month", start.replace(day=1))
    factors, price, steps = {"T": yearly, symbol: factor}, yearly * factor, [step]
    if is_daily:
        if tariff.day_factor is None:
            raise Waiting(
                f"the lt-gas tariff of {tariff.version} has no day_factor, and the methodology does not publish "
                "K_d (§70); load a tariff with day_factor or with published day prices"
            )
        factors["K_d"] = tariff.day_factor
        price *= tariff.day_factor
    if isinstance(point.capacity, ByGroup):
        clause += ", 71"
        steps.append("Short-term products start from group I's yearly price T, for every user (§71)")
    numbers = " × ".join(map(plain, factors.values()))
    steps.append(f"Firm price: {' × '.join(factors)} = round({numbers}) = {cents(price)}")
    return Quote(cents(price), clause, factors, tuple(steps))


def _factor(tariff: GasTariff, point: Point, span: str, start: date) -> tuple[str, Decimal, str]:
    """The share of the yearly price that a quarter or a month costs: its symbol, its value and its working."""
    rules, is_quarter = tariff.rules, span == "quarter"
    if point.seasonal:
        factor = rules.quarter_factors[start.month // 3] if is_quarter else rules.month_factors[start.month - 1]
        return f"Sk_{span[0]}", factor, f"The seasonal factor Sk_{span[0]} of the {span} is {plain(factor)} (§65)"
    multiplier = rules.quarter_multiplier if is_quarter else rules.month_multiplier
    days, year = days_of(span, start), days_in_year(start.year)
    factor = rounded(days * multiplier / year, 4)
    step = f"Without seasonality KK_{span[0]} = round({days} × {plain(multiplier)} ÷ {year}, 4) = {factor} (§67)"
    return f"KK_{span[0]}", factor, step
