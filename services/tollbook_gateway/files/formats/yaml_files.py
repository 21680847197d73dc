"""YAML, checked against a model with each finding at its line. No scalar is ever taken for a number."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, get_args, get_origin

import yaml
from pydantic import BaseModel, ValidationError

from tollbook.errors import Refusal, causes, did_you_mean, shown
from tollbook.regime import M
from tollbook_gateway.files.formats.delimited import text_encoding
from tollbook_gateway.files.limits import MAX_LISTED, MAX_YAML_BYTES, MAX_YAML_DEPTH, MAX_YAML_VALUES
from tollbook_gateway.files.report import Report, Unreadable, counted, faults_of
from tollbook_gateway.files.tables.shapes import bare, is_model

_NULLS = ("", "~", "null", "Null", "NULL")
_TAGS = (None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq")))
_MAX_ALIAS_GROWTH = 50
_TOO_DEEP = f"is nested more than {MAX_YAML_DEPTH} levels deep"
Place = Sequence[str | int]
Finding = tuple[int, str]
"""A line, and what is wrong there."""

_KEYS = "must be keys with their values, such as `name: value`"
_PLAINER = {
    **dict.fromkeys(("model_type", "dict_type", "model_attributes_type"), _KEYS),
    **dict.fromkeys(("tuple_type", "list_type"), "must be a list, such as [1, 2]"),
}


class YamlMap(dict[str, Any]):
    __slots__ = ("lines",)
    lines: dict[str, int]


class YamlList(list[Any]):
    __slots__ = ("lines",)
    lines: list[int]


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _distance(one: Any, other: Any) -> int:
    return int(other.start_mark.index - one.end_mark.index)


def _fault(event: Any, text: str) -> Unreadable:
    return Unreadable(f"line {_line(event)}: {text}")


class _Builder:
    def __init__(self, text: str) -> None:
        self._events: Iterator[Any] = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._written = self._expanded = 0

    def document(self) -> Any:
        documents = []
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent) and (tree := self._node(next(self._events), 1)) is not None:
                documents.append(tree)
                if len(documents) > 1:
                    raise _fault(event, "--- starts a second document; join the two, or give each a file")
        return documents[0] if documents else None

    def _node(self, event: Any, depth: int) -> Any:
        before = self._expanded
        self._written += 1
        self._expanded += 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise _fault(event, f"no &{event.anchor} is complete above this alias; quote text that begins with *")
            value, size = self._anchors[event.anchor]
            self._expanded += size
            if self._expanded > 10_000 + _MAX_ALIAS_GROWTH * self._written:
                raise _fault(event, f"aliases make the file over {_MAX_ALIAS_GROWTH} times larger; write them out")
        elif event.tag not in _TAGS:
            raise _fault(event, f"the tag {shown(event.tag)} is not read; quote text that begins with !")
        elif isinstance(event, yaml.ScalarEvent):
            is_null = not event.style and event.tag is None and event.value in _NULLS
            value = None if is_null else unicodedata.normalize("NFC", event.value)
        elif depth > MAX_YAML_DEPTH:
            raise _fault(event, _TOO_DEEP)
        else:
            value = (self._mapping if isinstance(event, yaml.MappingStartEvent) else self._list)(event, depth + 1)
        if self._expanded > MAX_YAML_VALUES:
            raise _fault(event, f"has more than {MAX_YAML_VALUES:,} values; split it, or load accounts from a table")
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self._anchors[event.anchor] = (value, self._expanded - before)
        return value

    def _list(self, start: Any, depth: int) -> YamlList:
        items = YamlList()
        items.lines = []
        last = split = None
        is_spaced = False
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.append(self._node(event, depth))
            items.lines.append(_line(event))
            if start.flow_style and last:
                split = split or _split_number(last, event)
                is_spaced |= _distance(last, event) > 1
            last = event
        if split and is_spaced:
            raise split
        return items

    def _mapping(self, start: Any, depth: int) -> YamlMap:
        own = YamlMap()
        own.lines = {}
        last = None
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key = self._node(event, depth)
            if not isinstance(key, str):
                raise _fault(event, "a key must be plain text")
            if key in own:
                raise _fault(event, f"{shown(key)} is already given in line {own.lines[key]}; keep one of the two")
            split = _split_number(last, event) if start.flow_style else None
            own[key], own.lines[key] = self._node(last := next(self._events), depth), _line(event)
            if split and own[key] is None:
                raise split
        if "<<" in own:
            merged = own.pop("<<")
            for other in merged if isinstance(merged, list) else [merged]:
                if not isinstance(other, YamlMap):
                    raise Unreadable(f"line {own.lines['<<']}: << takes a mapping, or a list of them")
                for key in other:
                    own.setdefault(key, other[key])
                    own.lines.setdefault(key, other.lines[key])
        return own


def _split_number(one: Any, other: Any) -> Unreadable | None:
    """In brackets, a decimal comma quietly makes two values of one."""
    if not isinstance(one, yaml.ScalarEvent) or not isinstance(other, yaml.ScalarEvent) or one.style or other.style:
        return None
    text = f"{one.value},{other.value}"
    if _distance(one, other) != 1 or not re.fullmatch("-?[0-9]+,[0-9]+", text):
        return None
    return _fault(other, f"{shown(text)} reads as two values; write a decimal point, or a space after the comma")


def load_tree(path: Path, encoding: str | None, report: Report) -> Any:
    text = path.read_text(text_encoding(path, encoding, MAX_YAML_BYTES, report))
    if control := re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]", text):
        line = text.count("\n", 0, control.start()) + 1
        raise Unreadable(f"line {line}: holds the control character {shown(control[0])}; remove it")
    try:
        # Text pasted from a page or a document brings no-break spaces, which YAML does not take for indentation.
        return _Builder(text.replace("\xa0", " ")).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else 1
        if "nesting" in str(error.problem):  # The scanner looks ahead, so it may reach a limit of its own first.
            raise Unreadable(f"line {line}: {_TOO_DEEP}") from None
        source = "".join(text.split("\n")[line - 1 : line])
        begun = error.context_mark.line + 1 if error.context_mark else line
        cure = "indent with spaces, not tabs" if "\t" in source else "check the indentation, brackets and quotes"
        since = f" from line {begun} on" if begun < line else ""
        raise Unreadable(f"line {line}: is not valid YAML ({error.problem}); {cure}{since}") from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise Unreadable(f"is not valid YAML: {error}") from None


def read_yaml(path: Path, model: type[M], encoding: str | None = None) -> M:
    with faults_of(path):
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
        if not isinstance(tree, YamlMap | YamlList) or part not in (
            tree if isinstance(tree, YamlMap) else range(len(tree))
        ):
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
