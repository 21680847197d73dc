"""Opening any table file as its sheets. What a file is follows from its content, whatever its name."""

import errno
import io
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any
from zipfile import ZipFile

from tollbook_gateway.files import ods, xlsx
from tollbook_gateway.files.archives import check_expansion
from tollbook_gateway.files.charsets import check_size
from tollbook_gateway.files.delimited import open_delimited
from tollbook_gateway.files.grids import Grid, check_sheet_count, format_code, stored_number
from tollbook_gateway.files.limits import MAX_WORKBOOK_BYTES, MAX_XLS_BYTES
from tollbook_gateway.files.report import Report, Unreadable
from tollbook_gateway.files.sheets import EPOCH_1900, EPOCH_1904, Cell, Sheet

_ZIP = b"PK\x03\x04"
_COMPOUND = b"\xd0\xcf\x11\xe0"


@contextmanager
def open_sheets(
    path: Path,
    encoding: str | None,
    score: Callable[[Sequence[Cell]], int],
    report: Report,
    heads_only: bool,
) -> Iterator[list[Sheet]]:
    with path.open("rb") as file:
        magic = file.read(4)
    if magic not in (_ZIP, _COMPOUND):
        yield [open_delimited(path, encoding, score, report)]
        return
    check_size(path, MAX_WORKBOOK_BYTES if magic == _ZIP else MAX_XLS_BYTES)
    with TemporaryFile() as spool:
        try:
            sheets = _zipped(path, spool, report, heads_only) if magic == _ZIP else list(_xls(path, spool, report))
        except Unreadable:
            raise
        except ImportError as error:
            raise Unreadable(f"needs the package {error.name}; install it, or save the file as XLSX or CSV") from None
        except Exception as error:  # The zip, XML and XLS parsers meet damage with errors of every class.
            if isinstance(error, OSError) and error.errno == errno.ENOSPC:
                raise
            raise Unreadable(
                "is damaged, or locked with a password; open it in a spreadsheet and save it again as XLSX or CSV"
            ) from None
        yield sheets


def _zipped(path: Path, spool: IO[bytes], report: Report, heads_only: bool) -> list[Sheet]:
    with ZipFile(path) as archive:
        check_expansion(archive)
        if xlsx.WORKBOOK in archive.namelist():
            report.note("Format", "XLSX")
            return list(xlsx.read_xlsx(archive, spool, heads_only=heads_only))
        if ods.CONTENT in archive.namelist():
            report.note("Format", "ODS")
            return ods.read_ods(archive, spool)
    raise Unreadable("is an archive, but not an XLSX or ODS workbook; unpack it, or save it as XLSX or CSV")


def _xls(path: Path, spool: IO[bytes], report: Report) -> Iterator[Sheet]:
    import xlrd  # type: ignore[import-untyped]

    report.note("Format", "XLS")
    book = xlrd.open_workbook(
        file_contents=path.read_bytes(), logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    )
    check_sheet_count(book.nsheets)
    epoch = EPOCH_1904 if book.datemode else EPOCH_1900
    custom = {number: found.format_str for number, found in book.format_map.items()}
    codes = [format_code(style.format_key, custom) for style in book.xf_list]

    def value(cell: Any) -> Cell:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return stored_number(repr(cell.value), codes[cell.xf_index], epoch)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "true" if cell.value else "false"
        return str(xlrd.error_text_from_code[cell.value] if cell.ctype == xlrd.XL_CELL_ERROR else cell.value)

    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        grid = Grid(spool, source.name, epoch, is_hidden=bool(source.visibility))
        for number in range(source.nrows):
            cells: list[Cell] = []
            for column, cell in enumerate(map(value, source.row(number))):
                if cell != "":
                    grid.put(cells, column, cell)
            grid.add(number + 1, cells)
        for top, below, _, _ in source.merged_cells:
            if below - top > 1:
                grid.merged_down(top + 1)
        book.unload_sheet(index)
        yield grid.finish()
