"""A Typst template as a PDF, for reports. Its content reaches it as JSON, where it can only be text."""

import threading
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import msgspec

if TYPE_CHECKING:
    from typst import Compiler

_compiling = threading.Lock()


def typeset(template: Path, page: object) -> bytes:
    with _compiling:
        pdf = _compiler(template).compile(format="pdf", sys_inputs={"page": msgspec.json.encode(page).decode()})
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _compiler(template: Path) -> "Compiler":
    """One for the process: it keeps its fonts and the parsed template between documents."""
    import fontpkg_fira_sans  # type: ignore[import-untyped]
    import typst

    fonts = typst.Fonts(include_system_fonts=False, font_paths=[fontpkg_fira_sans.ROOT])
    return typst.Compiler(template, font_paths=fonts, ignore_system_fonts=True)
