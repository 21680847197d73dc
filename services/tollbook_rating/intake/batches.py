"""A batch of events on its way in: checked outside the writer lock, then stored and measured inside it."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from datetime import UTC, datetime
from itertools import chain
from typing import Any

from msgspec.structs import replace

from tollbook.events import InvalidEvent, event_fields, open_envelope, read_event
from tollbook.messages import DeadLetter, Mended, Progress
from tollbook.rating import Sums, add_dated, add_facts
from tollbook.regime import AnyRegime
from tollbook.sources import source_name
from tollbook.topics import DEAD_LETTERS, NOTICES
from tollbook_rating import attention
from tollbook_rating.intake import facts, senders
from tollbook_rating.intake.facts import Admission, Arrival
from tollbook_rating.pricing.backlog import Backlog
from tollbook_rating.pricing.publishing import Pricing
from tollbook_runtime.logs import Record
from tollbook_runtime.service.dead_letters import dead_letter

_SLICE = 250
"""Events between two turns of the event loop, in which heartbeats, pages and the next fetch get their chance."""


async def check(regime: AnyRegime, records: Sequence[Record]) -> tuple[list[Arrival], list[DeadLetter]]:
    """The events of a batch, and what is no event. Replicas do this in parallel."""
    arrivals, rejected = [], []
    models = regime.events
    for start in range(0, len(records), _SLICE):
        for record in records[start : start + _SLICE]:
            try:
                envelope = open_envelope(record.value)
                event = read_event(envelope, models)
                data = str(envelope.data, "utf-8")
                arrivals.append(Arrival(record, envelope.type, event.id, event, data, envelope.source, envelope.keep))
            except InvalidEvent as error:
                rejected.append(_rejection(regime, record, str(error)))
        await asyncio.sleep(0)
    return arrivals, rejected


async def rate(pricing: Pricing, arrivals: Sequence[Arrival], rejected: Sequence[DeadLetter], backlog: Backlog) -> None:
    transaction, regime, tariffs = pricing.transaction, pricing.regime, pricing.reference.tariffs
    admission = await Admission.open(transaction.db, regime, arrivals, pricing.version)
    changes: Sums = {}

    async def rows() -> AsyncIterator[tuple[Any, ...]]:
        """Measures each slice as it hands it over, so that PostgreSQL stores one while Python works on the next."""
        for start in range(0, len(arrivals), _SLICE):
            admitted = admission.admit(arrivals[start : start + _SLICE])
            add_dated(changes, regime, admitted.added, tariffs)
            add_facts(changes, regime, admitted.removed, tariffs, subtract=True)
            for row in admitted.rows:
                yield row
            await asyncio.sleep(0)

    await facts.store(transaction.db, rows())
    # A cut is reported only once nothing is stale, so no pricing is put off while a cut waits.
    if backlog.puts_off(_weight(arrivals), len(changes)) and await transaction.next_job() is None:
        await pricing.put_off(changes)
    else:
        await pricing.apply(changes)
    letters = [*rejected, *admission.conflicts]
    numbers = await senders.by_source(transaction.db, {letter.source for letter in rejected if letter.event_id})
    sources = {letter.id: numbers[letter.source].number for letter in rejected if letter.event_id}
    await attention.keep(transaction, [*letters, *admission.remarks], sources, pricing.version)
    await attention.settle(transaction, regime.name, admission.settled)
    await senders.note_repeats(transaction.db, admission.repeaters)
    transaction.tally.update(duplicates=admission.duplicates, set_aside=len(letters))
    ids = chain((arrival.id for arrival in arrivals), admission.contested)
    for letter in await attention.mended_by(transaction.db, ids, pricing.version):
        transaction.send(DEAD_LETTERS, regime.name, Mended(letter))
    counts = len(arrivals) - admission.duplicates - len(admission.conflicts), admission.duplicates, len(letters)
    transaction.send(NOTICES, regime.name, Progress(regime.name, pricing.version, datetime.now(UTC), *counts))


def _weight(arrivals: Sequence[Arrival]) -> int:
    """A load profile stands for many readings, and its subject month will be in the next batches too."""
    return sum(len(arrival.data) // 250 * 4 or 1 for arrival in arrivals)


def _rejection(regime: AnyRegime, record: Record, cause: str) -> DeadLetter:
    """With as much as can be read of the event's source, type, id and revision, to tell when it has been mended."""
    try:
        envelope = open_envelope(record.value)
        fields = event_fields(envelope.data)
    except InvalidEvent:
        return dead_letter(regime.name, record, cause)
    revision = str(fields.get("revision"))
    is_number = revision.isascii() and revision.isdigit() and len(revision) < 10
    fact = envelope.type, str(fields.get("id") or envelope.id), int(revision) if is_number else 1
    return replace(dead_letter(regime.name, record, cause, fact=fact), source=source_name(envelope.source))
