"""Field types and their limits, shared by events and setup."""

import unicodedata
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, StringConstraints

from tollbook.periods import FIRST_DAY, LAST_DAY

__all__ = ["MAX_DECIMALS", "MAX_NUMBER", "MAX_RANGE_DAYS", "Day", "FirstOfMonth", "Id", "Model", "Name", "Positive"]
__all__ += ["Quantity", "Rate", "Share", "Signed", "Text", "fold"]

MAX_NUMBER = 10**15
MAX_DECIMALS = 20
MAX_RANGE_DAYS = 1100

# PostgreSQL refuses NUL, and XML the other control characters and the two non-characters.
_PRINTABLE = "^[^\\x00-\\x1f\\x7f-\\x9f\ufffe\uffff]*$"


class Model(BaseModel):
    """Checked input: unknown keys are errors, and text is trimmed."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, str_strip_whitespace=True, coerce_numbers_to_str=True, defer_build=True
    )


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """The form in which names from a tariff are compared: `Šakiai Exit` and `sakiai_exit` are `sakiai-exit`."""
    letters = (char for char in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(char))
    return "-".join("".join(letters).replace("_", " ").replace("-", " ").split()) or name


def _first_of_month(day: date) -> date:
    if day.day != 1:
        raise ValueError(f"must be the first of a month, not {day}")
    return day


Id = Annotated[str, StringConstraints(min_length=1, max_length=128, pattern=_PRINTABLE)]
Text = Annotated[str, StringConstraints(min_length=1, max_length=300, pattern=_PRINTABLE)]
Name = Annotated[Id, AfterValidator(fold)]
"""A name that a tariff defines, such as a line group or a point. Compare it with `fold` of the tariff's."""

Day = Annotated[date, Field(ge=FIRST_DAY, le=LAST_DAY)]
FirstOfMonth = Annotated[Day, AfterValidator(_first_of_month)]

Signed = Annotated[Decimal, Field(gt=-MAX_NUMBER, lt=MAX_NUMBER, decimal_places=MAX_DECIMALS)]
Quantity = Annotated[Decimal, Field(ge=0, lt=MAX_NUMBER, decimal_places=MAX_DECIMALS)]
Positive = Annotated[Decimal, Field(gt=0, lt=MAX_NUMBER, decimal_places=MAX_DECIMALS)]
Share = Annotated[Decimal, Field(ge=0, le=1, decimal_places=MAX_DECIMALS)]
Rate = Annotated[Quantity, "money per unit"]
"""A price in the tariff's currency. `tariff convert` changes these and leaves factors alone."""
