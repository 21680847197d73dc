"""The texts, amounts, accounts and days of a bank file, checked alike in every kind of file."""

import re
from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache
from zoneinfo import ZoneInfo

from stdnum import iban

from tollbook.bookings import is_currency
from tollbook.countries import COUNTRIES
from tollbook.errors import shown
from tollbook.fields import MAX_NUMBER
from tollbook.money import cents
from tollbook.periods import FIRST_DAY
from tollbook_gateway.files.report import BadCell

MAX_TEXT = 10_000
MAX_NAME = 300

_NO_REFERENCE = {"NOTPROVIDED", "NOT PROVIDED", "NONREF", "NOREF", "NOTAVAILABLE", "N/A", "NULL"}
_IBAN = re.compile(r"[A-Z]{2}[0-9]{2}[A-Z0-9]{11,30}")


def one_line(text: str) -> str:
    if not text.isprintable():
        text = "".join(char if char.isprintable() else " " for char in text)
    return " ".join(text.split())


def reference(text: str) -> str:
    """Nothing, for what banks write where there is none."""
    text = one_line(text)
    return "" if text.upper() in _NO_REFERENCE or not text.strip("0.-/ ") else text[:MAX_NAME]


def money(amount: Decimal, field: str) -> Decimal:
    if not amount.is_finite() or amount.copy_abs() >= MAX_NUMBER or amount != cents(amount):
        raise BadCell(f"{field}: {shown(str(amount))} is not an amount in whole cents")
    return cents(amount)


@lru_cache(maxsize=64)
def currency(code: str) -> str:
    if not is_currency(code.upper()):
        raise BadCell(f"currency: {shown(code)} is not the code of a currency, such as EUR")
    return code.upper()


@lru_cache(maxsize=1024)
def iban_or_nothing(text: str) -> str:
    compact = re.sub(r"[\s.-]", "", text).upper()
    if not _IBAN.fullmatch(compact):
        return ""
    # Each country's own rules cost ten times as much, and add little to the check digits.
    return compact if int("".join(str(int(char, 36)) for char in compact[4:] + compact[:4])) % 97 == 1 else ""


@lru_cache(maxsize=1024)
def is_iban(text: str) -> bool:
    """By all the rules, as a seller's must be."""
    return bool(iban.is_valid(text))


class Calendar:
    """The sellers' days. `zones` gives each one's time zone by its IBAN."""

    def __init__(self, zones: Mapping[str, ZoneInfo] | None = None) -> None:
        self._zones = zones or {}
        # Sofia's clock is that of Bucharest and Vilnius too.
        self._usual = next(iter(self._zones.values()), COUNTRIES["BG"].zone)
        self._today = {zone: datetime.now(zone).date() for zone in (self._usual, *self._zones.values())}

    def zone(self, account: str = "") -> ZoneInfo:
        return self._zones.get(account, self._usual)

    def day_of(self, text: str, account: str) -> date:
        """Of an ISO date, or of a time. One without an offset is local already."""
        try:
            if len(text) > 10 and text[10] in "T " and (moment := datetime.fromisoformat(text)).tzinfo:
                return moment.astimezone(self.zone(account)).date()
            return date.fromisoformat(text[:10])
        except (ValueError, OverflowError):
            raise BadCell(f"date: {shown(text)} is not a day such as 2019-04-20") from None

    def booked(self, day: date, account: str) -> date:
        if day > self._today[self.zone(account)]:
            raise BadCell(f"date: {day} lies in the future, so nothing can have been booked on it")
        if day < FIRST_DAY:
            raise BadCell(f"date: {day} lies before {FIRST_DAY.year}")
        return day
