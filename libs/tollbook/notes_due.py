"""What closing a month again would issue. It is worked out by the rule that issues it."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from msgspec import Struct
from msgspec.structs import astuple

from tollbook.charges import Rated, bills
from tollbook.corrections import Billed, differences
from tollbook.issue_dates import Issue
from tollbook.money import NO_CENTS, exact

__all__ = ["Due", "added", "due"]


class Due(Struct, frozen=True, gc=False):
    """Documents that have yet to be issued. Debits and credits are gross and stand apart, since they may cancel out."""

    currency: str
    documents: int
    net: Decimal
    vat: Decimal
    debits: Decimal
    """Of the debit notes, and of invoices where there was none."""
    credits: Decimal
    """Negative."""


def added(parts: Iterable[Due]) -> list[Due]:
    """One for each currency that has a document."""
    sums: dict[str, Due] = {}
    with exact():
        for part in parts:
            if (so_far := sums.get(part.currency)) is not None:
                part = Due(part.currency, *(a + b for a, b in zip(astuple(so_far)[1:], astuple(part)[1:], strict=True)))
            sums[part.currency] = part
    return [sums[currency] for currency in sorted(sums) if sums[currency].documents]


def due(rated: Iterable[Rated], billed: Sequence[Billed], issue: Issue | None = None) -> list[Due]:
    """For one account's month."""
    with exact():
        found = [(each.bill.billing.currency, each.totals) for each in differences(bills(rated), billed, issue)]
    return added(
        Due(currency, 1, net, vat, max(NO_CENTS, gross), min(NO_CENTS, gross)) for currency, (net, vat, gross) in found
    )
