"""Which document numbers a payer's words may mean."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from tollbook.payments import Payment

_MAX_MENTIONS = 500
_FULL_DIGITS = 10

# A run of digits that is no part of a date or an amount. "12/05.04.2019" is number 12 with its date.
_NUMBER = re.compile(
    r"[0-9]{1,2}([./-])[0-9]{1,2}\1(?:[0-9]{4}|[0-9]{2})(?![0-9])|(?<![0-9])(?:19|20)[0-9]{2}(?:[./-][0-9]{1,2}){1,2}(?![0-9])"
    r"|[0-9]{1,2}[./-](?:19|20)[0-9]{2}(?![0-9])|[0-9]{1,9}[.,][0-9]{2}(?![0-9])"
    r"|(?P<digits>[0-9]+)"
)
_INVOICE_WORD = re.compile(
    r"(?<![^\W\d])(?:inv(?:oices?)?|fa[ck]t(?:ur\w*|ūr\w*)?|s[aą]sk(?:ait\w*)?|sf|факт(?:ур\w*)?|ф-?р[аи]|ф)"
    r"[\s.:]*(?:(?:nos?|nr|n|номер|№|#)[\s.:]*)?$",
    re.IGNORECASE,
)
_IN_A_LIST = re.compile(r"\s*(?:[,;+&]|and|и|[sșş]i|ir)\s*", re.IGNORECASE)
_UNIT = re.compile(r"[^\W\d]|\s*(?:%|€|(?:лв|лева|евро|bgn|eur|euro|ron|lei)\b)", re.IGNORECASE)


def serial_of(number: str) -> str:
    return number.rpartition("-")[2].lstrip("0")


class Mention(NamedTuple):
    digits: str
    before: str
    """The text just before the digits, where a series would stand."""
    is_cued: bool
    """Whether its place shows that it is a document's number, even if it is not written in full."""

    @property
    def serial(self) -> str:
        return self.digits.lstrip("0")

    def spells(self, number: str) -> bool:
        """Whether it is this number beyond doubt: all ten digits, or the series and the serial."""
        series = number.rpartition("-")[0]
        if not series:
            return self.digits == number and len(number) == _FULL_DIGITS
        ending = rf"(?<![^\W_]){re.escape(series)}[\s./_-]*(?:(?:nr|no)[\s.]*)?$"
        return re.search(ending, self.before, re.IGNORECASE) is not None


def mentions(payment: Payment) -> list[Mention]:
    """In the payer's order, those from fields meant for numbers first."""
    texts = (*payment.references, payment.text)
    return list(dict.fromkeys(each for text in texts for each in _in(text.strip()) if each.serial))[:_MAX_MENTIONS]


def _in(text: str) -> Iterator[Mention]:
    is_only_numbers = re.fullmatch(r"[0-9]+(?:[\s,;]+[0-9]+)*", text) is not None
    end_of_cued = None
    for match in _NUMBER.finditer(text):
        if match["digits"] is None:
            continue
        before = text[max(match.start() - 40, 0) : match.start()]
        follows_one = end_of_cued is not None and _IN_A_LIST.fullmatch(text, end_of_cued, match.start())
        is_cued = bool(is_only_numbers or follows_one or _INVOICE_WORD.search(before))
        is_cued = is_cued and not _UNIT.match(text, match.end())
        end_of_cued = match.end() if is_cued else None
        if len(match["digits"]) <= 2 * _FULL_DIGITS:
            yield Mention(match["digits"], before, is_cued)
