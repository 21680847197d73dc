"""Pages of blocks as a PDF file. The same pages give the same bytes."""

import io
import re
import string
import threading
from collections.abc import Sequence
from datetime import date
from functools import cache
from typing import Any, NamedTuple, get_args

from tollbook_invoicing.formats.blocks import MM, Block, Fill, Modules, Picture, Span, Weight, font

PAGE_WIDTH, PAGE_HEIGHT = 210 * MM, 297 * MM

_ALPHABETS = (
    string.ascii_letters + string.digits + "-.,/()",
    "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЬЮЯабвгдежзийклмнопрстуфхцчшщъьюя",
    "ĂÂÎȘȚăâîșț",
    "ĄČĘĖĮŠŲŪŽąčęėįšųūž",
)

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
        for weight in get_args(Weight):
            font(weight).splitString(_letters(pages, weight), canvas._doc)
        for page in pages:
            _paint_page(canvas, page)
            if watermark:
                _paint_watermark(canvas, watermark)
            canvas.showPage()
        return bytes(canvas.getpdfdata())


def _letters(pages: Sequence[Block], weight: Weight) -> str:
    """In order, and with the rest of each alphabet, so that most documents of a month embed the same typeface."""
    spans = (mark for page in pages for _, _, mark in page.marks if isinstance(mark, Span))
    used = set("".join([span.text for span in spans if span.style.weight == weight]))
    return "".join(sorted(used.union(*(each for each in _ALPHABETS if not used.isdisjoint(each)))))


@cache
def _rgb(colour: str) -> tuple[float, ...]:
    return tuple(part / 255 for part in bytes.fromhex(colour.removeprefix("#")))


@cache
def _ink(colour: str) -> str:
    return "{:.4f} {:.4f} {:.4f} rg".format(*_rgb(colour))


def _paint_page(canvas: Any, page: Block) -> None:
    """The text goes on last, above all else. ReportLab's own text object would add half to a document's time."""
    words, pen = [], ""
    for x, top, mark in page.marks:
        y = PAGE_HEIGHT - top
        if isinstance(mark, Span):
            size, colour, weight = mark.style
            face = font(weight)
            words.append(f"1 0 0 1 {x:.2f} {y:.2f} Tm")
            for subset, codes in face.splitString(mark.text, canvas._doc):
                wanted = f"{_ink(colour)} {face.getSubsetInternalName(subset, canvas._doc)} {size:.2f} Tf"
                words.append(f"{'' if wanted == pen else wanted} <{codes.hex()}> Tj")
                pen = wanted
            # By this, a program that reads the text knows where each piece ends.
            words.append("T*")
        elif isinstance(mark, Fill):
            canvas.addLiteral(f"{_ink(mark.colour)} {x:.2f} {y:.2f} {mark.width:.2f} {-mark.height:.2f} re f")
        elif isinstance(mark, Picture):
            _paint_picture(canvas, x, y - mark.height, mark)
        else:
            canvas.addLiteral(_squares(x, y, mark))
    canvas.addLiteral(f"BT 24 TL {' '.join(words)} ET")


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
