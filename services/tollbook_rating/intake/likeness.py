"""A number that facts share if they look like one, so that a close need parse only those that share it."""

from collections.abc import Callable
from operator import attrgetter
from zlib import crc32

import msgspec

from tollbook.events import Event
from tollbook.regime import AnyRegime

UNKNOWN = 0
"""That of a fact which was stored before likenesses were."""

# As a number, 1.50 is 1.5. Facts whose digits are lost here are told apart when they are parsed.
_encode = msgspec.msgpack.Encoder(decimal_format="number", enc_hook=str).encode


def likeness_in(regime: AnyRegime) -> Callable[[Event, str], int | None]:
    """It takes a fact that is no void, and its first subject."""
    getters = {event_type: attrgetter("type", *fields) for event_type, fields in regime.all_lookalike_fields.items()}

    def likeness(fact: Event, subject: str) -> int | None:
        values = getters.get(fact.type)
        return None if values is None else crc32(_encode((subject, values(fact)))) >> 1 or 1

    return likeness
