"""Checks events and setup that come by HTTP, and lists every cause at once."""

from collections.abc import Mapping, Sequence
from typing import Any

from pydantic import ValidationError

from tollbook.errors import Refusal, describe, shown
from tollbook.events import MAX_ENVELOPE_BYTES, InvalidEvent, open_envelope, partition_key, read_event
from tollbook.regime import AnyRegime
from tollbook.setup import SetupEntry, list_names, parse_entry

_LISTED = 100


def _refuse(what: str, causes: list[str], count: int) -> None:
    if causes:
        more = [f"and {len(causes) - _LISTED:,} more"] if len(causes) > _LISTED else []
        raise Refusal(
            f"nothing was stored: {len(causes):,} of {count:,} {what} cannot be taken", causes[:_LISTED] + more
        )


def checked_events(regimes: Mapping[str, AnyRegime], messages: Sequence[bytes]) -> list[tuple[str, bytes, bytes]]:
    """Each CloudEvent with its regime and partition key. Its bytes go on as they came, so its numbers stay exact."""
    models = {name: model for regime in regimes.values() for name, model in regime.events.items()}
    owners = {name: regime.name for regime in regimes.values() for name in regime.events}
    checked, causes = [], []
    for number, message in enumerate(messages, 1):
        try:
            if len(message) > MAX_ENVELOPE_BYTES:
                raise InvalidEvent(f"has {len(message):,} bytes; the limit is {MAX_ENVELOPE_BYTES:,}")
            envelope = open_envelope(message)
            checked.append((owners.get(envelope.type, ""), partition_key(read_event(envelope, models)), message))
        except InvalidEvent as error:
            causes.append(f"event {number}: {error}")
    _refuse("events", causes, len(messages))
    return checked


def checked_setup(
    regimes: Mapping[str, AnyRegime], lists: Mapping[str, Sequence[Mapping[str, Any]]]
) -> list[SetupEntry]:
    names = list_names(regimes.values())
    entries, causes = [], []
    for name, items in lists.items():
        if name not in names:
            raise Refusal(f"{shown(name)} is not a known list; use {', '.join(names)}")
        for number, item in enumerate(items, 1):
            try:
                entries.append(parse_entry(regimes, name, item))
            except (ValidationError, Refusal) as error:
                causes.append(f"{name} {number}: {error.message if isinstance(error, Refusal) else describe(error)}")
    _refuse("entries", causes, len(entries) + len(causes))
    return entries
