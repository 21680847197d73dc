"""`explain`: why a document, an accrual or an event comes to what it does."""

import sys
from collections.abc import Iterable, Sequence
from typing import Annotated, NamedTuple

import msgspec
import typer

from tollbook.charges import bills
from tollbook.errors import Refusal, shown
from tollbook.explanations import ExplainEvent, ExplainLines, LineExplanation
from tollbook.messages import encode
from tollbook.periods import Period
from tollbook_app.system import System, open_system
from tollbook_cli import explain_text
from tollbook_cli.app import DAILY, app
from tollbook_cli.commands import command, parse_period
from tollbook_cli.invoices import SellerOption, one_document
from tollbook_cli.regimes import regime_named
from tollbook_ledger.accruals import posting
from tollbook_rating.pricing import current
from tollbook_rating.questions.event_effects import explain_event, types_with_id
from tollbook_rating.questions.explaining import explain_lines
from tollbook_runtime.settings import Settings


class _Answer(NamedTuple):
    text: Iterable[str]
    data: object
    lines: Sequence[LineExplanation] = ()


@command(app, "explain", DAILY)
async def explain(
    settings: Settings,
    number: Annotated[str | None, typer.Argument(help="An invoice's or a note's number.")] = None,
    line: Annotated[int | None, typer.Argument(help="Only this line of it, counted from 1.")] = None,
    account: Annotated[str | None, typer.Option(help="Explain what has accrued to this account.")] = None,
    period: Annotated[
        Period | None, typer.Option(parser=parse_period, metavar="YYYY-MM", help="The month of the accrual.")
    ] = None,
    event: Annotated[str | None, typer.Option(metavar="ID", help="Explain this event.")] = None,
    event_type: Annotated[str | None, typer.Option("--type", help="Its type, where two types use the id.")] = None,
    regime: Annotated[str | None, typer.Option(help="The regime, where two have the account or the event.")] = None,
    seller: SellerOption = None,
    facts: Annotated[int, typer.Option(min=0, help="How many facts to list for each line.")] = 10,
    all_facts: Annotated[bool, typer.Option("--all-facts", help="List every fact.")] = False,
    customer: Annotated[bool, typer.Option("--customer", help="Leave out facts about other accounts.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON instead of words.")] = False,
) -> None:
    """Show the formula, tariff, clause and facts behind a charge, and for a note what changed.

    A document or one of its lines: `tollbook explain 17 2`

    An accrual: `tollbook explain --account carrier-1 --period 2019-03`

    An event: `tollbook explain --event run-5`
    """
    if (number is not None) == (event is not None or account is not None) or (period is None) == (
        account is not None and event is None
    ):
        raise typer.BadParameter("give a document's number, or --account with --period, or --event")
    if customer and event is not None and account is None:
        raise typer.BadParameter("with --event, name the customer by --account")
    limit = sys.maxsize if all_facts else facts
    async with open_system(settings) as system:
        names = [regime_named(regime).name] if regime else await (await system.gateway()).regimes_in_use()
        if number is not None:
            answer = await _document(system, number, line, seller, limit, customer)
        elif event is not None:
            answer = await _event(system, names, event, event_type, account)
        else:
            assert account is not None and period is not None
            answer = await _accrual(system, names, account, period, limit, customer)
    for text in [msgspec.json.format(encode(answer.data)).decode()] if as_json else answer.text:
        print(text)
    if wrong := [str(each.number) for each in answer.lines if not each.agrees]:
        raise Refusal(f"the formula does not give the amount in line {', '.join(wrong)}; run `tollbook verify`")


