"""The console and the API name the service for which a close waits."""

import asyncio
from contextlib import asynccontextmanager

from tests.support import rail
from tests.support.books import PATIENCE_SECONDS, Books
from tollbook.periods import Period
from tollbook_app import awaited, closing
from tollbook_app.site import Site
from tollbook_app.system import open_system
from tollbook_runtime.tasks import cancel


async def test_a_close_names_the_services_that_are_stopped_or_failing(embedded_settings):
    @asynccontextmanager
    async def running(*names):
        task = asyncio.create_task(system.run_until(asyncio.Event().wait(), names, is_guest=False))
        try:
            yield
        finally:
            await cancel([task])

    async def comes_to_wait_for(*expected):
        while [(each.service, each.why) for each in await awaited.of_request(site, request)] != list(expected):
            await asyncio.sleep(0.05)

    async with open_system(embedded_settings, create=True) as system, asyncio.timeout(PATIENCE_SECONDS):
        await system.log()
        books, failing, stopped = Books(system, await system.gateway()), {}, "no process is running it"
        site = Site(books.gateway, await system.console(), None, lambda: failing)
        await books.load(rail.setup())
        await books.send([rail.run("r1")])
        request = await books.gateway.close(Period("2019-03"), "test")
        async with running("gateway", "ledger", "console"):
            await comes_to_wait_for(("bg-rail", stopped), ("invoicing", stopped))
            async with (await system.rating("bg-rail")).store.write(), running("bg-rail", "invoicing"):
                await comes_to_wait_for(("bg-rail", "it has yet to rate and review all that came before the cut"))
                failing["ledger"] = ["work is failing: OSError"]
                await comes_to_wait_for(("ledger", "it keeps failing: work is failing: OSError"))
        async with running("gateway", "bg-rail", "ledger", "invoicing"):
            await books.gateway.wait(request)
        await comes_to_wait_for(("console", stopped))
        assert await closing.finished(site, request, "request") is None
