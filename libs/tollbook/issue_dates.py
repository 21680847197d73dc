"""What the day of issue decides about a month that is already rated: its currency, and in Romania its VAT rate."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from msgspec.structs import replace

from tollbook.charges import Bill, Billing, Line
from tollbook.countries import COUNTRIES, Country
from tollbook.documents import Document
from tollbook.law import in_force
from tollbook.money import CENT, as_price, cents, exact, plain, rounded, trimmed
from tollbook.periods import Period

__all__ = ["EURO", "PER_EURO", "Issue", "converted", "in_euro", "rated_net", "with_short_price"]

EURO = "EUR"
PER_EURO = {
    c.currency_on(c.per_euro.valid_from - date.resolution): c.per_euro for c in COUNTRIES.values() if c.per_euro
}
"""The fixed rate of each currency that the euro has replaced, and the day on which it did."""

_REPLAY_AFTER_MONTHS = 60
_LEAST_PRICE_PLACES, _MOST_PRICE_PLACES = 5, 14


class Issue(NamedTuple):
    """A month, and the day on which its documents are dated."""

    country: Country
    period: Period
    day: date

    @property
    def is_replay(self) -> bool:
        return (self.day.year - self.period.year) * 12 + self.day.month - self.period.month > _REPLAY_AFTER_MONTHS

    @property
    def is_taxed_on_issue(self) -> bool:
        return self.country.taxed_on_issue is not None and not self.is_replay

    @property
    def tax_event_date(self) -> date:
        return self.day if self.is_taxed_on_issue else self.period.last_day

    def converts(self, currency: str) -> bool:
        return currency in PER_EURO and self.day >= PER_EURO[currency].valid_from and not self.is_replay

    def vat_rate(self, billing: Billing) -> Decimal:
        """Of an invoice. A price that includes VAT includes the month's."""
        law = in_force(self.country.vat, self.day)
        follows = self._follows_the_law(billing) and not billing.prices_include_vat
        return trimmed(law.value) if law and follows else billing.vat_rate

    def doubt(self, billing: Billing, due_date: date) -> tuple[str, str] | None:
        """The cause and the cure, where the law has another rate on an invoice's due date than the invoice bears."""
        law, taken = in_force(self.country.vat, due_date), self.vat_rate(billing)
        if law is None or law.value == taken or not self._follows_the_law(billing):
            return None
        cure = f"if the contracts fix the day of payment, date the invoices {law.valid_from} or later"
        return (
            f"seller {billing.seller} invoices {self.period} with VAT at {plain(taken * 100)}%, but the rate is "
            f"{plain(law.value * 100)}% from {law.valid_from}, and so on the due date ({self.country.taxed_on_issue})",
            "give the prices and one-off charges that include VAT without it" if billing.prices_include_vat else cure,
        )

    def _follows_the_law(self, billing: Billing) -> bool:
        """A tariff's own rate, other than the law's, stays."""
        law = in_force(self.country.vat, self.period.last_day)
        is_standard = billing.vat_treatment == "standard" and law is not None and law.value == billing.vat_rate
        return self.is_taxed_on_issue and is_standard


def converted(amount: Decimal, currency: str, wanted: str) -> Decimal:
    """Between the euro and a currency that it has replaced, either way."""
    if currency == wanted:
        return amount
    with exact():
        return cents(amount / PER_EURO[currency].value if wanted == EURO else amount * PER_EURO[wanted].value)


def rated_net(d: Document) -> tuple[str, Decimal] | tuple[None, None]:
    """The currency and the net that a converted document stands for, as tables keep them."""
    return (d.rated_in.currency, d.rated_in.net) if d.rated_in else (None, None)


def in_euro(bill: Bill) -> Bill:
    """Each line is converted and rounded by itself, and VAT follows from those lines."""
    if (currency := bill.billing.currency) == EURO:
        return bill
    with exact():
        lines = tuple(_line_in_euro(line, currency) for line in bill.charge.lines)
    return Bill(replace(bill.billing, currency=EURO), replace(bill.charge, lines=lines, interim=None))


def _line_in_euro(line: Line, currency: str) -> Line:
    rate = PER_EURO[currency]
    step = f"It is rated in {currency}, at {line.amount:f}, which is divided by {rate.value} ({rate.clause})"
    line = replace(
        line,
        amount=cents(line.amount / rate.value),
        formula=f"round(({line.formula}) ÷ {rate.value})",
        steps=(*line.steps, step),
    )
    if line.unit == currency:
        return replace(line, quantity=cents(line.quantity / rate.value), unit=EURO)
    return replace(line, unit_price=as_price(rounded(line.unit_price / rate.value, _MOST_PRICE_PLACES)))


def with_short_price(line: Line) -> Line:
    """A converted line as it is printed: with the fewest decimals in its price that lead to its amount."""
    with exact():
        prices = [rounded(line.unit_price, places) for places in range(_LEAST_PRICE_PLACES, _MOST_PRICE_PLACES + 1)]
        misses = [abs(line.quantity * price - line.amount) for price in prices]
    # The amount was rounded in both currencies, so even the whole price may miss it.
    limit = next((each for each in (CENT / 2, CENT) if min(misses) < each), min(misses) + CENT / 10)
    price = next(price for price, miss in zip(prices, misses, strict=True) if miss < limit)
    return line if line.unit == EURO else replace(line, unit_price=as_price(price))
