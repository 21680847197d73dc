"""Columns that feed no field. One that may be a field under another name stops the import."""

from collections.abc import Collection
from difflib import get_close_matches

from tollbook.errors import Refusal
from tollbook_gateway.files.formats.sheets import key_of
from tollbook_gateway.files.report import Report
from tollbook_gateway.files.tables.columns import Binding
from tollbook_gateway.files.tables.contents import Found
from tollbook_gateway.files.tables.mappings import NO_MAPPING
from tollbook_gateway.files.tables.rejects import OWN_COLUMNS
from tollbook_gateway.files.tables.shapes import TIMES, Field, Kind
from tollbook_gateway.files.values.dates import is_date
from tollbook_gateway.files.values.numbers import is_number
from tollbook_gateway.files.values.words import FLAGS

_REMARKS = {"note", "notes", "comment", "comments", "remark", "remarks", "description"}
_REMARKS |= {"забележка", "бележка", "коментар", "observatii", "nota", "pastaba", "pastabos"}


def check_columns(found: Found, bindings: Collection[Binding], selector: int | None, report: Report) -> None:
    table = found.table
    used = {selector, *(index for binding in bindings for index in binding.indexes())}
    ignored = {index for name in (*found.options.ignore_columns, *OWN_COLUMNS) for index in table.find(name)}
    absent = [field for binding in bindings for field in binding.absent()]
    problems = []
    if selector is None and "void" not in table.keys:
        problems = [f"{field.name}: no column gives it" for field in absent if _is_needed(field, found)]
    unread = [
        index for index, header in enumerate(table.headers) if index not in used and (header or table.sample(index))
    ]
    for index in unread:
        if index in ignored:
            continue
        label, meant = table.label(index), _close(table.keys[index], absent)
        if found.mapping is not NO_MAPPING:
            if meant:
                report.warn(f"column {label} was not read; if it is {meant}, map it, and if not, list it under ignore")
        elif meant := meant or _alike(table.keys[index], table.sample(index), absent):
            problems.append(f"column {label} is not a known field; did you mean {meant}?")
        elif found.is_accounts and table.keys[index] not in _REMARKS and not _is_counter(table.sample(index)):
            problems.append(f"column {label} is not a known field")
        elif table.sample(index):
            report.warn(f"column {label} is not a known field, and was not read")
    if problems:
        kinds = " or ".join(binding.shape.name for binding in bindings)
        cure = "Rename the columns, translate them with --mapping, or leave one out with --ignore-column NAME."
        raise Refusal(f"{found.place}: the header in row {table.header_row} does not fit {kinds}", [*problems, cure])
    if unread:
        report.note("Not read", ", ".join(map(table.label, unread)))


def _is_needed(field: Field, found: Found) -> bool:
    if found.is_accounts and found.options.standing_account:
        return field.name == "id"
    return field.is_required and (field.name != "id" or found.is_accounts)


def _close(key: str, absent: list[Field]) -> str | None:
    names = {key_of(name): field.name for field in absent for name in (field.name, field.name.rpartition(".")[2])}
    if key in _REMARKS:
        return None
    close = get_close_matches(key, names, n=1, cutoff=0.75)
    close = close or [name for name in names if min(len(key), len(name)) >= 3 and (name in key or key in name)]
    return names[close[0]] if close else None


def _is_counter(sample: list[str]) -> bool:
    numbers = [int(text) for text in sample if text.isdecimal() and len(text) < 10]
    return len(numbers) > 1 and numbers[0] in (0, 1) and numbers == list(range(numbers[0], numbers[0] + len(numbers)))


def _alike(key: str, sample: list[str], absent: list[Field]) -> str | None:
    """The absent fields that a column's values would suit."""
    if not sample or key in _REMARKS or _is_counter(sample):
        return None
    values = list(dict.fromkeys(sample))[:50]

    def suits(field: Field, text: str) -> bool:
        if field.kind is Kind.FLAG:
            return key_of(text) in FLAGS
        if field.kind is Kind.CODE:
            return key_of(text) in map(key_of, field.choices)
        if field.kind in TIMES:
            return is_date(text)
        return is_number(text) and field.name not in ("id", "revision")

    suited = [field.name for field in absent if sum(suits(field, text) for text in values) > len(values) / 2]
    return " or ".join(dict.fromkeys(suited)) or None
