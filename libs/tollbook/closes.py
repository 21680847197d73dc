"""What the outcome of a close, a draft or a confirmation says beyond its message."""

import msgspec

from tollbook.findings import Finding
from tollbook.messages import Cut, CutReached, Outcome, encode
from tollbook.reviews import finding_id

__all__ = ["CloseResult", "KeptBack", "OpenFinding", "Remarks", "result_of"]


class OpenFinding(msgspec.Struct, frozen=True):
    id: str
    regime: str
    kind: str
    subject: str
    cause: str
    cure: str
    amount: str | None
    """The money at stake, where that is known."""


class KeptBack(msgspec.Struct, frozen=True):
    regime: str
    account: str


class Remarks(msgspec.Struct, frozen=True):
    """What a close leaves to a clerk, as the command line, the API and the console give it."""

    findings: tuple[OpenFinding, ...] = ()
    """Those that nobody has acknowledged: at most 1,000 of each regime."""
    finding_count: int = 0
    kept_back: tuple[KeptBack, ...] = ()
    kept_for: tuple[str, ...] = ()
    """The holds and findings that keep those accounts back. A long list is cut short."""


class CloseResult(msgspec.Struct, frozen=True, omit_defaults=True):
    """That of an annulment, or of a close that an earlier release made, has only `documents`."""

    documents: int
    cut: Cut | None = None
    """For a confirmation it is the draft's, and so are the reports."""
    reports: tuple[CutReached, ...] = ()
    confirms: str | None = None
    """The draft whose documents were issued."""
    replaces: tuple[str, ...] = ()
    """The drafts that can no longer be confirmed."""

    @property
    def is_draft(self) -> bool:
        return self.cut is not None and self.cut.draft and self.confirms is None

    @property
    def findings(self) -> list[Finding]:
        return [finding for report in self.reports for finding in report.findings]

    @property
    def remarks(self) -> Remarks:
        return Remarks(
            tuple(
                OpenFinding(
                    finding_id(r.regime, r.cut.period or "", f),
                    r.regime,
                    f.kind,
                    f.subject,
                    f.cause,
                    f.cure,
                    None if f.amount is None else f"{f.amount:f}",
                )
                for r in self.reports
                for f in r.findings
            ),
            sum(r.finding_count for r in self.reports),
            tuple(KeptBack(r.regime, account) for r in self.reports for account in r.kept_back),
            tuple(f"{r.regime}: {cause}" for r in self.reports for cause in r.kept_for),
        )

    @property
    def bills_despite_findings(self) -> bool:
        """A strict cut has kept back whomever its findings touch."""
        return any(report.finding_count and not report.cut.strict for report in self.reports)

    def raw(self) -> msgspec.Raw:
        return msgspec.Raw(encode(self))


def result_of(outcome: Outcome) -> CloseResult:
    """It is empty for any other kind of request."""
    try:
        return msgspec.json.decode(outcome.result, type=CloseResult)
    except msgspec.ValidationError:
        return CloseResult(0)
