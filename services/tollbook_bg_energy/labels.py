"""The words on energy invoices, in English and Bulgarian."""

from datetime import date
from decimal import Decimal

from tollbook.charges import Label
from tollbook.money import plain

ELECTRICITY = Label("Electricity", "Електрическа енергия")
HEAT = Label("Heat", "Топлинна енергия")
BRIQUETTES = Label("Briquettes", "Брикети")
NATURAL_GAS = Label("Natural gas", "Природен газ")
AGENT_COMMISSION = Label("Agent's commission", "Комисиона на упълномощеното лице")

ONE_SCALE = Label("Active energy, one scale", "Активна енергия, една скала")
ACTIVE = {
    "peak": Label("Peak energy", "Върхова енергия"),
    "day": Label("Day energy", "Дневна енергия"),
    "night": Label("Night energy", "Нощна енергия"),
    "household_day": Label("Day energy at household prices", "Дневна енергия по цени за битови нужди"),
    "household_night": Label("Night energy at household prices", "Нощна енергия по цени за битови нужди"),
}
EXPORTED_REACTIVE = Label("Reactive energy exported", "Отдадена реактивна енергия")
REQUESTED_EXPORT = Label(
    "Reactive energy exported at the seller's request", "Реактивна енергия, отдадена по искане на продавача"
)
ESTIMATE = Label(
    "The heat meter was faulty, so the quantity is estimated from a base period (art. 33).",
    "Поради повреда в топломера количеството е определено по базов период (чл. 33).",
)

_PERCENTAGES = {
    "power_factor_surcharge": Label("Surcharge for a low power factor", "Надбавка за нисък фактор на мощността"),
    "night_discount": Label("Discount for the night power factor", "Отстъпка за фактор на мощността в нощната зона"),
    "unmetered_reactive": Label("Reactive energy not metered", "Увеличение за неизмервана реактивна енергия"),
    "unmetered_export": Label("Reactive export not metered", "Увеличение за неизмервана отдавана реактивна енергия"),
    "timely_payment": Label("Commission for timely payment", "Комисиона за плащане в срок"),
    "hot_water_data": Label("Commission for hot-water data", "Комисиона за данни за горещата вода"),
}
_HEAT = {"heating": Label("Heating", "Отопление"), "hot_water": Label("Hot water", "Гореща вода")}


def percentage(name: str, percent: Decimal) -> Label:
    label = _PERCENTAGES[name]
    return Label(f"{label.en}, {plain(percent)}%", f"{label.local}, {plain(percent).replace('.', ',')}%")


def heat(code: str, substation: str, *, is_contract: bool, is_estimate: bool) -> Label:
    en, local = _HEAT[code].en, _HEAT[code].local
    if is_contract:
        en, local = f"{en} at the contract price", f"{local} по договорна цена"
    if is_estimate:
        en, local = f"{en} (estimated)", f"{local} (по базов период)"
    name = substation if len(substation) <= 30 else substation[:29] + "…"
    return Label(f"{en}, substation {name}", f"{local}, абонатна станция {name}")


def objections(last_day: date) -> Label:
    return Label(
        f"You may object to the amount until {last_day} (art. 32(2)).",
        f"Възражения за стойността се приемат до {last_day:%d.%m.%Y} г. (чл. 32, ал. 2).",
    )
