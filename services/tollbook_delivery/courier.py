"""Takes one channel's steps. Each is noted before it begins and when it ends, and holds no transaction meanwhile."""

import asyncio
import json
import traceback
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from functools import partial

import structlog
from msgspec.structs import replace

from tollbook.delivery import ChannelName, Delivery
from tollbook.delivery_messages import State
from tollbook.errors import Refusal
from tollbook_delivery import parties, reach, records
from tollbook_delivery.channel import Channel, Delivered, Failed, Later, Outage, Progress, Result, Task
from tollbook_delivery.service import QUEUED, DeliveryService
from tollbook_runtime.database import UNREACHABLE, pause, ring
from tollbook_runtime.monitoring import metrics
from tollbook_runtime.service.store import Transaction

_FIRST_WAIT_SECONDS, _LONGEST_WAIT_SECONDS = 60, 3600
_MOST_DELAYS = 100
"""About four days."""
_STANDBY_SECONDS = 0.5
_CUT_SHORT = "the service stopped during an attempt, which may have gone through"
_NO_SETUP = "the seller's setup never reached delivery; run `tollbook rebuild`, and retry"
_ONE = "(document, channel) = ($1, $2)"
_NEXT = """
    SELECT document, in_hand, settings, progress FROM queue WHERE channel = $1 AND due_at <= $2 AND NOT EXISTS (
        SELECT FROM outages
        WHERE (channel, regime, seller) = (queue.channel, queue.regime, queue.seller) AND ends_at > $2
    ) ORDER BY due_at, document LIMIT 1
"""


