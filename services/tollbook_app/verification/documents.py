"""Each document against itself and against the ledger's copy."""

from collections.abc import AsyncIterator, Iterator
from typing import Any

from tollbook.breaks import Break
from tollbook.messages import encode
from tollbook_app.system import System
from tollbook_app.verification.views import Views
from tollbook_invoicing import verification as invoicing
from tollbook_invoicing.verification import Stored
from tollbook_ledger import verification as ledger
from tollbook_ledger.accruals.invoiced import digest

_POSTED = "posted = invoiced"
_NO_END = 2**62


async def check_documents(system: System, views: Views, period: str | None) -> AsyncIterator[Break]:
    """The ledger's view is the later one, so what only it has is looked for in invoicing as that is now."""
    store, after = (await system.invoicing()).store, 0
    async for page in invoicing.pages(views.invoicing, period):
        copies = await ledger.copies(views.ledger, after, page[-1].id, period)
        after = page[-1].id
        for stored in page:
            for fault in stored.faults:
                yield Break("document", stored.place, fault)
            if (copy := copies.pop(stored.id, None)) is None:
                yield Break(_POSTED, stored.place, "the ledger does not have it")
                continue
            if copy["annulled_on"] and not stored.annulled_on:
                async with store.read() as db:
                    stored = stored._replace(annulled_on=await invoicing.annulled_on(db, stored.id))
            for difference in _differences(stored, copy):
                yield Break(_POSTED, stored.place, difference)
        for copy in copies.values():
            yield _only_posted(copy)
    async with store.read() as db:
        issued_since = range(await invoicing.last_id(views.invoicing) + 1, await invoicing.last_id(db) + 1)
    for first, last in ((after, issued_since.start - 1), (issued_since.stop - 1, _NO_END)):
        for copy in (await ledger.copies(views.ledger, max(first, after), last, period)).values():
            yield _only_posted(copy)


def _only_posted(copy: dict[str, Any]) -> Break:
    place = " ".join(copy[name] for name in ("regime", "period", "account", "number"))
    return Break(_POSTED, place, "the ledger has posted it, but invoicing does not have it")


def _differences(stored: Stored, copy: dict[str, Any]) -> Iterator[str]:
    own = invoicing.columns(stored.document) if stored.document else {}
    for name, value in (own | {"annulled_on": stored.annulled_on}).items():
        if copy[name] != value:
            yield f"its {name} is {value or 'empty'}, and {copy[name] or 'empty'} in the ledger"
    # The ledger takes its digest of what it has decoded, and a document of an earlier release gains fields by that.
    is_as_stored = copy["digest"] == digest(stored.body.encode())
    if not is_as_stored and copy["digest"] != digest(encode(stored.document)):
        yield "its content is not what was issued"
    if not copy["is_in_its_open_item"]:
        yield "the ledger files it under another invoice"
