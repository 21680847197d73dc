"""The price list in force on a day."""

from collections.abc import Iterator
from datetime import date

from tollbook.components import MONTH
from tollbook.errors import Refusal, Waiting
from tollbook.money import as_price, exact
from tollbook.regime import Regime
from tollbook.tariffs import T, Tariffs
from tollbook.worksheets import Price

__all__ = ["prices_on"]


def prices_on(regime: Regime[T], tariffs: Tariffs[T], day: date, seller: str | None = None) -> tuple[T, list[Price]]:
    """The version in force and all its prices. Raises `Refusal` where no version can be billed on that day."""
    if regime.price_list is None:
        raise Refusal(f"{regime.name} has no price list")
    timeline = tariffs.of(seller) if seller else tariffs.with_versions(tariffs.versions)
    try:
        version = timeline.on(day)
        with exact():
            return version, [*regime.price_list(version, day), *_components(regime, version)]
    except Waiting as error:
        details = [f"The versions start on {', '.join(map(str, timeline.starts))}."] if timeline.starts else []
        if tariffs.sellers and not seller:
            details.append(f"These sellers have versions of their own: {', '.join(tariffs.sellers)}.")
        raise Refusal(str(error), details) from None


def _components(regime: Regime[T], version: T) -> Iterator[Price]:
    variant = "with VAT" if version.includes_vat(regime.prices_include_vat) else "without VAT"
    for each in version.listed_components:
        unit = MONTH if each.per == MONTH else regime.invoice_kinds[each.kind].quantities[each.per].unit
        item = f"{each.name} ({each.code})" + (f", where {each.limits}" if each.terms else "")
        section = f"Components of {each.kind} invoices"
        yield Price(section, item, variant, as_price(each.price), f"{version.currency}/{unit}", each.clause)
