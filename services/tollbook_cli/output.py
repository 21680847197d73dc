"""Documents as a table, as JSON and as files."""

import json
import sys
import tempfile
from collections.abc import AsyncIterator, Callable
from contextlib import AsyncExitStack
from pathlib import Path
from typing import Annotated

import msgspec
import typer

from tollbook.documents import AnnexRow, Document
from tollbook_app.system import System
from tollbook_cli.commands import check_stopped
from tollbook_cli.display import counted, print_table, progress, remark
from tollbook_invoicing import formats
from tollbook_invoicing.archive import Filed
from tollbook_rating.questions.provenance import Provenance
from tollbook_runtime.database import Connection

Selection = Callable[[Connection], AsyncIterator[Filed]]
"""Reads some documents from invoicing's schema."""

OutOption = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Write each document there as .pdf, .xml, .json and a .csv annex.")
]

_HEADER = ("Number", "Type", "Regime", "Period", "Account", "Kind", "Net", "VAT", "Gross", "")


async def print_documents(system: System, selection: Selection, *, as_json: bool, with_lines: bool = False) -> int:
    """Print documents and say how many there were."""
    count, rows = 0, []
    async with (await system.invoicing()).store.read() as db:
        if as_json:
            sys.stdout.write('{"documents": [')
        async for d, is_annulled in selection(db):
            if as_json:
                sys.stdout.write(",\n" if count else "\n")
                sys.stdout.write(json.dumps(formats.as_json(d) | {"annulled": is_annulled}))
            elif with_lines:
                _print_in_full(d, is_annulled)
            else:
                kind = d.type.replace("_", " ") + (" (annulled)" if is_annulled else "")
                rows.append(
                    (
                        d.number or "draft",
                        kind,
                        d.regime,
                        d.period,
                        d.account,
                        d.kind,
                        d.net,
                        d.vat,
                        d.gross,
                        d.currency,
                    )
                )
            count += 1
    if as_json:
        print("\n]}" if count else "]}")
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


async def write_documents(system: System, selection: Selection, folder: Path) -> None:
    """Write each document's files. This runs after numbering, and can be repeated by `invoices --out`."""
    count = 0
    provenances: dict[str, Provenance] = {}
    problems: set[str] = set()
    async with AsyncExitStack() as stack:
        show = stack.enter_context(progress())
        async for document, _ in selection(await stack.enter_async_context((await system.invoicing()).store.read())):
            check_stopped()
            if document.regime not in provenances:
                db = await stack.enter_async_context((await system.rating(document.regime)).store.read())
                provenances[document.regime] = Provenance(db, system.regimes[document.regime])
            await _write(document, provenances[document.regime], folder / formats.file_stem(document))
            problems.update(formats.cius_ro_problems(document))
            count += 1
            show(f"Writing documents: {count:,}", None)
    for problem in sorted(problems):
        remark(f"warning: {problem}")
    if count:
        remark(f"Wrote {counted(count, 'document')} to {folder}")


async def _write(document: Document, provenance: Provenance, stem: Path) -> None:
    for suffix, render in (("json", formats.render_json), ("xml", formats.render_ubl), ("pdf", formats.render_pdf)):
        Path(f"{stem}.{suffix}").write_bytes(render(document))
    with tempfile.SpooledTemporaryFile(4_000_000) as rows, Path(f"{stem}.csv").open("wb") as annex:
        async for row in provenance.annex(document):
            rows.write(msgspec.json.encode(row) + b"\n")
        rows.seek(0)
        formats.write_annex(document, map(msgspec.json.Decoder(AnnexRow).decode, rows), annex)


def prepare_folder(folder: Path | None) -> None:
    """Find out that a folder cannot be written before anything is issued."""
    if folder is not None:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
