"""Keeps the read model from the topics. It publishes nothing but its own dead letters."""

from collections.abc import Sequence

from tollbook import topics
from tollbook.adjustments import Adjusted
from tollbook.collecting_messages import Demanded, Dispute
from tollbook.delivery_messages import DeliveryState
from tollbook.messages import (
    Accrual,
    Annulled,
    Attention,
    CutReached,
    DeadLetter,
    Drafted,
    Invoiced,
    Issued,
    Mended,
    Progress,
    RatedCharges,
    SetupLoaded,
)
from tollbook.open_items import ItemState, LedgerTotals
from tollbook.payments import PaymentState
from tollbook_read_model import (
    books,
    charges,
    closes,
    deliveries,
    demands,
    disputes,
    documents,
    inbox,
    notes_due,
    open_items,
    payments,
    revenue,
    setup,
    webhooks,
)
from tollbook_runtime.database import Database, ring
from tollbook_runtime.logs import Record
from tollbook_runtime.service.dead_letters import Sorter, set_aside
from tollbook_runtime.service.store import Store, Transaction

CHANGED = "console/changed"
"""The bell that rings when the read model has changed."""

_DERIVED = """entries, accounts, statements, accruals, accrued_days, accrued_moments, attention,
    documents, document_bodies, payments, settlements, watched, unchecked, notes_due, months_due, delivery_states,
    open_items, adjustments, day_totals, demands, disputes"""


class ReadModel:
    name = "console"
    topics: Sequence[str] = (
        *(topics.SETUP, topics.CHARGES, topics.POSTINGS, topics.BALANCES),
        *(topics.NOTICES, topics.DOCUMENTS, topics.DEAD_LETTERS),
    )

    def __init__(self, store: Store) -> None:
        self.store = store
        self._sorter = Sorter(
            self.name,
            *(SetupLoaded, RatedCharges, CutReached, Accrual, Attention, Progress),
            *(Issued, Annulled, Drafted, Invoiced, PaymentState, DeadLetter, Mended, DeliveryState),
            *(ItemState, Adjusted, LedgerTotals),
            *(Demanded, Dispute),
        )

    @classmethod
    async def open(cls, database: Database) -> "ReadModel":
        return cls(await Store.open(database, cls.name, __package__))

    async def handle(self, records: Sequence[Record]) -> None:
        sorted_records, unreadable = self._sorter.sort(records)
        messages = [message for _, message in sorted_records]
        async with self.store.write(records) as transaction:
            db = transaction.db
            if rated := [m for m in messages if isinstance(m, RatedCharges)]:
                await charges.keep(db, rated)
            if accruals := [m for m in messages if isinstance(m, Accrual)]:
                await revenue.keep(db, accruals)
            if batches := [m for m in messages if isinstance(m, Progress)]:
                await revenue.keep_batches(db, batches)
            if notices := [m for m in messages if isinstance(m, Attention)]:
                await inbox.keep_attention(db, notices)
            if letters := [m for m in messages if isinstance(m, DeadLetter)]:
                await inbox.keep_letters(db, letters)
            if mended := [m for m in messages if isinstance(m, Mended)]:
                await inbox.keep_mended(db, [m.letter for m in mended if not m.is_dismissed])
                await inbox.keep_mended(db, [m.letter for m in mended if m.is_dismissed], "dismissed")
            if issued := [m for m in messages if isinstance(m, Issued | Annulled)]:
                await documents.keep(transaction, issued)
                await webhooks.announce(db, issued)
            if drafts := [m for m in messages if isinstance(m, Drafted)]:
                await closes.keep_drafts(db, drafts)
            if paid := [m for m in messages if isinstance(m, PaymentState)]:
                await payments.keep(transaction, paid)
            if items := [m for m in messages if isinstance(m, ItemState)]:
                await open_items.keep(transaction, items)
            if adjusted := [m for m in messages if isinstance(m, Adjusted)]:
                await books.keep_adjustments(db, adjusted)
            if totals := [m for m in messages if isinstance(m, LedgerTotals)]:
                await books.keep_totals(db, totals)
            if states := [m for m in messages if isinstance(m, DeliveryState)]:
                await deliveries.keep(db, states)
            if demanded := [m for m in messages if isinstance(m, Demanded)]:
                await demands.keep(transaction, demanded)
            if disputed := [m for m in messages if isinstance(m, Dispute)]:
                await disputes.keep(db, disputed)
            for record, message in sorted_records:
                match message:
                    case SetupLoaded():
                        await setup.keep(db, message)
                    case CutReached():
                        await closes.keep_cut(db, message)
                    case Invoiced(outcome) if outcome.done and await transaction.is_last_copy(outcome.request, record):
                        await closes.finish(db, outcome)
            touched = [(each.regime, each.period, each.account) for each in rated]
            touched += ((m.document.regime, m.document.period, m.document.account) for m in issued)
            if await notes_due.mark(db, touched) or any(isinstance(m, Invoiced) for m in messages):
                await notes_due.check_some(db)
            await set_aside(transaction, unreadable)
            await _changed(transaction)

    async def work(self) -> bool:
        if not await notes_due.being_checked(self.store.pool):
            return False
        async with self.store.write() as transaction:
            await notes_due.check_some(transaction.db)
            await _changed(transaction)
        return True

    async def reset(self) -> None:
        """Forget all that the other services can publish again. The inbox, closes and webhooks stay."""
        async with self.store.write() as transaction:
            await transaction.db.execute(f"TRUNCATE {_DERIVED}")
            await _changed(transaction)

    async def stamp(self, regime: str | None, account: str | None) -> str:
        """Changes whenever what staff, or one account's customer, may see does, and at no other time."""
        if account is None:
            return str(await self.store.pool.fetchval("SELECT value FROM counters WHERE name = 'changes'"))
        own = "WHERE (regime, account) = ($1, $2)"
        stamp: str = await self.store.pool.fetchval(
            f"""SELECT md5(concat(
                    (SELECT string_agg(md5(rated), '' ORDER BY period, subject) FROM statements {own}),
                    (SELECT count(*) + count(annulled) FROM documents {own}), '/',
                    (SELECT sum(settled) FROM settlements {own}), '/',
                    (SELECT string_agg(paid || '/' || open, ' ' ORDER BY id) FROM open_items {own}), '/',
                    (SELECT count(*) FROM demands {own}), '/',
                    (SELECT count(*) + count(nullif(state, 'open')) FROM disputes {own}), '/',
                    (SELECT sum(documents) FROM notes_due {own})
                ))""",
            regime,
            account,
        )
        return stamp


async def _changed(transaction: Transaction) -> None:
    await transaction.advance("changes")
    await ring(transaction.db, CHANGED)
