"""Intervals whose `meter` is set up. Its supplies then tell a move from a gap, and whose the intervals should be."""

from collections.abc import Iterator
from datetime import date, datetime, time

from tollbook.errors import Waiting
from tollbook.findings import Finding, History
from tollbook.part_months import DAY, Days
from tollbook.periods import Period
from tollbook.regime import Determinants, Entries
from tollbook_bg_energy.clock import SOFIA, local, ticks
from tollbook_bg_energy.events import METER, UNNAMED_METER
from tollbook_bg_energy.gaps import Times, covered, joined, uncovered
from tollbook_bg_energy.measure import Edge
from tollbook_bg_energy.meters import Meter, meter_of_channel
from tollbook_bg_energy.parts import ControlReading
from tollbook_bg_energy.tariff import EnergyTariff


def _midnight(day: date) -> int:
    return ticks(datetime.combine(day, time(), SOFIA))


def as_time(days: Days) -> tuple[int, int]:
    return _midnight(days[0]), _midnight(days[1] + DAY)


def within(start: int, end: int, times: Times | None) -> Times:
    """What some times leave of a stretch. None leaves all of it."""
    cut = [(start, end)] if times is None else [(max(start, first), min(end, last)) for first, last in times]
    return [(first, last) for first, last in cut if first < last]


def supplied_times(setup: Entries, channel: str, account: str, period: Period) -> Times | None:
    """When a meter supplies the account in a month. None where setup does not say."""
    if channel == UNNAMED_METER:
        return None
    try:
        meter = setup.entry(METER + meter_of_channel(channel), period, Meter)
    except Waiting:
        return None
    if meter.measures != "electricity" or not meter.supplies:
        return None
    supplied = meter.supplied(period.first_day, period.last_day)
    return joined(as_time(days) for days, supply in supplied if supply and supply.account == account)


def has_moved_out(history: History[EnergyTariff], before: Determinants) -> bool:
    """Whether none of the meters that sent the account's intervals supplies it any longer."""
    channels = {edge.meter for edge, _ in Edge.read(before)}
    return bool(channels) and all(
        supplied_times(history.setup, channel, history.id, history.period) == [] for channel in channels
    )


def outside_supplies(history: History[EnergyTariff]) -> Iterator[Finding]:
    """Intervals go to the account that they name, although the sender may not have heard of a move."""
    told: set[str] = set()
    for channel, times in sorted(covered(history.determinants).items()):
        supplied, name = supplied_times(history.setup, channel, history.id, history.period), meter_of_channel(channel)
        if supplied is None or name in told:
            continue
        if outside := [each for start, end in times for each in uncovered(start, end, supplied)]:
            told.add(name)
            first, last = local(outside[0][0]).date(), local(outside[-1][1] - 1).date()
            cause = (
                f"{history.name} pays for intervals of meter {name} from {first} to {last}, "
                "when that meter did not supply it"
            )
            cure = "revise their account, or import their file again with --replace; or mend the meter's supplies"
            yield Finding("intervals-outside-supply", history.subject, cause, cure)


def unsent_intervals(history: History[EnergyTariff]) -> Iterator[Finding]:
    """A dial that is not billed went on, and the intervals that should bill its use did not come."""
    for control, _ in ControlReading.read(history.determinants):
        months = [month for month in (history.period, *history.earlier) if control.first[:7] <= month]
        sent = {edge.meter for month in months for edge, _ in Edge.read(history.of(month))}
        if sent.isdisjoint((control.meter, UNNAMED_METER)):
            cause = (
                f"meter {control.meter} counted for {history.name} from {control.first} to {control.last}, "
                "but it is billed by intervals and has sent none"
            )
            cure = "import its intervals, or load the meter without billed_by"
            yield Finding("missing-intervals", history.subject, cause, cure)
