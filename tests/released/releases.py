"""The releases whose programs and books today's code must still serve."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Release:
    format_version: int
    """`scripts/format_N` holds what needs this release's internals."""
    commit: str
    unneeded: tuple[str, ...] = ()
    """Dependencies of the release that nothing here makes it import. All its others must be installed."""
    corrected: dict[str, str] = field(default_factory=dict)
    """Results that the release got wrong: a pattern for the reported difference, and why. See docs/upgrading.md."""


RELEASES = (Release(1, "292578b", unneeded=("xlrd",)),)
