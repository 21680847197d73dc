"""A document's lines without VAT, as both the PDF and the UBL must state them."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from tollbook.charges import Line
from tollbook.documents import Document
from tollbook.money import CENT, ONE, as_price, cents, exact, rounded

_PRICE_PLACES = 6


class NetLine(NamedTuple):
    """The price is never negative: the quantity of a line that credits carries the sign."""

    line: Line
    quantity: Decimal
    unit_price: Decimal
    amount: Decimal


def net_lines(document: Document) -> list[NetLine]:
    """Lines whose amounts add up to the document's net exactly."""
    with exact():
        prices = [abs(line.unit_price) for line in document.lines]
        amounts = [line.amount for line in document.lines]
        if document.prices_include_vat:
            divisor = ONE + document.vat_rate
            prices = [_net_price(line, divisor) for line in document.lines]
            amounts = _spread(document.net, [amount / divisor for amount in amounts])
        return [
            NetLine(line, _signed_quantity(line), price, amount)
            for line, price, amount in zip(document.lines, prices, amounts, strict=True)
        ]


def _signed_quantity(line: Line) -> Decimal:
    credits = (line.amount or line.quantity * line.unit_price) < 0
    return -abs(line.quantity) if credits else abs(line.quantity)


def _net_price(line: Line, divisor: Decimal) -> Decimal:
    """Six decimals, or as many more as keep the rounding of the price from moving the line by half a cent."""
    places = max(_PRICE_PLACES, line.quantity.adjusted() + 3)
    return as_price(rounded(abs(line.unit_price) / divisor, places))


def _spread(total: Decimal, shares: Sequence[Decimal]) -> list[Decimal]:
    """Round each share, then give the cents that are missing or over to the shares that rounding moved most."""
    amounts = [cents(share) for share in shares]
    missing = int((total - sum(amounts)) / CENT)
    if not missing or not shares:
        return amounts
    step = CENT if missing > 0 else -CENT
    each, rest = divmod(abs(missing), len(shares))
    order = sorted(range(len(shares)), key=lambda index: (amounts[index] - shares[index]) * step)
    for rank, index in enumerate(order):
        amounts[index] += step * (each + (rank < rest))
    return amounts
