"""Makes a close's report from what cannot change: its outcome, the documents, and the facts at its cut."""

from collections import defaultdict
from collections.abc import AsyncIterator, Mapping, Sequence
from decimal import Decimal

import msgspec

from tollbook.close_reports import AccountsBilled, CloseReport, CountEvents, EventCounts, EventsIn, KindTotals, Sums
from tollbook.closes import CloseResult, result_of
from tollbook.errors import Refusal
from tollbook.findings import unsaid
from tollbook.periods import Period
from tollbook_app import findings
from tollbook_app.questions import ask
from tollbook_app.site import NotFound, Site, Unanswered
from tollbook_app.system import System
from tollbook_gateway import approvals, close_records
from tollbook_gateway.close_records import Ended
from tollbook_invoicing import archive
from tollbook_read_model import documents

_COUNTING_PATIENCE = 10
_THIS_CLOSE, _MONTH, _LAST_MONTH = range(3)


class _Seller(msgspec.Struct):
    id: str


class _Figures(msgspec.Struct, gc=False):
    """As much of a document as the report reads."""

    regime: str
    period: str
    account: str
    seller: _Seller
    kind: str
    currency: str
    vat_rate: Decimal
    net: Decimal
    vat: Decimal
    gross: Decimal
    vat_treatment: str = "standard"


_figures = msgspec.json.Decoder(_Figures).decode


async def of_month(system: System, period: Period) -> list[CloseReport]:
    """One for each close that was carried out, the oldest first."""
    closes = await close_records.ended((await system.gateway()).store.pool, period)
    if not (reports := [await of_close(system, each.request) for each in closes if each.outcome.done]):
        raise Refusal(f"{period} has not been closed, so it has no close report")
    return reports


async def of_close(via: System | Site, request: str) -> CloseReport:
    """It is made when first asked for, and then kept."""
    gateway = via.gateway if isinstance(via, Site) else await via.gateway()
    db = gateway.store.pool
    if (kept := await close_records.report(db, request)) is not None:
        return kept
    if (period := await close_records.period_of(db, request)) is None:
        raise NotFound("close; a draft gets a report once it is confirmed, under the confirmation's id")
    closes = await close_records.ended(db, period, Period(period).plus(-1))
    if (place := next((n for n, each in enumerate(closes) if each.request == request), None)) is None:
        raise Unanswered("this close is still under way; ask again when it is done")
    close, earlier = closes[place], closes[:place]
    if not close.outcome.done:
        raise Refusal(f"this close was refused, so it has no report: {close.outcome.message}", close.outcome.details)
    result, drafted_by = result_of(close.outcome), None
    if result.confirms:
        async with gateway.store.read() as connection:
            drafted_by = (await approvals.draft(connection, result.confirms)).actor
    accounts, totals = await _billed(via, close, earlier)
    remarks = result.remarks
    report = CloseReport(
        request=request,
        period=period,
        regimes=tuple(close.regimes),
        closed_at=close.at,
        closed_by=close.actor,
        draft=result.confirms,
        drafted_by=drafted_by,
        strict=result.cut is not None and result.cut.strict,
        except_held=result.cut is not None and result.cut.except_held,
        summary=close.outcome.message,
        events=await _events(via, close, result, earlier) if result.reports else None,
        accounts=accounts,
        kept_back=remarks.kept_back,
        kept_for=remarks.kept_for,
        totals=totals,
        findings=await findings.of_close(via, result) if result.reports else None,
        warnings=unsaid(close.outcome.details, result.findings),
    )
    await close_records.keep(db, report)
    return report


async def _events(via: System | Site, close: Ended, result: CloseResult, earlier: Sequence[Ended]) -> list[EventsIn]:
    before = [r for e in earlier if e.period == close.period and e.outcome.done for r in result_of(e.outcome).reports]
    counted = []
    for report in result.reports:
        since = max((each.version for each in before if each.regime == report.regime), default=0)
        asked = CountEvents(request="", regime=report.regime, period=close.period, version=report.version, since=since)
        counted += (await ask(via, asked, EventCounts, _COUNTING_PATIENCE)).types
    return counted


async def _bodies(
    via: System | Site, close: Ended, counting: Mapping[str, Ended]
) -> AsyncIterator[tuple[str, bytes | str]]:
    months = close.regimes, [close.period, Period(close.period).plus(-1)]
    if isinstance(via, System):
        async with (await via.invoicing()).store.read() as db:
            async for issued in archive.bodies(db, *months):
                yield issued
        return
    async with via.read_model.store.read() as db:
        arrived = await documents.counts(db, list(counting))
        if any(arrived.get(request, 0) < result_of(each.outcome).documents for request, each in counting.items()):
            raise Unanswered("the console has yet to read some of the documents; ask again in a moment")
        async for copied in documents.bodies(db, *months):
            yield copied


async def _billed(
    via: System | Site, close: Ended, earlier: Sequence[Ended]
) -> tuple[list[AccountsBilled], list[KindTotals]]:
    """Annulled documents count, and their replacements, which have the same amounts, do not."""
    counting = {each.request: each for each in (*earlier, close)}
    accounts = {regime: (set[str](), set[str](), set[str]()) for regime in close.regimes}
    sums: defaultdict[tuple[str, str, str, str, Decimal, str], list[Sums]]
    sums = defaultdict(lambda: [Sums(), Sums(), Sums()])
    async for request, body in _bodies(via, close, counting):
        if request not in counting:
            continue
        d = _figures(body)
        row = sums[d.regime, d.seller.id, d.kind, d.currency, d.vat_rate, d.vat_treatment]
        own = (_MONTH, _THIS_CLOSE) if request == close.request else (_MONTH,)
        for column in own if d.period == close.period else (_LAST_MONTH,):
            accounts[d.regime][column].add(d.account)
            row[column] = row[column].plus(Sums(1, d.net, d.vat, d.gross))
    return (
        [AccountsBilled(regime, *map(len, own)) for regime, own in accounts.items()],
        [KindTotals(*key, *row) for key, row in sorted(sums.items())],
    )
