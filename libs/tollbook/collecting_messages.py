"""What the services say to each other about late interest, reminders and disputes.

Each request ends with an `Outcome`, which comes after all the demands or the dispute that it made.
"""

from datetime import date
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from tollbook.collecting import Objection
from tollbook.demands import Cited, Demand, DemandType, Stretch
from tollbook.messages import Message

__all__ = ["Arrear", "Arrears", "Collect", "Creditor", "Demanded", "Dispute", "DisputeEnd", "EndDispute"]
__all__ += ["OpenDispute", "ReverseInterest"]


class Creditor(Struct, frozen=True):
    """A seller that takes part in a run, with what the ledger needs of its setup."""

    regime: str
    seller: str
    rates: tuple[tuple[date, Decimal], ...] = ()
    days_in_year: int = 360


class Collect(Message, frozen=True, tag="tollbook.collect"):
    """On `requests`: issue the interest notes, or the reminders, that are due at the end of a day."""

    request: str
    issues: DemandType
    day: date
    creditors: tuple[Creditor, ...]
    setup_sequence: int
    account: str | None = None
    kind: str | None = None
    """Interest only on invoices of this kind."""
    dry_run: bool = False


class Arrear(Struct, frozen=True, gc=False):
    """An open item that bears interest, or that is unpaid."""

    account: str
    cited: Cited
    currency: str
    stretches: tuple[Stretch, ...] = ()
    """All since it fell due, whether or not a note has charged them."""
    unpaid: tuple[tuple[date, Decimal], ...] = ()
    """By due date."""


class Arrears(Message, frozen=True, tag="tollbook.arrears"):
    """On `seals`: all of one creditor's arrears in a range of accounts. A run ends with one that is `last`."""

    run: Collect
    """It names only that creditor, unless this is the first, whose `sequence` is 0."""
    sequence: int
    after: str = ""
    through: str | None = None
    arrears: tuple[Arrear, ...] = ()
    has_changed_over: bool = False
    """Whether the creditor's books go on in euro. Those that only replay history stay in leva."""
    last: bool = False
    warnings: tuple[str, ...] = ()

    @property
    def setup_sequence(self) -> int:
        return self.run.setup_sequence


class Demanded(Message, frozen=True, tag="tollbook.demand"):
    """On `documents`: an interest note or a reminder. One whose id is 0 is of a dry run, and binds nobody."""

    request: str
    demand: Demand
    position: int = 0
    """In a dry run."""


class ReverseInterest(Message, frozen=True, tag="tollbook.reverse-interest"):
    """On `requests`: cancel an interest note by another."""

    request: str
    note: int
    reason: str
    day: date
    waive: bool
    setup_sequence: int


class OpenDispute(Message, frozen=True, tag="tollbook.open-dispute"):
    """On `requests`: a customer contests a document or an interest note, given by its id."""

    request: str
    document: int
    ground: str
    received_on: date
    by_customer: bool
    objection: Objection | None
    setup_sequence: int


class EndDispute(Message, frozen=True, tag="tollbook.end-dispute"):
    """On `requests`: end a dispute with a reason, with the id of the note that settles it, or with both."""

    request: str
    dispute: int
    reason: str | None
    note: int | None
    day: date
    setup_sequence: int


class DisputeEnd(Struct, frozen=True):
    ended_on: date
    reason: str | None
    note: int | None
    note_number: str | None


class Dispute(Message, frozen=True, kw_only=True, tag="tollbook.dispute"):
    """On `documents`: a dispute, when it opens and when it ends. The one that has ended stands."""

    id: int
    state: Literal["open", "ended"] = "open"
    regime: str
    seller: str
    account: str
    buyer: str
    document: int
    number: str
    is_of_interest: bool
    """Then `document` is the id of a demand."""
    currency: str
    gross: Decimal
    ground: str
    received_on: date
    by_customer: bool
    """Otherwise a clerk recorded it."""
    objection: Objection | None = None
    is_in_time: bool | None = None
    """None where the law sets no time."""
    end: DisputeEnd | None = None
