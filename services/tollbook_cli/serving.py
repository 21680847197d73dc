"""`up` and `serve`: services that run until they are stopped."""

import asyncio
from contextlib import suppress
from typing import Annotated

import typer

from tollbook_cli.app import RUNNING, app
from tollbook_cli.commands import command
from tollbook_cli.regimes import REGIMES
from tollbook_cli.system import open_system, subscriptions
from tollbook_runtime.logging_setup import configure_logging
from tollbook_runtime.settings import Settings

_NAMES = list(subscriptions(REGIMES))


async def _serve(settings: Settings, names: list[str]) -> None:
    configure_logging(settings.log_level or "info", as_json=settings.log_format == "json")
    with suppress(asyncio.CancelledError):
        async with open_system(settings, create=True) as system:
            await system.run_until(asyncio.Event().wait(), names, is_guest=False)


@command(app, "up", RUNNING)
async def up(settings: Settings) -> None:
    """Run all services on this machine until stopped."""
    await _serve(settings, _NAMES)


@command(app, "serve", RUNNING)
async def serve(name: Annotated[str, typer.Argument(help=f"One of {', '.join(_NAMES)}.")], settings: Settings) -> None:
    """Run one service until stopped, as in a container."""
    if name not in _NAMES:
        raise typer.BadParameter(f"choose from {', '.join(_NAMES)}", param_hint="NAME")
    await _serve(settings, [name])
