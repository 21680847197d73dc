"""Whatever is derived can be made again, and what the log loses is never lost in silence."""

import asyncio
import uuid

import pytest

from tests.support import rail
from tests.support.books import open_books, sums
from tests.support.command import tollbook, where
from tests.support.logs import EVENTS, expire, pass_on, run, stopped
from tollbook import topics
from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook_app import backups
from tollbook_app.rebuild import rebuild
from tollbook_app.system import open_system
from tollbook_app.topic_move import move
from tollbook_app.verification import verify
from tollbook_cli.regimes import REGIMES
from tollbook_runtime.settings import Settings

MARCH = Period("2019-03")
DERIVED = {
    "cells": ("cells", "readers", "stale", "periods"),
    "ledger": ("statements", "accruals"),
    "invoicing": ("parties",),
}


async def march(books):
    await books.load(rail.setup())
    await books.send([rail.run("r1"), rail.run("r2", "50", "b")])
    return await books.close(MARCH)


async def journal(books):
    return await books.sql("ledger", "SELECT * FROM journal ORDER BY id")


async def test_emptied_tables_of_every_regime_come_back_and_nothing_is_issued_or_posted(books):
    for regime in REGIMES.values():
        sample = regime.sample(MARCH, 3)
        await books.load(sample.setup)
        await books.send(sample.events)
    issued, posted = await books.close(MARCH), await journal(books)
    for service, tables in DERIVED.items():
        for name in REGIMES if service == "cells" else [service]:
            await books.sql(name, f"TRUNCATE {', '.join(tables)}")
    assert await verify(books.system)

    await rebuild(books.system, "test")

    assert await verify(books.system) == []
    assert await books.close(MARCH) == []
    assert (await books.documents(), await journal(books)) == (issued, posted)


async def test_a_rebuild_while_events_flow_loses_none_and_doubles_none(books_on_each_log):
    books = books_on_each_log
    await march(books)
    rebuilding, sent = asyncio.create_task(rebuild(books.system, "test")), 0
    while not rebuilding.done():
        await books.send([rail.run(f"more{(sent := sent + 1)}", "1")])
        await asyncio.sleep(0.01)
    await rebuilding
    assert rail.brief(await books.close(MARCH)) == [("debit_note", "a", f"{sent}.00")]
    assert await verify(books.system) == []


async def test_a_charge_whose_withdrawal_was_lost_is_withdrawn_by_a_rebuild(books):
    await march(books)
    kept = await books.sql("ledger", "SELECT * FROM statements WHERE account = 'b'")
    await books.send([rail.void("r2", 2)])
    await books.catch_up()
    await books.sql("ledger", "DELETE FROM statements WHERE account = 'b' AND version > $1", kept[0]["version"])
    await books.sql("bg-rail", "TRUNCATE cells")
    await rebuild(books.system, "test")
    assert rail.brief(await books.close(MARCH)) == [("credit_note", "b", "-50.00")]


async def test_events_that_expired_unread_hold_every_close_until_they_are_sent_again(kafka_settings):
    async with stopped(kafka_settings) as books:
        await books.load(rail.setup())
        await books.send([rail.run("r1")])
        await pass_on(books, "gateway")
        await expire(books, EVENTS)
        with pytest.raises(Refusal, match=r"bg-rail.events/\d lost 1 unread message"):
            await run(books, books.close(MARCH))
        assert len((await rebuild(books.system, "test")).lost_events) == 1
        await books.send([rail.run("r1")])
        assert (await rebuild(books.system, "test", events_resent=True)).lost_events == []
        assert rail.brief(await run(books, books.close(MARCH))) == [("invoice", "a", "100.00")]


@pytest.mark.slow
async def test_setup_documents_and_a_close_that_expired_between_services_are_made_good(kafka_settings):
    async with stopped(kafka_settings) as books:
        await books.load(rail.setup())
        await books.send([rail.run("r1")])
        await books.gateway.close(MARCH, "test")

        async def until_done(service, jobs):
            while len(await books.sql(service, "SELECT FROM jobs WHERE body IS NULL")) < jobs:
                await asyncio.sleep(0.05)

        await run(books, until_done("ledger", 1), "gateway", "bg-rail", "ledger")
        await pass_on(books, "ledger")
        await run(books, until_done("invoicing", 2), "invoicing")
        await books.load({"tariffs": [rail.tariff("2")], "accounts": rail.accounts("a", "b", "c")})
        for service in ("invoicing", "gateway"):
            await pass_on(books, service)
        await expire(books, topics.SETUP, topics.DOCUMENTS)

        rebuilt = await rebuild(books.system, "test")

        assert rebuilt.lost_closes == [MARCH]
        assert {gap.topic for gap in rebuilt.mended} == {topics.SETUP, topics.DOCUMENTS}
        await books.send([rail.run("r3", "1", "c")])
        notes = await run(books, books.close(MARCH))
        assert rail.brief(notes) == [("debit_note", "a", "100.00"), ("invoice", "c", "2.00")]
        assert await verify(books.system) == []


@pytest.mark.slow
async def test_running_services_go_on_after_all_their_topics_were_deleted(kafka_settings):
    async with open_books(kafka_settings) as books:
        await march(books)
        await (await books.system.log()).delete([*topics.ORDERED, *topics.KEYED, EVENTS])
        done = await asyncio.to_thread(tollbook, "rebuild", *where(kafka_settings))
        assert "was made anew" in done.stderr
        await books.send([rail.run("r1"), rail.run("r3", "7")])
        assert rail.brief(await books.close(MARCH)) == [("debit_note", "a", "7.00")]
        assert await verify(books.system) == []


@pytest.mark.slow
async def test_restored_books_refuse_the_old_topics_and_take_later_events_to_new_ones(kafka_settings, tmp_path):
    backup, prefix = tmp_path / "books.dump", f"test-{uuid.uuid4().hex[:8]}"
    async with open_books(kafka_settings) as books:
        await march(books)
        await backups.dump(books.system, backup, "--format=custom")
        await books.load({"accounts": rail.accounts("a", "b", "c")})
        await books.send([rail.run("r3", "7", "c")])
        [later] = await books.close(MARCH)
        everything = await books.documents()
    async with open_system(Settings(), temporary=True) as system:
        await backups.load(system, backup)
        restored = Settings(database=system.database.url, kafka=kafka_settings.kafka)
        async with stopped(restored) as books:
            with pytest.raises(Refusal, match="Kafka is ahead of the database"):
                await run(books, asyncio.Event().wait(), "bg-rail")
            with pytest.raises(Refusal, match=later.number):
                await move(books.system, prefix, "test", reissue=False)
            assert await move(books.system, prefix, "test", reissue=True) == 1
        async with stopped(restored) as books:
            await rebuild(books.system, "test")
            assert [d.number for d in await run(books, books.close(MARCH))] == [later.number]
            assert sums(await books.documents()) == sums(everything)
            assert await verify(books.system) == []
