"""Estimates: the facts that stand in for missing ones, and the question by which a close asks for them."""

from collections.abc import Iterable, Sequence
from hashlib import blake2b
from typing import Any

from msgspec import Struct

from tollbook.errors import Waiting
from tollbook.events import Event
from tollbook.explanations import Question
from tollbook.money import exact
from tollbook.periods import Period
from tollbook.rating import Sums, merged
from tollbook.reference import Reference
from tollbook.regime import Determinants, Months, NewFact, Run, SubjectMonth
from tollbook.series import series_of
from tollbook.setup import SetupEntry

__all__ = ["EstimatePage", "ListEstimates", "estimate_id", "estimated", "estimates_for", "filled"]


class ListEstimates(Question, frozen=True, kw_only=True, tag="tollbook.list-estimates"):
    """Answered by an `EstimatePage`. Asking stores nothing."""

    period: str
    after: str = ""
    """The `last` of the page before."""


class EstimatePage(Struct, frozen=True):
    facts: list[NewFact]
    last: str | None
    """None on the last page."""


def estimate_id(name: str, day: object) -> str:
    """The id of the estimate for a meter and day. A name too long for an id is replaced by its digest."""
    return f"estimate/{name if len(name) <= 80 else blake2b(name.encode(), digest_size=12).hexdigest()}/{day}"


def estimated(reference: Reference[Any], subject: str, months: Months, period: Period) -> list[NewFact]:
    """For a series that has no fact in the month. One that cannot be estimated keeps its finding or its hold."""
    estimate = series_of(reference.regime, subject).estimate
    if estimate is None or period in months:
        return []
    try:
        with exact():
            return list(estimate(Run(subject, months, reference.tariffs, reference), period))
    except Waiting:
        return []


def filled(reference: Reference[Any], month: SubjectMonth, facts: Sequence[Event]) -> list[NewFact]:
    filling = reference.regime.gap_filling
    with exact():
        return list(filling.fill(month, facts, reference)) if filling else []


def estimates_for(
    reference: Reference[Any], entries: Iterable[SetupEntry], sums: Sums, facts: Iterable[Event], period: Period
) -> list[NewFact]:
    """All of a month's estimates, from books that are held in memory."""
    regime, found = reference.regime, list[NewFact]()
    runs: dict[str, dict[Period, Determinants]] = {
        entry.subject: {} for entry in entries if entry.kind in regime.series
    }
    gapped: dict[str, list[Event]] = {}
    for subject, month in sorted(sums):
        held = merged({}, sums[subject, month])
        if subject in runs:
            runs[subject][month] = held
        elif month == period and regime.gap_filling and regime.gap_filling.has_gaps(SubjectMonth(subject, month), held):
            gapped[subject] = []
    near = {period.plus(-1), period, period.plus(1)}
    for fact in facts if gapped else ():
        for subject in gapped.keys() & fact.subjects() if near.intersection(fact.periods()) else ():
            gapped[subject].append(fact)
    for subject, months in sorted(runs.items()):
        found += estimated(reference, subject, months, period)
    for subject, own in gapped.items():
        found += filled(reference, SubjectMonth(subject, period), own)
    return found
