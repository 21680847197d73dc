"""XLSX workbooks.

They are read here, since the fast libraries hold a whole sheet in memory, give `#REF!` as an empty cell, and drop the
leading zeros that a number format adds.
"""

import posixpath
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import IO
from zipfile import ZipFile

from tollbook_gateway.files.archives import Attributes, Part
from tollbook_gateway.files.grids import NO_RESULT, Grid, check_sheet_count, format_code, stored_number
from tollbook_gateway.files.limits import MAX_SHARED_TEXT_BYTES, MAX_TITLE_ROWS, MB
from tollbook_gateway.files.report import Unreadable
from tollbook_gateway.files.sheets import EPOCH_1900, EPOCH_1904, Cell, Sheet

WORKBOOK = "xl/workbook.xml"
_TRUE = ("1", "true")


class _Index(Part):
    """The workbook's list of sheets, its links to their members, and its styles."""

    def __init__(self) -> None:
        super().__init__()
        self.epoch = EPOCH_1900
        self.sheets: list[Attributes] = []
        self.members: dict[str, str] = {}
        """By the link's id, and by the last word of its type."""
        self.formats: list[str] = []
        self._custom: dict[int, str] = {}
        self._section = ""

    def start(self, name: str, attributes: Attributes) -> None:
        if name == "sheet":
            self.sheets.append(attributes)
            check_sheet_count(len(self.sheets))
        elif name == "workbookPr" and attributes.get("date1904") in _TRUE:
            self.epoch = EPOCH_1904
        elif name == "Relationship":
            member = posixpath.normpath(posixpath.join("/xl", attributes["Target"]))[1:]
            self.members[attributes["Id"]] = self.members[attributes["Type"].rpartition("/")[2]] = member
        elif name in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            self._section = name
        elif name == "numFmt" and self._section == "numFmts":
            self._custom[int(attributes["numFmtId"])] = attributes["formatCode"]
        elif name == "xf" and self._section == "cellXfs":
            self.formats.append(format_code(int(attributes.get("numFmtId", 0)), self._custom))


class _Strings(Part):
    def __init__(self) -> None:
        super().__init__()
        self.strings: list[str] = []
        self._is_phonetic = False

    def start(self, name: str, attributes: Attributes) -> None:
        self._is_phonetic |= name == "rPh"
        self.is_gathering = name == "t" and not self._is_phonetic

    def end(self, name: str) -> None:
        self.is_gathering = False
        if name == "si":
            self.strings.append(_unescaped(self.text))
            self.text, self._is_phonetic = "", False


class _Cells(Part):
    def __init__(self, grid: Grid, strings: list[str], formats: list[str]) -> None:
        super().__init__()
        self._grid, self._strings, self._formats = grid, strings, formats
        self._row, self._column = 0, -1
        self._cells: list[Cell] = []
        self._cell: Attributes = {}
        self._has_formula = False

    def start(self, name: str, attributes: Attributes) -> None:
        if name == "c":
            self._cell, self.text, self._has_formula = attributes, "", False
            self._column = _column(attributes["r"].rstrip("0123456789")) if "r" in attributes else self._column + 1
        elif name in ("v", "t"):
            self.is_gathering = True
        elif name == "row":
            self._row, self._column, self._cells = int(attributes.get("r", self._row + 1)), -1, []
        elif name == "f":
            self._has_formula = True
        elif name == "mergeCell":
            rows = re.findall("[0-9]+", attributes["ref"])
            if rows[0] != rows[-1]:
                self._grid.merged_down(int(rows[0]))

    def end(self, name: str) -> None:
        self.is_gathering = False
        if name == "c":
            if (value := self._value()) != "":
                self._grid.put(self._cells, self._column, value)
        elif name == "row":
            self._grid.add(self._row, self._cells)

    def _value(self) -> Cell:
        kind = self._cell.get("t", "n")
        if not self.text:
            return NO_RESULT if self._has_formula and kind != "str" else ""
        if kind == "s":
            return self._strings[int(self.text)]
        if kind == "n":
            code = self._formats[int(self._cell.get("s", 0))] if self._formats else ""
            return stored_number(self.text, code, self._grid.sheet.epoch)
        if kind == "b":
            return "true" if self.text in _TRUE else "false"
        return _unescaped(self.text)


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * int(26**place) for place, letter in enumerate(reversed(letters[:4]))) - 1


def _unescaped(text: str) -> str:
    return re.sub("_x(00[0-9A-F]{2})_", lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def read_xlsx(archive: ZipFile, spool: IO[bytes], *, heads_only: bool) -> Iterator[Sheet]:
    index, strings = _Index(), _Strings()
    index.read(archive, WORKBOOK)
    index.read(archive, "xl/_rels/workbook.xml.rels")
    for kind, part in (("styles", index), ("sharedStrings", strings)):
        member = index.members.get(kind)
        if member in archive.namelist():
            if archive.getinfo(member).file_size > MAX_SHARED_TEXT_BYTES:
                raise Unreadable(f"holds more than {MAX_SHARED_TEXT_BYTES // MB} MB of text; save the table as CSV")
            part.read(archive, member)
    for sheet in index.sheets:
        grid = Grid(spool, sheet["name"], index.epoch, is_hidden=sheet.get("state", "visible") != "visible")
        link = {name.rpartition(":")[2]: value for name, value in sheet.items()}["id"]
        for _ in _Cells(grid, strings.strings, index.formats).steps(archive, index.members[link]):
            if heads_only and grid.count > MAX_TITLE_ROWS:
                break
        yield grid.finish()