class Courier:
    def __init__(
        self, service: DeliveryService, channel: Channel, clock: Callable[[], datetime] = lambda: datetime.now(UTC)
    ) -> None:
        self._store, self._render, self._channel, self._clock = service.store, service.render, channel, clock
        self._logger = structlog.get_logger().bind(service=service.name, channel=channel.name)

    async def run(self) -> None:
        """Deliver until cancelled."""
        with self._store.database.bell(QUEUED) as wake:
            while True:
                try:
                    await self.drain()
                except UNREACHABLE as error:
                    self._logger.warning("failed; trying again", step="send", error=str(error))
                    metrics.FAILURES.labels(self._store.name, "send").inc()
                await pause(wake)

    async def drain(self) -> None:
        """Return once nothing is due, whether this process took the steps or another did."""
        while await self._store.pool.fetchrow(_NEXT, self._channel.name, self._clock()):
            session = await self._store.database.session()
            try:
                sql = "SELECT pg_try_advisory_lock(hashtextextended($1, 0))"
                if not await session.fetchval(sql, f"tollbook/delivery/{self._channel.name}"):
                    await asyncio.sleep(_STANDBY_SECONDS)
                    continue
                while not session.is_closed() and await self._step():
                    pass
            finally:
                session.terminate()
                await self._channel.rest()

    async def _step(self) -> bool:
        async with self._store.write() as transaction:
            if (row := await transaction.db.fetchrow(_NEXT, self._channel.name, self._clock())) is None:
                return False
            task = await self._begin(transaction, *row)
        if task is not None:
            result = await self._attempt(task)
            async with self._store.write() as transaction:
                await self._end(transaction, task, result)
        return True

    async def _begin(
        self, transaction: Transaction, document_id: int, was_in_hand: bool, last_settings: str, saved: str
    ) -> Task | None:
        db, name, progress = transaction.db, self._channel.name, json.loads(saved)
        delivery, document = (await records.of_document(db, document_id))[name], await records.document(db, document_id)
        if was_in_hand:
            delivery = await records.note(transaction, delivery, "waiting", _CUT_SHORT)
        settings = await parties.settings_of(db, document)
        if progress and (settings is None or name not in settings.channels):
            settings = Delivery.model_validate_json(last_settings)
        if not progress and await records.is_annulled(db, document_id):
            await records.note(transaction, delivery, "withdrawn", records.ANNULLED)
        elif settings is None:
            await records.note(transaction, delivery, "failed", _NO_SETUP)
        elif name not in settings.channels:
            await records.note(transaction, delivery, "withdrawn", "the seller has turned this channel off")
        elif not (recipient := await reach.recipient(db, document, name, settings, self._render)):
            await records.note(transaction, delivery, "failed", reach.UNREACHABLE[name])
        else:
            sql = f"UPDATE queue SET in_hand = true, settings = $3 WHERE {_ONE}"
            await db.execute(sql, document_id, name, settings.model_dump_json())
            save, logo = partial(self._save, document_id), await parties.logo_of(db, document)
            return Task(document, settings, recipient, self._render, self._clock(), progress, save, logo)
        return None

    async def _save(self, document_id: int, progress: Progress) -> None:
        async with self._store.write() as transaction:
            sql = f"UPDATE queue SET progress = $3 WHERE {_ONE}"
            await transaction.db.execute(sql, document_id, self._channel.name, json.dumps(dict(progress)))

    async def _attempt(self, task: Task) -> Result:
        try:
            return await self._channel.step(task)
        except Refusal as refusal:
            return Failed(str(refusal))
        except Exception as error:
            # Its text could hold a secret, so it is named by its kind and place.
            place = traceback.extract_tb(error.__traceback__)[-1]
            cause = f"{type(error).__name__} in {place.name}, line {place.lineno}"
            self._logger.error("a delivery met an unexpected error", document=task.document.id, error=cause)
            return Later(f"an unexpected error: {cause}")

    async def _end(self, transaction: Transaction, task: Task, result: Result) -> None:
        db, key = transaction.db, (task.document.id, self._channel.name)
        delivery = replace((await records.of_document(db, key[0]))[key[1]], recipient=task.recipient)
        state: State = "delivered" if isinstance(result, Delivered) else delivery.state
        # It waits no longer where this process lost its lock during the step, and another has ended the delivery.
        if state == "waiting":
            state = "failed" if isinstance(result, Failed) else await self._put_off(transaction, task, result)
        proof = result.proof if isinstance(result, Delivered | Failed) else None
        delivery = await records.note(transaction, delivery, state, result.note, proof)
        if state in ("delivered", "failed") and await records.is_annulled(db, key[0]):
            await records.note_annulment(transaction, delivery)

    async def _put_off(self, transaction: Transaction, task: Task, result: Result) -> State:
        db, d, name, now = transaction.db, task.document, self._channel.name, self._clock()
        delays: int = await db.fetchval(f"SELECT delays FROM queue WHERE {_ONE}", d.id, name)
        seconds = 0.0
        if isinstance(result, Outage):
            await db.execute(
                """INSERT INTO outages VALUES ($1, $2, $3, $4)
                   ON CONFLICT (channel, regime, seller) DO UPDATE SET ends_at = $4""",
                *(name, d.regime, d.seller.id, now + timedelta(seconds=result.seconds)),
            )
        elif isinstance(result, Later) and result.seconds is not None:
            seconds = result.seconds
        else:
            seconds, delays = min(_FIRST_WAIT_SECONDS * 2**delays, _LONGEST_WAIT_SECONDS), delays + 1
        sql = f"UPDATE queue SET in_hand = false, due_at = $3, delays = $4 WHERE {_ONE} RETURNING progress = '{{}}'"
        may_give_up = await db.fetchval(sql, d.id, name, now + timedelta(seconds=seconds), delays)
        return "failed" if may_give_up and delays >= _MOST_DELAYS else "waiting"


async def end_outages(service: DeliveryService, channel: ChannelName | None = None) -> None:
    """For a person who has mended the cause and wants to see the result."""
    async with service.store.write() as transaction:
        await transaction.db.execute("DELETE FROM outages WHERE channel = coalesce($1, channel)", channel)
        await ring(transaction.db, QUEUED)
