"""The look of a document: its colours and type, and the shapes in which words in two languages are set."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from tollbook.charges import Label
from tollbook_invoicing.formats.blocks import MM, Align, Block, Flowing, Span, Style, moved, row, rule, stack, text

LEFT, WIDTH = 20 * MM, 174 * MM

INK, ACCENT, MUTED, TINT, HAIRLINE, WARNING = "#1b2530", "#14496b", "#5d6a77", "#eef3f7", "#c9d2db", "#b3261e"
PLAIN, STRONG, SMALL = Style(8.5, INK), Style(8.5, INK, "SemiBold"), Style(7, MUTED)
CAPTION = Style(8, ACCENT, "SemiBold")
SECTION_GAP = 11

_CELL_GAP, _CELL_INSET = 8, 3.5


def _english(label: Label, lead: str = "") -> Span:
    return Span("" if label.en == label.local else lead + label.en, SMALL)


@lru_cache(maxsize=256)
def beside(width: float, label: Label, style: Style = PLAIN) -> Block:
    return text(width, Span(label.local, style), _english(label, "/ "))


@lru_cache(maxsize=512)
def above(width: float, label: Label, style: Style = PLAIN, align: Align = "left") -> Block:
    return stack(text(width, Span(label.local, style), align=align), text(width, _english(label), align=align))


def facts(width: float, label_width: float, items: Iterable[tuple[Label, Label | str | None]]) -> Block:
    """Labels with their values. One without a value is left out."""
    rows, rest = [], width - label_width
    for label, value in items:
        if value:
            shown = above(rest, value, STRONG) if isinstance(value, Label) else text(rest, Span(value, STRONG))
            rows.append(row((0, beside(label_width - 5, label)), (label_width, shown)))
    return stack(*rows, gap=1.5)


class Column(NamedTuple):
    label: Label
    width: float = 0
    """The column without one takes what the others leave."""
    align: Align = "right"


class Table:
    def __init__(self, *columns: Column) -> None:
        rest = WIDTH - sum(column.width + _CELL_GAP for column in columns) + _CELL_GAP
        self.widths = [column.width or rest for column in columns]
        self._lefts = [sum(self.widths[:n]) + n * _CELL_GAP for n in range(len(columns))]
        labels = [above(width, c.label, CAPTION, c.align) for width, c in zip(self.widths, columns, strict=True)]
        self._heading = self._row(labels, rule(WIDTH, 0.8, ACCENT))

    def _row(self, cells: Sequence[Block], below: Block) -> Block:
        return stack(moved(row(*zip(self._lefts, cells, strict=True)), down=_CELL_INSET), below, gap=_CELL_INSET)

    def flow(self, title: Block, rows: Iterable[Sequence[Block]], end: Block | None = None) -> list[Flowing]:
        """The title stays with the first row and the end with the last, so that neither stands alone on a page."""
        flow = [Flowing(self._row(cells, rule(WIDTH, 0.4, HAIRLINE)), self._heading) for cells in rows]
        first = stack(moved(title, down=SECTION_GAP), self._heading, *(each.block for each in flow[:1]))
        flow[:1] = [Flowing(first)]
        if end:
            flow[-1] = flow[-1]._replace(block=stack(flow[-1].block, end, gap=8))
        return flow
