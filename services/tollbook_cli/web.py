"""Hands the console and the API what they need of the other services, and serves them."""

import asyncio
import socket

from tollbook_app.system import System
from tollbook_console.app import create_app
from tollbook_console.ports import Site, WebSettings
from tollbook_gateway.audit import Trail
from tollbook_gateway.tokens import Tokens
from tollbook_gateway.uploads import Uploads
from tollbook_invoicing import formats
from tollbook_read_model import webhooks
from tollbook_runtime.http_server import serve_http
from tollbook_runtime.monitoring.probes import Probes
from tollbook_runtime.tasks import cancel


async def open_site(system: System, probes: Probes, settings: WebSettings) -> Site:
    gateway = await system.gateway()
    door = Uploads(gateway, settings.answer_seconds)
    return Site(
        console=await system.console(),
        regimes=system.regimes,
        requests=gateway,
        intake=door,
        imports=door.imports,
        tokens=Tokens(gateway.store),
        audit=Trail(gateway.store),
        renderers=formats,
        lags=probes.lags,
        settings=settings,
    )


async def serve_site(site: Site, probes: Probes, listener: socket.socket, *, with_pages: bool, with_api: bool) -> None:
    """Serve until cancelled. Whoever serves the API also sends the webhooks."""
    app = create_app(site, probes.routes(), with_pages=with_pages, with_api=with_api)
    senders = [asyncio.create_task(webhooks.deliver(site.db))] if with_api and site.settings.send_webhooks else []
    try:
        await serve_http(app, listener, site.stopping)
    finally:
        await cancel(senders)
