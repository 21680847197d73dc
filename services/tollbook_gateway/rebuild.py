"""The gateway's part in a rebuild: the setup, the skipped rows, and an end to requests that the log has lost."""

from collections.abc import AsyncIterator, Sequence

from tollbook.messages import Outcome, SetupLoaded, encode
from tollbook.setup import SetupEntry
from tollbook.topics import SETUP
from tollbook_gateway import audit
from tollbook_gateway.imports import skipped
from tollbook_runtime.service.store import Store

_LOST = "the request was lost with the log, and a rebuild has ended it; whatever it did stands, so ask again"


async def setups(store: Store) -> AsyncIterator[SetupLoaded]:
    """Every message that was ever sent on `setup`, in order."""
    async with store.read() as db:
        setup = SetupLoaded(0, [])
        sql = "SELECT sequence, regime, subject, valid_from, body FROM entries ORDER BY 1, 2, 3, 4"
        async for sequence, *entry in db.cursor(sql, prefetch=2000):
            if sequence != setup.sequence:
                if setup.entries:
                    yield setup
                setup = SetupLoaded(sequence, [])
            setup.entries.append(SetupEntry.of(*entry))
        if setup.entries:
            yield setup


async def publish_setup(store: Store) -> None:
    """Send the setup again, and how each skipped row stands."""
    async with store.write() as transaction:
        await transaction.may_take_long()
        async for setup in setups(store):
            transaction.send(SETUP, "setup", setup)
            await transaction.flush()
        await skipped.publish(transaction, "true")


async def open_requests(store: Store) -> list[str]:
    return [request for (request,) in await store.pool.fetch("SELECT id FROM requests WHERE done IS NULL")]


async def end_lost_requests(store: Store, requests: Sequence[str]) -> list[str]:
    """Refuse those of some requests that are still open, and give the periods of the closes among them."""
    async with store.write() as transaction:
        periods = [
            await transaction.db.fetchval(
                "UPDATE requests SET done = false, outcome = $2 WHERE id = $1 AND done IS NULL RETURNING period",
                request,
                encode(Outcome(request, False, _LOST)),
            )
            for request in requests
        ]
        await audit.end_requests(transaction.db, [Outcome(request, False, _LOST) for request in requests])
    return sorted(set(filter(None, periods)))
