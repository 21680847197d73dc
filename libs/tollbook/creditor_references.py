"""The creditor reference of ISO 11649, by which a payer names a document and the ledger finds it again."""

import base64
import hashlib
import re
from collections.abc import Iterator

from stdnum import iso11649
from stdnum.iso7064 import mod_97_10

__all__ = ["SERIAL_DIGITS", "creditor_reference", "references_in"]

SERIAL_DIGITS = 10
_MAX_SERIES = 11
_START = re.compile(r"(?<![A-Z0-9])(?=(RF ?[0-9]{2}(?:[ -]?[A-Z0-9]){10,21}))", re.IGNORECASE | re.ASCII)


def creditor_reference(number: str) -> str:
    """Of a document's number: its series, and its serial in ten digits. So it is as unique as the number is."""
    series, _, serial = number.rpartition("-")
    if len(series) > _MAX_SERIES or series != series.upper():
        # A reference has no room for a longer series, and no small letters.
        series = base64.b32encode(hashlib.sha256(series.encode()).digest()).decode()[:_MAX_SERIES]
    body = series + serial.zfill(SERIAL_DIGITS)
    return f"RF{mod_97_10.calc_check_digits(body + 'RF')}{body}"


def references_in(text: str) -> Iterator[tuple[str, str]]:
    """Each that a payer's text may hold, as written and without spaces. More text may follow one after a space."""
    for match in _START.finditer(text):
        for end in re.finditer("[0-9](?![0-9])", match[1]):
            written = match[1][: end.end()]
            compact = iso11649.compact(written)
            if len(compact) >= 4 + SERIAL_DIGITS and compact[-SERIAL_DIGITS:].isdigit() and iso11649.is_valid(compact):
                yield written, compact
