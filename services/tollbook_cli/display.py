"""Tables on standard output; progress and remarks on standard error. Users' text is never read as markup."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from itertools import chain, islice

from rich.cells import cell_len
from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

from tollbook.messages import encode
from tollbook_app.feedback import ShowProgress

_ROWS_THAT_SET_WIDTHS = 2000


def remark(text: str) -> None:
    print(text, file=sys.stderr)


def _text(value: object) -> str:
    if isinstance(value, Decimal):
        return f"{value:,f}"
    return "" if value is None else str(value)


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print in aligned columns, numbers to the right. Nothing is cut short, and any number of rows streams through."""
    rows = iter(rows)
    first = list(islice(rows, _ROWS_THAT_SET_WIDTHS))
    columns = range(len(header))
    widths = [max(cell_len(_text(row[n])) for row in (header, *first)) for n in columns]
    is_number = [any(isinstance(row[n], Decimal | int) for row in first) for n in columns]
    for row in chain([header, ["─" * width for width in widths]], first, rows):
        cells = [(_text(value), " " * (widths[n] - cell_len(_text(value)))) for n, value in enumerate(row)]
        print("  ".join(pad + text if is_number[n] else text + pad for n, (text, pad) in enumerate(cells)).rstrip())


@contextmanager
def terminal_bar() -> Iterator[ShowProgress]:
    """A bar that is gone afterwards."""
    console = Console(stderr=True)
    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=None)

        def report(text: str, share: float | None) -> None:
            bar.tasks[0].total = None if share is None else 1
            bar.update(task, description=text, completed=share or 0)

        yield report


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
