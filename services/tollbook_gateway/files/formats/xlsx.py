"""XLSX workbooks, through openpyxl's parser of cells.

Its `load_workbook` is not used: that refuses other writers' packaging and styles, finds no sheet in strict OOXML, and
shows either a cell's formula or its result.
"""

import posixpath
from collections.abc import Iterator
from functools import cached_property, partial
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import FORMULA_TAG, INLINE_STRING, ROW_TAG, VALUE_TAG, WorkSheetParser

from tollbook_gateway.files.formats.archives import Archive
from tollbook_gateway.files.formats.cell_values import format_code, stored_error, stored_moment, stored_number
from tollbook_gateway.files.formats.sheets import EPOCH_1900, EPOCH_1904, NO_RESULT, Cell, Grid, SparseRow, Workbook
from tollbook_gateway.files.limits import MAX_COLUMNS, MAX_SHARED_TEXT_BYTES, MB
from tollbook_gateway.files.report import Unreadable

_MAIN = ROW_TAG.removesuffix("row")
_TRUE, _FALSE = ("1", "true"), ("0", "false")


def _links(archive: Archive, member: str) -> dict[str, str]:
    """The members to which one links, by the link's id and by the last word of its type."""
    folder, name = posixpath.split(member)
    listing, links = posixpath.join(folder, "_rels", f"{name}.rels"), {}
    for link in _small(archive, listing):
        if link.tag == "Relationship":
            target = posixpath.join("/", folder, unquote(link.attrib["Target"]).replace("\\", "/").lower())
            links[link.attrib["Id"]] = links[link.attrib["Type"].rpartition("/")[2]] = posixpath.normpath(target)[1:]
    return links


def _small(archive: Archive, member: str, *whole: str) -> Iterator[Element]:
    """The elements of a member whose content stays in memory, if there is such a member."""
    if member in archive.members:
        if archive.members[member].file_size > MAX_SHARED_TEXT_BYTES:
            raise Unreadable(f"holds more than {MAX_SHARED_TEXT_BYTES // MB} MB of text; save the table as CSV")
        yield from archive.elements(member, whole)


def workbook_member(archive: Archive) -> str | None:
    member = _links(archive, "").get("officeDocument", "xl/workbook.xml")
    is_workbook = member.endswith(".xml") and any(part.tag == "workbook" for part in _small(archive, member))
    return member if is_workbook else None


