"""Lists that are read a page at a time."""

from collections.abc import Callable, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from msgspec import Struct

from tollbook_runtime.database import Pool

T = TypeVar("T")


class Page(Struct, Generic[T]):
    items: list[T]
    next_offset: int | None
    """None on the last page."""


class Window(NamedTuple):
    offset: int = 0
    limit: int = 25

    @property
    def probing(self) -> tuple[int, int]:
        """The offset, and a limit of one more than the page, which tells whether another page follows."""
        return self.offset, self.limit + 1

    def page(self, items: Sequence[T]) -> Page[T]:
        return Page(list(items[: self.limit]), self.offset + self.limit if len(items) > self.limit else None)


class Where:
    """Equality on the columns that are given a value. Each combination is a query, with a plan of its own."""

    def __init__(self, *conditions: str, search: str = "", **columns: object) -> None:
        self.given = given = {name: value for name, value in columns.items() if value not in (None, "")}
        self.values = list(given.values())
        self._conditions = [*conditions, *(f"{name} = ${number}" for number, name in enumerate(given, 1))]
        if search.strip():
            self.values.append(search.strip().casefold())
            self._conditions.append(f"strpos(search, ${len(self.values)}) > 0")

    def __str__(self) -> str:
        return " AND ".join(self._conditions) or "true"


async def fetch_page(db: Pool, build: Callable[..., T], sql: str, values: Sequence[Any], window: Window) -> Page[T]:
    rows = await db.fetch(f"{sql} OFFSET ${len(values) + 1} LIMIT ${len(values) + 2}", *values, *window.probing)
    return window.page([build(*row) for row in rows])


def columns(rows: Sequence[Sequence[Any]]) -> list[tuple[Any, ...]]:
    """Rows as the arrays that `unnest` takes."""
    return list(zip(*rows, strict=True))
