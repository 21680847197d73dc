"""XLS workbooks, through xlrd."""

import io
import struct
from collections.abc import Iterator
from functools import partial
from typing import Any

import xlrd

from tollbook_gateway.files.formats.cell_values import format_code, stored_number
from tollbook_gateway.files.formats.sheets import EPOCH_1900, EPOCH_1904, NO_RESULT, Cell, Grid, SparseRow, Workbook

_FORMULA, _END = 0x06, 0x0A
_CALCULATED_BY_EXCEL = b"\xc1\x01\x08\x00\xc1\x01"
"""How the record RecalcId begins."""


def read_xls(content: bytes, workbook: Workbook) -> Iterator[Grid]:
    source = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    )
    epoch = EPOCH_1904 if source.datemode else EPOCH_1900
    custom = {number: found.format_str for number, found in source.format_map.items()}
    codes = [format_code(style.format_key, custom) for style in source.xf_list]

    def value(cell: Any) -> Cell:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return stored_number(cell.value, codes[cell.xf_index], epoch)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "true" if cell.value else "false"
        return str(xlrd.error_text_from_code[cell.value] if cell.ctype == xlrd.XL_CELL_ERROR else cell.value)

    def rows(index: int, grid: Grid) -> Iterator[SparseRow]:
        sheet = source.sheet_by_index(index)
        grid.last_merged_row = max((top + 1 for top, below, _, _ in sheet.merged_cells if below - top > 1), default=0)
        # Writers that do not calculate store 0 or "" for every formula, and nothing else marks their files.
        formulas = set() if _CALCULATED_BY_EXCEL in content else set(_formulas(source, index))
        pending = set() if any(sheet.cell_value(*place) for place in formulas) else formulas
        for row in range(sheet.nrows):
            cells = ((x, NO_RESULT if (row, x) in pending else value(cell)) for x, cell in enumerate(sheet.row(row)))
            yield row + 1, {column: cell for column, cell in cells if cell != ""}, 1
        source.unload_sheet(index)

    for index, name in enumerate(source.sheet_names()):
        yield Grid(workbook, name, epoch, partial(rows, index), is_hidden=bool(source._sheet_visibility[index]))


def _formulas(source: Any, index: int) -> Iterator[tuple[int, int]]:
    """The row and column of each formula, which xlrd does not tell from a typed value."""
    position, record = source._sh_abs_posn[index], 0
    while record != _END:
        record, size = struct.unpack_from("<HH", source.mem, position)
        if record == _FORMULA:
            yield struct.unpack_from("<HH", source.mem, position + 4)
        position += 4 + size
