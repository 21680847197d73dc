"""Accounts from a table, one a row."""

from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any

import msgspec
from pydantic import ValidationError

from tollbook.errors import Refusal, describe, shown
from tollbook.periods import FIRST_DAY
from tollbook.regime import AnyRegime
from tollbook.setup import SetupEntry, parse_entry
from tollbook_gateway.files.formats import json_events
from tollbook_gateway.files.options import ReadOptions
from tollbook_gateway.files.report import BadCell, Report, Unreadable, reading
from tollbook_gateway.files.tables.columns import Binding
from tollbook_gateway.files.tables.contents import ACCOUNTS, open_tables
from tollbook_gateway.files.tables.records import Records
from tollbook_gateway.files.tables.rejects import Rejects
from tollbook_gateway.files.tables.row_checks import Sieve
from tollbook_gateway.files.tables.row_ids import Occurrences, digest
from tollbook_gateway.files.tables.row_types import choose
from tollbook_gateway.files.tables.shapes import shape_of


def read_accounts(
    path: Path, regimes: Mapping[str, AnyRegime], options: ReadOptions, report: Report
) -> Iterator[SetupEntry]:
    if path.suffix.lower() in json_events.SUFFIXES:
        raise Refusal(f"{path}: JSON holds events, which go in by `tollbook import`; write setup as YAML")
    shapes = [shape_of(f"{name}.{ACCOUNTS}", regime.account) for name, regime in regimes.items()]
    by_name = {shape.name: shape for shape in shapes}
    with (
        reading(path),
        Rejects(options.rejects, report) as rejects,
        open_tables(path, shapes, options, report) as every,
    ):
        tables = [found for found in every if found.is_accounts]
        if not tables:
            raise Unreadable(
                "is not a table of accounts, which has id, name and address columns; events go in by `tollbook import`"
            )
        check = partial(_entry, regimes, options, rejects.occurrences)
        for found in tables:
            with reading(found.place):
                records = Records(found, choose(found, by_name, regimes), regimes, report)
                yield from Sieve(found, records, check, rejects, report).results(partial(setattr, report, "fraction"))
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


def _base(options: ReadOptions, binding: Binding, data: dict[str, str]) -> dict[str, Any]:
    """What the books have of a row's account, less the table's own columns, so that a blank cell clears its field."""
    look_up = options.standing_account
    body = look_up and look_up(binding.shape.regime, data.get("id", "").strip(), data.get("valid_from", str(FIRST_DAY)))
    account: dict[str, Any] = msgspec.json.decode(body) if body else {}
    for path in ("valid_from", *binding.sources) if account else ():
        _clear(account, path.split("."))
    return {"address": {}} | account


def _entry(
    regimes: Mapping[str, AnyRegime], options: ReadOptions, seen: Occurrences, binding: Binding, data: dict[str, str]
) -> SetupEntry:
    account = _base(options, binding, data)
    for path, value in data.items():
        *outer, name = path.split(".")
        holder = account
        for part in outer:
            holder = holder.setdefault(part, {})
        holder[name] = value
    try:
        entry = parse_entry(regimes, ACCOUNTS, account | {"regime": binding.shape.regime})
    except ValidationError as error:
        raise BadCell(describe(error)) from None
    except Refusal as error:
        raise BadCell(error.message) from None
    if seen.add(digest(f"{entry.regime}\n{entry.id}\n{entry.valid_from}")) > 1:
        raise BadCell(f"id: {shown(entry.id)} is also in an earlier row; keep one, or give the later a valid_from")
    return entry
