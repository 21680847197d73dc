"""Explanations in words that a clerk can read to a customer."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal

from tollbook.charges import Billing, Line
from tollbook.documents import Document
from tollbook.explanations import Change, EventExplanation, Explanation, Fact, LineExplanation, Revision
from tollbook.money import Totals, plain

ROUNDING = "In a formula, round(…) goes to the nearest cent, and a half away from zero."

_CHANGES: Mapping[Change, str] = {
    "added": "added",
    "revised": "revised",
    "voided": "voided",
    "moved_in": "moved onto the line",
    "moved_out": "moved off the line",
}


def _labelled(label: str, texts: Iterable[str]) -> Iterator[str]:
    for number, text in enumerate(texts):
        yield f"  {'' if number else label:<9}{text}"


def _fields(fields: Mapping[str, str]) -> str:
    return ", ".join(f"{name} {value}" for name, value in fields.items())


def _name(event_type: str, event_id: str) -> str:
    return f"{event_type.partition('.')[2].replace('-', ' ').capitalize()} {event_id}"


def _revision(revision: Revision) -> str:
    later = " (it came after this document)" if revision.is_later else ""
    return f"revision {revision.revision}: {revision.text}{later}"


def _fact(fact: Fact) -> Iterator[str]:
    yield f"{_name(fact.type, fact.id)}, revision {fact.revision}{f', {fact.change_text}' if fact.change else ''}"
    yield f"  {_fields(fact.fields)}"
    yield from (f"  {_revision(revision)}" for revision in fact.revisions)


def _arithmetic(line: Line, recomputed: Decimal, currency: str, tariff_note: str = "") -> Iterator[str]:
    if line.unit == currency:
        priced = f"{plain(line.unit_price * 100)}% of {line.quantity:,f} {currency}"
    else:
        priced = f"{line.quantity:,f} {line.unit} at {line.unit_price:,f} {currency}"
    yield f"  {priced} comes to {line.amount:,f} {currency}."
    if line.formula.startswith("−("):
        yield "  This takes back a line that was billed before."
    elif " − (round(" in line.formula:
        yield "  This is what is due now, less what was billed before."
    verdict = "worked out again, and it agrees" if recomputed == line.amount else f"BUT {line.amount:f} WAS BILLED"
    yield from _labelled("Formula", [f"{line.formula} = {recomputed:f} ({verdict})"])
    if not line.is_one_off:
        yield from _labelled("Tariff", [f"The version of {line.tariff}{f': {tariff_note}' if tariff_note else ''}"])
    yield from _labelled("Clause", [line.clause])
    yield from _labelled("Steps", line.steps)


def line_text(explained: LineExplanation, currency: str) -> Iterator[str]:
    line, page = explained.line, explained.facts
    yield f"Line {explained.number}: {line.description}"
    yield from _arithmetic(line, explained.recomputed, currency, explained.tariff_note)
    if counts := [f"{explained.changes[key]:,} {word}" for key, word in _CHANGES.items() if key in explained.changes]:
        yield from _labelled("Changed", [f"Facts since the document before: {', '.join(counts)}"])
    texts = [text for fact in page.facts for text in _fact(fact)]
    if more := page.total - len(page.facts):
        texts.append(f"{more:,} {'more ' if page.facts else ''}not shown; --all-facts lists them")
    if page.hidden:
        texts.append(f"{page.hidden:,} more about other accounts, left out")
    yield from _labelled("Facts", texts)
    yield ""


def totals_text(billing: Billing, totals: Totals) -> str:
    net, vat, gross = (f"{amount:,f} {billing.currency}" for amount in totals)
    rate = f"{plain(billing.vat_rate * 100)}%"
    if billing.prices_include_vat:
        return f"The lines add up to {gross}. That includes {vat} of VAT at {rate}, and is {net} without it."
    if billing.vat_treatment != "standard":
        return f"The lines add up to {net}. No VAT is charged: {billing.vat_ground}."
    return f"The lines add up to {net}. VAT at {rate} is {vat}, which makes {gross}."


def document_text(d: Document, is_annulled: bool, explanation: Explanation) -> Iterator[str]:
    yield f"{d.type.replace('_', ' ').capitalize()} {d.number} of {d.issue_date}: {d.title.en}, {d.period}"
    yield f"From {d.seller.name} to {d.buyer.name} (account {d.account})"
    if is_annulled:
        yield "It has been annulled, and no longer counts."
    if d.corrects:
        yield f"It corrects invoice {d.corrects} of {d.corrects_date}."
    if d.reason:
        yield f"The reason given: {d.reason.en}"
    yield ""
    if explanation.setup_changes:
        yield "Changed in the setup since the document before"
        for change in explanation.setup_changes:
            yield f"  {change.text}"
            yield from (f"    {detail}" for detail in change.details)
        yield ""
    for explained in explanation.lines:
        yield from line_text(explained, d.currency)
    if len(explanation.lines) == len(d.lines):
        billing = Billing(d.seller.id, d.currency, d.vat_rate, d.prices_include_vat, d.vat_treatment, d.vat_ground)
        yield totals_text(billing, Totals(d.net, d.vat, d.gross))
        if billing.totals(d.lines).vat != d.vat:
            yield "A note's VAT is that of the corrected invoice as a whole, less the VAT that was billed before."
    if rated := d.rated_in:
        yield (
            f"The month is rated in {rated.currency}, and each line is divided by {rated.rate}. The document stands "
            f"for {rated.net:,f} {rated.currency} and {rated.vat:,f} of VAT, which makes {rated.gross:,f}."
        )
    if d.rated_vat_rate is not None:
        yield f"The VAT rate is that of the invoice's date. In {d.period} it was {plain(d.rated_vat_rate * 100)}%."
    yield ROUNDING


def event_text(explanation: EventExplanation, prices_include_vat: bool) -> Iterator[str]:
    head = explanation.revisions[-1]
    yield f"{_name(explanation.type, explanation.id)} ({explanation.type}), revision {head.revision}"
    if head.void:
        yield "  It has been voided, so nothing is charged for it."
    else:
        yield f"  {_fields(head.fields) or 'It is now about another account.'}"
    if len(explanation.revisions) > 1:
        for revision in explanation.revisions:
            is_last_with_fields = head.void and revision is explanation.revisions[-2]
            yield f"  {_revision(revision)}{f' ({_fields(revision.fields)})' if is_last_with_fields else ''}"
    if explanation.namesakes:
        yield f"  Other sources' facts with this id: {', '.join(explanation.namesakes)}"
    yield ""
    for charged in explanation.lines:
        yield f"It counts in a line of account {charged.account} for {charged.period}: {charged.line.description}"
        yield from _arithmetic(charged.line, charged.recomputed, charged.currency)
        yield ""
    if not explanation.lines and not head.void:
        yield "No line rests on it at present."
    for effect in explanation.effects:
        includes_vat = prices_include_vat if effect.includes_vat is None else effect.includes_vat
        way, vat = "less" if effect.amount > 0 else "more", "with" if includes_vat else "before"
        amount = f"{effect.amount.copy_abs():,f} {effect.currency} {way} for {effect.period}, {vat} VAT"
        yield f"Without it, account {effect.account} would pay {amount}."
    yield from (f"Waiting: {reason}" for reason in explanation.holds)
    if not explanation.is_complete:
        yield "It reaches more lines than are shown here."
    if explanation.lines:
        yield f"These are the lines as a close would bill them now. {ROUNDING}"
