"""`payments import`."""

from pathlib import Path
from typing import Annotated

import msgspec
import typer

from tollbook_app.bank_files import record
from tollbook_app.feedback import counted
from tollbook_app.system import open_system
from tollbook_app.waiting import settle
from tollbook_cli import intake  # noqa: F401  It defines the options for reading files.
from tollbook_cli.commands import JsonFlag, actor, command
from tollbook_cli.display import print_rows, remark
from tollbook_cli.payments import payments
from tollbook_gateway import audit
from tollbook_gateway.files import ReadOptions, Report
from tollbook_runtime.settings import Settings


@command(payments, "import")
async def import_payments(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="camt.053 bank statements, or tables.")],
    options: ReadOptions,
    settings: Settings,
    as_json: JsonFlag = False,
) -> None:
    """Import payments, and match them to invoices by number. What was imported before counts once.

    A table has the columns date, amount, currency and reference, and may have id, iban, payer, invoice and reversal.
    """
    from tollbook_gateway.bank import read_payments

    if options.rejects or options.event_type:
        raise typer.BadParameter("--rejects and --type are for events; mend the file and import all of it again")
    read = []
    async with open_system(settings) as system:
        gateway = await system.gateway()
        for path in files:
            report = Report()
            async with audit.refusals(gateway.store, actor(), "payments", str(path)):
                read.append((path, read_payments(path, options, report)))
            for warning in (*report.warnings, *(f"skipped {row}" for row in report.listed_bad_rows())):
                remark(f"warning: {path}: {warning}")
        await system.log()
        rows = []
        for path, own in read:
            recording = record(gateway, gateway.wait, own, actor(), str(path))
            recorded, warnings = await settle(system, recording, f"Matching {counted(len(own), 'payment')}")
            for warning in warnings:
                remark(f"warning: {path}: {warning}")
            rows.append((str(path), *msgspec.structs.astuple(recorded)))
    columns = {"file": "File", "new": "New", "repeated": "Imported before", "unassigned": "Need attention"}
    print_rows(columns, rows, "", as_json=as_json)
    if any(row[-1] for row in rows):
        remark("`tollbook payments list --unassigned` shows those that need attention.")
