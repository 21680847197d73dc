"""What `tollbook verify` finds."""

from typing import NamedTuple

__all__ = ["Break", "in_words"]


class Break(NamedTuple):
    """Two records that must agree and do not."""

    check: str
    """Which comparison failed, such as `facts = rated`."""
    place: str
    detail: str

    def __str__(self) -> str:
        return f"{self.check}: {self.place}: {self.detail}"


def in_words(*parts: object) -> str:
    return " ".join(str(part) for part in parts if part)
