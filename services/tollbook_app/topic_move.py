"""Moves restored books to fresh Kafka topics, taking along the setup and events that came after the backup."""

from collections.abc import AsyncIterator
from contextlib import suppress
from functools import partial
from typing import TypeVar

import msgspec

from tollbook import topics
from tollbook.errors import Refusal
from tollbook.events import MAX_ENVELOPE_BYTES
from tollbook.messages import Cut, DossierPart, Issued, Message, SetupLoaded, SourcesLoaded
from tollbook_app.delivering import hold_after_restore
from tollbook_app.feedback import counted
from tollbook_app.system import System, subscriptions
from tollbook_gateway import log_choice
from tollbook_gateway.log_choice import LogChoice
from tollbook_gateway.spool import Spool
from tollbook_invoicing.rebuild import last_document
from tollbook_runtime.logs import Jump, Record
from tollbook_runtime.logs.kafka import KafkaLog
from tollbook_runtime.service import gaps
from tollbook_runtime.service.store import Store

M = TypeVar("M", bound=Message)

_SOURCE = "Kafka, after a restore"
_LISTED = 20


async def move(system: System, prefix: str, actor: str, *, reissue: bool) -> int:
    """Say how many events were taken along. The old topics hold versions and numbers that the books would use again,
    so nothing else in them may be read."""
    gateway = await system.gateway()
    if (was := await log_choice.bound(gateway.store)) is None:
        raise Refusal("these books use the embedded log, which is restored with them; leave out --move-to")
    if was.prefix == prefix:
        return 0
    for name in subscriptions(system.regimes):
        if await (await system.service(name)).store.is_running():
            raise Refusal(f"{name} is running; stop all services before moving the books")
    now = LogChoice(system.settings.kafka or was.kafka, prefix)
    names = [topics.SETUP, topics.DOCUMENTS, *map(topics.events_topic, system.regimes)]
    old, new = (
        KafkaLog(system.settings.model_copy(update={"kafka": now.kafka, "topic_prefix": p}))
        for p in (was.prefix, prefix)
    )
    async with old.open(names), new.open(names):
        if any((await new.ends(names)).values()):
            raise Refusal(f"the topics with the prefix {prefix!r} are in use; choose another")
        if not reissue:
            await _check_documents(system, old)
        await _take_setup(system, old, actor)
        count = sum([await _take_events(system, old, name, actor) for name in await gateway.regimes_in_use()])
    await hold_after_restore(system)
    await log_choice.bind(gateway.store, now)
    return count


async def _unread(log: KafkaLog, topic: str, store: Store) -> AsyncIterator[list[Record]]:
    async def note(found: Jump) -> None:
        await gaps.note(store, found)

    store.log_name = log.name
    async for records in log.read(topic, await store.positions(), note):
        yield records


def _as(message_type: type[M], record: Record) -> M | None:
    with suppress(msgspec.DecodeError, UnicodeDecodeError, RecursionError):
        if record.value.startswith(b'{"type":"%s"' % str(message_type.__struct_config__.tag).encode()):
            return msgspec.json.decode(record.value, type=message_type)
    return None


async def _check_documents(system: System, log: KafkaLog) -> None:
    async with (await system.invoicing()).store.read() as db:
        last = await last_document(db)
    later = {}
    async for records in _unread(log, topics.DOCUMENTS, (await system.ledger()).store):
        for issued in filter(None, map(partial(_as, Issued), records)):
            if (d := issued.document).id > last:
                later[d.id] = f"{d.number}: {d.regime} {d.period} {d.account}, {d.gross} {d.currency}, {d.issue_date}"
    if later:
        raise Refusal(
            f"the backup lacks {counted(len(later), 'document')} issued after it. Restore a later one, or add "
            "--reissue and let the next closes use these numbers again",
            [later[key] for key in sorted(later)[:_LISTED]],
        )


async def _take_setup(system: System, log: KafkaLog, actor: str) -> None:
    gateway = await system.gateway()
    async with gateway.store.write() as transaction:
        last = (await transaction.counters()).get("setup_sequence", 0)
    with Spool() as spool:
        async for records in _unread(log, topics.SETUP, (await system.invoicing()).store):
            for setup in filter(None, map(partial(_as, SetupLoaded), records)):
                if setup.sequence > last:
                    last = setup.sequence
                    spool.add_setup(setup.entries)
        if spool.count:
            await gateway.load(spool, actor, _SOURCE)


async def _take_events(system: System, log: KafkaLog, regime: str, actor: str) -> int:
    with Spool() as spool:
        async for records in _unread(log, topics.events_topic(regime), (await system.rating(regime)).store):
            # An oversized message is cut short, so that Kafka takes it again and rating can set it aside.
            events = (r for r in records if all(_as(own, r) is None for own in (Cut, DossierPart, SourcesLoaded)))
            spool.add_events((regime, r.key[:MAX_ENVELOPE_BYTES], r.value[:MAX_ENVELOPE_BYTES]) for r in events)
        if spool.count:
            await (await system.gateway()).submit(spool, actor, _SOURCE)
    return spool.count
