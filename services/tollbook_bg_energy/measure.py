"""The determinants of an account's month and of a substation's, and what each fact adds to them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache
from typing import Literal, TypeVar

from tollbook.charges import Key
from tollbook.events import ACCOUNT
from tollbook.keys import Determinant
from tollbook.money import ONE, ZERO, plain, rounded
from tollbook.part_months import DAY, Days, divided, length, tariffs_for
from tollbook.periods import Period
from tollbook.rating import HINT
from tollbook.regime import Measure
from tollbook.tariffs import Tariffs
from tollbook_bg_energy import events
from tollbook_bg_energy.clock import HOUR, local_hour, month_span, span
from tollbook_bg_energy.events import SUBSTATION, share_of_rooms
from tollbook_bg_energy.parts import Part, priced_stretches
from tollbook_bg_energy.tariff import EnergyTariff

K = TypeVar("K")
Origin = Literal["meter", "received", "passed", "requested"]
_Keys = tuple[Key, Key, Key]
Versions = Tariffs[EnergyTariff]

_MINUS_ONE = -ONE
NIL = ("nil",)
"""A fact of nothing still counts, so that it waits for an unknown account as any other does."""


class Metered(Determinant):
    zone: str
    version: str
    origin: Origin

    @property
    def is_deducted(self) -> bool:
        return self.origin in ("passed", "requested")


class Kwh(Metered, tag="kwh"): ...


class Kvarh(Metered, tag="kvarh"): ...


class ExportedKvarh(Metered, tag="export"): ...


class Edge(Determinant, tag="edge"):
    meter: str
    tick: str


class BriquetteTonnes(Determinant, tag="briquettes"):
    version: str


class GasNm3(Determinant, tag="natural_gas"):
    version: str


class HotWaterM3(Determinant, tag="hot_water"):
    substation: str
    """Blank unless the meter names it."""


class HeatMetered(Determinant, tag="reading"):
    total: Literal["count", "mwh", "gcal"]


class HeatUnmetered(Determinant, tag="unmetered"):
    total: Literal["count", "mwh"]


class FaultyDay(Determinant, tag="fault"):
    base_period: str
    factor: str
    day: str


class DwellingField(Determinant, tag="dwelling"):
    account: str
    field: str


class DwellingStay(Determinant, tag="stay"):
    """A field of a row for part of the month, once more. It tells apart the rows of an account that has several."""

    account: str
    days: str
    field: str


class DwellingDated(Determinant, tag=HINT):
    """A row for the whole month that is dated before the month's last day."""

    account: str
    day: str


class ReadOnEve(Determinant, tag=HINT):
    """A quantity without `from` that is dated the day before new prices or terms begin, within their month."""

    kind: str
    start: str


class Commission(Determinant, tag="commission"):
    account: str
    ground: str
    total: Literal["count", "percent"]


@dataclass(frozen=True, slots=True)
class Home:
    """A dwelling's row, as its determinants give it back."""

    count: Decimal
    share: Decimal = ZERO
    rooms: Decimal = ZERO
    rooms_off: Decimal = ZERO
    indirect: Decimal = ZERO
    common: Decimal = ZERO
    hot_water_m3: Decimal = ZERO
    persons: Decimal = ZERO
    non_residential: Decimal = ZERO
    non_residential_m3: Decimal = ZERO
    has_water_meter: Decimal = ZERO
    is_mixed: Decimal = ZERO
    first_day: Decimal = ZERO
    last_day: Decimal = ZERO
    """Days of the month. Each is 0 where it is the month's own."""

    def days(self, period: Period) -> Days:
        start = period.first_day
        return start.replace(day=int(self.first_day) or 1), start.replace(day=int(self.last_day) or period.days)

    @property
    def is_by_rooms(self) -> bool:
        return bool(self.rooms or self.indirect or self.common)

    @property
    def heated(self) -> Decimal:
        if not self.is_by_rooms:
            return self.share
        return share_of_rooms(self.rooms, self.rooms_off, self.indirect, self.common)


_DWELLING_FIELDS = [field.name for field in fields(Home) if field.name in events.Dwelling.model_fields]


def _or_nil(account: str, determinant: Determinant, value: Decimal) -> list[Measure]:
    return [(ACCOUNT + account, determinant.key, value) if value else (ACCOUNT + account, NIL, ONE)]


