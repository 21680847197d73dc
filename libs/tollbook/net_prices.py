"""Prices with and without VAT on one invoice. It is written as the version of the month's last day states them."""

from datetime import date
from decimal import Decimal
from functools import lru_cache

from tollbook.conversion import Conversion
from tollbook.money import ONE, plain, rounded
from tollbook.periods import Period
from tollbook.tariffs import T, Tariffs

__all__ = ["as_invoiced", "restated"]

_DECIMALS = 12


def _without_vat(price: Decimal, vat_rate: Decimal) -> Decimal:
    return rounded(price / (ONE + vat_rate), _DECIMALS)


def as_invoiced(price: Decimal, tariffs: Tariffs[T], period: Period) -> tuple[Decimal, tuple[str, ...]]:
    """An agreed price, which includes VAT, as a month's invoices state it. If it changes, a sentence says how."""
    if not tariffs.has_net_prices or tariffs.on(period.last_day).includes_vat(True):
        return price, ()
    vat_rate = tariffs.vat_rate(period.last_day)
    step = f"The agreed price of {price:f} includes VAT, so it is divided by {plain(ONE + vat_rate)}"
    return _without_vat(price, vat_rate), (step,)


@lru_cache(maxsize=256)
def restated(tariffs: Tariffs[T], period: Period) -> tuple[Tariffs[T], dict[date, str]]:
    """The versions of a regime whose prices include VAT by default, all in the way of one month's invoices.

    Each version that had to change comes with a sentence for its lines. Call it under `money.exact`.
    """
    is_gross, vat_rate = tariffs.on(period.last_day).includes_vat(True), tariffs.vat_rate(period.last_day)
    if is_gross:
        conversion = Conversion("", lambda price: price * (ONE + vat_rate))
        how = f"without VAT and this invoice with it, so they are multiplied by {plain(ONE + vat_rate)}"
    else:
        conversion = Conversion("", lambda price: _without_vat(price, vat_rate))
        how = f"with VAT and this invoice without, so they are divided by {plain(ONE + vat_rate)}"
    versions, steps = [], {}
    for version in tariffs.versions:
        if version.valid_from > period.last_day or version.includes_vat(True) == is_gross:
            versions.append(version)
            continue
        data = conversion.of(version) | {"currency": version.currency, "prices_include_vat": is_gross}
        versions.append(version.model_validate(data))
        steps[version.valid_from] = f"The tariff version of {version.valid_from} states its prices {how}"
    return tariffs.with_versions(versions), steps
