"""Events from a file, checked and ready for the log."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from decimal import Decimal
from functools import cache, partial
from pathlib import Path

import msgspec

from tollbook.events import (
    MAX_ENVELOPE_BYTES,
    Event,
    InvalidEvent,
    cloud_event,
    open_envelope,
    parse_event,
    partition_key,
    read_event,
)
from tollbook.profiles import values_sum
from tollbook.regime import AnyRegime
from tollbook_gateway.files.formats.charsets import check_size
from tollbook_gateway.files.formats.delimited import text_encoding
from tollbook_gateway.files.interchange.reading import format_of, read_profiles
from tollbook_gateway.files.limits import MAX_JSON_BYTES, MAX_TEXT_BYTES
from tollbook_gateway.files.options import ReadOptions
from tollbook_gateway.files.report import BadCell, BadRow, Report, Unreadable, faults_of
from tollbook_gateway.files.tables.columns import Layout
from tollbook_gateway.files.tables.contents import Found, open_tables
from tollbook_gateway.files.tables.rejects import Rejects
from tollbook_gateway.files.tables.row_checks import RowChecker
from tollbook_gateway.files.tables.row_ids import Occurrences, keyed_id
from tollbook_gateway.files.tables.row_reader import RowReader
from tollbook_gateway.files.tables.row_types import choose
from tollbook_gateway.files.tables.shapes import Kind, shape_of

KeyedEvent = tuple[str, bytes, bytes]
"""A regime's name, the partition key, and the CloudEvent."""

Models = Mapping[str, type[Event]]
SOURCE = "tollbook:file"
JSON_SUFFIXES = (".jsonl", ".ndjson", ".json")
MAX_LINE_CHARS = MAX_ENVELOPE_BYTES


def models_of(regimes: Mapping[str, AnyRegime]) -> Models:
    return {name: model for regime in regimes.values() for name, model in regime.events.items()}


def read_events(
    path: Path, regimes: Mapping[str, AnyRegime], active: Collection[str], options: ReadOptions, report: Report
) -> Iterator[KeyedEvent]:
    """Each good row of a file. If it ends in a `Refusal`, nothing that it gave may be kept.

    `active` names the regimes that have a seller.
    """
    with faults_of(path), Rejects(options.rejects, report) as rejects:
        if form := format_of(path):
            yield from _from_message(read_profiles(path, form, regimes, options, report), rejects.occurrences, report)
        elif path.suffix.lower() in JSON_SUFFIXES:
            yield from _from_json(path, models_of(regimes), options.encoding, rejects, report)
        else:
            yield from _from_tables(path, regimes, active, options, rejects, report)
    report.fraction = 1.0
    if report.bad_count and not options.skip_invalid:
        raise report.refusal(path, "Mend them, or import the rest with --skip-invalid." if form else "")


def _from_tables(
    path: Path,
    regimes: Mapping[str, AnyRegime],
    active: Collection[str],
    options: ReadOptions,
    rejects: Rejects,
    report: Report,
) -> Iterator[KeyedEvent]:
    def progress(done: int, fraction: float) -> None:
        report.fraction = (done + fraction) / len(tables)

    models = models_of(regimes)
    shapes = {name: shape_of(name, model) for name, model in models.items()}
    with open_tables(path, shapes.values(), options, report) as every:
        tables = [found for found in every if not found.is_accounts]
        if not tables:
            raise Unreadable("lists accounts, not events; `tollbook load` reads it")
        for done, found in enumerate(tables):
            with faults_of(found.place):
                reader = RowReader(found, choose(found, shapes, active), regimes, report)
                check = _checker(found, reader, models, rejects, report)
                own_rejects = Rejects(None, report) if found.mapping.cumulative else rejects
                yield from RowChecker(found, reader, check, own_rejects, report).results(partial(progress, done))
            if found.mapping.cumulative and report.bad_count:
                cure = "Each quantity comes from two readings, so no row can be skipped: mend or delete these."
                raise report.refusal(path, cure)


def _checker(found: Found, reader: RowReader, models: Models, rejects: Rejects, report: Report) -> partial[KeyedEvent]:
    if found.mapping.key:
        report.note("Ids", f"made of {', '.join(found.mapping.key)}")
        return partial(_by_key, models, found.mapping.key)
    if reader.survey.has_ids or "id" in found.mapping.constants or not reader.count:
        return partial(_with_id, models)
    report.note("Ids", "derived from each row's content")
    report.derives_ids = True
    rejects.derive_ids(found.path, found.table)
    return partial(_by_content, models, rejects.occurrences)


def _message(layout: Layout, event: Event, data: dict[str, str]) -> KeyedEvent:
    return layout.shape.regime, partition_key(event), cloud_event(layout.shape.name, data, SOURCE)


def _with_id(models: Models, layout: Layout, data: dict[str, str]) -> KeyedEvent:
    return _message(layout, parse_event(models[layout.shape.name], data), data)


def _by_key(models: Models, key: tuple[str, ...], layout: Layout, data: dict[str, str]) -> KeyedEvent:
    event = parse_event(models[layout.shape.name], data | {"id": "-", "void": "false"})
    data["id"] = keyed_id(event, key)
    return _message(layout, event, data)


def _by_content(models: Models, occurrences: Occurrences, layout: Layout, data: dict[str, str]) -> KeyedEvent:
    data["id"] = "-"
    event = parse_event(models[layout.shape.name], data)
    if event.void or event.revision > 1:
        raise BadCell("id: is required to revise or withdraw a fact")
    data["id"] = occurrences.next_id(event)
    return _message(layout, event, data)


def _from_message(
    profiles: Iterable[tuple[Event, dict[str, str]]], occurrences: Occurrences, report: Report
) -> Iterator[KeyedEvent]:
    report.note("Ids", "derived from the content of each metering point's day")
    report.derives_ids = True
    for event, data in profiles:
        _count(event.type, event, report)
        report.cover([data["start"]])
        message = cloud_event(event.type, {"id": occurrences.next_id(event)} | data, SOURCE)
        yield event.type.partition(".")[0], partition_key(event), message


@cache
def _profile_fields(model: type[Event]) -> list[str]:
    return shape_of(model.__name__, model).named((Kind.PROFILE,))


def _count(kind: str, event: Event, report: Report) -> None:
    report.types[kind] += 1
    amounts = [(name, value) for name, value in event.__dict__.items() if isinstance(value, Decimal)]
    for name in _profile_fields(type(event)):
        amounts.append((name, values_sum(event.__dict__[name] or ())))
    report.add(kind, [(name, amount) for name, amount in amounts if amount])


def _from_json(
    path: Path, models: Models, encoding: str | None, rejects: Rejects, report: Report
) -> Iterator[KeyedEvent]:
    """CloudEvents: one a line, or a JSON array of them."""
    report.note("Format", "CloudEvents")
    for number, message in _json_texts(path, text_encoding(path, encoding, MAX_TEXT_BYTES, report), report):
        try:
            envelope = open_envelope(message)
            event = read_event(envelope, models)
        except InvalidEvent as error:
            report.reject(BadRow("", number, str(error)))
            rejects.add_line(message)
            continue
        _count(envelope.type, event, report)
        yield envelope.type.partition(".")[0], partition_key(event), message


def _json_texts(path: Path, encoding: str, report: Report) -> Iterator[tuple[int, bytes]]:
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
