"""Whatever is put on a topic, its neighbours are billed."""

import json

from aiokafka import AIOKafkaProducer

from tests.support.books import open_books
from tests.support.rail import RUN, brief, run, setup
from tollbook.events import cloud_event
from tollbook.topics import BILL_RUNS, CHARGES, DOCUMENTS, OUTCOMES, REQUESTS, SETUP


def event(name, **changes):
    return cloud_event(*run(name, **changes), "test")


POISON = {
    b"": "not a CloudEvent",
    b"not JSON": "not a CloudEvent",
    b"[" * 100_000: "not a CloudEvent",
    event("latin").replace(b'"train":"1"', b'"train":"\xff"'): "UTF-8",
    event("nul\0"): "control characters",
    event("raw nul").replace(b'"train":"1"', b'"train":"\0"'): "not a CloudEvent",
    event("surrogate").replace(b'"train":"1"', b'"train":"\\ud800"'): "not a",
    event("type").replace(b"train-run", b"train-ran"): "did you mean bg-rail.train-run",
    event("huge").replace(b'"km":"100"', b'"km":1e999999999'): "km",
    event("huger").replace(b'"km":"100"', b'"km":1e99999999999999999999'): "data is not",
    event("digits").replace(b'"km":"100"', b'"km":' + b"9" * 6000): "data is not",
    event("tiny").replace(b'"km":"100"', b'"km":1e-999999999'): "km",
    event("nan", km="NaN"): "km",
    event("oversized", train="x" * 500_000): "the limit is",
    event("revision", revision=str(2**40)): "revision",
    b'{"type":"tollbook.cut","request":"x","regimes":[],"setup_sequence":0}': "cannot be handled",
}


async def test_poison_is_dead_lettered_with_its_cause_and_its_neighbours_are_billed(books_on_each_log):
    books = books_on_each_log
    await books.load(setup())
    # `publish` gives each message a key of its own, so every good event here also has the wrong key.
    await books.publish("bg-rail", [each for n, bad in enumerate(POISON) for each in (run(f"r{n}", "1"), bad)])

    assert brief(await books.close("2019-03")) == [("invoice", "a", f"{len(POISON)}.00")]
    letters = [json.loads(body) for (body,) in await books.sql("bg-rail", "SELECT body FROM dead_letters")]
    assert len(letters) == len(POISON)
    for bad, cause in POISON.items():
        start = bad[:200].decode(errors="backslashreplace").replace("\0", "\\x00")
        assert any(
            letter["message"][: len(start) or None] == start and cause in letter["cause"] for letter in letters
        ), bad[:80]


async def test_garbage_on_the_services_own_topics_stops_no_close(books_on_each_log):
    books = books_on_each_log
    await books.load(setup())
    for topic in (SETUP, REQUESTS, CHARGES, BILL_RUNS, DOCUMENTS, OUTCOMES):
        await (await books.system.log()).publish(topic, [(b"k", b"\xff\0"), (b"k", b'{"type":"tollbook.statement"}')])
    await books.send([run("r1")])
    assert brief(await books.close("2019-03")) == [("invoice", "a", "100.00")]
    assert await books.sql("ledger", "SELECT FROM dead_letters")


async def test_a_json_number_keeps_every_digit(books_on_each_log):
    await books_on_each_log.load(setup())
    # As a float this is 25.125, which would round up.
    await books_on_each_log.publish("bg-rail", [event("r1").replace(b'"km":"100"', b'"km":25.12499999999999999999')])
    assert brief(await books_on_each_log.close("2019-03")) == [("invoice", "a", "25.12")]


async def test_kafka_producers_of_every_habit_are_read(kafka_settings):
    topic = f"{kafka_settings.topic_prefix}.bg-rail.events"
    binary = [("ce_specversion", b"1.0"), ("ce_id", b"binary"), ("ce_source", b"test"), ("ce_type", RUN.encode())]
    producer = AIOKafkaProducer(bootstrap_servers=kafka_settings.kafka, transactional_id=topic, compression_type="zstd")
    async with open_books(kafka_settings) as books, producer:
        await books.load(setup())
        async with producer.transaction():
            await producer.send(topic, event("odd header", km="1"), headers=[("trace", b"\xff\xfe")])
            await producer.send(topic, json.dumps(run("binary", "20")[1]).encode(), headers=binary)
            await producer.send(topic, None, key=b"tombstone")
        await producer.begin_transaction()
        await producer.send_and_wait(topic, event("aborted", km="300"))
        await producer.abort_transaction()
        assert brief(await books.close("2019-03")) == [("invoice", "a", "21.00")]
