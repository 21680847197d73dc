"""Each interest note and reminder against itself, and each interest note against what the ledger has posted."""

from collections.abc import AsyncIterator

from tollbook.breaks import Break
from tollbook_app.system import System
from tollbook_app.verification.views import Views
from tollbook_invoicing.collecting import demands
from tollbook_invoicing.collecting import verification as invoicing
from tollbook_ledger.collecting import interest_notes

_POSTED = "posted = demanded"
_NO_END = 2**62


async def check_demands(system: System, views: Views) -> AsyncIterator[Break]:
    after, only_posted = 0, dict[int, tuple[object, ...]]()
    async for page in invoicing.pages(views.invoicing):
        copies = await interest_notes.copies(views.ledger, after, after := page[-1][0].id)
        for demand, faults in page:
            place = f"{demand.regime} {demand.account} {demand.number}"
            for fault in faults:
                yield Break("demand", place, fault)
            if demand.interest and (copy := copies.pop(demand.id, None)) != interest_notes.as_posted(demand):
                yield Break(_POSTED, place, "the ledger has it otherwise" if copy else "the ledger does not have it")
        only_posted |= copies
    # The ledger's view is the later one, so what only it has is looked for in invoicing as that is now.
    async with (await system.invoicing()).store.read() as db:
        for note, copy in (only_posted | await interest_notes.copies(views.ledger, after, _NO_END)).items():
            if (since := await demands.one(db, note)) is None or since.type != "interest_note":
                yield Break(_POSTED, str(copy[0]), "the ledger has posted it, but invoicing does not have it")
    for adjustment in await interest_notes.without_a_note(views.ledger):
        yield Break(_POSTED, f"adjustment {adjustment}", "it books interest, but no interest note stands behind it")
    async for each in invoicing.check_disputes(views.invoicing):
        yield each
