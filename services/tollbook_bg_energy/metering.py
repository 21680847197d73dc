"""A meter's use as the determinants of those whom it supplies, and what is left to say of the meter itself."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import pairwise

from tollbook.errors import Waiting
from tollbook.findings import Finding, History, named
from tollbook.keys import Determinant
from tollbook.money import ONE, plain
from tollbook.part_months import DAY, Days, divided, length
from tollbook.periods import Period
from tollbook.rating import WAITING
from tollbook.regime import Basis, Determinants, Measure, Priced, Run, SubjectMonth
from tollbook_bg_energy.dials import Dials, Reading, Step, as_text, readings, steps
from tollbook_bg_energy.events import HOT_WATER, METER, SUBSTATION
from tollbook_bg_energy.measure import NIL, HeatMetered, HotWaterM3, Versions, total_key
from tollbook_bg_energy.meters import Meter, Supply
from tollbook_bg_energy.parts import ControlReading, Part, priced_stretches
from tollbook_bg_energy.tariff import EnergyTariff
from tollbook_bg_energy.wording import REGISTER_UNITS

_REGISTERS = {
    "electricity": ("day_kwh", "night_kwh", "peak_kwh", "day_kvarh", "night_kvarh", "exported_kvarh"),
    "gas": ("nm3",),
    "hot_water": ("m3",),
    "heat": ("mwh",),
}
"""What each of a meter's indexes counts."""


class Vacant(Determinant, tag="vacant"):
    """Days on which the meter supplied nobody."""

    first: str
    last: str
    register: str
    """Or `count`, so that days without use show too."""


def spread(run: Run[EnergyTariff]) -> Iterator[tuple[Period, Measure]]:
    """Use is billed in the month of the later reading."""
    meter = run.setup.entry(run.subject, next(iter(run.months)), Meter)
    found = readings(meter, run.months)
    if meter.billed_by == "intervals":
        yield from _controls(meter, found)
        return
    if found and (first := found[0]).fault:
        yield from _held(run.subject, meter, (first.day, first.day), first.fault, first, first)
    for step in steps(meter, found) if len(found) > 1 else ():
        days, fault = (step.opening.day + DAY, step.closing.day), step.fault
        if not fault:
            try:
                period = Period.of(step.closing.day)
                yield from [(period, measure) for measure in _parts(run.subject, meter, step, days, run.tariffs)]
            except Waiting as error:
                fault = f"meter {meter.id} was read on {step.opening.day} and {step.closing.day}, but {error}"
        else:
            days = days[0], _in_doubt_until(step.closing, found)
        if fault:
            yield from _held(run.subject, meter, days, fault, step.opening, step.closing)


def _in_doubt_until(bad: Reading, found: Sequence[Reading]) -> date:
    """Whoever moves in is billed from the bad reading too. A later month's readings must not bear on this one."""
    month = Period.of(bad.day)
    later = (each.day for each in found if bad.day < each.day <= month.last_day)
    return next(later, bad.day + DAY)


def _controls(meter: Meter, found: Sequence[Reading]) -> Iterator[tuple[Period, Measure]]:
    for opening, closing in pairwise(each for each in found if not each.is_estimate):
        moved = opening.indexes != closing.indexes
        for (first, last), supply in meter.supplied(opening.day + DAY, closing.day) if moved else ():
            if supply:
                key = ControlReading(meter.id, str(first), str(last)).key
                yield Period.of(closing.day), (meter.subject_of(supply), key, ONE)


def _held(
    subject: str, meter: Meter, days: Days, fault: str, opening: Reading, closing: Reading
) -> list[tuple[Period, Measure]]:
    """Those whom it supplied on these days wait, and nobody else."""
    period = Period.of(closing.day)
    key = (WAITING, fault, subject, *dict.fromkeys((str(Period.of(opening.day)), str(period))))
    held = dict.fromkeys(meter.subject_of(supply) for _, supply in meter.supplied(*days) if supply)
    return [(period, (each, key, ONE)) for each in held or [subject]]


def _parts(subject: str, meter: Meter, step: Step, days: Days, tariffs: Versions) -> Iterator[Measure]:
    opening, closing, advances, _ = step
    cut: list[tuple[str, str, Supply | None, str, str]] = []
    weights: list[int] = []
    for supplied, supply in meter.supplied(*days):
        target = meter.subject_of(supply) if supply else subject
        for own, version in priced_stretches(*supplied, tariffs) if supply else [(supplied, "")]:
            cut.append((own[0].isoformat(), own[1].isoformat(), supply, target, version))
            weights.append(length(own))
        if supply is None:
            yield subject, Vacant(*cut[-1][:2], "count").key, ONE
        elif meter.measures == "heat":
            yield target, HeatMetered("count").key, ONE
        elif meter.measures == "hot_water" or not any(advances.values()):
            yield target, NIL, ONE
    dates, multiplier = (opening.day.isoformat(), closing.day.isoformat()), meter.multiplier
    basis = "o" * opening.is_estimate + "c" * closing.is_estimate, closing.line or opening.line
    for position, advance in advances.items():
        register = meter.unit or _REGISTERS[meter.measures][position]
        start, end, use = opening.indexes[position], closing.indexes[position], advance * multiplier
        dials = as_text(start), as_text(end), as_text(multiplier), as_text(start + advance - end) if end < start else ""
        values = divided(use, weights) if len(cut) > 1 else (use,)
        for (first, last, supply, target, version), value in zip(cut, values, strict=True):
            if not value:
                continue
            if supply is None:
                yield subject, Vacant(first, last, register).key, value
                continue
            total = HotWaterM3(supply.substation or "").key if register == "m3" else total_key(register, version)
            yield target, total, value
            yield target, Part(register, first, last, version, *dates, meter.id, *dials, *basis).key, value


