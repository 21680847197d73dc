"""What each fact adds to its account's or its substation's month.

An account's keys: (kwh | kvarh | export, zone, version, origin), (edge, meter, tick), (briquettes, version) in tonnes,
(natural_gas, version) in m³, and (nil,) for facts of nothing. The origin is meter, received, passed or requested.

A substation's keys: (reading, count | mwh | gcal), (unmetered, count | mwh), (fault, base period, factor, day),
(dwelling, account, field) and (commission, account, ground, count | percent).
"""

from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from tollbook.charges import Key
from tollbook.events import ACCOUNT
from tollbook.money import ONE, plain
from tollbook.periods import Period
from tollbook.regime import Measure
from tollbook.tariffs import Tariffs
from tollbook_bg_energy import events, heat_events
from tollbook_bg_energy.apportion import by_time
from tollbook_bg_energy.clock import HOUR, local_hour, month_span, span
from tollbook_bg_energy.heat_events import SUBSTATION
from tollbook_bg_energy.tariff import EnergyTariff

Versions = Tariffs[EnergyTariff]

_MINUS_ONE = -ONE
_REACTIVE_SCALE = {"peak": "day", "day": "day", "night": "night"}
_DWELLING_FIELDS = (
    *("share", "rooms", "rooms_off", "indirect", "common"),
    *("hot_water_m3", "persons", "non_residential", "non_residential_m3"),
)


def _or_nil(subject: str, measures: list[Measure]) -> list[Measure]:
    """A fact of nothing still counts, so that it waits for an unknown account as any other does."""
    return [item for item in measures if item[2]] or [(subject, ("nil",), ONE)]


def _scales(fact: events.Scales, subject: str, version: str, origin: str) -> list[Measure]:
    measures: list[Measure] = [
        (subject, ("kwh", "day", version, origin), fact.day_kwh),
        (subject, ("kwh", "night", version, origin), fact.night_kwh),
        (subject, ("kwh", "peak", version, origin), fact.peak_kwh),
        (subject, ("kvarh", "day", version, origin), fact.day_kvarh),
        (subject, ("kvarh", "night", version, origin), fact.night_kvarh),
        (subject, ("export", "all", version, origin), fact.exported_kvarh),
    ]
    return _or_nil(subject, measures)


def scale_reading(reading: events.ScaleReading, period: Period, tariffs: Versions) -> list[Measure]:
    return _scales(reading, ACCOUNT + reading.account, tariffs.on(reading.date).version, "meter")


def passed_on(fact: events.PassedOn, period: Period, tariffs: Versions) -> Iterator[Measure]:
    for subject, origin in zip(fact.subjects(), ("passed", "received"), strict=False):
        yield from _scales(fact, subject, tariffs.on(fact.date).version, origin)


def requested_export(fact: events.RequestedExport, period: Period, tariffs: Versions) -> list[Measure]:
    subject, key = ACCOUNT + fact.account, ("export", "all", tariffs.on(fact.date).version, "requested")
    return _or_nil(subject, [(subject, key, fact.requested_kvarh)])


class _Keys(NamedTuple):
    kwh: Key
    kvarh: Key
    exported_kvarh: Key


def _keys(zone: str, version: str) -> _Keys:
    reactive = ("kvarh", _REACTIVE_SCALE[zone], version, "meter")
    return _Keys(("kwh", zone, version, "meter"), reactive, ("export", "all", version, "meter"))


def _zone(hour: int, tariffs: Versions) -> tuple[str, str]:
    """The zone of an hour, and the version that prices it."""
    day, clock_hour = local_hour(hour)
    tariff = tariffs.on(day)
    return tariff.zones[day.month][clock_hour], tariff.version


