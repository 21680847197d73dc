"""`invoices`, and documents as a table or as JSON."""

import json
import sys
from collections.abc import Mapping
from contextlib import aclosing
from pathlib import Path
from typing import Annotated

import typer

from tollbook.documents import Document
from tollbook.errors import Refusal, shown
from tollbook_app.documents import Selection, formats, matching, prepare_folder, read_documents, write_documents
from tollbook_app.system import System, open_system
from tollbook_cli.commands import DAILY, JsonFlag, PeriodFilter, app, command
from tollbook_cli.display import print_table, remark
from tollbook_runtime.settings import Settings

OutOption = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Write each document there as .pdf, .xml, .json and a .csv annex.")
]

SellerOption = Annotated[str | None, typer.Option(help="The seller's id, where two sellers have used the number.")]
_HEADER = ("Number", "Type", "Regime", "Period", "Account", "Kind", "Net", "VAT", "Gross", "")


async def print_documents(
    system: System,
    selection: Selection,
    *,
    as_json: bool,
    with_lines: bool = False,
    beside: Mapping[str, object] | None = None,
) -> int:
    """Print documents and say how many there were. `beside` has further members of the JSON object."""
    count, rows = 0, []
    async with aclosing(read_documents(system, selection)) as found:
        if as_json:
            sys.stdout.write('{"documents": [')
        async for d, is_annulled in found:
            if as_json:
                sys.stdout.write(",\n" if count else "\n")
                sys.stdout.write(json.dumps(formats.as_json(d) | {"annulled": is_annulled}))
            elif with_lines:
                _print_in_full(d, is_annulled)
            else:
                kind = d.type.replace("_", " ") + (" (annulled)" if is_annulled else "")
                number = d.number or "draft"
                rows.append((number, kind, d.regime, d.period, d.account, d.kind, d.net, d.vat, d.gross, d.currency))
            count += 1
    if as_json:
        members = "".join(f", {json.dumps(name)}: {json.dumps(value)}" for name, value in (beside or {}).items())
        print(("\n]" if count else "]") + members + "}")
    elif rows:
        print_table(_HEADER, rows)
    # The caller now counts them as reported, so a kill must not find them still in a buffer.
    sys.stdout.flush()
    return count


def _print_in_full(d: Document, is_annulled: bool) -> None:
    name = f"{d.type.replace('_', ' ').capitalize()} {d.number or '(draft)'}"
    print(f"{name}{', annulled' if is_annulled else ''}: {d.title.en}")
    if d.corrects:
        print(f"Corrects {d.corrects} of {d.corrects_date}")
    print(f"{d.seller.name} to {d.buyer.name} ({d.account}), for {d.period}; issued {d.issue_date}, due {d.due_date}\n")
    rows: list[tuple[object, ...]] = [
        (number, line.description, line.quantity, line.unit, line.unit_price, line.amount)
        for number, line in enumerate(d.lines, 1)
    ]
    rows += (
        (None, label, None, None, None, value) for label, value in (("Net", d.net), ("VAT", d.vat), ("Gross", d.gross))
    )
    price = "Price with VAT" if d.prices_include_vat else "Price"
    print_table(("Line", "Description", "Quantity", "Unit", price, d.currency), rows)
    print()


@command(app, "invoices", DAILY)
async def invoices(
    settings: Settings,
    number: Annotated[str | None, typer.Argument(help="Show this document, with its lines.")] = None,
    period: PeriodFilter = None,
    regime: Annotated[str | None, typer.Option(help="Only this regime.")] = None,
    account: Annotated[str | None, typer.Option(help="Only this account.")] = None,
    lines: Annotated[bool, typer.Option("--lines", help="Show each document with its lines.")] = False,
    out: OutOption = None,
    as_json: JsonFlag = False,
) -> None:
    """List the invoices and notes that have been issued, or write them out again."""
    prepare_folder(out)
    selection = matching(number, period, regime, account)
    async with open_system(settings) as system:
        await write_documents(system, selection, out)
        if not await print_documents(system, selection, as_json=as_json, with_lines=lines or number is not None):
            if number is not None:
                raise Refusal(f"no document has the number {shown(number)}")
            remark("There are no such documents.")
