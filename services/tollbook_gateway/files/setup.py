"""Setup from a file: YAML lists, or a table of accounts or meters."""

from collections.abc import Iterator, Mapping
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

import msgspec
from pydantic import ValidationError

from tollbook.errors import Refusal, describe, did_you_mean, shown
from tollbook.logos import MAX_FILE_BYTES, logo_of
from tollbook.periods import FIRST_DAY
from tollbook.regime import AnyRegime
from tollbook.setup import SetupEntry, entry_model, list_names, parse_entry
from tollbook_gateway.files.events import JSON_SUFFIXES
from tollbook_gateway.files.formats.yaml_files import (
    Finding,
    YamlList,
    YamlMap,
    findings,
    line_of,
    load_tree,
    named_in,
    refusal,
)
from tollbook_gateway.files.limits import MAX_LISTED
from tollbook_gateway.files.options import ReadOptions
from tollbook_gateway.files.report import BadCell, Report, Unreadable, faults_of
from tollbook_gateway.files.tables.columns import Layout
from tollbook_gateway.files.tables.contents import ACCOUNTS, open_tables
from tollbook_gateway.files.tables.meters import MeterRows, meter_shapes
from tollbook_gateway.files.tables.rejects import Rejects
from tollbook_gateway.files.tables.row_checks import RowChecker
from tollbook_gateway.files.tables.row_ids import Occurrences, digest
from tollbook_gateway.files.tables.row_reader import RowReader
from tollbook_gateway.files.tables.row_types import choose
from tollbook_gateway.files.tables.shapes import shape_of

YAML_SUFFIXES = (".yaml", ".yml")


def read_setup(
    path: Path, regimes: Mapping[str, AnyRegime], options: ReadOptions, report: Report | None = None
) -> Iterator[SetupEntry]:
    """Each entry of a file. If it ends in a `Refusal`, nothing that it gave may be kept."""
    report = Report() if report is None else report
    if path.suffix.lower() not in YAML_SUFFIXES:
        yield from _read_accounts(path, regimes, options, report)
        return
    names = list_names(regimes.values())
    with faults_of(path):
        tree = load_tree(path, options.encoding, report)
        if tree is not None and not isinstance(tree, YamlMap):
            raise Unreadable(f"line 1: a setup file holds lists under the keys {', '.join(names)}")
    if not tree:
        report.warn("is empty")
    found: list[Finding] = []
    count = 0
    for result in _checked(tree, names, regimes, path.parent) if tree else ():
        if isinstance(result, SetupEntry):
            report.types[f"{result.regime}.{result.kind}s"] += 1
            yield result
        else:
            count += 1
            found += [result] if count <= MAX_LISTED else []
    report.fraction = 1.0
    if found:
        raise refusal(path, found, count)


def _checked(
    tree: YamlMap, names: list[str], regimes: Mapping[str, AnyRegime], folder: Path
) -> Iterator[SetupEntry | Finding]:
    seen: dict[tuple[str, str, date], int] = {}
    for name, items in tree.items():
        if name not in names:
            hint = did_you_mean(name[:100].lower(), names) or f"; use {', '.join(names)}"
            yield tree.lines[name], f"{shown(name)} is not a known list{hint}"
        elif isinstance(items, YamlList):
            for line, item in zip(items.lines, items, strict=True):
                result = _entry(regimes, name, item, line, folder)
                if not isinstance(result, SetupEntry):
                    yield from ((at, f"{_label(name, item)}: {text}") for at, text in result)
                elif (key := (result.regime, result.subject, result.valid_from)) in seen:
                    is_dated = result.kind not in ("seller", "source")
                    cure = "keep one, or give each its own valid_from" if is_dated else "keep one"
                    yield line, f"{_label(name, item)}: is already given in line {seen[key]}; {cure}"
                else:
                    seen[key] = line
                    yield result
        elif items is not None:
            yield tree.lines[name], f"{name}: must be a list; begin each entry with a dash"


def _label(list_name: str, item: Any) -> str:
    name = item.get("id") if isinstance(item, dict) else None
    return list_name.removesuffix("s") + (f" {shown(name)}" if isinstance(name, str) else "")


