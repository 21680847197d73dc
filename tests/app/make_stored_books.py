"""Writes stored_books.sql: invented books of every regime, with notes, that later versions must open.

Run `python -m tests.app.make_stored_books`. Once a version is released its file stays as it is.
"""

import asyncio
from pathlib import Path
from random import Random

from tests.faults.regime_data import REGIME_DATA
from tests.faults.scenario import Clerk, Load, Scenario
from tests.support.books import open_books
from tollbook_app import backups
from tollbook_app.rebuild import passed_on
from tollbook_app.system import subscriptions
from tollbook_runtime.embedded_server import embedded_postgres
from tollbook_runtime.monitoring.logging_setup import configure_logging
from tollbook_runtime.settings import Settings

STORED_BOOKS = Path(__file__).with_name("stored_books.sql")


async def make(url):
    clerk = Clerk(scenario := Scenario(Random(1), list(REGIME_DATA), accounts=1, batch=3))
    async with open_books(Settings(database=url)) as books:
        log = await books.system.log()
        back_dated = Load({"tariffs": [world(scenario.random).tariff("2019-03-01") for world in REGIME_DATA.values()]})
        for steps in (scenario.opening(), [back_dated]):
            for step in (*steps, *scenario.ending()):
                await clerk.take(step, books.gateway, log)
            for request in clerk.closes:
                await books.finish(request)
        assert {d.type for d in await books.documents()} == {"invoice", "debit_note", "credit_note"}
        for name in subscriptions(books.system.regimes):
            await passed_on(await books.system.service(name), log)
        await backups.dump(books.system, STORED_BOOKS, "--format=plain")
    STORED_BOOKS.chmod(0o644)


if __name__ == "__main__":
    configure_logging("warning", as_json=False)
    with embedded_postgres(None) as server:
        asyncio.run(make(server))
