"""What a person is told of an event that disagrees with the stored facts, and which later event settles that."""

from collections.abc import Sequence
from contextlib import suppress

from msgspec.structs import replace

from tollbook.events import Event, InvalidEvent, open_envelope, read_event
from tollbook.messages import DeadLetter
from tollbook.sources import OWN_ROUTES, content, source_name
from tollbook_rating.intake.identity import Fact
from tollbook_rating.intake.senders import CLERK, Sender
from tollbook_runtime.logs import Record
from tollbook_runtime.service.dead_letters import dead_letter


def _changes(first: Event, second: Event) -> str:
    old, new = content(first), content(second)
    names = ["void"] if first.void != second.void else [name for name in old if old[name] != new[name]]
    return ", ".join(f"{name} {new[name]} instead of {old[name]}" for name in names)


def _letter(record: Record, fact: Fact, event_id: str, revision: int, cause: str) -> DeadLetter:
    letter = dead_letter(fact.regime.name, record, cause, "conflict", (fact.type, event_id, revision))
    return replace(letter, source=source_name(open_envelope(record.value).source))


def conflict(record: Record, event: Event, fact: Fact) -> DeadLetter:
    cause = (
        f"{fact.type} {fact.id} is in conflict with its stored revision {event.revision}: "
        f"{_changes(fact.event(event.revision), event)}. "
        f"The stored one stands; to change it, send revision {event.revision + 1}"
    )
    return _letter(record, fact, fact.id, event.revision, cause)


def collision(record: Record, event: Event, sender: Sender, facts: Sequence[Fact]) -> DeadLetter:
    first = facts[0]
    letter = _letter(record, first, event.id, event.revision, "")
    if len(facts) == 1:
        changes = _changes(first.event(max(first.revisions)), event)[:500] or "the same values"
        origin = f"from {first.owner.name}" if first.owner else "that is stored"
        others = f"the one {origin}: it has {changes}"
    else:
        others = " and ".join(fact.full_id for fact in facts[:5]) + f" and {len(facts) - 5} more" * (len(facts) > 5)
        others += "; to mean one of those, give its full id" * (sender == CLERK)
    cause = (
        f"{first.type} {event.id} from {letter.source} is in conflict with {others}. What is stored stands. "
        f"If this is another fact, keep both: `tollbook keep-both {letter.id}`; if not, `tollbook dismiss {letter.id}`"
    )
    return replace(letter, cause=cause, cure="keep-both")


def idle_void(record: Record, void: Fact, others: Sequence[Fact]) -> DeadLetter:
    """A void is stored for its own source's fact, which may yet come. Until then it may have been meant for another."""
    letter = _letter(record, void, void.shared_id or void.id, 0, "")
    cause = (
        f"{void.type} {void.full_id} was voided, but its source has sent no such event. "
        f"{' and '.join(fact.full_id for fact in others[:5])} is still billed. If that was meant, void it by "
        f"this full id in a table; if not, `tollbook dismiss {letter.id}`"
    )
    return replace(letter, cause=cause, cure="dismiss")


def is_from(letter: DeadLetter, sender: Sender) -> bool:
    return letter.source.startswith(OWN_ROUTES) if sender == CLERK else letter.source == sender.name


def settles(letter: DeadLetter, event: Event, sender: Sender, facts: Sequence[Fact]) -> bool:
    """Whether an event that has just been stored answers an open letter about its id."""
    if letter.cure == "dismiss":
        return not any(fact.stands for fact in facts) or not any(fact.is_only_void for fact in facts)
    if is_from(letter, sender) and event.revision >= letter.revision and (sender != CLERK or len(facts) == 1):
        return True
    with suppress(InvalidEvent):
        models = facts[0].regime.events
        return sender == CLERK and content(read_event(open_envelope(letter.message.encode()), models)) == content(event)
    return False
