"""What to issue so that an invoice and its notes add up to what one clean run would bill."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from msgspec.structs import replace

from tollbook.charges import Bill, Billing, Charge, Line, is_self_billed
from tollbook.documents import Document, DocumentType, RatedIn
from tollbook.issue_dates import EURO, PER_EURO, Issue, in_euro
from tollbook.money import ZERO, Totals, trimmed

__all__ = ["Billed", "Difference", "bill_of", "billed_by", "billed_with", "difference", "differences", "rated_billing"]
__all__ += ["as_billed"]


class Billed(NamedTuple):
    """An invoice, and the bill to which it and its notes now add up."""

    invoice: Document
    bill: Bill
    """In the currency and at the VAT rate of the latest of them."""
    rated_version: int
    rated: Totals
    """What they add up to in the currency in which the month was rated."""
    carried: Bill | None = None
    """The bill as it stood in that currency when a note in euro first followed."""


class Difference(NamedTuple):
    """One document to issue."""

    type: DocumentType
    bill: Bill
    """What stands billed once it is issued."""
    lines: tuple[Line, ...]
    totals: Totals
    corrects: Billed | None = None
    """With its bill in the document's currency."""
    rated_in: RatedIn | None = None
    rated_vat_rate: Decimal | None = None


def _chain(kind: str, rated: Billing) -> tuple[str, Billing]:
    """A note cannot change the seller, currency or VAT as they were rated. That credits all and invoices anew."""
    return kind, replace(rated, vat_ground="")


def _chain_of(d: Document) -> tuple[str, Billing]:
    return _chain(d.kind, rated_billing(d))


def rated_billing(d: Document) -> Billing:
    """As its month was rated, whatever the day of issue made of that."""
    currency, vat_rate = (d.rated_in or d).currency, d.vat_rate if d.rated_vat_rate is None else d.rated_vat_rate
    return Billing(d.seller.id, currency, vat_rate, d.prices_include_vat, d.vat_treatment, d.vat_ground)


def bill_of(d: Document, lines: tuple[Line, ...]) -> Bill:
    billing = Billing(d.seller.id, d.currency, d.vat_rate, d.prices_include_vat, d.vat_treatment, d.vat_ground)
    return Bill(billing, Charge(kind=d.kind, title=d.title, lines=lines))


def billed_with(earlier: Billed | None, d: Document, lines_after: tuple[Line, ...]) -> Billed:
    """An invoice, or one more note on it."""
    own = d.rated_in or d
    bill, rated = bill_of(d, lines_after), Totals(own.net, own.vat, own.gross)
    if earlier is None:
        return Billed(d, bill, d.rated_version, rated)
    carried = earlier.carried if earlier.bill.billing.currency == d.currency else earlier.bill
    rated = Totals(*(old + new for old, new in zip(earlier.rated, rated, strict=True)))
    return Billed(earlier.invoice, bill, d.rated_version, rated, carried)


def billed_by(documents: Iterable[Document]) -> list[Billed]:
    """From one account's month, oldest first. Only the lines' amounts, and so the sums of a difference, are right."""
    chains: dict[tuple[str, Billing], Billed] = {}
    for d in documents:
        lines = d.lines
        if (earlier := chains.get(_chain_of(d))) is not None:
            lines = _merged((in_euro(earlier.bill) if d.rated_in else earlier.bill).charge.lines, lines)
        chains[_chain_of(d)] = billed_with(earlier, d, lines)
    return list(chains.values())


def _merged(lines: Sequence[Line], changes: Sequence[Line]) -> tuple[Line, ...]:
    """A line and its changes are converted as one."""
    merged = list(lines)
    places = {(line.key, line.subject): place for place, line in enumerate(merged)}
    for line in changes:
        if (place := places.setdefault((line.key, line.subject), len(merged))) == len(merged):
            merged.append(line)
        else:
            merged[place] = replace(line, amount=merged[place].amount + line.amount)
    return tuple(merged)


def _restated(bill: Bill, earlier: Billed | None, issue: Issue | None) -> Bill:
    """A note keeps its invoice's VAT rate, and what is billed in euro stays in euro."""
    billing = bill.billing
    vat_rate = earlier.invoice.vat_rate if earlier else issue.vat_rate(billing) if issue else billing.vat_rate
    if vat_rate != billing.vat_rate:
        bill = Bill(replace(billing, vat_rate=vat_rate), bill.charge)
    is_in_euro = (earlier and earlier.bill.billing.currency == EURO) or (issue and issue.converts(billing.currency))
    return in_euro(bill) if is_in_euro else bill


def as_billed(bills: Sequence[Bill], billed: Sequence[Billed]) -> list[Bill]:
    """Rated bills in the currency and at the VAT rate in which their documents stand."""
    before = {_chain_of(each.invoice): each for each in billed}
    return [_restated(bill, before.get(_chain(bill.charge.kind, bill.billing)), None) for bill in bills]


def differences(bills: Sequence[Bill], billed: Sequence[Billed], issue: Issue | None = None) -> Iterator[Difference]:
    """The documents that bring one account's month from what is billed to what is due. Run it under `exact`."""
    before = {_chain_of(each.invoice): each for each in billed}
    if before:
        due = {_chain(bill.charge.kind, bill.billing) for bill in bills}
        gone = (each for each in billed if _chain_of(each.invoice) not in due)
        withdrawn = [Bill(rated_billing(each.invoice), replace(each.bill.charge, lines=())) for each in gone]
        bills = sorted([*withdrawn, *bills], key=lambda bill: bill.charge.kind)
    for bill in bills:
        found = difference(bill, before.get(_chain(bill.charge.kind, bill.billing)) if before else None, issue)
        lines, earlier = found.bill.charge.lines, found.corrects
        if _by_code(lines) != _by_code(earlier.bill.charge.lines) if earlier else lines:
            yield found


def difference(rated: Bill, earlier: Billed | None, issue: Issue | None) -> Difference:
    """The document that leads to a rated bill, even where it would change nothing. Run it under `exact`."""
    bill, currency, rated_in = _restated(rated, earlier, issue), rated.billing.currency, None
    if bill.billing.currency != currency:
        stands_for = _less(rated.totals(), earlier.rated) if earlier else rated.totals()
        rated_in = RatedIn(currency, *stands_for, PER_EURO[currency].value)
        earlier = earlier and earlier._replace(bill=in_euro(earlier.bill))
    as_rated = rated_in, None if bill.billing.vat_rate == rated.billing.vat_rate else rated.billing.vat_rate
    if earlier is None:
        return Difference("invoice", bill, bill.charge.lines, bill.totals(), None, *as_rated)
    change = _less(bill.totals(), earlier.bill.totals())
    lines = tuple(_changed_lines(earlier.bill.charge.lines, bill.charge.lines))
    lowers = change.gross > 0 if is_self_billed(bill.charge.kind) else change.gross < 0
    return Difference("credit_note" if lowers else "debit_note", bill, lines, change, earlier, *as_rated)


def _less(after: Totals, before: Totals) -> Totals:
    return Totals(*(new - old for new, old in zip(after, before, strict=True)))


def _by_code(lines: Sequence[Line]) -> dict[str, Decimal]:
    """A one-off charge counts by itself: one that takes another's place is a change, even at the same amount."""
    sums: defaultdict[str, Decimal] = defaultdict(Decimal)
    for line in lines:
        sums[line.key if line.is_one_off else line.code] += line.amount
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
