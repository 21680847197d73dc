"""A frozen replica holds its service's writer lock only for a while."""

import asyncio

import pytest

from tests.support import rail
from tests.support.books import open_books
from tollbook_app.system import open_system
from tollbook_runtime.database import UNREACHABLE


async def _within_a_copy(transaction, frozen, woken):
    async def rows():
        frozen.set()
        await woken.wait()
        yield ("never", 1)

    await transaction.db.copy_records_to_table("counters", records=rows())


async def _between_statements(transaction, frozen, woken):
    frozen.set()
    await woken.wait()
    await transaction.set_counter("never", 1)


@pytest.mark.parametrize("freeze", [_within_a_copy, _between_statements])
async def test_the_other_replica_bills_on_and_the_frozen_one_commits_nothing(embedded_settings, freeze):
    async with open_books(embedded_settings.model_copy(update={"stalled_seconds": 1})) as books:
        frozen, woken = asyncio.Event(), asyncio.Event()

        async def replica():
            async with (await books.system.rating("bg-rail")).store.write() as transaction:
                await freeze(transaction, frozen, woken)

        task = asyncio.create_task(replica())
        await frozen.wait()
        await books.load(rail.setup())
        await books.send([rail.run("r1")])
        assert rail.brief(await books.close("2019-03")) == [("invoice", "a", "100.00")]
        woken.set()
        with pytest.raises(UNREACHABLE):
            await task
        assert await books.sql("bg-rail", "SELECT FROM counters WHERE name = 'never'") == []


async def test_a_cancelled_query_leaves_no_transaction_open_in_the_pool(embedded_settings):
    async with open_system(embedded_settings) as system:
        store = (await system.gateway()).store
        for n in range(200):
            query = asyncio.create_task(store.pool.fetch(f"SELECT {n}, $1::int FROM counters", 1))
            for _ in range(n % 40):
                await asyncio.sleep(0)
            query.cancel()
            await asyncio.wait([query])
            async with store.read() as db:
                assert await db.fetchval("SHOW transaction_isolation") == "repeatable read"
