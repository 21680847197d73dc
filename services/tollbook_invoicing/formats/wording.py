"""A country's words, and its way of writing numbers and dates."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

from tollbook.charges import Label
from tollbook.countries import COUNTRIES
from tollbook.law import read_data

if TYPE_CHECKING:
    from babel import Locale


@cache
def _data() -> Any:
    return read_data("tollbook_invoicing.formats", "wording.yaml")


def unit_code(unit: str) -> str | None:
    """The unit's code in UN/ECE Recommendation 20, where it has one."""
    code: str | None = _data()["units"].get(unit, {}).get("code")
    return code


def both(label: Label) -> str:
    return label.en if label.local in ("", label.en) else f"{label.local} / {label.en}"


@dataclass(frozen=True)
class Wording:
    language: str
    words: dict[str, Label]

    @cached_property
    def _locale(self) -> "Locale":
        from babel import Locale

        return Locale(self.language)

    @cached_property
    def _marks(self) -> dict[int, str]:
        symbols = self._locale.number_symbols["latn"]
        return str.maketrans({",": symbols["group"], ".": symbols["decimal"], "-": symbols["minusSign"]})

    def number(self, value: Decimal) -> str:
        """With every digit that it has. Babel's own formatting would round it."""
        return f"{value or value.copy_abs():,f}".translate(self._marks)

    def day(self, day: date) -> str:
        return day.strftime(_data()["dates"][self.language])

    def unit(self, unit: str) -> Label:
        return Label(unit, _data()["units"].get(unit, {}).get(self.language, unit))

    def country(self, code: str) -> str:
        return str(self._locale.territories.get(code, code))


@cache
def wording(country: str, is_self_billed: bool = False) -> Wording:
    language = COUNTRIES[country].language
    words = {key: Label(word["en"], word[language]) for key, word in _data()["words"].items()}
    if is_self_billed:
        words |= words_of("self_billed", language) | {"seller": words["buyer"], "buyer": words["seller"]}
    return Wording(language, words)


def words_of(section: str, language: str) -> dict[str, Label]:
    """Those of a form that only some countries have. The others get them in English."""
    return {key: Label(word["en"], word.get(language, word["en"])) for key, word in _data()[section].items()}
