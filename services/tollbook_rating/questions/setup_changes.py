"""Which tariff versions, terms and other entries of a month differ between two closes."""

from collections.abc import Collection, Iterator
from datetime import date
from typing import Any

import msgspec

from tollbook.differences import differences, flat
from tollbook.explanations import SetupChange
from tollbook.periods import Period
from tollbook.regime import AnyRegime
from tollbook.tariffs import Tariff, Tariffs
from tollbook_rating.pricing import entries
from tollbook_runtime.database import Connection

_MAX_DETAILS = 40
_BEARS_ON_NO_AMOUNT = ("id", "regime", "valid_from", "name", "address", "vat_id")


async def setup_changes(
    db: Connection, regime: AnyRegime, subjects: Collection[str], period: Period, earlier: int, later: int
) -> tuple[SetupChange, ...]:
    old, new = [await entries.reference(db, regime, version) for version in (earlier, later)]
    changes = list(_tariff_changes(old.tariffs, new.tariffs, period))
    before, after = [_in_force(await entries.versions_of(db, subjects, each), period) for each in (earlier, later)]
    for subject, (valid_from, values) in sorted(after.items()):
        if details := differences(before[subject][1] if subject in before else {}, values):
            kind, _, name = subject.partition(":")
            text = f"The terms of {kind} {name} were changed."
            changes.append(SetupChange(kind, name, valid_from, text, _shortened(details)))
    return tuple(changes)


def _tariff_changes(old: Tariffs[Any], new: Tariffs[Any], period: Period) -> Iterator[SetupChange]:
    def on(tariffs: Tariffs[Any], day: date) -> Tariff | None:
        return next((version for version in reversed(tariffs.versions) if version.valid_from <= day), None)

    def values(version: Tariff | None) -> dict[str, str]:
        return {} if version is None else dict(flat(version.model_dump(exclude={"valid_from"}, exclude_unset=True)))

    within = {start for start in (*old.starts, *new.starts) if period.first_day < start <= period.last_day}
    for day in sorted({period.first_day, *within}):
        was, now = on(old, day), on(new, day)
        details = differences(values(was), values(now))
        if was is None or now is None or (was.valid_from == now.valid_from and not details):
            continue
        if was.valid_from == now.valid_from:
            text = f"The tariff version of {now.valid_from} was replaced."
        else:
            text = f"From {day}, the tariff version of {now.valid_from} applies instead of that of {was.valid_from}."
        yield SetupChange("tariff", "", now.valid_from, text, _shortened(details))


def _in_force(versions: list[tuple[str, date, str]], period: Period) -> dict[str, tuple[date, dict[str, str]]]:
    """`versions` are in order of loading, and the sort keeps that order within one first day."""
    found = {}
    for subject, valid_from, body in sorted(versions, key=lambda version: version[1]):
        if valid_from <= period.first_day:
            data = {name: value for name, value in msgspec.json.decode(body).items() if name not in _BEARS_ON_NO_AMOUNT}
            found[subject] = valid_from, dict(flat(data))
    return found


def _shortened(details: list[str]) -> tuple[str, ...]:
    more = len(details) - _MAX_DETAILS
    return (*details[:_MAX_DETAILS], f"and {more} more") if more > 0 else tuple(details)
