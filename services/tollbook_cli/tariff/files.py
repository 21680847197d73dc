"""The files that the tariff commands read and write. No command writes over what it reads."""

import json
import re
import sys
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any, NamedTuple

import typer

from tollbook.errors import Refusal
from tollbook.sheets import Value, write_csv

SourceArgument = Annotated[
    str,
    typer.Argument(
        metavar="FILE|REGIME",
        help="A file with tariffs; or a regime, for the tariffs in the books or else those that ship with Tollbook.",
    ),
]
RegimeOption = Annotated[str | None, typer.Option(help="Only this regime, where the file has several.")]
_PLAIN = re.compile(r"(?!(?i:null|true|false|yes|no|on|off)$)\w([\w./ -]*\w)?")


class Commented(NamedTuple):
    """An entry of a setup list, with comments by the path of their value, such as `base_rates.A`."""

    data: Mapping[str, Any]
    comments: Mapping[str, str] = {}


def setup_text(paragraphs: Iterable[str], lists: Mapping[str, Sequence[Commented]]) -> str:
    """Numbers and dates come as text, and are written without quotes."""
    lines = [f"# {line}".rstrip() for text in paragraphs for line in textwrap.wrap(_one_line(text), 116) or [""]]
    for name, entries in lists.items():
        lines += [f"{name}:"] if entries else []
        for data, comments in entries:
            first, *rest = _mapping(data, comments, "")
            lines += [f"  - {first}", *(f"    {line}" for line in rest)]
    return "\n".join(lines) + "\n"


def _one_line(text: str) -> str:
    return "".join(char if char.isprintable() else " " for char in text)


def _mapping(data: Mapping[str, Any], comments: Mapping[str, str], prefix: str) -> Iterator[str]:
    for key, value in data.items():
        if isinstance(value, Mapping) and value:
            yield f"{_inline(key)}:"
            yield from (f"  {line}" for line in _mapping(value, comments, f"{prefix}{key}."))
        elif key == "components" and isinstance(value, list) and value:
            yield f"{key}:"
            for number, item in enumerate(value, 1):
                comment = comments.get(f"{prefix}{key}.{number}.price")
                yield f"  - {_inline(item)}" + (f" # {comment}" if comment else "")
        elif value is not None:
            comment = comments.get(f"{prefix}{key}")
            yield f"{_inline(key)}: {_inline(value)}" + (f" # {comment}" if comment else "")


def _inline(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_inline(k)}: {_inline(v)}" for k, v in value.items() if v is not None) + "}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_inline, value))}]"
    return value if isinstance(value, str) and _PLAIN.fullmatch(value) else json.dumps(value, ensure_ascii=False)


def check_targets(source: Path, *targets: Path | None) -> None:
    """Find a mistake in the names of the outputs before any work is done."""
    taken = {source.resolve()}
    for target in targets:
        if target is None or str(target) == "-":
            continue
        if target.resolve() in taken:
            raise Refusal(f"{target} is named twice, and one file would replace the other; choose another name")
        if target.is_dir() or not target.parent.is_dir():
            raise Refusal(f"cannot write {target}: name a file in a folder that exists")
        taken.add(target.resolve())


def save_csv(target: Path, header: Sequence[str], rows: Iterable[Sequence[Value]]) -> None:
    """A dash means standard output."""
    if str(target) == "-":
        write_csv(sys.stdout, header, rows)
    else:
        with target.open("wb") as stream:
            write_csv(stream, header, rows)
