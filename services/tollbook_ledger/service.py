"""Takes rated charges, documents and payments, and keeps the books. It knows no regime's rules."""

from collections.abc import Sequence

from tollbook.adjustments import BringForward, PayOut, Reverse, WriteOff
from tollbook.bookings import RecordBookings
from tollbook.collecting_messages import Collect, Demanded
from tollbook.collective_bills import ListCollected, PayCollected
from tollbook.messages import Annulled, Confirm, CutReached, Invoiced, Issued, RatedCharges
from tollbook.payments import AssignPayment, RecordPayments
from tollbook.topics import CHARGES, DOCUMENTS, OUTCOMES, REQUESTS
from tollbook_ledger import requests
from tollbook_ledger.accounts import upkeep
from tollbook_ledger.accruals import bill_runs, invoiced, rated_charges
from tollbook_ledger.accruals.posting import accrue
from tollbook_ledger.collecting import arrears, interest_notes
from tollbook_ledger.payments import receipts
from tollbook_runtime.database import Database
from tollbook_runtime.logs import Record
from tollbook_runtime.service.dead_letters import Sorter, set_aside
from tollbook_runtime.service.store import Store


class Ledger:
    name = "ledger"
    topics: Sequence[str] = (CHARGES, DOCUMENTS, REQUESTS)

    def __init__(self, store: Store) -> None:
        self.store = store
        self._sorter = Sorter(
            self.name,
            *(RatedCharges, CutReached, Confirm, Issued, Annulled, Invoiced),
            *(RecordPayments, RecordBookings, AssignPayment, PayOut, WriteOff, BringForward, Reverse),
            *(ListCollected, PayCollected),
            *(Collect, Demanded),
        )
        self._is_up_to_date = False

    @classmethod
    async def open(cls, database: Database) -> "Ledger":
        return cls(await Store.open(database, cls.name, __package__))

    async def handle(self, records: Sequence[Record]) -> None:
        while await self._bring_up_to_date():
            pass
        messages, unreadable = self._sorter.sort(records)
        async with self.store.write(records) as transaction:
            # Broadcasts are taken last, since each says that all messages before it, in this batch too, have come.
            if received := [(m, record.value) for record, m in messages if isinstance(m, RatedCharges)]:
                await accrue(transaction, await rated_charges.keep(transaction.db, received))
            if documents := [m for _, m in messages if isinstance(m, Issued | Annulled)]:
                await invoiced.post_documents(transaction, documents)
                await upkeep.finish(transaction)
            if demands := [m.demand for _, m in messages if isinstance(m, Demanded)]:
                await interest_notes.post(transaction, demands)
                await upkeep.finish(transaction)
            for record, message in messages:
                match message:
                    case RecordPayments(request) | RecordBookings(request) if await transaction.add_job(request, None):
                        transaction.send(OUTCOMES, request, await receipts.record(transaction, message))
                        await upkeep.finish(transaction)
                    case AssignPayment() | PayOut() | WriteOff() | BringForward() | Reverse():
                        await requests.answer(transaction, message)
                    case ListCollected() | PayCollected():
                        await requests.answer(transaction, message)
                    case Collect(request) if await transaction.add_job(request, None):
                        await arrears.send(transaction, message)
                    case CutReached(cut, regime) if await transaction.is_last_copy(f"{cut.request}/{regime}", record):
                        await bill_runs.receive(transaction, message)
                    case Invoiced(outcome) if await transaction.is_last_copy(outcome.request, record):
                        await bill_runs.pass_on(transaction, outcome)
                    case Confirm():
                        await bill_runs.receive_confirm(transaction, message)
            await set_aside(transaction, unreadable)

    async def _bring_up_to_date(self) -> bool:
        """Take one step through what an upgrade has left stale. False when there is none to take."""
        if not self._is_up_to_date and await upkeep.is_due(self.store.pool):
            try:
                async with self.store.write() as transaction:
                    await upkeep.step(transaction)
            except (ArithmeticError, LookupError, TypeError, ValueError) as error:
                # No message is to blame, so none may be set aside for it.
                raise RuntimeError(f"the accounts cannot be brought up to date: {error!r}") from error
            return True
        self._is_up_to_date = True
        return False

    async def work(self) -> bool:
        if await self._bring_up_to_date():
            return True
        if not await self.store.has_jobs():
            return False
        async with self.store.write() as transaction:
            return await bill_runs.send_next(transaction)
