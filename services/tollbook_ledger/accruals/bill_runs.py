"""The ledger's part of a close: wait for every regime's report, then hand invoicing the rated charges at the cut."""

import msgspec

from tollbook.messages import BillRun, Cut, CutReached, Outcome, encode
from tollbook.topics import BILL_RUNS, OUTCOMES
from tollbook_ledger.accruals import rated_charges
from tollbook_ledger.accruals.posting import accrue
from tollbook_runtime.service import gaps
from tollbook_runtime.service.store import Transaction

_report = msgspec.json.Decoder(CutReached).decode


class Closing(msgspec.Struct):
    """A close in progress: the regimes whose bill runs are still to send, and how far the first of them has come."""

    cut: Cut
    reports: list[CutReached]
    warnings: tuple[str, ...]
    after: str = ""


async def receive(transaction: Transaction, report: CutReached) -> None:
    """Take a report whose rated charges have all arrived. One hold in any regime refuses the whole close."""
    db, cut = transaction.db, report.cut
    await db.execute(
        "INSERT INTO reports VALUES ($1, $2, $3) ON CONFLICT DO NOTHING", cut.request, report.regime, encode(report)
    )
    rows = await db.fetch("SELECT body FROM reports WHERE request = $1 ORDER BY regime", cut.request)
    reports = [_report(body) for (body,) in rows]
    if not {each.regime for each in reports} >= set(cut.regimes):
        return
    await db.execute("DELETE FROM reports WHERE request = $1", cut.request)
    if cut.period is None:
        transaction.send(OUTCOMES, cut.request, Outcome(cut.request, done=True))
        return
    holds = [f"{each.regime}: {hold}" for each in reports for hold in each.holds] + await gaps.holds(db)
    if holds := holds or await _shortfalls(transaction, cut.period, reports):
        refusal = Outcome(cut.request, False, f"{cut.period} cannot close yet, so nothing was issued", tuple(holds))
        transaction.send(OUTCOMES, cut.request, refusal)
        return
    warnings = tuple(f"{each.regime}: {warning}" for each in reports for warning in each.warnings)
    closed = [await _close_at(transaction, cut.period, each) for each in reports]
    await transaction.add_job(cut.request, encode(Closing(cut, closed, warnings)))


async def _shortfalls(transaction: Transaction, period: str, reports: list[CutReached]) -> list[str]:
    """Rated charges are missing only if the log has lost them. The control total then stops the close."""
    return [
        f"{report.regime}: the ledger holds {held} where rating published {report.total}; run `tollbook rebuild`"
        for report in reports
        if (held := await rated_charges.total_at(transaction.db, report.regime, period, report.version)) != report.total
    ]


async def _close_at(transaction: Transaction, period: str, report: CutReached) -> CutReached:
    """Two closes can overtake each other, so give the later of this report and the one at which the month closed."""
    db, regime = transaction.db, report.regime
    body = await db.fetchval("SELECT report FROM closed WHERE regime = $1 AND period = $2", regime, period)
    if body is not None and (earlier := _report(body)).version > report.version:
        return earlier
    if not report.cut.draft:
        sql = "INSERT INTO closed VALUES ($1, $2, $3) ON CONFLICT (regime, period) DO UPDATE SET report = $3"
        await db.execute(sql, regime, period, encode(report))
        await accrue(transaction, await rated_charges.with_interim(db, regime, period))
    return report


async def send_next(transaction: Transaction) -> bool:
    if (job := await transaction.next_job()) is None:
        return False
    closing = msgspec.json.decode(job[1], type=Closing)
    cut, report = closing.cut, closing.reports[0]
    assert cut.period is not None
    page = await rated_charges.page_at(transaction.db, report.regime, cut.period, report.version, closing.after)
    closing.after = page[-1][0] if page else ""
    if not page:
        del closing.reports[0]
    is_last = not closing.reports
    if page or is_last:
        bodies = [msgspec.Raw(body) for _, body in page]
        sequence, warnings = await transaction.advance("seal"), closing.warnings if is_last else ()
        run = BillRun(sequence, cut, report.regime, report.version, report.setup_sequence, bodies, is_last, warnings)
        transaction.send(BILL_RUNS, cut.request, run)
    await transaction.update_job(job[0], None if is_last else encode(closing))
    return True
