"""Reads the numbers in a payment's words, and lists of them as people write them."""

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from tollbook.creditor_references import SERIAL_DIGITS, creditor_reference, references_in
from tollbook.payments import PAYMENTS_IN_A_REQUEST, Payment

_MAX_MENTIONS = 500
_LONGEST_RANGE = 200
_FULL_DIGITS = 10


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


# A run of digits that is no part of a date or an amount. "12/05.04.2019" is number 12 with its date.
_NUMBER = re.compile(
    r"[0-9]{1,2}([./-])[0-9]{1,2}\1(?:[0-9]{4}|[0-9]{2})(?![0-9])|(?<![0-9])(?:19|20)[0-9]{2}(?:[./-][0-9]{1,2}){1,2}(?![0-9])"
    r"|[0-9]{1,2}[./-](?:19|20)[0-9]{2}(?![0-9])|(?P<amount>[0-9]{1,9}[.,][0-9]{2})(?![0-9])"
    r"|(?P<digits>[0-9]+)"
)
_TIGHT_LIST = re.compile(r"(?<![0-9.,])[0-9]+(?:,(?!00\b)[0-9]+){2,}(?![0-9]|\.[0-9])")
_SIGN = r"(?:(?:nos?|nr|n|numbers?|номера?|№+|#)[\s.:]*)"
_PLURAL = r"invoices|facturi\w*|fakturi|s[aą]skait(?:os|as|ų|oms)|фактури\w*|ф-?ри"
_INVOICE_WORD = _words(
    rf"(?<![^\W\d])(?:(?P<plural>{_PLURAL})(?P<from>\s+(?:from|от|de la|nuo))?|inv(?:oice)?|fa[ck]t(?:ur\w*|ūr\w*)?"
    rf"|s[aą]sk(?:ait\w*)?|sf|факт(?:ур\w*)?|ф-?ра|ф|debit note|дебитно известие)[\s.:-]*{_SIGN}?$"
)
_AND = r"and|и|[sșş]i|ir"
_IN_A_LIST = _words(rf"\s*(?:[,;+&](?:\s*(?:{_AND})\b)?|{_AND})\s*{_SIGN}?")
_IN_A_RANGE = _words(rf"\s*(?:[-–—]|\.\.+|to|thru|through|до|la|iki)\s*{_SIGN}?")
_BESIDE = _words(rf"\s*/\s*|\s+{_SIGN}?")
_ONLY_NUMBERS = _words(rf"[0-9]+(?:(?:[\s,;+&]|{_AND})+[0-9]+)*")
_ONLY_A_SIGN = _words(rf"{_SIGN}?")
_MONEY = r"лв|лева|евро|bgn|eur|euro|ron|lei"
_UNIT = _words(rf"[^\W\d]|\s*(?:%|€|(?:{_MONEY})\b)")
_SMALL_WORDS = rf"{_AND}|to|for|from|of|dated|less|minus|до|за|от|din|la|pentru|nuo|iki|už|nos?|nr|inv\w*|ф\w*"
_NOUN = _words(rf"\s+(?!(?:{_SMALL_WORDS})\b)[^\W\d]")
_MONTH = _words(
    r"[\s.-]*(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch|tie)?|apr(?:il(?:ie)?)?|ma[yi]|june?|july?|aug(?:ust)?|iu[nl]ie"
    r"|(?:sept?|oct|no[vi]|dec)(?:[eo]mb(?:er|rie))?|october|ianuarie|februarie|януари|февруари|март|април|май|ю[нл]и"
    r"|август|(?:септе|окто|ное|деке)мври|месец|mėn)\b"
)
_YEAR = r"(?:199|20[0-4])[0-9]"
_PERIOD = re.compile(rf"{_YEAR}(?:0[1-9]|1[0-2])?|(?:0[1-9]|1[0-2]){_YEAR}")
_GOES_ON = re.compile(r"(?:0[1-9]/[0-9]{2}|[0-9]{1,3}[.,][0-9]{3}[.,][0-9]{2})(?![0-9])")
"""A month with its year, or an amount with a mark between its thousands."""
_PRO_FORMA = _words(r"(?:pro[ -]?form|проформ)\w*[\s-]*\w+[\s.:№#-]*$")
_PASSED = "\0"
"""Stands for a date or an amount between two numbers of a list."""
_ASIDE = _words(rf"[\s/(=:-]*(?:(?:от|from|of|dated|din|for|за)\s*)?\0(?:\s*(?:(?:{_MONEY}|г)\b\.?|€))?\)?")