@lru_cache(maxsize=4096)
def _scale_keys(version: str, origin: Origin) -> dict[str, Key]:
    """The key of each field of `events.Scales`."""
    keys = {f"{zone}_kwh": Kwh(zone, version, origin).key for zone in ("day", "night", "peak")}
    keys |= {f"{zone}_kvarh": Kvarh(zone, version, origin).key for zone in ("day", "night")}
    return keys | {"exported_kvarh": ExportedKvarh("all", version, origin).key}


def _scales(fact: events.Scales, subject: str, version: str, origin: Origin) -> list[Measure]:
    keys = _scale_keys(version, origin).items()
    return [(subject, key, value) for name, key in keys if (value := getattr(fact, name))] or [(subject, NIL, ONE)]


def total_key(register: str, version: str) -> Key:
    """The determinant of an account or substation to which a part of a register adds."""
    if register == "nm3":
        return GasNm3(version).key
    return HeatMetered.prefix(register) if register in ("mwh", "gcal") else _scale_keys(version, "meter")[register]


def _by_days(
    account: str, first: date, last: date, quantities: Mapping[str, Decimal], tariffs: Versions
) -> list[Measure]:
    """A quantity that says which days it covers is spread evenly over them."""
    subject, measures = ACCOUNT + account, list[Measure]()
    stretches = priced_stretches(first, last, tariffs)
    weights, opened, closed = [length(days) for days, _ in stretches], str(first - DAY), str(last)
    for register, quantity in quantities.items():
        for ((start, end), version), value in zip(stretches, divided(quantity, weights), strict=True):
            if value:
                part = Part(register, str(start), str(end), version, opened, closed)
                measures += (subject, total_key(register, version), value), (subject, part.key, value)
    return measures or [(subject, NIL, ONE)]


@lru_cache(maxsize=4096)
def _eve(kind: str, day: date, tariffs: Versions) -> Key | None:
    after = day + DAY
    if after.day == 1 or tariffs.on(after).version != str(after):
        return None
    return ReadOnEve(kind, str(after)).key


def _with_eve(measures: list[Measure], kind: str, day: date, tariffs: Versions) -> list[Measure]:
    eve = _eve(kind, day, tariffs)
    return measures if eve is None else [*measures, (measures[0][0], eve, ONE)]


def scale_reading(reading: events.ScaleReading, period: Period, tariffs: Versions) -> list[Measure]:
    if since := reading.since:
        quantities = {name: getattr(reading, name) for name in _scale_keys("", "meter")}
        return _by_days(reading.account, since, reading.date, quantities, tariffs)
    measures = _scales(reading, ACCOUNT + reading.account, tariffs.on(reading.date).version, "meter")
    return _with_eve(measures, "electricity", reading.date, tariffs)


def passed_on(fact: events.PassedOn, period: Period, tariffs: Versions) -> Iterator[Measure]:
    version = tariffs.on(fact.date).version
    yield from _scales(fact, ACCOUNT + fact.account, version, "passed")
    if fact.to_account:
        receiver = ACCOUNT + fact.to_account
        yield from _scales(fact, receiver, tariffs_for(receiver, tariffs).on(fact.date).version, "received")


def requested_export(fact: events.RequestedExport, period: Period, tariffs: Versions) -> list[Measure]:
    requested = ExportedKvarh("all", tariffs.on(fact.date).version, "requested")
    return _or_nil(fact.account, requested, fact.requested_kvarh)


def _keys(zone: str, version: str) -> _Keys:
    keys = _scale_keys(version, "meter")
    return keys[f"{zone}_kwh"], keys["night_kvarh" if zone == "night" else "day_kvarh"], keys["exported_kvarh"]


@lru_cache(maxsize=4096)
def _edges(meter: str, start: str, end: str) -> tuple[Key, Key]:
    return Edge(meter, start).key, Edge(meter, end).key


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


def _by_time(quantity: Decimal, durations: Mapping[K, int]) -> dict[K, Decimal]:
    """In proportion to elapsed time, to six decimals. The last part takes the remainder."""
    *earlier, last = durations
    whole, left, parts = sum(durations.values()), quantity, {}
    for key in earlier:
        parts[key] = min(rounded(quantity * durations[key] / whole, 6), left)
        left -= parts[key]
    return parts | {last: left}