class Xlsx:
    def __init__(self, archive: Archive, member: str, workbook: Workbook) -> None:
        self._archive, self._member, self._workbook = archive, member, workbook
        usual = {kind: f"xl/{kind.lower()}.xml" for kind in ("styles", "sharedStrings")}
        self._links = usual | _links(archive, member)
        self._epoch, self._is_uncalculated = EPOCH_1900, False
        for part in _small(archive, member):
            if part.tag == "workbookPr" and part.get("date1904") in _TRUE:
                self._epoch = EPOCH_1904
            elif part.tag == "calcPr":
                is_pending = part.get("calcOnSave") in _FALSE or part.get("calcCompleted") in _FALSE
                self._is_uncalculated = is_pending or part.get("fullCalcOnLoad") in _TRUE

    def sheets(self) -> Iterator[Grid]:
        for part in _small(self._archive, self._member):
            link = next((value for name, value in part.items() if name.endswith("}id")), "")
            is_hidden = part.get("state", "visible") != "visible"
            # Old macros are listed as hidden sheets without a link.
            if part.tag == "sheet" and (link or not is_hidden):
                rows = partial(self._rows, link)
                yield Grid(self._workbook, part.get("name", ""), self._epoch, rows, is_hidden=is_hidden)

    @cached_property
    def _formats(self) -> dict[int, str]:
        custom, styles, section = {}, [], ""
        for part in _small(self._archive, self._links["styles"]):
            if part.tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = part.tag
            elif (section, part.tag) == ("numFmts", "numFmt"):
                custom[int(part.attrib["numFmtId"])] = part.get("formatCode", "")
            elif (section, part.tag) == ("cellXfs", "xf"):
                styles.append(int(part.get("numFmtId") or 0))
        return {style: format_code(number, custom) for style, number in enumerate(styles)}

    @cached_property
    def _strings(self) -> list[str]:
        parts = _small(self._archive, self._links["sharedStrings"], "si")
        return [_plain(part) for part in parts if part.tag == "si"]

    def _rows(self, link: str, grid: Grid) -> Iterator[SparseRow]:
        parser = WorkSheetParser(None, self._strings, data_only=True)
        filled_down: dict[int, int] = {}
        for part in self._archive.elements(self._links[link], ("row",), _MAIN):
            if part.tag == f"{_MAIN}mergeCell":
                _, top, _, bottom = range_boundaries(part.attrib["ref"])
                grid.last_merged_row = max(grid.last_merged_row, top if top != bottom else 0)
            elif part.tag == ROW_TAG:
                before = parser.row_counter
                parser.row_counter, parser.col_counter = int(float(part.get("r", before + 1))), 0
                found = [self._cell(parser, cell, filled_down, grid) for cell in part.findall(f"{_MAIN}c")]
                if found and (parser.row_counter == before or len(dict(found)) < len(found)):
                    raise ValueError("a row or a cell occurs twice")
                yield parser.row_counter, {column - 1: value for column, value in found if value != ""}, 1
        if filled_down and self._is_uncalculated:
            self._workbook.report.warn(
                f"sheet {grid.name} was saved without calculating its formulas, so their results may be old; "
                "open the workbook and save it again"
            )

    def _cell(
        self, parser: WorkSheetParser, cell: Element, filled_down: dict[int, int], grid: Grid
    ) -> tuple[int, Cell]:
        """`filled_down` has, for each column, the last row that a formula fills."""
        kind, stored, inline = cell.get("t") or "n", cell.findtext(VALUE_TAG), cell.find(INLINE_STRING)
        if inline is not None and (kind == "inlineStr" or not stored):
            kind, stored = "str", _plain(inline, _MAIN)
        # The parser drops a date's offset, and stumbles over other writers' forms of the remaining kinds.
        cell.set("t", kind if kind in ("n", "s") else "str")
        try:
            parsed = parser.parse_cell(cell)
        except ValueError:
            if kind != "n" or not stored:
                raise
            return parser.col_counter, "#NUM!"
        row, column, value = parsed["row"], parsed["column"], parsed["value"]
        parser.row_counter = row
        if (formula := cell.find(FORMULA_TAG)) is not None:
            area = range_boundaries(formula.get("ref", "")) if formula.get("t") == "array" else (column, row) * 2
            filled_down.update(dict.fromkeys(range(area[0], min(area[2], MAX_COLUMNS) + 1), area[3]))
        if formula is not None or filled_down.get(column, 0) >= row:
            is_placeholder = self._is_uncalculated and not value
            if is_placeholder or stored is None or (not stored and kind != "str"):
                return column, NO_RESULT
        code = self._formats.get(parsed["style_id"] or 0, "")
        if kind == "e":
            return column, stored_error(stored or "")
        if not stored:
            return column, ""
        if kind in ("n", "d"):
            return column, (stored_number if kind == "n" else stored_moment)(value, code, grid.epoch)
        if kind == "b":
            return column, "true" if stored.lower() in _TRUE else "false"
        return column, _unescaped(value if kind == "s" else stored)


def _plain(text: Element, namespace: str = "") -> str:
    """Without its fonts and its phonetic reading."""
    return "".join(run.text or "" for path in ("{0}t", "{0}r/{0}t") for run in text.findall(path.format(namespace)))


def _unescaped(text: str) -> str:
    return unescape(text).encode("utf-16", "surrogatepass").decode("utf-16") if "_x" in text else text
