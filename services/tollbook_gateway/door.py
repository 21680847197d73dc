"""Takes events, setup and files that arrive over HTTP: each request whole, or not at all."""

import asyncio
import re
import shutil
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO

from tollbook.errors import Refusal
from tollbook.setup import SetupEntry
from tollbook_gateway.files import ReadOptions, Report, find_files, read_events, read_setup
from tollbook_gateway.service import Gateway
from tollbook_gateway.spool import Spool
from tollbook_runtime.door_answers import CloseRequest, Reading

Upload = tuple[str, IO[bytes]]
"""A file's name and content."""


def _save(upload: Upload, folder: Path) -> Path:
    """The name tells the readers the type of the rows, so it is kept, short of anything that could make it a path."""
    folder.mkdir()
    path = folder / (re.sub(r"[^\w. ()-]", "_", re.split(r"[/\\]", upload[0])[-1])[-60:].lstrip(". ") or "upload")
    with path.open("wb") as file:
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


class Door:
    def __init__(self, gateway: Gateway) -> None:
        self._gateway = gateway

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
    ) -> Reading:
        """Without `store` it is a dry run. `choices` holds the reading options by their names."""
        active = set(await self._gateway.regimes_with_a_seller())
        with _scratch() as folder, Spool() as setup, Spool() as events:
            path, report = await asyncio.to_thread(_save, upload, folder / "file"), Report()
            options = _options(choices, _save(mapping, folder / "mapping") if mapping else None)
            refusal: tuple[str, ...] = ()
            try:
                await asyncio.to_thread(self._read, path, options, active, report, setup, events)
            except Refusal as error:
                refusal = tuple(_unplaced(text, folder) for text in (error.message, *error.details))
            is_stored = store and not refusal
            if is_stored and setup.count:
                await self._gateway.load(setup, actor, path.name)
            if is_stored and events.count:
                await self._gateway.submit(events, actor, path.name)
            findings = [(label, _unplaced(text, folder)) for label, text in report.findings()]
            return Reading(events.count, findings, is_stored, refusal)

    def _read(
        self, path: Path, options: ReadOptions, active: set[str], report: Report, setup: Spool, events: Spool
    ) -> None:
        regimes = self._gateway.regimes
        setup_files, event_files = find_files([path], options)
        if setup_files:
            setup.add_setup(read_setup(path, regimes, options, report))
        if event_files:
            events.add_events(read_events(path, regimes, active or set(regimes), options, report))
        if not setup.count and not events.count:
            raise Refusal(f"{path.name} holds neither setup nor events")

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
