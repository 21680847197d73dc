"""The price list in force on a day."""

from datetime import date

from tollbook.errors import Refusal, Waiting
from tollbook.money import exact
from tollbook.regime import Regime
from tollbook.tariffs import T, Tariffs
from tollbook.worksheets import Price

__all__ = ["prices_on"]


def prices_on(regime: Regime[T], tariffs: Tariffs[T], day: date) -> tuple[T, list[Price]]:
    """The version in force and all its prices. Raises `Refusal` where no version can be billed on that day."""
    if regime.price_list is None:
        raise Refusal(f"{regime.name} has no price list")
    try:
        version = tariffs.on(day)
        with exact():
            return version, list(regime.price_list(version, day))
    except Waiting as error:
        starts = ", ".join(map(str, tariffs.starts))
        raise Refusal(str(error), [f"The versions start on {starts}."] if starts else []) from None