def _split(
    reading: events.IntervalReading, period: Period, tariffs: Versions
) -> list[tuple[_Keys, Decimal, Decimal, Decimal]]:
    """Months first and then zones, so that no month's part depends on another month's tariff."""
    start, end, periods = span(reading.start, reading.end)
    spans = {month: (max(start, month_span(month)[0]), min(end, month_span(month)[1])) for month in periods}
    months = {month: last - first for month, (first, last) in spans.items()}
    zones = _time_in_zones(*spans[period], tariffs)
    kwh, kvarh, exported = (
        _by_time(_by_time(quantity, months)[period], zones)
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
    start, end, only = _placed(reading.start, reading.end, period, tariffs)
    parts = [(only, reading.kwh, reading.kvarh, reading.exported_kvarh)] if only else _split(reading, period, tariffs)
    subject, (opening, closing) = ACCOUNT + reading.account, _edges(reading.meter, start, end)
    measures: list[Measure] = [(subject, opening, ONE), (subject, closing, _MINUS_ONE)]
    for (kwh_key, kvarh_key, exported_key), kwh, kvarh, exported in parts:
        if kwh:
            measures.append((subject, kwh_key, kwh))
        if kvarh:
            measures.append((subject, kvarh_key, kvarh))
        if exported:
            measures.append((subject, exported_key, exported))
    return measures


def briquette_sale(sale: events.BriquetteSale, period: Period, tariffs: Versions) -> list[Measure]:
    return _or_nil(sale.account, BriquetteTonnes(tariffs.on(sale.date).version), sale.tonnes)


def gas_reading(reading: events.GasReading, period: Period, tariffs: Versions) -> list[Measure]:
    if since := reading.since:
        return _by_days(reading.account, since, reading.date, {"nm3": reading.nm3}, tariffs)
    measures = _or_nil(reading.account, GasNm3(tariffs.on(reading.date).version), reading.nm3)
    return _with_eve(measures, "natural_gas", reading.date, tariffs)


def heat_reading(reading: events.HeatReading, period: Period, tariffs: Versions) -> list[Measure]:
    values = ((HeatMetered("count"), ONE), (HeatMetered("mwh"), reading.mwh), (HeatMetered("gcal"), reading.gcal))
    return [(SUBSTATION + reading.substation, total.key, value) for total, value in values if value]


def unmetered_heating(fact: events.UnmeteredHeating, period: Period, tariffs: Versions) -> list[Measure]:
    subject = SUBSTATION + fact.substation
    return [(subject, HeatUnmetered("count").key, ONE), (subject, HeatUnmetered("mwh").key, fact.heating_mwh)]


def meter_fault(fault: events.MeterFault, period: Period, tariffs: Versions) -> Iterator[Measure]:
    for day in range(max(fault.date, period.first_day).day, min(fault.until, period.last_day).day + 1):
        yield SUBSTATION + fault.substation, FaultyDay(fault.base_period, plain(fault.factor), f"{day:02}").key, ONE


def dwelling(row: events.Dwelling, period: Period, tariffs: Versions) -> list[Measure]:
    values = {name: getattr(row, name) for name in _DWELLING_FIELDS} | {
        "count": ONE,
        "has_water_meter": Decimal(row.hot_water_m3 is not None),
        "is_mixed": Decimal(row.non_residential is not None or row.non_residential_m3 is not None),
    }
    if row.since and row.since != period.first_day:
        values["first_day"] = Decimal(row.since.day)
    if row.until and row.until != period.last_day:
        values["last_day"] = Decimal(row.until.day)
    subject = SUBSTATION + row.substation
    measures = [(subject, DwellingField(row.account, name).key, value) for name, value in values.items() if value]
    if "first_day" in values or "last_day" in values:
        days = f"{(row.since or period.first_day).day:02}-{(row.until or period.last_day).day:02}"
        measures += [(subject, DwellingStay(row.account, days, key[2]).key, value) for _, key, value in measures]
    if row.date != period.last_day and row.since is None and row.until is None:
        measures.append((subject, DwellingDated(row.account, str(row.date)).key, ONE))
    return measures


def agent_commission(fact: events.AgentCommission, period: Period, tariffs: Versions) -> list[Measure]:
    count, percent = Commission(fact.account, fact.ground, "count"), Commission(fact.account, fact.ground, "percent")
    return [(SUBSTATION + fact.substation, count.key, ONE), (SUBSTATION + fact.substation, percent.key, fact.percent)]
