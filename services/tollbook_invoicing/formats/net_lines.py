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
        stated = [NetLine(line, _signed_quantity(line), abs(line.unit_price), line.amount) for line in document.lines]
        if not document.prices_include_vat:
            return stated
        divisor = ONE + document.vat_rate
        amounts = _spread(document.net, [line.amount / divisor for line in document.lines])
        return [
            _without_vat(gross, divisor, document.currency)._replace(amount=amount)
            for gross, amount in zip(stated, amounts, strict=True)
        ]


def _without_vat(gross: NetLine, divisor: Decimal, currency: str) -> NetLine:
    if gross.line.unit == currency:
        # A percentage of other lines: the VAT lies in its base, and the percentage stays as the law gives it.
        return gross._replace(quantity=cents(gross.quantity / divisor))
    # Enough decimals that the rounding of the price cannot move the line by half a cent.
    places = max(_PRICE_PLACES, gross.quantity.adjusted() + 3)
    return gross._replace(unit_price=as_price(rounded(gross.unit_price / divisor, places)))


def _signed_quantity(line: Line) -> Decimal:
    credits = (line.amount or line.quantity * line.unit_price) < 0
    return -abs(line.quantity) if credits else abs(line.quantity)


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
