"""Leaves the books in ./tollbook-data as a sudden stop would: messages unread in every topic and in the outboxes.

It runs in release 292578b alone, whose internals it uses. The files that it sends are those of ./unread.
"""

import asyncio
import time
from datetime import date
from decimal import Decimal
from pathlib import Path

from tollbook_cli.system import open_system, subscriptions
from tollbook_runtime.logging_setup import configure_logging

from tollbook.payments import Payment, RecordPayments
from tollbook.periods import Period
from tollbook_cli.intake import import_files, load_files
from tollbook_gateway.files import ReadOptions, find_files
from tollbook_runtime.settings import Settings

ISSUED = date(2019, 9, 2)


async def send(system, folder, close=None):
    setup_files, event_files = find_files([Path("unread", folder)])
    await load_files(system, setup_files, ReadOptions())
    await import_files(system, event_files, ReadOptions())
    if close:
        await (await system.gateway()).close(Period(close[1]), "clerk", regimes=[close[0]], issue_date=ISSUED)


async def pay(system, name, text):
    payment = Payment(id=name, booked_on=ISSUED, amount=Decimal("1000.01"), currency="EUR", text=text)
    await (await system.gateway()).request(lambda request, _: RecordPayments(request, (payment,)))


async def run(system, names, silent=()):
    """Run some services until they rest. The silent ones keep what they would send in their outboxes."""
    stores = {name: (await system.service(name)).store for name in names}

    async def keep(_):
        return False

    async def at_rest():
        deadline, rounds = time.monotonic() + 200, 0
        while rounds < 3:
            assert time.monotonic() < deadline, f"{names} never came to rest"
            await asyncio.sleep(0.1)
            busy = [
                await system.lag(name) or await store.has_jobs() or (name not in silent and await store.unsent())
                for name, store in stores.items()
            ]
            rounds = 0 if any(busy) else rounds + 1

    for name in silent:
        stores[name].relay = keep
    await system.run_until(at_rest(), names, is_guest=False)
    for name in silent:
        del stores[name].relay


async def leave(system):
    """Each step stops one service earlier than the step before, so that nothing reads what that one left."""
    log = await system.log()
    await send(system, "1", ("bg-rail", "2019-03"))
    await run(system, ["gateway", "bg-rail", "ledger", "invoicing"], silent=["invoicing"])
    await send(system, "2", ("lt-gas", "2018-01"))
    await run(system, ["gateway", "lt-gas", "ledger"])
    await pay(system, "in-the-outbox", "LT-000001")
    await run(system, ["gateway", "ledger"], silent=["ledger"])
    await send(system, "3", ("ro-traction", "2019-07"))
    await pay(system, "in-the-topic", "LT-000001")
    await run(system, ["gateway", "ro-traction"])
    await send(system, "4")
    await run(system, ["gateway", "bg-energy"], silent=["bg-energy"])
    await send(system, "5", ("bg-energy", "2000-02"))
    await run(system, ["gateway"])
    await log.publish("bg-rail.events", [(b"cargo", line) for line in Path("unread/raw").read_bytes().splitlines()])
    await send(system, "6", ("lt-gas", "2018-02"))

    for name in ("bg-rail", "bg-energy", "ledger", "invoicing", "console"):
        assert await system.lag(name), f"nothing waits for {name}"
    for name in ("gateway", "bg-energy", "ledger", "invoicing"):
        assert await (await system.service(name)).store.unsent(), f"the outbox of {name} is empty"
    assert len(await (await system.gateway()).open_closes()) == 5


async def main():
    async with open_system(Settings()) as system:
        for name in subscriptions(system.regimes):
            await system.service(name)
        await leave(system)


configure_logging("warning", as_json=False)
asyncio.run(main())
