"""Writes the steps of a gas derivation, and holds what they come to."""

from dataclasses import dataclass, replace
from decimal import ROUND_FLOOR, Decimal
from typing import Any, NamedTuple

from tollbook.money import CENT, ZERO, as_price, cents, rounded, trimmed
from tollbook.worksheets import Worksheet
from tollbook_lt_gas.tariff import METHODOLOGY

EUR = "EUR"
PER_CAPACITY = "EUR/MWh/day/year"
PER_MWH = "EUR/MWh"

Numbers = dict[str, Decimal]


class Sale(NamedTuple):
    """A derived price, and the volume that is forecast to pay it."""

    name: str
    price: Decimal
    volume: Decimal


class PricedPoint(NamedTuple):
    name: str
    rates: dict[str, Any]
    """Its prices, as a tariff writes them."""
    sales: tuple[Sale, ...]
    capacity: Decimal
    assigned: Decimal
    fixed_share: Decimal
    pooled: bool = False
    """It shares the price of formula 2, so only such points together bring in what they were assigned."""

    @property
    def revenue(self) -> Decimal:
        return sum((sale.price * sale.volume for sale in self.sales), ZERO)


def shown_as(value: Decimal) -> Decimal:
    """A worksheet shows at most eight decimals. The calculation goes on with all of them."""
    return trimmed(rounded(value, 8))


@dataclass(frozen=True)
class Working:
    sheet: Worksheet
    rounds_down: bool
    section: str = ""

    def under(self, section: str) -> "Working":
        return replace(self, section=section)

    @property
    def rounding_error(self) -> Decimal:
        """The most by which rounding moves a price."""
        return CENT if self.rounds_down else CENT / 2

    def step(self, name: str, formula: str, inputs: Numbers, value: Decimal, unit: str, clause: str) -> Decimal:
        numbers = {symbol: shown_as(number) for symbol, number in inputs.items()}
        result = as_price(shown_as(value)) if unit.startswith(EUR) else shown_as(value)
        self.sheet.step(self.section, name, formula, numbers, result, unit, f"{METHODOLOGY} {clause}")
        return value

    def price(self, name: str, formula: str, inputs: Numbers, value: Decimal, unit: str, clause: str) -> Decimal:
        """A step whose result goes into the tariff, in whole cents."""
        # K_gr is a quotient: without this, a price of exactly 2.00 could come out as 1.99…9 and lose a cent.
        value = rounded(value, 100)
        if self.rounds_down:
            return self.step(name, f"round_down({formula})", inputs, value.quantize(CENT, ROUND_FLOOR), unit, clause)
        return self.step(name, f"round({formula})", inputs, cents(value), unit, clause)

    def divide(self, dividend: Decimal, divisor: Decimal, what: str, clause: str) -> Decimal:
        """A zero divisor is a finding, and the work goes on with zero so that one run shows every such finding."""
        if divisor:
            return dividend / divisor
        self.find(f"A divisor is zero: {what}", clause)
        return ZERO

    def find(self, text: str, clause: str, *, fatal: bool = True) -> None:
        self.sheet.find(text, f"{METHODOLOGY} {clause}", fatal=fatal)
