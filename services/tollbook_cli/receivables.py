"""`statement`, `receivables` and `interest`: what accounts owe."""

from collections import defaultdict
from collections.abc import AsyncIterator, Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Annotated

import typer

from tollbook.money import NO_CENTS, trimmed
from tollbook_app.system import open_system
from tollbook_cli.app import BOOKS, app
from tollbook_cli.commands import JsonFlag, command
from tollbook_cli.display import remark
from tollbook_cli.listing import AsOf, From, To, days, ledger_view, print_rows, spooled, today
from tollbook_ledger.reports import ageing, balances
from tollbook_ledger.reports.ageing import AGE_LIMITS
from tollbook_ledger.reports.balances import Scope
from tollbook_ledger.reports.interest import stretches
from tollbook_runtime.settings import Settings

Row = Sequence[object]

_PARTY = {"regime": "Regime", "account": "Account", "seller": "Seller", "currency": "Currency"}
_BANDS = {
    "not_due": "Not due",
    **{f"days_{low + 1}_{high}": f"{low + 1}-{high} days" for low, high in pairwise(AGE_LIMITS)},
    f"days_over_{AGE_LIMITS[-1]}": f"Over {AGE_LIMITS[-1]}",
    "payable": "Payable",
    "balance": "Balance",
}


def _with_totals(rows: Iterable[Row], summed: int) -> Iterator[Row]:
    """Rows that begin with a party, and then for each currency the sums of their last columns."""
    sums: defaultdict[object, list[Decimal]] = defaultdict(lambda: [NO_CENTS] * summed)
    width = 0
    for row in rows:
        width = len(row)
        sums[row[3]] = [total + Decimal(str(value)) for total, value in zip(sums[row[3]], row[-summed:], strict=True)]
        yield row
    for currency, totals in sums.items():
        yield "Total", None, None, currency, *[None] * (width - len(_PARTY) - summed), *totals


@command(app, "statement", BOOKS)
async def statement(
    scope: Scope,
    settings: Settings,
    account_id: Annotated[str | None, typer.Argument(metavar="[ACCOUNT]", help="The default is all accounts.")] = None,
    first: From = None,
    last: To = None,
    as_json: JsonFlag = False,
) -> None:
    """Show an account's documents and payments, with its running balance."""
    scope = Scope(scope.regime, scope.seller, account_id or scope.account)
    columns = {"regime": "Regime", "account": "Account", "seller": "Seller", "date": "Date", "text": "Entry"}
    columns |= {"payment": "Payment", "amount": "Amount", "balance": "Balance", "currency": "Currency"}
    async with (
        open_system(settings) as system,
        ledger_view(system) as db,
        spooled(balances.movements(db, scope, *days(first, last))) as rows,
    ):
        print_rows(columns, rows, "No such account has a document or payment in these days.", as_json=as_json)


@command(app, "receivables", BOOKS)
async def receivables(scope: Scope, settings: Settings, as_of: AsOf = None, as_json: JsonFlag = False) -> None:
    """Show what each account owes, by days overdue, and what is payable to it."""
    day = as_of or today()
    async with open_system(settings) as system, ledger_view(system) as db:
        aged = ((*party, *bands, sum(bands)) async for party, bands in ageing.aged(db, scope, day))
        async with spooled(aged) as rows:
            shown = rows if as_json else _with_totals(rows, len(_BANDS))
            print_rows(_PARTY | _BANDS, shown, f"Nothing was open on {day}.", as_json=as_json)


@command(app, "interest", BOOKS)
async def interest(
    scope: Scope,
    settings: Settings,
    as_of: AsOf = None,
    kind: Annotated[str | None, typer.Option(help="Only invoices of this kind, such as heat.")] = None,
    year: Annotated[int, typer.Option("--days-in-year", metavar="360|365", help="The day count's divisor.")] = 360,
    as_json: JsonFlag = False,
) -> None:
    """Work out interest on late payment at the seller's dated interest_rates. Nothing is posted or invoiced."""
    from tollbook_gateway.bank.sending import sellers

    if year not in (360, 365):
        raise typer.BadParameter("--days-in-year is 360 or 365")
    day = as_of or today()
    columns = _PARTY | {"invoice": "Invoice", "first_day": "From", "last_day": "To", "days": "Days"}
    columns |= {"overdue": "Overdue", "percent": "% a year", "day_count": "Day count", "interest": "Interest"}
    async with open_system(settings) as system, ledger_view(system) as db:
        rates = {(each.regime, each.id): each.interest_rates for each in await sellers(await system.gateway())}

        async def worked_out() -> AsyncIterator[Row]:
            async for history in ageing.histories(db, scope, day):
                party = history.party
                if kind in (None, history.kind):
                    for s in stretches(history, rates.get((party.regime, party.seller), ()), day, year):
                        yield *party, history.number, *s[:4], trimmed(s.rate * 100), f"actual/{year}", s.interest

        async with spooled(worked_out()) as rows:
            shown = rows if as_json else _with_totals(rows, 1)
            print_rows(columns, shown, f"Nothing was paid late or overdue by {day}.", as_json=as_json)
    remark(
        f"Each row is overdue × rate × days / {year}, from the day after the due date up to and including the day of "
        f"payment, or {day}. For heat this follows Decree 259 of 1999 art. 32(3)."
    )
