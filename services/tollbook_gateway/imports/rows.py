"""A row of an import: which fact it is, and what it has in common with others."""

from datetime import date, timedelta
from typing import Any, NamedTuple

import msgspec

from tollbook.events import Event, event_fields, open_envelope, parse_event
from tollbook.sources import OWN_ROUTES
from tollbook_gateway.files.events import Models


def regime_of(event_type: str) -> str:
    return event_type.partition(".")[0]


class Row(NamedTuple):
    """One revision of a fact, with its fields as JSON."""

    type: str
    id: str
    revision: int
    data: str
    source: str = ""
    """The outside source that a line of CloudEvents names."""

    @classmethod
    def of(cls, message: bytes) -> "Row":
        """From a CloudEvent that has been checked."""
        envelope = open_envelope(message)
        head = _heads.decode(envelope.data)
        event_id = envelope.id if head.id in (None, "") else str(head.id)
        revision = int(float(head.revision or 1))
        source = "" if envelope.source.startswith(OWN_ROUTES) else envelope.source
        return cls(envelope.type, event_id.strip(), revision, str(envelope.data, "utf-8"), source)

    def fields(self) -> dict[str, Any]:
        return event_fields(self.data) | {"id": self.id}

    def event(self, models: Models) -> Event:
        return parse_event(models[self.type], self.fields())


class _Head(msgspec.Struct, gc=False):
    id: Any = None
    revision: Any = None


_heads = msgspec.json.Decoder(_Head, float_hook=str)


def says_the_same(first: Row | None, second: Row | None, models: Models) -> bool:
    """Whether two revisions bill alike. No revision at all bills as a withdrawal does."""
    return bool(first and second and first.data == second.data) or _content(first, models) == _content(second, models)


def _content(row: Row | None, models: Models) -> dict[str, Any] | None:
    if row is None or (event := row.event(models)).void:
        return None
    return event.__dict__ | {"revision": 0}


class Replaced(NamedTuple):
    """A row of an earlier import that has gone from its file, or has changed."""

    type: str
    id: str
    revision: int
    reaches_other_files: bool
    """Whether the fact is withdrawn although a file of another name holds it too. A corrected one is."""
    reaches_unrecorded: bool
    """Whether it is withdrawn although it was in the books before any recorded import held it."""


class Days(NamedTuple):
    first: date
    last: date

    def meets(self, other: "Days") -> bool:
        return self.first <= other.last and other.first <= self.last

    def exact(self) -> "Days":
        """An import's days without the one to spare at either end."""
        return Days(self.first + timedelta(days=1), self.last - timedelta(days=1))

    def joined(self, other: "Days") -> "Days":
        return Days(min(self.first, other.first), max(self.last, other.last))
