"""What the services say to each other. Each message is a JSON object that names its `type`."""

from datetime import date, datetime
from decimal import Decimal
from typing import Any, Literal, NamedTuple

import msgspec
from msgspec import Struct

from tollbook.charges import Hold, Rated
from tollbook.documents import Document
from tollbook.findings import Finding
from tollbook.periods import Period
from tollbook.setup import SetupEntry

__all__ = ["Accrual", "Annul", "Annulled", "Attention", "BillRun", "Cut", "CutReached", "DeadLetter", "Dismiss"]
__all__ += ["Dossier", "Owed", "Receivables"]
__all__ += ["DossierPart", "StaleRow"]
__all__ += ["Drafted", "Invoiced", "Issued", "Mended", "Message", "Outcome", "Progress", "RatedCharges", "Seal"]
__all__ += ["Confirm", "SetupLoaded", "SourcesLoaded", "Statement", "encode"]


def _encode_period(value: Any) -> str:
    if isinstance(value, Period):
        return str(value)
    raise NotImplementedError(f"cannot encode {type(value).__name__}")


encode = msgspec.json.Encoder(enc_hook=_encode_period).encode


class Message(Struct, frozen=True, gc=False, tag_field="type"):
    """Delivery is at least once, so every message is safe to receive twice."""


class SetupLoaded(Message, frozen=True, tag="tollbook.setup"):
    """On `setup`: entries that are new or changed."""

    sequence: int
    entries: list[SetupEntry]


class SourcesLoaded(Message, frozen=True, tag="tollbook.sources"):
    """On every partition of a regime's events: the `sources` of a setup, ahead of the events taken after it."""

    sequence: int
    entries: list[SetupEntry]


class RatedCharges(Message, frozen=True, tag="tollbook.statement"):
    """On `charges`: what one subject month now comes to for one account. The highest version stands."""

    regime: str
    period: str
    account: str
    subject: str
    version: int
    epoch: int
    """The version at the month's latest close, or 0. The ledger keeps the last rated charges of each epoch."""
    rated: Rated


class Attention(Message, frozen=True, tag="tollbook.attention"):
    """On `notices`: all the holds and warnings that a subject month now has. The highest version stands."""

    regime: str
    period: str
    subject: str
    version: int
    holds: tuple[Hold, ...]
    warnings: tuple[str, ...]


class Progress(Message, frozen=True, tag="tollbook.progress"):
    """On `notices`: one batch of events was rated."""

    regime: str
    version: int
    at: datetime
    accepted: int
    duplicates: int
    rejected: int


class DeadLetter(Message, frozen=True, tag="tollbook.dead-letter"):
    """On `dead-letters`: a message that was set aside, and why."""

    id: str
    service: str
    topic: str
    partition: int
    offset: int
    kind: Literal["rejected", "conflict"]
    cause: str
    message: str
    """As it came, with bytes that are not UTF-8 escaped, and cut short where it is oversized."""
    at: datetime
    event_type: str = ""
    event_id: str = ""
    revision: int = 0
    source: str = ""
    cure: Literal["mend", "keep-both", "dismiss"] = "mend"
    """`keep-both` where two sources collide, and `dismiss` where there is nothing to send again."""

    @property
    def may_keep_both(self) -> bool:
        """A conflict that was set aside before sources were told apart may be a collision too."""
        return self.cure == "keep-both" or (self.kind == "conflict" and not self.source and bool(self.event_id))

    @property
    def summary(self) -> str:
        if self.kind == "conflict":
            return self.cause
        position = f"{self.topic}/{self.partition}@{self.offset}"
        place = f"{self.event_type} {self.event_id}" if self.event_id else position
        return f"{place if place.isprintable() else ascii(place)}: {self.cause}"


class Mended(Message, frozen=True, tag="tollbook.mended"):
    """On `dead-letters`: a dead letter is closed, by a valid revision of its event or by being dismissed."""

    letter: str
    is_dismissed: bool = False


class Dismiss(Message, frozen=True, tag="tollbook.dismiss"):
    """On `requests`: a person has seen one of a rating service's dead letters, and wants it reported no more."""

    request: str
    regime: str
    letter: str


class Accrual(Message, frozen=True, tag="tollbook.accrual"):
    """On `postings`: the revenue now accrued for one kind of invoice, without VAT. The highest version stands."""

    regime: str
    period: str
    account: str
    kind: str
    seller: str
    currency: str
    net: Decimal
    change: Decimal
    provisional: bool
    version: int
    at: datetime


class StaleRow(Struct, frozen=True, gc=False):
    """A fact that a later file seems to correct or to drop. It is a finding while it and any successor stand."""

    type: str
    id: str
    successor: str | None
    """The id of the fact that seems to take its place."""
    what: str
    """The row, and how the successor differs."""
    cause: str
    cure: str


