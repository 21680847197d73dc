"""The least that any system would have to do with the same input: store it once, a batch a commit."""

import csv
import time
from itertools import islice
from pathlib import Path

import asyncpg
import msgspec
from aiokafka import AIOKafkaConsumer

from tollbook.events import Envelope
from tollbook_runtime.settings import Settings

BATCH = Settings().batch_size
FETCHING = {"max_partition_fetch_bytes": 2 * 1024 * 1024, "fetch_max_bytes": 8 * 1024 * 1024, "fetch_max_wait_ms": 50}
"""The limits with which tollbook_runtime.logs.kafka.fetching reads."""


async def consume_and_insert(settings: Settings, topic: str, count: int) -> tuple[float, int]:
    """The seconds that a bare loop takes over a topic's messages, and the rows that it stored."""
    db = await asyncpg.connect(settings.database)
    await db.execute(
        'CREATE TABLE bare (id text COLLATE "C", type text COLLATE "C", data text, PRIMARY KEY (id, type))'
    )
    decode = msgspec.json.Decoder(Envelope).decode
    name = f"{settings.topic_prefix}.{topic}"
    started, seen = time.perf_counter(), 0
    options = {**FETCHING, "group_id": name, "auto_offset_reset": "earliest", "enable_auto_commit": False}
    async with AIOKafkaConsumer(name, bootstrap_servers=settings.kafka, **options) as consumer:
        while seen < count:
            batch = await consumer.getmany(timeout_ms=1000, max_records=BATCH)
            values = [record.value for records in batch.values() for record in records]
            events = [decode(value) for value in values if value.startswith(b'{"specversion"')]
            await db.execute(
                "INSERT INTO bare SELECT * FROM unnest($1::text[], $2::text[], $3::text[]) ON CONFLICT DO NOTHING",
                [event.id for event in events],
                [event.type for event in events],
                [str(event.data, "utf-8") for event in events],
            )
            await consumer.commit()
            seen += len(events)
        seconds = time.perf_counter() - started
    stored = await db.fetchval("SELECT count(*) FROM bare")
    await db.close()
    return seconds, stored


async def insert_csv(url: str, path: Path) -> tuple[float, int]:
    """The seconds to read a file of train runs and insert its rows, and the rows stored."""
    db = await asyncpg.connect(url)
    await db.execute(
        """CREATE TABLE bare (id text COLLATE "C" PRIMARY KEY, account text, date date, train text, segment text,
                              gross_tonnes numeric, line_group text, km numeric)"""
    )
    insert = f"""INSERT INTO bare SELECT a, b, c::date, d, e, f::numeric, g, h::numeric
                 FROM unnest({", ".join(f"${n}::text[]" for n in range(1, 9))}) AS row (a, b, c, d, e, f, g, h)
                 ON CONFLICT DO NOTHING"""
    started = time.perf_counter()
    with path.open(newline="") as file:
        rows = islice(csv.reader(file), 1, None)
        while batch := list(islice(rows, BATCH)):
            await db.execute(insert, *zip(*batch, strict=True))
    seconds = time.perf_counter() - started
    stored = await db.fetchval("SELECT count(*) FROM bare")
    await db.close()
    return seconds, stored
