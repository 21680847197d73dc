"""`load` and `import`: files into the books."""

import sys
from collections.abc import AsyncIterator, Awaitable, Callable, Collection, Iterable, Iterator, Sequence
from contextlib import asynccontextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from tollbook.errors import Refusal
from tollbook_app.system import DEFAULT_DATA, System, open_system
from tollbook_cli.app import DAILY, app
from tollbook_cli.commands import actor, check_stopped, command, option_group
from tollbook_cli.display import Report as ShowProgress
from tollbook_cli.display import counted, progress, remark
from tollbook_cli.imports import imports_of
from tollbook_cli.regimes import REGIMES
from tollbook_cli.waiting import database_time, report_set_aside, settle
from tollbook_gateway.files import ReadOptions, Report, find_files, read_setup
from tollbook_gateway.imports import EventFile, Mode
from tollbook_gateway.imports.previews import Findings, without_books
from tollbook_gateway.setup_files import over_the_books
from tollbook_gateway.setup_files import preview as preview_setup
from tollbook_gateway.spool import Spool
from tollbook_runtime.embedded_server import has_books
from tollbook_runtime.settings import Settings

T = TypeVar("T")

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


def _watched(items: Iterable[T], show: ShowProgress, path: Path, report: Report) -> Iterator[T]:
    for count, item in enumerate(items):
        if not count % 2000:
            check_stopped()
            show(f"Reading {path.name}", report.fraction or None)
        yield item


def _refuse(refusals: Sequence[Refusal]) -> None:
    if refusals:
        raise Refusal("\ntollbook: ".join(map(str, refusals)))


def _tell(path: Path, report: Report) -> None:
    for warning in report.warnings:
        remark(f"warning: {path}: {warning}")
    if report.bad_count:
        written = f", and written to {', '.join(map(str, report.rejects))}" if report.rejects else ""
        heading = f"warning: {path}: {counted(report.bad_count, 'bad row')} skipped{written}"
        remark("\n  ".join([heading, *report.listed_bad_rows()]))


def _left_out(others: Sequence[Path], taken: Collection[Path], why: str) -> None:
    for path in others:
        if path not in taken:
            remark(f"{path}: not read, since {why}")


def _print_findings(path: Path, findings: Sequence[tuple[str, str]]) -> None:
    width = max(len(label) for label, _ in findings)
    text = "\n".join([str(path), *(f"  {label:{width}}  {value}" for label, value in findings)])
    print(text.encode(sys.stdout.encoding, "backslashreplace").decode(sys.stdout.encoding))


async def _dry_run(
    settings: Settings,
    files: Sequence[Path],
    preview: Callable[[System | None, Path, Report, Findings], Awaitable[None]],
) -> None:
    """Print how each file is read and what it would do, and end in the real run's refusal. No books are created."""
    refusals = []
    async with open_system(settings) if _has_books(settings) else nullcontext() as system:
        for path in files:
            report, effects = Report(), Findings()
            try:
                await preview(system, path, report, effects)
            except Refusal as refusal:
                refusals.append(refusal)
            _print_findings(path, [*report.findings(), *effects])
    _refuse(refusals)


def _has_books(settings: Settings) -> bool:
    return bool(settings.database) or has_books(settings.data or DEFAULT_DATA)


@asynccontextmanager
async def _read_setup(system: System | None, path: Path, options: ReadOptions, report: Report) -> AsyncIterator[Spool]:
    async with over_the_books(await system.gateway(), path, options) if system else nullcontext(options) as merging:
        with Spool() as spool:
            with progress() as show:
                entries = read_setup(path, system.regimes if system else REGIMES, merging, report)
                spool.add_setup(_watched(entries, show, path, report))
            yield spool


def _read_events(file: EventFile, active: Collection[str], options: ReadOptions) -> None:
    with progress() as show:
        file.read(active, options, lambda events: _watched(events, show, file.path, file.report))


async def _preview_events(
    settings: Settings, setup_files: Sequence[Path], files: Sequence[Path], options: ReadOptions, mode: Mode
) -> None:
    """Sellers and accounts count as known if they are in the books or in the setup files at hand."""
    at_hand: set[tuple[str, str]] = set()

    async def preview(system: System | None, path: Path, report: Report, effects: Findings) -> None:
        for each in () if at_hand else setup_files:
            async with _read_setup(system, each, replace(options, rejects=None), Report()) as spool:
                at_hand.update(spool.subjects())
        active = {regime for regime, subject in at_hand if subject.startswith("seller:")}
        active.update(await (await system.gateway()).regimes_with_a_seller() if system else ())
        with EventFile(path, REGIMES, report) as file:
            _read_events(file, active or set(REGIMES), options)
            if system:
                await (await imports_of(system)).preview(file, mode, effects, at_hand)
            else:
                effects += await without_books(file, REGIMES, at_hand)

    await _dry_run(settings, files, preview)


async def load_files(system: System, files: Sequence[Path], options: ReadOptions) -> list[str]:
    """Load setup files, each whole or not at all, and say what each did. Raises after trying all of them."""
    gateway, done, refusals = await system.gateway(), [], []
    for path in files:
        report = Report()
        try:
            async with _read_setup(system, path, options, report) as spool:
                changed = await gateway.load(spool, actor(), path.name)
        except Refusal as refusal:
            refusals.append(refusal)
            continue
        _tell(path, report)
        done.append(f"{path}: {spool.count:,} loaded, {changed:,} new or changed")
    _refuse(refusals)
    return done


async def import_files(
    system: System, files: Sequence[Path], options: ReadOptions, mode: Mode = Mode.CHECK
) -> dict[Path, int]:
    """Import event files, each whole or not at all, and count each one's events. Raises after trying all of them."""
    imports, counts, refusals, numbers = await imports_of(system), {}, [], list[int]()
    active = await (await system.gateway()).regimes_with_a_seller()
    for path in files:
        with EventFile(path, system.regimes, Report()) as file:
            try:
                _read_events(file, active, options)
                done = await imports.take(file, actor(), mode, numbers)
            except Refusal as refusal:
                refusals.append(refusal)
                continue
        counts[path] = done.rows
        numbers.append(done.id)
        _tell(path, file.report)
        if done.replaces or done.withdrawn:
            earlier = f"import {done.replaces}" if done.replaces else "earlier imports"
            remark(
                f"{path}: import {done.id} replaces {earlier}, with {counted(done.withdrawn, 'row')} gone or changed"
            )
    if refusals:
        for path, count in counts.items():
            remark(f"{path}: {counted(count, 'event')} imported")
    _refuse(refusals)
    return counts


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

        async def preview(system: System | None, path: Path, report: Report, effects: Findings) -> None:
            async with _read_setup(system, path, options, report) as spool:
                effects += await preview_setup(await system.gateway() if system else None, spool)

        await _dry_run(settings, setup_files, preview)
        return
    async with open_system(settings, create=True) as system:
        await system.log()
        print(*await load_files(system, setup_files, options), sep="\n")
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
        await _preview_events(settings, setup_files, event_files, options, mode)
        return
    _left_out(setup_files, event_files, "setup goes in by `tollbook load`")
    async with open_system(settings, create=True) as system:
        await system.log()
        started = await database_time(system)
        counts = await import_files(system, event_files, options, mode)
        print(*(f"{path}: {counted(count, 'event')}" for path, count in counts.items()), sep="\n")
        await settle(system, (await system.gateway()).catch_up(), "Posting", sum(counts.values()))
        await report_set_aside(system, started)
