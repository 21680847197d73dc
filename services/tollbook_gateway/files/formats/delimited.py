"""CSV and its kin, as a sheet."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import cast

from tollbook_gateway.files.formats.charsets import check_size, detect
from tollbook_gateway.files.formats.sheets import Cell, Row, Sheet
from tollbook_gateway.files.limits import MAX_COLUMNS, MAX_ROW_CHARS, MAX_TEXT_BYTES, MAX_TITLE_ROWS
from tollbook_gateway.files.report import Report, Unreadable
from tollbook_gateway.files.values.dates import is_date

DELIMITERS = {",": "comma", ";": "semicolon", "\t": "tab", "|": "bar"}
_DECLARED = re.compile(r'"?sep=([,;\t|])"?[,;\t|]*[\r\n]')


def text_encoding(path: Path, given: str | None, limit: int, report: Report) -> str:
    check_size(path, limit)
    charset = detect(path, given)
    report.note("Encoding", charset.name.replace("-sig", " with a byte-order mark"))
    if charset.sample:
        report.warn(f"read as {charset.name}, which gives {charset.sample!r}; if that is wrong, give --encoding")
    return charset.name


def open_delimited(path: Path, given: str | None, score: Callable[[Sequence[Cell]], int], report: Report) -> Sheet:
    """The delimiter is the one under which some early row best looks like a header, as `score` judges it."""
    encoding = text_encoding(path, given, MAX_TEXT_BYTES, report)
    with path.open(encoding=encoding, newline="") as file:
        head = file.read(4 * MAX_ROW_CHARS).lstrip("\ufeff").replace("\0", " ")
    if not head.strip():
        raise Unreadable("is empty; a table needs at least its header row")
    if re.match(r"\s*<(\?xml|!doctype|html|table)", head, re.IGNORECASE):
        raise Unreadable("is a web page or XML, not a table; open it in a spreadsheet and save it as XLSX or CSV")

    def fit(delimiter: str) -> tuple[int, int]:
        rows = csv.reader(io.StringIO(head, newline=""), delimiter=delimiter, skipinitialspace=True)
        return max(((score(row), len(row)) for row in islice(filter(any, rows), MAX_TITLE_ROWS + 1)), default=(0, 0))

    declared = _DECLARED.match(head)
    delimiter = declared[1] if declared else max(DELIMITERS, key=fit)
    report.note("Delimiter", DELIMITERS[delimiter])
    return Sheet("", partial(_rows, path, encoding, delimiter, report), delimiter)


def _rows(path: Path, encoding: str, delimiter: str, report: Report) -> Iterator[Row]:
    number, length = 1, 0

    def lines() -> Iterator[str]:
        nonlocal length
        with path.open(encoding=encoding, newline="") as file:
            for line in iter(partial(file.readline, MAX_ROW_CHARS + 1), ""):
                length += len(line)
                if length > MAX_ROW_CHARS:
                    raise Unreadable(
                        f"row {number} is longer than {MAX_ROW_CHARS:,} characters; look for a quote that is not closed"
                    )
                # A comment is no row, and neither is the Ctrl-Z with which DOS programs end a file.
                if line[0] not in "#\x1a" or length > len(line) or not (line[:2] == "# " or line.strip() == "\x1a"):
                    yield line
                    continue
                if any(map(is_date, line.split(delimiter)[1:])):
                    report.warn(f"row {number} begins with #, so it is a comment and was not read")
                yield "\n"

    source, width = lines(), 0
    taken: list[str] = []
    again: list[str] = []

    def feed() -> str | None:
        if (line := again.pop() if again else next(source, None)) is not None:
            taken.append(line)
        return line

    def new_reader() -> Iterator[list[str]]:
        return csv.reader(iter(feed, None), delimiter=delimiter, skipinitialspace=True, strict=True)

    reader, has_warned = new_reader(), False
    try:
        while True:
            try:
                if (cells := next(reader, None)) is None:
                    return
            except csv.Error:
                cells = _with_inner_quotes(number, taken[0], delimiter, width)
                again += reversed(taken[1:])
                del taken[1:]
                reader = new_reader()
                if not has_warned:
                    report.warn(f"row {number} is the first with quotes in a cell that are not doubled; they were kept")
                    has_warned = True
            if len(cells) > MAX_COLUMNS and any(cells[MAX_COLUMNS:]):
                raise Unreadable(f"row {number} has more than {MAX_COLUMNS} columns")
            if len(taken) > 1:
                _check_not_swallowed(number, cells, delimiter)
            if any(cells):
                width = len(cells)
                yield number, cast("list[Cell]", cells if len(cells) <= MAX_COLUMNS else cells[:MAX_COLUMNS])
            number, length = number + len(taken), 0
            taken.clear()
    except UnicodeError:
        raise Unreadable("changed while it was being read; import it again") from None


def _with_inner_quotes(number: int, line: str, delimiter: str, width: int) -> list[str]:
    """Some banks quote a cell and leave the quotes in it as they are, as in "UAB "Name"".

    Such a line is read unless that gives it fewer cells than the row before. One with too many is bad
    by the table's own rules.
    """
    line, mark = line.rstrip("\r\n"), re.escape(delimiter)
    whole = re.fullmatch(rf'"(.*)"({mark}?)', line)
    cells = [*whole[1].split(f'"{delimiter}"'), *[""] * len(whole[2])] if whole else []
    if len(cells) < width:
        found = re.findall(rf'("(.*?)"|(?!")([^{mark}]*)){mark}', line + delimiter)
        is_all = delimiter.join(written for written, _, _ in found) == line
        cells = [quoted or bare for _, quoted, bare in found] if is_all else []
    if len(cells) < width or not width:
        raise Unreadable(
            f'row {number} has a quote that is not closed, or text after a closing quote; write a quote in a cell as ""'
        )
    return cells


def _check_not_swallowed(number: int, cells: list[str], delimiter: str) -> None:
    """Two stray quotes make one cell of all the rows between them."""
    for cell in cells:
        if ("\n" in cell or "\r" in cell) and cell.count(delimiter) >= max(len(cells) - 1, 2):
            raise Unreadable(f"row {number} has a quote that takes in the rows after it; remove or close it")
