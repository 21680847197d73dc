"""The words of a payment that may be an account's id."""

import re
from collections.abc import Iterable
from typing import NamedTuple

__all__ = ["ACCOUNT_WORD", "Word", "account_key", "words_in"]

ACCOUNT_WORD = re.compile(
    r"(?<![^\W\d])(?:acc(?:oun)?t|acc|customer|cust|client(?:ului)?|subscriber|abonat|cont|cod"
    r"|klient\w*|mok[eė]tojo|abonent\w*|клиент\w*|кл|абонат\w*|аб|партида|итн)"
    r"[\s.:]*(?:(?:number|no|nr|n|id|code|kodas|номер|ном|№|#)[\s.:]*)?$",
    re.IGNORECASE,
)
"""Ends the text before an account's id."""

_ANY_ACCOUNT_WORD = re.compile(ACCOUNT_WORD.pattern.removesuffix("$"), re.IGNORECASE)
_REFERENCE = re.compile(r"RF[0-9]{2}[A-Z0-9]{10,21}")
_WORD = re.compile(r"\w+(?:[-./]\w+)*")
_GLUED = re.compile(r"([^\W\d]+[.-]?(?:(?:no|nr|n)\.?)?)(\d.*)", re.IGNORECASE)
_MOST_WORDS = 60
_LONGEST = 128


class Word(NamedTuple):
    text: str
    is_cued: bool
    """It follows a word for account."""
    is_alone: bool


def account_key(account: str) -> str:
    """The same for an id however it is capitalised, and with or without leading zeros."""
    return (account.lstrip("0") or "0") if account.isdigit() else account.casefold()


def words_in(texts: Iterable[str]) -> list[Word]:
    found: dict[Word, None] = {}
    for text in filter(None, map(str.strip, texts)):
        found[Word(text, False, True)] = None
        if _REFERENCE.fullmatch(text):
            continue
        may_be_cued = _ANY_ACCOUNT_WORD.search(text) is not None
        for match in _WORD.finditer(text, 0, 2000):
            if (word := match[0]) == text and not _GLUED.fullmatch(word):
                continue
            is_cued = may_be_cued and ACCOUNT_WORD.search(text, max(match.start() - 40, 0), match.start()) is not None
            found[Word(word, is_cued, False)] = None
            if not word.isdigit() and (glued := _GLUED.fullmatch(word)):
                found[Word(glued[2], is_cued or ACCOUNT_WORD.search(glued[1].rstrip("-")) is not None, False)] = None
            if is_cued and "/" in word:
                found[Word(word.partition("/")[0], True, False)] = None
    return [word for word in found if len(word.text) <= _LONGEST and word.text.isprintable()][:_MOST_WORDS]
