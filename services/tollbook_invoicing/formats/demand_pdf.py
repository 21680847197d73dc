"""An interest note or a reminder as a PDF, on the letterhead of the seller's invoices."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cache

from tollbook.charges import Label
from tollbook.demands import Demand, InterestLine, ReminderLine
from tollbook.issue_dates import PER_EURO
from tollbook.law import read_data
from tollbook.money import trimmed
from tollbook_invoicing.formats import pdf_checking
from tollbook_invoicing.formats.blocks import Block, Flowing, Span, Style, figure, lines, moved, row, stack, text
from tollbook_invoicing.formats.letterhead import TOTALS_WIDTH, Letterhead
from tollbook_invoicing.formats.styles import (
    INK,
    MUTED,
    PLAIN,
    SMALL,
    STRONG,
    WIDTH,
    Column,
    Table,
    beside,
)

_MOST_LISTED = 12
"""Of the numbers in one cell, which cannot be split between pages."""


@cache
def _words(language: str) -> dict[str, Label]:
    data = read_data("tollbook_invoicing.formats", "demand_wording.yaml")
    return {key: Label(word["en"], word[language]) for key, word in data.items()}


class DemandPdf(Letterhead[Demand]):
    def __init__(self, demand: Demand, logo: bytes | None) -> None:
        super().__init__(demand, logo)
        self.words = self.words | _words(self.local.language)
        self.title = self.words["interest_reversal" if demand.reverses else demand.type]
        self.footnote = self.words["no_tax_document"]
        if demand.type == "reminder":
            self.total = self.words["total_overdue"]

    def body(self) -> Iterator[Flowing]:
        return self.reminder() if self.document.type == "reminder" else self.interest_note()

    def filled(self, name: str, **values: object) -> Label:
        sentence = self.words[name]
        return Label(sentence.en.format_map(values), sentence.local.format_map(values))

    def amount(self, width: float, amount: Decimal, currency: str, style: Style = PLAIN) -> Block:
        return figure(width, Span(f"{self.local.number(amount)} {currency}", style))

    def reminder(self) -> Iterator[Flowing]:
        d, words, day = self.document, self.words, self.local.day(self.document.issue_date)
        assert d.text is not None
        yield Flowing(moved(self.dated([(0, "issue_date", day), (130, "step", str(d.step))], []), down=8))
        english = "" if d.text.en == d.text.local else d.text.en
        for said in (Span(d.text.local, Style(10, INK)), Span(english, Style(8, MUTED))):
            yield from (Flowing(moved(line, down=0 if n else 8)) for n, line in enumerate(lines(WIDTH, said)))
        table = Table(
            Column(words["document"], align="left"),
            Column(words["due_date"], 90),
            Column(words["days_overdue"], 90),
            Column(words["unpaid"], 90),
        )
        rows = (self.open_item(line, table.widths) for line in d.items)
        yield from table.flow(self.headline(words["open_items"]), rows, self.settlement())
        yield from pdf_checking.sentences(words["remarks"], [self.filled("paid_since", day=day)])

    def open_item(self, line: ReminderLine, widths: list[float]) -> list[Block]:
        left_out = self.words["disputed" if line.is_disputed else "not_due"]
        aside = Block(0) if line.is_asked_for else beside(widths[0], left_out, SMALL)
        style = STRONG if line.is_asked_for else Style(8.5, MUTED)
        return [
            stack(text(widths[0], Span(line.cited.number, style)), aside),
            figure(widths[1], Span(self.local.day(line.due_date), PLAIN)),
            figure(widths[2], Span(str(line.days_overdue or "–"), PLAIN)),
            self.amount(widths[3], line.amount, self.document.currency, style),
        ]

    def interest_note(self) -> Iterator[Flowing]:
        d, words, day = self.document, self.words, self.local.day
        days = [(0, "issue_date", day(d.issue_date))]
        days += [(130, "through", day(d.issue_date))] * (not d.reverses)
        days += [(300, "due_date", day(d.due_date))] * (d.gross > 0)
        cited = [(words["reverses"], d.reversed_number), (words["reason"], d.reason)]
        yield Flowing(moved(self.dated(days, cited), down=8))
        table, rows = self.taken_back() if d.reverses else self.worked_out()
        yield from table.flow(self.headline(words["late_interest"]), rows, self.settlement())
        remarks = [self.filled("formula", year=d.days_in_year)] * (not d.reverses)
        worked_in = {line.stretches[0].currency if line.stretches else line.currency for line in d.interest}
        for old in sorted(worked_in - {d.currency}):
            sentence, rate = words["converted"], PER_EURO[old].value
            local = sentence.local.format(currency=old, rate=self.local.number(rate))
            remarks.append(Label(sentence.en.format(currency=old, rate=rate), local))
        yield from pdf_checking.sentences(words["remarks"], [*remarks, words["no_vat"]])

    def taken_back(self) -> tuple[Table, list[list[Block]]]:
        table = Table(Column(self.words["document"], align="left"), Column(self.words["interest"], 90))
        name, amount = table.widths
        return table, [
            [text(name, Span(line.cited.number, STRONG)), self.amount(amount, line.amount, line.currency)]
            for line in self.document.interest
        ]

    def worked_out(self) -> tuple[Table, list[list[Block]]]:
        d, words = self.document, self.words
        table = Table(
            Column(words["document"], 68, "left"),
            Column(words["days_of_delay"], align="left"),
            Column(words["days"], 30),
            Column(words["overdue"], 76),
            Column(words["yearly_rate"], 62),
            Column(words["interest"], 70),
        )
        return table, [cells for line in d.interest for cells in self.charged(line, table.widths)]

    def charged(self, line: InterestLine, widths: list[float]) -> list[list[Block]]:
        """Every day since the item fell due, so that one note can be checked without the earlier ones."""
        local, words, empty = self.local, self.words, Block(0)

        def summed(label: str, amount: Decimal, style: Style = PLAIN, aside: str = "") -> list[Block]:
            width = sum(widths[1:5])
            named = stack(beside(width, words[label], style), text(width, Span(aside, SMALL)))
            return [empty, named, empty, empty, empty, self.amount(widths[5], amount, line.currency, style)]

        rows = []
        for s in line.stretches:
            rows.append(
                [
                    empty,
                    text(widths[1], Span(f"{local.day(s.first_day)} – {local.day(s.last_day)}", PLAIN)),
                    figure(widths[2], Span(str(s.days), PLAIN)),
                    self.amount(widths[3], s.overdue, s.currency),
                    figure(widths[4], Span(f"{local.number(trimmed(s.rate * 100))}%", PLAIN)),
                    self.amount(widths[5], s.interest, s.currency),
                ]
            )
        if line.stretches and line.stretches[0].currency != line.currency:
            rows.append(summed("in_euro", line.total))
        if not line.stretches:
            rows.append(summed("never_overdue", line.total))
        earlier = ", ".join((*["…"] * (len(line.earlier) > _MOST_LISTED), *line.earlier[-_MOST_LISTED:]))
        rows += [summed("charged", -line.charged, aside=earlier)] * bool(line.charged)
        rows += [summed("waived", -line.waived)] * bool(line.waived)
        if len(rows) != 1:
            rows.append(summed("on_this_note", line.amount, STRONG))
        rows[0][0] = figure(widths[0], Span(line.cited.number, STRONG), "left")
        return rows

    def settlement(self) -> Block:
        d, words, numbers = self.document, self.words, self.document.numbers_to_quote
        if d.gross < 0:
            told = self.money_back(words["set_off"])
        elif len(numbers) > _MOST_LISTED:
            told = self.how_to_pay((words["account"], d.account))
        else:
            told = self.how_to_pay(None if d.payment_reference else (words["quote"], ", ".join(numbers)))
        return row((0, told), (WIDTH - TOTALS_WIDTH, self.total_panel()))
