"""A fetch that fails on one partition loses nothing on any."""

import asyncio
from contextlib import suppress

import pytest

from tests.faults.checks import Broken
from tests.faults.fetch_errors import bill_through_fetch_errors
from tests.support.books import PATIENCE_SECONDS
from tollbook_app.system import open_system
from tollbook_app.verification import verify
from tollbook_runtime.logs.kafka.consumer import Reader
from tollbook_runtime.service import positions


@pytest.fixture
async def system(kafka_settings):
    async with open_system(kafka_settings, create=True) as opened, asyncio.timeout(PATIENCE_SECONDS):
        yield opened


@pytest.fixture
def careless_reader(monkeypatch):
    """Does as aiokafka's own fetcher does: when a partition fails, it drops the events fetched from the others."""
    take = Reader._take

    async def drop_and_read_on(self, runs, batch_size):
        if any(run.error for run in runs.values()):
            for part, run in runs.items():
                if run.records and part.topic.endswith(".events") and b"tollbook.cut" not in run.records[0].value:
                    self._offsets[part] = run.records[0].offset + 1
                    runs[part] = run._replace(records=run.records[1:])
        await take(self, runs, batch_size)

    monkeypatch.setattr(Reader, "_take", drop_and_read_on)


async def test_every_event_is_billed_through_fetch_errors(system):
    figures, injected = await bill_through_fetch_errors(system, 1)
    assert figures.documents > 10
    assert injected["bad checksum"] > 2 < injected.total() - injected["bad checksum"]
    assert await verify(system) == []


@pytest.mark.slow
async def test_the_stored_position_stops_a_reader_that_leaves_events_out(system, careless_reader, monkeypatch):
    advance, stopped = positions.advance, []

    async def watched(*arguments):
        try:
            await advance(*arguments)
        except positions.Unread as error:
            stopped.append(error)
            monkeypatch.undo()
            raise

    monkeypatch.setattr(positions, "advance", watched)
    await bill_through_fetch_errors(system, 1)
    assert stopped


@pytest.mark.slow
async def test_the_harness_fails_without_both_safeguards(system, careless_reader, monkeypatch):
    advance = positions.advance

    async def trusting(db, log, consumed):
        for place in {(record.topic, record.partition) for record in consumed}:
            with suppress(positions.Unread):
                await advance(db, log, [record for record in consumed if (record.topic, record.partition) == place])

    monkeypatch.setattr(positions, "advance", trusting)
    with pytest.raises(Broken, match="acknowledged and stored facts differ"):
        await bill_through_fetch_errors(system, 1)
