"""`invoices`: the documents that have been issued."""

from functools import partial
from typing import Annotated

import typer

from tollbook.errors import Refusal, shown
from tollbook_app.system import System, open_system
from tollbook_cli.app import DAILY, app
from tollbook_cli.commands import JsonFlag, PeriodFilter, command
from tollbook_cli.display import remark
from tollbook_cli.output import OutOption, prepare_folder, print_documents, write_documents
from tollbook_cli.regimes import regime_named
from tollbook_invoicing import archive
from tollbook_invoicing.archive import Filed
from tollbook_runtime.settings import Settings

SellerOption = Annotated[str | None, typer.Option(help="The seller's id, where two sellers have used the number.")]


async def one_document(system: System, number: str, seller: str | None = None) -> Filed:
    """The document with a number. Leading zeros may be left out, and a seller given as `REGIME/ID`."""
    async with (await system.invoicing()).store.read() as db:
        found = [filed async for filed in archive.find(db, number=archive.full_number(number))]
    found = [f for f in found if seller in (None, f.document.seller.id, f"{f.document.regime}/{f.document.seller.id}")]
    if not found:
        raise Refusal(f"no document has the number {shown(number)}; `tollbook invoices` lists them")
    if len(found) > 1:
        sellers = " or ".join(f"{filed.document.regime}/{filed.document.seller.id}" for filed in found)
        raise Refusal(f"several sellers have used the number {number}; add --seller {sellers}")
    return found[0]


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
    selection = partial(
        archive.find,
        number=number and archive.full_number(number),
        period=period,
        regime=regime and regime_named(regime).name,
        account=account,
    )
    async with open_system(settings) as system:
        if out is not None:
            await write_documents(system, selection, out)
        if not await print_documents(system, selection, as_json=as_json, with_lines=lines or number is not None):
            if number is not None:
                raise Refusal(f"no document has the number {shown(number)}")
            remark("There are no such documents.")
