"""Ids for rows that have none: the same whenever, and however, the same table is read."""

import re
import sqlite3
import struct
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from decimal import Decimal
from functools import cache, partial
from hashlib import blake2b
from pathlib import Path

from tollbook.events import Event
from tollbook.money import plain
from tollbook.profiles import values_text
from tollbook_gateway.files.tables.shapes import NUMBERS, TIMES, shape_of

_IN_MEMORY = 250_000
_MAGIC = b"tollbook ids 1\n"
_DERIVED = re.compile("row-[0-9a-f]{24}-[0-9]+")
_ENTRY = struct.Struct(">12sI")


def digest(text: str) -> bytes:
    return blake2b(text.encode(), digest_size=12).digest()


def _canonical(value: object) -> str:
    if isinstance(value, Decimal):
        return plain(value)
    if isinstance(value, tuple) and all(isinstance(each, Decimal | None) for each in value):
        return values_text(value)
    return value.astimezone(UTC).isoformat() if isinstance(value, datetime) else str(value)


@cache
def _defaults(model: type[Event]) -> list[tuple[str, object]]:
    return sorted((name, info.default) for name, info in model.model_fields.items() if name not in Event.model_fields)


def content_of(event: Event) -> bytes:
    """Fields at their default are left out, so ids outlive a new optional field. Changing this would bill twice."""
    values = event.__dict__
    parts = [
        f"{name}={_canonical(values[name])}" for name, default in _defaults(type(event)) if values[name] != default
    ]
    return digest("\n".join([event.type, *parts]))


def is_derived(event_id: str) -> bool:
    return bool(_DERIVED.fullmatch(event_id))


@cache
def quantities(model: type[Event]) -> list[str]:
    return [name for name in shape_of(model.type, model).named(NUMBERS) if name not in Event.model_fields]


@cache
def _traits(model: type[Event]) -> tuple[list[str], list[str], list[str]]:
    """The fields that are not quantities; the times among them; and those that say whose meter it is."""
    names = [name for name, _ in _defaults(model) if name not in quantities(model)]
    times = sorted(shape_of(model.type, model).named(TIMES), key=lambda name: name == "from")
    return names, times, [name for name in names if name not in (*times, "meter")]


def _digest_of(event: Event, names: Sequence[str]) -> bytes:
    values = event.__dict__
    return digest("\n".join([event.type, *[_canonical(values[name]) for name in names]]))


def likeness_of(event: Event) -> bytes:
    """What a row keeps when only its quantities are corrected."""
    return _digest_of(event, _traits(type(event))[0])


def owner_of(event: Event) -> tuple[bytes, str | None]:
    """What the rows of one series have in common, and the day of this one."""
    _, times, owners = _traits(type(event))
    moment = next(filter(None, map(event.__dict__.get, times)), None)
    return _digest_of(event, owners), moment and moment.isoformat()[:10]


def keyed_id(event: Event, key: Sequence[str]) -> str:
    values = (_canonical(getattr(event, name)) for name in key)
    text = "/".join(value.replace("%", "%25").replace("/", "%2F") for value in values)
    return text if len(text) <= 100 else f"key-{digest(text).hex()}"


class Occurrences:
    """How often each content has been seen. Past a fixed number of them, the counts go to a temporary file."""

    def __init__(self) -> None:
        self._counts: dict[bytes, int] = {}
        self._overflow: sqlite3.Connection | None = None

    def add(self, content: bytes, times: int = 1) -> int:
        if content in self._counts or len(self._counts) < _IN_MEMORY:
            count = self._counts[content] = self._counts.get(content, 0) + times
            return count
        if self._overflow is None:
            self._overflow = sqlite3.connect("", check_same_thread=False)
            self._overflow.executescript(
                "PRAGMA journal_mode = OFF; PRAGMA cache_size = -32000;"
                "CREATE TABLE seen (content BLOB PRIMARY KEY, count INTEGER) WITHOUT ROWID"
            )
        if self._overflow.execute("INSERT OR IGNORE INTO seen VALUES (?, ?)", (content, times)).rowcount:
            return times
        again = "UPDATE seen SET count = count + ? WHERE content = ?"
        self._overflow.execute(again, (times, content))
        return int(self._overflow.execute("SELECT count FROM seen WHERE content = ?", (content,)).fetchone()[0])

    def next_id(self, event: Event) -> str:
        content = content_of(event)
        return f"row-{content.hex()}-{self.add(content)}"

    def save(self, path: Path) -> None:
        with path.open("xb") as file:
            file.write(_MAGIC)
            file.writelines(_ENTRY.pack(*entry) for entry in self._entries())

    def load(self, path: Path) -> bool:
        """Continue from saved counts. Gives false where the file is not one of ours."""
        if not path.is_file() or (path.stat().st_size - len(_MAGIC)) % _ENTRY.size:
            return False
        with path.open("rb") as file:
            if file.read(len(_MAGIC)) != _MAGIC:
                return False
            for entry in iter(partial(file.read, _ENTRY.size), b""):
                self.add(*_ENTRY.unpack(entry))
        return True

    def close(self) -> None:
        if self._overflow:
            self._overflow.close()

    def _entries(self) -> Iterator[tuple[bytes, int]]:
        yield from self._counts.items()
        if self._overflow:
            yield from self._overflow.execute("SELECT content, count FROM seen")
