"""How a file was read, and what was wrong with it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple, Protocol

from tollbook.errors import Refusal
from tollbook.money import ZERO, exact, plain
from tollbook_gateway.files.limits import MAX_LISTED


class Unreadable(Exception):
    """A fault of a whole file or sheet. `faults_of` adds the file's name."""


class BadCell(Exception):
    """A cell that cannot be read. The text gives the cause, and the caller adds the row and the field."""


@contextmanager
def faults_of(place: Path | str) -> Iterator[None]:
    """Turn what goes wrong in the block into a refusal that names the file."""
    try:
        yield
    except Unreadable as error:
        raise Refusal(f"{place}: {error}") from None
    except OSError as error:
        raise Refusal(f"{error.filename or place}: {error.strerror or error}") from None


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


class BadRow(NamedTuple):
    sheet: str
    row: int
    cause: str
    """Each finding as `field: what is wrong`."""

    def __str__(self) -> str:
        return f"{f'sheet {self.sheet}, ' if self.sheet else ''}row {self.row}: {self.cause}"


class Span(NamedTuple):
    """The time that a register's step covers, in seconds since 1970, and its readings at both ends."""

    type: str
    id: str
    meter: str
    start: int
    end: int
    start_day: str
    before: str
    after: str


class Listener(Protocol):
    """Hears what a file says beyond its events."""

    def on_span(self, span: Span) -> None: ...

    def on_bad_row(self, row: BadRow, event_type: str, fields: Mapping[str, str]) -> None:
        """The type and the fields are given as far as they could be read."""

    def on_mended(self, cause: str) -> None:
        """A row in a file of rejects is now good."""


@dataclass
class Report:
    """Filled while one file is read."""

    fraction: float = 0.0
    types: Counter[str] = field(default_factory=Counter)
    """Good rows by type."""
    totals: dict[tuple[str, str], Decimal] = field(default_factory=dict)
    """The sum of the good rows by type and field, after any conversion of units."""
    forms: dict[tuple[str, str], None] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    """What the user should see even when the import succeeds."""
    bad_count: int = 0
    bad_rows: list[BadRow] = field(default_factory=list)
    """The first few."""
    rejects: list[Path] = field(default_factory=list)
    derives_ids: bool = False
    days: tuple[str, str] | None = None
    """The first and last day that a table's good rows name."""
    listener: Listener | None = None

    @property
    def rows(self) -> int:
        return self.types.total()

    def note(self, label: str, value: str) -> None:
        self.forms[label, value] = None

    def warn(self, text: str) -> None:
        if len(self.warnings) < MAX_LISTED and text not in self.warnings:
            self.warnings.append(text)

    def cover(self, times: Iterable[str]) -> None:
        if days := [*{time[:10] for time in times}, *(self.days or ())]:
            self.days = min(days), max(days)

    def reject(self, row: BadRow, event_type: str = "", fields: Mapping[str, str] | None = None) -> None:
        if self.listener:
            self.listener.on_bad_row(row, event_type, fields or {})
        self.bad_count += 1
        if len(self.bad_rows) < MAX_LISTED:
            self.bad_rows.append(row)

    def add(self, kind: str, amounts: Iterable[tuple[str, Decimal]]) -> None:
        with exact():
            for name, amount in amounts:
                self.totals[kind, name] = self.totals.get((kind, name), ZERO) + amount

    def listed_bad_rows(self) -> list[str]:
        more = self.bad_count - len(self.bad_rows)
        return [*map(str, self.bad_rows), *([f"and {more:,} more"] if more else [])]

    def refusal(self, path: Path, cure: str = "") -> Refusal:
        written = f"They are also in {', '.join(map(str, self.rejects))}." if self.rejects else ""
        cure = cure or (
            "Mend them, or import the rest with --skip-invalid. "
            + (written or "--rejects FILE writes them out for mending.")
        )
        message = f"{path} has {counted(self.bad_count, 'bad row')}, so nothing of it was imported"
        return Refusal(message, [*self.listed_bad_rows(), cure])

    def findings(self) -> list[tuple[str, str]]:
        """Everything, as the labels and values that a dry run shows."""
        found = list(self.forms)
        for kind, count in self.types.items():
            found.append((kind, counted(count, "row")))
            found += [(f"Total {name}", plain(total)) for (of, name), total in self.totals.items() if of == kind]
        found += [("Good rows", f"{self.rows:,}"), ("Bad rows", f"{self.bad_count:,}")]
        found += [("Bad", text) for text in self.listed_bad_rows()]
        found += [("Rejects", str(path)) for path in self.rejects]
        return found + [("Warning", text) for text in self.warnings]
