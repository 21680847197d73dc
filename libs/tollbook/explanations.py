"""Questions to a rating service about its charges, and its answers.

A question goes on the `requests` topic, and its answer comes back as `Outcome.result`:

    request = await gateway.request(lambda id, _: ExplainLines.of_document(id, document, line=1))
    explanation = answer(await gateway.wait(request, forget=True), Explanation)

Every question has `only_account`. Set it for a customer: facts, revisions and lines of other accounts are then left
out, and a question about another account is refused. A `limit` above `MAX_FACTS` counts as `MAX_FACTS`.
"""

from datetime import date
from decimal import Decimal
from typing import Literal, Self, TypeVar

import msgspec
from msgspec import Struct

from tollbook.charges import Hold, Key, Line
from tollbook.documents import AnnexRow, Document
from tollbook.errors import Refusal
from tollbook.messages import Message, Outcome
from tollbook.rating import Sums

__all__ = ["MAX_ANNEX_ROWS", "MAX_FACTS", "MAX_LINES", "MAX_REVISIONS", "A", "AnnexPage", "Change", "ChargedLine"]
__all__ += ["Effect", "EventExplanation", "ExplainEvent", "ExplainHold", "ExplainLines", "Explanation", "Fact"]
__all__ += ["FactPage", "LineExplanation", "ListAnnex", "Question", "Revision", "SetupChange", "answer", "reach"]

MAX_FACTS = 2000
"""In one answer, over all its lines."""
MAX_LINES = 500
"""In one answer."""
MAX_REVISIONS = 20
"""Of one fact: the latest ones."""
MAX_ANNEX_ROWS = 20_000
"""In one answer."""

A = TypeVar("A")
Change = Literal["", "added", "revised", "voided", "moved_in", "moved_out"]


def answer(outcome: Outcome, answer_type: type[A]) -> A:
    """The result of a question that was answered."""
    return msgspec.json.decode(outcome.result, type=answer_type)


def reach(sums: Sums) -> set[tuple[str, str, Key]]:
    """Each subject, month and key by which a line or a hold could name some of these determinants as its source."""
    return {(*month, key[:length]) for month, keys in sums.items() for key in keys for length in range(len(key) + 1)}


class Question(Message, frozen=True, kw_only=True):
    """Only the rating service of `regime` answers. Asking changes nothing in the books."""

    request: str
    regime: str
    only_account: str | None = None


class ExplainLines(Question, frozen=True, kw_only=True, tag="tollbook.explain-lines"):
    """Answered by an `Explanation`. `offset` and `limit` page through the facts of each line.

    For current rated charges, give their lines and no version. For a document, use `of_document`.
    """

    account: str
    period: str
    lines: tuple[Line, ...]
    first_number: int = 1
    """The number of the first of `lines` on its document."""
    version: int | None = None
    previous_version: int | None = None
    offset: int = 0
    limit: int = 20

    @classmethod
    def of_document(
        cls,
        request: str,
        document: Document,
        line: int | None = None,
        *,
        offset: int = 0,
        limit: int = 20,
        only_account: str | None = None,
    ) -> Self:
        """One line, counted from 1, or all. It serves a draft too."""
        if line is not None and not 1 <= line <= len(document.lines):
            raise Refusal(f"there is no line {line}: the document's last is line {len(document.lines)}")
        return cls(
            request=request,
            regime=document.regime,
            only_account=only_account,
            account=document.account,
            period=document.period,
            lines=document.lines if line is None else document.lines[line - 1 : line],
            first_number=line or 1,
            version=document.rated_version,
            previous_version=document.previous_version,
            offset=offset,
            limit=limit,
        )


class ExplainEvent(Question, frozen=True, kw_only=True, tag="tollbook.explain-event"):
    """Answered by an `EventExplanation`. The type may be left out unless two types use the id."""

    id: str
    event_type: str | None = None
    source: str | None = None
    """Picks that source's fact, where several share the id."""


