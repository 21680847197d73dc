"""How much heat a substation has to divide (art. 30, 31(1), 33), and each dwelling's part of it (art. 26-31)."""

from collections import Counter
from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from tollbook.charges import Key, Label, Source
from tollbook.errors import Waiting
from tollbook.money import ZERO, plain, rounded
from tollbook.part_months import length
from tollbook.periods import Period
from tollbook.regime import Basis, Determinants, SubjectMonth
from tollbook_bg_energy import wording, workings
from tollbook_bg_energy.measure import FaultyDay, HeatMetered, HeatUnmetered, Home
from tollbook_bg_energy.tariff import EnergyTariff, HotWaterNorms, Rules
from tollbook_bg_energy.terms import Substation

SOURCES: tuple[Key, ...] = (HeatMetered.prefix(), HeatUnmetered.prefix(), FaultyDay.prefix())


class Supply(NamedTuple):
    kwh: Decimal
    steps: tuple[str, ...]
    is_metered: bool = True
    """A meter counts hot water too. Without one, the quantity is heating alone."""
    base_periods: tuple[Source, ...] = ()
    """Where an estimate comes from."""
    workings: tuple[Label, ...] = ()


def read_supply(basis: Basis[EnergyTariff], rules: Rules) -> Supply:
    """Raises `Waiting` where the month's facts are missing or contradict each other."""
    name, held, period = f"substation {basis.id}", basis.determinants, basis.period
    has_reading, faults = HeatMetered("count").key in held, FaultyDay.read(held)
    if HeatUnmetered("count").key in held:
        if has_reading or faults:
            raise Waiting(f"{name} has both a meter's facts and unmetered heating in {period}; void one or the other")
        kwh = rounded(held.get(HeatUnmetered("mwh").key, ZERO) * 1000, 3)
        return Supply(kwh, (wording.unmetered_heat(kwh),), False, (), (workings.unmetered_building(kwh),))

    kwh, faulty_days = _metered_kwh(held, rules), _faulty_days(held)
    if sum(count for _, count in faults) > faulty_days:
        raise Waiting(f"two meter faults of {name} overlap in {period}; void or revise one")
    if faulty_days == period.days and kwh:
        raise Waiting(f"{name} has a reading in {period}, when its meter was faulty all month; void or revise one")
    if faulty_days < period.days and not has_reading:
        days = " for the days on which its meter worked" if faults else ""
        raise Waiting(f"{name} has no heat reading{days} in {period}; import one")

    steps, bases, said = [], [], []
    if has_reading:
        counted = kwh, held.get(HeatMetered("gcal").key), rules.kwh_per_gcal
        steps.append(wording.metered_heat(*counted))
        said.append(workings.building(*counted))
    for (base, factor), count in Counter((key.base_period, key.factor) for key, _ in faults).items():
        estimate, step, working = _estimate(basis, Period(base), Decimal(factor), count, rules)
        kwh += estimate
        steps.append(step)
        said.append(working)
        bases += [Source(basis.subject, base, kind.prefix()) for kind in (HeatMetered, FaultyDay)]
    return Supply(kwh, tuple(steps), True, tuple(dict.fromkeys(bases)), tuple(said))


def _metered_kwh(held: Determinants, rules: Rules) -> Decimal:
    mwh, gcal = held.get(HeatMetered("mwh").key, ZERO), held.get(HeatMetered("gcal").key, ZERO)
    return rounded(mwh * 1000 + gcal * rules.kwh_per_gcal, 3)


def _faulty_days(held: Determinants) -> int:
    return len({key.day for key, _ in FaultyDay.read(held)})


def _estimate(
    basis: Basis[EnergyTariff], base: Period, factor: Decimal, days: int, rules: Rules
) -> tuple[Decimal, str, Label]:
    """The base period's mean for a day on which the meter worked, times the days of the fault."""
    held = basis.others.get(SubjectMonth(basis.subject, base), {})
    base_kwh, base_days = _metered_kwh(held, rules), base.days - _faulty_days(held)
    if HeatMetered("count").key not in held or not base_days:
        raise Waiting(
            f"substation {basis.id} has no heat reading in {base}, the base period of its meter fault in "
            f"{basis.period}; import that reading, or name another base_period"
        )
    kwh = rounded(base_kwh * days * factor / base_days, 3)
    step = wording.estimated_heat(base_kwh, base, base_days, days, factor, kwh)
    return kwh, step, workings.estimated_building(base_kwh, base_days, days, factor, kwh)


