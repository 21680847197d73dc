"""What every PDF to a buyer has: its heading, who writes to whom, its dates, its total, how to pay, and its footer."""

import textwrap
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Generic, TypeVar

from tollbook.charges import Label, is_self_billed
from tollbook.collective_bills import CollectiveBill
from tollbook.demands import Demand
from tollbook.documents import Document, Party
from tollbook_invoicing.formats import sentences
from tollbook_invoicing.formats.blocks import (
    MM,
    Block,
    Flowing,
    Modules,
    Picture,
    Span,
    Style,
    figure,
    moved,
    pages,
    panel,
    row,
    rule,
    stack,
    text,
)
from tollbook_invoicing.formats.epc import epc_code
from tollbook_invoicing.formats.painting import PAGE_WIDTH, About, paint
from tollbook_invoicing.formats.styles import (
    ACCENT,
    CAPTION,
    HAIRLINE,
    INK,
    LEFT,
    MUTED,
    PLAIN,
    SMALL,
    STRONG,
    TINT,
    WARNING,
    WIDTH,
    above,
    beside,
    facts,
)
from tollbook_invoicing.formats.wording import wording

D = TypeVar("D", Document, Demand, CollectiveBill)

TOTALS_WIDTH, TOTALS_INSET = 76 * MM, 5
PAYMENT_WIDTH = WIDTH - TOTALS_WIDTH - 6 * MM

_TOP, _FOOTER = 13 * MM, 280 * MM
# The left window of a DL or C5 envelope (DIN 5008, form B). Only the buyer's name and address may show in it.
_WINDOW_TOP, _WINDOW_WIDTH, _WINDOW_HEIGHT = 45 * MM, 85 * MM, 45 * MM
_HALF, _SECOND_HALF = 82 * MM, 92 * MM
_CODE_SIDE = 26 * MM


def _in_fours(code: str) -> str:
    return " ".join(textwrap.wrap(code, 4))


