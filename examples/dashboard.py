"""Prints each accrual as the ledger posts it: python dashboard.py HOST:PORT postings"""

import asyncio
import json
import sys

from aiokafka import AIOKafkaConsumer


async def main(kafka: str, topic: str) -> None:
    async with AIOKafkaConsumer(topic, bootstrap_servers=kafka, auto_offset_reset="earliest") as consumer:
        async for record in consumer:
            if (message := json.loads(record.value))["type"] == "tollbook.accrual":
                print(*(message[name] for name in ("regime", "period", "account", "kind", "net", "currency")))


asyncio.run(main(*sys.argv[1:]))
