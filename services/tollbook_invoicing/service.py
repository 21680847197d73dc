"""Takes the ledger's bill runs and numbers the documents. It knows no regime's rules, and renders nothing."""

from collections.abc import Mapping, Sequence

import msgspec

from tollbook.collecting_messages import Arrears, EndDispute, OpenDispute, ReverseInterest
from tollbook.countries import Country
from tollbook.messages import Annul, BillRun, Confirm, SetupLoaded
from tollbook.topics import BILL_RUNS, REQUESTS, SETUP
from tollbook_invoicing import parties
from tollbook_invoicing.annulling import annul
from tollbook_invoicing.collecting import requests as collecting
from tollbook_invoicing.confirming import confirm
from tollbook_invoicing.issuing import issue
from tollbook_runtime.database import Database
from tollbook_runtime.logs import Record
from tollbook_runtime.service.dead_letters import Sorter, set_aside
from tollbook_runtime.service.store import Store

_job = msgspec.json.Decoder(BillRun | Confirm | Annul | collecting.Job).decode


class Invoicing:
    name = "invoicing"
    topics: Sequence[str] = (BILL_RUNS, SETUP, REQUESTS)

    def __init__(self, store: Store, countries: Mapping[str, Country]) -> None:
        """`countries` gives each regime's."""
        self.store = store
        self._countries = countries
        self._sorter = Sorter(
            self.name, SetupLoaded, BillRun, Confirm, Annul, Arrears, ReverseInterest, OpenDispute, EndDispute
        )

    @classmethod
    async def open(cls, database: Database, countries: Mapping[str, Country]) -> "Invoicing":
        return cls(await Store.open(database, cls.name, __package__), countries)

    async def handle(self, records: Sequence[Record]) -> None:
        messages, unreadable = self._sorter.sort(records)
        async with self.store.write(records) as transaction:
            for record, message in messages:
                match message:
                    case SetupLoaded():
                        await parties.keep(transaction, message)
                    case BillRun():
                        await transaction.add_job(f"{message.cut.request}/{message.sequence}", record.value)
                    case Confirm() if record.topic == BILL_RUNS:
                        await transaction.add_job(message.request, record.value)
                    case Arrears():
                        await transaction.add_job(f"{message.run.request}/{message.sequence}", record.value)
                    case Annul() | ReverseInterest() | OpenDispute() | EndDispute():
                        await transaction.add_job(message.request, record.value)
            await set_aside(transaction, unreadable)

    async def work(self) -> bool:
        """Take the oldest job, once the setup that it rests on has arrived."""
        if not await self.store.has_jobs():
            return False
        async with self.store.write() as transaction:
            if (found := await transaction.next_job()) is None:
                return False
            job = _job(found[1])
            if await transaction.counter("setup_sequence") < job.setup_sequence:
                return False
            if isinstance(job, BillRun):
                await issue(transaction, job, self._countries[job.regime])
            elif isinstance(job, Annul):
                await annul(transaction, job, self._countries)
            elif not isinstance(job, Confirm):
                await collecting.carry_out(transaction, job, self._countries)
            elif not await confirm(transaction, job, self._countries):
                return True
            await transaction.update_job(found[0], None)
            return True
