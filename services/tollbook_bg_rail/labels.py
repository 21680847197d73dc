"""The words on rail invoices, in English and Bulgarian."""

from decimal import Decimal

from tollbook.charges import Label
from tollbook.money import plain

PASSAGE = Label("Passage charge", "Инфраструктурна такса за преминаване")
ELECTRIC_SUPPLY = Label("Use of electrical supply equipment", "Използване на електрозахранващо оборудване")
UNUSED_CAPACITY = Label("Requested and unused capacity", "Заявен и неизползван капацитет")

_SEGMENTS = {
    "passenger": Label("Passenger trains", "Пътнически влакове"),
    "freight": Label("Freight trains", "Товарни влакове"),
    "isolated": Label("Isolated vehicles", "Изолирани возила"),
}
_COMBINED = {
    "none": Label("", ""),
    "containers": Label(", combined: containers", ", комбиниран превоз на контейнери"),
    "road_vehicles": Label(", combined: road vehicles", ", комбиниран превоз на автомобили"),
}


def trains(segment: str, combined: str) -> str:
    return _SEGMENTS[segment].en + _COMBINED[combined].en


def passage(segment: str, combined: str, group: str, line_group: str) -> Label:
    name, extra = _SEGMENTS[segment], _COMBINED[combined]
    line_group = line_group if len(line_group) <= 20 else line_group[:19] + "…"
    weight = Label("", "") if segment == "isolated" else Label(f", weight group {group}", f", теглова група {group}")
    return Label(
        f"{name.en}{weight.en}, line group {line_group}{extra.en}",
        f"{name.local}{weight.local}, участъци {line_group}{extra.local}",
    )


def electric_supply(combined: str) -> Label:
    extra = _COMBINED[combined]
    return Label(f"Traction energy metered{extra.en}", f"Отчетена тягова енергия{extra.local}")


def unused_band(low: Decimal, high: Decimal | None) -> Label:
    start = plain(low * 100)
    if high is None:
        return Label(f"Unused capacity above {start}% of plan", f"Неизползван капацитет над {start}% от планирания")
    span = f"{start}–{plain(high * 100)}%"
    return Label(f"Unused capacity, {span} of plan", f"Неизползван капацитет, {span} от планирания")
