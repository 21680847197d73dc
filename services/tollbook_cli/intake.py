"""`load` and `import`: files into the books."""

import sys
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from tollbook.errors import Refusal
from tollbook_app.feedback import counted
from tollbook_app.intake import import_files, load_files, preview_events, preview_setup
from tollbook_app.regimes import REGIMES
from tollbook_app.system import open_system
from tollbook_app.waiting import database_time, report_set_aside, settle
from tollbook_cli.commands import DAILY, actor, app, command, option_group
from tollbook_cli.display import remark
from tollbook_gateway.files import ReadOptions, find_files, read_setup
from tollbook_gateway.imports import Mode
from tollbook_runtime.settings import Settings

_READING = "Reading files"
Paths = Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files, or folders of them.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Store nothing: show how each file is read, and its effect.")]


def _option(name: str, text: str, metavar: str | None = None) -> Any:
    return typer.Option(name, help=text, metavar=metavar, rich_help_panel=_READING)


@option_group
def _read_options(
    event_type: Annotated[
        str | None, _option("--type", "The type of every row, such as bg-rail.train-run or bg-energy.accounts.", "TYPE")
    ] = None,
    mapping: Annotated[
        Path | None, _option("--mapping", "A YAML file that translates columns, units and times.", "FILE")
    ] = None,
    encoding: Annotated[
        str | None, _option("--encoding", "Of files that are not Unicode, such as windows-1251.", "NAME")
    ] = None,
    decimal: Annotated[
        str | None, _option("--decimal", "The decimal mark, for numbers such as 1.000.", "point|comma")
    ] = None,
    date_order: Annotated[
        str | None, _option("--date-order", "The order in dates such as 03/04/2019.", "dmy|mdy|ymd")
    ] = None,
    sheet: Annotated[str | None, _option("--sheet", "Read only this sheet of a workbook.", "NAME")] = None,
    ignore_column: Annotated[
        list[str] | None, _option("--ignore-column", "Leave this column out. May be repeated.", "NAME")
    ] = None,
    skip_invalid: Annotated[
        bool, _option("--skip-invalid", "Import a file's good rows although it has bad ones.")
    ] = False,
    rejects: Annotated[
        Path | None, _option("--rejects", "Write the bad rows here, to mend and import again.", "FILE")
    ] = None,
) -> ReadOptions:
    try:
        return ReadOptions(
            event_type=event_type,
            mapping=mapping,
            encoding=encoding,
            decimal=decimal,
            date_order=date_order,
            sheet=sheet,
            ignore_columns=tuple(ignore_column or ()),
            skip_invalid=skip_invalid,
            rejects=rejects,
        )
    except Refusal as refusal:
        raise typer.BadParameter(refusal.message) from None


Replace = Annotated[
    bool,
    typer.Option("--replace", help="Take the place of the earlier import of this name, withdrawing what has gone."),
]
Add = Annotated[bool, typer.Option("--add", help="Bill rows that look like corrections beside the earlier ones.")]


def mode_of(replace: bool, add: bool) -> Mode:
    if replace and add:
        raise typer.BadParameter("give either --replace or --add")
    return Mode.REPLACE if replace else Mode.ADD if add else Mode.CHECK


def _left_out(others: Sequence[Path], taken: Collection[Path], why: str) -> None:
    for path in others:
        if path not in taken:
            remark(f"{path}: not read, since {why}")


def _print_findings(path: Path, findings: Sequence[tuple[str, str]]) -> None:
    width = max(len(label) for label, _ in findings)
    text = "\n".join([str(path), *(f"  {label:{width}}  {value}" for label, value in findings)])
    print(text.encode(sys.stdout.encoding, "backslashreplace").decode(sys.stdout.encoding))


@command(app, "load", DAILY)
async def load(paths: Paths, settings: Settings, options: ReadOptions, dry_run: DryRun = False) -> None:
    """Load sellers, accounts and tariffs from YAML, or accounts from a table.

    An entry that is loaded again replaces the old one, and whatever it touches is rated again. A table changes only
    the columns that it has.
    """
    setup_files, event_files = find_files(paths, options)
    if not setup_files:
        # A table that cannot be opened is listed among the events, and reading it says why.
        for path in event_files[:1]:
            next(read_setup(path, REGIMES, options), None)
        raise Refusal("there is no setup file among these; events go in by `tollbook import`")
    _left_out(event_files, setup_files, "events go in by `tollbook import`")
    if dry_run:
        await preview_setup(settings, setup_files, options, _print_findings)
        return
    async with open_system(settings, create=True) as system:
        await system.log()
        print(*await load_files(system, setup_files, options, actor()), sep="\n")
        await settle(system, (await system.gateway()).catch_up(), "Rating again")


@command(app, "import", DAILY)
async def import_(
    paths: Paths,
    settings: Settings,
    options: ReadOptions,
    dry_run: DryRun = False,
    replace: Replace = False,
    add: Add = False,
) -> None:
    """Import events from tables or JSON lines, and accrue their charges.

    A file with a bad row imports nothing. A file imported twice bills once. `tollbook imports` lists and undoes.
    """
    mode = mode_of(replace, add)
    setup_files, event_files = find_files(paths, options)
    if not event_files:
        raise Refusal("there is no event file among these; setup goes in by `tollbook load`")
    if dry_run:
        await preview_events(settings, setup_files, event_files, options, mode, _print_findings)
        return
    _left_out(setup_files, event_files, "setup goes in by `tollbook load`")
    async with open_system(settings, create=True) as system:
        await system.log()
        started = await database_time(system)
        counts = await import_files(system, event_files, options, actor(), mode)
        print(*(f"{path}: {counted(count, 'event')}" for path, count in counts.items()), sep="\n")
        await settle(system, (await system.gateway()).catch_up(), "Posting", sum(counts.values()))
        await report_set_aside(system, started)
