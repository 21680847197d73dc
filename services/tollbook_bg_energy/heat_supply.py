"""How much heat a substation has to divide: metered (art. 30), estimated (art. 33) or given (art. 31(1))."""

from collections import Counter
from decimal import Decimal
from typing import NamedTuple

from tollbook.charges import Key, Source
from tollbook.errors import Waiting
from tollbook.money import ZERO, plain, rounded
from tollbook.periods import Period
from tollbook.regime import Basis, Cell, Determinants
from tollbook_bg_energy.rules import Rules
from tollbook_bg_energy.tariff import EnergyTariff

SOURCES: tuple[Key, ...] = (("reading",), ("unmetered",), ("fault",))


class Supply(NamedTuple):
    kwh: Decimal
    steps: tuple[str, ...]
    is_metered: bool = True
    """A meter counts hot water too. Without one, the quantity is heating alone."""
    base_periods: tuple[Source, ...] = ()
    """Where an estimate comes from."""


def read_supply(basis: Basis[EnergyTariff], rules: Rules) -> Supply:
    """Raises `Waiting` where the month's facts are missing or contradict each other."""
    name, held, period = f"substation {basis.id}", basis.determinants, basis.period
    has_reading, faults = ("reading", "count") in held, basis.under("fault")
    if ("unmetered", "count") in held:
        if has_reading or faults:
            raise Waiting(f"{name} has both a meter's facts and unmetered heating in {period}; void one or the other")
        kwh = rounded(held.get(("unmetered", "mwh"), ZERO) * 1000, 3)
        return Supply(kwh, (f"The building has no meter; its heating is {plain(kwh)} kWh (art. 31(1))",), False)

    kwh, faulty_days = _metered_kwh(held, rules), _faulty_days(held)
    if sum(count for _, count in faults) > faulty_days:
        raise Waiting(f"two meter faults of {name} overlap in {period}; void or revise one")
    if faulty_days == period.days and kwh:
        raise Waiting(f"{name} has a reading in {period}, when its meter was faulty all month; void or revise one")
    if faulty_days < period.days and not has_reading:
        days = " for the days on which its meter worked" if faults else ""
        raise Waiting(f"{name} has no heat reading{days} in {period}; import one")

    steps, bases = [], []
    if has_reading:
        gcal = held.get(("reading", "gcal"))
        converted = f", with {plain(gcal)} Gcal at {rules.kwh_per_gcal} kWh each" if gcal else ""
        steps.append(f"The substation's meter counted {plain(kwh)} kWh{converted}")
    for (base, factor), count in Counter(key[:2] for key, _ in faults).items():
        estimate, step = _estimate(basis, Period(base), Decimal(factor), count, rules)
        kwh += estimate
        steps.append(step)
        bases += [Source(basis.subject, base, ("reading",)), Source(basis.subject, base, ("fault",))]
    return Supply(kwh, tuple(steps), True, tuple(dict.fromkeys(bases)))


def _metered_kwh(held: Determinants, rules: Rules) -> Decimal:
    mwh, gcal = held.get(("reading", "mwh"), ZERO), held.get(("reading", "gcal"), ZERO)
    return rounded(mwh * 1000 + gcal * rules.kwh_per_gcal, 3)


def _faulty_days(held: Determinants) -> int:
    return len({key[-1] for key in held if key[0] == "fault"})


def _estimate(
    basis: Basis[EnergyTariff], base: Period, factor: Decimal, days: int, rules: Rules
) -> tuple[Decimal, str]:
    """The base period's mean for a day on which the meter worked, times the days of the fault."""
    held = basis.others.get(Cell(basis.subject, base), {})
    base_kwh, base_days = _metered_kwh(held, rules), base.days - _faulty_days(held)
    if ("reading", "count") not in held or not base_days:
        raise Waiting(
            f"substation {basis.id} has no heat reading in {base}, the base period of its meter fault in "
            f"{basis.period}; import that reading, or name another base_period"
        )
    kwh = rounded(base_kwh * days * factor / base_days, 3)
    return kwh, (
        f"Estimated for the faulty meter (art. 33): {plain(base_kwh)} kWh in {base} ÷ {base_days} days "
        f"× {days} days × {plain(factor)} = {plain(kwh)} kWh"
    )
