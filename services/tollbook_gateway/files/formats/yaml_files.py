"""Checking YAML against a model, with each finding at its line."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, get_args, get_origin

from pydantic import BaseModel, ValidationError

from tollbook.errors import Refusal, causes, did_you_mean, shown
from tollbook.regime import M
from tollbook_gateway.files.formats.yaml_tree import Keyed, Listed, load_tree
from tollbook_gateway.files.limits import MAX_LISTED
from tollbook_gateway.files.report import Report, counted, reading
from tollbook_gateway.files.tables.shapes import bare, is_model

Place = Sequence[str | int]
Finding = tuple[int, str]
"""A line, and what is wrong there."""

_KEYS = "must be keys with their values, such as `name: value`"
_PLAINER = {
    **dict.fromkeys(("model_type", "dict_type", "model_attributes_type"), _KEYS),
    **dict.fromkeys(("tuple_type", "list_type"), "must be a list, such as [1, 2]"),
}


def read_yaml(path: Path, model: type[M], encoding: str | None = None) -> M:
    with reading(path):
        tree = load_tree(path, encoding, Report())
    try:
        return model.model_validate({} if tree is None else tree)
    except ValidationError as error:
        raise refusal(path, list(findings(error, model, tree, 1))) from None


def refusal(path: Path, found: Sequence[Finding], count: int = 0) -> Refusal:
    listed = [f"line {line}: {text}" for line, text in sorted(found)[:MAX_LISTED]]
    count = max(count, len(found))
    more = [f"and {count - len(listed):,} more"] if count > len(listed) else []
    return Refusal(f"{path} has {counted(count, 'mistake')}, so nothing of it was used", listed + more)


def findings(error: ValidationError, model: type[BaseModel], tree: Any, line: int) -> Iterator[Finding]:
    for (place, text), item in zip(causes(error), error.errors(include_url=False), strict=True):
        if item["type"] == "extra_forbidden":
            known = _keys_at(model, place[:-1])
            text += did_you_mean(str(place[-1])[:100].lower(), known) or (f"; use {', '.join(known)}" if known else "")
        elif item["input"] is None:
            text = "has no value; give it one, or remove the key"
        elif item["type"] == "decimal_parsing":
            text = f"{shown(item['input'])} is not a number; write it with a decimal point and no grouping, like 1250.5"
        elif item["type"].startswith("date_"):
            text = f"{shown(item['input'])} is not a date; write it like 2019-03-31"
        name = shown(".".join(str(part + 1 if isinstance(part, int) else part) for part in place), 120)[1:-1]
        text = _PLAINER.get(item["type"], text) if item["input"] is not None else text
        yield line_of(tree, [*place, *named_in(text)], line), f"{name}: {text}" if name else text


def named_in(text: str) -> Place:
    """The field with which a rule's message begins."""
    match = re.match(r"([\w.]+): ", text)
    return match[1].split(".") if match else ()


def line_of(tree: Any, place: Sequence[Any], line: int) -> int:
    """The line of as much of a path as the file has."""
    for part in place:
        if not isinstance(tree, Keyed | Listed) or part not in (tree if isinstance(tree, Keyed) else range(len(tree))):
            break
        tree, line = tree[part], tree.lines[part]
    return line


def _keys_at(annotation: Any, place: Place) -> list[str]:
    annotation = bare(annotation)
    if is_model(annotation):
        fields = {info.alias or name: info.annotation for name, info in annotation.model_fields.items()}
        return _keys_at(fields.get(place[0]), place[1:]) if place else list(fields)
    if place and (inner := get_args(annotation)):
        return _keys_at(inner[0] if get_origin(annotation) in (tuple, list) else inner[-1], place[1:])
    return []