def _entry(
    regimes: Mapping[str, AnyRegime], list_name: str, item: Any, line: int, folder: Path
) -> SetupEntry | list[Finding]:
    if not isinstance(item, YamlMap):
        return [(line, "must be keys with their values, such as `id: main`")]
    try:
        if list_name == "sellers" and isinstance(logo := item.get("logo"), str) and not logo.startswith("data:"):
            item["logo"] = _logo(folder, logo)
        return parse_entry(regimes, list_name, item)
    except ValidationError as error:
        return list(findings(error, entry_model(regimes, list_name, item)[1], item, line))
    except Refusal as error:
        misspelt = [key for key in item if "regime" not in item and did_you_mean(key[:100].lower(), ["regime"])]
        if misspelt:
            return [(item.lines[misspelt[0]], f"{shown(misspelt[0])} is not a known field; did you mean regime?")]
        return [(line_of(item, named_in(error.message), line), error.message)]


def _logo(folder: Path, name: str) -> str:
    """Only a file beside the setup file, so that an upload cannot name one of the server's."""
    try:
        if Path(name).name != name or not (folder / name).is_file():
            raise ValueError("is no file beside this one; put it there, and load the setup with `tollbook load`")
        with (folder / name).open("rb") as file:
            return logo_of(file.read(MAX_FILE_BYTES + 1))
    except (OSError, ValueError) as error:
        raise Refusal(f"logo: {shown(name)} {error}") from None


def _read_accounts(
    path: Path, regimes: Mapping[str, AnyRegime], options: ReadOptions, report: Report
) -> Iterator[SetupEntry]:
    if path.suffix.lower() in JSON_SUFFIXES:
        raise Refusal(f"{path}: JSON holds events, which go in by `tollbook import`; write setup as YAML")
    shapes = [shape_of(f"{name}.{ACCOUNTS}", regime.account) for name, regime in regimes.items()]
    by_name = {shape.name: shape for shape in shapes}
    with (
        faults_of(path),
        Rejects(options.rejects, report) as rejects,
        open_tables(path, [*shapes, *meter_shapes(regimes)], options, report) as every,
    ):
        tables = [found for found in every if found.is_accounts]
        if not tables:
            raise Unreadable(
                "is not a table of accounts, which has id, name and address columns; events go in by `tollbook import`"
            )
        check = partial(_account, regimes, options, rejects.occurrences)
        meters = MeterRows(regimes)
        for found in tables:
            with faults_of(found.place):
                if found.is_meters:
                    meters.read(found, rejects, report)
                    continue
                reader = RowReader(found, choose(found, by_name, regimes), regimes, report)
                yield from RowChecker(found, reader, check, rejects, report).results(
                    partial(setattr, report, "fraction")
                )
        yield from meters
    if report.bad_count and not options.skip_invalid:
        raise report.refusal(path)


def _clear(holder: dict[str, Any], path: list[str]) -> None:
    """Remove a field, and any group of fields that it leaves empty."""
    inner = holder.get(path[0])
    if len(path) > 1 and isinstance(inner, dict) and path[1] in inner:
        _clear(inner, path[1:])
        if not inner:
            del holder[path[0]]
    elif len(path) == 1 or inner is None:
        holder.pop(path[0], None)


def _base(options: ReadOptions, layout: Layout, data: dict[str, str]) -> dict[str, Any]:
    """What the books have of a row's account, less the table's own columns, so that a blank cell clears its field."""
    look_up = options.standing_account
    body = look_up and look_up(layout.shape.regime, data.get("id", "").strip(), data.get("valid_from", str(FIRST_DAY)))
    account: dict[str, Any] = msgspec.json.decode(body) if body else {}
    for path in ("valid_from", *layout.feeds) if account else ():
        _clear(account, path.split("."))
    return {"address": {}} | account


def _account(
    regimes: Mapping[str, AnyRegime], options: ReadOptions, seen: Occurrences, layout: Layout, data: dict[str, str]
) -> SetupEntry:
    account = _base(options, layout, data)
    for path, value in data.items():
        *outer, name = path.split(".")
        holder = account
        for part in outer:
            holder = holder.setdefault(part, {})
        holder[name] = value
    try:
        entry = parse_entry(regimes, ACCOUNTS, account | {"regime": layout.shape.regime})
    except ValidationError as error:
        raise BadCell(describe(error)) from None
    except Refusal as error:
        raise BadCell(error.message) from None
    if seen.add(digest(f"{entry.regime}\n{entry.id}\n{entry.valid_from}")) > 1:
        raise BadCell(f"id: {shown(entry.id)} is also in an earlier row; keep one, or give the later a valid_from")
    return entry
