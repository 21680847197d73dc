"""A document as a PDF: who bills whom, the lines, the totals, and how to pay."""

import textwrap
from collections.abc import Iterator
from decimal import Decimal

from tollbook.charges import Label
from tollbook.documents import Document, Party
from tollbook.money import trimmed
from tollbook.periods import Period
from tollbook_invoicing.formats import pdf_checking, sentences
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
from tollbook_invoicing.formats.net_lines import NetLine, net_lines
from tollbook_invoicing.formats.painting import PAGE_WIDTH, About, paint
from tollbook_invoicing.formats.styles import (
    ACCENT,
    CAPTION,
    HAIRLINE,
    INK,
    LEFT,
    MUTED,
    PLAIN,
    SECTION_GAP,
    SMALL,
    STRONG,
    TINT,
    WARNING,
    WIDTH,
    Column,
    Table,
    above,
    beside,
    facts,
)
from tollbook_invoicing.formats.wording import wording

_TOP, _FOOTER = 13 * MM, 280 * MM
# The left window of a DL or C5 envelope (DIN 5008, form B). Only the buyer's name and address may show in it.
_WINDOW_TOP, _WINDOW_WIDTH, _WINDOW_HEIGHT = 45 * MM, 85 * MM, 45 * MM
_HALF, _SECOND_HALF = 82 * MM, 92 * MM
_CODE_SIDE = 26 * MM
_TOTALS_WIDTH = 76 * MM


def render_pdf(document: Document, logo: bytes | None = None, is_annulled: bool = False) -> bytes:
    """`logo` is the picture whose digest the document's seller has. An annulled one is stamped, and has no QR code."""
    return _Pdf(document, logo, is_annulled).render()


def _in_fours(code: str) -> str:
    return " ".join(textwrap.wrap(code, 4))


