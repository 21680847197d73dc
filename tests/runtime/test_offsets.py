"""Nothing is lost between the log and the facts, no failure is silent, and no alarm is false."""

import asyncio
import uuid

import asyncpg
import pytest
from aiokafka.admin import NewTopic
from aiokafka.record import default_records

from tests.support import rail
from tests.support.books import Books, open_books
from tests.support.command import tollbook
from tests.support.logs import EVENTS, Latin, admin, event, expire, outsider, run, stopped, until
from tollbook import topics
from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook_app.rebuild import rebuild
from tollbook_app.system import open_system
from tollbook_app.verification import EventCounts, verify
from tollbook_cli.regimes import REGIMES

MARCH = "2019-03"


async def counted(books):
    counts = []
    return await verify(books.system, counted=counts.append), counts


async def test_events_received_are_stored_duplicates_or_set_aside(books_on_each_log):
    books = books_on_each_log
    await books.load(rail.setup())
    await books.publish("bg-rail", [rail.run("r1"), rail.run("r2"), b"not an event"])
    await books.close(MARCH)
    await books.publish("bg-rail", [rail.run("r1"), rail.run("r2", "7"), b'{"type":"tollbook.cut", broken'])
    assert await counted(books) == ([], [EventCounts("bg-rail", 6, 2, 1, 3)])


async def test_a_position_that_is_past_unread_events_is_a_break_until_they_are_sent_again(embedded_settings):
    async with stopped(embedded_settings) as books:
        await books.load(rail.setup())
        await books.publish("bg-rail", [rail.run("r1")])
        await run(books, books.catch_up())
        await books.publish("bg-rail", [rail.run("r2"), rail.run("r3")])
        await books.sql("bg-rail", "UPDATE positions SET next_offset = next_offset + 2 WHERE topic = $1", EVENTS)
        [found] = await verify(books.system)
        assert "3 events received, but 1 stored" in found.detail
        await books.publish("bg-rail", [rail.run("r2"), rail.run("r3")])
        await rebuild(books.system, "test", events_resent=True)
        assert await verify(books.system) == []


async def test_transactions_leave_no_lag_and_no_gap_and_an_open_one_is_named(kafka_settings, impatience, capsys):
    async with (
        open_books(kafka_settings) as books,
        outsider(kafka_settings, transactional_id=uuid.uuid4().hex) as (
            producer,
            send,
        ),
    ):
        await books.load(rail.setup())
        for name, end in (("r1", producer.commit_transaction), ("aborted", producer.abort_transaction)):
            await producer.begin_transaction()
            await send(event(name))
            await end()

        async def is_level():
            return not await books.system.lag("bg-rail")

        await until(is_level)
        await expire(books, EVENTS)
        await producer.begin_transaction()
        await send(event("r2", "1"))
        closing, said = asyncio.create_task(run(books, books.close(MARCH))), []

        async def is_named():
            said.append(capsys.readouterr().err)
            return f"waiting for bg-rail: a producer's transaction is open on {EVENTS}/0" in "".join(said)

        await until(is_named)
        await producer.commit_transaction()
        assert rail.brief(await closing) == [("invoice", "a", "101.00")]
        assert await counted(books) == ([], [EventCounts("bg-rail", 2, 2, 0, 0)])


async def test_a_record_that_the_client_cannot_parse_is_set_aside_and_its_partition_goes_on(
    kafka_settings, monkeypatch
):
    for module in ("message_accumulator", "producer"):
        builder = f"aiokafka.producer.{module}.DefaultRecordBatchBuilder"
        monkeypatch.setattr(builder, default_records._DefaultRecordBatchBuilderPy)
    async with open_books(kafka_settings) as books, outsider(kafka_settings) as (_, send):
        await books.load(rail.setup())
        await send(event("r1"))
        await send(event("odd", "7"), headers=[(Latin("dépôt"), b"x")])
        await send(event("r2"))
        assert rail.brief(await books.close(MARCH)) == [("invoice", "a", "200.00")]
        [(letter,)] = await books.sql("bg-rail", "SELECT body FROM dead_letters")
        assert b"is not UTF-8" in letter
        assert b"odd" in letter
        assert await counted(books) == ([], [EventCounts("bg-rail", 3, 2, 0, 1)])


