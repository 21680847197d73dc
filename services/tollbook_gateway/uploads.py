"""Takes events, setup and files that arrive over HTTP: each request whole, or not at all."""

import asyncio
import re
import shutil
from collections.abc import AsyncIterator, Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AsyncExitStack, asynccontextmanager, contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO

from tollbook.errors import Refusal
from tollbook.setup import SetupEntry
from tollbook_gateway import audit, setup_files
from tollbook_gateway.answers import CloseRequest, UploadResult
from tollbook_gateway.files import ReadOptions, Report, find_files, read_setup
from tollbook_gateway.imports import AskedFacts, EventFile, Imports, Mode
from tollbook_gateway.imports.event_file import plain_name
from tollbook_gateway.service import Gateway
from tollbook_gateway.spool import Spool
from tollbook_gateway.supplies import with_supplies

Upload = tuple[str, IO[bytes]]
"""A file's name and content."""


def _save(upload: Upload, folder: Path) -> Path:
    """The name tells the readers the type of the rows and which file it corrects, so it is kept."""
    folder.mkdir()
    path = folder / plain_name(upload[0])
    with path.open("wb") as file:
        upload[1].seek(0)
        shutil.copyfileobj(upload[1], file)
    return path


@contextmanager
def _scratch() -> Iterator[Path]:
    """A folder for uploads. Refusals name the files as their sender knows them."""
    with TemporaryDirectory(prefix="tollbook-upload-") as folder:
        try:
            yield Path(folder)
        except Refusal as refusal:
            message, *details = (_unplaced(text, folder) for text in (refusal.message, *refusal.details))
            raise Refusal(message, details) from None


def _unplaced(text: str, folder: Path | str) -> str:
    return re.sub(re.escape(str(folder)) + r"[/\\](file|mapping)[/\\]", "", text)


@asynccontextmanager
async def saved(
    upload: Upload, mapping: Upload | None, choices: Mapping[str, str]
) -> AsyncIterator[tuple[Path, ReadOptions, Callable[[str], str]]]:
    """The file on disk, its reading options, and what takes the folder's name out of a message."""
    with _scratch() as folder:
        path = await asyncio.to_thread(_save, upload, folder / "file")
        options = _options(choices, _save(mapping, folder / "mapping") if mapping else None)
        yield path, options, partial(_unplaced, folder=folder)


class Uploads:
    def __init__(self, gateway: Gateway, patience_seconds: float = 30) -> None:
        self._gateway = gateway
        self.imports = Imports(gateway, AskedFacts(gateway, patience_seconds))

    async def take_events(self, events: Iterable[tuple[str, bytes, bytes]], actor: str, source: str | None) -> None:
        with Spool() as spool:
            spool.add_events(events)
            await self._gateway.submit(spool, actor, source)

    async def take_setup(self, entries: Sequence[SetupEntry], actor: str, source: str) -> int:
        with Spool() as spool:
            spool.add_setup(entries)
            return await self._gateway.load(spool, actor, source)

    async def take_file(
        self, upload: Upload, mapping: Upload | None, choices: Mapping[str, str], actor: str, *, store: bool
    ) -> UploadResult:
        """Without `store` it is a dry run. `choices` holds the reading options by their names."""
        async with saved(upload, mapping, choices) as (path, options, plain):
            mode, report = _mode(choices), Report()
            effects: list[tuple[str, str]] = []
            refusal: tuple[str, ...] = ()
            number = None
            with EventFile(path, self._gateway.regimes, report) as file:
                try:
                    number = await self._take(file, options, mode, actor if store else None, effects)
                except Refusal as error:
                    refusal = tuple(map(plain, (error.message, *error.details)))
                    if store:
                        action = "load" if path.suffix.lower() in (".yaml", ".yml") else "import"
                        unplaced = Refusal(refusal[0], refusal[1:])
                        await audit.record_refusal(self._gateway.store, actor, action, path.name, unplaced)
            findings = [(label, plain(text)) for label, text in (*report.findings(), *effects)]
            return UploadResult(file.events.count, findings, store and not refusal, refusal, number)

    async def _take(
        self, file: EventFile, options: ReadOptions, mode: Mode, actor: str | None, effects: list[tuple[str, str]]
    ) -> int | None:
        """The import's number, if one was made. Without an actor it only notes the effects that the file would have."""
        gateway, path = self._gateway, file.path
        has_setup, has_events = await asyncio.to_thread(find_files, [path], options)
        active = set(await gateway.regimes_with_a_seller()) or set(gateway.regimes)
        async with AsyncExitStack() as stack:
            setup, number = stack.enter_context(Spool()), None
            if has_setup:
                merging = await stack.enter_async_context(setup_files.over_the_books(gateway, path, options))
                await asyncio.to_thread(setup.add_setup, read_setup(path, gateway.regimes, merging, file.report))
            if has_events:
                await asyncio.to_thread(file.read, active, await with_supplies(gateway, path, options))
            if not setup.count and not file.events.count and not file.skipped:
                raise Refusal(f"{path.name} holds neither setup nor events")
            if actor is None:
                effects += await setup_files.preview(gateway, setup) if setup.count else []
                if has_events:
                    await self.imports.preview(file, mode, effects, setup.subjects())
                return None
            # The events go first, since only they can still be refused.
            if has_events:
                number = (await self.imports.take(file, actor, mode)).id
            if setup.count:
                await gateway.load(setup, actor, path.name)
            return number

    async def read_tariffs(self, upload: Upload) -> list[SetupEntry]:
        """The tariff versions in a setup file. Nothing is stored."""
        with _scratch() as folder:
            entries = read_setup(_save(upload, folder / "file"), self._gateway.regimes, ReadOptions())
            return await asyncio.to_thread(lambda: [entry for entry in entries if entry.kind == "tariff"])

    async def closes(self, offset: int, limit: int) -> list[CloseRequest]:
        """Newest first, without drafts."""
        rows = await self._gateway.store.pool.fetch(
            """SELECT id, period, regimes, requested_at, done FROM requests WHERE period IS NOT NULL
               ORDER BY requested_at DESC OFFSET $1 LIMIT $2""",
            offset,
            limit,
        )
        return [CloseRequest(*row) for row in rows]


def _options(choices: Mapping[str, str], mapping: Path | None) -> ReadOptions:
    return ReadOptions(
        event_type=choices.get("type") or None,
        mapping=mapping,
        encoding=choices.get("encoding") or None,
        decimal=choices.get("decimal") or None,
        date_order=choices.get("date_order") or None,
        sheet=choices.get("sheet") or None,
        ignore_columns=tuple(filter(None, map(str.strip, choices.get("ignore_columns", "").split(",")))),
        skip_invalid=bool(choices.get("skip_invalid")),
    )


def _mode(choices: Mapping[str, str]) -> Mode:
    """From `mode`, or from a tick named as the command line's option is."""
    wanted = {choices.get("mode", ""), *(name for name in ("replace", "add") if choices.get(name))} - {""}
    if len(wanted) > 1 or not wanted <= {"replace", "add"}:
        raise Refusal("mode: is either replace or add")
    return Mode(wanted.pop() if wanted else "")
