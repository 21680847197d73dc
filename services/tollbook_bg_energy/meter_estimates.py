"""The reading that stands in for one that did not come."""

from collections.abc import Iterator
from itertools import pairwise

from tollbook.estimates import estimate_id
from tollbook.money import ZERO, plain, rounded
from tollbook.periods import Period
from tollbook.regime import NewFact, Run
from tollbook_bg_energy.dials import INDEXES, Reading, Step, readings, real_step, steps
from tollbook_bg_energy.events import MeterReading
from tollbook_bg_energy.meters import Meter
from tollbook_bg_energy.tariff import EnergyTariff


def estimate(run: Run[EnergyTariff], period: Period) -> Iterator[NewFact]:
    """The last index + the days since × the mean daily advance, in whole units of the dial."""
    meter, day = run.setup.entry(run.subject, period, Meter), period.last_day
    found = readings(meter, run.months) if meter.billed_by == "readings" else []
    before = [step.closing for step in steps(meter, found) if step.closing.day < day]
    last = before[-1] if before else next((reading for reading in found if reading.day < day), None)
    if last is None or last.fault or meter.supply_on(day) is None:
        return
    basis = _basis(meter, [reading for reading in found if not reading.is_estimate], period)
    if not basis or basis[0].advances.keys() != last.indexes.keys():
        return
    days, days_since = (basis[-1].closing.day - basis[0].opening.day).days, (day - last.day).days
    fields = {"id": estimate_id(meter.id, day), "meter": meter.id, "date": str(day), "estimated": "true"}
    for position, index in last.indexes.items():
        advance = sum((step.advances[position] for step in basis), ZERO)
        reached = max(rounded(index + advance * days_since / days, 0), index)
        name = "index" if position == 0 and last.indexes.keys().isdisjoint((1, 2)) else INDEXES[position]
        fields[name] = plain(reached % meter.dial if meter.dial else reached)
    yield MeterReading.type, fields


def _basis(meter: Meter, real: list[Reading], period: Period) -> list[Step]:
    """The steps that enclose the same month a year before, or else the last one. A bad reading is no basis."""
    year_before, every = period.plus(-12), [real_step(meter, *pair) for pair in pairwise(real)]
    first, last = year_before.first_day, year_before.last_day
    around = [step for step in every if step.closing.day >= first and step.opening.day < last]
    if around and around[0].opening.day < first and around[-1].closing.day >= last and _are_sound(around):
        return around
    latest = [step for step in every if step.closing.day < period.last_day][-1:] or every[:1]
    return latest if _are_sound(latest) else []


def _are_sound(basis: list[Step]) -> bool:
    return not any(step.fault for step in basis)
