"""The stored facts that share an id, and which of them an event belongs to. docs/events.md gives the rules."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

from tollbook.events import Event, event_fields, parse_event
from tollbook.regime import AnyRegime
from tollbook.sources import content, full_id, same_occasion, same_quantities
from tollbook_rating.intake.senders import CLERK, Sender
from tollbook_runtime.database import Connection

# One text is sent many times faster than an array, and an id has no line break.
_ROWS = "SELECT type, id, shared_id, revision, data, source FROM facts WHERE {} = ANY(string_to_array($1, E'\\n'))"


def stored_event(regime: AnyRegime, event_type: str, event_id: str, data: str) -> Event:
    fields = event_fields(data)
    fields["id"] = event_id
    return parse_event(regime.events[event_type], fields)


@dataclass(eq=False, slots=True)
class Fact:
    """One stored fact with all its revisions."""

    regime: AnyRegime
    type: str
    id: str
    shared_id: str | None = None
    revisions: dict[int, str] = field(default_factory=dict)
    owner: Sender | None = None
    """The outside source that has sent a revision of it. A fact from a table, or of no recorded source, has none."""
    clerks: set[int] = field(default_factory=set)
    """The revisions that did not come from the owner."""

    def add(self, revision: int, data: str, sender: Sender | None) -> None:
        self.revisions[revision] = data
        if sender is None or sender == CLERK:
            self.clerks.add(revision)
        else:
            self.owner = sender

    def event(self, revision: int) -> Event:
        return stored_event(self.regime, self.type, self.id, self.revisions[revision])

    def events(self) -> Iterator[Event]:
        return map(self.event, self.revisions)

    @property
    def full_id(self) -> str:
        return self.id if self.shared_id else full_id(self.id, (self.owner or CLERK).name)

    @property
    def stands(self) -> bool:
        return not self.event(max(self.revisions)).void

    @property
    def is_only_void(self) -> bool:
        return all(event.void for event in self.events())

    def holds(self, event: Event) -> bool:
        return event.revision in self.revisions and content(self.event(event.revision)) == content(event)

    def resembles(self, event: Event) -> bool:
        return any(same_occasion(event, stored) for stored in self.events())

    def may_have_moved(self, event: Event) -> bool:
        """A revision that moves a fact to another account or day keeps its quantities."""
        return event.revision not in self.revisions and any(same_quantities(event, each) for each in self.events())


class Verdict(Enum):
    ANOTHER = auto()
    """A fact of its own."""
    COLLISION = auto()
    """Only a person can tell."""


def for_clerk(event: Event, data: str, facts: Sequence[Fact]) -> Fact | Verdict:
    """An event from a table or the console. `facts` are those with its id, of which there is at least one."""
    if repeated := next(
        (fact for fact in facts if fact.revisions.get(event.revision) == data or fact.holds(event)), None
    ):
        return repeated
    fact = facts[0] if len(facts) == 1 else _unowned(event, facts)
    if fact is None or (event.revision in fact.revisions and event.revision not in fact.clerks):
        return Verdict.COLLISION
    return fact


def for_outsider(event: Event, sender: Sender, facts: Sequence[Fact], *, has_collided: bool) -> Fact | Verdict:
    """An event from an outside source that owns none of the facts with its id."""
    rivals = [fact for fact in facts if not (sender.own_ids or (fact.owner and fact.owner.own_ids))]
    for fact in facts:
        # All voids are alike, so an equal one shows nothing about whose it is.
        is_comparable = fact.owner is None or (not event.void and (fact in rivals or event.revision in fact.clerks))
        if is_comparable and fact.holds(event):
            return fact
    if has_collided and not sender.own_ids:
        return Verdict.COLLISION
    if any(fact.owner is None for fact in facts):
        return _beside_unowned(event, sender, facts, has_collided)
    if event.void:
        return Verdict.ANOTHER
    is_doubtful = (len(rivals) > 1 and event.revision > 1) or any(
        fact.resembles(event) or fact.may_have_moved(event) for fact in rivals
    )
    return Verdict.COLLISION if is_doubtful else _another(event, facts)


def _beside_unowned(event: Event, sender: Sender, facts: Sequence[Fact], has_collided: bool) -> Fact | Verdict:
    """A fact without an owner may be this sender's, so it takes the sender's revisions."""
    unowned = [fact for fact in facts if fact.owner is None]
    if sender.own_ids and not event.void and not any(fact.resembles(event) for fact in unowned):
        is_taken = all(event.revision in fact.revisions for fact in unowned)
        return _another(event, facts) if is_taken else Verdict.COLLISION
    fact = _unowned(event, facts)
    if fact is None or has_collided or event.revision in fact.revisions:
        return Verdict.COLLISION
    # An earlier revision changes no amount, so another fact that was taken for one would vanish without a trace.
    is_hidden = event.revision < max(fact.revisions) and not (event.void or fact.is_only_void)
    return Verdict.COLLISION if is_hidden and not (fact.resembles(event) or fact.may_have_moved(event)) else fact


def _unowned(event: Event, facts: Sequence[Fact]) -> Fact | None:
    """The one fact that no outside source owns, unless the event is more like one of the others."""
    unowned = [fact for fact in facts if fact.owner is None]
    alike = [fact for fact in facts if fact.resembles(event)] if len(facts) > 1 else []
    return unowned[0] if len(unowned) == 1 and (not alike or unowned[0] in alike) else None


def _another(event: Event, facts: Sequence[Fact]) -> Verdict:
    """Other events find a fact such as a booking by its account and id, so a second one needs a person's word."""
    name = facts[0].type.partition(".")[2]
    is_named = any(name in model.model_fields for model in facts[0].regime.events.values())
    subjects = {each.subjects()[:1] for fact in facts for each in fact.events()} if is_named else ()
    return Verdict.COLLISION if event.subjects()[:1] in subjects else Verdict.ANOTHER


