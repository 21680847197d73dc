import csv
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path

from tollbook.errors import Refusal
from tollbook.events import InvalidEvent, cloud_event, open_envelope, parse_event, partition_key, read_event
from tollbook.regime import AnyRegime
from tollbook_gateway.files.options import ReadOptions
from tollbook_gateway.files.report import Report


def read_events(
    path: Path, regimes: Mapping[str, AnyRegime], active: Collection[str], options: ReadOptions, report: Report
) -> Iterator[tuple[str, bytes, bytes]]:
    models = {name: model for regime in regimes.values() for name, model in regime.events.items()}
    bad = []
    with path.open(encoding="utf-8-sig", newline="") as file:
        if path.suffix == ".jsonl":
            for number, line in enumerate(file, 1):
                try:
                    envelope = open_envelope(line.encode())
                    yield envelope.type.partition(".")[0], partition_key(read_event(envelope, models)), line.encode()
                    report.rows += 1
                except InvalidEvent as error:
                    bad.append(f"line {number}: {error}")
        else:
            rows = csv.DictReader(file)
            columns = set(rows.fieldnames or ())
            fits = (
                [options.event_type]
                if options.event_type
                else [
                    name
                    for name, model in models.items()
                    if name.partition(".")[0] in active and columns <= set(model.model_fields)
                ]
            )
            if len(fits) != 1:
                raise Refusal(f"{path}: give its type with --type")
            for number, row in enumerate(rows, 2):
                data = {name: value for name, value in row.items() if value}
                try:
                    key = partition_key(parse_event(models[fits[0]], data))
                    yield fits[0].partition(".")[0], key, cloud_event(fits[0], data, "file")
                    report.rows += 1
                except InvalidEvent as error:
                    bad.append(f"row {number}: {error}")
    report.bad_count = len(bad)
    if bad and not options.skip_invalid:
        raise Refusal(f"{path} has bad rows", bad[:20])
