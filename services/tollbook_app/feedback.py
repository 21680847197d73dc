"""How a use case tells its caller of warnings and progress. It prints nothing itself."""

import asyncio
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from contextvars import ContextVar

import structlog

from tollbook_gateway.files.report import counted as counted

ShowProgress = Callable[[str, float | None], None]
"""Says what is being done, and the share of it that is done if that is known."""

on_remark = ContextVar[Callable[[str], None]]("on_remark", default=lambda text: structlog.get_logger().warning(text))
progress_bar = ContextVar[Callable[[], AbstractContextManager[ShowProgress]] | None]("progress_bar", default=None)


def tell(text: str) -> None:
    on_remark.get()(text)


def progress() -> AbstractContextManager[ShowProgress]:
    return bar() if (bar := progress_bar.get()) else nullcontext(lambda *_: None)


def check_stopped() -> None:
    """Let Ctrl-C through during long work that does not await."""
    if (task := asyncio.current_task()) is not None and task.cancelling():
        raise asyncio.CancelledError
