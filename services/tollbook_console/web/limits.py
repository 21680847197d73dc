"""Limits on size, nesting and rate, and the headers that every response carries."""

import re
import time
from collections.abc import Hashable
from itertools import accumulate

from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from tollbook_console.web.problems import Problem, as_json

_HEADERS = [
    (
        b"content-security-policy",
        b"default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        b"form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    ),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"same-origin"),
]
_STRINGS = re.compile(rb'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}"))
_DEPTH = {**dict.fromkeys(b"[{", 1), **dict.fromkeys(b"]}", -1)}
_MAX_BUCKETS = 10_000


class Hardened:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                caching = b"no-cache" if scope["path"].startswith("/static/") else b"no-store"
                message["headers"] = [*message["headers"], *_HEADERS, (b"cache-control", caching)]
            await send(message)

        has_nul = "\0" in scope["path"] or b"%00" in scope["query_string"]
        app = as_json(Problem(400, "the address holds a NUL character")) if has_nul else self._app
        await app(scope, receive, send_with_headers)


def bounded(request: Request, limit: int) -> Request:
    """The same request, whose body is refused as soon as it is declared or seen to be too large."""
    too_large = Problem(413, f"the body is larger than the limit of {limit:,} bytes; send it in parts")
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > limit:
        raise too_large
    size = 0

    async def receive() -> Message:
        nonlocal size
        message = await request.receive()
        size += len(message.get("body", b""))
        if size > limit:
            raise too_large
        return message

    return Request(request.scope, receive)


def check_nesting(body: bytes, limit: int) -> None:
    brackets = _STRINGS.sub(b"", body).translate(None, _NOT_BRACKETS)
    if any(depth > limit for depth in accumulate(map(_DEPTH.__getitem__, brackets))):
        raise Problem(422, f"the JSON is nested deeper than the limit of {limit} levels")


class Throttle:
    """A token bucket for each caller. It holds two seconds' worth."""

    def __init__(self, per_second: int) -> None:
        self._rate = per_second
        self._buckets: dict[Hashable, tuple[float, float]] = {}

    def count(self, caller: Hashable) -> None:
        now, size = time.monotonic(), 2.0 * self._rate
        level, then = self._buckets.pop(caller, (size, now))
        level = min(size, level + (now - then) * self._rate)
        if len(self._buckets) >= _MAX_BUCKETS:
            del self._buckets[next(iter(self._buckets))]
        self._buckets[caller] = (level - 1 if level >= 1 else level), now
        if level < 1:
            message = f"too many requests: the limit is {self._rate:,} a second"
            raise Problem(429, message, headers={"Retry-After": "1"})
