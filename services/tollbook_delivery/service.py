"""Takes in what is to be delivered. Only a courier sends, so any command may run this part."""

import uuid
from collections.abc import AsyncIterator, Sequence

import msgspec

from tollbook.delivery_messages import Dispatch, DispatchDemand, Printed, Retry
from tollbook.messages import Annulled, SetupLoaded, encode
from tollbook.topics import DOCUMENTS, REQUESTS, SETUP
from tollbook_delivery import parties, planning
from tollbook_delivery.channel import Channel, Renderers
from tollbook_delivery.records import restored_at
from tollbook_runtime.database import Database, ring
from tollbook_runtime.logs import Record
from tollbook_runtime.service.dead_letters import Sorter, set_aside
from tollbook_runtime.service.store import Store

QUEUED = "delivery/queued"
"""The bell that wakes the couriers."""

_IN_A_JOB = 100
_job = msgspec.json.Decoder(list[Dispatch | DispatchDemand | Retry | Printed]).decode


class DeliveryService:
    name = "delivery"
    topics: Sequence[str] = (DOCUMENTS, SETUP, REQUESTS)

    def __init__(self, store: Store, render: Renderers, channels: Sequence[Channel]) -> None:
        self.store = store
        self.render = render
        self.channels: dict[str, Channel] = {channel.name: channel for channel in channels}
        self._sorter = Sorter(self.name, SetupLoaded, Annulled, Dispatch, DispatchDemand, Retry, Printed)

    @classmethod
    async def open(cls, database: Database, render: Renderers) -> "DeliveryService":
        from tollbook_delivery.channels import open_channels

        store = await Store.open(database, cls.name, __package__)
        return cls(store, render, open_channels(store))

    async def handle(self, records: Sequence[Record]) -> None:
        sorted_records, unreadable = self._sorter.sort(records)
        messages = [message for _, message in sorted_records]
        asked = [message for message in messages if isinstance(message, Dispatch | DispatchDemand | Retry | Printed)]
        async with self.store.write(records) as transaction:
            for message in messages:
                if isinstance(message, SetupLoaded):
                    await parties.keep(transaction, message)
            await planning.annul(transaction, [m.document.id for m in messages if isinstance(m, Annulled)])
            for start in range(0, len(asked), _IN_A_JOB):
                await transaction.add_job(uuid.uuid4().hex, encode(asked[start : start + _IN_A_JOB]))
            await set_aside(transaction, unreadable)

    async def keep_setup(self, setups: AsyncIterator[SetupLoaded]) -> None:
        """For books that leave a log on which this service may be behind, since no seller had a channel on."""
        async with self.store.write() as transaction:
            await transaction.may_take_long()
            async for setup in setups:
                await parties.keep(transaction, setup)

    async def work(self) -> bool:
        """Take the oldest job, once the setup that it rests on has arrived."""
        if not await self.store.has_jobs():
            return False
        async with self.store.write() as transaction:
            if (found := await transaction.next_job()) is None:
                return False
            messages = _job(found[1])
            needed = max((m.setup_sequence for m in messages if not isinstance(m, Printed)), default=0)
            if await transaction.counter("setup_sequence") < needed:
                return False
            planner = planning.Planner(transaction, self.channels, self.render, await restored_at(transaction))
            for message in messages:
                await planner.take(message)
            await transaction.update_job(found[0], None)
            await ring(transaction.db, QUEUED)
            return True
