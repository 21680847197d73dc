"""`load` and `import`: files into the books."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Annotated, TypeVar

import typer

from tollbook.errors import Refusal
from tollbook_cli.app import DAILY, app
from tollbook_cli.commands import actor, check_stopped, command, option_group
from tollbook_cli.display import Report as ShowProgress
from tollbook_cli.display import counted, progress, remark
from tollbook_cli.system import System, open_system
from tollbook_cli.waiting import database_time, report_set_aside, settle
from tollbook_gateway.files import ReadOptions, Report, find_files, read_events, read_setup
from tollbook_gateway.spool import Spool
from tollbook_runtime.settings import Settings

T = TypeVar("T")

_READING = "Reading files"
Paths = Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files, or folders of them.")]


@option_group
def _read_options(
    event_type: Annotated[
        str | None,
        typer.Option("--type", help="The type of every row, such as bg-rail.train-run.", rich_help_panel=_READING),
    ] = None,
    skip_invalid: Annotated[
        bool,
        typer.Option(
            "--skip-invalid", help="Import a file's good rows although it has bad ones.", rich_help_panel=_READING
        ),
    ] = False,
) -> ReadOptions:
    return ReadOptions(event_type=event_type, skip_invalid=skip_invalid)


def _watched(items: Iterable[T], show: ShowProgress, path: Path, report: Report | None = None) -> Iterator[T]:
    for count, item in enumerate(items):
        if not count % 2000:
            check_stopped()
            show(f"Reading {path.name}", report.fraction if report else None)
        yield item


def _refuse(refusals: Sequence[Refusal]) -> None:
    if refusals:
        raise Refusal("\ntollbook: ".join(map(str, refusals)))


async def load_files(system: System, files: Sequence[Path], options: ReadOptions) -> list[str]:
    """Load setup files, each whole or not at all, and say what each did. Raises after trying all of them."""
    gateway, done, refusals = await system.gateway(), [], []
    for path in files:
        with Spool() as spool, progress() as show:
            try:
                spool.add_setup(_watched(read_setup(path, system.regimes, options), show, path))
            except Refusal as refusal:
                refusals.append(refusal)
                continue
            changed = await gateway.load(spool, actor(), path.name)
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
        for warning in report.warnings:
            remark(f"warning: {warning}")
    if refusals:
        for path, count in counts.items():
            remark(f"{path}: {counted(count, 'event')} imported")
    _refuse(refusals)
    return counts


@command(app, "load", DAILY)
async def load(paths: Paths, settings: Settings, options: ReadOptions) -> None:
    """Load sellers, accounts and tariffs.

    An entry that is loaded again replaces the old one, and whatever it touches is rated again.
    """
    setup_files, _ = find_files(paths)
    if not setup_files:
        raise Refusal("there is no setup file among these; events go in by `tollbook import`")
    async with open_system(settings, create=True) as system:
        await system.log()
        print(*await load_files(system, setup_files, options), sep="\n")
        await settle(system, (await system.gateway()).catch_up(), "Rating again")


@command(app, "import", DAILY)
async def import_(paths: Paths, settings: Settings, options: ReadOptions) -> None:
    """Import events from tables or JSON lines, and accrue their charges.

    A file with a bad row imports nothing. A file imported twice bills once.
    """
    _, event_files = find_files(paths)
    if not event_files:
        raise Refusal("there is no event file among these; setup goes in by `tollbook load`")
    async with open_system(settings, create=True) as system:
        await system.log()
        started = await database_time(system)
        counts = await import_files(system, event_files, options)
        print(*(f"{path}: {counted(count, 'event')}" for path, count in counts.items()), sep="\n")
        await settle(system, (await system.gateway()).catch_up(), "Posting", sum(counts.values()))
        await report_set_aside(system, started)