def _beginnings(name: str) -> Iterator[str]:
    """The ids of which this may be the full id."""
    return (name[:place] for place, char in enumerate(name) if char == "@")


class Namesakes:
    def __init__(self) -> None:
        self._facts: dict[tuple[str, str], Fact] = {}
        self._sharing: dict[tuple[str, str], list[Fact]] = {}

    async def load(self, db: Connection, regime: AnyRegime, ids: Sequence[str]) -> set[str]:
        """Gives the ids that cannot simply be taken for new."""
        text, taken = "\n".join(ids), set[str]()
        if "@" in text:
            taken = {each for name in ids if "@" in name for each in (name, *_beginnings(name))}
            text = "\n".join({*ids, *taken})
        if not (rows := await db.fetch(_ROWS.format("id"), text)):
            return taken
        # The first fact with an id keeps it, so only an id that is stored can be shared.
        found = {row["shared_id"] or row["id"] for row in rows}
        rows += await db.fetch(_ROWS.format("shared_id"), "\n".join(found))
        sql = "SELECT number, name, own_ids FROM sources WHERE number = ANY($1)"
        senders = {row[0]: Sender(*row) for row in await db.fetch(sql, list({row["source"] for row in rows}))}
        for event_type, name, shared_id, revision, data, source in rows:
            self.fact(regime, event_type, name, shared_id).add(revision, data, senders.get(source))
        return taken | found | {row["id"] for row in rows}

    def fact(self, regime: AnyRegime, event_type: str, name: str, shared_id: str | None) -> Fact:
        """The fact that is stored under a name, or else a new one without revisions."""
        if (fact := self._facts.get((event_type, name))) is None:
            fact = self._facts[event_type, name] = Fact(regime, event_type, name, shared_id)
            self._sharing.setdefault((event_type, name), []).append(fact)
            if shared_id is not None:
                self._sharing.setdefault((event_type, shared_id), []).append(fact)
        return fact

    def sharing(self, event_type: str, name: str) -> Sequence[Fact]:
        return self._sharing.get((event_type, name), ())

    def by_full_id(self, event_type: str, name: str) -> Fact | None:
        """A fact that kept its id answers to its full id too."""
        facts = (fact for beginning in _beginnings(name) for fact in self.sharing(event_type, beginning))
        return next((fact for fact in facts if fact.full_id == name), None)
