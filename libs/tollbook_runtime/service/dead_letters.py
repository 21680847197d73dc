"""Messages that cannot be handled are kept and published with their cause, and their neighbours go on."""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from functools import reduce
from hashlib import blake2b
from operator import or_
from typing import Literal

import msgspec

from tollbook.events import MAX_ENVELOPE_BYTES
from tollbook.messages import DeadLetter, Message, encode
from tollbook.topics import DEAD_LETTERS
from tollbook_runtime.database import Connection
from tollbook_runtime.logs import Record
from tollbook_runtime.monitoring import metrics
from tollbook_runtime.service.store import Transaction


def printable(text: str) -> str:
    """PostgreSQL's text holds neither a NUL nor half of a surrogate pair."""
    return text.replace("\0", "\\x00").encode(errors="backslashreplace").decode()


def dead_letter(
    service: str,
    record: Record,
    cause: str,
    kind: Literal["rejected", "conflict"] = "rejected",
    fact: tuple[str, str, int] = ("", "", 0),
) -> DeadLetter:
    """`fact` is the event's type, id and revision, where they could be read."""
    return DeadLetter(
        blake2b(f"{service}/{record.topic}/".encode() + record.value, digest_size=12).hexdigest(),
        service,
        record.topic,
        record.partition,
        record.offset,
        kind,
        printable(cause[:2000]),
        printable(record.value[:MAX_ENVELOPE_BYTES].decode(errors="backslashreplace")),
        datetime.now(UTC),
        printable(fact[0][:128]),
        printable(fact[1][:128]),
        fact[2],
    )


async def set_aside(transaction: Transaction, letters: Iterable[DeadLetter]) -> None:
    """Keep dead letters, and publish those that were not seen before."""
    by_id = {letter.id: letter for letter in letters}
    if not by_id:
        return
    db = transaction.db
    seen = {row[0] for row in await db.fetch("SELECT id FROM dead_letters WHERE id = ANY($1)", list(by_id))}
    await db.executemany(
        "INSERT INTO dead_letters VALUES ($1, $2, $3, $4, $5, $6, $7) ON CONFLICT (id) DO UPDATE SET last_seen = $6",
        [(d.id, d.kind, d.event_type, d.event_id, d.revision, d.at, encode(d)) for d in by_id.values()],
    )
    for letter in by_id.values():
        if letter.id not in seen:
            transaction.send(DEAD_LETTERS, letter.service, letter)
            metrics.DEAD_LETTERS.labels(letter.service, letter.kind).inc()


async def latest(db: Connection, where: str = "true", *arguments: object) -> tuple[int, list[DeadLetter]]:
    """How many dead letters a service has that meet a condition, and the latest of them."""
    sql = f"SELECT count(*) OVER (), body FROM dead_letters letter WHERE {where} ORDER BY last_seen DESC LIMIT 20"
    rows = await db.fetch(sql, *arguments)
    return (rows[0][0] if rows else 0), [msgspec.json.decode(body, type=DeadLetter) for _, body in rows]


class _Tagged(msgspec.Struct):
    type: str


class Sorter:
    """Decodes the messages that one service cares about. Other services' messages on the same topics are skipped."""

    def __init__(self, service: str, *types: type[Message]) -> None:
        self._service = service
        self._decoder = msgspec.json.Decoder(reduce(or_, types))
        self._tags = {message_type.__struct_config__.tag for message_type in types}

    def sort(self, records: Sequence[Record]) -> tuple[list[tuple[Record, Message]], list[DeadLetter]]:
        messages, letters = [], []
        for record in records:
            try:
                messages.append((record, self._decoder.decode(record.value)))
            except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
                if not self._is_for_others(record):
                    letters.append(dead_letter(self._service, record, f"not a message of this topic: {error}"))
        return messages, letters

    def _is_for_others(self, record: Record) -> bool:
        try:
            tag = msgspec.json.decode(record.value, type=_Tagged).type
        except (msgspec.DecodeError, UnicodeDecodeError, RecursionError):
            return False
        return tag.startswith("tollbook.") and tag not in self._tags
