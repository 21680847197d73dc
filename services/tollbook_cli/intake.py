"""`load` and `import`, which take files into the books, and `imports`, which lists and undoes."""

import sys
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from tollbook.errors import Refusal
from tollbook.money import plain
from tollbook_app.feedback import counted
from tollbook_app.intake import import_files, imports_of, load_files, preview_events, preview_setup
from tollbook_app.regimes import REGIMES
from tollbook_app.system import open_system
from tollbook_app.waiting import database_time, report_set_aside, settle
from tollbook_cli.commands import DAILY, JsonFlag, actor, app, command, option_group
from tollbook_cli.display import print_json, print_table, remark
from tollbook_gateway.answers import Import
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


class _ListsByDefault(TyperGroup):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        is_bare = not args or (args[0].startswith("-") and args[0] != "--help")
        return super().parse_args(ctx, ["list", *args] if is_bare else args)


imports_app = typer.Typer(
    cls=_ListsByDefault, help="List the imported files, show one, undo it, or dismiss its skipped rows."
)
app.add_typer(imports_app, name="imports", rich_help_panel=DAILY)

Number = Annotated[int, typer.Argument(metavar="NUMBER", min=1, max=2**31 - 1, help="As `tollbook imports` lists it.")]


def _state(each: Import) -> str:
    return f"replaced by {each.replaced_by}" if each.state == "replaced" else each.state


@command(imports_app, "list")
async def list_imports(settings: Settings, as_json: JsonFlag = False) -> None:
    """List the imports, newest first. Plain `tollbook imports` does the same."""
    async with open_system(settings) as system:
        found = await (await imports_of(system)).newest()
    if as_json:
        print_json({"imports": found})
    else:
        print_table(
            ("Import", "When (UTC)", "Who", "File", "Rows", "Skipped", "Open", "State"),
            (
                (e.id, f"{e.at:%Y-%m-%d %H:%M}", e.actor, e.name, e.rows, e.skipped, e.open_skipped, _state(e))
                for e in found
            ),
        )


@command(imports_app, "show")
async def show(number: Number, settings: Settings, as_json: JsonFlag = False) -> None:
    """Show an import's control totals and skipped rows."""
    async with open_system(settings) as system:
        imports = await imports_of(system)
        found, skipped = await imports.one(number), await imports.skipped_rows(number)
    if as_json:
        print_json({"import": found, "skipped_rows": skipped})
        return
    lines = [("File", found.name), ("SHA-256", found.sha256), ("State", _state(found))]
    lines.append(("Imported", f"{found.at:%Y-%m-%d %H:%M} UTC by {found.actor}"))
    if found.undone_at:
        lines.append(("Undone", f"{found.undone_at:%Y-%m-%d %H:%M} UTC by {found.undone_by}"))
    if found.replaces:
        lines.append(("Replaces", f"import {found.replaces}"))
    if found.withdrawn:
        lines.append(("Gone or changed", counted(found.withdrawn, "earlier row")))
    for total in found.totals:
        lines.append((total.type, counted(total.rows, "row")))
        lines += ((f"Total {name}", plain(amount)) for name, amount in total.sums.items())
    lines += ((f"Skipped {row.position}", f"{row.cause} ({row.settled or 'open'})") for row in skipped)
    width = max(len(label) for label, _ in lines)
    print(f"Import {number}", *(f"  {label:{width}}  {value}" for label, value in lines), sep="\n")


@command(imports_app, "undo")
async def undo(number: Number, settings: Settings) -> None:
    """Withdraw what an import added, and bring back what it revised or replaced."""
    async with open_system(settings) as system:
        await system.log()
        done = await (await imports_of(system)).undo(number, actor())
        print(f"Import {number} is undone. Of its facts: {done.summary}")
        await settle(system, (await system.gateway()).catch_up(), "Rating again")
    if done.withdrawn or done.restored:
        remark("If their months are closed, close them again for the notes.")


@command(imports_app, "dismiss")
async def dismiss(
    number: Number,
    settings: Settings,
    only: Annotated[int | None, typer.Option(min=1, metavar="N", help="Only this one, as `show` numbers them.")] = None,
) -> None:
    """Take an import's skipped rows out of the inbox, unbilled."""
    async with open_system(settings) as system:
        await system.log()
        count = await (await imports_of(system)).dismiss(number, actor(), only)
    print(f"{counted(count, 'skipped row')} dismissed")
