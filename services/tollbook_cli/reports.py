"""`statement`, `receivables`, `open-items`, `interest`, `trial-balance` and `export`."""

import os
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import groupby, pairwise
from pathlib import Path
from typing import Annotated

import typer

from tollbook.errors import Refusal
from tollbook.money import NO_CENTS
from tollbook.open_items import AGE_LIMITS
from tollbook_app import reports
from tollbook_app.regimes import regime_named
from tollbook_app.reports import Balance, Format, Row, Scope, today
from tollbook_app.system import open_system
from tollbook_cli.commands import BOOKS, AsOf, From, JsonFlag, To, app, command, days, option_group
from tollbook_cli.display import print_json_list, print_rows, remark
from tollbook_runtime.settings import Settings

_PARTY = {"regime": "Regime", "account": "Account", "seller": "Seller", "currency": "Currency"}
_BANDS = {
    "not_due": "Not due",
    **{f"days_{low + 1}_{high}": f"{low + 1}-{high} days" for low, high in pairwise(AGE_LIMITS)},
    f"days_over_{AGE_LIMITS[-1]}": f"Over {AGE_LIMITS[-1]}",
    "payable": "Payable",
    "balance": "Balance",
}


_BY_SUFFIX = {".csv": Format.CSV, ".xlsx": Format.XLSX, ".beancount": Format.BEANCOUNT, ".bean": Format.BEANCOUNT}


@option_group
def _scope(
    regime: Annotated[str | None, typer.Option(help="Only this regime.")] = None,
    seller: Annotated[str | None, typer.Option(help="Only this seller.")] = None,
    account: Annotated[str | None, typer.Option(help="Only this account.")] = None,
) -> Scope:
    return Scope(regime and regime_named(regime).name, seller, account)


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
    """Show an account's documents, payments and adjustments, with its running balance."""
    scope = Scope(scope.regime, scope.seller, account_id or scope.account)
    columns = {"regime": "Regime", "account": "Account", "seller": "Seller", "date": "Date", "text": "Entry"}
    columns |= {"payment": "Payment", "amount": "Amount", "balance": "Balance", "currency": "Currency"}
    async with open_system(settings) as system, reports.account_statement(system, scope, *days(first, last)) as rows:
        print_rows(columns, rows, "No such account has a document or payment in these days.", as_json=as_json)


@command(app, "receivables", BOOKS)
async def receivables(scope: Scope, settings: Settings, as_of: AsOf = None, as_json: JsonFlag = False) -> None:
    """Show what each account owes, by days overdue, and what is payable to it."""
    day = as_of or today()
    async with open_system(settings) as system, reports.receivables(system, scope, day) as rows:
        shown = rows if as_json else _with_totals(rows, len(_BANDS))
        print_rows(_PARTY | _BANDS, shown, f"Nothing was open on {day}.", as_json=as_json)


@command(app, "open-items", BOOKS)
async def open_items(
    scope: Scope,
    settings: Settings,
    as_of: AsOf = None,
    settled_too: Annotated[bool, typer.Option("--all", help="Also those that are settled.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Show each invoice or credit that is open. The JSON holds its history, with what was set off."""
    day = as_of or today()
    headings = (*_PARTY.values(), "Id", "Number", "Issued", "Due", "Invoiced", "Paid", "Overdue", "Open")
    async with (
        open_system(settings) as system,
        reports.open_items(system, scope, day, settled_too=settled_too) as items,
    ):
        if as_json:
            return print_json_list(items)
        rows = (
            (
                *(i.regime, i.account, i.seller, i.currency, str(i.id), i.number, i.issue_date),
                *(i.debts[0].due_date if i.debts else None, i.invoiced, i.paid, i.overdue(day), i.open),
            )
            for i in items
        )
        columns = {name: name for name in headings}
        return print_rows(columns, _with_totals(rows, 4), f"Nothing was open on {day}.", as_json=False)


@command(app, "interest", BOOKS)
async def interest(
    scope: Scope,
    settings: Settings,
    as_of: AsOf = None,
    kind: Annotated[str | None, typer.Option(help="Only invoices of this kind, such as heat.")] = None,
    year: Annotated[
        int | None,
        typer.Option("--days-in-year", metavar="360|365", help="The day count's divisor. The default is the seller's."),
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Work out interest on late payment at the seller's dated interest_rates. `charge-interest` issues it."""
    if year not in (None, 360, 365):
        raise typer.BadParameter("--days-in-year is 360 or 365")
    day = as_of or today()
    columns = _PARTY | {"invoice": "Invoice", "first_day": "From", "last_day": "To", "days": "Days"}
    columns |= {"overdue": "Overdue", "percent": "% a year", "day_count": "Day count", "interest": "Interest"}
    async with open_system(settings) as system, reports.interest(system, scope, day, kind, year) as rows:
        shown = rows if as_json else _with_totals(rows, 1)
        print_rows(columns, shown, f"Nothing was paid late or overdue by {day}.", as_json=as_json)
    remark(
        f"Each row is overdue × rate × days / {year or 'days in a year'}, from the day after the due date up to and "
        f"including the day of payment, or {day}. For heat this follows Decree 259 of 1999 art. 32(3)."
    )


def _with_seller_totals(balances: Sequence[Balance]) -> Iterator[Sequence[object]]:
    for books, group in groupby(balances, lambda balance: balance[:3]):
        own = list(group)
        yield from own
        yield *books, "Total", sum(each.debit for each in own), sum(each.credit for each in own)


@command(app, "trial-balance", BOOKS)
async def trial_balance(scope: Scope, settings: Settings, as_of: AsOf = None, as_json: JsonFlag = False) -> None:
    """Show the balance of each ledger account, by seller and currency."""
    day = as_of or today()
    async with open_system(settings) as system:
        balances = await reports.trial_balance(system, scope, day)
    columns = {name: name.replace("_", " ").capitalize() for name in Balance._fields}
    rows = balances if as_json else _with_seller_totals(balances)
    print_rows(columns, rows, f"No ledger account had a balance on {day}.", as_json=as_json)


@command(app, "export", BOOKS)
async def export(
    scope: Scope,
    settings: Settings,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write to this file instead of standard output.")
    ] = None,
    form: Annotated[
        Format | None, typer.Option("--format", help="The default goes by the file's ending, or is csv.")
    ] = None,
    first: From = None,
    last: To = None,
) -> None:
    """Export the journal as CSV, XLSX or Beancount."""
    form = form or (_BY_SUFFIX.get(out.suffix.lower()) if out else Format.CSV)
    if form is None:
        raise Refusal(f"the name {out} does not show the format; end it in .csv, .xlsx or .beancount, or give --format")
    if out is None and form is Format.XLSX:
        raise Refusal("a workbook needs a file: add --out journal.xlsx")
    if out is not None and (not out.parent.is_dir() or (out.exists() and not out.is_file())):
        raise Refusal(f"--out must name a file in a folder that exists, not {out}")
    async with open_system(settings) as system:
        if out is None:
            await reports.export(system, scope, *days(first, last), form, sys.stdout.buffer)
            return
        unfinished = out.with_name(f".{out.name}.{os.getpid()}")
        try:
            with unfinished.open("wb") as stream:
                await reports.export(system, scope, *days(first, last), form, stream)
            unfinished.replace(out)
        finally:
            unfinished.unlink(missing_ok=True)
    remark(f"Wrote the journal to {out}.")
