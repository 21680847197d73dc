"""Takes one regime's events and setup, publishes rated charges, and answers questions about them."""

from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import msgspec

from tollbook.explanations import Question
from tollbook.messages import Cut, DeadLetter, Dismiss, DossierPart, Outcome, SetupLoaded, SourcesLoaded, encode
from tollbook.reference import Reference
from tollbook.regime import AnyRegime
from tollbook.topics import CHARGES, OUTCOMES, REQUESTS, SETUP, events_topic
from tollbook_rating import attention
from tollbook_rating.intake import batches, senders
from tollbook_rating.intake.facts import Arrival
from tollbook_rating.pricing import entries, loading, subject_months
from tollbook_rating.pricing.backlog import Backlog
from tollbook_rating.pricing.publishing import MONTHS_AT_ONCE, Pricing
from tollbook_rating.questions import answering
from tollbook_rating.review import dossiers, reports
from tollbook_runtime.database import Database
from tollbook_runtime.logs import Record, large_batch
from tollbook_runtime.service.dead_letters import Sorter, set_aside
from tollbook_runtime.service.store import Store, Transaction

_OWN_MESSAGES = b'{"type":"tollbook.cut",', b'{"type":"tollbook.sources",', b'{"type":"tollbook.dossier-part",'
"""How Tollbook's own messages begin on a topic of events. The counter `events_markers` counts them."""


class _Checked(NamedTuple):
    control: list[Record]
    arrivals: list[Arrival]
    rejected: list[DeadLetter]


class RatingService:
    def __init__(self, regime: AnyRegime, store: Store, backlog: Backlog) -> None:
        self.regime = regime
        self.store = store
        self.topics: Sequence[str] = self.topics_of(regime)
        self._sorter = Sorter(regime.name, SetupLoaded, SourcesLoaded, Cut, DossierPart, Dismiss, *answering.QUESTIONS)
        self._answerer = answering.Answerer(regime, store)
        self._backlog = backlog
        self._looked_at: deque[tuple[Sequence[Record], _Checked]] = deque(maxlen=2)
        self._cached: tuple[int, Reference[Any]] | None = None

    @staticmethod
    def topics_of(regime: AnyRegime) -> tuple[str, ...]:
        return events_topic(regime.name), SETUP, REQUESTS

    @classmethod
    async def open(cls, database: Database, regime: AnyRegime, batch_size: int) -> "RatingService":
        return cls(regime, await Store.open(database, regime.name, __package__), Backlog(large_batch(batch_size)))

    async def look_ahead(self, records: Sequence[Record]) -> None:
        # Whatever fails here fails again in `handle`, which knows what to do about it.
        with suppress(Exception):
            self._looked_at.append((records, await self._check(records)))

    async def handle(self, records: Sequence[Record]) -> None:
        with self._backlog.batch():
            await self._store(records, *(self._checked_ahead(records) or await self._check(records)))

    def _checked_ahead(self, records: Sequence[Record]) -> _Checked | None:
        """Batches that were looked at before this one will never come, so they are dropped too."""
        while any(batch is records for batch, _ in self._looked_at):
            batch, checked = self._looked_at.popleft()
            if batch is records:
                return checked
        return None

    async def _check(self, records: Sequence[Record]) -> _Checked:
        control: list[Record] = []
        events: list[Record] = []
        for record in records:
            is_event = record.topic == self.topics[0] and not record.value.startswith(_OWN_MESSAGES)
            (events if is_event else control).append(record)
        return _Checked(control, *await batches.check(self.regime, events))

    async def _store(
        self, records: Sequence[Record], control: list[Record], arrivals: list[Arrival], rejected: list[DeadLetter]
    ) -> None:
        messages, unreadable = self._sorter.sort(control)
        async with self.store.write(records) as transaction:
            version = await transaction.advance("version")
            for record, message in messages:
                if isinstance(message, SetupLoaded) and record.topic == SETUP:
                    await self._load(transaction, message, version)
                elif isinstance(message, SourcesLoaded):
                    await senders.set_up(transaction, message.entries, message.sequence)
                elif isinstance(message, Dismiss) and message.regime == self.regime.name:
                    await attention.settle(transaction, message.regime, [message.letter], is_dismissed=True)
                    transaction.send(OUTCOMES, message.request, Outcome(message.request, True))
                elif isinstance(message, DossierPart):
                    await dossiers.keep(transaction.db, message)
                elif isinstance(message, Cut) and await transaction.is_last_copy(message.request, record):
                    await transaction.add_job(message.request, encode(message))
                elif isinstance(message, Question) and message.regime == self.regime.name:
                    await answering.keep(transaction, message, record.value)
            if arrivals or rejected:
                await batches.rate(await self._pricing(transaction, version), arrivals, rejected, self._backlog)
            await set_aside(transaction, unreadable)
            transaction.tally["markers"] += sum(record.topic == self.topics[0] for record, _ in messages)
            transaction.tally["set_aside"] += sum(letter.topic == self.topics[0] for letter in unreadable)

    async def work(self) -> bool:
        return await self._answerer.serve(self._bill)

    async def _bill(self) -> bool:
        """Price what is stale. Once nothing is, tell the ledger of the oldest cut that has been reached."""
        [(is_stale, has_cut)] = await self.store.pool.fetch(
            "SELECT EXISTS (SELECT FROM stale), EXISTS (SELECT FROM jobs WHERE body IS NOT NULL)"
        )
        if not is_stale:
            self._backlog.priced()
        if not has_cut and (not is_stale or await self._backlog.goes_on()):
            return False
        async with self.store.write() as transaction:
            pricing = await self._pricing(transaction, await transaction.advance("version"))
            priced = await pricing.price_stale()
            return priced == MONTHS_AT_ONCE or await self._report_cut(pricing) or priced > 0

    async def _pricing(self, transaction: Transaction, version: int) -> Pricing:
        """Another replica may have changed the tariffs, so the cached ones are checked in each transaction."""
        rules = await transaction.counter("rules_sequence")
        if self._cached is None or self._cached[0] != rules:
            self._cached = rules, await entries.reference(transaction.db, self.regime)
        return Pricing(transaction, self._cached[1], version)

    async def _load(self, transaction: Transaction, setup: SetupLoaded, version: int) -> None:
        if setup.sequence <= await transaction.counter("setup_sequence"):
            return
        await transaction.set_counter("setup_sequence", setup.sequence)
        own = [entry for entry in setup.entries if entry.regime == self.regime.name]
        if own:
            await loading.load(await self._pricing(transaction, version), own, setup.sequence)

    async def _report_cut(self, pricing: Pricing) -> bool:
        transaction = pricing.transaction
        if (job := await transaction.next_job()) is None:
            return False
        cut = msgspec.json.decode(job[1], type=Cut)
        setup_sequence = await transaction.counter("setup_sequence")
        if setup_sequence < cut.setup_sequence:
            return False
        report = await reports.report(transaction.db, pricing.reference, cut, pricing.version, setup_sequence)
        if cut.period is not None and not report.holds:
            await subject_months.start_epoch(transaction.db, cut.period, pricing.version)
        await transaction.broadcast(CHARGES, report)
        await transaction.update_job(job[0], None)
        return True
