"""Questions to a rating service: explanations and simulations."""

import asyncio
import io
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple, TypeVar, cast

import msgspec

from tollbook.charges import Bill, Line, bills
from tollbook.close_reports import CountEvents
from tollbook.documents import AnnexRow, Document
from tollbook.errors import Refusal, shown
from tollbook.estimates import ListEstimates
from tollbook.explanations import (
    AnnexPage,
    EventExplanation,
    ExplainEvent,
    ExplainLines,
    Explanation,
    LineExplanation,
    ListAnnex,
    Question,
    answer,
)
from tollbook.periods import Period
from tollbook.reviews import ListFindings
from tollbook.setup import SetupEntry
from tollbook.simulations import Simulate, Simulation
from tollbook_app.documents import formats
from tollbook_app.feedback import progress
from tollbook_app.site import Site
from tollbook_app.system import System
from tollbook_ledger.accruals import posting
from tollbook_rating.pricing import current
from tollbook_rating.questions import counting, estimating, event_effects, explaining, simulating
from tollbook_rating.review import records
from tollbook_read_model.paging import Window

A = TypeVar("A")
_SIMULATION_PATIENCE = 10


class AccruedCharge(NamedTuple):
    bill: Bill
    lines: tuple[Line, ...]
    explained: Sequence[LineExplanation]


class AccruedMonth(NamedTuple):
    regime: str
    is_closed: bool
    charges: list[AccruedCharge]
    holds: list[str]


async def ask(via: System | Site, question: Question, answer_type: type[A], patience: int = 1) -> A:
    """A site sends the question, and gives it a request id. Whoever may read the service's schema answers it there."""
    if isinstance(via, Site):
        request = await via.gateway.request(lambda request, _: msgspec.structs.replace(question, request=request))
        return answer(await via.answered(request, patience=patience), answer_type)
    rating = await via.rating(question.regime)
    async with rating.store.read() as db:
        if isinstance(question, ExplainLines):
            return cast(A, await explaining.explain_lines(db, rating.regime, question, is_bounded=False))
        if isinstance(question, CountEvents):
            return cast(A, await counting.count_events(db, question))
        if isinstance(question, ExplainEvent):
            return cast(A, await event_effects.explain_event(db, rating.regime, question))
        if isinstance(question, ListEstimates):
            return cast(A, await estimating.list_estimates(db, rating.regime, question))
        if isinstance(question, ListFindings):
            return cast(A, await records.list_findings(db, question))
        assert isinstance(question, Simulate)
        with progress() as show:
            return cast(A, await simulating.simulate(db, rating.regime, question, lambda text: show(text, None)))


async def explain_document(
    via: System | Site, of: Document, line: int | None, only_account: str | None, **window: int
) -> Explanation:
    return await ask(via, ExplainLines.of_document("", of, line, only_account=only_account, **window), Explanation)


async def explain_event(
    via: System | Site,
    regime: str,
    event_id: str,
    event_type: str | None,
    only_account: str | None,
    source: str | None = None,
) -> EventExplanation:
    asked = ExplainEvent(
        request="", regime=regime, id=event_id, event_type=event_type, only_account=only_account, source=source
    )
    return await ask(via, asked, EventExplanation)


async def simulate(
    via: System | Site,
    proposal: Sequence[SetupEntry],
    first: str | None,
    last: str | None,
    throughout: bool,
    window: Window | None = None,
) -> Simulation:
    if len({entry.regime for entry in proposal}) != 1:
        raise Refusal("give the tariff versions of exactly one regime")
    asked = Simulate(
        request="", regime=proposal[0].regime, proposal=tuple(proposal), first=first, last=last, throughout=throughout
    )
    return await ask(
        via, msgspec.structs.replace(asked, **window._asdict()) if window else asked, Simulation, _SIMULATION_PATIENCE
    )


async def annex(site: Site, of: Document, only_account: str | None) -> bytes:
    rows: list[AnnexRow] = []
    offset: int | None = 0
    while offset is not None:
        asked = ListAnnex(request="", regime=of.regime, only_account=only_account, document=of, offset=offset)
        page = await ask(site, asked, AnnexPage)
        rows += page.rows
        offset = page.next_offset
    await asyncio.to_thread(formats.write_annex, of, rows, stream := io.BytesIO())
    return stream.getvalue()


def _only(names: Sequence[str], what: str) -> str:
    if not names:
        raise Refusal(f"the books have no {what}")
    if len(names) > 1:
        raise Refusal(f"several regimes have an {what}; add --regime {' or '.join(names)}")
    return names[0]


async def regime_of_event(system: System, names: Sequence[str], event_id: str, event_type: str | None) -> str:
    having = []
    for name in names:
        async with (await system.rating(name)).store.read() as db:
            if await event_effects.types_with_id(db, system.regimes[name], event_id):
                having.append(name)
    typed = [name for name in having if event_type in system.regimes[name].events]
    return _only(typed or having, f"event with the id {shown(event_id)}")


async def explain_accrual(
    system: System, names: Sequence[str], account: str, period: Period, only_account: str | None, limit: int
) -> AccruedMonth:
    having, charges = [], []
    for name in names:
        async with (await system.rating(name)).store.read() as db:
            if await current.knows_account(db, account, period):
                having.append(name)
    regime = system.regimes[name := _only(having, f"account {shown(account)}")]
    async with (await system.ledger()).store.read() as db:
        is_closed = any(each.is_closed and each[:2] == (name, period) for each in await posting.month_totals(db))
    about = partial(ExplainLines, request="", regime=name, account=account, period=period, only_account=only_account)
    async with (await system.rating(name)).store.read() as db:
        results = await current.account_month(db, regime, account, period)
        for bill in bills(result.accounts[account] for result in results if account in result.accounts):
            lines = bill.charge.accruing(closed=is_closed)
            explained = await explaining.explain_lines(db, regime, about(lines=lines, limit=limit), is_bounded=False)
            charges.append(AccruedCharge(bill, lines, explained.lines))
    holds = list(dict.fromkeys(hold.reason for result in results for hold in result.holds))
    if only_account is not None and holds:
        holds = ["some of the month's data is still missing or being checked"]
    return AccruedMonth(name, is_closed, charges, holds)
