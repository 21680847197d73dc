"""CloudEvents in a file: one a line, or a JSON array of them."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import partial
from pathlib import Path

import msgspec

from tollbook.events import MAX_EVENT_BYTES, Event, InvalidEvent, open_envelope, partition_key, read_event
from tollbook_gateway.files.formats.charsets import check_size
from tollbook_gateway.files.formats.delimited import text_encoding
from tollbook_gateway.files.limits import MAX_JSON_BYTES, MAX_TEXT_BYTES
from tollbook_gateway.files.report import BadRow, Report, Unreadable
from tollbook_gateway.files.tables.rejects import Rejects

SUFFIXES = (".jsonl", ".ndjson", ".json")
MAX_LINE_CHARS = 2 * MAX_EVENT_BYTES


def read_json(
    path: Path, models: Mapping[str, type[Event]], encoding: str | None, rejects: Rejects, report: Report
) -> Iterator[tuple[str, bytes, bytes]]:
    report.note("Format", "CloudEvents")
    for number, message in _messages(path, text_encoding(path, encoding, MAX_TEXT_BYTES, report), report):
        try:
            envelope = open_envelope(message)
            event = read_event(envelope, models)
        except InvalidEvent as error:
            report.reject(BadRow("", number, str(error)))
            rejects.add_line(message)
            continue
        report.types[envelope.type] += 1
        report.add(envelope.type, [(n, v) for n, v in event.__dict__.items() if isinstance(v, Decimal) and v])
        yield envelope.type.partition(".")[0], partition_key(event), message


def _messages(path: Path, encoding: str, report: Report) -> Iterator[tuple[int, bytes]]:
    size = path.stat().st_size
    with path.open(encoding=encoding) as file:
        start = file.read(200).lstrip()
        file.seek(0)
        if start.startswith("[") or start.partition("\n")[0].strip() == "{":
            check_size(path, MAX_JSON_BYTES)
            yield from enumerate(_array(file.read() if start.startswith("[") else f"[{file.read()}]"), 1)
            return
        done = 0
        for number, line in enumerate(iter(partial(file.readline, MAX_LINE_CHARS + 1), ""), 1):
            if len(line) > MAX_LINE_CHARS:
                raise Unreadable(f"line {number} is longer than {MAX_LINE_CHARS:,} characters; write one event a line")
            done += len(line)
            report.fraction = done / max(done, size)
            if message := line.strip().lstrip("\ufeff"):
                yield number, message.encode()


def _array(text: str) -> Iterator[bytes]:
    try:
        items = msgspec.json.decode(text, type=list[msgspec.Raw])
    except (msgspec.DecodeError, RecursionError) as error:
        raise Unreadable(f"is neither one event a line nor a JSON array of events: {error}") from None
    for number, item in enumerate(items, 1):
        if len(item) > MAX_LINE_CHARS:
            raise Unreadable(f"event {number} is longer than {MAX_LINE_CHARS:,} characters")
        yield bytes(item)
