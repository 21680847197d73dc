"""A port, and the HTTP server on it."""

import asyncio
import errno
import socket
from collections.abc import Iterator
from contextlib import contextmanager

import uvicorn
from starlette.types import ASGIApp

from tollbook.errors import Refusal

_GRACE_SECONDS = 3


def listen(host: str, port: int) -> socket.socket:
    """Take the port before anything slow starts, so that a busy one is refused at once. Port 0 is any free one."""
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise Refusal(f"port {port} of {host} is in use; choose another with --port") from None
        raise Refusal(f"cannot listen on port {port} of {host}: {error.strerror}; check --host and --port") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address(listener: socket.socket) -> str:
    """Where a browser on this machine finds it."""
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


class _Server(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        """The command owns the signals, and stops the server by cancelling it."""
        yield


async def serve_http(app: ASGIApp, listener: socket.socket, stopping: asyncio.Event | None = None) -> None:
    """Serve until cancelled, then let requests finish. `stopping` tells endless responses to end."""
    config = uvicorn.Config(
        app,
        log_config=None,
        log_level="warning",
        access_log=False,
        lifespan="off",
        ws="none",
        server_header=False,
        timeout_graceful_shutdown=_GRACE_SECONDS,
    )
    server = _Server(config)
    serving = asyncio.create_task(server.serve([listener]))
    try:
        await asyncio.shield(serving)
    finally:
        if stopping is not None:
            stopping.set()
        server.should_exit = True
        await asyncio.wait([serving])
