"""What a user may say about a file, where the file cannot say it itself."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    event_type: str | None = None
    mapping: Path | None = None
    encoding: str | None = None
    decimal: str | None = None
    """`point` or `comma`."""
    date_order: str | None = None
    """`dmy`, `mdy` or `ymd`."""
    sheet: str | None = None
    skip_invalid: bool = False
    rejects: Path | None = None
