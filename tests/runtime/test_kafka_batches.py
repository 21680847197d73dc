"""Every offset of a fetched partition is a message, a control record, or the start of a gap."""

import struct

import pytest
from aiokafka.record.default_records import _DefaultRecordBatchBuilderPy as Builder
from aiokafka.record.util import calc_crc32c

from tests.support.logs import Latin
from tollbook_runtime.logs.kafka.batches import unpack

CONTROL = 0x20


def batch(base, values, *, producer=-1, codec=0, flags=0, headers=(), span=None, spoil=bytes):
    """`values` maps each record's place in the batch to its value. `spoil` changes the records, checksum and all."""
    builder = Builder(2, codec, producer >= 0, producer, 0, 0, 1_000_000)
    for place, value in (values if isinstance(values, dict) else dict(enumerate(values))).items():
        builder.append(place, 0, b"key", value, list(headers) if value == b"odd" else [])
    built = bytes(builder.build())
    raw = bytearray(built[:61] + spoil(built[61:]))
    raw[22] |= flags
    if span:
        struct.pack_into(">i", raw, 23, span - 1)
    struct.pack_into(">qi", raw, 0, base, len(raw) - 12)
    struct.pack_into(">I", raw, 17, calc_crc32c(bytes(raw[21:])))
    return bytes(raw)


def marker(offset, producer):
    return batch(offset, [b""], producer=producer, flags=CONTROL)


def read(offset, *batches, aborted=(), most=100):
    run = unpack("t", 0, offset, b"".join(batches), aborted, most)
    return [(r.offset, "control" if r.is_control else r.value, r.skipped) for r in run.records], run.resumes_at


def test_reading_may_begin_within_a_batch_and_a_batch_cut_short_is_left():
    assert read(6, batch(5, [b"a", b"b"]), batch(7, [b"c"]), batch(8, [b"d"])[:-3]) == (
        [(6, b"b", 0), (7, b"c", 0)],
        None,
    )


def test_aborted_messages_and_markers_are_counted_on_the_next_message():
    batches = batch(0, [b"x", b"y"], producer=7), batch(2, [b"a"], producer=8), marker(3, 7), marker(4, 8)
    again = batch(5, [b"b"], producer=7), marker(6, 7)
    assert read(0, *batches, *again, aborted=[(7, 0)]) == ([(2, b"a", 2), (5, b"b", 2)], None)


def test_markers_with_no_message_after_them_come_on_their_own():
    assert read(3, batch(2, [b"x", b"y"], producer=7), marker(4, 7), aborted=[(7, 1)]) == ([(4, "control", 1)], None)


@pytest.mark.parametrize(
    ("batches", "expected"),
    [
        ([batch(3, [b"a"])], ([], 3)),
        ([batch(0, [b"a"]), batch(4, [b"b"])], ([(0, b"a", 0)], 4)),
        ([batch(0, {0: b"a", 2: b"b"})], ([(0, b"a", 0)], 2)),
        ([batch(0, [b"a"], span=3)], ([(0, b"a", 0)], 3)),
        ([marker(0, 7), marker(2, 7)], ([(0, "control", 0)], 2)),
        ([batch(0, [b"a"], producer=7), marker(1, 7), batch(3, [b"b"])], ([(0, b"a", 0)], None)),
    ],
)
def test_an_offset_that_the_broker_lacks_ends_the_run(batches, expected):
    assert read(0, *batches) == expected


def test_a_bad_checksum_keeps_what_came_before_it():
    run = unpack("t", 0, 0, batch(0, [b"a"]) + batch(1, [b"good"]).replace(b"good", b"gond"), (), 100)
    assert [record.value for record in run.records] == [b"a"]
    assert "offset 1 fails its checksum" in str(run.error)


@pytest.mark.parametrize("data", [b"\0" * 5, b"\0" * 40, batch(0, [b"a"])[:-1], b"\xff" * 100])
def test_an_answer_that_is_no_batch_is_an_error(data):
    run = unpack("t", 0, 0, data, (), 100)
    assert (run.records, run.resumes_at) == ([], None)
    assert run.error is not None


@pytest.mark.parametrize("codec", range(5))
def test_a_header_name_that_is_not_utf8_marks_its_record_alone(codec):
    values = [b"a" * 500, b"odd", b"b"]
    records = unpack("t", 0, 4, batch(4, values, codec=codec, headers=[(Latin("dépôt"), b"x")]), (), 100).records
    assert [(r.offset, r.value, bool(r.fault)) for r in records] == [(4, values[0], 0), (5, b"odd", 1), (6, b"b", 0)]


def test_a_batch_that_can_never_be_unpacked_is_set_aside_offset_by_offset():
    spoilt = batch(0, [b"a" * 500, b"b"], codec=1, spoil=lambda data: data[::-1])
    records = unpack("t", 0, 0, spoilt + batch(2, [b"c"]), (), 100).records
    assert [(r.value, bool(r.fault)) for r in records] == [(b"t/0@0", True), (b"t/0@1", True), (b"c", False)]


def test_unpacking_stops_at_the_first_batch_beyond_the_limit():
    assert read(0, batch(0, [b"a", b"b"]), batch(2, [b"c"]), most=1) == ([(0, b"a", 0), (1, b"b", 0)], None)
