"""`trial-balance` and `export`: the journal for an accountant."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from itertools import groupby
from pathlib import Path
from typing import IO, Annotated

import typer

from tollbook import sheets
from tollbook.errors import Refusal
from tollbook_app.system import open_system
from tollbook_cli.app import BOOKS, app
from tollbook_cli.commands import JsonFlag, command
from tollbook_cli.display import remark
from tollbook_cli.listing import AsOf, From, To, days, ledger_view, print_rows, spooled, today
from tollbook_ledger.journal import Posting
from tollbook_ledger.reports import balances as reports
from tollbook_ledger.reports import beancount
from tollbook_ledger.reports.balances import Balance, Scope
from tollbook_runtime.settings import Settings

_HEADER = ("entry", "date", *Posting._fields[1:])


class Format(StrEnum):
    CSV = "csv"
    XLSX = "xlsx"
    BEANCOUNT = "beancount"


_BY_SUFFIX = {".csv": Format.CSV, ".xlsx": Format.XLSX, ".beancount": Format.BEANCOUNT, ".bean": Format.BEANCOUNT}


def _with_totals(balances: Sequence[Balance]) -> Iterator[Sequence[object]]:
    for books, group in groupby(balances, lambda balance: balance[:3]):
        own = list(group)
        yield from own
        yield *books, "Total", sum(each.debit for each in own), sum(each.credit for each in own)


@command(app, "trial-balance", BOOKS)
async def trial_balance(scope: Scope, settings: Settings, as_of: AsOf = None, as_json: JsonFlag = False) -> None:
    """Show the balance of each ledger account, by seller and currency."""
    day = as_of or today()
    async with open_system(settings) as system, ledger_view(system) as db:
        balances = await reports.trial_balance(db, scope, day)
    columns = {name: name.replace("_", " ").capitalize() for name in Balance._fields}
    rows = balances if as_json else _with_totals(balances)
    print_rows(columns, rows, f"No ledger account had a balance on {day}.", as_json=as_json)


def _write(stream: IO[bytes], form: Format, entries: Iterable[tuple[int, Posting]]) -> None:
    rows = ((number, *posting) for number, posting in entries)
    if form is Format.BEANCOUNT:
        stream.writelines(text.encode() for text in beancount.directives(entries))
    elif form is Format.XLSX:
        sheets.write_xlsx(stream, [sheets.Table("Journal", _HEADER, rows)])
    else:
        sheets.write_csv(stream, _HEADER, rows)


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
    async with (
        open_system(settings) as system,
        ledger_view(system) as db,
        spooled(reports.entries(db, scope, *days(first, last))) as entries,
    ):
        if out is None:
            _write(sys.stdout.buffer, form, entries)
            return
        unfinished = out.with_name(f".{out.name}.{os.getpid()}")
        try:
            with unfinished.open("wb") as stream:
                _write(stream, form, entries)
            unfinished.replace(out)
        finally:
            unfinished.unlink(missing_ok=True)
    remark(f"Wrote the journal to {out}.")
