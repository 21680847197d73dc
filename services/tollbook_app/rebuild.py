"""Takes every service through a rebuild, in the order in which messages travel."""

from collections.abc import Mapping
from typing import NamedTuple

from tollbook.regime import AnyRegime
from tollbook_app.delivering import say_what_is_not_sent
from tollbook_app.system import System, subscriptions
from tollbook_app.waiting import passed_on
from tollbook_delivery import records as delivery_records
from tollbook_gateway import rebuild as gateway_rebuild
from tollbook_gateway.audit import Trail
from tollbook_invoicing import rebuild as invoicing_rebuild
from tollbook_ledger import rebuild as ledger_rebuild
from tollbook_ledger.payments import states
from tollbook_rating.intake.counts import count_afresh
from tollbook_rating.rebuild import Rebuild
from tollbook_runtime.service import gaps
from tollbook_runtime.service.gaps import Gap
from tollbook_runtime.service.store import Store


class Remade(NamedTuple):
    charges: int
    documents: int
    payments: int


class Rebuilt(NamedTuple):
    remade: Remade
    lost_closes: list[str]
    """The periods of closes that the log lost on their way."""
    mended: list[Gap]
    lost_events: list[Gap]
    """Gaps that still hold up closes, because only the events' sender can fill them."""


async def remake(stores: Mapping[str, Store], regimes: Mapping[str, AnyRegime]) -> Remade:
    """The part that needs no log. Each transaction leaves the books sound, so it may be killed and run again."""
    gateway, ledger, invoicing = stores["gateway"], stores["ledger"], stores["invoicing"]
    charges = 0
    for name, regime in regimes.items():
        # Rating commits first. The ledger waits meanwhile, or it would post on a part of the new charges.
        async with ledger.write() as books, stores[name].write() as transaction:
            await books.may_take_long()
            rating = await Rebuild.begin(transaction, regime)
            await rating.add_missing_setup(gateway_rebuild.setups(gateway))
            await rating.empty_months()
            async for held in ledger_rebuild.held_charges(books, name):
                await rating.add_charged(held)
            charges += await ledger_rebuild.replace_charges(books, name, rating.version, rating.rate())
            await ledger_rebuild.remake_accruals(books, name)
    async with invoicing.write() as transaction:
        await transaction.may_take_long()
        await invoicing_rebuild.remake_parties(transaction, gateway_rebuild.setups(gateway))
        documents = await invoicing_rebuild.publish_documents(transaction)
    async with ledger.write() as transaction:
        await transaction.may_take_long()
        await ledger_rebuild.remake_accounts(transaction)
        payments = await states.publish_all(transaction)
    await gateway_rebuild.publish_setup(gateway)
    return Remade(charges, documents, payments)


async def rebuild(system: System, actor: str, *, events_resent: bool = False) -> Rebuilt:
    async with Trail((await system.gateway()).store).doing(actor, "rebuild", "derived tables made again"):
        return await _rebuild(system, events_resent)


async def _rebuild(system: System, events_resent: bool) -> Rebuilt:
    gateway, log = await system.gateway(), await system.log()
    services = {name: await system.service(name) for name in subscriptions(system.regimes)}
    under_way = await gateway_rebuild.open_requests(gateway.store)
    in_use = {name: system.regimes[name] for name in await gateway.regimes_in_use()}
    await (await system.console()).reset()
    remade = await remake({name: service.store for name, service in services.items()}, in_use)
    async with services["delivery"].store.write() as transaction:
        await transaction.may_take_long()
        await delivery_records.publish_all(transaction)

    async def drained() -> None:
        """Whatever was under way has then reached its end, or is lost."""
        await gateway.catch_up()
        for name in ("ledger", "invoicing", "ledger", "gateway", "delivery", "console"):
            await passed_on(services[name], log)

    await system.run_until(drained(), services)
    await say_what_is_not_sent(system)
    for name in in_use if events_resent else ():
        await count_afresh(services[name].store)
    mended: list[Gap] = []
    lost_events: list[Gap] = []
    for service in services.values():
        async with service.store.read() as db:
            found = await gaps.unmended(db)
        lost_events += (gap for gap in found if gap.is_of_events and gap.messages and not events_resent)
        mended += (own := [gap for gap in found if gap not in lost_events])
        await gaps.clear(service.store, own)
    return Rebuilt(remade, await gateway_rebuild.end_lost_requests(gateway.store, under_way), mended, lost_events)
