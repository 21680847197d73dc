"""OpenDocument spreadsheets. No library reads them as a stream with their errors and leading zeros."""

import re
from collections.abc import Iterator
from datetime import datetime
from functools import partial
from itertools import groupby
from xml.etree.ElementTree import Element

from tollbook_gateway.files.formats.archives import Archive
from tollbook_gateway.files.formats.cell_values import stored_error, stored_moment, stored_number
from tollbook_gateway.files.formats.sheets import EPOCH_1900, NO_RESULT, Cell, Grid, SparseRow, Workbook
from tollbook_gateway.files.limits import MAX_COLUMNS

CONTENT = "content.xml"
_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_CALC_KIND = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_BESIDE_THE_TEXT = ("annotation", "frame", "custom-shape", "ruby-text")
_ERROR = re.compile(r"#\w.*|Err:\d+")


def read_ods(archive: Archive, workbook: Workbook) -> Iterator[Grid]:
    """All sheets lie in one member, so each is fetched as it passes."""
    epoch, hidden_styles, table = EPOCH_1900, set(), None

    def table_of(part: Element) -> Element | None:
        nonlocal table
        return (table := part if part.tag == "table" else table)

    for sheet, parts in groupby(archive.elements(CONTENT, ("table-row", "style", "shapes", "dde-link")), table_of):
        if sheet is not None:
            is_hidden = sheet.get(f"{_TABLE}style-name") in hidden_styles
            grid = Grid(workbook, sheet.get(f"{_TABLE}name", ""), epoch, partial(_rows, parts), is_hidden=is_hidden)
            grid.load()
            yield grid
            continue
        for part in parts:
            if part.tag == "null-date":
                epoch = datetime.fromisoformat(part.get(f"{_TABLE}date-value", "1899-12-30")[:10])
            elif part.find(f"table-properties[@{_TABLE}display='false']") is not None:
                hidden_styles.add(part.get(f"{_STYLE}name"))


def _rows(parts: Iterator[Element], grid: Grid) -> Iterator[SparseRow]:
    number = 1
    for row in (part for part in parts if part.tag == "table-row"):
        column, cells = 0, dict[int, Cell]()
        for cell in row:
            repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            if int(cell.get(f"{_TABLE}number-rows-spanned", 1)) > 1:
                grid.last_merged_row = number
            if cell.tag == "table-cell" and len(cells) <= MAX_COLUMNS and (value := _value(cell, grid.epoch)) != "":
                cells.update(dict.fromkeys(range(column, column + min(repeats, MAX_COLUMNS + 1)), value))
            column += repeats if cell.tag.endswith("table-cell") else 0
        times = int(row.get(f"{_TABLE}number-rows-repeated", 1))
        yield number, cells, times
        number += times


def _value(cell: Element, epoch: datetime) -> Cell:
    kind, paragraphs = cell.get(f"{_OFFICE}value-type"), [part for part in cell if part.tag in ("p", "h")]
    shown = "\n".join(map(_text, paragraphs)).lstrip("\n")
    is_number, has_formula = kind in ("float", "percentage", "currency"), f"{_TABLE}formula" in cell.attrib
    stored = cell.get(f"{_OFFICE}value" if is_number else f"{_OFFICE}{kind}-value")
    if "error" in (kind, cell.get(_CALC_KIND)) or (has_formula and is_number and _ERROR.fullmatch(shown)):
        return stored_error(shown)
    # A program that calculates also writes the result as it is shown.
    is_placeholder = not paragraphs and not (stored or "").strip("0.")
    if has_formula and (is_placeholder or (not stored and kind not in (None, "string"))):
        return NO_RESULT
    if not stored:
        return shown
    if is_number:
        return stored_number(stored, "0" * len(shown.strip()) if re.fullmatch(r" *0\d+ *", shown) else "")
    if kind in ("date", "time"):
        return stored_moment(stored, "y h" if re.search(r"\d:\d", shown) else "y" if shown else "", epoch)
    return stored


def _text(part: Element) -> str:
    if part.tag in ("s", "tab", "line-break"):
        return " " * min(int(part.get(f"{_TEXT}c", 1)), 100)
    if part.tag in _BESIDE_THE_TEXT:
        return ""
    return (part.text or "") + "".join(_text(inner) + (inner.tail or "") for inner in part)
