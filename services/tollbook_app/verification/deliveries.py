"""What delivery sends against what was issued, and each delivery against its proof."""

from collections.abc import AsyncIterator

from tollbook.breaks import Break
from tollbook_app.system import System
from tollbook_app.verification.views import Views
from tollbook_invoicing import verification as invoicing
from tollbook_invoicing.collecting import demands


async def check_deliveries(system: System, views: Views, period: str | None) -> AsyncIterator[Break]:
    if not await views.invoicing.fetchval("SELECT true FROM pg_namespace WHERE nspname = 'tollbook_delivery'"):
        return
    from tollbook_delivery import verification as delivery

    async with (await system.delivery()).store.read() as db:
        if not await delivery.has_any(db):
            return
        async for each in delivery.check_deliveries(db, period):
            yield each
        async for page in invoicing.pages(views.invoicing, period):
            copies = await delivery.copies(db, [stored.id for stored in page])
            for stored in page:
                if copies.get(stored.id, stored.document) != stored.document:
                    yield Break(delivery.CHECK, stored.place, "delivery's copy is not what was issued")
        async for issued in demands.pages(views.invoicing):
            held = await delivery.demand_copies(db, [demand.id for _, demand in issued])
            for _, demand in issued:
                if held.get(demand.id, demand) != demand:
                    yield Break(delivery.CHECK, demand.number, "delivery's copy is not what was issued")
