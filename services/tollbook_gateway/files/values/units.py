"""Units that a mapping can convert. A field's own unit is the one in its name."""

from decimal import Decimal, Inexact

from tollbook.errors import shown
from tollbook.money import exact

_FAMILIES = (
    {"wh": 1, "kwh": 10**3, "mwh": 10**6, "gwh": 10**9, "gcal": 1_163_000},
    {"varh": 1, "kvarh": 10**3, "mvarh": 10**6},
    {"w": 1, "kw": 10**3, "mw": 10**6},
    {"m": 1, "km": 10**3},
    {"kg": 1, "t": 10**3, "tonnes": 10**3},
    {"l": 1, "m3": 10**3},
    {"nm3": 1, "1000nm3": 10**3},
)


def _family(field: str) -> tuple[dict[str, int], int]:
    words = field.replace(".", "_").split("_")
    return next(((family, family[word]) for family in _FAMILIES for word in words if word in family), ({}, 0))


def _spelled(unit: str) -> str:
    return unit.lower().replace("³", "3").replace(" ", "").strip("()[]")


def is_unit(text: str) -> bool:
    return any(_spelled(text) in family for family in _FAMILIES)


def is_own_unit(unit: str, field: str) -> bool:
    family, own = _family(field)
    return family.get(_spelled(unit)) == own


def factor(unit: str, field: str) -> Decimal:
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
