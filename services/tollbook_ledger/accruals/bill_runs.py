"""The ledger's part of a close: wait for every regime's report, then hand invoicing the rated charges at the cut."""

from datetime import date

import msgspec
from msgspec.structs import replace

from tollbook.closes import CloseResult, result_of
from tollbook.messages import BillRun, Confirm, Cut, CutReached, Outcome, encode
from tollbook.topics import BILL_RUNS, OUTCOMES
from tollbook_ledger.accruals import closes, rated_charges, receivables
from tollbook_runtime.database import Connection
from tollbook_runtime.service import gaps
from tollbook_runtime.service.store import Transaction


class Closing(msgspec.Struct):
    """A close in progress: the regimes whose bill runs are still to send, and how far the first of them has come."""

    cut: Cut
    reports: list[CutReached]
    warnings: tuple[str, ...]
    after: str = ""
    sent: list[CutReached] = []
    confirm: Confirm | None = None
    """A confirmation has no bill runs. It only waits for those of the closes before it."""


async def receive(transaction: Transaction, report: CutReached) -> None:
    """Take a report whose rated charges have all arrived. One hold in any regime refuses the whole close."""
    db, cut = transaction.db, report.cut
    await db.execute(
        "INSERT INTO reports VALUES ($1, $2, $3) ON CONFLICT DO NOTHING", cut.request, report.regime, encode(report)
    )
    rows = await db.fetch("SELECT body FROM reports WHERE request = $1 ORDER BY regime", cut.request)
    reports = [closes.decode(body) for (body,) in rows]
    if not {each.regime for each in reports} >= set(cut.regimes):
        return
    await db.execute("DELETE FROM reports WHERE request = $1", cut.request)
    if cut.period is None:
        transaction.send(OUTCOMES, cut.request, Outcome(cut.request, done=True))
        return
    holds = [f"{each.regime}: {hold}" for each in reports for hold in each.holds] + await gaps.holds(db)
    billed_at = [await _later(db, cut.period, each) for each in reports]
    if holds := holds or await _shortfalls(transaction, cut.period, reports) or await _overtaken(db, cut, billed_at):
        message, result = f"{cut.period} cannot close yet, so nothing was issued", CloseResult(0, cut, tuple(reports))
        transaction.send(OUTCOMES, cut.request, Outcome(cut.request, False, message, tuple(holds), result.raw()))
        return
    for each in () if cut.draft else billed_at:
        await closes.record(transaction, cut.request, cut.period, each)
    warnings = tuple(f"{each.regime}: {warning}" for each in reports for warning in each.warnings)
    await transaction.add_job(cut.request, encode(Closing(cut, billed_at, warnings)))


async def receive_confirm(transaction: Transaction, confirm: Confirm) -> None:
    if await transaction.add_job(confirm.request, encode(Closing(confirm.draft, [], (), confirm=confirm))):
        await transaction.db.executemany(
            """INSERT INTO confirmed VALUES ($1, $2, $3)
               ON CONFLICT (regime, period) DO UPDATE SET version = greatest(confirmed.version, $3)""",
            [(report.regime, confirm.draft.period, report.version) for report in confirm.reports],
        )


async def pass_on(transaction: Transaction, outcome: Outcome) -> None:
    """Report how invoicing ended a request. Only now is it known whether a confirmed draft has closed its month."""
    result = result_of(outcome)
    if outcome.done and result.confirms and result.cut and result.cut.period:
        for report in result.reports:
            await closes.record(transaction, outcome.request, result.cut.period, report)
    transaction.send(OUTCOMES, outcome.request, outcome)


async def _shortfalls(transaction: Transaction, period: str, reports: list[CutReached]) -> list[str]:
    """Rated charges are missing only if the log has lost them. The control total then stops the close."""
    return [
        f"{report.regime}: the ledger holds {held} where rating published {report.total}; run `tollbook rebuild`"
        for report in reports
        if (held := await rated_charges.total_at(transaction.db, report.regime, period, report.version)) != report.total
    ]


async def _later(db: Connection, period: str, report: CutReached) -> CutReached:
    """Two closes can overtake each other, so give the later of this report and the one at which the month closed."""
    closed = await closes.latest(db, report.regime, period)
    return closed if closed is not None and closed.version > report.version else report


async def _overtaken(db: Connection, cut: Cut, reports: list[CutReached]) -> list[str]:
    """A close bills at a later one's cut, unless that is less than it asks for or may be about to be billed."""
    confirmed = dict(map(tuple, await db.fetch("SELECT regime, version FROM confirmed WHERE period = $1", cut.period)))
    return [
        f"{report.regime}: a later close or confirmation of {cut.period} has overtaken this one; ask again"
        for report in reports
        if report.version < confirmed.get(report.regime, 0)
        or (report.is_partial and not cut.except_held)
        or (report.finding_count and cut.strict and not report.cut.strict)
    ]


async def send_next(transaction: Transaction) -> bool:
    if (job := await transaction.next_job()) is None:
        return False
    closing = msgspec.json.decode(job[1], type=Closing)
    if closing.confirm is None:
        await _send_page(transaction, closing)
    else:
        transaction.send(BILL_RUNS, closing.confirm.request, closing.confirm)
    await transaction.update_job(job[0], encode(closing) if closing.reports else None)
    return True


async def _send_page(transaction: Transaction, closing: Closing) -> None:
    """An account that is kept back is in no bill run, so invoicing leaves its documents as they are."""
    cut, report = closing.cut, closing.reports[0]
    assert cut.period is not None
    page = await rated_charges.page_at(transaction.db, report.regime, cut.period, report.version, closing.after)
    closing.after = page[-1][0] if page else ""
    if not page:
        closing.sent.append(closing.reports.pop(0))
    kept_back = set(report.kept_back)
    bodies = [msgspec.Raw(body) for account, body in page if account not in kept_back]
    if bodies or not closing.reports:
        run = BillRun(
            await transaction.advance("seal"), cut, report.regime, report.version, report.setup_sequence, bodies
        )
        accounts, day = {account for account, _ in page} - kept_back, cut.issue_date or date.max
        run = replace(run, receivables=await receivables.of_accounts(transaction.db, report.regime, accounts, day))
        if not closing.reports:
            run = replace(run, last=True, warnings=closing.warnings, reports=tuple(closing.sent))
        transaction.send(BILL_RUNS, cut.request, run)
