"""The typeface of a PDF. Cutting it down and packing it takes a third of a document's time, so that is done once."""

import zlib
from functools import lru_cache
from pathlib import Path
from typing import Any

import fontpkg_fira_sans  # type: ignore[import-untyped]
from reportlab.pdfbase import pdfdoc, pdfmetrics, ttfonts

_KEPT = 128
_packed = lru_cache(_KEPT)(zlib.compress)


class _Face(ttfonts.TTFontFace):  # type: ignore[misc]
    def __init__(self, path: str) -> None:
        super().__init__(path)
        self._cut = lru_cache(_KEPT)(super().makeSubset)

    def makeSubset(self, subset: list[int]) -> Any:
        return self._cut(tuple(subset))

    def addSubsetObjects(self, doc: Any, fontname: str, subset: list[int]) -> Any:
        descriptor = super().addSubsetObjects(doc, fontname, subset)
        stream = doc.idToObject[doc.idToObject[descriptor.name]["FontFile2"].name]
        stream.content, stream.dictionary["Filter"] = _packed(stream.content), pdfdoc.PDFName("FlateDecode")
        return descriptor


def load(weight: str) -> Any:
    path = str(Path(fontpkg_fira_sans.ROOT, "files", f"FiraSans-{weight}.ttf"))
    loaded = ttfonts.TTFont(weight, path, asciiReadable=False)
    loaded.face = _Face(path)
    pdfmetrics.registerFont(loaded)
    return loaded
