"""The findings that a cut has stored, what it was told beforehand, and how they are asked for."""

from datetime import datetime
from decimal import Decimal
from hashlib import blake2b

import msgspec
from msgspec import Struct

from tollbook.explanations import Question
from tollbook.findings import Finding

__all__ = ["Acknowledgement", "FindingPage", "ListFindings", "ListedFinding", "Reviewed", "finding_id"]


def finding_id(regime: str, period: str, finding: Finding) -> str:
    """It changes with any of the finding's figures, and so an acknowledgement lapses."""
    return blake2b(msgspec.json.encode((regime, str(period), finding)), digest_size=8).hexdigest()


class ListFindings(Question, frozen=True, kw_only=True, tag="tollbook.list-findings"):
    """Answered by a `FindingPage`: what one cut found, or else the findings with some ids."""

    cut: str = ""
    """The request of a close, a draft or a review."""
    ids: tuple[str, ...] = ()
    offset: int = 0


class Reviewed(Struct, frozen=True, gc=False):
    id: str
    period: str
    finding: Finding
    is_acknowledged: bool
    """At the cut."""


class FindingPage(Struct, frozen=True):
    """The most money comes first."""

    findings: list[Reviewed]
    next_offset: int | None
    is_known: bool = True
    """False where the regime has no review of that cut."""


class Acknowledgement(Struct, frozen=True, gc=False):
    actor: str
    at: datetime
    reason: str


class ListedFinding(Struct, frozen=True, gc=False):
    """A finding as the command line, the API and the console give it."""

    id: str
    regime: str
    period: str
    kind: str
    subject: str
    cause: str
    cure: str
    amount: Decimal | None
    """The money at stake, where that is known."""
    currency: str
    acknowledgement: Acknowledgement | None
