"""`payments import`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from tollbook_app.feedback import counted
from tollbook_app.system import open_system
from tollbook_app.waiting import settle
from tollbook_cli.commands import JsonFlag, actor, command
from tollbook_cli.display import print_json_list, print_table, remark
from tollbook_cli.intake import DryRun
from tollbook_cli.payments import payments
from tollbook_gateway.files import ReadOptions
from tollbook_runtime.settings import Settings


@command(payments, "import")
async def import_payments(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="camt.052, 053 or 054, MT940, or tables.")],
    options: ReadOptions,
    settings: Settings,
    dry_run: DryRun = False,
    strict: Annotated[bool, typer.Option("--strict", help="Refuse a file whose balances do not agree.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Import bank files, and match their payments to invoices. What was imported before counts once.

    A table has the columns date, amount, currency and reference. A D/K column, or debit and credit in place of amount,
    tells money going out. It may also have id, iban, payer, payer_iban, invoice, end_to_end and reversal.
    """
    from tollbook_app import bank_files

    if options.rejects or options.event_type:
        raise typer.BadParameter("--rejects and --type are for events; mend the file and import all of it again")
    imports = []
    async with open_system(settings) as system:
        gateway = await system.gateway()
        every = [
            await bank_files.read(gateway, path, options, actor(), dry_run=dry_run, strict=strict) for path in files
        ]
        await system.log()
        for read in every:
            doing = f"{'Comparing' if dry_run else 'Matching'} {counted(len(read.file.bookings), 'booking')}"
            taking = bank_files.take(gateway, partial(gateway.wait, forget=dry_run), read, actor(), dry_run=dry_run)
            imports.append(done := await settle(system, taking, doing))
            for warning in done.warnings:
                remark(f"warning: {done.file}: {warning}")
    if as_json:
        print_json_list(imports)
    else:
        for done in imports:
            print(done.file, *(f"  {label + ':':16}{text}" for label, text in done.findings()), sep="\n")
        rows = [(done.file, done.new, done.repeated, done.unassigned) for done in imports]
        print_table(("File", "New", "Imported before", "Need attention"), rows)
    if dry_run:
        remark("This was a dry run, and nothing was stored.")
    elif any(done.unassigned for done in imports):
        remark("`tollbook payments list --unassigned` shows those that need attention.")