class Dossier(Struct, frozen=True):
    """What only the gateway knows of one regime's month."""

    period: str
    acknowledged: tuple[str, ...] = ()
    """The ids of findings."""
    skipped: tuple[Finding, ...] = ()
    """The rows that imports left out."""
    stale: tuple[StaleRow, ...] = ()


class DossierPart(Message, frozen=True, tag="tollbook.dossier-part"):
    """On a regime's topic of events, ahead of a cut: some of a dossier that is too long for one message."""

    request: str
    position: int
    dossier: Dossier


class Cut(Message, frozen=True, tag="tollbook.cut"):
    """On every partition of the regimes' event topics: all that stands before it belongs to this request.

    Without a period it closes nothing, and only tells its sender when the ledger has caught up.
    """

    request: str
    regimes: tuple[str, ...]
    setup_sequence: int
    period: str | None = None
    issue_date: date | None = None
    draft: bool = False
    strict: bool = False
    """A finding that nobody has acknowledged counts as a hold."""
    except_held: bool = False
    """A hold keeps back the accounts that it touches, and the rest are billed."""
    dossier: Dossier | None = None
    """Only the rating service gets it. In a cut without a period, it asks for that month's findings alone."""


class CutReached(Message, frozen=True, tag="tollbook.cut-reached"):
    """On every partition of `charges`: a rating service has published all its rated charges up to a cut."""

    cut: Cut
    regime: str
    version: int
    setup_sequence: int
    total: Decimal
    """The sum of all the period's lines, against which the ledger checks what it holds."""
    holds: tuple[str, ...]
    """These refuse the whole close. Under `except_held` they are only those that cannot be confined to accounts."""
    warnings: tuple[str, ...]
    kept_back: tuple[str, ...] = ()
    """Every account that this close must leave alone."""
    kept_for: tuple[str, ...] = ()
    """The holds and findings that keep them back, cut short like `holds`."""
    findings: tuple[Finding, ...] = ()
    """Those that nobody has acknowledged, at most 1,000."""
    finding_count: int = 0

    @property
    def is_partial(self) -> bool:
        """A hold may name no account, as on a substation that is not set up. Its month is still only partly billed."""
        return bool(self.kept_back or self.kept_for)


class Owed(NamedTuple):
    seller: str
    period: str
    currency: str
    amount: Decimal


class Receivables(NamedTuple):
    """What one account owes, by the ledger."""

    last_document: int
    """The id of its latest document that is counted. An account's documents are posted in order."""
    owed: tuple[Owed, ...]


class BillRun(Message, frozen=True, tag="tollbook.seal"):
    """On `seals`: some accounts' rated charges as they stood at a cut. A close ends with one that is `last`."""

    sequence: int
    cut: Cut
    regime: str
    version: int
    setup_sequence: int
    statements: list[msgspec.Raw]
    last: bool = False
    warnings: tuple[str, ...] = ()
    reports: tuple[CutReached, ...] = ()
    """In the last one: each regime's report, at which the month was billed."""
    receivables: dict[str, Receivables] | None = None
    """Of those of its accounts that have had a document."""


class Confirm(Message, frozen=True, tag="tollbook.confirm"):
    """On `requests`: issue a draft's documents. The ledger passes it on to `seals`, in line with the bill runs."""

    request: str
    draft: Cut
    reports: tuple[CutReached, ...]
    """Those at which the draft was made."""
    setup_sequence: int


class Issued(Message, frozen=True, tag="tollbook.document"):
    """On `documents`: a numbered document."""

    request: str
    document: Document


class Drafted(Message, frozen=True, tag="tollbook.draft"):
    """On `documents`: what a close would issue. It has no number and binds nobody."""

    request: str
    position: int
    document: Document


class Annulled(Message, frozen=True, tag="tollbook.annulled"):
    """On `documents`: a document no longer counts. Its number stays used."""

    request: str
    document: Document
    reason: str
    on: date


class Outcome(Message, frozen=True, tag="tollbook.outcome"):
    """On `outcomes`: how a request ended."""

    request: str
    done: bool
    message: str = ""
    details: tuple[str, ...] = ()
    result: msgspec.Raw = msgspec.field(default_factory=lambda: msgspec.Raw(b"null"))


class Invoiced(Message, frozen=True, tag="tollbook.invoiced"):
    """On every partition of `documents`: a request has no more documents. The ledger passes its outcome on."""

    outcome: Outcome


class Annul(Message, frozen=True, tag="tollbook.annul"):
    """On `requests`: annul a document with wrong particulars, and issue it again with those now set up."""

    request: str
    document: int
    reason: str
    issue_date: date | None
    setup_sequence: int


Statement, Seal = RatedCharges, BillRun  # Their released names.
