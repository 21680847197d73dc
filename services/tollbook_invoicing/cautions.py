"""What a close warns of in its documents' dates and buyers."""

from collections.abc import Iterator, Mapping, Sequence

from tollbook.buyers import Holders, is_same
from tollbook.corrections import rated_billing
from tollbook.documents import Document
from tollbook.findings import named
from tollbook.issue_dates import PER_EURO, Issue


def of_dates(issue: Issue, documents: Sequence[Document]) -> Iterator[str]:
    """Each is worded alike for every page and regime of a close, which then says it once."""
    invoices, limit = [d for d in documents if d.type == "invoice"], issue.country.invoice_within_days
    if issue.is_replay:
        if documents:
            yield (
                f"documents dated more than five years after {issue.period} are a replay of history, "
                "and keep that month's currency and VAT rate"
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
