"""What to issue so that an invoice and its notes add up to what one clean run would bill."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from msgspec.structs import replace

from tollbook.charges import Bill, Billing, Charge, Line
from tollbook.documents import Document, DocumentType
from tollbook.money import ZERO, Totals, trimmed

__all__ = ["Billed", "Difference", "bill_of", "billed_by", "differences"]


class Billed(NamedTuple):
    """An invoice, and the bill to which it and its notes now add up."""

    invoice: Document
    bill: Bill
    rated_version: int


class Difference(NamedTuple):
    """One document to issue."""

    type: DocumentType
    bill: Bill
    """What stands billed once it is issued."""
    lines: tuple[Line, ...]
    totals: Totals
    corrects: Billed | None = None


def _chain(bill: Bill) -> tuple[str, Billing]:
    """A note cannot change its invoice's seller, currency or VAT. Such a change credits all and invoices anew."""
    return bill.charge.kind, replace(bill.billing, vat_ground="")


def bill_of(d: Document, lines: tuple[Line, ...]) -> Bill:
    billing = Billing(d.seller.id, d.currency, d.vat_rate, d.prices_include_vat, d.vat_treatment, d.vat_ground)
    return Bill(billing, Charge(kind=d.kind, title=d.title, lines=lines))


def billed_by(documents: Iterable[Document]) -> list[Billed]:
    """From one account's month, oldest first. The lines are not merged, so only the sums of a difference are right."""
    chains: dict[tuple[str, Billing], Billed] = {}
    for document in documents:
        bill, invoice = bill_of(document, document.lines), document
        if (earlier := chains.get(_chain(bill))) is not None:
            bill, invoice = bill_of(document, earlier.bill.charge.lines + document.lines), earlier.invoice
        chains[_chain(bill)] = Billed(invoice, bill, document.rated_version)
    return list(chains.values())


def differences(bills: Sequence[Bill], billed: Sequence[Billed]) -> Iterator[Difference]:
    """The documents that bring one account's month from what is billed to what is due. Run it under `exact`."""
    before = {_chain(each.bill): each for each in billed}
    if before:
        due = {_chain(bill) for bill in bills}
        withdrawn = [Bill(b.billing, replace(b.charge, lines=())) for _, b, _ in billed if _chain(b) not in due]
        bills = sorted([*withdrawn, *bills], key=lambda bill: bill.charge.kind)
    for bill in bills:
        earlier = before.get(_chain(bill)) if before else None
        if earlier is None:
            if bill.charge.lines:
                yield Difference("invoice", bill, bill.charge.lines, bill.totals())
        elif _by_code(bill.charge.lines) != _by_code(earlier.bill.charge.lines):
            change = Totals(*(new - old for new, old in zip(bill.totals(), earlier.bill.totals(), strict=True)))
            lines = tuple(_changed_lines(earlier.bill.charge.lines, bill.charge.lines))
            yield Difference("credit_note" if change.gross < 0 else "debit_note", bill, lines, change, earlier)


def _by_code(lines: Sequence[Line]) -> dict[str, Decimal]:
    sums: defaultdict[str, Decimal] = defaultdict(Decimal)
    for line in lines:
        sums[line.code] += line.amount
    return {code: amount for code, amount in sums.items() if amount}


def _changed_lines(old: Sequence[Line], new: Sequence[Line]) -> Iterator[Line]:
    """A changed quantity gives one line for the difference. A changed price reverses the old line and bills anew."""
    remaining = list(old)
    for line in new:
        was = next((each for each in remaining if each.key == line.key), None)
        if was is not None:
            remaining.remove(was)
        if was is None:
            yield line
        elif was.amount == line.amount:
            continue
        elif was.unit_price == line.unit_price and was.unit == line.unit and was.quantity != line.quantity:
            yield replace(
                line,
                quantity=trimmed(line.quantity - was.quantity),
                amount=line.amount - was.amount,
                formula=f"{line.formula} − ({was.formula})",
                sources=tuple(dict.fromkeys(line.sources + was.sources)),
                borrowed=tuple(dict.fromkeys(line.borrowed + was.borrowed)),
            )
        else:
            yield _reversed(was)
            yield line
    yield from map(_reversed, remaining)


def _reversed(line: Line) -> Line:
    return replace(line, quantity=ZERO - line.quantity, amount=-line.amount, formula=f"−({line.formula})")
