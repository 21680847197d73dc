"""What a close warns of in its documents' dates, VAT and buyers."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from tollbook.buyers import Holders, is_same, is_shown_other
from tollbook.corrections import rated_billing
from tollbook.documents import Document
from tollbook.findings import named
from tollbook.issue_dates import PER_EURO, Issue
from tollbook.money import ONE, cents, exact, plain
from tollbook.one_off_lines import netted_from
from tollbook.periods import Period
from tollbook_invoicing.archive import Addressed


def of_dates(issue: Issue, documents: Sequence[Document]) -> Iterator[str]:
    """Each is worded alike for every page and regime of a close, which then says it once."""
    invoices, limit = [d for d in documents if d.type == "invoice"], issue.country.invoice_within_days
    if issue.is_replay:
        if documents:
            yield (
                f"documents dated more than five years after {issue.period} are a replay of history, "
                "and keep that month's currency and VAT rate; a note keeps those in which its invoice now stands"
            )
        return
    if invoices and limit and (days := (issue.day - issue.tax_event_date).days) > limit.value:
        yield (
            f"invoices dated {issue.day} come {days} days after their tax event of {issue.tax_event_date}, "
            f"and are due within {limit.value} ({limit.clause})"
        )
    if issue.is_taxed_on_issue:
        for billing, due_date in dict.fromkeys((rated_billing(d), d.due_date) for d in invoices):
            if doubt := issue.doubt(billing, due_date):
                yield "; ".join(doubt)


def of_one_offs(documents: Sequence[Document]) -> Iterator[str]:
    """Rating takes the month's VAT out of an amount, and the day of issue may then add another."""
    for d in documents:
        if d.rated_vat_rate is None:
            continue
        for line in d.lines:
            if (entered := netted_from(line)) is None:
                continue
            with exact():
                gross, net = cents(line.unit_price * (ONE + d.vat_rate)), cents(entered / (ONE + d.vat_rate))
            if (gross := gross.copy_sign(entered)) != entered:
                yield (
                    f"a one-off amount of {entered:f} with VAT for account {d.account} comes to {gross:f} on its "
                    f"{d.kind} invoice, which bears {plain(d.vat_rate * 100)}% and not the "
                    f"{plain(d.rated_vat_rate * 100)}% of {d.period}; correct it to {net:f} before VAT"
                )


def of_notes(issue: Issue, documents: Sequence[Document]) -> Iterator[str]:
    """A close cannot be dated before an earlier close, but it can before an annulment."""
    if early := {d.corrects for d in documents if d.corrects and _is_early(d)}:
        yield (
            f"a note dated {issue.day} follows a document with a later date, and takes its currency: "
            f"see {named(early)}; date a month's notes no earlier than its replacements"
        )


def _is_early(note: Document) -> bool:
    is_early_euro = note.rated_in is not None and note.issue_date < PER_EURO[note.rated_in.currency].valid_from
    return is_early_euro or note.issue_date < (note.corrects_date or note.issue_date)


def of_buyers(issue: Issue, documents: Sequence[Document], holders: Mapping[str, Holders]) -> Iterator[str]:
    period = issue.period
    if others := {
        d.corrects
        for d in documents
        if d.corrects and not is_same(d.buyer, holders[d.account].buyer(period, issue.day))
    }:
        yield (
            f"a note goes to the buyer of its invoice, who is not the party set up for {period}: {named(others)}; "
            "if the invoice names the wrong party, annul it"
        )


def overwritten(d: Document, holders: Holders, earlier: Iterable[Addressed]) -> set[str]:
    """The invoices that went to another party, although the setup now gives their months to this document's buyer."""
    return {
        each.number
        for each in earlier
        if is_shown_other(each.buyer, d.buyer) and is_same(holders.buyer(Period(each.period), d.issue_date), d.buyer)
    }


def of_overwritten(numbers: Mapping[str, Collection[str]]) -> Iterator[str]:
    for account, own in numbers.items():
        yield (
            f"account {account} is set up as another party than the buyer of {named(own)}, so no balance is printed, "
            "and the books may set one's credit off against the other's debt; load the earlier party again and the "
            "new one with valid_from, or annul an invoice that names the wrong party"
        )
