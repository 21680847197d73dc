"""A grid of cells, whichever kind of file it came from."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from functools import cached_property, lru_cache
from itertools import islice

from tollbook.fields import fold
from tollbook_gateway.files.limits import MAX_TITLE_ROWS

Cell = str | Decimal
"""Text as it was typed, or a number that a workbook stores as a number. Stored dates come as ISO text."""

Row = tuple[int, list[Cell]]
"""The number that a spreadsheet or an editor shows for the row, and its cells."""

EPOCH_1900 = datetime(1899, 12, 30)
EPOCH_1904 = datetime(1904, 1, 1)


@dataclass
class Sheet:
    name: str
    """Empty for a text file."""
    rows: Callable[[], Iterator[Row]]
    """Starts from the top at each call, and leaves out empty rows."""
    delimiter: str = ""
    is_hidden: bool = False
    epoch: datetime = EPOCH_1900
    last_merged_row: int = 0
    """The lowest row at which a cell that spans several rows begins."""

    @cached_property
    def head(self) -> list[Row]:
        return list(islice(self.rows(), MAX_TITLE_ROWS + 1))


def text_of(cell: Cell) -> str:
    return cell.strip() if isinstance(cell, str) else f"{cell:f}"


@lru_cache(maxsize=1024)
def key_of(cell: Cell) -> str:
    """The form in which headers and codes are compared: `Gross Tonnes` and `gross_tonnes` are `grosstonnes`."""
    return "".join(filter(str.isalnum, fold(text_of(cell)[:200])))


def from_serial(days: Decimal, epoch: datetime) -> datetime:
    """A spreadsheet's count of days, to the second."""
    return epoch + timedelta(seconds=round(days * 86_400))
