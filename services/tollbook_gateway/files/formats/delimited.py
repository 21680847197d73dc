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

    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for cells in reader:
            if len(cells) > MAX_COLUMNS and any(cells[MAX_COLUMNS:]):
                raise Unreadable(f"row {number} has more than {MAX_COLUMNS} columns")
            if reader.line_num > number:
                _check_not_swallowed(number, cells, delimiter)
            if any(cells):
                yield number, cast("list[Cell]", cells if len(cells) <= MAX_COLUMNS else cells[:MAX_COLUMNS])
            number, length = reader.line_num + 1, 0
    except csv.Error:
        raise Unreadable(
            f'row {number} has a quote that is not closed, or text after a closing quote; write a quote in a cell as ""'
        ) from None
    except UnicodeError:
        raise Unreadable("changed while it was being read; import it again") from None


def _check_not_swallowed(number: int, cells: list[str], delimiter: str) -> None:
    """Two stray quotes make one cell of all the rows between them."""
    for cell in cells:
        if ("\n" in cell or "\r" in cell) and cell.count(delimiter) >= max(len(cells) - 1, 2):
            raise Unreadable(f"row {number} has a quote that takes in the rows after it; remove or close it")
