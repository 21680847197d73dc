"""The report of one close, as it stood when the close ended."""

from datetime import datetime
from decimal import Decimal

from msgspec import Struct

from tollbook.closes import KeptBack
from tollbook.explanations import Question
from tollbook.money import NO_CENTS
from tollbook.reviews import ListedFinding

__all__ = ["AccountsBilled", "CloseReport", "CountEvents", "EventCounts", "EventsIn", "KindTotals", "Sums"]


class CountEvents(Question, frozen=True, kw_only=True, tag="tollbook.count-events"):
    """Answered by `EventCounts`: a month's facts as they stood at a version."""

    period: str
    version: int
    since: int
    """The version at the month's close before, or 0."""


class EventsIn(Struct, frozen=True):
    type: str
    standing: int
    """The facts that touch the month, each counted once."""
    new: int
    """Those of them that came, or were corrected, since the month's close before."""
    gone: int
    """Those that stood at that close, and were since withdrawn or moved to another month."""


class EventCounts(Struct, frozen=True):
    types: list[EventsIn]


class AccountsBilled(Struct, frozen=True):
    """How many accounts have a document."""

    regime: str
    this_close: int
    month: int
    last_month: int


class Sums(Struct, frozen=True, gc=False):
    documents: int = 0
    net: Decimal = NO_CENTS
    vat: Decimal = NO_CENTS
    gross: Decimal = NO_CENTS

    def plus(self, other: "Sums") -> "Sums":
        return Sums(
            self.documents + other.documents, self.net + other.net, self.vat + other.vat, self.gross + other.gross
        )


class KindTotals(Struct, frozen=True):
    regime: str
    seller: str
    kind: str
    currency: str
    vat_rate: Decimal
    vat_treatment: str
    this_close: Sums
    month: Sums
    """With the month's earlier closes."""
    last_month: Sums


class CloseReport(Struct, frozen=True, kw_only=True):
    request: str
    period: str
    regimes: tuple[str, ...]
    closed_at: datetime
    closed_by: str
    draft: str | None
    """The draft that it confirmed."""
    drafted_by: str | None
    strict: bool
    except_held: bool
    summary: str
    events: list[EventsIn] | None
    """None for a close of a release that did not record its cut. So are `findings`."""
    accounts: list[AccountsBilled]
    kept_back: tuple[KeptBack, ...]
    kept_for: tuple[str, ...]
    totals: list[KindTotals]
    findings: list[ListedFinding] | None
    warnings: list[str]
