"""Structured logs on standard error, for Tollbook and its libraries alike."""

import logging
import sys
from typing import TextIO

import structlog
from structlog.typing import Processor


class _CurrentStderr(logging.StreamHandler[TextIO]):
    """A progress bar swaps `sys.stderr` while it is shown, so look it up for each record."""

    def emit(self, record: logging.LogRecord) -> None:
        self.stream = sys.stderr
        super().emit(record)


def configure_logging(level: str, *, as_json: bool = False) -> None:
    stamps: list[Processor] = [structlog.processors.add_log_level, structlog.processors.TimeStamper("iso")]
    rendering: list[Processor] = (
        [structlog.processors.format_exc_info, structlog.processors.JSONRenderer()]
        if as_json
        else [structlog.dev.ConsoleRenderer(colors=False, exception_formatter=structlog.dev.plain_traceback)]
    )
    structlog.configure(
        processors=[structlog.stdlib.filter_by_level, *stamps, structlog.stdlib.ProcessorFormatter.wrap_for_formatter],
        logger_factory=structlog.stdlib.LoggerFactory(),
    )
    handler = _CurrentStderr()
    handler.setFormatter(
        structlog.stdlib.ProcessorFormatter(
            foreign_pre_chain=stamps,
            processors=[structlog.stdlib.ProcessorFormatter.remove_processors_meta, *rendering],
        )
    )
    logging.basicConfig(level=level.upper(), handlers=[handler], force=True)
    # It logs each request's URL, which may hold a secret.
    logging.getLogger("httpx").setLevel(logging.WARNING)
    if level != "debug":
        # These report every routine retry as an error. The runner logs the failures that outlast them.
        for library in ("aiokafka", "asyncio", "faststream"):
            logging.getLogger(library).setLevel(logging.CRITICAL)
