"""Text, rules and pictures, put together into blocks and the blocks onto pages. Lengths are in points, from the top.

A month may have a million documents, and this costs a fraction of what a typesetter does. Nothing is read as markup.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import Any, Literal, NamedTuple

MM = 72 / 25.4
_LEADING = 1.28
_BASELINE = 0.95
_BETWEEN_WORDS = re.compile("[\x00- ]")

Align = Literal["left", "right"]
Weight = Literal["Regular", "SemiBold"]


class Style(NamedTuple):
    size: float
    colour: str
    weight: Weight = "Regular"


class Span(NamedTuple):
    text: str
    style: Style


class Fill(NamedTuple):
    width: float
    height: float
    colour: str


class Picture(NamedTuple):
    """It keeps its shape, in the top right corner of this space."""

    width: float
    height: float
    png: bytes


class Modules(NamedTuple):
    """The dark and light squares of a QR code."""

    side: float
    rows: tuple[bytes, ...]


Mark = tuple[float, float, Span | Fill | Picture | Modules]
"""A span is placed by the start of its baseline, and the others by their top left corner."""


class Block(NamedTuple):
    """It is never split between pages. Its marks stand in the order in which they are read."""

    height: float
    marks: tuple[Mark, ...] = ()


@cache
def font(weight: Weight) -> Any:
    from tollbook_invoicing.formats import typeface

    return typeface.load(weight)


@lru_cache(maxsize=8192)
def width_of(span: Span) -> float:
    return float(font(span.style.weight).stringWidth(span.text, span.style.size))


def _pieces(span: Span, width: float) -> Iterator[Span]:
    """Each word with a space before it, but a word that fits no line letter by letter."""
    for word in filter(None, _BETWEEN_WORDS.split(span.text)):
        if width_of(Span(word, span.style)) <= width:
            yield Span(f" {word}", span.style)
        else:
            yield from (Span(letter, span.style) for letter in (f" {word[0]}", *word[1:]))


def _wrapped(spans: Iterable[Span], width: float) -> Iterator[list[Span]]:
    line: list[Span] = []
    used = 0.0
    for span in spans:
        for piece in _pieces(Span(unicodedata.normalize("NFC", span.text), span.style), width):
            if line and used + width_of(piece) > width + 0.01:
                yield line
                line, used = [], 0.0
            piece = piece if line else Span(piece.text.lstrip(" "), piece.style)
            used += width_of(piece)
            if line and line[-1].style == piece.style:
                line[-1] = Span(line[-1].text + piece.text, piece.style)
            else:
                line.append(piece)
    if line:
        yield line


@lru_cache(maxsize=2048)
def lines(width: float, *spans: Span, align: Align = "left") -> tuple[Block, ...]:
    """A paragraph, as a block for each of its lines."""
    found = []
    for line in _wrapped(spans, width):
        size, marks = max(span.style.size for span in line), list[Mark]()
        x = width - sum(map(width_of, line)) if align == "right" else 0.0
        for span in line:
            marks.append((x, size * _BASELINE, span))
            x += width_of(span)
        found.append(Block(size * _LEADING, tuple(marks)))
    return tuple(found)


def text(width: float, *spans: Span, align: Align = "left") -> Block:
    return stack(*lines(width, *spans, align=align))


def figure(width: float, span: Span, align: Align = "right") -> Block:
    """A number is never broken: one that is too long is set smaller."""
    style, needed = span.style, width_of(span)
    if needed > width:
        span, needed = Span(span.text, style._replace(size=style.size * width / needed)), width
    x = width - needed if align == "right" else 0.0
    return Block(style.size * _LEADING, ((x, style.size * _BASELINE, span),)) if span.text else Block(0)


def rule(width: float, thickness: float, colour: str) -> Block:
    return Block(thickness, ((0, 0, Fill(width, thickness, colour)),))


def moved(block: Block, right: float = 0, down: float = 0) -> Block:
    return Block(block.height + down, tuple([(x + right, y + down, mark) for x, y, mark in block.marks]))


def stack(*blocks: Block, gap: float = 0) -> Block:
    """One below another. An empty block leaves no gap."""
    marks: list[Mark] = []
    top = 0.0
    for block in blocks:
        if block.height:
            top += gap if top else 0
            marks += [(x, y + top, mark) for x, y, mark in block.marks] if top else block.marks
            top += block.height
    return Block(top, tuple(marks))


def row(*placed: tuple[float, Block]) -> Block:
    """Side by side, each so far from the left."""
    marks = [(x + left, y, mark) for left, block in placed for x, y, mark in block.marks]
    return Block(max(block.height for _, block in placed), tuple(marks))


def panel(width: float, colour: str, inset: float, inner: Block) -> Block:
    height = inner.height + 2 * inset
    return Block(height, ((0, 0, Fill(width, height, colour)), *moved(inner, inset, inset).marks))


class Flowing(NamedTuple):
    block: Block
    heading: Block = Block(0)
    """What stands above it, should it begin a page."""


def pages(flow: Sequence[Flowing], height: float) -> list[Block]:
    filled: list[list[Block]] = [[]]
    used = 0.0
    for block, heading in flow:
        if used and used + block.height > height:
            filled.append([heading])
            used = heading.height
        filled[-1].append(block)
        used += block.height
    return [stack(*blocks) for blocks in filled]
