"""Joins PDFs into one file as they come. pypdf's own writer holds all of them, at 150 kB a document."""

import io
from collections.abc import Callable
from string import ascii_uppercase
from typing import BinaryIO

from pypdf import PdfReader
from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, NameObject, PdfObject

_CATALOG, _PAGES, _OUTLINE = 1, 2, 3


def _reference(number: int) -> IndirectObject:
    return IndirectObject(number, 0, None)


class Merger:
    def __init__(self, file: BinaryIO, *, duplex: bool) -> None:
        """With `duplex` each document begins on a new sheet, and not on the back of another buyer's."""
        self._file, self._duplex = file, duplex
        self._offsets = [0] * (_OUTLINE + 1)
        """By object number."""
        self._pages: list[int] = []
        self._bookmarks: list[tuple[str, int]] = []
        self._subsets = 0
        file.write(b"%PDF-1.6\n%\xe2\xe3\xcf\xd3\n")

    def add(self, title: str, pdf: bytes) -> None:
        reader = PdfReader(io.BytesIO(pdf))
        numbers: dict[int, int] = {}
        names: dict[str, NameObject] = {}
        unwritten: list[tuple[int, PdfObject | None]] = []

        def moved(key: str, value: PdfObject) -> PdfObject:
            if key == "/Parent":
                return _reference(_PAGES)
            if key in ("/BaseFont", "/FontName") and "+" in (name := str(value)):
                return names.setdefault(name, self._subset_name(name))
            if isinstance(value, IndirectObject):
                if value.idnum not in numbers:
                    numbers[value.idnum] = self._new_number()
                    unwritten.append((numbers[value.idnum], value.get_object()))
                return _reference(numbers[value.idnum])
            return _with_members(value, moved)

        pages = [(self._new_number(), page) for page in reader.pages]
        unwritten += pages
        while unwritten:
            number, value = unwritten.pop()
            assert value is not None
            _with_members(value, moved).write_to_stream(content := io.BytesIO())
            self._write(number, content.getvalue())
        self._bookmarks.append((title, pages[0][0]))
        self._pages += (number for number, _ in pages)
        if self._duplex and len(pages) % 2:
            self._pages.append(blank := self._new_number())
            box = " ".join(map(str, pages[-1][1].mediabox))
            self._write(blank, f"<< /Type /Page /Parent {_PAGES} 0 R /MediaBox [{box}] /Resources << >> >>".encode())

    def finish(self) -> None:
        self._write_outline()
        kids = "\n".join(f"{number} 0 R" for number in self._pages)
        self._write(_PAGES, f"<< /Type /Pages /Count {len(self._pages)} /Kids [{kids}] >>".encode())
        # Scaled to fit, the address would leave the envelope's window.
        unscaled = "/ViewerPreferences << /PrintScaling /None >>"
        self._write(_CATALOG, f"<< /Type /Catalog /Pages {_PAGES} 0 R /Outlines {_OUTLINE} 0 R {unscaled} >>".encode())
        start, size = self._file.tell(), len(self._offsets)
        self._file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._file.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets[1:])
        self._file.write(b"trailer\n<< /Size %d /Root %d 0 R >>\nstartxref\n%d\n%%%%EOF\n" % (size, _CATALOG, start))

    def _write_outline(self) -> None:
        items = [self._new_number() for _ in self._bookmarks]
        for number, (title, page) in zip(items, self._bookmarks, strict=True):
            entry = f"/Title <feff{title.encode('utf-16-be').hex()}> /Parent {_OUTLINE} 0 R /Dest [{page} 0 R /Fit]"
            entry += f" /Prev {number - 1} 0 R" * (number > items[0]) + f" /Next {number + 1} 0 R" * (
                number < items[-1]
            )
            self._write(number, f"<< {entry} >>".encode())
        ends = f"/First {items[0]} 0 R /Last {items[-1]} 0 R"
        self._write(_OUTLINE, f"<< /Type /Outlines {ends} /Count {len(items)} >>".encode())

    def _subset_name(self, name: str) -> NameObject:
        """Each document's fonts hold other letters under the same names, and a printer may keep a font by its name."""
        self._subsets += 1
        tag = "".join(ascii_uppercase[self._subsets // 26**place % 26] for place in range(6))
        return NameObject(f"/{tag}+{name.partition('+')[2]}")

    def _new_number(self) -> int:
        self._offsets.append(0)
        return len(self._offsets) - 1

    def _write(self, number: int, content: bytes) -> None:
        self._offsets[number] = self._file.tell()
        self._file.write(b"%d 0 obj\n%b\nendobj\n" % (number, content))


def _with_members(value: PdfObject, change: Callable[[str, PdfObject], PdfObject]) -> PdfObject:
    if isinstance(value, DictionaryObject):
        value.update({key: change(key, member) for key, member in value.items()})
    elif isinstance(value, ArrayObject):
        value[:] = [change("", member) for member in value]
    return value
