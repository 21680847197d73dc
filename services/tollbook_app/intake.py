"""Files into the books: each whole or not at all, or as a dry run."""

from collections.abc import AsyncIterator, Awaitable, Callable, Collection, Iterable, Iterator, Sequence
from contextlib import asynccontextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from tollbook.errors import Refusal
from tollbook.stored_facts import ListRevisions, ListStanding, StoredFacts
from tollbook_app.feedback import ShowProgress, check_stopped, counted, progress, tell
from tollbook_app.regimes import REGIMES
from tollbook_app.system import DEFAULT_DATA, System, open_system
from tollbook_app.tariffs import doubts_in_books
from tollbook_app.waiting import settle
from tollbook_gateway import audit
from tollbook_gateway.files import ReadOptions, Report, read_setup
from tollbook_gateway.imports import EventFile, Imports, Mode
from tollbook_gateway.imports.previews import Findings, without_books
from tollbook_gateway.setup_files import over_the_books
from tollbook_gateway.setup_files import preview as effects_of_setup
from tollbook_gateway.spool import Spool
from tollbook_gateway.supplies import with_supplies
from tollbook_rating.questions import listing
from tollbook_runtime.embedded_server import has_books
from tollbook_runtime.settings import Settings

T = TypeVar("T")
ShowFindings = Callable[[Path, Sequence[tuple[str, str]]], None]


class ReadFacts:
    """Straight from the rating services' schemas, so that they need run only where their answer must be current."""

    def __init__(self, system: System) -> None:
        self._system = system

    async def catch_up(self) -> None:
        gateway = await self._system.gateway()
        if await gateway.regimes_in_use():
            await settle(self._system, gateway.catch_up(), "Comparing with the books")

    async def may_have_any(self, regime: str) -> bool:
        async with (await self._system.rating(regime)).store.read() as db:
            return await listing.has_facts(db)

    async def ask(self, question: ListRevisions | ListStanding) -> StoredFacts:
        rating = await self._system.rating(question.regime)
        async with rating.store.read() as db:
            return await listing.list_facts(db, rating.regime, question)


async def imports_of(system: System) -> Imports:
    return Imports(await system.gateway(), ReadFacts(system))


def _with_progress(items: Iterable[T], show: ShowProgress, path: Path, report: Report) -> Iterator[T]:
    for count, item in enumerate(items):
        if not count % 2000:
            check_stopped()
            show(f"Reading {path.name}", report.fraction or None)
        yield item


def _refuse(refusals: Sequence[Refusal]) -> None:
    if refusals:
        raise Refusal("\ntollbook: ".join(map(str, refusals)))


def _warn(path: Path, report: Report) -> None:
    for warning in report.warnings:
        tell(f"warning: {path}: {warning}")
    if report.bad_count:
        written = f", and written to {', '.join(map(str, report.rejects))}" if report.rejects else ""
        heading = f"warning: {path}: {counted(report.bad_count, 'bad row')} skipped{written}"
        tell("\n  ".join([heading, *report.listed_bad_rows()]))


async def _dry_run(
    settings: Settings,
    files: Sequence[Path],
    preview: Callable[[System | None, Path, Report, Findings], Awaitable[None]],
    show: ShowFindings,
) -> None:
    """Show how each file is read and what it would do, and end in the real run's refusal. No books are created."""
    refusals = []
    exist = settings.database or has_books(settings.data or DEFAULT_DATA)
    async with open_system(settings) if exist else nullcontext() as system:
        for path in files:
            report, effects = Report(), Findings()
            try:
                await preview(system, path, report, effects)
            except Refusal as refusal:
                refusals.append(refusal)
            show(path, [*report.findings(), *effects])
    _refuse(refusals)


@asynccontextmanager
async def _read_setup(system: System | None, path: Path, options: ReadOptions, report: Report) -> AsyncIterator[Spool]:
    async with over_the_books(await system.gateway(), path, options) if system else nullcontext(options) as merging:
        with Spool() as spool:
            with progress() as show:
                entries = read_setup(path, system.regimes if system else REGIMES, merging, report)
                spool.add_setup(_with_progress(entries, show, path, report))
            yield spool


def _read_events(file: EventFile, active: Collection[str], options: ReadOptions) -> None:
    with progress() as show:
        file.read(active, options, lambda events: _with_progress(events, show, file.path, file.report))


async def preview_events(
    settings: Settings,
    setup_files: Sequence[Path],
    files: Sequence[Path],
    options: ReadOptions,
    mode: Mode,
    show: ShowFindings,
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
            own = await with_supplies(await system.gateway(), path, options) if system else options
            _read_events(file, active or set(REGIMES), own)
            if system:
                await (await imports_of(system)).preview(file, mode, effects, at_hand)
            else:
                effects += await without_books(file, REGIMES, at_hand)

    await _dry_run(settings, files, preview, show)


async def preview_setup(settings: Settings, files: Sequence[Path], options: ReadOptions, show: ShowFindings) -> None:
    async def preview(system: System | None, path: Path, report: Report, effects: Findings) -> None:
        async with _read_setup(system, path, options, report) as spool:
            effects += await effects_of_setup(await system.gateway() if system else None, spool)

    await _dry_run(settings, files, preview, show)


async def load_files(system: System, files: Sequence[Path], options: ReadOptions, actor: str) -> list[str]:
    """Load setup files, each whole or not at all, and say what each did. Raises after trying all of them."""
    gateway, done, refusals = await system.gateway(), [], []
    loaded: set[str] = set()
    for path in files:
        report = Report()
        try:
            async with (
                audit.refusals(gateway.store, actor, "load", path.name),
                _read_setup(system, path, options, report) as spool,
            ):
                changed = await gateway.load(spool, actor, path.name)
        except Refusal as refusal:
            refusals.append(refusal)
            continue
        _warn(path, report)
        done.append(f"{path}: {spool.count:,} loaded, {changed:,} new or changed")
        loaded.update(report.types)
    for regime in system.regimes.values():
        for doubt in await doubts_in_books(system, regime) if f"{regime.name}.tariffs" in loaded else ():
            tell(f"warning: {doubt}")
    _refuse(refusals)
    return done


async def import_files(
    system: System, files: Sequence[Path], options: ReadOptions, actor: str, mode: Mode = Mode.CHECK
) -> dict[Path, int]:
    """Import event files, each whole or not at all, and count each one's events. Raises after trying all of them."""
    imports, counts, refusals, numbers = await imports_of(system), {}, [], list[int]()
    gateway = await system.gateway()
    active = await gateway.regimes_with_a_seller()
    for path in files:
        with EventFile(path, system.regimes, Report()) as file:
            try:
                async with audit.refusals(gateway.store, actor, "import", path.name):
                    _read_events(file, active, await with_supplies(gateway, path, options))
                    done = await imports.take(file, actor, mode, numbers)
            except Refusal as refusal:
                refusals.append(refusal)
                continue
        counts[path] = done.rows
        numbers.append(done.id)
        _warn(path, file.report)
        if done.replaces or done.withdrawn:
            earlier = f"import {done.replaces}" if done.replaces else "earlier imports"
            tell(f"{path}: import {done.id} replaces {earlier}, with {counted(done.withdrawn, 'row')} gone or changed")
    if refusals:
        for path, count in counts.items():
            tell(f"{path}: {counted(count, 'event')} imported")
    _refuse(refusals)
    return counts
