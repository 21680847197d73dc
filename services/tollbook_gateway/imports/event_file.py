"""A file of events that has been read and checked, and waits on disk to be imported."""

import hashlib
import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path, PurePath
from typing import NamedTuple, Self

import msgspec

from tollbook.events import InvalidEvent, parse_event
from tollbook.periods import FIRST_DAY, LAST_DAY
from tollbook.regime import AnyRegime
from tollbook_gateway.answers import Total
from tollbook_gateway.files import ReadOptions, Report, read_events
from tollbook_gateway.files.events import KeyedEvent, models_of
from tollbook_gateway.files.report import BadRow, Span, faults_of
from tollbook_gateway.files.tables.row_ids import likeness_of, quantities
from tollbook_gateway.imports.rows import Days, Row
from tollbook_gateway.spool import Spool
from tollbook_runtime.logs import unpack
from tollbook_runtime.service.dead_letters import printable

MAX_SKIPPED_LISTED = 1000
ALL_DAYS = Days(FIRST_DAY, LAST_DAY)
_DAY = timedelta(days=1)


def plain_name(name: str) -> str:
    """A file's name, short of anything that could make it a path or too long to save."""
    last = unicodedata.normalize("NFC", re.split(r"[/\\]", name)[-1])
    return re.sub(r"[^\w. ()-]", "_", last).encode()[-240:].decode(errors="ignore").lstrip(". ") or "upload"


def stem_of(name: str) -> str:
    """A file stays the same file when it is uploaded, or saved in another format."""
    return PurePath(plain_name(name)).stem.casefold()


class Skipped(NamedTuple):
    cause: str
    rows: int
    fields: str
    type: str
    event_id: str | None
    likeness: bytes | None


class EventFile:
    """It is its report's `Listener`, to learn what the events do not carry: spans, bad rows and mended ones."""

    def __init__(self, path: Path, regimes: Mapping[str, AnyRegime], report: Report) -> None:
        self.path, self.report = path, report
        self.name = printable(path.name)
        self.stem = stem_of(self.name)
        self.sha256 = ""
        self.events, self.spans = Spool(), Spool()
        self.skipped: list[Skipped] = []
        self.mended_causes: list[str] = []
        """Where it is a file of rejects: the problems of the rows that are now good."""
        self._regimes, self._models = regimes, models_of(regimes)
        self._open_spans: list[Span] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with self.events, self.spans:
            pass

    def read(
        self,
        active: Collection[str],
        options: ReadOptions,
        progress: Callable[[Iterable[KeyedEvent]], Iterable[KeyedEvent]] = iter,
    ) -> None:
        self.report.listener = self
        self.events.add_events(progress(read_events(self.path, self._regimes, active, options, self.report)))
        self.spans.add_parcel("spans", self._open_spans)
        if more := self.report.bad_count - len(self.skipped):
            self.skipped.append(Skipped(f"and {more:,} more bad rows", more, "{}", "", None, None))
        with faults_of(self.path), self.path.open("rb") as file:
            self.sha256 = hashlib.file_digest(file, "sha256").hexdigest()

    def on_span(self, span: Span) -> None:
        self._open_spans.append(span)
        if len(self._open_spans) == 5000:
            self.spans.add_parcel("spans", self._open_spans)
            self._open_spans = []

    def on_mended(self, cause: str) -> None:
        self.mended_causes.append(printable(cause))

    def on_bad_row(self, row: BadRow, event_type: str, fields: Mapping[str, str]) -> None:
        if len(self.skipped) == MAX_SKIPPED_LISTED:
            return
        likeness, event_id = None, fields.get("id", "-")
        if model := self._models.get(event_type):
            # Where only quantities are bad, any good ones in their place show which row it is.
            stand_ins = {name: "1" for name in quantities(model) if name in fields or f"{name}:" in row.cause}
            with suppress(InvalidEvent):
                likeness = likeness_of(parse_event(model, {**fields, **stand_ins, "id": "-"}))
        text = msgspec.json.encode({name: printable(value) for name, value in fields.items() if value != "-"}).decode()
        own_id = None if event_id == "-" else printable(event_id)
        self.skipped.append(Skipped(printable(str(row)), 1, text, event_type, own_id, likeness))

    def parcels(self) -> Iterator[tuple[str, list[Row]]]:
        """The rows, by regime."""
        for regime, parcel in self.events:
            yield regime, [Row.of(message) for _, message in unpack(parcel)]

    @property
    def types(self) -> list[str]:
        return sorted(self.report.types)

    @property
    def days(self) -> Days:
        """With a day to spare at either end, since an instant may be written in any zone."""
        if self.report.days:
            with suppress(ValueError):
                first, last = map(date.fromisoformat, self.report.days)
                return Days(first - _DAY, last + _DAY)
        return ALL_DAYS

    def totals(self) -> list[Total]:
        sums = self.report.totals.items()
        return [
            Total(kind, rows, {name: total for (of, name), total in sums if of == kind})
            for kind, rows in self.report.types.items()
        ]
