"""`zip` and `sales-register`."""

import os
from pathlib import Path
from typing import Annotated

import typer

from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook_app import month_files
from tollbook_app.feedback import counted
from tollbook_app.month_files import Form, Month
from tollbook_app.system import open_system
from tollbook_cli.commands import BOOKS, app, command, parse_period
from tollbook_cli.display import remark
from tollbook_runtime.settings import Settings

Billed = Annotated[
    Period | None, typer.Option(parser=parse_period, metavar="YYYY-MM", help="The month that was billed.")
]
Issued = Annotated[
    Period | None, typer.Option(parser=parse_period, metavar="YYYY-MM", help="Or the month of the documents' dates.")
]
OnlyRegime = Annotated[str | None, typer.Option(help="Only this regime.")]
OnlySeller = Annotated[str | None, typer.Option(help="Only the seller with this id.")]
Out = Annotated[Path, typer.Option(metavar="FILE", help="The file to write.")]


async def _write(settings: Settings, month: Month, form: Form, out: Path) -> None:
    if (month.billed is None) == (month.issued is None):
        raise typer.BadParameter("give either --period or --issued")
    if not out.parent.is_dir() or (out.exists() and not out.is_file()):
        raise Refusal(f"--out must name a file in a folder that exists, not {out}")
    unfinished = out.with_name(f".{out.name}.{os.getpid()}")
    try:
        async with open_system(settings) as system:
            with unfinished.open("wb") as stream:
                count = await month_files.write(system, month, form, stream)
        unfinished.replace(out)
    finally:
        unfinished.unlink(missing_ok=True)
    remark(f"Wrote {counted(count, 'document')} to {out}.")


@command(app, "zip", BOOKS)
async def zip_month(
    settings: Settings,
    out: Out,
    period: Billed = None,
    issued: Issued = None,
    regime: OnlyRegime = None,
    seller: OnlySeller = None,
) -> None:
    """Write a month's documents as one ZIP file, with their sales register."""
    await _write(settings, Month(period, issued, regime, seller), "zip", out)


@command(app, "sales-register", BOOKS)
async def sales_register(
    settings: Settings,
    out: Out,
    period: Billed = None,
    issued: Issued = None,
    regime: OnlyRegime = None,
    seller: OnlySeller = None,
    sums: Annotated[bool, typer.Option("--sums", help="As CSV: the sums by VAT rate, not the documents.")] = False,
) -> None:
    """Write a month's sales by VAT rate, as CSV or XLSX."""
    forms: dict[str, Form] = {".xlsx": "xlsx", ".csv": "sums.csv" if sums else "csv"}
    if out.suffix.lower() not in forms:
        raise Refusal(f"the name {out} does not show the format; end it in .csv or .xlsx")
    await _write(settings, Month(period, issued, regime, seller), forms[out.suffix.lower()], out)
