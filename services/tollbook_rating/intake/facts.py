"""The stored facts of one regime: which events are new, which are duplicates, and which revision stands."""

from collections import Counter
from collections.abc import AsyncIterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import msgspec

from tollbook.events import Event
from tollbook.messages import DeadLetter
from tollbook.periods import Period
from tollbook.regime import AnyRegime
from tollbook.sources import OWN_ROUTES, full_id
from tollbook_rating import attention
from tollbook_rating.intake import disputes, identity, senders
from tollbook_rating.intake.identity import Fact, Namesakes, Verdict, stored_event
from tollbook_rating.intake.likeness import likeness_in
from tollbook_rating.intake.senders import CLERK, Sender
from tollbook_runtime.database import Connection
from tollbook_runtime.logs import Record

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
    source: str = OWN_ROUTES
    keep: str | None = None


class Admitted(NamedTuple):
    rows: list[tuple[Any, ...]]
    """The revisions that are new, for `store`."""
    added: list[tuple[Event, tuple[Period, ...]]]
    """The revisions that now stand, with their months."""
    removed: list[Event]
    """Those that stood until now."""


@dataclass
class Admission:
    """Settles the identity of one batch's events. That is done here, since revisions may come on any partition."""

    regime: AnyRegime
    version: int
    contested: set[str] = field(default_factory=set)
    """The ids that are stored already, that come twice, or that may be full ids. All others are simply new."""
    known: Namesakes = field(default_factory=Namesakes)
    conflicts: list[DeadLetter] = field(default_factory=list)
    """Events that were set aside."""
    duplicates: int = 0
    remarks: list[DeadLetter] = field(default_factory=list)
    """Letters about events that were stored."""
    settled: list[str] = field(default_factory=list)
    repeaters: set[int] = field(default_factory=set)
    """The outside sources that have sent a duplicate of another's event."""
    _senders: dict[str, Sender] = field(default_factory=dict)
    _open_letters: dict[tuple[str, str], list[DeadLetter]] = field(default_factory=dict)

    @classmethod
    async def open(cls, db: Connection, regime: AnyRegime, arrivals: Sequence[Arrival], version: int) -> "Admission":
        admission = cls(regime, version)
        admission._senders = await senders.by_source(db, {arrival.source for arrival in arrivals})
        ids = [arrival.id for arrival in arrivals]
        if len(set(ids)) < len(ids):
            admission.contested.update(name for name, count in Counter(ids).items() if count > 1)
        admission.contested |= await admission.known.load(db, regime, ids)
        if admission.contested:
            for letter in await attention.disputes(db, admission.contested):
                admission._open_letters.setdefault((letter.event_type, letter.event_id), []).append(letter)
        return admission

    def admit(self, arrivals: Sequence[Arrival]) -> Admitted:
        rows, added, removed = admitted = Admitted([], [], [])
        version, numbers = self.version, {source: sender.number for source, sender in self._senders.items()}
        likeness = likeness_in(self.regime)
        for arrival in arrivals:
            event, name, shared, head = arrival.event, arrival.id, None, 0
            revision = event.revision
            if name in self.contested:
                if (fact := self._fact_to_revise(arrival)) is None:
                    continue
                head = max(fact.revisions, default=0)
                if revision > head > 0:
                    removed.append(fact.event(head))
                self._add(arrival, fact)
                if fact.id != name:
                    event = event.model_copy(update={"id": fact.id})
                name, shared = fact.id, fact.shared_id
            periods = event.periods()
            if revision > head:
                added.append((event, periods))
            subjects, spanned = (event.subjects(), periods) if periods else _NOWHERE
            first, others, by = subjects[0], subjects[1:] or None, numbers[arrival.source]
            rows.append(
                (
                    revision,
                    version,
                    arrival.type,
                    name,
                    arrival.data,
                    first,
                    others,
                    spanned[0],
                    spanned[-1],
                    by,
                    shared,
                    likeness(event, first) if first else None,
                )
            )
        return admitted

    def _fact_to_revise(self, arrival: Arrival) -> Fact | None:
        """None where the event is a duplicate or is set aside."""
        event, sender = arrival.event, self._senders[arrival.source]
        facts = self.known.sharing(arrival.type, arrival.id)
        fact = self._choose(arrival, sender, facts)
        if fact is Verdict.COLLISION:
            self.conflicts.append(letter := disputes.collision(arrival.record, event, sender, facts))
            self._open_letters.setdefault((arrival.type, arrival.id), []).append(letter)
            return None
        if fact is Verdict.ANOTHER:
            name, shared_id = (full_id(arrival.id, sender.name), arrival.id) if facts else (arrival.id, None)
            fact = self.known.fact(self.regime, arrival.type, name, shared_id)
        if event.revision not in fact.revisions:
            return fact
        if fact.revisions[event.revision] != arrival.data and not fact.holds(event):
            self.conflicts.append(disputes.conflict(arrival.record, event, fact))
            return None
        self.duplicates += 1
        if sender != CLERK and fact.owner not in (None, sender) and event.revision not in fact.clerks:
            self.repeaters.add(sender.number)
        return None

    def _choose(self, arrival: Arrival, sender: Sender, facts: Sequence[Fact]) -> Fact | Verdict:
        if not facts:
            return (sender == CLERK and self.known.by_full_id(arrival.type, arrival.id)) or Verdict.ANOTHER
        if own := next((fact for fact in facts if fact.owner == sender), None):
            return own
        if arrival.keep == "both":
            return Verdict.ANOTHER
        if sender == CLERK:
            return identity.for_clerk(arrival.event, arrival.data, facts)
        letters = self._open_letters.get((arrival.type, arrival.id), ())
        has_collided = any(each.cure == "keep-both" and disputes.is_from(each, sender) for each in letters)
        return identity.for_outsider(arrival.event, sender, facts, has_collided=has_collided)

    def _add(self, arrival: Arrival, fact: Fact) -> None:
        event, sender, is_new = arrival.event, self._senders[arrival.source], not fact.revisions
        fact.add(event.revision, arrival.data, sender)
        shared = fact.type, fact.shared_id or fact.id
        facts = self.known.sharing(*shared)
        if letters := self._open_letters.get(shared):
            self.settled += (each.id for each in letters if disputes.settles(each, event, sender, facts))
        if is_new and len(facts) > 1 and arrival.keep != "both":
            rivals = [each for each in facts if each.owner and not each.owner.own_ids]
            voids, billed = [each for each in rivals if each.is_only_void], [each for each in rivals if each.stands]
            if voids and billed and fact in rivals:
                self.remarks.append(letter := disputes.idle_void(arrival.record, voids[-1], billed))
                self._open_letters.setdefault(shared, []).append(letter)


async def store(db: Connection, rows: AsyncIterator[tuple[Any, ...]]) -> None:
    columns = "revision version type id data subject other_subjects first_period last_period source shared_id likeness"
    await db.copy_records_to_table("facts", columns=columns.split(), records=rows)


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
