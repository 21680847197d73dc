"""A collective bill as a PDF for the building's agent, on the letterhead of the seller's invoices."""

from collections.abc import Iterator

from tollbook.charges import Label
from tollbook.collective_bills import CollectedInvoice, CollectiveBill
from tollbook.periods import Period
from tollbook_invoicing.formats import pdf_checking
from tollbook_invoicing.formats.blocks import Block, Flowing, Span, figure, moved, row, stack, text
from tollbook_invoicing.formats.letterhead import TOTALS_WIDTH, Letterhead
from tollbook_invoicing.formats.styles import PLAIN, SMALL, STRONG, WIDTH, Column, Table
from tollbook_invoicing.formats.wording import words_of


def render_collective_bill(bill: CollectiveBill) -> bytes:
    return _CollectivePdf(bill).render()


class _CollectivePdf(Letterhead[CollectiveBill]):
    def __init__(self, bill: CollectiveBill) -> None:
        super().__init__(bill, None)
        self.words = self.words | words_of("collective", self.local.language)
        self.title, self.footnote = self.words["title"], self.words["no_tax_document"]

    def body(self) -> Iterator[Flowing]:
        bill, words, day = self.document.collected, self.words, self.local.day
        period = Period(bill.period)
        days = [(0, "issue_date", day(self.document.issue_date))]
        days.append((130, "period", f"{day(period.first_day)} – {day(period.last_day)}"))
        yield Flowing(moved(self.dated(days, [(words["subject"], bill.subject.partition(":")[2])]), down=8))
        table = Table(
            Column(words["account"], align="left"),
            Column(words["invoice"], 66, "left"),
            Column(words["due_date"], 70),
            Column(_with_currency(words["invoiced"], bill.currency), 76),
            Column(_with_currency(words["open"], bill.currency), 76),
        )
        widths, empty = table.widths, Block(0)
        sums = (figure(widths[3], Span(self.local.number(each), STRONG)) for each in (bill.invoiced, bill.open))
        rows = [*(self.invoice(each, widths) for each in bill.invoices), [empty, empty, empty, *sums]]
        end = row((0, self.how_to_pay()), (WIDTH - TOTALS_WIDTH, self.total_panel()))
        yield from table.flow(self.headline(words["invoices"]), rows, end)
        yield from pdf_checking.sentences(words["remarks"], [words["in_one_sum"]])

    def invoice(self, each: CollectedInvoice, widths: list[float]) -> list[Block]:
        return [
            stack(text(widths[0], Span(each.name, PLAIN)), text(widths[0], Span(each.account, SMALL))),
            figure(widths[1], Span(each.number, PLAIN), "left"),
            figure(widths[2], Span(self.local.day(each.due_date), PLAIN)),
            figure(widths[3], Span(self.local.number(each.invoiced), PLAIN)),
            figure(widths[4], Span(self.local.number(each.open), STRONG)),
        ]


def _with_currency(label: Label, currency: str) -> Label:
    return Label(f"{label.en}, {currency}", label.local)
