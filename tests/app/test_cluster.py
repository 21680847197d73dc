"""Each service as a process of its own on real Kafka, with plain Kafka clients on the outside."""

import asyncio
import json
from contextlib import ExitStack

from aiokafka import AIOKafkaConsumer, AIOKafkaProducer

from tests.support.books import CASES, PATIENCE_SECONDS
from tests.support.command import running, tollbook, where

SERVICES = ("gateway", "bg-rail", "ledger", "invoicing")


def cloud_event(name, account, km):
    data = {"account": account, "date": "2019-03-01", "train": "8601", "segment": "passenger"}
    data |= {"gross_tonnes": 150, "line_group": "A", "km": km}
    return json.dumps(
        {"specversion": "1.0", "id": name, "source": "dispatch", "type": "bg-rail.train-run", "data": data}
    )


async def test_events_from_a_plain_producer_accrue_on_a_topic_and_end_as_invoices(kafka_settings):
    options, prefix = where(kafka_settings), kafka_settings.topic_prefix
    with ExitStack() as processes:
        services = [processes.enter_context(running("serve", name, *options)) for name in SERVICES]
        tollbook("load", CASES / "rail-month/1/setup.yaml", *options)
        async with asyncio.timeout(PATIENCE_SECONDS):
            while not all(
                s["is_running"] for s in json.loads(tollbook("status", "--json", *options).stdout)["services"]
            ):
                await asyncio.sleep(0.2)

            async with AIOKafkaProducer(bootstrap_servers=kafka_settings.kafka) as producer:
                for name, account, km in [("r1", "express", 100), ("r2", "cargo", 10.5), ("r1", "express", 100)]:
                    await producer.send_and_wait(f"{prefix}.bg-rail.events", cloud_event(name, account, km).encode())

            accrued = {}
            consumer = AIOKafkaConsumer(
                f"{prefix}.postings", bootstrap_servers=kafka_settings.kafka, auto_offset_reset="earliest"
            )
            async with consumer:
                while len(accrued) < 2:
                    accrual = json.loads((await consumer.getone()).value)
                    accrued[accrual["account"]] = accrual["net"]
        # 2.10 a km at a modulation of 0.82.
        assert accrued == {"express": "172.20", "cargo": "18.08"}

        documents = json.loads(tollbook("close", "--period=2019-03", "--json", *options).stdout)["documents"]
        assert [(d["number"], d["account"], d["kind"], d["gross"]) for d in documents] == [
            ("0000000001", "cargo", "passage", "21.70"),
            ("0000000002", "express", "passage", "206.64"),
        ]
        assert [service.poll() for service in services] == [None] * len(SERVICES)
    assert [service.returncode for service in services] == [0] * len(SERVICES)
