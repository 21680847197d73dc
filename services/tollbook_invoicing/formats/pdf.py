"""A document as a PDF: who bills whom, the lines, the totals, and how to pay."""

from collections.abc import Iterator
from decimal import Decimal

from tollbook.charges import Label
from tollbook.demands import Demand
from tollbook.documents import Document
from tollbook.money import trimmed
from tollbook.periods import Period
from tollbook_invoicing.formats import pdf_checking, sentences
from tollbook_invoicing.formats.blocks import (
    Block,
    Flowing,
    Span,
    Style,
    figure,
    moved,
    row,
    stack,
    text,
)
from tollbook_invoicing.formats.demand_pdf import DemandPdf
from tollbook_invoicing.formats.letterhead import PAYMENT_WIDTH, TOTALS_INSET, TOTALS_WIDTH, Letterhead
from tollbook_invoicing.formats.net_lines import NetLine, net_lines
from tollbook_invoicing.formats.self_billing import as_stated
from tollbook_invoicing.formats.styles import (
    CAPTION,
    MUTED,
    PLAIN,
    SECTION_GAP,
    SMALL,
    STRONG,
    WARNING,
    WIDTH,
    Column,
    Table,
    above,
    beside,
    facts,
)


def render_pdf(document: Document | Demand, logo: bytes | None = None, is_annulled: bool = False) -> bytes:
    """`logo` is the picture whose digest the document's seller has. An annulled one is stamped, and has no QR code."""
    if isinstance(document, Demand):
        return DemandPdf(document, logo).render()
    return _Pdf(as_stated(document), logo, is_annulled).render()


class _Pdf(Letterhead[Document]):
    def __init__(self, document: Document, logo: bytes | None, is_annulled: bool) -> None:
        super().__init__(document, logo, is_annulled)
        self.title, self.footnote = self.words[document.type], self.words["annex"]

    def body(self) -> Iterator[Flowing]:
        d, local, words = self.document, self.local, self.words
        if self.is_annulled:
            yield Flowing(moved(above(WIDTH, words["annulled_notice"], Style(10, WARNING, "SemiBold")), down=8))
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
        remarks = (sentences.rated_in(d, local), *d.remarks, with_vat)
        yield from pdf_checking.sentences(words["remarks"], list(filter(None, remarks)))

    def dates(self) -> Block:
        d, local, words, period = self.document, self.local, self.words, Period(self.document.period)
        days = (
            (0, "issue_date", local.day(d.issue_date)),
            (100, "tax_event_date", local.day(d.tax_event_date)),
            (235, "period", f"{local.day(period.first_day)} – {local.day(period.last_day)}"),
            (390, "due_date", local.day(d.due_date)),
        )
        corrects = d.corrects and d.corrects + (f" / {local.day(d.corrects_date)}" if d.corrects_date else "")
        cited = [(words["corrects"], corrects), (words["replaces"], d.replaces), (words["reason"], d.reason)]
        return self.dated(days, cited)

    def lines(self) -> list[Flowing]:
        d, words = self.document, self.words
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
        return table.flow(self.headline(d.title), rows, self.settlement())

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
        d, width = self.document, PAYMENT_WIDTH
        ground = Block(0)
        if d.vat_treatment != "standard":
            ground = stack(beside(width, self.words[d.vat_treatment], CAPTION), text(width, Span(d.vat_ground, PLAIN)))
        set_off = sentences.set_off(d, self.local)
        remarks = (
            (set_off, STRONG),
            (self.words["payments_follow"] if d.replaces and d.payment_reference else None, STRONG),
            (self.words["balance_explained"] if d.brought_forward and not set_off else None, SMALL),
        )
        back, how = sentences.money_back(d, self.local), self.how_to_pay(remarks=remarks)
        payment = stack(self.money_back(back) if back else Block(0), how, gap=5)
        return row((0, stack(payment, ground, gap=SECTION_GAP)), (WIDTH - TOTALS_WIDTH, self.totals()))

    def totals(self) -> Block:
        d, words, inset = self.document, self.words, TOTALS_INSET
        inner = TOTALS_WIDTH - 2 * inset

        def subtotal(label: Label, amount: Decimal, currency: str = d.currency) -> Block:
            shown = figure(70, Span(f"{self.local.number(amount)} {currency}", PLAIN))
            return row((inset, beside(inner - 72, label)), (inset + inner - 70, shown))

        vat = Label(words["vat"].en, f"{words['vat'].local} {self.local.number(trimmed(d.vat_rate * 100))}%")
        parts = [subtotal(words["net"], d.net), subtotal(vat, d.vat), self.total_panel()]
        if d.rated_in:
            parts.append(subtotal(words["stands_for"], d.rated_in.gross, d.rated_in.currency))
        if d.brought_forward is not None:
            parts.append(subtotal(words["brought_forward"], d.brought_forward))
            parts.append(subtotal(words["carried_forward"], d.brought_forward + d.gross))
        return stack(*parts, gap=5)
