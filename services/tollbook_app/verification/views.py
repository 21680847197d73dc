"""One unchanging view of each service, taken in the order in which messages travel, so that they can be compared."""

import asyncio
from contextlib import AsyncExitStack
from dataclasses import dataclass

from tollbook.topics import DOCUMENTS
from tollbook_app.system import System
from tollbook_app.waiting import has_read
from tollbook_gateway import approvals
from tollbook_ledger import verification as ledger_checks
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Store

_POLL_SECONDS = 0.02


@dataclass(frozen=True)
class Views:
    """The ledger's holds all that the others had published, and perhaps more."""

    invoicing: Connection
    ratings: dict[str, Connection]
    ledger: Connection
    billed: dict[tuple[str, str], int]
    """The version at which each regime's month was last closed, as the ledger's view has it."""
    closing: set[tuple[str, str]]
    """Months that were billed while the views were taken, whose documents may be incomplete in them."""


async def open_views(system: System, stack: AsyncExitStack) -> Views:
    gateway, ledger, invoicing = await system.gateway(), await system.ledger(), await system.invoicing()
    await gateway.catch_up()
    async with ledger.store.read() as db:
        billed_before = await ledger_checks.closed_versions(db)
    async with gateway.store.read() as db:
        confirmed_before = await approvals.confirmations(db)
    under_way = set(await gateway.open_closes())
    while under_way and under_way & set(await gateway.open_closes()):
        await asyncio.sleep(_POLL_SECONDS)

    documents = await _view(invoicing.store, stack)
    ratings = {name: await _view((await system.rating(name)).store, stack) for name in await gateway.regimes_in_use()}
    await _documents_are_posted(system, invoicing.store, ledger.store)
    await gateway.catch_up()
    books = await _view(ledger.store, stack)
    billed = await ledger_checks.closed_versions(books)
    closing = {month for month, version in billed.items() if billed_before.get(month) != version}
    # The ledger learns that a confirmed draft has closed its month only after the last of its documents.
    async with gateway.store.read() as db:
        closing |= {(regime, period) for _, regime, period in await approvals.confirmations(db) - confirmed_before}
    return Views(documents, ratings, books, billed, closing)


async def _view(store: Store, stack: AsyncExitStack) -> Connection:
    db = await stack.enter_async_context(store.read())
    await db.execute("SELECT 1")  # The snapshot is taken at the first query.
    return db


async def _documents_are_posted(system: System, invoicing: Store, ledger: Store) -> None:
    while await invoicing.unsent():
        await asyncio.sleep(_POLL_SECONDS)
    ends = await (await system.log()).ends([DOCUMENTS])
    await has_read(ledger, ends)
