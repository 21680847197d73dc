"""What a user may say about a file, where the file cannot say it itself."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import NamedTuple

from tollbook.errors import Refusal, shown

DECIMALS = {"point": ".", "comma": ",", ".": ".", ",": ","}
DATE_ORDERS = ("dmy", "mdy", "ymd")


class Supply(NamedTuple):
    account: str
    first: date
    last: date


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    event_type: str | None = None
    mapping: Path | None = None
    encoding: str | None = None
    """For files that are not Unicode. A Unicode file in the same folder is still read as such."""
    decimal: str | None = None
    """`point` or `comma`."""
    date_order: str | None = None
    """`dmy`, `mdy` or `ymd`."""
    sheet: str | None = None
    ignore_columns: tuple[str, ...] = ()
    skip_invalid: bool = False
    rejects: Path | None = None
    standing_account: Callable[[str, str, str], str | None] | None = None
    """Gives an account as the books have it, in JSON, by regime, id and day. A table's row is laid over that."""
    supplies: Callable[[str], Sequence[Supply]] = lambda point: ()
    """Whom a metering point supplies, where the books have it as a meter."""

    def __post_init__(self) -> None:
        if self.decimal is not None and self.decimal not in DECIMALS:
            raise Refusal(f"--decimal is point or comma, not {shown(self.decimal)}")
        if self.date_order is not None and self.date_order not in DATE_ORDERS:
            raise Refusal(f"--date-order is dmy, mdy or ymd, not {shown(self.date_order)}")
        if self.encoding is not None:
            try:
                b"a\0\0\0".decode(self.encoding)
            except (LookupError, ValueError):
                raise Refusal(
                    f"--encoding {shown(self.encoding)} is not known; "
                    "try utf-8, utf-16, windows-1250, windows-1251 or windows-1257"
                ) from None
