"""Drives the real services from a test, in the test's own process."""

import asyncio
from collections import defaultdict
from contextlib import asynccontextmanager
from datetime import date
from decimal import Decimal

from tests.support.servers import ROOT
from tollbook.events import cloud_event
from tollbook.periods import Period
from tollbook.regime import Sample
from tollbook.topics import events_topic
from tollbook_app.estimates import store_estimates
from tollbook_app.intake import import_files, load_files
from tollbook_app.regimes import REGIMES
from tollbook_app.samples import import_sample, load_sample
from tollbook_app.system import open_system, subscriptions
from tollbook_gateway.files import ReadOptions, find_files
from tollbook_gateway.imports import Mode
from tollbook_invoicing import archive, drafts
from tollbook_runtime.tasks import cancel

CASES = ROOT / "tests/cases"
PATIENCE_SECONDS = 120
"""Only so that a hang fails instead of lasting for ever."""


class Books:
    """Setup is the lists of a setup file. An event is its type and its fields."""

    def __init__(self, system, gateway):
        self.system = system
        self.gateway = gateway

    async def load(self, setup):
        await load_sample(self.system, Sample(setup, ()))

    async def send(self, events):
        by_regime = defaultdict(list)
        for event_type, fields in events:
            by_regime[event_type.partition(".")[0]].append((event_type, fields))
        for name, own in by_regime.items():
            await import_sample(self.system, self.system.regimes[name], own)

    async def publish(self, regime, messages):
        """Put messages straight onto a regime's topic, unchecked: bytes, or events. Each has a key of its own."""
        values = [each if isinstance(each, bytes) else cloud_event(*each, "test") for each in messages]
        log = await self.system.log()
        await log.publish(events_topic(regime), [(str(n).encode(), value) for n, value in enumerate(values)])

    async def add_files(self, *paths, mode=Mode.CHECK):
        setup_files, event_files = find_files(list(paths))
        await load_files(self.system, setup_files, ReadOptions(), "test")
        await import_files(self.system, event_files, ReadOptions(), "test", mode)

    async def catch_up(self):
        await asyncio.wait_for(self.gateway.catch_up(), PATIENCE_SECONDS)

    async def finish(self, request):
        """The documents that a request issued. A refused one raises `Refusal`."""
        await asyncio.wait_for(self.gateway.wait(request), PATIENCE_SECONDS)
        return await self.documents(request=request)

    async def close(self, period, **options):
        return await self.finish(await self.gateway.close(Period(period), "test", **options))

    async def take_step(self, case, step):
        """One step of a worked case, as `tollbook bill` takes it."""
        options = step.get("options", ())
        await self.add_files(case / step["input"], mode=Mode.REPLACE if "--replace" in options else Mode.CHECK)
        if "--estimate" in options:
            await store_estimates(self.system, Period(step["period"]), (), "test")
        day = date.fromisoformat(options[options.index("--issue-date") + 1]) if "--issue-date" in options else None
        flags = {"strict": "--strict" in options, "except_held": "--except-held" in options}
        return await self.close(step["period"], issue_date=day, **flags)

    async def draft(self, period, actor="test", **options):
        """Its id and its documents."""
        request = await self.gateway.close(Period(period), actor, draft=True, **options)
        await self.finish(request)
        async with (await self.system.invoicing()).store.read() as db:
            return request, [document async for document in drafts.documents(db, request)]

    async def confirm(self, draft, actor="test", **options):
        return await self.finish(await self.gateway.confirm(draft, actor, **options))

    async def documents(self, **filters):
        """The documents that stand, in order of issue."""
        async with (await self.system.invoicing()).store.read() as db:
            return [filed.document async for filed in archive.find(db, **filters) if not filed.is_annulled]

    async def sql(self, service, query, *arguments):
        return await (await self.system.service(service)).store.pool.fetch(query, *arguments)


@asynccontextmanager
async def open_books(settings, regimes=REGIMES):
    async with open_system(settings, create=True, regimes=regimes) as system:
        await system.log()
        names = list(subscriptions(regimes))
        await asyncio.gather(*map(system.service, names))
        running = asyncio.create_task(system.run_until(asyncio.Event().wait(), names, is_guest=False))
        try:
            yield Books(system, await system.gateway())
        finally:
            await cancel([running])


def sums(documents):
    """What documents add up to, by period, account and kind: net, VAT and each code. Sums of zero are left out."""
    totals = defaultdict(Decimal)
    for d in documents:
        for name, amount in [("net", d.net), ("vat", d.vat), *((line.code, line.amount) for line in d.lines)]:
            totals[d.period, d.account, d.kind, name] += amount
    return {key: amount for key, amount in totals.items() if amount}
