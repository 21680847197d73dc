"""Who sent an event. An id is unique only within its source, so one id may name several facts."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from hashlib import blake2b
from typing import Annotated, Self

import msgspec
from pydantic import AfterValidator, model_validator

from tollbook.errors import Refusal
from tollbook.events import KEEP, Event, InvalidEvent, open_envelope, partition_key, read_event
from tollbook.fields import Id, Model, Text

__all__ = ["OWN_ROUTES", "Source", "content", "full_id", "kept_beside", "same_occasion", "same_quantities"]
__all__ += ["source_name"]

OWN_ROUTES = "tollbook:"
"""The prefix of the sources of tables and of the console. A clerk uses them, so they may correct any fact."""

_MAX_NAME = 300
_MAX_ID = 128


def _outside(source: str) -> str:
    if source.startswith(OWN_ROUTES):
        raise ValueError(f"a source that begins with {OWN_ROUTES} is Tollbook's own, and cannot be set up")
    return source


class Source(Model):
    """A sender of events, by the `source` that they carry."""

    id: Annotated[Text, AfterValidator(_outside)]
    regime: Id
    own_ids: bool = False
    """Its ids never name another outside source's facts, even where the content is equal."""
    corrects_others: bool = False
    """It acts for a clerk, as a table does: its revisions and voids reach other sources' facts."""

    @model_validator(mode="after")
    def _is_one_or_the_other(self) -> Self:
        if self.own_ids and self.corrects_others:
            raise ValueError("corrects_others: a source with ids of its own names no other's facts; choose one")
        return self


def _fitted(text: str, limit: int) -> str:
    if len(text) <= limit and text.isprintable():
        return text
    start = "".join(filter(str.isprintable, text[: limit - 25]))
    return f"{start}~{blake2b(text.encode(), digest_size=12).hexdigest()}"


def source_name(source: str) -> str:
    """As it is stored and shown: any source gives a short and printable name of its own."""
    return _fitted(source, _MAX_NAME)


def full_id(event_id: str, source: str) -> str:
    """Names one source's fact among those that share an id. Changing this would bill twice."""
    return _fitted(f"{event_id}@{source}", _MAX_ID)


def content(event: Event) -> dict[str, object]:
    return {name: value for name, value in event.__dict__.items() if name not in ("id", "revision")}


def same_occasion(one: Event, other: Event) -> bool:
    """Whether both are about one account or substation on one day, or at one instant where both give that."""
    if one.void or other.void or one.subjects()[:1] != other.subjects()[:1]:
        return False
    first, second = (next((v for v in each.__dict__.values() if isinstance(v, date)), None) for each in (one, other))
    return first == second if type(first) is type(second) else one.periods() == other.periods()


def same_quantities(one: Event, other: Event) -> bool:
    first, second = ({n: v for n, v in each.__dict__.items() if isinstance(v, Decimal)} for each in (one, other))
    return bool(first) and first == second


def kept_beside(message: str, models: Mapping[str, type[Event]]) -> tuple[bytes, bytes]:
    """The key and value with which to send a colliding event again, as a fact of its own."""
    try:
        key = partition_key(read_event(open_envelope(message.encode()), models))
    except InvalidEvent as error:
        raise Refusal(f"the event was not kept whole ({error}); have its source send it under another id") from None
    return key, msgspec.json.encode(msgspec.json.decode(message, type=dict[str, msgspec.Raw]) | {KEEP: "both"})
