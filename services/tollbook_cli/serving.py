"""`up` and `serve`: services that run until they are stopped."""

import asyncio
import socket
from collections.abc import Awaitable, Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from typing import Annotated, Any

import typer

from tollbook_app.delivering import keep_sending, local_mailbox
from tollbook_app.regimes import REGIMES
from tollbook_app.site import Site
from tollbook_app.system import System, open_system, subscriptions
from tollbook_cli.commands import RUNNING, actor, app, command
from tollbook_gateway.access import Role
from tollbook_gateway.tokens import Tokens
from tollbook_read_model import webhooks
from tollbook_runtime.logs.embedded import EmbeddedLog
from tollbook_runtime.monitoring.logging_setup import configure_logging
from tollbook_runtime.settings import Settings
from tollbook_runtime.tasks import cancel

DEFAULT_PORT = 8000
LOOPBACK = "127.0.0.1"
_API, _CONSOLE, _DELIVERY = "api", "console", "delivery"
_NAMES = [*subscriptions(REGIMES), _API]

Host = Annotated[str, typer.Option(envvar="TOLLBOOK_HOST", help="The address to listen on.")]
Port = Annotated[int, typer.Option(envvar="TOLLBOOK_PORT", min=0, max=65535, help="0 takes any free one.")]


@contextmanager
def listening(host: str, port: int) -> Iterator[tuple[socket.socket, str]]:
    """A port, and the address at which a browser finds it."""
    from tollbook_runtime.http_server import address, listen

    with listen(host, port) as listener:
        yield listener, address(listener)


async def run_services(
    system: System,
    names: Sequence[str],
    listener: socket.socket | None,
    beside: Callable[[], Awaitable[None]] | None = None,
) -> None:
    """Run services, and their pages or probes on a port, until cancelled. `beside` runs along with them."""
    consumers = [name for name in names if name != _API]

    async def serve() -> None:
        tasks: list[asyncio.Future[Any]] = [
            asyncio.ensure_future(_listen(system, names, listener) if listener else asyncio.Event().wait())
        ]
        tasks += [asyncio.ensure_future(beside())] if beside else []
        tasks += [asyncio.ensure_future(keep_sending(system))] if _DELIVERY in names else []
        try:
            await asyncio.gather(*tasks)
        finally:
            await cancel(tasks)

    if consumers:
        log = await system.log(ask_gateway="gateway" in names or system.settings.kafka is None)
        if isinstance(log, EmbeddedLog) and _CONSOLE in names and _DELIVERY not in names:
            # This log keeps each message until delivery has read it, also where nobody serves that. It sends nothing.
            consumers.append(_DELIVERY)
        await system.run_until(serve(), consumers, is_guest=False)
    else:
        await serve()


async def _listen(system: System, names: Sequence[str], listener: socket.socket) -> None:
    from starlette.applications import Starlette

    from tollbook_runtime.http_server import serve_http
    from tollbook_runtime.monitoring.probes import Probes

    is_web = _API in names or _CONSOLE in names
    schemas = dict.fromkeys([*(name for name in names if name != _API), *(("gateway", _CONSOLE) if is_web else ())])
    stores = [(await system.service(name)).store for name in schemas]
    probes = Probes(stores, None if list(names) == [_API] else await system.log(), system.runners)
    if not is_web:
        await serve_http(Starlette(routes=probes.routes()), listener)
        return
    from tollbook_console.app import create_app

    site = Site(await system.gateway(), await system.console(), probes.lags, probes.failing)
    site.mailbox = await local_mailbox(system) if _DELIVERY in names else None
    web = create_app(site, probes.routes(), with_pages=_CONSOLE in names, with_api=_API in names)
    # Whoever serves the API also sends the webhooks.
    senders = [asyncio.create_task(webhooks.deliver(site.db))] if _API in names and site.settings.send_webhooks else []
    try:
        await serve_http(web, listener, site.stopping)
    finally:
        await cancel(senders)


def log_as_a_service(settings: Settings) -> None:
    configure_logging(settings.log_level or "info", as_json=settings.log_format == "json")


async def run_everything(
    system: System, listener: socket.socket, beside: Callable[[], Awaitable[None]] | None = None
) -> None:
    with suppress(asyncio.CancelledError):
        await run_services(system, [*subscriptions(system.regimes), _API], listener, beside)


@command(app, "up", RUNNING)
async def up(settings: Settings, port: Port = DEFAULT_PORT, host: Host = LOOPBACK) -> None:
    """Run all services on this machine, with the console and the API, until stopped."""
    log_as_a_service(settings)
    with suppress(asyncio.CancelledError), listening(host, port) as (listener, address):
        async with open_system(settings, create=True) as system:
            await system.log()
            tokens = Tokens((await system.gateway()).store)
            print(f"Tollbook is at {address}", flush=True)
            if not await tokens.all(limit=1):
                token, secret = await tokens.create("First operator", Role.OPERATOR, actor())
                print(f"Sign in, once: {address}{await tokens.link(token.id)}")
                print(f"Keep this operator's token, which is not shown again: {secret}", flush=True)
            await run_everything(system, listener)


@command(app, "serve", RUNNING)
async def serve(
    name: Annotated[str, typer.Argument(help=f"One of {', '.join(_NAMES)}.")],
    settings: Settings,
    port: Annotated[
        int | None,
        typer.Option(
            envvar="TOLLBOOK_PORT",
            min=0,
            max=65535,
            help=f"For /healthz, /readyz and /metrics. The console and the API take {DEFAULT_PORT}, the others none.",
        ),
    ] = None,
    host: Host = LOOPBACK,
) -> None:
    """Run one service until stopped, as in a container."""
    if name not in _NAMES:
        raise typer.BadParameter(f"choose from {', '.join(_NAMES)}", param_hint="NAME")
    log_as_a_service(settings)
    if port is None and name in (_API, _CONSOLE):
        port = DEFAULT_PORT
    with suppress(asyncio.CancelledError), ExitStack() as stack:
        listener = None if port is None else stack.enter_context(listening(host, port))[0]
        async with open_system(settings, create=True) as system:
            await run_services(system, [name], listener)
