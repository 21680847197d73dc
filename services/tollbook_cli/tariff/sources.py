"""Where tariffs are read from: a setup file, the books, or what ships with a regime."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, NamedTuple

import typer

from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.regime import AnyRegime
from tollbook.setup import SetupEntry
from tollbook.tariffs import Tariffs
from tollbook_app.system import DEFAULT_DATA, open_system
from tollbook_cli.regimes import REGIMES, regime_named
from tollbook_gateway import setup_store
from tollbook_gateway.files import ReadOptions, read_setup
from tollbook_runtime.embedded_server import has_books
from tollbook_runtime.settings import Settings

SourceArgument = Annotated[
    str,
    typer.Argument(
        metavar="FILE|REGIME",
        help="A file with tariffs; or a regime, for the tariffs in the books or else those that ship with Tollbook.",
    ),
]
RegimeOption = Annotated[str | None, typer.Option(help="Only this regime, where the file has several.")]


class Source(NamedTuple):
    """One regime's setup."""

    regime: AnyRegime
    origin: str
    tariffs: Tariffs[Any]
    entries: Sequence[SetupEntry]


def from_file(path: Path, only: str | None = None, kinds: Sequence[str] = ("tariff",)) -> list[Source]:
    """A source for each regime that has an entry of one of the kinds in the file."""
    entries = list(read_setup(path, REGIMES, ReadOptions()))
    sources = []
    for regime in [regime_named(only)] if only else REGIMES.values():
        own = [entry for entry in entries if entry.regime == regime.name]
        if any(entry.kind in kinds for entry in own):
            versions = _versions(regime, own)
            sources.append(Source(regime, str(path), Tariffs(regime.name, regime.country, versions), own))
    if not sources:
        raise Refusal(f"{path} has no {only + ' ' if only else ''}tariff; a setup file lists them under `tariffs`")
    return sources


async def read_sources(
    name: str, settings: Settings, only: str | None = None, kinds: Sequence[str] = ("tariff",)
) -> list[Source]:
    """`kinds` are the entries that the caller wants."""
    if name not in REGIMES:
        if not Path(name).exists():
            raise Refusal(
                f"{shown(name)} is neither a file nor one of {', '.join(REGIMES)}{did_you_mean(name, REGIMES)}"
            )
        return from_file(Path(name), only, kinds)
    regime, entries = REGIMES[name], []
    if settings.database or settings.data or has_books(DEFAULT_DATA):
        async with open_system(settings) as system, (await system.gateway()).store.read() as db:
            entries = [entry for kind in kinds for entry in await setup_store.standing(db, name, kind)]
    own = _versions(regime, entries)
    if not (tariffs := regime.tariffs(own)).versions:
        raise Refusal(
            f"no {name} tariff is loaded, and none ships with Tollbook; name a file, or the books with --data. "
            f"`tollbook init {name}` writes a sample"
        )
    return [Source(regime, "the books" if own else "what ships with Tollbook", tariffs, entries)]


def _versions(regime: AnyRegime, entries: Sequence[SetupEntry]) -> list[Any]:
    return [regime.tariff.model_validate_json(entry.body) for entry in entries if entry.kind == "tariff"]
