"""`explain`: why a document, an accrual or an event comes to what it does."""

import sys
from collections.abc import Iterable, Sequence
from typing import Annotated, NamedTuple

import msgspec
import typer

from tollbook.errors import Refusal
from tollbook.explanations import LineExplanation
from tollbook.messages import encode
from tollbook.periods import Period
from tollbook_app import questions
from tollbook_app.documents import one_document
from tollbook_app.regimes import regime_named
from tollbook_app.system import System, open_system
from tollbook_cli import explain_text
from tollbook_cli.commands import DAILY, app, command, parse_period
from tollbook_cli.documents import SellerOption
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
            name = await questions.regime_of_event(system, names, event, event_type)
            found = await questions.explain_event(system, name, event, event_type, account)
            answer = _Answer(explain_text.event_text(found, system.regimes[name].prices_include_vat), found)
        else:
            assert account is not None and period is not None
            month = await questions.explain_accrual(
                system, names, account, period, account if customer else None, limit
            )
            answer = _accrual(month, account, period)
    for text in [msgspec.json.format(encode(answer.data)).decode()] if as_json else answer.text:
        print(text)
    if wrong := [str(each.number) for each in answer.lines if not each.agrees]:
        raise Refusal(f"the formula does not give the amount in line {', '.join(wrong)}; run `tollbook verify`")


async def _document(
    system: System, number: str, line: int | None, seller: str | None, limit: int, is_customer: bool
) -> _Answer:
    filed = await one_document(system, number, seller)
    d = filed.document
    explanation = await questions.explain_document(system, d, line, d.account if is_customer else None, limit=limit)
    names = ("number", "type", "corrects", "regime", "account", "period", "kind", "currency", "net", "vat", "gross")
    heading = {name: getattr(d, name) for name in names} | {"annulled": filed.is_annulled, "rated_in": d.rated_in}
    data = {"document": heading, "lines": explanation.lines, "setup_changes": explanation.setup_changes}
    return _Answer(explain_text.document_text(d, filed.is_annulled, explanation), data, explanation.lines)


def _accrual(month: questions.AccruedMonth, account: str, period: Period) -> _Answer:
    regime, is_closed, accrued, holds = month
    state = "is closed; this is what it comes to now, invoiced or not" if is_closed else "is still open"
    text = [f"Accrued to account {account} ({regime}) for {period}. The month {state}.", ""]
    charges: list[dict[str, object]] = []
    lines: list[LineExplanation] = []
    for bill, accruing, explained in accrued:
        billing = bill.billing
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
    text += (f"Waiting: {reason}" for reason in holds)
    text.append(explain_text.ROUNDING if charges else "Nothing has accrued.")
    heading = {"regime": regime, "account": account, "period": str(period), "closed": is_closed}
    return _Answer(text, {**heading, "charges": charges, "holds": holds}, lines)
