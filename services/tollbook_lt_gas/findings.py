"""What an auditor would ask about a month that rates."""

from collections.abc import Iterable
from typing import Any

from tollbook.findings import Finding, History

MONTHS_REVIEWED = 3
LOOKALIKE_FIELDS: dict[str, tuple[str, ...]] = {}


def review(history: History[Any]) -> Iterable[Finding]:
    return ()
