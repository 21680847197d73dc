"""The stored facts of one regime: who is new, who is a duplicate, and which revision stands."""

from collections import Counter
from collections.abc import AsyncIterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import msgspec

from tollbook.events import Event, event_fields, parse_event
from tollbook.messages import DeadLetter
from tollbook.periods import Period
from tollbook.regime import AnyRegime
from tollbook_runtime.dead_letters import dead_letter
from tollbook_runtime.logs import Record
from tollbook_runtime.migrate import Connection

LATEST = 2**62
"""A version later than any."""

_NOWHERE = (None,), (None,)
"""The subjects and months of a void, as its row has them."""

_STANDING = """
    version <= $1 AND last_period >= $2 AND first_period <= $3 AND NOT EXISTS (
        SELECT FROM facts later
        WHERE (later.id, later.type) = (facts.id, facts.type) AND later.revision > facts.revision
          AND later.revision > 1 AND later.version <= $1
    )
"""


class Arrival(msgspec.Struct, gc=False):
    record: Record
    type: str
    id: str
    event: Event
    data: str


class Admitted(NamedTuple):
    rows: list[tuple[Any, ...]]
    """The revisions that are new, for `store`."""
    added: list[tuple[Event, tuple[Period, ...]]]
    """The revisions that now stand, with their months."""
    removed: list[Event]
    """Those that stood until now."""


def stored_event(regime: AnyRegime, event_type: str, event_id: str, data: str) -> Event:
    fields = event_fields(data)
    fields["id"] = event_id
    return parse_event(regime.events[event_type], fields)


@dataclass
class Admission:
    """Settles the identity of one batch's events. That is done here, since revisions may come on any partition."""

    regime: AnyRegime
    version: int
    contested: set[str] = field(default_factory=set)
    """The ids that are stored already, or that come twice. All others are simply new."""
    known: dict[tuple[str, str], dict[int, str]] = field(default_factory=dict)
    conflicts: list[DeadLetter] = field(default_factory=list)
    duplicates: int = 0

    @classmethod
    async def open(cls, db: Connection, regime: AnyRegime, arrivals: Sequence[Arrival], version: int) -> "Admission":
        admission = cls(regime, version)
        ids = [arrival.id for arrival in arrivals]
        if len(set(ids)) < len(ids):
            admission.contested.update(name for name, count in Counter(ids).items() if count > 1)
        # One text is sent many times faster than an array, and an id has no line break.
        sql = r"SELECT type, id, revision, data FROM facts WHERE id = ANY(string_to_array($1, E'\n'))"
        for event_type, event_id, revision, data in await db.fetch(sql, "\n".join(ids)):
            admission.contested.add(event_id)
            admission.known.setdefault((event_type, event_id), {})[revision] = data
        return admission

    def admit(self, arrivals: Sequence[Arrival]) -> Admitted:
        rows, added, removed = admitted = Admitted([], [], [])
        version = self.version
        for arrival in arrivals:
            event, head = arrival.event, 0
            revision = event.revision
            if arrival.id in self.contested:
                revisions = self.known.setdefault((arrival.type, arrival.id), {})
                if revision in revisions:
                    self._repeat(arrival, revisions[revision])
                    continue
                head = max(revisions, default=0)
                if revision > head > 0:
                    removed.append(stored_event(self.regime, arrival.type, arrival.id, revisions[head]))
                revisions[revision] = arrival.data
            periods = event.periods()
            if revision > head:
                added.append((event, periods))
            subjects, months = (event.subjects(), periods) if periods else _NOWHERE
            first, others = subjects[0], subjects[1:] or None
            rows.append(
                (revision, version, arrival.type, arrival.id, arrival.data, first, others, months[0], months[-1])
            )
        return admitted

    def _repeat(self, arrival: Arrival, stored: str) -> None:
        event = arrival.event
        if stored == arrival.data or (first := stored_event(self.regime, arrival.type, event.id, stored)) == event:
            self.duplicates += 1
        else:
            cause, fact = _conflict(arrival.type, first, event), (arrival.type, event.id, event.revision)
            self.conflicts.append(dead_letter(self.regime.name, arrival.record, cause, "conflict", fact))


async def store(db: Connection, rows: AsyncIterator[tuple[Any, ...]]) -> None:
    columns = ("revision", "version", "type", "id", "data", "subject", "other_subjects", "first_period", "last_period")
    await db.copy_records_to_table("facts", columns=columns, records=rows)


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
