"""Prices subject months and publishes the rated charges that changed."""

from collections.abc import AsyncIterator, Collection, Iterable, Mapping
from hashlib import blake2b
from itertools import islice
from typing import Any

from tollbook import rating
from tollbook.charges import Hold, Rated
from tollbook.messages import Attention, RatedCharges, encode
from tollbook.money import ZERO, exact
from tollbook.periods import FIRST_DAY, Period
from tollbook.rating import Result, Sums, add_facts, merged
from tollbook.reference import Reference
from tollbook.regime import Needs, SubjectMonth
from tollbook.topics import CHARGES, MAX_MESSAGE_BYTES, NOTICES
from tollbook_rating.intake import facts
from tollbook_rating.pricing import entries, series, subject_months
from tollbook_rating.pricing.subject_months import State
from tollbook_runtime.service.store import Transaction

MONTHS_AT_ONCE = 2000
_MONTHS_IN_MEMORY = 20_000
_MAX_CHARGES_BYTES = MAX_MESSAGE_BYTES // 4
_NOTHING = Result()


class Pricing:
    """The work of one transaction, all of it under one version."""

    def __init__(self, transaction: Transaction, reference: Reference[Any], version: int) -> None:
        self.transaction = transaction
        self.db = transaction.db
        self.reference = reference
        self.regime = reference.regime
        self.version = version

    async def apply(self, changes: Sums) -> None:
        """Add changes to the stored determinants and price them. Whatever depends on these is priced later."""
        await series.add_consequences(self.db, self.reference, changes, are_stored=True)
        async for states in self._changing(changes):
            await subject_months.mark_readers(self.db, [subject_months.source(month) for month in states])
            await subject_months.unmark(self.db, states)
            await self._price(states)

    async def put_off(self, changes: Sums) -> None:
        """Add changes to the stored determinants, and leave their subject months to `price_stale`."""
        await series.add_consequences(self.db, self.reference, changes, are_stored=True)
        await self.mark_changed(changes)

    async def mark_changed(self, changes: Sums) -> None:
        """As `put_off`, for changes that already hold what series make of them."""
        async for states in self._changing(changes):
            await subject_months.mark_readers(self.db, [subject_months.source(month) for month in states])
            await subject_months.mark(self.db, states)
            # A tariff that is loaded meanwhile must find a new month, to measure it again.
            await subject_months.epochs(self.db, {month.period for month in states})

    async def _changing(self, changes: Sums) -> AsyncIterator[dict[SubjectMonth, State]]:
        """The changed subject months, some at a time. Each batch is saved when the caller is done with it."""
        pending = iter(changes.items())
        while chunk := {SubjectMonth(*month): change for month, change in islice(pending, MONTHS_AT_ONCE)}:
            states = await subject_months.load(self.db, chunk)
            for month, state in states.items():
                state.determinants = merged(state.determinants, chunk[month])
            yield states
            await subject_months.save(self.db, states)

    async def price_stale(self) -> int:
        """Price some of the subject months that are marked, and say how many."""
        states = await subject_months.load(self.db, await subject_months.take_stale(self.db, MONTHS_AT_ONCE))
        if states:
            await self._price(states)
            await subject_months.save(self.db, states)
        return len(states)

    async def measure_again(self, periods: Collection[str]) -> None:
        """Make some months' determinants anew from the stored facts, and mark them to be priced."""
        if not periods:
            return
        await subject_months.clear_determinants(self.db, periods)
        sums: Sums = {}
        async for events in facts.standing(self.db, self.regime, min(periods), max(periods)):
            add_facts(sums, self.regime, events, self.reference.tariffs, only=periods)
            if len(sums) > _MONTHS_IN_MEMORY:
                await self._add(sums)
                sums = {}
        await self._add(sums)
        async for sums in series.spread_in(self.db, self.reference, periods):
            await self._add(sums)
        await subject_months.mark_periods(self.db, periods)

    async def _add(self, changes: Sums) -> None:
        async for _ in self._changing(changes):
            pass

    async def _price(self, states: Mapping[SubjectMonth, State]) -> None:
        needs = {month: rating.needs(self.regime, month, state.determinants) for month, state in states.items()}
        read = {other for need in needs.values() for other in need.cells}
        known = await subject_months.load(self.db, read - states.keys()) | dict(states)
        subjects = {month.subject for month in states}.union(*(need.entries for need in needs.values()))
        self.reference.use(await entries.versions_of(self.db, subjects))
        reads = [(name, month) for month, need in needs.items() for name in _sources(need)]
        await subject_months.add_readers(self.db, reads)
        epochs = await subject_months.epochs(self.db, {month.period for month in states})
        for month, state in states.items():
            others = {other: known[other].determinants for other in needs[month].cells}
            result = rating.price(self.reference, month, state.determinants, others)
            self._publish(month, state, result, epochs[month.period])

    def _publish(self, month: SubjectMonth, state: State, result: Result, epoch: int) -> None:
        if result == _NOTHING and not state.published and state.attention is None:
            state.total, state.is_held = ZERO, False
            return
        bodies = {account: encode(rated) for account, rated in result.accounts.items()}
        if any(len(body) > _MAX_CHARGES_BYTES for body in bodies.values()):
            held = dict.fromkeys(bodies, Rated(provisional=True))
            result = Result(held, (Hold(f"{month.subject} has too many lines for one invoice"),))
            bodies = {account: encode(rated) for account, rated in held.items()}
        digests = {account: blake2b(body, digest_size=12).digest() for account, body in bodies.items()}
        name, period = self.regime.name, month.period
        for account in state.published | digests:
            if state.published.get(account) != digests.get(account):
                rated = result.accounts.get(account, Rated())
                charges = RatedCharges(name, period, account, month.subject, self.version, epoch, rated)
                self.transaction.send(CHARGES, account, charges)
        noted = (result.holds, result.warnings, *([result.findings] if result.findings else []))
        attention = encode(noted) if any(noted) else None
        if attention != state.attention:
            notice = Attention(name, period, month.subject, self.version, result.holds, result.warnings)
            self.transaction.send(NOTICES, month.subject, notice)
        state.published, state.attention, state.is_held = digests, attention, bool(result.holds)
        with exact():
            state.total = sum((rated.total() for rated in result.accounts.values()), ZERO)


def _sources(needs: Needs) -> Iterable[str]:
    return (*needs.entries, *map(subject_months.source, needs.cells))


def periods_priced_differently(old: Reference[Any], new: Reference[Any], periods: Iterable[str]) -> set[str]:
    """The months in which some day has another tariff version than before, or some account's terms now change."""

    def versions(reference: Reference[Any], period: Period) -> list[Any]:
        return reference.tariffs.in_force(FIRST_DAY if new.regime.reaches_back else period.first_day, period.last_day)

    before, after = (
        {(subject, day) for subject, days in side.tariffs.term_changes.items() for day in days} for side in (old, new)
    )
    cut = {Period.of(day) for _, day in before ^ after}
    return {each for each in periods if each in cut or versions(old, Period(each)) != versions(new, Period(each))}