async def _document(
    system: System, number: str, line: int | None, seller: str | None, limit: int, is_customer: bool
) -> _Answer:
    filed = await one_document(system, number, seller)
    d = filed.document
    asked = ExplainLines.of_document("", d, line, limit=limit, only_account=d.account if is_customer else None)
    async with (await system.rating(d.regime)).store.read() as db:
        explanation = await explain_lines(db, system.regimes[d.regime], asked, is_bounded=False)
    names = ("number", "type", "corrects", "regime", "account", "period", "kind", "currency", "net", "vat", "gross")
    heading = {name: getattr(d, name) for name in names} | {"annulled": filed.is_annulled}
    data = {"document": heading, "lines": explanation.lines, "setup_changes": explanation.setup_changes}
    return _Answer(explain_text.document_text(d, filed.is_annulled, explanation), data, explanation.lines)


def _only(names: Sequence[str], what: str) -> str:
    if not names:
        raise Refusal(f"the books have no {what}")
    if len(names) > 1:
        raise Refusal(f"several regimes have an {what}; add --regime {' or '.join(names)}")
    return names[0]


async def _event(
    system: System, names: Sequence[str], event_id: str, event_type: str | None, account: str | None
) -> _Answer:
    having = []
    for name in names:
        async with (await system.rating(name)).store.read() as db:
            if await types_with_id(db, system.regimes[name], event_id):
                having.append(name)
    typed = [name for name in having if event_type in system.regimes[name].events]
    regime = system.regimes[_only(typed or having, f"event with the id {shown(event_id)}")]
    asked = ExplainEvent(request="", regime=regime.name, id=event_id, event_type=event_type, only_account=account)
    async with (await system.rating(regime.name)).store.read() as db:
        explanation = await explain_event(db, regime, asked)
    return _Answer(explain_text.event_text(explanation, regime.prices_include_vat), explanation)


async def _accrual(
    system: System, names: Sequence[str], account: str, period: Period, limit: int, is_customer: bool
) -> _Answer:
    having = []
    for name in names:
        async with (await system.rating(name)).store.read() as db:
            if await current.knows_account(db, account, period):
                having.append(name)
    regime = system.regimes[_only(having, f"account {shown(account)}")]
    async with (await system.ledger()).store.read() as db:
        months = await posting.month_totals(db)
    is_closed = any(month.is_closed and (month.regime, month.period) == (regime.name, period) for month in months)

    state = "is closed; this is what it comes to now, invoiced or not" if is_closed else "is still open"
    text = [f"Accrued to account {account} ({regime.name}) for {period}. The month {state}.", ""]
    charges: list[dict[str, object]] = []
    lines: list[LineExplanation] = []
    async with (await system.rating(regime.name)).store.read() as db:
        results = await current.account_month(db, regime, account, period)
        for bill in bills(result.accounts[account] for result in results if account in result.accounts):
            accruing, billing = bill.charge.accruing(closed=is_closed), bill.billing
            asked = ExplainLines(
                request="",
                regime=regime.name,
                only_account=account if is_customer else None,
                account=account,
                period=period,
                lines=accruing,
                limit=limit,
            )
            explained = (await explain_lines(db, regime, asked, is_bounded=False)).lines
            totals, at_close = billing.totals(accruing), bill.totals().net
            text += [bill.charge.title.en, "─" * len(bill.charge.title.en)]
            text += (each for one in explained for each in explain_text.line_text(one, billing.currency))
            text.append(explain_text.totals_text(billing, totals))
            if at_close != totals.net:
                text.append(f"This is provisional: a close now would bill {at_close:,f} {billing.currency} before VAT.")
            text.append("")
            amounts = totals._asdict() | {"net_at_close": at_close}
            charges.append({"kind": bill.charge.kind, "currency": billing.currency, **amounts, "lines": explained})
            lines += explained
    holds = list(dict.fromkeys(hold.reason for result in results for hold in result.holds))
    if is_customer and holds:
        holds = ["some of the month's data is still missing or being checked"]
    text += (f"Waiting: {reason}" for reason in holds)
    text.append(explain_text.ROUNDING if charges else "Nothing has accrued.")
    heading = {"regime": regime.name, "account": account, "period": str(period), "closed": is_closed}
    return _Answer(text, {**heading, "charges": charges, "holds": holds}, lines)