class Portion(NamedTuple):
    """A dwelling's heating or hot water, and how it came about."""

    kwh: Decimal
    steps: tuple[str, ...]
    is_divided: bool
    """Whether it rests on the supply and the other dwellings too."""
    workings: tuple[Label, ...] = ()


def hot_water(home: Home, substation: Substation, norms: HotWaterNorms, period: Period) -> Portion:
    """By the water meter, or else by the persons declared (art. 31 and 34). The contract's own norms come first."""
    if home.has_water_meter:
        norm = substation.hot_water_kwh_per_m3
        if norm is None:
            norm = norms.per_m3(insulated=substation.insulated, recirculation=substation.recirculation)
        kwh = rounded(home.hot_water_m3 * norm, 3)
    else:
        norm = substation.hot_water_kwh_per_person_day
        if norm is None:
            norm = norms.person_day
        kwh = rounded(home.persons * norm * length(home.days(period)), 3)
    by_norm = home, norm, length(home.days(period)), kwh
    return Portion(kwh, (wording.hot_water(*by_norm),), False, (workings.hot_water(*by_norm),) if kwh else ())


def split(
    supply: Supply, homes: Mapping[str, Home], water: Mapping[str, Portion], substation: Substation, period: Period
) -> dict[str, dict[str, Portion]]:
    """Each account's parts by their code. Hot water comes first, and heating is what is left."""
    days: dict[str, int] = {}
    # Allocator units are already the occupant's own.
    if substation.allocation != "allocators" and any(home.first_day or home.last_day for home in homes.values()):
        days = {account: length(home.days(period)) for account, home in homes.items()}
    shares = {account: home.heated * days.get(account, 1) for account, home in homes.items()}
    all_shares, all_water = sum(shares.values(), ZERO), sum((part.kwh for part in water.values()), ZERO)
    if supply.kwh and not all_shares and not (all_water and supply.is_metered):
        raise Waiting(
            f"substation {substation.id} supplied {plain(supply.kwh)} kWh, but none of its dwellings has a share"
            f"{' or hot water' if supply.is_metered else ''} to divide it by; revise them"
        )
    parts: dict[str, dict[str, Portion]] = {}
    if supply.is_metered and (all_water > supply.kwh or not all_shares):
        divided = by_largest_remainder(supply.kwh, {account: part.kwh for account, part in water.items()})
        for account, part in water.items():
            share = supply.kwh, part.kwh, all_water, divided[account]
            own = (*supply.steps, *part.steps, wording.all_by_hot_water(*share))
            told = (*supply.workings, *part.workings, workings.all_by_hot_water(*share))
            parts[account] = {"hot_water": Portion(divided[account], own, True, told)}
        return parts

    heating, steps, said = supply.kwh, supply.steps, supply.workings
    if supply.is_metered:
        heating -= all_water
        steps += (wording.less_hot_water(all_water, heating),)
        said += (workings.less_hot_water(supply.kwh, all_water),)
    divided = by_largest_remainder(heating, shares)
    for account, home in homes.items():
        heated = home, heating, all_shares, substation.allocation, divided[account], days.get(account)
        told = (*said, workings.heating(*heated)) if all_shares else said
        portion = Portion(divided[account], (*steps, *wording.heating(*heated)), True, told)
        parts[account] = {"heating": portion, "hot_water": water[account]}
    return parts


def by_largest_remainder(kwh: Decimal, weights: Mapping[str, Decimal]) -> dict[str, Decimal]:
    """In units of 0.001 kWh. Of equal remainders, the name that sorts first gets the spare unit."""
    if not kwh:
        return dict.fromkeys(weights, ZERO)
    units, whole = kwh.scaleb(3), sum(weights.values(), ZERO)
    parts = {name: divmod(units * weight, whole) for name, weight in weights.items()}
    spare = int(units - sum(floor for floor, _ in parts.values()))
    favoured = set(sorted(parts, key=lambda name: (-parts[name][1], name))[:spare])
    return {name: (floor + (name in favoured)).scaleb(-3) for name, (floor, _) in parts.items()}
