"""Makes a regime's derived tables again from its facts and entries, and publishes all rated charges anew."""

from collections import defaultdict
from collections.abc import AsyncIterator, Collection, Iterable
from contextlib import suppress

import msgspec

from tollbook.messages import RatedCharges, SetupLoaded
from tollbook.periods import Period
from tollbook.regime import AnyRegime, SubjectMonth
from tollbook.topics import CHARGES
from tollbook_rating.pricing import entries, subject_months
from tollbook_rating.pricing.publishing import MONTHS_AT_ONCE, Pricing
from tollbook_rating.pricing.subject_months import State
from tollbook_runtime.logs import unpack
from tollbook_runtime.service.store import Transaction

_UNKNOWN = b""
"""As the digest of what was published, it differs from whatever is to be published."""

_rated_charges = msgspec.json.Decoder(RatedCharges).decode


class Rebuild:
    """One transaction's work, so that no batch and no close ever sees half of it. Call its steps in their order."""

    def __init__(self, transaction: Transaction, regime: AnyRegime, version: int) -> None:
        self.version = version
        self._transaction = transaction
        self._db = transaction.db
        self._regime = regime

    @classmethod
    async def begin(cls, transaction: Transaction, regime: AnyRegime) -> "Rebuild":
        await transaction.may_take_long()
        return cls(transaction, regime, await transaction.advance("version"))

    async def add_missing_setup(self, setups: AsyncIterator[SetupLoaded]) -> None:
        """`setups` is all that was ever loaded, in order."""
        known = {sequence for (sequence,) in await self._db.fetch("SELECT DISTINCT sequence FROM entries")}
        last = 0
        async for setup in setups:
            last = setup.sequence
            if last not in known and (own := [entry for entry in setup.entries if entry.regime == self._regime.name]):
                await entries.add(self._transaction, own, last, self.version)
        await self._transaction.set_counter("setup_sequence", last)
        # No load has this number, so every replica reads the tariffs again.
        await self._transaction.set_counter("rules_sequence", -self.version)

    async def empty_months(self) -> None:
        """Keep only which accounts each subject month has charged, since the ledger must be told if that ends."""
        await self._db.execute("DELETE FROM readers; DELETE FROM stale")
        cursor = await self._db.cursor("SELECT subject, period, published, attention IS NOT NULL FROM cells")
        while rows := await cursor.fetch(MONTHS_AT_ONCE):
            states = {SubjectMonth(subject, Period(period)): _emptied(*rest) for subject, period, *rest in rows}
            await subject_months.save(self._db, states)

    async def add_charged(self, held: Iterable[tuple[str, str, str, int]]) -> None:
        """Note the rated charges that the ledger holds, each as its subject, period, account and epoch."""
        accounts: defaultdict[SubjectMonth, set[str]] = defaultdict(set)
        epochs: defaultdict[str, int] = defaultdict(int)
        for subject, period, account, epoch in held:
            accounts[SubjectMonth(subject, Period(period))].add(account)
            epochs[period] = max(epochs[period], epoch)
        states = await subject_months.load(self._db, accounts)
        for month, state in states.items():
            state.published |= dict.fromkeys(accounts[month], _UNKNOWN)
        await subject_months.save(self._db, states)
        known = await subject_months.epochs(self._db, epochs)
        for period, epoch in epochs.items():
            if epoch > known[period]:
                await subject_months.start_epoch(self._db, period, epoch)

    async def rate(self) -> AsyncIterator[list[tuple[RatedCharges, bytes]]]:
        """Measure and price everything, giving the rated charges as they are published."""
        pricing = Pricing(self._transaction, await entries.reference(self._db, self._regime), self.version)
        await pricing.measure_again(await subject_months.epochs(self._db, await self._periods()))
        seen = await self._db.fetchval("SELECT coalesce(max(id), 0) FROM outbox")
        while await pricing.price_stale():
            await self._transaction.flush()
            sql = "SELECT id, parcel FROM outbox WHERE id > $1 AND topic = $2 ORDER BY id"
            for row_id, parcel in await self._db.fetch(sql, seen, CHARGES):
                seen = row_id
                yield [(_rated_charges(body), body) for _, body in unpack(parcel)]

    async def _periods(self) -> Collection[str]:
        sql = """SELECT first_period, last_period FROM facts WHERE first_period IS NOT NULL
                 UNION SELECT period, period FROM cells"""
        periods = set()
        for first, last in await self._db.fetch(sql):
            period = Period(first)
            while period <= last:
                periods.add(str(period))
                period = period.plus(1)
        return periods


def _emptied(published: bytes, has_attention: bool) -> State:
    state = State(attention=_UNKNOWN if has_attention else None)
    with suppress(msgspec.DecodeError):
        state.published = dict.fromkeys(msgspec.msgpack.decode(published, type=dict[str, bytes]), _UNKNOWN)
    return state
