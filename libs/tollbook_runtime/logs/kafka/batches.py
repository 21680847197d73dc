"""Unpacks what a broker sent for one partition, and accounts for every offset in it."""

import struct
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from aiokafka import codec
from aiokafka.errors import CorruptRecordException, UnsupportedCodecError
from aiokafka.record.memory_records import MemoryRecords
from aiokafka.record.util import decode_varint

from tollbook.bindings import from_kafka
from tollbook_runtime.logs import Record

_FRAME = struct.Struct(">qi")
"""What every batch begins with: its first offset, and the length of the rest."""
_RECORDS_AT = 61
_CODECS: dict[int, Callable[[bytes], bytes]] = {
    0: bytes,
    1: codec.gzip_decode,
    2: codec.snappy_decode,
    3: codec.lz4_decode,
    4: codec.zstd_decode,
}


class Run(NamedTuple):
    """Offsets of one partition that follow each other, from the one that was asked for."""

    records: list[Record]
    resumes_at: int | None = None
    """Set where the broker lacks the next offset, as after compaction: the first that it has beyond it."""
    error: Exception | None = None
    """Why nothing after these could be read for now."""


def unpack(topic: str, partition: int, offset: int, data: bytes, aborted: Iterable[tuple[int, int]], most: int) -> Run:
    """`aborted` is the broker's list of failed transactions, each as its producer and first offset.

    It stops at the first batch that begins beyond `most` messages, since compressed ones may hold any number.
    """
    records: list[Record] = []
    skipped, to_abort, aborting = 0, sorted(aborted, key=lambda each: -each[1]), set()

    def run(resumes_at: int | None = None, error: Exception | None = None) -> Run:
        if not skipped:
            return Run(records, resumes_at, error)
        if records:
            # Control records after the last message are read again by the next fetch, and then come on their own.
            return Run(records, None, error)
        return Run([Record(topic, partition, offset - 1, b"", b"", skipped - 1, is_control=True)], resumes_at, error)

    for raw in _batches(data):
        if len(records) >= most:
            break
        try:
            batch = MemoryRecords(raw).next_batch()
            if batch is None or not batch.validate_crc():
                raise CorruptRecordException(f"the batch at offset {offset} fails its checksum")
            while to_abort and to_abort[-1][1] < batch.next_offset:
                aborting.add(to_abort.pop()[0])
            if batch.is_control_batch or (batch.is_transactional and batch.producer_id in aborting):
                if batch.is_control_batch:
                    aborting.discard(batch.producer_id)
                if batch.base_offset > offset:
                    return run(batch.base_offset)
                skipped, offset = skipped + max(batch.next_offset - offset, 0), max(batch.next_offset, offset)
                continue
            found = _messages(topic, partition, batch, raw)
        except (CorruptRecordException, UnsupportedCodecError) as error:
            return run(error=error)
        if found and found[0].offset < offset:
            found = [record for record in found if record.offset >= offset]
        whole = len(found)
        if found and found[-1].offset != offset + whole - 1:
            whole = next(n for n, record in enumerate(found) if record.offset != offset + n)
        if whole:
            found[0].skipped, skipped = skipped, 0
            records += found[:whole]
            offset += whole
        if offset < batch.next_offset:
            return run(found[whole].offset if whole < len(found) else batch.next_offset)
    return run()


def _batches(data: bytes) -> Iterator[bytes]:
    """The broker may cut the last one short, but never the first: that one is given as it is, and fails."""
    start = 0
    while start < len(data):
        length = int.from_bytes(data[start + 8 : start + _FRAME.size])
        if (end := start + _FRAME.size + length) > len(data) and start:
            return
        yield data[start:end]
        start = end


def _messages(topic: str, partition: int, batch: Any, raw: bytes) -> list[Record]:
    try:
        return [
            Record(
                topic,
                partition,
                r.offset,
                r.key or b"",
                from_kafka(r.headers, r.value or b"") if r.headers else r.value or b"",
            )
            for r in batch
        ]
    except UnsupportedCodecError:
        raise
    except Exception:
        # Its checksum is right, so it would fail in the same way for ever.
        return list(_one_by_one(topic, partition, batch, raw))


def _one_by_one(topic: str, partition: int, batch: Any, raw: bytes) -> Iterator[Record]:
    """aiokafka gives up on a whole batch over one record. Here only that record gets a fault, and keeps its value."""
    offset = _FRAME.unpack_from(raw)[0]
    try:
        cursor = _Cursor(_CODECS[batch.compression_type](raw[_RECORDS_AT:]))
        while cursor.has_more():
            record = _record(topic, partition, batch.base_offset, _Cursor(cursor.field()))
            offset = record.offset + 1
            yield record
    except Exception as error:
        for unread in range(offset, batch.next_offset):
            place = f"{topic}/{partition}@{unread}".encode()
            yield Record(topic, partition, unread, b"", place, fault=f"its batch cannot be unpacked: {error!r}")


def _record(topic: str, partition: int, base_offset: int, cursor: "_Cursor") -> Record:
    _attributes, _time, place = cursor.number(), cursor.number(), cursor.number()
    key, value = cursor.field(), cursor.field()
    headers, fault = [], ""
    for _ in range(cursor.number()):
        name = cursor.field()
        try:
            headers.append((name.decode(), cursor.field()))
        except UnicodeDecodeError:
            cursor.field()
            fault = f"the name of its header {name[:100]!r} is not UTF-8"
    return Record(topic, partition, base_offset + place, key, from_kafka(headers, value), fault=fault)


class _Cursor:
    def __init__(self, data: bytes) -> None:
        self._data = bytearray(data)
        self._at = 0

    def has_more(self) -> bool:
        return self._at < len(self._data)

    def number(self) -> int:
        value, self._at = decode_varint(self._data, self._at)
        return int(value)

    def field(self) -> bytes:
        """Bytes behind their length. Null reads as empty."""
        length = max(self.number(), 0)
        self._at += length
        if self._at > len(self._data):
            raise ValueError("a field is longer than its record")
        return bytes(self._data[self._at - length : self._at])
