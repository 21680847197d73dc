"""The contract that both logs keep."""

import asyncio

import pytest

from tollbook.topics import CHARGES
from tollbook_app.system import open_system
from tollbook_runtime.tasks import cancel


@pytest.fixture
async def log(settings):
    async with open_system(settings, create=True) as system:
        yield await system.log()


async def read(log, count, positions=None, fail=False):
    """The first records that the ledger's group is handed."""
    records, enough = [], asyncio.Event()

    async def stored():
        return positions or {}

    async def handle(batch):
        if fail:
            raise RuntimeError("the handler failed")
        records.extend(batch)
        if len(records) >= count:
            enough.set()

    tasks = [asyncio.create_task(log.consume("ledger", [CHARGES], stored, handle)), asyncio.create_task(enough.wait())]
    try:
        done, _ = await asyncio.wait(tasks, timeout=60, return_when=asyncio.FIRST_COMPLETED)
        done.pop().result()
    finally:
        await cancel(tasks)
    return records


async def test_a_reader_that_starts_late_gets_every_message_and_each_key_in_order(log):
    sent = [(f"key-{n % 20}".encode(), b"%d " % n + b"\0\xff" * 1000) for n in range(2000)]
    await log.publish(CHARGES, sent)
    records = await read(log, len(sent))
    for key in {key for key, _ in sent}:
        assert [r.value for r in records if r.key == key] == [value for own, value in sent if own == key]
        assert len({r.partition for r in records if r.key == key}) == 1
    assert len({r.partition for r in records}) == len(await log.ends([CHARGES]))


async def test_a_batch_whose_handler_fails_is_handed_over_again(log):
    await log.publish(CHARGES, [(b"k", b"1"), (b"k", b"2")])
    with pytest.raises(RuntimeError, match="the handler failed"):
        await read(log, 2, fail=True)
    assert [record.value for record in await read(log, 2)] == [b"1", b"2"]


async def test_large_batches_are_looked_at_early_but_handled_in_turn_and_never_after_a_failure(settings):
    looked, handled, is_second_seen = [], [], asyncio.Event()

    async def stored():
        return {}

    async def look_ahead(batch):
        looked.append([int(record.value) for record in batch])
        if len(looked) == 2:
            is_second_seen.set()

    async def fail(batch):
        handled.append([int(record.value) for record in batch])
        await is_second_seen.wait()
        raise RuntimeError("the handler failed")

    async with open_system(settings.model_copy(update={"batch_size": 4}), create=True) as system:
        log = await system.log()
        await log.publish(CHARGES, [(b"k", b"%d" % n) for n in range(12)])
        with pytest.raises(RuntimeError, match="the handler failed"):
            await asyncio.wait_for(log.consume("ledger", [CHARGES], stored, fail, None, look_ahead), 60)
        assert looked[:2] == [[0, 1, 2, 3], [4, 5, 6, 7]]
        assert handled == [[0, 1, 2, 3]]
        assert [int(record.value) for record in await read(log, 12)] == list(range(12))


async def test_a_broadcast_ends_every_partition_and_says_how_many_there_are(log):
    await log.publish(CHARGES, [(b"%d" % n, b"data") for n in range(50)])
    await log.broadcast(CHARGES, b"marker")
    ends = await log.ends([CHARGES])
    markers = [record for record in await read(log, 50 + len(ends)) if record.value == b"marker"]
    assert {(r.topic, r.partition): r.offset + 1 for r in markers} == ends
    assert sorted(r.key.decode() for r in markers) == [f"{n + 1}/{len(ends)}" for n in range(len(ends))]


async def test_publishers_that_race_lose_nothing_to_a_reader_that_tails_them(log):
    reading = asyncio.create_task(read(log, 200))
    await asyncio.gather(*(log.publish(CHARGES, [(b"k", b"%d" % n)]) for n in range(200)))
    assert sorted(int(record.value) for record in await reading) == list(range(200))


async def test_a_message_of_several_megabytes_passes(log):
    await log.publish(CHARGES, [(b"k", b"small"), (b"k", b"x" * 5_000_000), (b"k", b"after")])
    assert [len(record.value) for record in await read(log, 3)] == [5, 5_000_000, 5]
