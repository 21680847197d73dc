"""Exact arithmetic, and the only rounding rule: halves away from zero."""

from collections.abc import Iterable
from contextlib import AbstractContextManager
from decimal import ROUND_HALF_UP, Context, Decimal, localcontext
from typing import NamedTuple

__all__ = ["CENT", "NO_CENTS", "ONE", "ZERO", "Totals", "as_price", "cents", "exact", "plain", "rounded", "totals"]
__all__ += ["trimmed"]

ZERO = Decimal(0)
ONE = Decimal(1)
CENT = Decimal("0.01")
NO_CENTS = Decimal("0.00")

# Inputs have at most 35 digits (see fields.py), so sums and the products of a line fit without rounding.
_EXACT = Context(prec=200, rounding=ROUND_HALF_UP)


def exact() -> AbstractContextManager[Context]:
    """The context in which all rating runs. Python's default keeps only 28 digits."""
    return localcontext(_EXACT)


def cents(value: Decimal) -> Decimal:
    """Round to 0.01, never giving minus zero."""
    return value.quantize(CENT, context=_EXACT) or NO_CENTS


def rounded(value: Decimal, places: int) -> Decimal:
    result = value.quantize(ONE.scaleb(-places), context=_EXACT)
    return result or abs(result)


def trimmed(value: Decimal) -> Decimal:
    """The same number without trailing zeros, so that equal quantities are also written alike."""
    if value == value.to_integral_value():
        return value.quantize(ONE, context=_EXACT) or ZERO
    return value.normalize(_EXACT)


def as_price(value: Decimal) -> Decimal:
    """The same number with at least two decimals and no further trailing zeros."""
    in_cents = cents(value)
    return in_cents if in_cents == value else value.normalize(_EXACT)


def plain(value: Decimal) -> str:
    """Write a number without an exponent or trailing zeros."""
    return f"{trimmed(value):f}"


class Totals(NamedTuple):
    net: Decimal
    vat: Decimal
    gross: Decimal


def totals(amounts: Iterable[Decimal], vat_rate: Decimal, *, prices_include_vat: bool) -> Totals:
    """The totals of one invoice. VAT is rounded once, on the sum of its lines."""
    total = NO_CENTS
    for amount in amounts:
        total = _EXACT.add(total, amount)
    if prices_include_vat:
        net = cents(_EXACT.divide(total, ONE + vat_rate))
        return Totals(net, _EXACT.subtract(total, net), total)
    vat = cents(_EXACT.multiply(total, vat_rate))
    return Totals(total, vat, _EXACT.add(total, vat))
