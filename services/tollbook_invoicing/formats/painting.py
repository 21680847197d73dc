"""Pages of blocks as a PDF file. The same pages give the same bytes."""

import io
import re
import threading
from collections.abc import Sequence
from datetime import date
from functools import cache
from typing import Any, NamedTuple

from tollbook_invoicing.formats.blocks import MM, Block, Fill, Modules, Picture, Span, font

PAGE_WIDTH, PAGE_HEIGHT = 210 * MM, 297 * MM

_painting = threading.Lock()
"""A font is read from one place at a time."""


class About(NamedTuple):
    title: str
    author: str
    day: date
    language: str


def paint(pages: Sequence[Block], about: About, watermark: Span | None = None) -> bytes:
    from reportlab import rl_config
    from reportlab.pdfgen.canvas import Canvas

    rl_config.useA85 = False
    with _painting:
        first_font = font("Regular").fontName
        canvas = Canvas(
            None, (PAGE_WIDTH, PAGE_HEIGHT), invariant=True, initialFontName=first_font, lang=about.language
        )
        canvas.setTitle(about.title)
        canvas.setAuthor(about.author)
        canvas.setCreator("Tollbook")
        canvas.setSubject("")
        canvas.setDateFormatter(lambda *_: f"D:{about.day:%Y%m%d}")
        for page in pages:
            _paint_page(canvas, page)
            if watermark:
                _paint_watermark(canvas, watermark)
            canvas.showPage()
        return bytes(canvas.getpdfdata())


@cache
def _rgb(colour: str) -> tuple[float, ...]:
    return tuple(part / 255 for part in bytes.fromhex(colour.removeprefix("#")))


def _paint_page(canvas: Any, page: Block) -> None:
    """The text goes on last, above all else."""
    words, style = canvas.beginText(), None
    for x, top, mark in page.marks:
        y = PAGE_HEIGHT - top
        if isinstance(mark, Span):
            if style is None or mark.style.colour != style.colour:
                words.setFillColorRGB(*_rgb(mark.style.colour))
            if style is None or (mark.style.weight, mark.style.size) != (style.weight, style.size):
                words.setFont(font(mark.style.weight).fontName, mark.style.size)
            style = mark.style
            words.setTextOrigin(x, y)
            words.textLine(mark.text)
        elif isinstance(mark, Fill):
            canvas.setFillColorRGB(*_rgb(mark.colour))
            canvas.rect(x, y - mark.height, mark.width, mark.height, stroke=0, fill=1)
        elif isinstance(mark, Picture):
            _paint_picture(canvas, x, y - mark.height, mark)
        else:
            canvas.addLiteral(_squares(x, y, mark))
    canvas.drawText(words)


def _paint_picture(canvas: Any, x: float, y: float, picture: Picture) -> None:
    from reportlab.lib.utils import ImageReader

    image = ImageReader(io.BytesIO(picture.png))
    canvas.drawImage(image, x, y, picture.width, picture.height, preserveAspectRatio=True, anchor="ne")


def _squares(x: float, y: float, code: Modules) -> str:
    """One shape of all the dark runs, so that no seam shows between them."""
    unit = code.side / len(code.rows)
    runs = ((n, run) for n, row in enumerate(code.rows) for run in re.finditer(b"\x01+", row))
    shape = " ".join([f"{run.start()} {n} {len(run[0])} 1 re" for n, run in runs])
    return f"q 0 g {unit:.4f} 0 0 {-unit:.4f} {x:.2f} {y:.2f} cm {shape} f Q"


def _paint_watermark(canvas: Any, span: Span) -> None:
    canvas.translate(PAGE_WIDTH / 2, PAGE_HEIGHT / 2)
    canvas.rotate(35)
    canvas.setFillColorRGB(*_rgb(span.style.colour), alpha=0.1)
    canvas.setFont(font(span.style.weight).fontName, span.style.size)
    canvas.drawCentredString(0, 0, span.text)
