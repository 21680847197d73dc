"""`close-report`, and the `--report` of the commands that close."""

from pathlib import Path
from typing import Annotated

import typer

from tollbook.close_reports import CloseReport
from tollbook_app.close_reports import forms, making
from tollbook_app.documents import prepare_folder
from tollbook_app.system import open_system
from tollbook_cli.commands import DAILY, JsonFlag, PeriodFilter, app, command
from tollbook_cli.display import print_json, remark
from tollbook_runtime.settings import Settings

_FILES = "Write the close report to this folder, as text, JSON and PDF."
ReportOption = Annotated[Path | None, typer.Option("--report", metavar="DIR", help=_FILES)]


def write_report(report: CloseReport, folder: Path) -> None:
    forms.write(report, folder)
    remark(f"Wrote {folder / forms.file_name(report, 'pdf')}, with its text and JSON")


@command(app, "close-report", DAILY)
async def close_report(
    settings: Settings,
    close: Annotated[str | None, typer.Argument(help="One close's id, as the audit trail shows it.")] = None,
    period: PeriodFilter = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help=_FILES)] = None,
    as_json: JsonFlag = False,
) -> None:
    """Show the report of each close of a month, or of one close, as it stood when that close ended."""
    if (close is None) == (period is None):
        raise typer.BadParameter("give either a close's id or --period")
    prepare_folder(out)
    async with open_system(settings) as system:
        reports = await making.of_month(system, period) if period else [await making.of_close(system, str(close))]
    if out is not None:
        for report in reports:
            write_report(report, out)
    if as_json:
        print_json({"reports": reports})
    else:
        print(*map(forms.text, reports), sep="\n", end="")
