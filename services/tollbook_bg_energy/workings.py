"""What a household needs to check its bill with a calculator: readings, and sums in English and Bulgarian."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from tollbook.charges import Label, MeterUse
from tollbook.money import ZERO, plain, trimmed
from tollbook.part_months import DAY, Days, length
from tollbook_bg_energy.measure import Home
from tollbook_bg_energy.parts import Part
from tollbook_bg_energy.wording import REGISTER_UNITS

_REGISTERS = {
    "day_kwh": Label("Day", "Дневна"),
    "night_kwh": Label("Night", "Нощна"),
    "peak_kwh": Label("Peak", "Върхова"),
    "day_kvarh": Label("Reactive, day", "Реактивна, дневна"),
    "night_kvarh": Label("Reactive, night", "Реактивна, нощна"),
    "exported_kvarh": Label("Reactive, exported", "Реактивна, отдадена"),
    "nm3": Label("Natural gas", "Природен газ"),
    "m3": Label("Hot water", "Гореща вода"),
    "mwh": Label("The building's heat", "Топломер на сградата"),
    "gcal": Label("The building's heat", "Топломер на сградата"),
}
_SHARES = {"volume": Label("m³", "m³"), "power": Label("kW", "kW"), "allocators": Label("units", "дялови единици")}

Value = Decimal | int | date | str | Label


def _both(value: Value) -> tuple[str, str]:
    if isinstance(value, Decimal):
        return (text := plain(value)), text.replace(".", ",")
    if isinstance(value, date):
        return str(value), f"{value.day:02}.{value.month:02}.{value.year}"
    return (value.en, value.local) if isinstance(value, Label) else (str(value), str(value))


def _said(en: str, local: str, *values: Value) -> Label:
    in_english, in_bulgarian = zip(*map(_both, values), strict=True)
    return Label(en.format(*in_english), local.format(*in_bulgarian))


def readings(parts: Iterable[tuple[Part, Decimal]]) -> tuple[tuple[MeterUse, ...], tuple[Label, ...]]:
    """The readings behind some parts, and how a part that covers only some of their days comes from them."""
    uses: dict[MeterUse, None] = {}
    shares = []
    for part, quantity in parts:
        if not part.meter:
            continue
        (first, last), unit = part.days, REGISTER_UNITS[part.register]
        opened, closed = date.fromisoformat(part.opened), date.fromisoformat(part.closed)
        opening, closing, multiplier = Decimal(part.opening), Decimal(part.closing), Decimal(part.multiplier)
        rollover = Decimal(part.dial) if part.dial else None
        use = MeterUse(
            meter=part.meter,
            register=_REGISTERS[part.register],
            opened=opened,
            opening=opening,
            is_opening_estimated="o" in part.estimated,
            closed=closed,
            closing=closing,
            is_closing_estimated=part.is_estimate,
            rollover=rollover,
            multiplier=multiplier,
            use=trimmed((closing + (rollover or ZERO) - opening) * multiplier),
            unit=unit,
        )
        uses[use] = None
        if last != closed or first - DAY != opened:
            working = "{0}, {1} – {2}: {3} {4} × {5} ÷ {6} %s = {7} {4}"
            values = use.register, first, last, use.use, unit, length(part.days), (closed - opened).days, quantity
            shares.append(_said(working % "days", working % "дни", *values))
    return tuple(uses), tuple(shares)


def building(kwh: Decimal, gcal: Decimal | None, kwh_per_gcal: Decimal) -> Label:
    if not gcal:
        return _said("The building's meter counted {} kWh", "Топломерът на сградата е отчел {} kWh", kwh)
    en, local = "The building's meter counted {} kWh, with", "Топломерът на сградата е отчел {} kWh, включително"
    return _said(en + " {} Gcal × {} kWh", local + " {} Gcal × {} kWh", kwh, gcal, kwh_per_gcal)


def unmetered_building(kwh: Decimal) -> Label:
    return _said(
        "The building has no meter; its heating is {} kWh", "Сградата няма топломер; отоплението ѝ е {} kWh", kwh
    )


def estimated_building(base_kwh: Decimal, base_days: int, days: int, factor: Decimal, kwh: Decimal) -> Label:
    return _said(
        "For the building while its meter was faulty: {} kWh in the base period ÷ {} days × {} days × {} = {} kWh",
        "За сградата при повреден топломер: {} kWh за базовия период ÷ {} дни × {} дни × {} = {} kWh",
        *(base_kwh, base_days, days, factor, kwh),
    )


def hot_water(home: Home, norm: Decimal, days: int, kwh: Decimal) -> Label:
    if home.has_water_meter:
        working = ": {} m³ × {} kWh/m³ = {} kWh"
        return _said("Your hot water" + working, "Вашата гореща вода" + working, home.hot_water_m3, norm, kwh)
    return _said(
        "Your hot water: {} person(s) × {} kWh × {} days = {} kWh",
        "Вашата гореща вода: {} обитател(и) × {} kWh × {} дни = {} kWh",
        *(home.persons, norm, days, kwh),
    )


def less_hot_water(supply: Decimal, water: Decimal) -> Label:
    return _said(
        "The building's heating: {} kWh in all − {} kWh for hot water = {} kWh",
        "Отопление на сградата: {} kWh общо − {} kWh за гореща вода = {} kWh",
        *(supply, water, supply - water),
    )


def all_by_hot_water(supply: Decimal, own_water: Decimal, all_water: Decimal, kwh: Decimal) -> Label:
    return _said(
        "All the heat is divided by hot water: {} kWh × your {} ÷ the building's {} = {} kWh",
        "Цялата енергия се разпределя по горещата вода: {} kWh × Вашите {} ÷ {} за сградата = {} kWh",
        *(supply, own_water, all_water, kwh),
    )


def heating(home: Home, whole: Decimal, all_shares: Decimal, allocation: str, kwh: Decimal, days: int | None) -> Label:
    """`days` are the dwelling's own, where shares count by days."""
    en, local = "Your heating: {0} kWh × your {1} {2}", "Вашето отопление: {0} kWh × Вашите {1} {2}"
    if days is None:
        en, local = en + " ÷ the building's {3} {2} = {4} kWh", local + " ÷ {3} {2} за сградата = {4} kWh"
    else:
        en += " × {5} days ÷ the building's {3} ({2} × days) = {4} kWh"
        local += " × {5} дни ÷ {3} ({2} × дни) за сградата = {4} kWh"
    return _said(en, local, whole, home.heated, _SHARES[allocation], all_shares, kwh, days or 0)


def by_days(name: Label, kwh: Decimal, days: Days, whole: Decimal) -> Label:
    return _said(
        "{}: {} of the {} kWh fall from {} to {}, at the price of those days",
        "{}: {} от общо {} kWh са за дните от {} до {}, по цената за тези дни",
        *(name, kwh, whole, *days),
    )


def non_residential(name: Label, kwh: Decimal, some: Decimal, whole: Decimal, contract_kwh: Decimal) -> Label:
    working = ": {} kWh × {} ÷ {} = {} kWh"
    en, local = "{}, the non-residential part" + working, "{}, нежилищна част" + working
    return _said(en, local, name, kwh, some, whole, contract_kwh)


IN_MWH = Label("1 MWh is 1000 kWh", "1 MWh е 1000 kWh")
