"""Turns an async function into a command: shared options, clean stops, and refusals without a traceback."""

import asyncio
import getpass
import inspect
import os
import signal
import sys
from collections.abc import Callable, Coroutine
from datetime import date
from functools import wraps
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer
from pydantic import ValidationError

from tollbook.errors import Refusal, describe, shown
from tollbook.periods import Period
from tollbook_app.feedback import on_remark, progress_bar
from tollbook_app.system import DENIED, LOST_CONNECTION
from tollbook_cli.display import remark, terminal_bar
from tollbook_runtime.monitoring.logging_setup import configure_logging
from tollbook_runtime.settings import Settings

START = "Start here"
DAILY = "Daily work"
BOOKS = "Books"
RUNNING = "Running and repair"
PANELS = (START, DAILY, BOOKS, RUNNING)
"""In the order in which the help lists them."""
app = typer.Typer(
    name="tollbook",
    help="Exact billing for regulated networks. Try `tollbook demo`, then `tollbook init bg-rail`.",
    epilog="Exit status: 0 done, 1 refused, 2 wrong usage.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode="markdown",
)

G = TypeVar("G", bound=Callable[..., Any])

_WHERE = "Where the books are"
_INTERRUPTED = 130
_groups: dict[type, Callable[..., Any]] = {}


def option_group(build: G) -> G:
    """A command's parameter of the type that `build` returns stands for all of `build`'s own options."""
    _groups[inspect.signature(build).return_annotation] = build
    return build


@option_group
def _settings(
    data: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Folder of the embedded database. [TOLLBOOK_DATA]", rich_help_panel=_WHERE),
    ] = None,
    database: Annotated[
        str | None,
        typer.Option(metavar="URL", help="Use this PostgreSQL instead. [TOLLBOOK_DATABASE]", rich_help_panel=_WHERE),
    ] = None,
    kafka: Annotated[
        str | None,
        typer.Option(metavar="HOST:PORT", help="Use this Kafka as the log. [TOLLBOOK_KAFKA]", rich_help_panel=_WHERE),
    ] = None,
    topic_prefix: Annotated[
        str | None,
        typer.Option(
            metavar="TEXT", help="Begin topic names with this. [TOLLBOOK_TOPIC_PREFIX]", rich_help_panel=_WHERE
        ),
    ] = None,
) -> Settings:
    given: dict[str, Any] = {"data": data, "database": database, "kafka": kafka, "topic_prefix": topic_prefix}
    try:
        settings = Settings(**{name: value for name, value in given.items() if value is not None})
    except ValidationError as error:
        raise typer.BadParameter(describe(error)) from None
    configure_logging(settings.log_level or "warning", as_json=settings.log_format == "json")
    # A folder named on the command line outranks a database named by the environment.
    return settings.model_copy(update={"database": None}) if data and not database else settings


def parse_period(text: str) -> Period:
    try:
        return Period.parse(text)
    except Refusal as refusal:
        raise typer.BadParameter(refusal.message) from None


def parse_day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise typer.BadParameter(f"{shown(text)} is not a date such as 2019-04-05") from None


PeriodOption = Annotated[Period, typer.Option(parser=parse_period, metavar="YYYY-MM", help="The month.")]
PeriodFilter = Annotated[Period | None, typer.Option(parser=parse_period, metavar="YYYY-MM", help="Only this month.")]
JsonFlag = Annotated[bool, typer.Option("--json", help="Print JSON instead of a table.")]


def _day(name: str, text: str) -> Any:
    return typer.Option(name, parser=parse_day, metavar="YYYY-MM-DD", help=text)


AsOf = Annotated[date | None, _day("--as-of", "At the end of this day. The default is today.")]
From = Annotated[date | None, _day("--from", "The first day.")]
To = Annotated[date | None, _day("--to", "The last day.")]


def days(first: date | None, last: date | None) -> tuple[date, date]:
    if first and last and first > last:
        raise Refusal(f"--from {first} lies after --to {last}")
    return first or date(1900, 1, 1), last or date(2999, 12, 31)


def actor() -> str:
    """Who runs this command, for the audit trail."""
    try:
        return f"{getpass.getuser()} (command line)"
    except (KeyError, OSError):
        return f"user {os.getuid()} (command line)"


def command(group: typer.Typer, name: str, panel: str | None = None) -> Callable[[G], G]:
    """Register a function, async or not, as a command. The function itself stays as it is."""

    def register(function: G) -> G:
        own = inspect.signature(function).parameters
        groups = {key: _groups[each.annotation] for key, each in own.items() if each.annotation in _groups}
        members = {key: inspect.signature(build).parameters for key, build in groups.items()}

        @wraps(function)
        def run(**arguments: Any) -> None:
            on_remark.set(remark)
            progress_bar.set(terminal_bar if sys.stderr.isatty() else None)
            try:
                for key, build in groups.items():
                    arguments[key] = build(**{member: arguments.pop(member) for member in members[key]})
                if inspect.iscoroutine(result := function(**arguments)):
                    asyncio.run(_until_stopped(result))
            except (KeyboardInterrupt, asyncio.CancelledError):
                _fail("stopped; nothing is lost, and the same command takes up where this one left off", _INTERRUPTED)
            except BrokenPipeError:
                raise
            except Refusal as refusal:
                _fail(str(refusal))
            except LOST_CONNECTION as error:
                _fail(f"the connection to PostgreSQL was lost: {error}; run the command again")
            except DENIED as error:
                _fail(str(error))

        spliced = [each for key, each in own.items() if key not in groups]
        spliced += (each for parameters in members.values() for each in parameters.values())
        run.__signature__ = inspect.Signature([each.replace(kind=each.KEYWORD_ONLY) for each in spliced])  # type: ignore[attr-defined]
        run.__annotations__ = {each.name: each.annotation for each in spliced}
        group.command(name, rich_help_panel=panel)(run)
        return function

    return register


def _fail(message: str, status: int = 1) -> None:
    print(f"tollbook: {message}", file=sys.stderr)
    raise typer.Exit(status)


async def _until_stopped(work: Coroutine[Any, Any, None]) -> None:
    """SIGTERM cancels the command as Ctrl-C does, so that everything is closed in order."""
    task, loop = asyncio.current_task(), asyncio.get_running_loop()
    assert task is not None

    def stop(*_: object) -> None:
        task.cancel()
        loop.call_soon_threadsafe(lambda: None)

    signal.signal(signal.SIGTERM, stop)
    await work