def price_meter(basis: Basis[EnergyTariff]) -> Priced:
    """A meter charges nobody by itself."""
    vacant: dict[tuple[str, str], dict[str, Decimal]] = {}
    for key, value in Vacant.read(basis.determinants):
        vacant.setdefault((key.first, key.last), {})[key.register] = value
    priced = Priced()
    for (first, last), use in vacant.items():
        counted = " and ".join(f"{plain(use[name])} {REGISTER_UNITS[name]}" for name in use if name != "count")
        cause = f"meter {basis.id} supplied nobody from {first} to {last}, so {counted or 'its use of 0'} is not billed"
        cure = "add a supply for those days to the meter and load it, or acknowledge that the place stood empty"
        priced.findings.append(Finding("vacant-days", basis.subject, cause, cure))
    return priced


def review_meter(history: History[EnergyTariff]) -> Iterator[Finding]:
    """A meter in use needs a reading each month, a new one needs a first, and one that goes out of use a last."""
    period = history.period
    meter = history.setup.entry(history.subject, period, Meter)
    if meter.billed_by == "intervals":
        return
    days = [key.day for key, _ in Dials.read(history.determinants)]
    read, begun = max(days, default=""), min((each.days[0] for each in meter.supplies), default=period.first_day)
    # Had it been read before, the days until its first supply would be vacant.
    if begun > period.first_day and str(begun) < min(days, default="") and not Vacant.read(history.determinants):
        cause = (
            f"meter {meter.id} began to supply on {begun}, but its first reading is of {min(days)} and only opens it, "
            "so the use until then is not billed"
        )
        cure = f"import what it showed when it was fitted, dated {begun - DAY}"
        yield Finding("missing-first-reading", history.subject, cause, cure, accounts=_accounts(meter, period))
    if supply := meter.supply_on(period.last_day):
        if not read:
            whom = f"account {supply.account}" if supply.account else f"substation {supply.substation}"
            cause = f"meter {meter.id} supplies {whom} and has no reading in {period}"
            cure = "import its reading, or close with --estimate, which needs two real readings"
            yield Finding("missing-meter-reading", history.subject, cause, cure, accounts=_accounts(meter, period))
        return
    ended = max((each.days[1] for each in meter.supplies if each.days[1] < period.last_day), default=None)
    if ended is not None and ended >= period.first_day and read < str(ended):
        cause = f"the supply through meter {meter.id} ended on {ended}, and it has no reading since then in {period}"
        cure = "import its last reading, or acknowledge that a later one will bill those days"
        yield Finding("missing-last-reading", history.subject, cause, cure, accounts=_accounts(meter, period))


def _accounts(meter: Meter, period: Period) -> tuple[str, ...]:
    supplies = meter.supplied(period.first_day, period.last_day)
    return tuple(dict.fromkeys(supply.account for _, supply in supplies if supply and supply.account))


def review_hot_water(month: SubjectMonth, determinants: Determinants, substations: Sequence[str]) -> Iterator[Finding]:
    """Metered hot water is billed by the substation that has a dwelling of the account, so there must be just one."""
    account = month.subject.removeprefix(HOT_WATER)
    for key, m3 in HotWaterM3.read(determinants):
        billing = [name for name in substations if key.substation in ("", name.removeprefix(SUBSTATION))]
        counted = f"the {plain(m3)} m³ of hot water metered for account {account} in {month.period}"
        if not billing:
            where = f" of substation {key.substation}" if key.substation else ""
            cause = f"{counted} are not billed, since it has no dwelling row{where} in that month"
            yield Finding("hot-water-not-billed", month.subject, cause, "import that row", accounts=(account,))
        elif len(billing) > 1:
            cause = f"{counted} are billed by each of {named(name.replace(':', ' ', 1) for name in billing)}"
            cure = "name the substation in the meter's supply, and load it"
            yield Finding("hot-water-billed-twice", month.subject, cause, cure, accounts=(account,))


def review_openings(history: History[EnergyTariff]) -> Iterator[Finding]:
    """Months close in any order, so use may be billed from a reading that still holds the month before."""
    for period, determinants in history.earlier.items():
        for key in determinants:
            if key[0] > WAITING:
                break
            if key[0] == WAITING and len(key) > 2:
                meter = key[2].removeprefix(METER)
                parts = Part.read(history.determinants)
                if opened := [part.opened for part, _ in parts if part.meter == meter and part.opened[:7] == period]:
                    cause = (
                        f"{history.name} is billed from the reading of {opened[0]}, while {period} is held: {key[1]}"
                    )
                    yield Finding("doubtful-opening-reading", history.subject, cause, f"mend {period} first")