class ExplainHold(Question, frozen=True, kw_only=True, tag="tollbook.explain-hold"):
    """Answered by a `FactPage`: the facts that wait or contradict each other. Take the fields from an `Attention`."""

    subject: str
    period: str
    hold: Hold
    offset: int = 0
    limit: int = 50


class ListAnnex(Question, frozen=True, kw_only=True, tag="tollbook.list-annex"):
    """Answered by an `AnnexPage`. An annex never holds other accounts' facts, whoever asks."""

    document: Document
    offset: int = 0
    limit: int = MAX_ANNEX_ROWS


class Revision(Struct, frozen=True, gc=False):
    revision: int
    void: bool
    fields: dict[str, str]
    text: str
    """How it differs from the revision before it, such as `km from 120 to 125`."""
    is_later: bool = False
    """It arrived after the document was rated, so the document does not rest on it."""


class Fact(Struct, frozen=True, gc=False):
    """The revision on which a line rests. If it is `voided` or `moved_out`, the one on which the line used to rest."""

    type: str
    id: str
    revision: int
    fields: dict[str, str]
    change: Change = ""
    """On a note: what happened to it since the document before."""
    change_text: str = ""
    revisions: tuple[Revision, ...] = ()
    """Its history, oldest first. Empty where it has only ever had one revision."""


class FactPage(Struct, frozen=True, gc=False):
    facts: tuple[Fact, ...]
    offset: int
    total: int
    """How many there are to page through."""
    hidden: int = 0
    """How many more are about other accounts, and were left out for `only_account`."""

    @property
    def next_offset(self) -> int | None:
        end = self.offset + len(self.facts)
        return end if end < self.total else None


class LineExplanation(Struct, frozen=True, gc=False):
    """The formula, clause, steps and tariff date are in `line`."""

    number: int
    line: Line
    recomputed: Decimal
    """The formula, worked out again."""
    tariff_note: str
    """What the tariff version says of itself, such as the decision that set it."""
    facts: FactPage
    """On a note, those that changed come first."""
    changes: dict[Change, int] = {}
    """On a note: how many of the line's facts changed in each way."""

    @property
    def agrees(self) -> bool:
        return self.recomputed == self.line.amount


class SetupChange(Struct, frozen=True, gc=False):
    """A tariff version, an account's terms or another entry that differs from what the document before had."""

    kind: str
    id: str
    valid_from: date
    text: str
    """A whole sentence."""
    details: tuple[str, ...]
    """Each value that differs, such as `base_rates.I from 1.20 to 1.35`."""


class Explanation(Struct, frozen=True, gc=False):
    lines: tuple[LineExplanation, ...]
    setup_changes: tuple[SetupChange, ...] = ()
    """On a note."""
    more_lines: int = 0
    """How many lines beyond `MAX_LINES` were left out. Ask for those one by one."""


class ChargedLine(Struct, frozen=True, gc=False):
    """A line that rests on an event, as a close would bill it now."""

    account: str
    period: str
    kind: str
    currency: str
    line: Line
    recomputed: Decimal


class Effect(Struct, frozen=True, gc=False):
    """What the lines of an account's month would lose if the event were voided. It has VAT where the prices do."""

    account: str
    period: str
    currency: str
    amount: Decimal
    includes_vat: bool | None = None
    """None in an answer from a service that predates net prices: the regime's default holds."""


class EventExplanation(Struct, frozen=True, gc=False):
    type: str
    id: str
    revisions: tuple[Revision, ...]
    """Oldest first. The last one stands."""
    lines: tuple[ChargedLine, ...]
    effects: tuple[Effect, ...]
    holds: tuple[str, ...]
    """Why it, or a charge that rests on it, still waits."""
    is_complete: bool = True
    """False where it reaches more lines or accounts than one answer holds."""
    namesakes: tuple[str, ...] = ()
    """The full ids of other sources' facts with the same id. A customer is not told them."""


class AnnexPage(Struct, frozen=True, gc=False):
    rows: tuple[AnnexRow, ...]
    next_offset: int | None
    """None on the last page."""
