"""Runs a regime's `Series`: what facts come to that mean nothing without their neighbours in other months."""

from collections.abc import Container
from functools import cache, partial
from typing import Any

from tollbook.money import ONE, ZERO, exact
from tollbook.periods import Period
from tollbook.rating import WAITING, Sums, hold_reason, merged
from tollbook.reference import Reference
from tollbook.regime import AnyRegime, Determinants, Measure, Months, Run, Series
from tollbook.seller_tariffs import measured_for_sellers
from tollbook.tariffs import Tariffs

__all__ = ["add_all_spread", "add_spread", "changed", "series_of"]


def series_of(regime: AnyRegime, subject: str) -> Series[Any]:
    return regime.series[subject.partition(":")[0]]


def _spread(
    reference: Reference[Any], subject: str, months: Months, tariffs: Tariffs[Any]
) -> list[tuple[Period, Measure]]:
    if tariffs.sellers:
        under = cache(partial(_spread, reference, subject, months))

        def within(period: Period, timeline: Tariffs[Any]) -> list[Measure]:
            return [measure for month, measure in under(timeline) if month == period]

        return [
            (each, found) for each in months for found in measured_for_sellers(partial(within, each), each, tariffs)
        ]
    try:
        return list(series_of(reference.regime, subject).spread(Run(subject, months, tariffs, reference)))
    except Exception as error:
        waiting = subject, (WAITING, hold_reason(error)), ONE
        return [(period, waiting) for period in months]


def add_spread(
    sums: Sums,
    reference: Reference[Any],
    subject: str,
    months: Months,
    *,
    subtract: bool = False,
    only: Container[str] | None = None,
) -> None:
    """Add what some months of one series give to other subjects, or take it out again. Call it under `money.exact`."""
    for period, (target, key, value) in _spread(reference, subject, months, reference.tariffs) if months else ():
        if only is None or period in only:
            month = sums.setdefault((target, period), {})
            if total := month.get(key, ZERO) - value if subtract else month.get(key, ZERO) + value:
                month[key] = total
            else:
                month.pop(key, None)


def add_all_spread(sums: Sums, reference: Reference[Any]) -> None:
    """Complete the sums of all the facts that there are. The reference must hold all entries."""
    runs: dict[str, dict[Period, Determinants]] = {}
    for subject, period in sorted(month for month in sums if month[0].startswith(reference.regime.series_prefixes)):
        runs.setdefault(subject, {})[period] = merged({}, sums[subject, period])
    with exact():
        for subject, months in runs.items():
            add_spread(sums, reference, subject, months)


def changed(months: Months, changes: Months, *, undo: bool = False) -> Months:
    """Some months of a series after changes, or before them. Call it under `money.exact`."""
    result = dict(months)
    for period, change in changes.items():
        if undo and change == result.get(period):
            del result[period]
        else:
            result[period] = merged(result.get(period, {}), {k: -v for k, v in change.items()} if undo else change)
    return {period: result[period] for period in sorted(result) if result[period]}
