"""Lays a proposed tariff over the versions in force, and says which version then prices which days."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from pydantic import ValidationError

from tollbook.conversion import DECIMALS, EURO, changeover, moved
from tollbook.errors import Refusal, describe
from tollbook.periods import Period
from tollbook.reference import Reference
from tollbook.regime import AnyRegime
from tollbook.setup import SetupEntry, parse_entry
from tollbook.tariffs import Tariffs

__all__ = ["Overlay", "lay_over"]

_Version = tuple[str | None, date]
"""Its seller and its first day."""


class Overlay(NamedTuple):
    current: Reference[Any]
    proposed: Reference[Any]
    sentences: tuple[str, ...]


def lay_over(
    regime: AnyRegime,
    stored: Sequence[SetupEntry],
    proposal: Sequence[SetupEntry],
    first: Period,
    last: Period,
    *,
    throughout: bool = False,
) -> Overlay:
    """As `load` would lay it, unless it is to hold `throughout`, or is one version that starts after the months."""
    versions = [entry for entry in proposal if (entry.regime, entry.kind) == (regime.name, "tariff")]
    if not versions:
        raise Refusal(f"the proposal has no {regime.name} tariff")
    starts = sorted(entry.valid_from for entry in versions)
    is_future = starts[0] > last.last_day
    sellers = {entry.id for entry in versions}
    if (throughout or is_future) and len(versions) > len(sellers):
        raise Refusal(
            f"the proposal has {len(versions)} versions ({', '.join(map(str, starts))}), and only one can be tried "
            "on every day of the months; keep one in the file{' for each seller' if any(sellers) else ''}"
        )
    kept = list(stored)
    try:
        if throughout or is_future:
            tried = [_throughout(regime, entry, first, last) for entry in versions]
            versions = [entry for entries, _ in tried for entry in entries]
            sentences = list(dict.fromkeys(sentence for _, own in tried for sentence in own))
            kept = [
                entry
                for entry in kept
                if not (entry.kind == "tariff" and entry.id in sellers and first <= Period.of(entry.valid_from) <= last)
            ]
        else:
            sentences = [
                "The proposal is laid over the books as `load` would lay it: a version replaces one with the same "
                "first day, and holds until the next one starts."
            ]
        current, proposed = Reference(regime, stored), Reference(regime, [*kept, *versions])
    except ValidationError as error:
        raise Refusal(f"the proposal is not a {regime.name} tariff: {describe(error)}") from None
    own = {(entry.id or None, entry.valid_from) for entry in versions}
    sentences += _spans(current.tariffs, proposed.tariffs, own, first, last)
    return Overlay(current, proposed, tuple(sentences))


def _throughout(
    regime: AnyRegime, entry: SetupEntry, first: Period, last: Period
) -> tuple[list[SetupEntry], list[str]]:
    tariff, country = regime.tariff.model_validate_json(entry.body), regime.country
    changes = [each.valid_from for each in country.currency if first.first_day < each.valid_from <= last.last_day]
    starts = [first.first_day, *changes]
    sentences = [f"The proposal is dated {entry.valid_from}, and is tried as if it had held throughout these months."]
    for currency in sorted({country.currency_on(day) for day in starts} - {tariff.currency}):
        rate = changeover(country).value
        how = f"divided by {rate} and rounded to {DECIMALS} decimals" if currency == EURO else f"multiplied by {rate}"
        sentences.append(f"For the months billed in {currency}, its rates in {tariff.currency} are {how}.")
    return [parse_entry({regime.name: regime}, "tariffs", moved(tariff, country, day)) for day in starts], sentences


def _spans(
    current: Tariffs[Any], proposed: Tariffs[Any], own: set[_Version], first: Period, last: Period
) -> Iterator[str]:
    def named(version: _Version | None) -> str:
        return "no tariff" if version is None else f"the version of {version[1]}"

    days = [first.first_day + timedelta(days=n) for n in range((last.last_day - first.first_day).days + 1)]
    is_used = False
    for seller, timeline in proposed.timelines().items():
        whose = f"Seller {seller}, " if seller else "Other sellers, " if proposed.sellers else ""
        sides = [(day, (_on(current.of(seller), day), _on(timeline, day))) for day in days]
        for (old, new), group in groupby(sides, itemgetter(1)):
            span = [day for day, _ in group]
            when = f"{whose}{span[0]} to {span[-1]}"
            is_used |= new in own
            if new == old and new not in own:
                yield f"{when}: {named(old)}, on both sides."
            else:
                yield f"{when}: {'the proposal' if new in own else named(new)} instead of {named(old)}."
    if not is_used:
        yield "The proposal prices none of these days. To try it on all of them, simulate it throughout."


def _on(timeline: Tariffs[Any], day: date) -> _Version | None:
    return next(((each.only_seller, each.valid_from) for each in timeline.in_force(day, day)), None)
