"""The parts of a PDF that follow its totals: what a note changes, the readings, and how the amounts came about."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from tollbook.charges import Label, MeterUse
from tollbook.documents import Document, Revision
from tollbook_invoicing.formats.blocks import Block, Flowing, Span, figure, lines, moved, stack, text
from tollbook_invoicing.formats.styles import (
    CAPTION,
    PLAIN,
    SECTION_GAP,
    SMALL,
    STRONG,
    WIDTH,
    Column,
    Table,
    above,
    beside,
)
from tollbook_invoicing.formats.wording import Wording

_SENTENCE = PLAIN._replace(size=8)
_LINES_TOGETHER = 6


def changes(document: Document, revision: Revision, local: Wording) -> list[Flowing]:
    words = local.words
    amounts = (Column(words[name], 90) for name in ("before", "after", "difference"))
    table = Table(Column(words["description"], align="left"), *amounts)
    name_width, width = table.widths[:2]

    def side(amount: Decimal, quantity: Decimal, unit: str) -> Block:
        counted = Span(f"{local.number(quantity)} {local.unit(unit).local}" if quantity else "", SMALL)
        return stack(figure(width, Span(local.number(amount), PLAIN)), figure(width, counted))

    rows = [
        [
            above(name_width, each.name),
            side(each.amount_before, each.quantity_before, each.unit),
            side(each.amount_after, each.quantity_after, each.unit),
            side(each.amount_after - each.amount_before, each.quantity_after - each.quantity_before, each.unit),
        ]
        for each in revision.lines
    ]
    totals = (revision.gross_before, revision.gross_after, document.gross)
    sums = (figure(width, Span(f"{local.number(total)} {document.currency}", STRONG)) for total in totals)
    rows.append([beside(name_width, words["month_total"], STRONG), *sums])
    title = words["changes_with_vat" if document.prices_include_vat else "changes"]
    return table.flow(beside(WIDTH, title, CAPTION), rows)


def readings(uses: Sequence[MeterUse], local: Wording) -> list[Flowing]:
    words = local.words
    numbers = (Column(words[name], width) for name, width in (("opening", 100), ("closing", 100), ("use", 120)))
    table = Table(Column(words["meter"], align="left"), *numbers)
    name_width, width, _, use_width = table.widths

    def reading(index: Decimal, day: date, is_estimate: bool) -> Block:
        basis = words["estimated" if is_estimate else "read"]
        dated = figure(width, Span(f"{local.day(day)}, {basis.local} / {basis.en}", SMALL))
        return stack(figure(width, Span(local.number(index), PLAIN)), dated)

    def used(each: MeterUse) -> Block:
        rollover = f" + {local.number(each.rollover)}" if each.rollover else ""
        working = f"{local.number(each.closing)}{rollover} − {local.number(each.opening)}"
        working = working if each.multiplier == 1 else f"({working}) × {local.number(each.multiplier)}"
        use = Span(f"{local.number(each.use)} {local.unit(each.unit).local}", STRONG)
        return stack(figure(use_width, use), figure(use_width, Span(working, SMALL)))

    rows = (
        [
            stack(text(name_width, Span(each.meter, PLAIN)), beside(name_width, each.register, SMALL)),
            reading(each.opening, each.opened, each.is_opening_estimated),
            reading(each.closing, each.closed, each.is_closing_estimated),
            used(each),
        ]
        for each in sorted(uses, key=lambda use: use.meter)
    )
    return table.flow(beside(WIDTH, words["readings"], CAPTION), rows)


def sentences(title: Label, said: Sequence[Label]) -> Iterator[Flowing]:
    """Each stays on one page, unless it is long: nothing bounds their length."""
    lead = moved(beside(WIDTH, title, CAPTION), down=SECTION_GAP)
    for each in said:
        english = "" if each.en == each.local else each.en
        own = (*lines(WIDTH, Span(each.local, _SENTENCE)), *lines(WIDTH, Span(english, SMALL)))
        for first in range(0, len(own), _LINES_TOGETHER):
            yield Flowing(stack(lead, moved(stack(*own[first : first + _LINES_TOGETHER]), down=0 if first else 3)))
            lead = Block(0)