async def test_a_command_names_the_service_that_keeps_failing_in_another_process(embedded_settings, impatience):
    async with open_books(embedded_settings) as books, stopped(embedded_settings) as clerk:
        await books.load(rail.setup())
        await books.catch_up()
        await books.sql("bg-rail", "ALTER TABLE facts RENAME TO elsewhere")
        await books.send([rail.run("r1")])
        with pytest.raises(Refusal, match=r'bg-rail keeps failing: .*"facts" does not exist'):
            await run(clerk, clerk.close(MARCH))
        [runner] = (each for each in books.system.runners if each.name == "bg-rail")
        for _ in range(20):
            assert "consume" in runner.failing, "it is never ready between two attempts"
            await asyncio.sleep(0.05)
        await books.sql("bg-rail", "ALTER TABLE elsewhere RENAME TO facts")
        await books.catch_up()
        assert runner.failing == {}


async def test_a_regime_that_starts_late_has_lost_nothing(settings):
    async with open_books(settings, {"bg-rail": REGIMES["bg-rail"]}) as books:
        await books.load(rail.setup())
        await (log := await books.system.log()).publish(topics.REQUESTS, [(b"k", b'{"type":"tollbook.other"}')])

        async def has_been_read():
            return not any([await books.system.lag(name) for name in ("bg-rail", "ledger", "invoicing", "console")])

        await books.catch_up()
        await until(has_been_read)
        if log.name != "embedded":
            await expire(books, topics.REQUESTS)
    async with open_books(settings) as books:
        sample = REGIMES["lt-gas"].sample(Period(MARCH), 1)
        await books.load(sample.setup)
        await books.send(sample.events)
        assert await books.close(MARCH)
        assert await books.system.lag("lt-gas") == 0
        assert await books.sql("lt-gas", "SELECT * FROM dead_letters") == []


async def test_new_books_have_not_lost_what_expired_before_them(kafka_settings):
    async with admin(kafka_settings) as client:
        await client.create_topics([NewTopic(f"{kafka_settings.topic_prefix}.{EVENTS}", 1, 1)])
    async with outsider(kafka_settings) as (_, send):
        await send(event("long ago"))
    async with open_system(kafka_settings, create=True) as system:
        await system.log(ask_gateway=False)
        await expire(Books(system, None), EVENTS)
    async with open_books(kafka_settings) as books:
        await books.load(rail.setup())
        await books.send([rail.run("r1")])
        assert rail.brief(await books.close(MARCH)) == [("invoice", "a", "100.00")]


@pytest.mark.parametrize(
    ("topic", "partitions", "configs", "named"),
    [
        (EVENTS, 1, {"cleanup.policy": "compact"}, "cleanup.policy"),
        (topics.CHARGES, 1, {"cleanup.policy": "compact,delete"}, "cleanup.policy"),
        (topics.BILL_RUNS, 1, {}, "max.message.bytes"),
        (EVENTS, 1, {"max.message.bytes": "100000"}, "max.message.bytes"),
        (topics.SETUP, 2, {"max.message.bytes": str(topics.MAX_MESSAGE_BYTES)}, "2 partitions"),
    ],
)
async def test_a_topic_with_a_harmful_setting_is_refused_by_name(kafka_settings, topic, partitions, configs, named):
    name = f"{kafka_settings.topic_prefix}.{topic}"
    async with admin(kafka_settings) as client:
        await client.create_topics([NewTopic(name, partitions, 1, topic_configs=configs)])

        async def is_listed():
            return name in await client.list_topics()

        await until(is_listed)
    async with open_system(kafka_settings, create=True) as system:
        with pytest.raises(Refusal, match=f"{name}: .*{named}"):
            await system.log()


async def test_a_database_that_is_not_utf8_is_refused(postgres):
    name, connection = f"test_{uuid.uuid4().hex}", await asyncpg.connect(postgres)
    await connection.execute(f"CREATE DATABASE {name} ENCODING 'WIN1251' LOCALE 'C' TEMPLATE template0")
    await connection.close()
    done = await asyncio.to_thread(
        tollbook, "migrate", "--database", postgres.replace("/postgres?", f"/{name}?"), status=1
    )
    assert "encoding is WIN1251" in done.stderr
