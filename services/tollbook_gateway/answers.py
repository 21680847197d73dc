"""What the gateway tells the console and the API about uploads, imports and closes."""

from datetime import datetime
from decimal import Decimal
from typing import Literal

from msgspec import Struct

SKIPPED_LETTER = "import-"
"""Begins the id of a skipped row's dead letter. The import's number comes next."""


class UploadResult(Struct, frozen=True):
    """How an uploaded file was read."""

    events: int
    findings: list[tuple[str, str]]
    """Labels and values: its encoding, columns, totals and bad rows."""
    is_stored: bool
    refusal: tuple[str, ...] = ()
    """Why it cannot be stored."""
    import_id: int | None = None


class CloseRequest(Struct, frozen=True):
    request: str
    period: str
    regimes: list[str]
    requested_at: datetime
    done: bool | None
    """None while it is under way, and false if it was refused."""


class Total(Struct, frozen=True):
    """The good rows of one type in a file, and the sum of each of their quantities."""

    type: str
    rows: int
    sums: dict[str, Decimal]


class Import(Struct, frozen=True):
    """One file of events, as it was taken."""

    id: int
    at: datetime
    actor: str
    name: str
    sha256: str
    rows: int
    totals: list[Total]
    skipped: int
    open_skipped: int
    """Of the skipped rows, those that nobody has dealt with."""
    replaces: int | None
    withdrawn: int
    """The rows of earlier imports that it withdrew or changed by `--replace`."""
    replaced_by: int | None
    undone_at: datetime | None
    undone_by: str | None
    state: Literal["standing", "replaced", "undone"]


class SkippedRow(Struct, frozen=True):
    """A bad row that an import left out. An import's last one may stand for `rows` more that are not listed."""

    import_id: int
    position: int
    name: str
    cause: str
    rows: int
    settled: Literal["mended", "dismissed", "undone"] | None

    @property
    def summary(self) -> str:
        return f"{self.name} (import {self.import_id}), {self.cause}"


class Undone(Struct, frozen=True):
    """What undoing an import did to the facts that it held or had replaced."""

    withdrawn: int
    restored: int
    kept: int
    """Those that stay as they are, since another import or sender gave them too, or has revised them since."""

    @property
    def summary(self) -> str:
        return f"{self.withdrawn:,} withdrawn, {self.restored:,} brought back, {self.kept:,} left as they are"
