"""Events from a file, checked and ready for the log."""

from collections.abc import Collection, Iterator, Mapping
from functools import partial
from pathlib import Path

from tollbook.events import Event, cloud_event, parse_event, partition_key
from tollbook.regime import AnyRegime
from tollbook_gateway.files.formats import json_events
from tollbook_gateway.files.options import ReadOptions
from tollbook_gateway.files.report import BadCell, Report, Unreadable, reading
from tollbook_gateway.files.tables.columns import Binding
from tollbook_gateway.files.tables.contents import Found, open_tables
from tollbook_gateway.files.tables.records import Records
from tollbook_gateway.files.tables.rejects import Rejects
from tollbook_gateway.files.tables.row_checks import Sieve
from tollbook_gateway.files.tables.row_ids import Occurrences, keyed_id
from tollbook_gateway.files.tables.row_types import choose
from tollbook_gateway.files.tables.shapes import shape_of

Message = tuple[str, bytes, bytes]
"""A regime's name, the partition key, and the CloudEvent."""

SOURCE = "tollbook:file"


def read_events(
    path: Path, regimes: Mapping[str, AnyRegime], active: Collection[str], options: ReadOptions, report: Report
) -> Iterator[Message]:
    """Each good row of a file. If it ends in a `Refusal`, nothing that it gave may be kept.

    `active` names the regimes that have a seller.
    """
    models = {name: model for regime in regimes.values() for name, model in regime.events.items()}
    with reading(path), Rejects(options.rejects, report) as rejects:
        if path.suffix.lower() in json_events.SUFFIXES:
            yield from json_events.read_json(path, models, options.encoding, rejects, report)
        else:
            yield from _from_tables(path, regimes, models, active, options, rejects, report)
    report.fraction = 1.0
    if report.bad_count and not options.skip_invalid:
        raise report.refusal(path)


def _from_tables(
    path: Path,
    regimes: Mapping[str, AnyRegime],
    models: Mapping[str, type[Event]],
    active: Collection[str],
    options: ReadOptions,
    rejects: Rejects,
    report: Report,
) -> Iterator[Message]:
    def progress(done: int, fraction: float) -> None:
        report.fraction = (done + fraction) / len(tables)

    shapes = {name: shape_of(name, model) for name, model in models.items()}
    with open_tables(path, shapes.values(), options, report) as every:
        tables = [found for found in every if not found.is_accounts]
        if not tables:
            raise Unreadable("lists accounts, not events; `tollbook load` reads it")
        for done, found in enumerate(tables):
            with reading(found.place):
                records = Records(found, choose(found, shapes, active), regimes, report)
                check = _checker(found, records, models, rejects, report)
                own_rejects = Rejects(None, report) if found.mapping.cumulative else rejects
                yield from Sieve(found, records, check, own_rejects, report).results(partial(progress, done))
            if found.mapping.cumulative and report.bad_count:
                cure = "Each quantity comes from two readings, so no row can be skipped: mend or delete these."
                raise report.refusal(path, cure)


def _checker(
    found: Found, records: Records, models: Mapping[str, type[Event]], rejects: Rejects, report: Report
) -> partial[Message]:
    if found.mapping.key:
        report.note("Ids", f"made of {', '.join(found.mapping.key)}")
        return partial(_by_key, models, found.mapping.key)
    if records.survey.has_ids or "id" in found.mapping.constants or not records.count:
        return partial(_with_id, models)
    report.note("Ids", "derived from each row's content")
    report.derives_ids = True
    rejects.derive_ids(found.path, found.table)
    return partial(_by_content, models, rejects.occurrences)


def _message(binding: Binding, event: Event, data: dict[str, str]) -> Message:
    return binding.shape.regime, partition_key(event), cloud_event(binding.shape.name, data, SOURCE)


def _with_id(models: Mapping[str, type[Event]], binding: Binding, data: dict[str, str]) -> Message:
    return _message(binding, parse_event(models[binding.shape.name], data), data)


def _by_key(models: Mapping[str, type[Event]], key: tuple[str, ...], binding: Binding, data: dict[str, str]) -> Message:
    event = parse_event(models[binding.shape.name], data | {"id": "-", "void": "false"})
    data["id"] = keyed_id(event, key)
    return _message(binding, event, data)


def _by_content(
    models: Mapping[str, type[Event]], occurrences: Occurrences, binding: Binding, data: dict[str, str]
) -> Message:
    data["id"] = "-"
    event = parse_event(models[binding.shape.name], data)
    if event.void or event.revision > 1:
        raise BadCell("id: is required to revise or withdraw a fact")
    data["id"] = occurrences.next_id(event)
    return _message(binding, event, data)
