"""The values of a load profile: one quantity for each of its intervals, or None where that is not known."""

import re
from collections.abc import Iterable
from decimal import Decimal
from itertools import repeat
from operator import is_
from typing import Annotated, Any

from pydantic import Field, ValidatorFunctionWrapHandler, WrapValidator

from tollbook.fields import MAX_DECIMALS, MAX_NUMBER, Quantity
from tollbook.money import ZERO, exact, plain

__all__ = ["MAX_INTERVALS", "SEPARATOR", "Values", "has_gaps", "values_sum", "values_text"]

MAX_INTERVALS = 3000
SEPARATOR = ";"
"""Between values that are written as one text. A space would not do, since `1 250` is also one number."""

_PLAIN = re.compile(rf"[0-9]{{1,{len(str(MAX_NUMBER - 1))}}}(\.[0-9]{{1,{MAX_DECIMALS}}})?")
_REMEMBERED = 150_000


class _Numbers(dict[str, Decimal]):
    """Meters send the same numbers again and again. Sharing them saves most of a profile's time and memory."""

    def __missing__(self, text: str) -> Decimal:
        if not _PLAIN.fullmatch(text):
            raise KeyError(text)
        if len(self) >= _REMEMBERED:
            self.clear()
        number = self[text] = Decimal(text)
        return number


_number = _Numbers().__getitem__


class _Whole(tuple[Decimal, ...]):
    """Values that are known to have no gap, so that nobody has to look for one."""

    __slots__ = ()


def _read(given: Any, check: ValidatorFunctionWrapHandler) -> Any:
    values = given.split(SEPARATOR) if isinstance(given, str) else given
    if not isinstance(values, list | tuple):
        raise ValueError("must be a list, with a value for each interval")
    if not 0 < len(values) <= MAX_INTERVALS:
        raise ValueError(f"has {len(values):,} values; a profile has from 1 to {MAX_INTERVALS:,}")
    try:
        return _Whole(map(_number, values if isinstance(values[0], str) else map(str, values)))
    except (KeyError, TypeError):
        return check([None if value == "" else value for value in values])


Values = Annotated[tuple[Quantity | None, ...], Field(min_length=1, max_length=MAX_INTERVALS), WrapValidator(_read)]


def has_gaps(values: tuple[Decimal | None, ...]) -> bool:
    # Comparing a decimal with None, as `in` would, is ten times slower.
    return not isinstance(values, _Whole) and any(map(is_, values, repeat(None)))


def values_text(values: Iterable[Decimal | None]) -> str:
    return SEPARATOR.join("" if value is None else plain(value) for value in values)


def values_sum(values: Iterable[Decimal | None]) -> Decimal:
    with exact():
        return sum(filter(None, values), ZERO)
