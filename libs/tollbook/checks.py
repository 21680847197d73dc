"""The checks that are the same in every regime: what was there last month and is gone, and what is far from usual."""

import logging
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tollbook.errors import Waiting
from tollbook.findings import Finding, History, Thresholds
from tollbook.money import ZERO, cents, plain
from tollbook.periods import Period
from tollbook.regime import Basis, Determinants, Priced

__all__ = ["Checks", "Rule", "Watch", "is_summer", "is_winter", "longest_run", "priced_alone", "season_is_over"]
__all__ += ["Quantities", "Worth", "total_of"]

Rule = Callable[[History[Any]], Iterable[Finding]]
Worth = Callable[[History[Any], Period], Decimal | None]

_WINTER = (12, 1, 2)
_SUMMER = range(4, 11)
"""The months in which there may be nothing to heat."""
_FADED = Decimal("0.6")

_log = logging.getLogger(__name__)


def is_winter(period: Period) -> bool:
    return period.month in _WINTER


def is_summer(period: Period) -> bool:
    return period.month in _SUMMER


def season_is_over(period: Period, months: Mapping[Period, Decimal]) -> bool:
    """Gas that only heats dwindles in spring and then stops. A factory's does not dwindle."""
    last = max(months)
    return is_summer(period) and months[last] < _FADED * months.get(last.plus(-1), ZERO)


def longest_run(days: Iterable[int]) -> range:
    """The first of the longest stretches of days in a row."""
    longest = run = range(0)
    for day in sorted(days):
        run = range(run.start if day == run.stop else day, day + 1)
        longest = max(longest, run, key=len)
    return longest


def total_of(history: History[Any], period: Period) -> Decimal | None:
    return history.totals.get(period)


def priced_alone(price: Callable[[Basis[Any]], Priced], *tags: str) -> Worth:
    """What the determinants with these tags come to in a month, where the subject is billed for other things too."""

    def worth(history: History[Any], period: Period) -> Decimal | None:
        own = {key: value for key, value in history.of(period).items() if key[0] in tags}
        try:
            priced = price(Basis(history.subject, period, own, history.tariffs, history.setup, history.others))
        except Waiting:
            return None
        amounts = (line.amount for _, charge in priced.charges for line in charge.lines)
        return None if priced.holds else sum(amounts, ZERO)

    return worth


@dataclass(frozen=True, eq=False)
class Watch:
    """A quantity that is set against the subject's own earlier months."""

    what: str
    unit: str
    facts: str
    """What to import or revise, such as `readings`."""
    worth: Worth = total_of
    missing: str = "missing-reading"
    """The kind of finding where it is gone. Empty for what is bought now and then, which is never too low either."""
    is_due: Callable[[History[Any], Mapping[Period, Decimal]], bool] = lambda history, months: True
    """Whether it is still to be expected, given its earlier months. It is asked only where it is gone."""
    is_seasonal: bool = False
    is_traffic: bool = False
    may_fall: bool = False
    is_part_month: Callable[[History[Any], Period], bool] = lambda history, period: False
    """Whether a month's quantity covers too few days to be a measure for others, or to be too low."""
    ending: str = "acknowledge this"
    """What to do if it has ended for good."""

    def factor(self, limits: Thresholds) -> Decimal:
        return limits.traffic_factor if self.is_traffic else limits.history_factor


Quantities = Callable[[History[Any], Period, Determinants], Mapping[Watch, Decimal]]

_CHARGES = Watch("charges", "", "events", missing="missing-subject")


def _charges(history: History[Any], period: Period, determinants: Determinants) -> dict[Watch, Decimal]:
    total = history.totals.get(period)
    return {_CHARGES: history.converted(abs(total), period)} if determinants and total is not None else {}


