"""`load` and `import`: files into the books."""

import sys
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from tollbook.errors import Refusal
from tollbook_cli.app import DAILY, app
from tollbook_cli.commands import actor, check_stopped, command, option_group
from tollbook_cli.display import Report as ShowProgress
from tollbook_cli.display import counted, progress, remark
from tollbook_cli.regimes import REGIMES
from tollbook_cli.system import DEFAULT_DATA, System, open_system
from tollbook_cli.waiting import database_time, report_set_aside, settle
from tollbook_gateway.files import ReadOptions, Report, find_files, read_events, read_setup
from tollbook_gateway.spool import Spool
from tollbook_runtime.embedded_postgres import has_books
from tollbook_runtime.settings import Settings

T = TypeVar("T")

_READING = "Reading files"
Paths = Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files, or folders of them.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Store nothing: show how each file is read, with its totals.")]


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


def _dry_run(files: Sequence[Path], read: Callable[[Path, Report], Iterable[object]]) -> None:
    """Print how each file is read. It ends in the refusal that the real run would."""
    refusals = []
    for path in files:
        report = Report()
        with progress() as show:
            try:
                for _ in _watched(read(path, report), show, path, report):
                    pass
            except Refusal as refusal:
                refusals.append(refusal)
        findings = report.findings()
        width = max(len(label) for label, _ in findings)
        text = "\n".join([str(path), *(f"  {label:{width}}  {value}" for label, value in findings)])
        print(text.encode(sys.stdout.encoding, "backslashreplace").decode(sys.stdout.encoding))
    _refuse(refusals)


async def _regimes_for_a_dry_run(settings: Settings, setup_files: Sequence[Path], options: ReadOptions) -> set[str]:
    """Those with a seller in the books or in the files at hand, or else all. No books are created for this."""
    entries = (entry for path in setup_files for entry in read_setup(path, REGIMES, replace(options, rejects=None)))
    active = {entry.regime for entry in entries if entry.kind == "seller"}
    if settings.database or has_books(settings.data or DEFAULT_DATA):
        async with open_system(settings) as system:
            active.update(await (await system.gateway()).regimes_with_a_seller())
    return active or set(REGIMES)


async def load_files(system: System, files: Sequence[Path], options: ReadOptions) -> list[str]:
    """Load setup files, each whole or not at all, and say what each did. Raises after trying all of them."""
    gateway, done, refusals = await system.gateway(), [], []
    for path in files:
        report = Report()
        with Spool() as spool, progress() as show:
            try:
                spool.add_setup(_watched(read_setup(path, system.regimes, options, report), show, path, report))
            except Refusal as refusal:
                refusals.append(refusal)
                continue
            changed = await gateway.load(spool, actor(), path.name)
        _tell(path, report)
        done.append(f"{path}: {spool.count:,} loaded, {changed:,} new or changed")
    _refuse(refusals)
    return done


async def import_files(system: System, files: Sequence[Path], options: ReadOptions) -> dict[Path, int]:
    """Import event files, each whole or not at all, and count each one's events. Raises after trying all of them."""
    gateway, counts, refusals = await system.gateway(), {}, []
    active = await gateway.regimes_with_a_seller()
    for path in files:
        report = Report()
        with Spool() as spool, progress() as show:
            try:
                spool.add_events(
                    _watched(read_events(path, system.regimes, active, options, report), show, path, report)
                )
            except Refusal as refusal:
                refusals.append(refusal)
                continue
            show(f"Storing {path.name}", None)
            await gateway.submit(spool, actor(), path.name)
        counts[path] = spool.count
        _tell(path, report)
    if refusals:
        for path, count in counts.items():
            remark(f"{path}: {counted(count, 'event')} imported")
    _refuse(refusals)
    return counts


@command(app, "load", DAILY)
async def load(paths: Paths, settings: Settings, options: ReadOptions, dry_run: DryRun = False) -> None:
    """Load sellers, accounts and tariffs from YAML, or accounts from a table.

    An entry that is loaded again replaces the old one, and whatever it touches is rated again.
    """
    setup_files, event_files = find_files(paths, options)
    if not setup_files:
        # A table that cannot be opened is listed among the events, and reading it says why.
        for path in event_files[:1]:
            next(read_setup(path, REGIMES, options), None)
        raise Refusal("there is no setup file among these; events go in by `tollbook import`")
    _left_out(event_files, setup_files, "events go in by `tollbook import`")
    if dry_run:
        _dry_run(setup_files, lambda path, report: read_setup(path, REGIMES, options, report))
        return
    async with open_system(settings, create=True) as system:
        await system.log()
        print(*await load_files(system, setup_files, options), sep="\n")
        await settle(system, (await system.gateway()).catch_up(), "Rating again")


@command(app, "import", DAILY)
async def import_(paths: Paths, settings: Settings, options: ReadOptions, dry_run: DryRun = False) -> None:
    """Import events from tables or JSON lines, and accrue their charges.

    A file with a bad row imports nothing. A file imported twice bills once.
    """
    setup_files, event_files = find_files(paths, options)
    if not event_files:
        raise Refusal("there is no event file among these; setup goes in by `tollbook load`")
    if dry_run:
        active = await _regimes_for_a_dry_run(settings, setup_files, options)
        _dry_run(event_files, lambda path, report: read_events(path, REGIMES, active, options, report))
        return
    _left_out(setup_files, event_files, "setup goes in by `tollbook load`")
    async with open_system(settings, create=True) as system:
        await system.log()
        started = await database_time(system)
        counts = await import_files(system, event_files, options)
        print(*(f"{path}: {counted(count, 'event')}" for path, count in counts.items()), sep="\n")
        await settle(system, (await system.gateway()).catch_up(), "Posting", sum(counts.values()))
        await report_set_aside(system, started)
