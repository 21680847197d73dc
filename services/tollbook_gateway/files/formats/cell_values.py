"""What a workbook stores in a cell, as its user knows it. All three formats go through these rules."""

import re
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache

from tollbook.fields import MAX_DECIMALS
from tollbook_gateway.files.formats.sheets import EPOCH_1900, Cell, from_serial

_DAY = timedelta(days=1)
_LAST_SERIAL = 2_900_000
_ERRORS = ("#N/A", "#NULL!", "#DIV/0!", "#REF!", "#NAME?", "#NUM!", "#SPILL!", "#CALC!")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_BUILT_IN = {
    **dict.fromkeys((*range(14, 18), *range(27, 32), 36, *range(50, 59)), "y"),
    **dict.fromkeys((*range(18, 22), *range(32, 36), 45, 46, 47), "h"),
    22: "y h",
}


def format_code(number: int, custom: dict[int, str]) -> str:
    """As much of a cell's number format as bears on its meaning."""
    return custom.get(number) or _BUILT_IN.get(number, "")


@lru_cache(maxsize=256)
def _shows(code: str) -> tuple[bool, bool, int]:
    """Whether a number format shows a date, whether it shows a time, and to how many digits it pads."""
    bare = re.sub(r'"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]|general', "", code[:255].lower())
    has_time = "h" in bare or "s" in bare
    zeros = re.fullmatch(r"#*(0+#?)[\\ ]*", re.sub(r"\[[^\]]*\]|_.", "", code[:255]).partition(";")[0])
    return "y" in bare or "d" in bare or ("m" in bare and not has_time), has_time, len(zeros[1]) if zeros else 0


def stored_number(stored: float | str, code: str = "", epoch: datetime = EPOCH_1900) -> Cell:
    """To a spreadsheet's 15 digits, as a date or time to the second, or with its leading zeros."""
    # The file holds a binary fraction, such as 0.30000000000000004. Fifteen digits give back what was typed.
    number = Decimal(f"{float(stored):.15g}")
    if not number.is_finite():
        return "#NUM!"
    if -int(number.as_tuple().exponent) > MAX_DECIMALS:
        number = round(number, 9).normalize() + 0  # What is left of a difference that should be 0, such as -2.8E-17.
    has_date, has_time, digits = _shows(code)
    if digits > 1 and number >= 0 and number == number.to_integral_value():
        padded = f"{number:f}".zfill(min(digits, 30))
        return padded if padded[0] == "0" else number
    if not (has_date or has_time) or not 0 <= number < _LAST_SERIAL:
        return number
    moment = from_serial(number, epoch)
    if not has_date and moment - epoch <= _DAY:
        return "24:00:00" if moment - epoch == _DAY else moment.time().isoformat()
    return moment.isoformat() if has_time or (moment - epoch) % _DAY else moment.date().isoformat()


def stored_moment(stored: str, code: str, epoch: datetime) -> Cell:
    """A date, time or duration in ISO 8601, read as its count of days would be."""
    try:
        if match := _DURATION.fullmatch(stored):
            days, hours, minutes, seconds = (float(match[1] + (part or "0")) for part in match.groups()[1:])
            return stored_number(timedelta(days, seconds, hours=hours, minutes=minutes) / _DAY, "h", epoch)
        moment = datetime.fromisoformat(f"1899-12-30T{stored.lstrip('T')}" if ":" in stored[:4] else stored)
    except (ValueError, OverflowError):
        return stored
    if moment.year < 1900:
        moment, code = datetime.combine(EPOCH_1900, moment.timetz()), "h"
    elif not any(_shows(code)[:2]):
        code = "y h" if "T" in stored else "y"
    days = (moment.replace(tzinfo=None) - EPOCH_1900) / _DAY
    offset = moment.replace(microsecond=0).isoformat()[19:]
    return f"{stored_number(days, 'h' if offset else code)}{offset}"


def stored_error(shown: str) -> str:
    """An error with a rare or a translated name must not pass for text."""
    return shown if shown in _ERRORS else "#VALUE!"
