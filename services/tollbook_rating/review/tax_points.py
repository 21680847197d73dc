"""Where VAT follows the day of issue or of payment: the sellers for whom these two days have different rates."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta

from tollbook.charges import Billing
from tollbook.errors import Waiting
from tollbook.findings import Finding
from tollbook.issue_dates import Issue
from tollbook.parties import Seller
from tollbook_rating.pricing import entries
from tollbook_rating.review.subjects import MonthUnderReview

SELLER = "seller:"


async def findings(month: MonthUnderReview, issue_date: date | None) -> list[Finding]:
    country = month.regime.country
    issue = Issue(country, month.period, issue_date or country.today())
    if not issue.is_taxed_on_issue:
        return []
    versions = await entries.versions_of(month.db, [SELLER + name for name in month.reference.sellers])
    bodies = {subject: body for subject, _, body in versions}
    return [each for body in bodies.values() for each in _of_seller(month, issue, Seller.model_validate_json(body))]


def _of_seller(month: MonthUnderReview, issue: Issue, seller: Seller) -> Iterator[Finding]:
    tariffs, last_day = month.reference.tariffs.of(seller.id), issue.period.last_day
    with suppress(Waiting):
        tariff = tariffs.on(last_day)
        is_gross = tariff.includes_vat(month.regime.prices_include_vat)
        billing = Billing(seller.id, tariff.currency, tariffs.vat_rate(last_day), is_gross)
        if doubt := issue.doubt(billing, issue.day + timedelta(days=seller.payment_days)):
            yield Finding("vat-rate-at-due-date", SELLER + seller.id, *doubt, warning="; ".join(doubt))
