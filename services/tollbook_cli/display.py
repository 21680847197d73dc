"""Tables on standard output; progress and remarks on standard error. Users' text is never read as markup."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from itertools import chain, islice

from rich.cells import cell_len
from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

Report = Callable[[str, float | None], None]
"""Says what is being done, and the share of it that is done if that is known."""

_ROWS_THAT_SET_WIDTHS = 2000


def remark(text: str) -> None:
    print(text, file=sys.stderr)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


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
def progress() -> Iterator[Report]:
    """A bar that shows on a terminal only, and is gone afterwards."""
    console = Console(stderr=True)
    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
    is_shown = sys.stderr.isatty()
    if not is_shown:
        yield lambda *_: None
        return
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=None)

        def report(text: str, share: float | None) -> None:
            bar.tasks[0].total = None if share is None else 1
            bar.update(task, description=text, completed=share or 0)

        yield report