class _Pdf:
    def __init__(self, document: Document, logo: bytes | None, is_annulled: bool) -> None:
        self.document, self.logo, self.is_annulled = document, logo, is_annulled
        self.local = wording(document.country)
        self.words = self.local.words
        self.is_draft = not document.id
        self.total = self.words["in_your_favour" if document.gross < 0 else "to_pay"]

    def render(self) -> bytes:
        d, draft = self.document, self.words["draft"].local
        name = f"{self.words[d.type].local} {f'({draft.lower()})' if self.is_draft else d.number}"
        stamp = draft if self.is_draft else self.words["annulled"].local if self.is_annulled else ""
        band = rule(PAGE_WIDTH, 4 * MM, WARNING if stamp else ACCENT)
        bodies = pages(list(self.flow()), _FOOTER - _TOP - 2 * MM)
        sheets = [
            row((0, band), (LEFT, moved(body, down=_TOP)), (LEFT, self.footer(name, f"{number} / {len(bodies)}")))
            for number, body in enumerate(bodies, 1)
        ]
        watermark = Span(stamp.upper(), Style(84, WARNING, "SemiBold")) if stamp else None
        return paint(sheets, About(name, d.seller.name, d.issue_date, self.local.language), watermark)

    def flow(self) -> Iterator[Flowing]:
        d, local, words = self.document, self.local, self.words
        yield Flowing(row((0, self.heading()), (_SECOND_HALF, self.seller()), (0, self.buyer())))
        if self.is_annulled:
            yield Flowing(moved(beside(WIDTH, words["annulled_notice"], Style(10, WARNING, "SemiBold")), down=8))
        yield Flowing(moved(self.dates(), down=8))
        for address in sentences.supply_addresses(d, local):
            yield Flowing(moved(facts(WIDTH, 150, [(words["supply_address"], address)]), down=5))
        yield from self.lines()
        if d.revision:
            yield from pdf_checking.changes(d, d.revision, local)
        if d.readings:
            yield from pdf_checking.readings(d.readings, local)
        yield from pdf_checking.sentences(words["workings"], d.workings)
        with_vat = words["prices_include_vat"] if d.prices_include_vat else None
        balance = words["balance_explained"] if d.brought_forward else None
        remarks = (sentences.rated_in(d, local), *d.remarks, balance, with_vat)
        yield from pdf_checking.sentences(words["remarks"], list(filter(None, remarks)))

    def footer(self, name: str, page: str) -> Block:
        label = self.words["page"]
        place = (Span(each, SMALL) for each in (name, f"{label.local} / {label.en} {page}"))
        right = stack(*(figure(_HALF, span) for span in place))
        both = row((0, above(_HALF, self.words["annex"], SMALL)), (_SECOND_HALF, right))
        return moved(stack(rule(WIDTH, 0.4, HAIRLINE), both, gap=4), down=_FOOTER)

    def heading(self) -> Block:
        d, words = self.document, self.words
        kind, width = words[d.type], WIDTH - 50 * MM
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
        seller, words = self.document.seller, self.words
        given = [*self.identifiers(seller), (words["phone"], seller.phone), (words["email"], seller.email)]
        return stack(self.role("seller"), self.name_and_address(seller, _HALF, 8.5), facts(_HALF, 122, given), gap=7)

    def buyer(self) -> Block:
        """A long address is set smaller, and the margin lets the sheet shift in its envelope."""
        d, words, margin = self.document, self.words, 5 * MM
        sizes = (self.name_and_address(d.buyer, _WINDOW_WIDTH - 2 * margin, size) for size in (10, 8.5, 7, 5.5, 4, 3))
        address = next(block for block in sizes if block.height <= _WINDOW_HEIGHT - 2 * margin)
        window = moved(address, margin, (_WINDOW_HEIGHT - address.height) / 2)._replace(height=_WINDOW_HEIGHT + 1)
        given = [*self.identifiers(d.buyer), (words["account"], d.account)]
        given.append((words["buyer_reference"], d.buyer.buyer_reference))
        return stack(self.role("buyer"), window, facts(_SECOND_HALF - 8, 122, given))

    def dates(self) -> Block:
        d, local, words, period = self.document, self.local, self.words, Period(self.document.period)
        days = (
            (0, "issue_date", local.day(d.issue_date)),
            (100, "tax_event_date", local.day(d.tax_event_date)),
            (235, "period", f"{local.day(period.first_day)} – {local.day(period.last_day)}"),
            (390, "due_date", local.day(d.due_date)),
        )
        style, inner = Style(10, INK, "SemiBold"), WIDTH - 14
        cells = ((x, stack(above(150, words[name]), text(150, Span(day, style)), gap=1)) for x, name, day in days)
        corrects = d.corrects and d.corrects + (f" / {local.day(d.corrects_date)}" if d.corrects_date else "")
        cited = [(words["corrects"], corrects), (words["replaces"], d.replaces), (words["reason"], d.reason)]
        return panel(WIDTH, TINT, 7, stack(row(*cells), facts(inner, 190, cited), gap=7))

    def money(self, amount: Decimal, style: Style) -> Span:
        return Span(f"{self.local.number(amount)} {self.document.currency}", style)

    def lines(self) -> list[Flowing]:
        d, words = self.document, self.words
        name = stack(
            text(260, Span(d.title.local, Style(12, INK, "SemiBold"))),
            text(260, Span("" if d.title.en == d.title.local else d.title.en, Style(9, MUTED))),
        )
        total = figure(120, self.money(d.gross, Style(15, ACCENT, "SemiBold")))
        title = row((0, name), (WIDTH - 230, above(105, self.total, PLAIN, "right")), (WIDTH - 120, total))
        price, amount = (Label(f"{words[n].en}, {d.currency}", words[n].local) for n in ("unit_price", "amount"))
        table = Table(
            Column(Label("#", "#"), 14),
            Column(words["description"], align="left"),
            Column(words["quantity"], 58),
            Column(words["unit"], 66, "left"),
            Column(price, 60),
            Column(amount, 64),
        )
        rows = (self.line(number, net, table.widths) for number, net in enumerate(net_lines(d), 1))
        return table.flow(title, rows, self.settlement())

    def line(self, number: int, net: NetLine, widths: list[float]) -> list[Block]:
        d, local, line = self.document, self.local, net.line
        with_vat, price = self.words["with_vat"].local, line.unit_price.copy_abs()
        basis = line.local_clause or line.clause
        basis += "" if line.is_one_off else f" · {self.words['tariff'].local} {local.day(line.tariff)}"
        is_percentage = line.unit == d.currency and d.edition > 1
        net_price = (
            f"{local.number(trimmed(net.unit_price.scaleb(2)))}%" if is_percentage else local.number(net.unit_price)
        )

        def over(width: float, span: Span, gross: Decimal | None) -> Block:
            small = Span("" if gross is None else f"{with_vat} {local.number(gross)}", SMALL)
            return stack(figure(width, span), figure(width, small))

        # The clause runs on below the quantity and the unit.
        name, unit = above(widths[1], sentences.line_name(line)), above(widths[3], local.unit(line.unit))
        clause = text(sum(widths[1:4]), Span(basis, Style(6.2, MUTED)))
        return [
            figure(widths[0], Span(str(number), Style(8.5, MUTED))),
            row((0, name), (0, moved(clause, down=max(name.height, unit.height, 1.3 * PLAIN.size)))),
            figure(widths[2], Span(local.number(net.quantity), PLAIN)),
            unit,
            over(widths[4], Span(net_price, PLAIN), None if price == net.unit_price else price),
            over(widths[5], Span(local.number(net.amount), STRONG), line.amount if d.prices_include_vat else None),
        ]

    def settlement(self) -> Block:
        d, width = self.document, WIDTH - _TOTALS_WIDTH - 6 * MM
        ground = Block(0)
        if d.vat_treatment != "standard":
            ground = stack(beside(width, self.words[d.vat_treatment], CAPTION), text(width, Span(d.vat_ground, PLAIN)))
        return row((0, stack(self.payment(width), ground, gap=SECTION_GAP)), (WIDTH - _TOTALS_WIDTH, self.totals()))

    def payment(self, width: float) -> Block:
        d, words = self.document, self.words
        is_payable = d.gross > 0 and not self.is_draft
        code = Block(0)
        if not self.is_annulled and (rows := epc_code(d)):
            width -= _CODE_SIDE + 4 * MM
            square = Block(_CODE_SIDE + 3 * MM, ((0, 2, Modules(_CODE_SIDE, rows)),))
            code = stack(square, above(_CODE_SIDE, words["scan"], SMALL))
        told = [beside(width, words["pay_by_transfer" if is_payable else "bank_account"], CAPTION)]
        told.append(text(width, Span("IBAN", PLAIN), Span(_in_fours(d.iban), STRONG)))
        if is_payable:
            reference = _in_fours(d.payment_reference) if d.payment_reference else d.number
            told.append(stack(beside(width, words["payment_reference"]), text(width, Span(reference, STRONG))))
        if set_off := sentences.set_off(d, self.local):
            told.append(above(width, set_off, STRONG))
        if back := sentences.money_back(d, self.local):
            told.insert(0, stack(beside(width, words["money_back"], CAPTION), above(width, back), gap=3))
        return row((0, stack(*told, gap=5)), (width + 4 * MM, code))

    def totals(self) -> Block:
        d, words, inset = self.document, self.words, 5
        inner = _TOTALS_WIDTH - 2 * inset

        def subtotal(label: Label, amount: Decimal, currency: str = d.currency) -> Block:
            shown = figure(70, Span(f"{self.local.number(amount)} {currency}", PLAIN))
            return row((inset, beside(inner - 72, label)), (inset + inner - 70, shown))

        vat = Label(words["vat"].en, f"{words['vat'].local} {self.local.number(trimmed(d.vat_rate * 100))}%")
        label = (Span(self.total.local, Style(9, "#ffffff", "SemiBold")), Span(self.total.en, Style(7, "#ffffff")))
        amount = moved(figure(96, self.money(d.gross, Style(13, "#ffffff", "SemiBold"))), down=2)
        total = row((0, stack(*(text(inner - 98, span) for span in label))), (inner - 96, amount))
        parts = [subtotal(words["net"], d.net), subtotal(vat, d.vat), panel(_TOTALS_WIDTH, ACCENT, inset, total)]
        if d.rated_in:
            parts.append(subtotal(words["stands_for"], d.rated_in.gross, d.rated_in.currency))
        if d.brought_forward is not None:
            parts.append(subtotal(words["brought_forward"], d.brought_forward))
            parts.append(subtotal(words["carried_forward"], d.brought_forward + d.gross))
        return stack(*parts, gap=5)
