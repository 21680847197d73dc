"""YAML as plain text, lists and mappings that remember their lines. No scalar is ever taken for a number."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from tollbook.errors import shown
from tollbook_gateway.files.formats.delimited import text_encoding
from tollbook_gateway.files.limits import MAX_YAML_BYTES, MAX_YAML_DEPTH, MAX_YAML_VALUES
from tollbook_gateway.files.report import Report, Unreadable

_NULLS = ("", "~", "null", "Null", "NULL")
_TAGS = (None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq")))
_MAX_ALIAS_GROWTH = 50
_TOO_DEEP = f"is nested more than {MAX_YAML_DEPTH} levels deep"


class Keyed(dict[str, Any]):
    __slots__ = ("lines",)
    lines: dict[str, int]


class Listed(list[Any]):
    __slots__ = ("lines",)
    lines: list[int]


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _gap(one: Any, other: Any) -> int:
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

    def _list(self, start: Any, depth: int) -> Listed:
        items = Listed()
        items.lines = []
        last = split = None
        is_spaced = False
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.append(self._node(event, depth))
            items.lines.append(_line(event))
            if start.flow_style and last:
                split = split or _split_number(last, event)
                is_spaced |= _gap(last, event) > 1
            last = event
        if split and is_spaced:
            raise split
        return items

    def _mapping(self, start: Any, depth: int) -> Keyed:
        own = Keyed()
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
                if not isinstance(other, Keyed):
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
    if _gap(one, other) != 1 or not re.fullmatch("-?[0-9]+,[0-9]+", text):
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
