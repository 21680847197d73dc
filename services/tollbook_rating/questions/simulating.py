"""Replays stored months under a proposed tariff, a few hundred subjects at a time. It writes nothing."""

from collections import defaultdict
from collections.abc import AsyncIterator, Callable, Collection
from decimal import Decimal
from functools import reduce
from typing import Any

import msgspec

from tollbook.charges import Key
from tollbook.comparison import Comparison
from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook.proposals import lay_over
from tollbook.rating import Sums, add_facts, merged
from tollbook.reference import Reference
from tollbook.regime import AnyRegime, Determinants, SubjectMonth
from tollbook.simulations import Simulate, Simulation
from tollbook_rating.intake.identity import stored_event
from tollbook_rating.pricing import current, entries, series
from tollbook_rating.pricing.publishing import periods_priced_differently
from tollbook_runtime.database import Connection

SUBJECTS_AT_ONCE = 250
_DEFAULT_MONTHS = 12
_SHARED_MONTHS = 64
_SPREAD_MONTHS = 3

_pack = msgspec.msgpack.Encoder().encode
_unpack = msgspec.msgpack.Decoder(dict[Key, Decimal]).decode

_FACTS = """
    SELECT type, id, data FROM facts
    WHERE (subject = ANY($1) OR other_subjects && $1) AND last_period >= $2 AND first_period <= $2 AND NOT EXISTS (
        SELECT FROM facts later
        WHERE (later.id, later.type) = (facts.id, facts.type) AND later.revision > facts.revision
    )
"""


async def simulate(
    db: Connection, regime: AnyRegime, asked: Simulate, report: Callable[[str], None] | None = None
) -> Simulation:
    """With every account, whatever page was asked for. Call it in `store.read()`."""
    await db.execute("SET LOCAL enable_seqscan = off")
    stored_periods = await current.stored_periods(db)
    periods = _chosen(regime, stored_periods, asked)
    first, last = periods[0], periods[-1]
    stored = await entries.tariffs_and_sellers(db, regime)
    overlay = lay_over(regime, stored, asked.proposal, first, last, throughout=asked.throughout)
    changed = periods_priced_differently(overlay.current, overlay.proposed, stored_periods)
    proposal, comparison = _Remeasured(db, overlay.proposed, changed), Comparison(regime, asked.only_account)
    for period in periods:
        count = 0
        async for chunk in _chunks(db, period, asked.only_account):
            old = await current.price(db, overlay.current, await current.stored(db, chunk))
            new = await current.price(db, overlay.proposed, await proposal.of(chunk), proposal.of_others)
            for month in chunk:
                comparison.add(*month, old[month], new[month])
            count += len(chunk)
            if report is not None:
                report(f"Replaying {period}: {count:,}")
        comparison.end_month(period)
    return comparison.simulation(first, last, overlay.sentences)


def _chosen(regime: AnyRegime, stored: list[Period], asked: Simulate) -> list[Period]:
    if not stored:
        raise Refusal(f"the books hold no {regime.name} events to replay; import some first")
    first, last = (None if text is None else Period.parse(text) for text in (asked.first, asked.last))
    if first and last and first > last:
        raise Refusal(f"the first month, {first}, comes after the last, {last}")
    # A timetable or a booking reaches into months that have yet to happen.
    until = last or max(Period.of(regime.country.today()), first or stored[0])
    chosen = [period for period in stored if (first or period) <= period <= until]
    if not chosen:
        raise Refusal(f"the books hold no {regime.name} events in those months, only from {stored[0]} to {stored[-1]}")
    return chosen if first else chosen[-_DEFAULT_MONTHS:]


async def _chunks(db: Connection, period: Period, account: str | None) -> AsyncIterator[list[SubjectMonth]]:
    """A fact that waits counts only under its first subject, so its other subjects may have no stored subject month."""
    if account is not None:
        yield await current.charging(db, account, period)
        return
    cursor = await db.cursor(
        """SELECT subject FROM cells WHERE period = $1
           UNION SELECT unnest(other_subjects) FROM facts
           WHERE other_subjects IS NOT NULL AND last_period >= $1 AND first_period <= $1 ORDER BY 1""",
        period,
    )
    while rows := await cursor.fetch(SUBJECTS_AT_ONCE):
        yield [SubjectMonth(subject, period) for (subject,) in rows]


class _Remeasured:
    """Determinants under the proposal. Months whose tariff versions stay the same keep their stored ones."""

    def __init__(self, db: Connection, reference: Reference[Any], changed: Collection[str]) -> None:
        self._db = db
        self._reference = reference
        self._changed = changed
        self._shared: dict[SubjectMonth, Determinants] = {}
        self._spread: dict[Period, dict[str, list[bytes]]] = {}

    async def of(self, wanted: Collection[SubjectMonth]) -> dict[SubjectMonth, Determinants]:
        found = dict(await current.stored(self._db, [month for month in wanted if month.period not in self._changed]))
        subjects: defaultdict[Period, list[str]] = defaultdict(list)
        for month in wanted:
            if month not in found:
                subjects[month.period].append(month.subject)
        for period, names in subjects.items():
            sums = await self._measure(names, period)
            spread = await self._spread_in(period)
            for name in names:
                changes = (sums.get((name, period), {}), *map(_unpack, spread.get(name, ())))
                found[SubjectMonth(name, period)] = reduce(merged, changes, dict[Key, Decimal]())
        return found

    async def of_others(self, wanted: Collection[SubjectMonth]) -> dict[SubjectMonth, Determinants]:
        """A subject month that every chunk reads, such as a pool, is measured once."""
        found = {month: self._shared[month] for month in wanted if month in self._shared}
        kept = list(found)
        found |= await self.of([month for month in wanted if month not in found])
        self._shared = {month: found[month] for month in [*kept, *found][:_SHARED_MONTHS]}
        return found

    async def _spread_in(self, period: Period) -> dict[str, list[bytes]]:
        """What series add to each subject. A subject does not know its series, so the whole month is kept, packed."""
        if (packed := self._spread.pop(period, None)) is None:
            packed = {}
            async for sums in series.spread_in(self._db, self._reference, (period,)):
                for (subject, _), change in sums.items():
                    packed.setdefault(subject, []).append(_pack(change))
        self._spread = dict([*self._spread.items(), (period, packed)][-_SPREAD_MONTHS:])
        return packed

    async def _measure(self, subjects: list[str], period: Period) -> Sums:
        regime, sums = self._reference.regime, Sums()
        cursor = await self._db.cursor(_FACTS, subjects, period)
        while rows := await cursor.fetch(1000):
            events = (stored_event(regime, *row) for row in rows)
            add_facts(sums, regime, events, self._reference.tariffs, only=(period,))
        return sums