class Mention(NamedTuple):
    digits: str
    before: str
    """The text just before the digits, where a series would stand."""
    is_cued: bool
    """Whether its place shows that it is a document's number, even if it is not written in full."""
    reference: str = ""
    """The creditor reference that ends in the digits, if one does."""
    follows_a_word: bool = False
    """A word for invoice cues it, as against its standing alone."""
    is_guess: bool = False
    """It may go on with a list, or lie within a range. It counts only where something else agrees."""
    amount: Decimal | None = None
    """That which is written just behind it."""

    @property
    def serial(self) -> str:
        return self.digits.lstrip("0")

    @property
    def is_meant(self) -> bool:
        """Whether the payer plainly means a document, even if none has that number."""
        return self.is_cued or bool(self.reference)

    @property
    def is_short(self) -> bool:
        return len(self.digits) < _FULL_DIGITS

    def doubted(self) -> "Mention":
        """For a number that may as well be something else."""
        return self._replace(is_cued=False, is_guess=True) if self.is_cued else self

    def spells(self, number: str) -> bool:
        """Whether it is this number beyond doubt: its reference, all ten digits, or the series and the serial."""
        if self.reference and len(number) == _FULL_DIGITS and number.isdigit():
            return self.reference[4:] == number
        if self.reference:
            return (
                number.isascii() and number.replace("-", "").isalnum() and self.reference == creditor_reference(number)
            )
        if not (series := number.rstrip("0123456789").rstrip("-/. ")):
            return self.digits == number and len(number) == _FULL_DIGITS
        ending = rf"(?<![^\W_]){re.escape(series)}[\s./_-]*(?:(?:nr|no)[\s.]*)?$"
        return re.search(ending, self.before, re.IGNORECASE) is not None


def mentions(payment: Payment) -> list[Mention]:
    """In the payer's order, those from fields meant for numbers first."""
    return mentions_in(payment.texts)


def mentions_in(texts: Iterable[str]) -> list[Mention]:
    return list(dict.fromkeys(each for text in texts for each in _in(text.strip()) if each.serial))[:_MAX_MENTIONS]


@lru_cache(maxsize=4 * PAYMENTS_IN_A_REQUEST)
def _in(text: str) -> tuple[Mention, ...]:
    """A request's texts are read both to pair its returns and to match it."""
    found = []
    for written, reference in list(references_in(text)):
        found.append(Mention(reference[-SERIAL_DIGITS:], "", False, reference))
        text = text.replace(written, "RF")
    if text not in ("", "RF"):
        found += _Reader(_TIGHT_LIST.sub(lambda run: run[0].replace(",", ", "), text)).found
    return tuple(found[:_MAX_MENTIONS])


