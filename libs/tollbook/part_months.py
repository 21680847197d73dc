"""Days within and across months: cutting them into stretches, and pricing each as it stood."""

from collections.abc import Iterable, Sequence
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache

from tollbook.countries import Country
from tollbook.money import rounded
from tollbook.periods import Period
from tollbook.tariffs import T, Tariffs

__all__ = ["DAY", "Days", "divided", "in_billed_currency", "length", "stretches", "tariffs_for"]

DAY = timedelta(days=1)
Days = tuple[date, date]
"""A first and a last day, both included."""

_CONVERTED_PLACES = 12


def length(days: Days) -> int:
    return (days[1] - days[0]).days + 1


def stretches(first: date, last: date, starts: Iterable[date]) -> list[Days]:
    """Some days, cut so that each of `starts` among them begins a stretch."""
    inner = [start for start in starts if first < start <= last]
    if not inner:
        return [(first, last)]
    inner = sorted(set(inner))
    return list(zip([first, *inner], [*(start - DAY for start in inner), last], strict=True))


def divided(quantity: Decimal, weights: Sequence[int] | Sequence[Decimal]) -> list[Decimal]:
    """In proportion, to 0.001. The last part takes the remainder, and none is negative."""
    whole, left, parts = sum(weights), quantity, []
    for weight in weights[:-1]:
        parts.append(min(rounded(quantity * weight / whole, 3), left))
        left -= parts[-1]
    return [*parts, left]


def in_billed_currency(price: Decimal, currency: str, country: Country, period: Period) -> Decimal:
    """A price from before the euro, for days that a euro month bills, is divided by the fixed rate."""
    if country.per_euro is None or currency == country.currency_on(period.last_day):
        return price
    return rounded(price / country.per_euro.value, _CONVERTED_PLACES)


class _Renamed(Tariffs[T]):
    def __init__(self, whole: Tariffs[T], changes: tuple[date, ...]) -> None:
        self.__dict__.update(whole.__dict__)
        self.whole, self._changes, self._by_day = whole, changes, {}

    def _find(self, day: date) -> T:
        tariff = self.whole.on(day)
        since = max(tariff.valid_from, day.replace(day=1))
        if start := max((change for change in self._changes if since < change <= day), default=None):
            tariff = tariff.model_copy()
            tariff.__dict__["version"] = start.isoformat()
        return tariff


_renamed = lru_cache(maxsize=256)(_Renamed)


def tariffs_for(subject: str | None, tariffs: Tariffs[T]) -> Tariffs[T]:
    """The tariffs under which one subject's facts are measured, or with None those that know of no account.

    Where an account's terms change within a month, `version` names the day of the change for the rest of that month.
    So a `measure` that keeps tariff versions apart keeps the days under each set of terms apart too.
    """
    whole = tariffs.whole if isinstance(tariffs, _Renamed) else tariffs
    changes = whole.term_changes.get(subject or "")
    return _renamed(whole, changes) if changes else whole
