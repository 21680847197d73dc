"""Opening any table file as its sheets. What a file is follows from its content, whatever its name."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from itertools import islice
from pathlib import Path
from tempfile import TemporaryFile
from zipfile import ZipFile

from tollbook_gateway.files.formats import ods
from tollbook_gateway.files.formats.archives import Archive
from tollbook_gateway.files.formats.charsets import check_size
from tollbook_gateway.files.formats.delimited import open_delimited
from tollbook_gateway.files.formats.sheets import Cell, Sheet, Workbook, refusing_damage
from tollbook_gateway.files.limits import MAX_LISTED_SHEETS, MAX_WORKBOOK_BYTES, MAX_XLS_BYTES
from tollbook_gateway.files.report import Report, Unreadable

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
    # The libraries are slow to load, and most commands read no workbook.
    from tollbook_gateway.files.formats import xls, xlsx

    with ExitStack() as stack:
        workbook = Workbook(stack.enter_context(TemporaryFile()), report, heads_only)
        with refusing_damage():
            archive = Archive(stack.enter_context(ZipFile(path))) if magic == _ZIP else None
            if archive is None:
                kind, grids = "XLS", xls.read_xls(path.read_bytes(), workbook)
            elif member := xlsx.workbook_member(archive):
                kind, grids = "XLSX", xlsx.Xlsx(archive, member, workbook).sheets()
            elif ods.CONTENT in archive.members:
                kind, grids = "ODS", ods.read_ods(archive, workbook)
            else:
                raise Unreadable("is an archive, but not an XLSX or ODS workbook; unpack it, or save it as XLSX or CSV")
            sheets: list[Sheet] = list(islice(grids, MAX_LISTED_SHEETS + 1))
        if len(sheets) > MAX_LISTED_SHEETS:
            raise Unreadable(f"has more than {MAX_LISTED_SHEETS:,} sheets; save the ones with data on their own")
        report.note("Format", kind)
        yield sheets
