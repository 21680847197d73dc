"""What each capacity product costs (§60-73): one quote for a booking, and all of them as the price list."""

import calendar
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from math import prod
from typing import NamedTuple

from tollbook.errors import Refusal, Waiting
from tollbook.money import ONE, as_price, cents, exact, rounded
from tollbook.worksheets import Price
from tollbook_lt_gas import wording
from tollbook_lt_gas.events import MONTHS, days_of
from tollbook_lt_gas.tariff import GROUPS, METHODOLOGY, ByGroup, GasTariff, Group, Point, PointRate, for_group

MONTH_NAMES = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)


class Quote(NamedTuple):
    """The price of one MWh a day for a product's whole run, and how it came about."""

    value: Decimal
    clause: str
    factors: dict[str, Decimal]
    """By their symbols. The price is their product, rounded; one that the tariff states has none.
    Factors that the tariff does not round are also divided by the days of the year."""
    steps: tuple[str, ...]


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
        name = wording.consumption_price(group if isinstance(point.consumption, ByGroup) else None)
        return _stated(for_group(point.consumption, group), "§54", name)
    if product == "year":
        name = wording.yearly_price(group if isinstance(point.capacity, ByGroup) else None)
        return _stated(for_group(point.capacity, group), "§60", name)
    return _short_term_price(tariff, point, product, start)


def interruptible_price(tariff: GasTariff, firm: Quote) -> Quote:
    tariff.require_known("interruptible")
    share = tariff.rules.interruptible_share
    value = cents(firm.value * share)
    step = wording.interruptible_price(firm.value, share, value)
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
    span = "quarter" if product == "quarter" else "month"
    tariff.require_known(span)
    share, divisor, step = _share(tariff, point, span, start.replace(day=1))
    factors, steps = {"T": yearly, **share}, [step]
    if is_daily:
        if tariff.day_factor is None:
            raise Waiting(
                f"the lt-gas tariff of {tariff.version} has no day_factor, and the methodology does not publish "
                "K_d (§70); load a tariff with day_factor or with published day prices"
            )
        factors["K_d"] = tariff.day_factor
    if isinstance(point.capacity, ByGroup):
        clause += ", 71"
        steps.append(wording.FROM_GROUP_I)
    price = cents(prod(factors.values(), start=ONE) / divisor)
    return Quote(price, clause, factors, (*steps, wording.firm_price(factors, divisor, price)))


def _share(tariff: GasTariff, point: Point, span: str, start: date) -> tuple[dict[str, Decimal], int, str]:
    """The share of the yearly price that a quarter or a month costs: its factors, their divisor and the working."""
    rules, is_quarter = tariff.rules, span == "quarter"
    if point.seasonal:
        factor = rules.quarter_factors[start.month // 3] if is_quarter else rules.month_factors[start.month - 1]
        return {f"Sk_{span[0]}": factor}, 1, wording.seasonal_factor(span, factor)
    multiplier = rules.quarter_multiplier if is_quarter else rules.month_multiplier
    days, year = days_of(span, start), days_in_year(start.year)
    if not tariff.round_factors:
        factors = {f"K_{span[0]}": multiplier, "days": Decimal(days)}
        return factors, year, wording.unrounded_factor(span, days, multiplier, year)
    factor = rounded(days * multiplier / year, 4)
    return {f"KK_{span[0]}": factor}, 1, wording.flat_factor(span, days, multiplier, year, factor)


class Offer(NamedTuple):
    item: str
    variant: str
    unit: str
    quote: Quote


def price_list(tariff: GasTariff, day: date) -> list[Price]:
    """A section for each point. Factors without seasonality are those of the day's year."""
    if tariff.valid_until is not None and day > tariff.valid_until:
        raise Refusal(tariff.ended)
    with exact():
        return [
            Price(name, item, variant, quote.value, f"{tariff.currency}/{unit}", f"{METHODOLOGY} {quote.clause}")
            for name, point in tariff.points.items()
            for item, variant, unit, quote in offers(tariff, point, day.year)
        ]


def offers(tariff: GasTariff, point: Point, year: int) -> Iterator[Offer]:
    """Every price of a point. A product that the tariff cannot price, such as a day without K_d, is left out."""
    for item, product, month, group in _products(point):
        with suppress(Waiting):
            firm = firm_price(tariff, point, product, date(year, month, 1), group)
            yield Offer(item, "firm", wording.UNITS[product], firm)
            if product != "consumption":
                yield Offer(item, "interruptible", wording.UNITS[product], interruptible_price(tariff, firm))
    if point.quantity is not None:
        for item, group in _by_group("Quantity", point.quantity):
            quote = Quote(as_price(for_group(point.quantity, group)), "§60, 72", {}, ())
            yield from (Offer(item, variant, "MWh", quote) for variant in ("firm", "interruptible"))


def _products(point: Point) -> Iterator[tuple[str, str, int, Group]]:
    for item, group in _by_group("Year", point.capacity):
        yield item, "year", 1, group
    for quarter in range(4):
        yield f"Quarter {quarter + 1}", "quarter", 3 * quarter + 1, "I"
    for product, name in (("month", "Month"), ("day", "Day or within-day")):
        for month, month_name in enumerate(MONTH_NAMES, 1):
            yield f"{name}, {month_name}", product, month, "I"
    if point.consumption is not None:
        for item, group in _by_group("Consumption capacity", point.consumption):
            yield item, "consumption", 1, group


def _by_group(item: str, rate: PointRate) -> list[tuple[str, Group]]:
    return [(f"{item}, group {group}", group) for group in GROUPS] if isinstance(rate, ByGroup) else [(item, "I")]
