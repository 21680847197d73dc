"""From the paths on a command line to the files to read."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from tollbook.errors import Refusal
from tollbook_gateway.files.events import JSON_SUFFIXES
from tollbook_gateway.files.formats.charsets import detect
from tollbook_gateway.files.interchange.reading import SUFFIXES, format_of
from tollbook_gateway.files.limits import MAX_LISTED, MB
from tollbook_gateway.files.options import ReadOptions
from tollbook_gateway.files.report import Report, Unreadable, faults_of
from tollbook_gateway.files.setup import YAML_SUFFIXES
from tollbook_gateway.files.tables.contents import open_tables
from tollbook_gateway.files.tables.mappings import load_mapping
from tollbook_gateway.files.tables.rejects import IDS_SUFFIX

_TABLES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_READABLE = (*_TABLES, *YAML_SUFFIXES, *JSON_SUFFIXES, *SUFFIXES)
_NO_DATA = (
    *(".md", ".rst", ".pdf", ".doc", ".docx", ".odt", ".rtf", ".png", ".jpg", ".jpeg", ".gif", ".svg"),
    *(".py", ".pyc", ".sh", ".bat", ".ps1", ".log", ".lock", ".lnk", ".ini", ".toml", IDS_SUFFIX),
)
_LITTER = re.compile(r"[.~].*|.*~|__macosx|__pycache__|thumbs\.db|(readme|licen[cs]e|notice|makefile)(\.txt)?", re.I)
_MAPPING_KEY = re.compile(
    r"^(type|columns|constants|time_zone|stamps|cumulative|decimal|date_order|points|channels) *:", re.M
)
_SETUP_KEY = re.compile(r"^(sellers|accounts|tariffs|substations) *:", re.M)


def find_files(
    paths: Iterable[Path], options: ReadOptions | None = None, *, exclude: Iterable[Path | None] = ()
) -> tuple[list[Path], list[Path]]:
    """The setup files and the event files. A workbook with sheets of both kinds is among both.

    `exclude` names what the command itself writes, in case that lies in a folder that it reads.
    """
    options = options or ReadOptions()
    load_mapping(options)
    seen = {os.path.realpath(path) for path in (*exclude, options.mapping) if path}
    files: list[Path] = []
    for path in paths:
        with faults_of(path):
            if not path.exists():
                raise Unreadable("there is no such file or folder")
            files += _walk(path, seen, is_named=True)
    yamls, accounts, events = [], [], []
    for path in files:
        with faults_of(path):
            path.open("rb").close()
        if path.suffix.lower() in YAML_SUFFIXES:
            yamls += [] if _is_mapping(path, options) else [path]
            continue
        kinds = {False} if path.suffix.lower() in JSON_SUFFIXES or format_of(path) else _holds_accounts(path, options)
        accounts += [path] if True in kinds else []
        events += [path] if False in kinds else []
    return yamls + accounts, events


def _natural(path: Path) -> tuple[list[str], str]:
    """Later files replace earlier entries, so `2` must come before `10`."""
    return [part.zfill(20) if part.isdigit() else part for part in re.split("([0-9]+)", path.name.lower())], path.name


def _walk(path: Path, seen: set[str], *, is_named: bool = False) -> Iterator[Path]:
    real = os.path.realpath(path)
    if real in seen:
        return
    seen.add(real)
    if not path.is_dir():
        if not path.is_file():
            raise Refusal(f"{path}: is not a regular file; save its content to one")
        yield path
        return
    # The embedded database's folder, known by its lock, may lie in one that is read.
    if (path / "users.lock").exists() and not is_named:
        return
    children = [child for child in sorted(path.iterdir(), key=_natural) if not _LITTER.fullmatch(child.name)]
    strange = [
        child.name
        for child in children
        if not child.is_dir()
        and child.suffix.lower() not in _READABLE + _NO_DATA
        and os.path.realpath(child) not in seen
    ]
    if strange:
        cure = "Save them as CSV or XLSX, move them away, or name the files to read one by one."
        raise Refusal(f"{path} holds files that may be data, but are of no known kind", [*strange[:MAX_LISTED], cure])
    for child in children:
        if child.is_dir() or child.suffix.lower() in _READABLE:
            yield from _walk(child, seen)


def _is_mapping(path: Path, options: ReadOptions) -> bool:
    if path.stat().st_size > MB:
        return False
    try:
        text = path.read_text(detect(path, options.encoding).name)
    except Unreadable:
        text = path.read_text("latin-1")
    return bool(_MAPPING_KEY.search(text)) and not _SETUP_KEY.search(text)


def _holds_accounts(path: Path, options: ReadOptions) -> set[bool]:
    """For each table. A file that cannot be opened counts as events, whose reader then says why."""
    try:
        with open_tables(path, (), options, Report(), heads_only=True) as tables:
            return {found.is_accounts for found in tables}
    except Refusal:
        return {False}
