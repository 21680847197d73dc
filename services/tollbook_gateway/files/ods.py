"""OpenDocument spreadsheets, read here for the same reasons as XLSX."""

from typing import IO
from zipfile import ZipFile

from tollbook_gateway.files.archives import Attributes, Part
from tollbook_gateway.files.grids import NO_RESULT, Grid, check_sheet_count, stored_number
from tollbook_gateway.files.limits import MAX_COLUMNS
from tollbook_gateway.files.sheets import Cell, Sheet

CONTENT = "content.xml"
_CELLS = ("table-cell", "covered-table-cell")
_BESIDE_THE_CELL = ("annotation", "frame", "custom-shape")


class _Content(Part):
    def __init__(self, spool: IO[bytes]) -> None:
        super().__init__()
        self.sheets: list[Sheet] = []
        self._spool = spool
        self._grid = Grid(spool, "", is_hidden=False)
        self._style = ""
        self._hidden_styles: set[str] = set()
        self._row, self._repeats, self._column, self._aside = 1, 1, 0, 0
        self._cells: list[Cell] = []
        self._cell: Attributes = {}
        self._has_paragraph = False

    def start(self, name: str, attributes: Attributes) -> None:
        if self._aside or name in _BESIDE_THE_CELL:
            self._aside += 1
        elif name in _CELLS:
            self._cell, self.text, self._has_paragraph = attributes, "", False
            if int(attributes.get("table:number-rows-spanned", 1)) > 1:
                self._grid.merged_down(self._row)
        elif name == "p":
            self.is_gathering = self._has_paragraph = True
            self.gather("\n" if self.text else "")
        elif name in ("s", "tab", "line-break"):
            self.gather(" " * min(int(attributes.get("text:c", 1)), 100))
        elif name == "table-row":
            self._cells, self._column, self._repeats = [], 0, int(attributes.get("table:number-rows-repeated", 1))
        elif name == "table":
            check_sheet_count(len(self.sheets) + 1)
            is_hidden = attributes.get("table:style-name") in self._hidden_styles
            self._grid, self._row = Grid(self._spool, attributes.get("table:name", ""), is_hidden=is_hidden), 1
        elif name == "style":
            self._style = attributes.get("style:name", "")
        elif name == "table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def end(self, name: str) -> None:
        if self._aside:
            self._aside -= 1
        elif name == "p":
            self.is_gathering = False
        elif name in _CELLS:
            repeats = int(self._cell.get("table:number-columns-repeated", 1))
            if name == "table-cell" and (value := self._value()) != "":
                for offset in range(min(repeats, MAX_COLUMNS + 1)):
                    self._grid.put(self._cells, self._column + offset, value)
            self._column += repeats
        elif name == "table-row":
            self._grid.add(self._row, self._cells, self._repeats)
            self._row += self._repeats
        elif name == "table":
            self.sheets.append(self._grid.finish())

    def _value(self) -> Cell:
        kind = self._cell.get("office:value-type")
        if self._cell.get("calcext:value-type") == "error":
            return self.text if self.text.startswith("#") else "#VALUE!"
        if kind in ("float", "percentage", "currency"):
            is_padded = self.text.startswith("0") and self.text.isdigit()
            return stored_number(self._cell["office:value"], "0" * len(self.text) if is_padded else "")
        if kind in ("date", "boolean"):
            return self._cell[f"office:{kind}-value"]
        if kind is None and not self.text and "table:formula" in self._cell and not self._has_paragraph:
            return NO_RESULT
        return self.text or self._cell.get("office:string-value", "")


def read_ods(archive: ZipFile, spool: IO[bytes]) -> list[Sheet]:
    content = _Content(spool)
    content.read(archive, CONTENT)
    return content.sheets
