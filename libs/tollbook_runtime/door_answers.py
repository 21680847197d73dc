"""What the gateway tells the console and the API about uploads and closes."""

from datetime import datetime

from msgspec import Struct


class Reading(Struct, frozen=True):
    """How an uploaded file was read."""

    events: int
    findings: list[tuple[str, str]]
    """Labels and values: its encoding, columns, totals and bad rows."""
    is_stored: bool
    refusal: tuple[str, ...] = ()
    """Why it cannot be stored."""


class CloseRequest(Struct, frozen=True):
    request: str
    period: str
    regimes: list[str]
    requested_at: datetime
    done: bool | None
    """None while it is under way, and false if it was refused."""