class _Reader:
    def __init__(self, text: str) -> None:
        self.found: list[Mention] = []
        self._text = text
        self._is_alone = _ONLY_NUMBERS.fullmatch(text) is not None
        self._is_plural = False
        self._last: Mention | None = None
        """The number with which a list could go on."""
        gap, end = "", 0
        for match in _NUMBER.finditer(text):
            gap, end = gap + text[end : match.start()], match.end()
            before = text[max(match.start() - 40, 0) : match.start()]
            if match["digits"] and len(match["digits"]) <= 2 * _FULL_DIGITS:
                self._number(match["digits"], before, _ASIDE.sub(" ", gap) if _PASSED in gap else gap, end)
                gap = ""
            elif len(self.found) > _MAX_MENTIONS:
                break
            else:
                self._amount(match["amount"] or "", before, gap, end)
                gap = f"{gap}{_PASSED}"[-80:]

    def _number(self, digits: str, before: str, gap: str, end: int) -> None:
        last, mention = self._last, Mention(digits, before, False)
        if _UNIT.match(self._text, end):
            pass
        elif word := _INVOICE_WORD.search(before):
            self._is_plural, is_cued = bool(word["plural"]), not word["from"]
            mention = mention._replace(is_cued=is_cued, follows_a_word=True, is_guess=not is_cued)
        elif last is None:
            is_first = not (self.found or _NOUN.match(self._text, end)) and _ONLY_A_SIGN.fullmatch(before) is not None
            mention = mention._replace(is_cued=self._is_alone, is_guess=is_first and not self._is_alone)
        elif (is_range := _IN_A_RANGE.fullmatch(gap)) or _IN_A_LIST.fullmatch(gap) or _BESIDE.fullmatch(gap):
            mention = self._follower(last, mention, gap, end, is_range is not None)
        if mention.is_cued and self._may_be_no_number(mention, end):
            mention = mention.doubted()
        self.found.append(mention)
        looks_whole = len(digits) == _FULL_DIGITS or (digits[0] == "0" and before[-1:] == "-")
        self._last = mention if mention.is_cued or mention.is_guess or looks_whole else None

    def _may_be_no_number(self, mention: Mention, end: int) -> bool:
        """Whether it reads as part of a date or of an amount, or is the number of a pro forma."""
        digits, before, text = mention.digits, mention.before, self._text
        if len(digits) <= 2 and _MONTH.match(text, end):
            return True
        if _PERIOD.fullmatch(digits) and (digits[0] == "0" or not _INVOICE_WORD.search(before)):
            is_in_a_run = self._last is not None and abs(int(self._last.digits) - int(digits)) <= _LONGEST_RANGE
            return not is_in_a_run
        return bool(_GOES_ON.match(text, end - len(digits)) or _PRO_FORMA.search(before))

    def _follower(self, last: Mention, mention: Mention, gap: str, end: int, is_range: bool) -> Mention:
        """It adds what the number implies: the rest of a range, or the digits that "1234, 35" leaves out."""
        guess = mention._replace(follows_a_word=last.follows_a_word, is_guess=True)
        left_out = len(last.serial) - len(mention.digits)
        whole = last.serial[:left_out] + mention.digits if left_out > 0 else mention.digits
        is_shortened = left_out > 0 and int(whole) > int(last.digits) and len(last.serial) > 2
        if is_range and 0 < int(whole) - int(last.digits) <= _LONGEST_RANGE:
            self.found += (guess._replace(digits=str(n), before="") for n in range(int(last.digits) + 1, int(whole)))
        if is_shortened or (is_range and whole != mention.digits):
            self.found.append(guess._replace(digits=whole, before=""))
        is_listed = self._is_alone or _IN_A_LIST.fullmatch(gap) or (self._is_plural and not gap.strip())
        if last.is_cued and is_listed and not is_shortened and not _NOUN.match(self._text, end):
            return guess._replace(is_cued=True, is_guess=False)
        return guess

    def _amount(self, written: str, before: str, gap: str, end: int) -> None:
        """Just after a word for invoice, "11,12" may be two numbers."""
        first, comma, second = written.partition(",")
        word = _INVOICE_WORD.search(before) if comma and second != "00" and not _UNIT.match(self._text, end) else None
        if word or (written == self._text and comma):
            is_cued = bool(word and word["plural"])
            self.found += (Mention(each, before, is_cued, "", bool(word), not is_cued) for each in (first, second))
            self._last = self.found[-1]
        elif written and self.found and self.found[-1].amount is None and not _ASIDE.sub("", gap + _PASSED).strip():
            self.found[-1] = self.found[-1]._replace(amount=Decimal(written.replace(",", ".")))