@dataclass(frozen=True)
class Checks:
    """A regime's `review`: its own rules, and the quantities to watch. By default that is what each month comes to."""

    rules: tuple[Rule, ...] = ()
    quantities: Quantities = _charges

    def __call__(self, history: History[Any]) -> list[Finding]:
        """One rule's fault does not silence the others. What waits for setup is a hold already."""
        found: list[Finding] = []
        for rule in (*self.rules, self._trends):
            try:
                found += rule(history)
            except Waiting:
                continue
            except Exception as error:
                _log.error("a check failed", exc_info=error)
                cause = f"{history.name} could not be checked for {history.period}: a rule failed with {error!r}"
                found.append(Finding("check-failed", history.subject, cause, "check it by hand, and report this"))
        return found

    def _trends(self, history: History[Any]) -> list[Finding]:
        if not history.earlier:
            return []
        now, limits = self.quantities(history, history.period, history.determinants), history.thresholds
        latest = max(history.earlier)
        if _is_alike(now, self.quantities(history, latest, history.earlier[latest]), limits):
            return []
        past: dict[Watch, dict[Period, Decimal]] = {}
        for period, determinants in history.earlier.items():
            for watch, quantity in self.quantities(history, period, determinants).items():
                past.setdefault(watch, {})[period] = quantity
        found: list[Finding] = []
        for watch, months in past.items():
            factor = watch.factor(limits)
            if (current := now.get(watch)) is None:
                found += _gone(history, watch, months)
            elif current > factor * max(months.values()):
                found += _too_high(history, watch, months, current, factor)
            elif current * factor < min(months.values()):
                found += _too_low(history, watch, months, current)
        return found


def _is_alike(now: Mapping[Watch, Decimal], before: Mapping[Watch, Decimal], limits: Thresholds) -> bool:
    """Nearly every month is like the one before, and then no older one needs to be read."""
    for watch, quantity in before.items():
        current, factor = now.get(watch), watch.factor(limits)
        if current is None or current > factor * quantity or current * factor < quantity:
            return False
    return len(now) == len(before)


def _figure(watch: Watch, quantity: Decimal) -> str:
    return f"{plain(quantity)} {watch.unit} of {watch.what}" if watch.unit else f"{cents(quantity)} of {watch.what}"


def _worth(history: History[Any], watch: Watch, period: Period) -> Decimal | None:
    amount = watch.worth(history, period)
    return None if amount is None else cents(history.converted(abs(amount), period))


def _gone(history: History[Any], watch: Watch, months: Mapping[Period, Decimal]) -> Iterator[Finding]:
    last = history.period.plus(-1)
    if not watch.missing or not months.get(last) or not watch.is_due(history, months):
        return
    cause = f"{history.name} had {_figure(watch, months[last])} in {last}, and has no {watch.facts} in {history.period}"
    cure = f"import its {watch.facts}; if it has no more, {watch.ending}"
    yield Finding(watch.missing, history.subject, cause, cure, _worth(history, watch, last))


def _too_high(
    history: History[Any], watch: Watch, months: Mapping[Period, Decimal], quantity: Decimal, factor: Decimal
) -> Iterator[Finding]:
    """A reading after a gap covers the months of the gap too."""
    highest = max(sorted(months), key=months.__getitem__)
    if all(watch.is_part_month(history, period) for period in months):
        return
    if watch.is_seasonal and not any(map(is_winter, months)):
        factor = max(factor, history.thresholds.season_factor)
    latest = max(months)
    usual = months[highest] * ((history.period.year - latest.year) * 12 + history.period.month - latest.month)
    if usual and quantity > factor * usual:
        worth = _worth(history, watch, history.period)
        amount = None if worth is None else cents(worth * (quantity - usual) / quantity)
        against = f"its highest recent month, {highest}, had {plain(months[highest])}"
        yield from _unusual(history, watch, quantity, against, amount, "check their units and decimal marks")


def _too_low(
    history: History[Any], watch: Watch, months: Mapping[Period, Decimal], quantity: Decimal
) -> Iterator[Finding]:
    is_out_of_season = watch.is_seasonal and not is_winter(history.period)
    if not watch.missing or watch.may_fall or is_out_of_season or watch.is_part_month(history, history.period):
        return
    lowest = min(sorted(months), key=months.__getitem__)
    then, now = _worth(history, watch, lowest), _worth(history, watch, history.period)
    amount = None if then is None or now is None else abs(then - now)
    against = f"its lowest recent month, {lowest}, had {plain(months[lowest])}"
    yield from _unusual(history, watch, quantity, against, amount, "import any that are missing")


def _unusual(
    history: History[Any], watch: Watch, quantity: Decimal, against: str, amount: Decimal | None, first: str
) -> Iterator[Finding]:
    if amount is None or amount >= history.thresholds.least_amount:
        cause = f"{history.name} has {_figure(watch, quantity)} in {history.period}; {against}"
        cure = f"look through its {watch.facts}: {first}, and revise those that are wrong"
        yield Finding("unusual-quantity", history.subject, cause, cure, amount)
