"""Turns a difference into a document that lacks only its number."""

from datetime import date, timedelta

from tollbook.charges import Label
from tollbook.countries import Country
from tollbook.documents import Document, Party
from tollbook.law import read_data
from tollbook.periods import Period
from tollbook_invoicing.corrections import Difference
from tollbook_invoicing.parties import SellerDetails

_REASONS: dict[str, dict[str, str]] = read_data(__package__, "reasons.yaml")


def _reason(difference: Difference, country: Country) -> Label:
    keys = [line.key for line in difference.lines]
    before = {line.tariff for line in difference.corrects.bill.charge.lines} if difference.corrects else set()
    after = {line.tariff for line in difference.bill.charge.lines}
    has_new_version = any(line.amount < 0 for line in difference.lines) and bool(after - before)
    is_repriced = len(set(keys)) < len(keys) or has_new_version
    words = _REASONS["withdrawn" if not difference.bill.charge.lines else "prices" if is_repriced else "quantities"]
    return Label(words["en"], words.get(country.language, words["en"]))


def draft(
    difference: Difference,
    *,
    regime: str,
    period: Period,
    rated_version: int,
    country: Country,
    seller: SellerDetails,
    buyer: Party,
    issue_date: date,
) -> Document:
    billing, charge, corrects = difference.bill.billing, difference.bill.charge, difference.corrects
    invoice = corrects.invoice if corrects else None
    # The law's own term runs from the month, and so applies to the invoice only. It cannot end before the issue.
    due_date = None if invoice else charge.due_date
    return Document(
        id=0,
        number="",
        type=difference.type,
        corrects=invoice.number if invoice else None,
        corrects_date=invoice.issue_date if invoice else None,
        reason=_reason(difference, country) if invoice else None,
        regime=regime,
        kind=charge.kind,
        title=charge.title,
        account=buyer.id,
        period=str(period),
        currency=billing.currency,
        prices_include_vat=billing.prices_include_vat,
        net=difference.totals.net,
        vat=difference.totals.vat,
        gross=difference.totals.gross,
        lines=difference.lines,
        country=country.code,
        issue_date=issue_date,
        due_date=max(due_date, issue_date) if due_date else issue_date + timedelta(days=seller.payment_days),
        tax_event_date=period.last_day,
        seller=seller.party,
        buyer=buyer,
        iban=seller.iban,
        vat_rate=billing.vat_rate,
        vat_treatment=billing.vat_treatment,
        vat_ground=billing.vat_ground,
        remarks=charge.remarks,
        rated_version=rated_version,
        previous_version=corrects.rated_version if corrects else None,
    )
