"""Books whose delivery service runs only when a test says so, and a way to kill it at each of its steps."""

import asyncio
import itertools
import multiprocessing
import os
import signal
from contextlib import asynccontextmanager
from datetime import UTC, datetime, timedelta

from tests.support.books import PATIENCE_SECONDS, Books
from tollbook_app.system import open_system, subscriptions
from tollbook_app.waiting import passed_on
from tollbook_delivery import records
from tollbook_delivery.courier import Courier
from tollbook_runtime.tasks import cancel


class DeliveringBooks(Books):
    async def deliver(self, after=timedelta(0)):
        """Take every step that is due, as if some time had passed."""
        await self.pass_on("gateway", "invoicing")
        await asyncio.wait_for(_deliver(self.system, after), PATIENCE_SECONDS)

    async def pass_on(self, *names):
        for name in names:
            service, log = await self.system.service(name), await self.system.log()
            service.store.log_name = log.name
            await asyncio.wait_for(passed_on(service, log), PATIENCE_SECONDS)

    async def view(self):
        """The read model, once it has what delivery has published."""
        await self.pass_on("gateway", "invoicing", "console")
        return (await self.system.console()).store.pool

    async def deliveries(self, document):
        """By channel."""
        async with (await self.system.delivery()).store.read() as db:
            return await records.of_document(db, document.id)

    async def states(self, documents):
        return [{name: each.state for name, each in (await self.deliveries(d)).items()} for d in documents]

    async def history(self, document):
        return await records.history((await self.system.delivery()).store.pool, document.id)


async def _deliver(system, after):
    service, log = await system.delivery(), await system.log()

    async def send():
        await passed_on(service, log)
        for channel in service.channels.values():
            await Courier(service, channel, lambda: datetime.now(UTC) + after).drain()
        await passed_on(service, log)

    await system.run_until(send(), [service.name])


@asynccontextmanager
async def delivering_books(settings):
    async with open_system(settings, create=True) as system:
        await system.log()
        names = [name for name in subscriptions(system.regimes) if name != "delivery"]
        await asyncio.gather(*map(system.service, names))
        running = asyncio.create_task(system.run_until(asyncio.Event().wait(), names, is_guest=False))
        try:
            yield DeliveringBooks(system, await system.gateway())
        finally:
            await cancel([running])


async def _finish(system, pause):
    """Deliver until nothing waits, letting `pause` pass between the rounds."""
    for rounds in range(20):
        await _deliver(system, rounds * pause)
        if not await (await system.delivery()).store.pool.fetch("SELECT FROM queue"):
            return
    raise AssertionError("some deliveries never end")


def _serve_until_killed(settings, variables, step, pause):
    for name in [name for name in os.environ if name.startswith("TOLLBOOK_")]:
        del os.environ[name]
    os.environ.update(variables)
    steps = itertools.count(1)

    def reach():
        if next(steps) == step:
            os.kill(os.getpid(), signal.SIGKILL)

    async def serve():
        async with open_system(settings) as system:
            store = (await system.delivery()).store
            write = store.write

            @asynccontextmanager
            async def write_or_die(*consumed):
                async with write(*consumed) as transaction:
                    yield transaction
                    reach()
                reach()

            store.write = write_or_die
            await _finish(system, pause)

    asyncio.run(serve())


async def kill_at_each_step(books, issue, pause=timedelta(hours=1)):
    """Call `issue` for a new document, and deliver it in a process that gets SIGKILL just before or after its first
    commit, then the next, and so on until one process lives. Each time a new service finishes the work.

    Whatever a channel does outside lies between two commits. The process gets the test's TOLLBOOK_ variables.
    Gives the number of kills."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["tollbook_app.delivering", "tollbook_delivery.channels", __name__])
    variables = {name: value for name, value in os.environ.items() if name.startswith("TOLLBOOK_")}
    for step in range(1, 100):
        await issue()
        await books.pass_on("gateway", "invoicing")
        process = context.Process(target=_serve_until_killed, args=(books.system.settings, variables, step, pause))
        await asyncio.to_thread(process.start)
        await asyncio.to_thread(process.join, PATIENCE_SECONDS)
        status = process.exitcode
        process.kill()
        if status == 0:
            return step - 1
        assert status == -signal.SIGKILL
        await _finish(books.system, pause)
    raise AssertionError("no process lives to the end")
