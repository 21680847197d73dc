"""Numbers as people write them, what a column shows about its decimal mark, and units."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal, Inexact
from typing import cast

from tollbook.errors import shown
from tollbook.money import exact
from tollbook_gateway.files.formats.sheets import Cell
from tollbook_gateway.files.limits import MAX_NUMBER_CHARS
from tollbook_gateway.files.report import BadCell

MARKS = {".": "point", ",": "comma"}

CLEAN = re.compile(r"(?:0|[1-9][0-9]{0,14})(?:\.[0-9]{1,20})?")
_CLEARLY_POINT = re.compile(r"[0-9]+\.(?:[0-9]{1,2}|[0-9]{4,})")
_UNCLEAR_POINT = re.compile(r"\.(?![0-9]{1,2}$|[0-9]{4,}$)", re.MULTILINE)
_FORMS = {
    mark: re.compile(
        rf"(?P<whole>[0-9]*|[1-9][0-9]{{0,2}}(?P<group>[ '’{other}])[0-9]{{3}}(?:(?P=group)[0-9]{{3}})*)"
        rf"(?:[{mark}](?P<part>[0-9]+))?(?:[eE](?P<power>[-+]?[0-9]{{1,2}}))?"
    )
    for mark, other in (".,", ",.")
}
_UNITS = (
    {"wh": 1, "kwh": 10**3, "mwh": 10**6, "gwh": 10**9, "gcal": 1_163_000},
    {"varh": 1, "kvarh": 10**3, "mvarh": 10**6},
    {"w": 1, "kw": 10**3, "mw": 10**6},
    {"m": 1, "km": 10**3},
    {"kg": 1, "t": 10**3, "tonnes": 10**3},
    {"l": 1, "m3": 10**3},
    {"nm3": 1, "1000nm3": 10**3},
)
"""Those that a mapping can convert into each other. A field's own unit is the one in its name."""


def _signed(text: str) -> tuple[str, str]:
    """The sign and the rest. Accountants also write a minus as brackets, or after the number."""
    if not text.isascii():
        # Superscripts must not turn into digits: 10³ is not 103.
        text = "".join(char if char.isdigit() and not char.isdecimal() else _plain(char) for char in text)
    text = text.strip()
    if text.startswith("(") and text.endswith(")"):
        return "-", text[1:-1].strip()
    if text.startswith(("-", "+")):
        return text[0].strip("+"), text[1:].lstrip()
    return ("-", text[:-1].rstrip()) if text.endswith("-") else ("", text)


def _plain(char: str) -> str:
    return "-" if char in "−–" else unicodedata.normalize("NFKC", char)


def _parsed(text: str, mark: str) -> str | None:
    sign, rest = _signed(text)
    match = _FORMS[mark].fullmatch(rest)
    if not match or not (match["whole"] or match["part"]):
        return None
    whole = match["whole"].replace(match["group"], "") if match["group"] else match["whole"]
    if match["power"] and match["group"]:
        return None
    number = Decimal(f"{sign}{whole or 0}.{match['part'] or ''}e{match['power'] or 0}")
    return f"{number or abs(number):f}"


def read_number(cell: Cell, mark: str) -> str:
    """The number in plain form, or nothing for a blank."""
    if not isinstance(cell, str):
        return f"{cell:f}"
    if CLEAN.fullmatch(cell) and (mark == "." or "." not in cell):
        return cell
    if not cell.strip():
        return ""
    if len(cell) > MAX_NUMBER_CHARS:
        raise BadCell(f"{shown(cell, 20)} has more than {MAX_NUMBER_CHARS} characters, too many for a number")
    if re.fullmatch(r"\s*-?[0-9][.,][0-9]{1,5}E\+1[1-9]\s*", cell):
        raise BadCell(f"{shown(cell)} was shortened by a spreadsheet; export it with all its digits")
    number = _parsed(cell, mark)
    if number is None:
        is_other = any(_parsed(cell, other) for other in MARKS)
        cure = f" with a decimal {MARKS[mark]}; write it like the others, or change --decimal" if is_other else ""
        raise BadCell(f"{shown(cell)} is not a number{cure}")
    return number


def is_number(cell: Cell) -> bool:
    return not isinstance(cell, str) or (len(cell) <= MAX_NUMBER_CHARS and any(_parsed(cell, m) for m in MARKS))


@dataclass
class NumberEvidence:
    """What the text cells of one column show, each with the first cell that shows it."""

    proofs: dict[str, str] = field(default_factory=dict)
    """By decimal mark: a cell that is a number only with that mark."""
    doubts: dict[str, str] = field(default_factory=dict)
    """By the mark that it holds: a cell such as `1.250`, which is a number either way."""
    has_uneven_doubt: bool = False
    """Whether some such cell does not end in 000."""

    def learns_nothing_from(self, cells: Sequence[Cell]) -> bool:
        """A quick look at many cells: they have no mark, or a point that can only be the one already proved."""
        if set(map(type, cells)) != {str}:
            return False
        text = "\n".join(cast("Sequence[str]", cells))
        return "," not in text and ("." not in text or ("." in self.proofs and not _UNCLEAR_POINT.search(text)))

    def see(self, cell: Cell) -> bool:
        """Take in a cell, and say whether it is kept as an example."""
        if not isinstance(cell, str) or ("." not in cell and "," not in cell) or len(cell) > MAX_NUMBER_CHARS:
            return False
        if "." in self.proofs and (_CLEARLY_POINT.fullmatch(cell) or ("." in self.doubts and CLEAN.fullmatch(cell))):
            return False
        marks = [mark for mark in MARKS if _parsed(cell, mark) is not None]
        if not marks:
            return False
        if len(marks) == 2:
            self.has_uneven_doubt |= not _signed(cell)[1].endswith("000")
        examples, mark = (self.doubts, "." if "." in cell else ",") if len(marks) == 2 else (self.proofs, marks[0])
        is_first = mark not in examples
        examples.setdefault(mark, cell)
        return is_first


def _family(field: str) -> tuple[dict[str, int], int]:
    words = field.replace(".", "_").split("_")
    return next(((family, family[word]) for family in _UNITS for word in words if word in family), ({}, 0))


def _spelled(unit: str) -> str:
    return unit.lower().replace("³", "3").replace(" ", "").strip("()[]")


def is_unit(text: str) -> bool:
    return any(_spelled(text) in family for family in _UNITS)


def is_own_unit(unit: str, field: str) -> bool:
    family, own = _family(field)
    return family.get(_spelled(unit)) == own


def unit_factor(unit: str, field: str) -> Decimal:
    """What turns a unit into the field's own. Raises `ValueError` where nothing does so exactly."""
    family, own = _family(field)
    if _spelled(unit) not in family:
        choices = f"its units are {', '.join(family)}" if family else "it has no unit; use factor"
        raise ValueError(f"{shown(unit)} cannot be turned into {field}; {choices}")
    with exact() as context:
        context.clear_flags()
        result = Decimal(family[_spelled(unit)]) / own
        if context.flags[Inexact]:
            raise ValueError(f"{unit} cannot be turned into {field} exactly; map the column to a field in MWh")
    return result
