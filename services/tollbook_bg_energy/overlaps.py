"""Days that a meter's readings bill, and that intervals, a quantity or the norm for persons bill as well."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from tollbook.charges import Hold, Key
from tollbook.findings import Finding, History
from tollbook.money import ZERO
from tollbook.periods import Period
from tollbook.regime import Basis, Determinants
from tollbook_bg_energy.events import HOT_WATER, UNNAMED_METER
from tollbook_bg_energy.gaps import covered
from tollbook_bg_energy.interval_meters import as_time, within
from tollbook_bg_energy.measure import DwellingField, Edge
from tollbook_bg_energy.parts import Part
from tollbook_bg_energy.tariff import EnergyTariff

_FACTS = {"day_kwh": "scale-reading", "night_kwh": "scale-reading", "peak_kwh": "scale-reading"}
_FACTS |= {"nm3": "gas-reading", "mwh": "heat-reading", "gcal": "heat-reading"}
"""The fact that gives as a quantity what a register counts."""
_PART, _METER = Part.prefix()[0], Part.__struct_fields__.index("meter") + 1
_BY_INTERVALS = "load the meter with billed_by: intervals, or void either its readings or the intervals"


def _beside_intervals(parts: Sequence[Part], determinants: Determinants, channel: str | None = None) -> Part | None:
    """The first part on whose days its own meter sent intervals, or the given one did."""
    cover = covered(determinants)
    electric = (part for part in parts if part.meter and part.register.endswith("kwh"))
    return next((part for part in electric if within(*as_time(part.days), cover.get(channel or part.meter, []))), None)


def _both(name: str, part: Part, period: Period, other: str) -> str:
    return (
        f"{name} is billed from {part.first} to {part.last} by the readings of meter {part.meter}, "
        f"and for days of {period} among those by {other}"
    )


def overlap_holds(basis: Basis[EnergyTariff]) -> Iterator[Hold]:
    """One meter's dials and intervals tell of the same energy."""
    if part := _beside_intervals([part for part, _ in Part.read(basis.determinants)], basis.determinants):
        cause = _both(f"account {basis.id}", part, basis.period, "its intervals")
        yield Hold(f"{cause}; {_BY_INTERVALS}", (Edge.prefix(part.meter),))


def _fact_of(key: Key) -> str | None:
    if key[0] == "kwh":
        return "scale-reading" if key[-1] == "meter" else None
    if key[0] == "reading":
        return None if key[1] == "count" else "heat-reading"
    return "gas-reading" if key[0] == "natural_gas" else None


def _without_days(determinants: Determinants, parts: Sequence[tuple[Part, Decimal]]) -> set[str]:
    """The facts of which the month has more than its parts tell of."""
    rest: dict[str, Decimal] = {}
    for key, value in determinants.items():
        if fact := _fact_of(key):
            rest[fact] = rest.get(fact, ZERO) + value
    for part, value in parts:
        if fact := _FACTS.get(part.register):
            rest[fact] -= value
    return {fact for fact, value in rest.items() if value}


def _is_plain(history: History[EnergyTariff]) -> bool:
    """Whether meters alone gave the month's use, on its own days. It runs for every household, so on the bare keys."""
    rest, first_day = ZERO, f"{history.period}-01"
    for key, value in history.determinants.items():
        if key[0] != _PART:
            rest += value if _fact_of(key) else 0
        elif key[1] in _FACTS and key[_METER]:
            if key[2] < first_day:
                return False
            rest -= value
    return not rest


def billed_twice(history: History[EnergyTariff]) -> Iterator[Finding]:
    """An account may have a second supply that is billed in another way, so these are no holds."""
    if _is_plain(history):
        return
    now = Part.read(history.determinants)
    if not (metered := [part for part, _ in now if part.meter and part.register in _FACTS]):
        return
    reach = min(part.first for part in metered)[:7]
    for period in (history.period, *history.earlier):
        if period >= reach:
            theirs = now if period == history.period else Part.read(history.earlier[period])
            yield from _in_month(history, metered, period, theirs)


def _in_month(
    history: History[EnergyTariff], metered: Sequence[Part], period: Period, theirs: Sequence[tuple[Part, Decimal]]
) -> Iterator[Finding]:
    held = history.of(period)
    dated, undated = [part for part, _ in theirs if not part.meter], _without_days(held, theirs)
    if undated and Edge.read(held):
        undated.discard("scale-reading")
        own = None if period == history.period else _beside_intervals(metered, held)
        if part := own or _beside_intervals(metered, held, UNNAMED_METER):
            cause = _both(history.name, part, period, "its intervals" if own else "intervals that name no meter")
            cure = _BY_INTERVALS + ("" if own else "; if they are another meter's, give them its name")
            yield Finding("billed-twice", history.subject, cause, cure)
    doubled: dict[str, Part] = {}
    for part in metered if dated or undated else ():
        fact = _FACTS[part.register]
        others = (other for other in dated if _FACTS.get(other.register) == fact)
        if any(other.first <= part.last and part.first <= other.last for other in others) or (
            fact in undated and part.first <= str(period.first_day) <= part.last
        ):
            doubled.setdefault(fact, part)
    for fact, part in doubled.items():
        cure = f"void the {fact}; if it is of another supply, acknowledge this"
        yield Finding("billed-twice", history.subject, _both(history.name, part, period, f"a {fact}"), cure)


def hot_water_billed_again(history: History[EnergyTariff]) -> Iterator[Finding]:
    """A month in which a hot-water meter was not read goes by the dwelling's row, and the next reading covers it."""
    for month, held in history.others.items():
        if not month.subject.startswith(HOT_WATER):
            continue
        account = month.subject.removeprefix(HOT_WATER)
        for period, earlier in sorted(history.earlier.items()):
            given = [name for name in ("hot_water_m3", "persons") if DwellingField(account, name).key in earlier]
            if "hot_water_m3" not in given and DwellingField(account, "has_water_meter").key in earlier:
                continue
            passed = (p for p, _ in Part.read(held) if p.opened[:7] < period and p.first[:7] <= period <= p.last[:7])
            if given and (part := next(passed, None)):
                cause = _both(f"the hot water of account {account}", part, period, f"its dwelling row's {given[0]}")
                cure = f"revise that row to give hot_water_m3 as 0, and close {period} again"
                yield Finding("billed-twice", history.subject, cause, cure, accounts=(account,))
