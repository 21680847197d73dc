"""The stored facts of one regime: who is new, who is a duplicate, and which revision stands."""

from collections.abc import AsyncIterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from tollbook.events import Event, event_fields, parse_event
from tollbook.messages import DeadLetter
from tollbook.regime import AnyRegime
from tollbook_runtime.dead_letters import dead_letter
from tollbook_runtime.logs import Record
from tollbook_runtime.migrate import Connection
from tollbook_runtime.store import Transaction

LATEST = 2**62
"""A version later than any."""

_STANDING = """
    version <= $1 AND last_period >= $2 AND first_period <= $3 AND NOT EXISTS (
        SELECT FROM facts later
        WHERE (later.id, later.type) = (facts.id, facts.type) AND later.revision > facts.revision
          AND later.revision > 1 AND later.version <= $1
    )
"""


class Arrival(NamedTuple):
    record: Record
    type: str
    event: Event
    data: str


@dataclass
class Admission:
    """What a batch changes: the revisions that now stand, and those that stood until now."""

    added: list[Event] = field(default_factory=list)
    removed: list[Event] = field(default_factory=list)
    conflicts: list[DeadLetter] = field(default_factory=list)
    stored: int = 0
    duplicates: int = 0


def stored_event(regime: AnyRegime, event_type: str, event_id: str, data: str) -> Event:
    fields = event_fields(data)
    fields["id"] = event_id
    return parse_event(regime.events[event_type], fields)


async def admit(transaction: Transaction, regime: AnyRegime, arrivals: Sequence[Arrival], version: int) -> Admission:
    """Store the revisions that are new. Identity is settled here, since revisions may come on any partition."""
    known: dict[tuple[str, str], dict[int, str]] = {}
    ids = [arrival.event.id for arrival in arrivals]
    for event_type, event_id, revision, data in await transaction.db.fetch(
        "SELECT type, id, revision, data FROM facts WHERE id = ANY($1)", ids
    ):
        known.setdefault((event_type, event_id), {})[revision] = data

    admission = Admission()
    rows = []
    for record, event_type, event, data in arrivals:
        identity, revision = (event_type, event.id), event.revision
        revisions = known.get(identity)
        if revisions is None:
            known[identity] = {revision: data}
            admission.added.append(event)
        elif revision in revisions:
            if revisions[revision] == data or (first := stored_event(regime, *identity, revisions[revision])) == event:
                admission.duplicates += 1
            else:
                cause = _conflict(event_type, first, event)
                admission.conflicts.append(dead_letter(regime.name, record, cause, "conflict", (*identity, revision)))
            continue
        else:
            if revision > (head := max(revisions)):
                admission.removed.append(stored_event(regime, *identity, revisions[head]))
                admission.added.append(event)
            revisions[revision] = data
        rows.append(_row(event_type, event, data, version))

    if rows:
        columns = "revision version id type subject other_subjects first_period last_period data"
        await transaction.copy("facts", columns, rows)
    admission.stored = len(rows)
    return admission


def _row(event_type: str, event: Event, data: str, version: int) -> tuple[Any, ...]:
    subjects, periods = event.subjects(), event.periods()
    if not periods:
        return event.revision, version, event.id, event_type, None, None, None, None, data
    others = subjects[1:] or None
    return event.revision, version, event.id, event_type, subjects[0], others, periods[0], periods[-1], data


def _conflict(event_type: str, first: Event, second: Event) -> str:
    old, new = first.model_dump(), second.model_dump()
    names = ["void"] if first.void != second.void else [name for name in old if old[name] != new[name]]
    changes = ", ".join(f"{name} {new[name]} instead of {old[name]}" for name in names)
    return (
        f"{event_type} {first.id} is in conflict with its stored revision {first.revision}: {changes}. "
        f"The stored one stands; to change it, send revision {first.revision + 1}"
    )


async def standing(
    db: Connection, regime: AnyRegime, first: str, last: str, version: int = LATEST
) -> AsyncIterator[list[Event]]:
    """The facts that touch a range of months, as they stood at a version, in batches. Call it in a transaction."""
    await db.execute("SET LOCAL enable_seqscan = on; SET LOCAL cursor_tuple_fraction = 1")
    cursor = await db.cursor(f"SELECT type, id, data FROM facts WHERE {_STANDING}", version, first, last)
    while rows := await cursor.fetch(5000):
        yield [stored_event(regime, *row) for row in rows]


async def standing_for(
    db: Connection, regime: AnyRegime, subject: str, period: str, version: int = LATEST
) -> AsyncIterator[Event]:
    """The facts of one subject's month, as they stood at a version, by type and id. Call it in a transaction."""
    sql = f"""SELECT type, id, data FROM facts
              WHERE (subject = $4 OR other_subjects @> ARRAY[$4]) AND {_STANDING} ORDER BY type, id"""
    async for row in db.cursor(sql, version, period, period, subject, prefetch=2000):
        yield stored_event(regime, *row)
