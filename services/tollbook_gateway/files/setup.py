"""Setup from a file: YAML lists, or a table of accounts."""

from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.regime import AnyRegime
from tollbook.setup import SetupEntry, entry_model, list_names, parse_entry
from tollbook_gateway.files.formats.yaml_files import Finding, findings, line_of, named_in, refusal
from tollbook_gateway.files.formats.yaml_tree import Keyed, Listed, load_tree
from tollbook_gateway.files.limits import MAX_LISTED
from tollbook_gateway.files.options import ReadOptions
from tollbook_gateway.files.report import Report, Unreadable, reading
from tollbook_gateway.files.tables.accounts import read_accounts

YAML_SUFFIXES = (".yaml", ".yml")


def read_setup(
    path: Path, regimes: Mapping[str, AnyRegime], options: ReadOptions, report: Report | None = None
) -> Iterator[SetupEntry]:
    """Each entry of a file. If it ends in a `Refusal`, nothing that it gave may be kept."""
    report = Report() if report is None else report
    if path.suffix.lower() not in YAML_SUFFIXES:
        yield from read_accounts(path, regimes, options, report)
        return
    names = list_names(regimes.values())
    with reading(path):
        tree = load_tree(path, options.encoding, report)
        if tree is not None and not isinstance(tree, Keyed):
            raise Unreadable(f"line 1: a setup file holds lists under the keys {', '.join(names)}")
    if not tree:
        report.warn("is empty")
    found: list[Finding] = []
    count = 0
    for result in _checked(tree, names, regimes) if tree else ():
        if isinstance(result, SetupEntry):
            report.types[f"{result.regime}.{result.kind}s"] += 1
            yield result
        else:
            count += 1
            found += [result] if count <= MAX_LISTED else []
    report.fraction = 1.0
    if found:
        raise refusal(path, found, count)


def _checked(tree: Keyed, names: list[str], regimes: Mapping[str, AnyRegime]) -> Iterator[SetupEntry | Finding]:
    seen: dict[tuple[str, str, date], int] = {}
    for name, items in tree.items():
        if name not in names:
            hint = did_you_mean(name[:100].lower(), names) or f"; use {', '.join(names)}"
            yield tree.lines[name], f"{shown(name)} is not a known list{hint}"
        elif isinstance(items, Listed):
            for line, item in zip(items.lines, items, strict=True):
                result = _entry(regimes, name, item, line)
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


def _entry(regimes: Mapping[str, AnyRegime], list_name: str, item: Any, line: int) -> SetupEntry | list[Finding]:
    if not isinstance(item, Keyed):
        return [(line, "must be keys with their values, such as `id: main`")]
    try:
        return parse_entry(regimes, list_name, item)
    except ValidationError as error:
        return list(findings(error, entry_model(regimes, list_name, item)[1], item, line))
    except Refusal as error:
        misspelt = [key for key in item if "regime" not in item and did_you_mean(key[:100].lower(), ["regime"])]
        if misspelt:
            return [(item.lines[misspelt[0]], f"{shown(misspelt[0])} is not a known field; did you mean regime?")]
        return [(line_of(item, named_in(error.message), line), error.message)]
