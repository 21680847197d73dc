"""Runs the delivery service: for good, or for as long as a command needs it."""

import asyncio
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from pathlib import Path

from tollbook.errors import Refusal
from tollbook_app.feedback import tell
from tollbook_app.system import System
from tollbook_app.waiting import passed_on
from tollbook_delivery import records
from tollbook_delivery.courier import Courier, end_outages
from tollbook_delivery.gauges import keep_gauges
from tollbook_delivery.records import Kept, Open
from tollbook_delivery.service import DeliveryService
from tollbook_gateway import log_choice
from tollbook_gateway.channels import channels_on
from tollbook_gateway.service import Gateway
from tollbook_read_model import deliveries
from tollbook_read_model.paging import Where, Window
from tollbook_read_model.service import ReadModel
from tollbook_runtime.database import Pool
from tollbook_runtime.service import gaps
from tollbook_runtime.tasks import cancel

PATIENCE_SECONDS = 15
"""How long a close waits to learn what is to be delivered."""
_SOON = timedelta(seconds=15)
"""`deliver` waits for a step that is due so soon, such as the first look at an upload."""
_INTAKE = Gateway.name, "invoicing", DeliveryService.name


async def keep_sending(system: System) -> None:
    """Until cancelled."""
    service = await system.delivery()
    tasks = [asyncio.create_task(Courier(service, channel).run()) for channel in service.channels.values()]
    tasks.append(asyncio.create_task(keep_gauges(service.store.pool)))
    try:
        await asyncio.gather(*tasks)
    finally:
        await cancel(tasks)


async def deliver_only_to(system: System, mailbox: Path) -> None:
    """For the demo, which must reach no real server, whatever the environment names."""
    from tollbook_delivery.mail import Mailbox

    (await system.delivery()).channels = {Mailbox.name: Mailbox(mailbox)}


async def local_mailbox(system: System) -> Path | None:
    from tollbook_delivery.mail import Mailbox

    channel = (await system.delivery()).channels[Mailbox.name]
    return channel.folder if isinstance(channel, Mailbox) else None


async def _pass_on(system: System, names: Sequence[str]) -> None:
    for name in names:
        await passed_on(await system.service(name), await system.log())


async def _catch_up(system: System, names: Sequence[str]) -> None:
    await system.run_until(_pass_on(system, names), names)


async def current_view(system: System) -> Pool:
    """The read model, once it has all that was asked for and done until now. This sends nothing."""
    await _catch_up(system, (*_INTAKE, ReadModel.name))
    for service in (await system.delivery(), await system.console()):
        async with service.store.read() as db:
            for hold in await gaps.holds(db):
                tell(f"warning: {service.name}: {hold}")
    return (await system.console()).store.pool


async def deliver(system: System) -> tuple[int, list[Open]]:
    """Send all that is due. Gives how many deliveries ended well meanwhile, and those that are still open."""
    service = await system.delivery()

    async def send() -> None:
        await _pass_on(system, _INTAKE)
        await end_outages(service)
        while True:
            began = datetime.now(UTC)
            await asyncio.gather(*(Courier(service, channel).drain() for channel in service.channels.values()))
            due = await records.next_due(service.store.pool, began)
            if due is None or (wait := due - datetime.now(UTC)) > _SOON:
                break
            await asyncio.sleep(wait.total_seconds())
        await _pass_on(system, [service.name])

    before = await records.count_delivered(service.store.pool)
    await system.run_until(send(), _INTAKE)
    return await records.count_delivered(service.store.pool) - before, await records.still_open(service.store.pool)


async def causes(system: System) -> list[str]:
    found = await records.some_causes((await system.delivery()).store.pool)
    return [f"{each.number} by {each.channel}: {each.note}" for each in found]


async def history(system: System, document_id: int) -> list[Kept]:
    await _catch_up(system, _INTAKE)
    return await records.history((await system.delivery()).store.pool, document_id)


def describe(each: Open) -> str:
    count = f"{each.deliveries:,} by {each.channel}"
    urgent = f", {each.due_by_tomorrow:,} of them due by tomorrow" * bool(each.due_by_tomorrow)
    if each.state == "failed":
        return f"Not delivered: {count}{urgent}; `tollbook deliveries list` says why"
    if each.channel == "print":
        return f"To deliver: {count}; `tollbook deliveries print --out FILE` writes one PDF"
    return f"To deliver: {count}{urgent}; the delivery service sends them, or else `tollbook deliver`"


async def still_open(system: System) -> list[Open] | None:
    """None where no seller has a channel on."""
    if not await channels_on(await system.gateway()):
        return None
    return await records.still_open((await system.delivery()).store.pool)


async def say_what_waits(system: System) -> None:
    """After documents were issued. Whatever ails delivery, it neither fails the command nor holds it up for long."""
    if not await channels_on(await system.gateway()):
        return
    if system.is_temporary:
        tell("warning: these books are temporary, so nothing is delivered; keep them with --data DIR")
        return
    try:
        store = (await system.delivery()).store
        async with asyncio.timeout(PATIENCE_SECONDS):
            await _catch_up(system, _INTAKE)
    except TimeoutError:
        tell("Delivery has yet to take in these documents; `tollbook deliver` sends them")
    except Refusal as refusal:
        tell(f"warning: nothing is delivered for now: {refusal.message}")
    else:
        for each in await records.still_open(store.pool):
            tell(describe(each))


async def hold_after_restore(system: System) -> None:
    """The embedded log comes back with the books, so what it holds is taken in first."""
    gateway = await system.gateway()
    if await channels_on(gateway) and system.settings.kafka is None and not await log_choice.bound(gateway.store):
        await _catch_up(system, _INTAKE)
    async with (await system.delivery()).store.write() as transaction:
        if count := await records.hold_after_restore(transaction):
            tell(f"warning: held deliveries that may have gone since the backup: {count:,}; see `tollbook deliveries`")


async def say_what_is_not_sent(system: System) -> None:
    """After a rebuild, which cannot tell a document that the log lost on its way here from the back catalogue."""
    regimes = {regime for regime, _ in await channels_on(await system.gateway())}
    months = (await deliveries.months((await system.console()).store.pool, Where(), Window(0, 2**31))).items
    if count := sum(month.not_sent for month in months if month.regime in regimes):
        tell(f"Documents that were never sent, and are not sent now: {count:,}; see `tollbook deliveries months`")
