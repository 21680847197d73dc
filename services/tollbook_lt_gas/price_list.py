"""The whole price list of a tariff, from the functions that rate bookings."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from tollbook.errors import Refusal, Waiting
from tollbook.money import as_price, exact
from tollbook.worksheets import Price
from tollbook_lt_gas.products import UNITS, Quote, firm_price, interruptible_price
from tollbook_lt_gas.tariff import GROUPS, METHODOLOGY, ByGroup, GasTariff, Group, Point, PointRate, for_group

MONTH_NAMES = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)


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
            yield Offer(item, "firm", UNITS[product], firm)
            if product != "consumption":
                yield Offer(item, "interruptible", UNITS[product], interruptible_price(tariff, firm))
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
    yield "Consumption capacity", "consumption", 1, "I"


def _by_group(item: str, rate: PointRate) -> list[tuple[str, Group]]:
    return [(f"{item}, group {group}", group) for group in GROUPS] if isinstance(rate, ByGroup) else [(item, "I")]
