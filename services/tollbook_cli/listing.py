"""What the books' reports share: their options, and rows that stream out as a table or as JSON."""

import pickle
import sys
import tempfile
from collections.abc import AsyncIterable, AsyncIterator, Iterable, Iterator, Sequence
from contextlib import asynccontextmanager
from datetime import date
from itertools import chain
from typing import IO, Annotated, Any, TypeVar

import typer

from tollbook.errors import Refusal
from tollbook.messages import encode
from tollbook_app.system import System
from tollbook_cli.commands import option_group, parse_day
from tollbook_cli.display import print_table, remark
from tollbook_cli.regimes import REGIMES, regime_named
from tollbook_cli.waiting import settle
from tollbook_ledger.reports.balances import Scope
from tollbook_runtime.database import Connection

T = TypeVar("T")

_BLOCK = 2000


def _day(name: str, text: str) -> Any:
    return typer.Option(name, parser=parse_day, metavar="YYYY-MM-DD", help=text)


AsOf = Annotated[date | None, _day("--as-of", "At the end of this day. The default is today.")]
From = Annotated[date | None, _day("--from", "The first day.")]
To = Annotated[date | None, _day("--to", "The last day.")]


@option_group
def _scope(
    regime: Annotated[str | None, typer.Option(help="Only this regime.")] = None,
    seller: Annotated[str | None, typer.Option(help="Only this seller.")] = None,
    account: Annotated[str | None, typer.Option(help="Only this account.")] = None,
) -> Scope:
    return Scope(regime and regime_named(regime).name, seller, account)


def today() -> date:
    return max(regime.country.today() for regime in REGIMES.values())


def days(first: date | None, last: date | None) -> tuple[date, date]:
    if first and last and first > last:
        raise Refusal(f"--from {first} lies after --to {last}")
    return first or date(1900, 1, 1), last or date(2999, 12, 31)


@asynccontextmanager
async def ledger_view(system: System) -> AsyncIterator[Connection]:
    """The ledger, once it holds everything that was taken before."""
    await settle(system, (await system.gateway()).catch_up(), "Catching up")
    async with (await system.ledger()).store.read() as db:
        yield db


@asynccontextmanager
async def spooled(rows: AsyncIterable[T]) -> AsyncIterator[Iterator[T]]:
    """Rows by way of a temporary file: any number of them fits, and a refusal comes before the first is shown."""
    with tempfile.TemporaryFile() as file:
        block: list[T] = []
        async for row in rows:
            block.append(row)
            if len(block) == _BLOCK:
                pickle.dump(block, file)
                block = []
        pickle.dump(block, file)
        yield _unspooled(file)


def _unspooled(file: IO[bytes]) -> Iterator[Any]:
    end = file.tell()
    file.seek(0)
    while file.tell() < end:
        yield from pickle.load(file)


def print_json(value: object) -> None:
    print(encode(value).decode())


def print_json_list(values: Iterable[object]) -> None:
    sys.stdout.write("[")
    for number, value in enumerate(values):
        sys.stdout.write(f"{',' * (number > 0)}\n{encode(value).decode()}")
    print("\n]")


def print_rows(columns: dict[str, str], rows: Iterable[Sequence[object]], if_none: str, *, as_json: bool) -> None:
    """`columns` gives each heading by its JSON key."""
    rows = iter(rows)
    if as_json:
        print_json_list(dict(zip(columns, row, strict=True)) for row in rows)
    elif (first := next(rows, None)) is None:
        remark(if_none)
    else:
        print_table(list(columns.values()), chain([first], rows))
