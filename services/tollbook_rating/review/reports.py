"""A regime's report at a cut: the control total, the findings, what refuses the close and who is kept back."""

from typing import Any

from msgspec.structs import replace

from tollbook.bad_rows import EVENT, FILE
from tollbook.findings import Finding
from tollbook.messages import Cut, CutReached, Dossier
from tollbook.money import ZERO
from tollbook.periods import Period
from tollbook.reference import Reference
from tollbook_rating import attention
from tollbook_rating.review import (
    dossiers,
    handovers,
    keeping_back,
    letters,
    lookalikes,
    records,
    relays,
    stale_rows,
    subjects,
    tax_points,
)
from tollbook_rating.review.subjects import MonthUnderReview
from tollbook_runtime.database import Connection
from tollbook_runtime.service import gaps

_FINDINGS_REPORTED = 1000


class _OpenFindings:
    """As much of a cut's open findings as its report needs."""

    def __init__(self) -> None:
        self.first: list[Finding] = []
        self.count = 0
        self.subjects: set[str] = set()
        self.accounts: set[str] = set()
        self.confined, self.unconfined = attention.Causes(), attention.Causes()

    def add(self, finding: Finding) -> None:
        self.count += 1
        if self.count <= _FINDINGS_REPORTED:
            self.first.append(finding)
        if finding.subject.startswith((FILE, EVENT, tax_points.SELLER)):
            self.unconfined.add(f"{finding.cause}; {finding.cure}")
        else:
            self.confined.add(f"{finding.cause}; {finding.cure}")
            self.subjects.add(finding.subject)
            self.accounts.update(finding.accounts)


async def report(db: Connection, reference: Reference[Any], cut: Cut, version: int, setup_sequence: int) -> CutReached:
    """Call it under the writer lock, once nothing is left to price."""
    blank = CutReached(replace(cut, dossier=None), reference.regime.name, version, setup_sequence, ZERO, (), ())
    if (dossier := await dossiers.take(db, cut)) is None:
        return blank
    month = await MonthUnderReview.open(db, reference, Period(dossier.period))
    await _record_findings(month, cut, dossier)
    if cut.period is None:
        return blank
    found = _OpenFindings()
    async for finding in records.still_open(db, cut.request):
        found.add(finding)
    total, holds, warnings = await attention.review(db, cut.period, with_gaps=not cut.except_held)
    reached = replace(blank, total=total, warnings=warnings, findings=tuple(found.first), finding_count=found.count)
    counted = found if cut.strict else _OpenFindings()
    if not cut.except_held:
        return replace(reached, holds=(*holds, *counted.unconfined.listed(), *counted.confined.listed()))
    touched = await keeping_back.touched_by(month, counted.subjects.union(await attention.held(db, cut.period)))
    return replace(
        reached,
        holds=(*await gaps.holds(db), *counted.unconfined.listed()),
        kept_back=tuple(sorted(touched | counted.accounts)),
        kept_for=(*holds, *counted.confined.listed()),
    )


async def _record_findings(month: MonthUnderReview, cut: Cut, dossier: Dossier) -> None:
    db, about, acknowledged = month.db, (cut.request, month.regime.name, month.period), set(dossier.acknowledged)
    await records.begin(db, cut.request, is_kept=cut.period is not None)
    await records.add(db, *about, dossier.skipped, acknowledged)
    await records.add(db, *about, await tax_points.findings(month, cut.issue_date), acknowledged)
    await records.add(db, *about, await handovers.findings(month), acknowledged)
    sources = [source.findings(month) for source in (subjects, relays, lookalikes, letters)]
    for source in (*sources, stale_rows.findings(month, dossier.stale)):
        async for findings in source:
            await records.add(db, *about, findings, acknowledged)