def _time_in_zones(start: int, end: int, tariffs: Versions) -> dict[tuple[str, str], int]:
    """Ticks by zone and version, with the zone in which the interval ends last."""
    elapsed: dict[tuple[str, str], int] = {}
    for hour in range(start // HOUR, (end - 1) // HOUR + 1):
        zone = _zone(hour, tariffs)
        elapsed[zone] = elapsed.pop(zone, 0) + min(end, (hour + 1) * HOUR) - max(start, hour * HOUR)
    return elapsed


def _split(
    reading: events.IntervalReading, period: Period, tariffs: Versions
) -> list[tuple[_Keys, Decimal, Decimal, Decimal]]:
    """Months first and then zones, so that no month's part depends on another month's tariff."""
    start, end, periods = span(reading.start, reading.end)
    spans = {month: (max(start, month_span(month)[0]), min(end, month_span(month)[1])) for month in periods}
    months = {month: last - first for month, (first, last) in spans.items()}
    zones = _time_in_zones(*spans[period], tariffs)
    kwh, kvarh, exported = (
        by_time(by_time(quantity, months)[period], zones)
        for quantity in (reading.kwh, reading.kvarh, reading.exported_kvarh)
    )
    return [(_keys(*zone), kwh[zone], kvarh[zone], exported[zone]) for zone in zones]


@lru_cache(maxsize=4096)
def _placed(start: datetime, end: datetime, period: Period, tariffs: Versions) -> tuple[str, str, _Keys | None]:
    """An interval's edges within a month, and its keys if it lies within one hour. Most meters share these."""
    (first, last, _), month = span(start, end), month_span(period)
    keys = _keys(*_zone(first // HOUR, tariffs)) if first // HOUR == (last - 1) // HOUR else None
    return str(max(first, month[0])), str(min(last, month[1])), keys


def interval_reading(reading: events.IntervalReading, period: Period, tariffs: Versions) -> list[Measure]:
    """The edges of adjoining intervals cancel, so an unbroken month keeps two of them however many readings it has."""
    subject, meter = ACCOUNT + reading.account, reading.meter
    start, end, only = _placed(reading.start, reading.end, period, tariffs)
    parts = [(only, reading.kwh, reading.kvarh, reading.exported_kvarh)] if only else _split(reading, period, tariffs)
    measures: list[Measure] = [(subject, ("edge", meter, start), ONE), (subject, ("edge", meter, end), _MINUS_ONE)]
    for keys, kwh, kvarh, exported in parts:
        if kwh:
            measures.append((subject, keys.kwh, kwh))
        if kvarh:
            measures.append((subject, keys.kvarh, kvarh))
        if exported:
            measures.append((subject, keys.exported_kvarh, exported))
    return measures


def briquette_sale(sale: events.BriquetteSale, period: Period, tariffs: Versions) -> list[Measure]:
    subject = ACCOUNT + sale.account
    return _or_nil(subject, [(subject, ("briquettes", tariffs.on(sale.date).version), sale.tonnes)])


def gas_reading(reading: events.GasReading, period: Period, tariffs: Versions) -> list[Measure]:
    subject = ACCOUNT + reading.account
    return _or_nil(subject, [(subject, ("natural_gas", tariffs.on(reading.date).version), reading.nm3)])


def heat_reading(reading: heat_events.HeatReading, period: Period, tariffs: Versions) -> list[Measure]:
    values = {"count": ONE, "mwh": reading.mwh, "gcal": reading.gcal}
    return [(SUBSTATION + reading.substation, ("reading", name), value) for name, value in values.items() if value]


def unmetered_heating(fact: heat_events.UnmeteredHeating, period: Period, tariffs: Versions) -> list[Measure]:
    subject = SUBSTATION + fact.substation
    return [(subject, ("unmetered", "count"), ONE), (subject, ("unmetered", "mwh"), fact.heating_mwh)]


def meter_fault(fault: heat_events.MeterFault, period: Period, tariffs: Versions) -> Iterator[Measure]:
    for day in range(max(fault.date, period.first_day).day, min(fault.until, period.last_day).day + 1):
        yield SUBSTATION + fault.substation, ("fault", fault.base_period, plain(fault.factor), f"{day:02}"), ONE


def dwelling(row: heat_events.Dwelling, period: Period, tariffs: Versions) -> list[Measure]:
    values = {name: getattr(row, name) for name in _DWELLING_FIELDS} | {
        "count": ONE,
        "has_water_meter": Decimal(row.hot_water_m3 is not None),
        "is_mixed": Decimal(row.non_residential is not None or row.non_residential_m3 is not None),
    }
    subject = SUBSTATION + row.substation
    return [(subject, ("dwelling", row.account, name), value) for name, value in values.items() if value]


def agent_commission(fact: heat_events.AgentCommission, period: Period, tariffs: Versions) -> list[Measure]:
    subject, key = SUBSTATION + fact.substation, ("commission", fact.account, fact.ground)
    return [(subject, (*key, "count"), ONE), (subject, (*key, "percent"), fact.percent)]