class Letterhead(Generic[D]):
    title: Label
    footnote: Label

    def __init__(self, document: D, logo: bytes | None, is_annulled: bool = False) -> None:
        self.document: D = document
        self.logo, self.is_annulled = logo, is_annulled
        self.local = wording(document.country, isinstance(document, Document) and is_self_billed(document.kind))
        self.words = self.local.words
        self.is_draft = not isinstance(document, CollectiveBill) and not document.id
        self.total = self.words["in_your_favour" if document.gross < 0 else "to_pay"]

    def body(self) -> Iterator[Flowing]:
        """All that follows the parties."""
        raise NotImplementedError

    def render(self) -> bytes:
        d, draft = self.document, self.words["draft"].local
        name = f"{self.title.local} {f'({draft.lower()})' if self.is_draft else d.number}"
        stamp = draft if self.is_draft else self.words["annulled"].local if self.is_annulled else ""
        band = rule(PAGE_WIDTH, 4 * MM, WARNING if stamp else ACCENT)
        top = Flowing(row((0, self.heading()), (_SECOND_HALF, self.seller()), (0, self.buyer())))
        bodies = pages([top, *self.body()], _FOOTER - _TOP - 2 * MM)
        sheets = [
            row((0, band), (LEFT, moved(body, down=_TOP)), (LEFT, self.footer(name, f"{number} / {len(bodies)}")))
            for number, body in enumerate(bodies, 1)
        ]
        watermark = Span(stamp.upper(), Style(84, WARNING, "SemiBold")) if stamp else None
        return paint(sheets, About(name, d.seller.name, d.issue_date, self.local.language), watermark)

    def footer(self, name: str, page: str) -> Block:
        label = self.words["page"]
        place = (Span(each, SMALL) for each in (name, f"{label.local} / {label.en} {page}"))
        right = stack(*(figure(_HALF, span) for span in place))
        both = row((0, above(_HALF, self.footnote, SMALL)), (_SECOND_HALF, right))
        return moved(stack(rule(WIDTH, 0.4, HAIRLINE), both, gap=4), down=_FOOTER)

    def heading(self) -> Block:
        d, words = self.document, self.words
        kind, width = self.title, WIDTH - 50 * MM
        title = stack(
            figure(width, Span(kind.local, Style(20, ACCENT, "SemiBold")), "left"),
            text(width, Span(kind.en, Style(11, MUTED))),
        )
        if self.is_draft:
            red, draft = Style(12, WARNING, "SemiBold"), words["draft"]
            marked = text(width, Span(draft.local.upper(), red), Span(draft.en.upper(), Style(9, WARNING)))
            number = stack(marked, above(width, words["draft_notice"], Style(8.5, WARNING)))
        else:
            label = Span(words["number"].local, CAPTION), Span(f"/ {words['number'].en}", SMALL)
            number = text(width, *label, Span(d.number, Style(14, INK, "SemiBold")))
        logo = Block(0, ((0, 0, Picture(48 * MM, 16 * MM, self.logo)),)) if self.logo else Block(0)
        return row((0, stack(title, number, gap=1)), (WIDTH - 48 * MM, logo))

    def role(self, name: str) -> Block:
        """It ends just above the window."""
        caption = stack(beside(_HALF, self.words[name], CAPTION), rule(_HALF, 0.6, ACCENT))
        return moved(caption, down=_WINDOW_TOP - _TOP - caption.height - 1)

    def name_and_address(self, party: Party, width: float, size: float) -> Block:
        address = (
            text(width, Span(line, Style(size, INK))) for line in sentences.address_lines(party.address, self.local)
        )
        return stack(text(width, Span(party.name, Style(size + 1.5, INK, "SemiBold"))), *address, gap=1)

    def identifiers(self, party: Party) -> list[tuple[Label, str | None]]:
        is_local = party.address.country == self.document.country
        company_id = self.words["company_id" if is_local else "foreign_company_id"]
        return [(self.words["vat_id"], party.vat_id), (company_id, party.company_id)]

    def seller(self) -> Block:
        seller: Party = self.document.seller
        words = self.words
        given = [*self.identifiers(seller), (words["phone"], seller.phone), (words["email"], seller.email)]
        return stack(self.role("seller"), self.name_and_address(seller, _HALF, 8.5), facts(_HALF, 122, given), gap=7)

    def buyer(self) -> Block:
        """A long address is set smaller, and the margin lets the sheet shift in its envelope."""
        d: D = self.document
        words, margin = self.words, 5 * MM
        sizes = (self.name_and_address(d.buyer, _WINDOW_WIDTH - 2 * margin, size) for size in (10, 8.5, 7, 5.5, 4, 3))
        address = next(block for block in sizes if block.height <= _WINDOW_HEIGHT - 2 * margin)
        window = moved(address, margin, (_WINDOW_HEIGHT - address.height) / 2)._replace(height=_WINDOW_HEIGHT + 3 * MM)
        given = [*self.identifiers(d.buyer), (words["account"], d.account)]
        given.append((words["buyer_reference"], d.buyer.buyer_reference))
        return stack(self.role("buyer"), window, facts(_SECOND_HALF - 8, 122, given))

    def dated(self, days: Iterable[tuple[float, str, str]], cited: Iterable[tuple[Label, Label | str | None]]) -> Block:
        """Each day is given with its distance from the left and the name of its label."""
        style, words = Style(10, INK, "SemiBold"), self.words
        cells = ((x, stack(above(150, words[name]), text(150, Span(day, style)), gap=1)) for x, name, day in days)
        return panel(WIDTH, TINT, 7, stack(row(*cells), facts(WIDTH - 14, 190, cited), gap=7))

    def money(self, amount: Decimal, style: Style) -> Span:
        return Span(f"{self.local.number(amount)} {self.document.currency}", style)

    def headline(self, subject: Label) -> Block:
        name = stack(
            text(260, Span(subject.local, Style(12, INK, "SemiBold"))),
            text(260, Span("" if subject.en == subject.local else subject.en, Style(9, MUTED))),
        )
        total = figure(120, self.money(self.document.gross, Style(15, ACCENT, "SemiBold")))
        return row((0, name), (WIDTH - 230, above(105, self.total, PLAIN, "right")), (WIDTH - 120, total))

    def how_to_pay(
        self, quoted: tuple[Label, str] | None = None, remarks: Iterable[tuple[Label | None, Style]] = ()
    ) -> Block:
        """`quoted` is what the payer should write instead of the reference."""
        d, words, width = self.document, self.words, PAYMENT_WIDTH
        is_payable = d.gross > 0 and not self.is_draft
        code = Block(0)
        if is_payable and not self.is_annulled and (rows := epc_code(d)):
            width -= _CODE_SIDE + 4 * MM
            square = Block(_CODE_SIDE + 3 * MM, ((0, 2, Modules(_CODE_SIDE, rows)),))
            code = stack(square, above(_CODE_SIDE, words["scan"], SMALL))
        told = [beside(width, words["pay_by_transfer" if is_payable else "bank_account"], CAPTION)]
        told.append(text(width, Span("IBAN", PLAIN), Span(_in_fours(d.iban), STRONG)))
        if is_payable:
            reference = _in_fours(d.payment_reference) if d.payment_reference else d.number
            label, reference = quoted or (words["payment_reference"], reference)
            told.append(stack(beside(width, label), text(width, Span(reference, STRONG))))
        told += [above(width, remark, style) for remark, style in remarks if remark]
        return row((0, stack(*told, gap=5)), (width + 4 * MM, code))

    def money_back(self, how: Label) -> Block:
        return stack(beside(PAYMENT_WIDTH, self.words["money_back"], CAPTION), above(PAYMENT_WIDTH, how), gap=3)

    def total_panel(self) -> Block:
        inner = TOTALS_WIDTH - 2 * TOTALS_INSET
        label = (Span(self.total.local, Style(9, "#ffffff", "SemiBold")), Span(self.total.en, Style(7, "#ffffff")))
        amount = moved(figure(96, self.money(self.document.gross, Style(13, "#ffffff", "SemiBold"))), down=2)
        total = row((0, stack(*(text(inner - 98, span) for span in label))), (inner - 96, amount))
        return panel(TOTALS_WIDTH, ACCENT, TOTALS_INSET, total)
