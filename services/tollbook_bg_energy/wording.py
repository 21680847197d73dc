"""The words of energy invoices, in English and Bulgarian, and the sentences that explain their lines."""

import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import cache, lru_cache

from tollbook.charges import Label, Line, Wording
from tollbook.money import ZERO, plain
from tollbook.part_months import DAY, Days, length
from tollbook_bg_energy.measure import ExportedKvarh, Home, Kvarh, Kwh, Metered
from tollbook_bg_energy.parts import Part
from tollbook_bg_energy.tariff import ORDINANCE, Band
from tollbook_bg_energy.terms import ElectricityTerms

Parts = Sequence[tuple[Metered, Decimal]]


@cache
def _local_clause(articles: str) -> str:
    cited = re.sub(r"\((\d+)\)", r", ал. \1", re.sub(r", (?=\d)", "; чл. ", articles)).replace("table", "таблица")
    return f"Наредба към ПМС № 259/1999 г., чл. {cited}"


def _wording(
    code: str, label: Label, unit: str, articles: str, steps: Sequence[str], printed: Label | None = None
) -> Wording:
    return Wording(code, label, unit, f"{ORDINANCE} art. {articles}", steps, _local_clause(articles), printed)


ELECTRICITY = Label("Electricity", "Електрическа енергия")
HEAT = Label("Heat", "Топлинна енергия")
BRIQUETTES = Label("Briquettes", "Брикети")
NATURAL_GAS = Label("Natural gas", "Природен газ")
AGENT_COMMISSION = Label("Agent's commission", "Комисиона на упълномощеното лице")
COLLECTED = Label(
    "Your building's authorised agent collects this amount (Ordinance art. 24(3)). Pay the agent or us, not both.",
    "Сумата се събира от упълномощеното лице на сградата (чл. 24, ал. 3 от наредбата). Платете на него или на нас.",
)
NOT_REGISTERED = "чл. 113, ал. 9 ЗДДС / the supplier is not registered for VAT"

ONE_SCALE = Label("Active energy, one scale", "Активна енергия, една скала")
ACTIVE = {
    "peak": Label("Peak energy", "Върхова енергия"),
    "day": Label("Day energy", "Дневна енергия"),
    "night": Label("Night energy", "Нощна енергия"),
    "household_day": Label("Day energy at household prices", "Дневна енергия по цени за битови нужди"),
    "household_night": Label("Night energy at household prices", "Нощна енергия по цени за битови нужди"),
}
REQUESTED_EXPORT = _wording(
    "requested_export",
    Label("Reactive energy exported at the seller's request", "Реактивна енергия, отдадена по искане на продавача"),
    "kvarh",
    "21",
    ("The seller pays for the export that it asked for, at the agreed price",),
)
HAS_ONE_SCALE = "The meter has one scale"
REACTIVE_NOT_METERED = "Reactive energy is not metered"
EXPORT_NOT_METERED = "The account has sources of reactive power, and their export is not metered"
ESTIMATE = Label(
    "The heat meter was faulty, so the quantity is estimated from a base period (art. 33).",
    "Поради повреда в топломера количеството е определено по базов период (чл. 33).",
)
ESTIMATED_READING = Label(
    "The quantity is estimated, since a meter reading is missing. The next real reading corrects it.",
    "Количеството е прогнозно поради липсващ отчет и се коригира при следващия реален отчет.",
)
UNITS = {Kwh: "kWh", Kvarh: "kvarh", ExportedKvarh: "kvarh"}
REGISTER_UNITS = {
    **{f"{zone}_kwh": "kWh" for zone in ("day", "night", "peak")},
    **{f"{zone}_kvarh": "kvarh" for zone in ("day", "night", "exported")},
    "nm3": "Nm3",
    "m3": "m³",
    "mwh": "MWh",
    "gcal": "Gcal",
}

_ORIGINS = {
    "meter": "metered",
    "received": "received through another buyer's network (art. 20)",
    "passed": "passed on to other buyers (art. 20)",
    "requested": "exported at the seller's request (art. 21)",
}
_SHARE_UNITS = {"volume": "m³", "power": "kW", "allocators": "allocator units"}
_ARTICLES = {
    "household": "4(1), 5",
    "business": "4(2), 6",
    "mixed": "4(2), 7(3)",
    "power_factor_surcharge": "15, table 1",
    "night_discount": "15, table 2",
    "unmetered_reactive": "16",
    "unmetered_export": "18",
}
_PERCENTAGES = {
    "power_factor_surcharge": Label("Surcharge for a low power factor", "Надбавка за нисък фактор на мощността"),
    "night_discount": Label("Discount for the night power factor", "Отстъпка за фактор на мощността в нощната зона"),
    "unmetered_reactive": Label("Reactive energy not metered", "Увеличение за неизмервана реактивна енергия"),
    "unmetered_export": Label("Reactive export not metered", "Увеличение за неизмервана отдавана реактивна енергия"),
    "timely_payment": Label("Commission for timely payment", "Комисиона за плащане в срок"),
    "hot_water_data": Label("Commission for hot-water data", "Комисиона за данни за горещата вода"),
}
HEAT_USES = {"heating": Label("Heating", "Отопление"), "hot_water": Label("Hot water", "Гореща вода")}


def _counted(parts: Parts) -> list[str]:
    steps = []
    for key, value in parts:
        sign, where = "Less " if key.is_deducted else "", "" if key.zone == "all" else f", {key.zone} zone"
        steps.append(f"{sign}{plain(value)} {UNITS[type(key)]} {_ORIGINS[key.origin]}{where}")
    return steps


@lru_cache(maxsize=4096)
def _days_shared(*dates: str) -> int:
    """The days between a part's readings, or 0 where it has them all."""
    first, last, opened, closed = map(date.fromisoformat, dates)
    return 0 if (first - DAY, last) == (opened, closed) else (closed - opened).days


def part_steps(part: Part, quantity: Decimal) -> list[str]:
    """The two readings, and the part's days among those between them."""
    unit, steps = REGISTER_UNITS[part.register], []
    days = _days_shared(part.first, part.last, part.opened, part.closed)
    if not part.meter:
        share = f", {length(part.days)} of the {days} days that the reading of {part.closed} covers" if days else ""
        return [f"{plain(quantity)} {unit} from {part.first} to {part.last}{share}"]
    if days:
        end, dial, start, multiplier = map(Decimal, (part.closing, part.dial or ZERO, part.opening, part.multiplier))
        use = plain((end + dial - start) * multiplier)
    else:
        use = plain(quantity)
    opening = f"{part.opening} on {part.opened}{' (estimated)' * ('o' in part.estimated)}"
    closing = f"{part.closing} on {part.closed}{' (estimated)' * part.is_estimate}"
    advance = f"{part.closing}{f' + {part.dial} for the rollover' if part.dial else ''} − {part.opening}"
    if part.multiplier != "1":
        advance = f"({advance}) × {part.multiplier}"
    register = f", {part.register.partition('_')[0]} register," if part.register[:5] in ("night", "peak_") else ""
    steps.append(f"Meter {part.meter}{register} read {opening} and {closing}: {advance} = {use} {unit}")
    if part.line:
        real = " and ".join(part.line.split())
        steps.append(f"The estimate gave way to the straight line between the real readings of {real}")
    if days:
        share = f"{length(part.days)} of those {days} days"
        steps.append(f"From {part.first} to {part.last} are {share}: {plain(quantity)} {unit}")
    return steps


def in_euro(tariff: date, per_euro: Decimal) -> str:
    return f"The price of the tariff of {tariff} is in leva, so it is divided by {per_euro}"


def under_terms(since: str) -> str:
    return f"Under the terms that the account had on {since}"


def by_days(kwh: Decimal, days: Days, whole_kwh: Decimal) -> str:
    return f"Split by days: {plain(kwh)} of {plain(whole_kwh)} kWh fall from {days[0]} to {days[1]}"


def active(zone: str, terms: ElectricityTerms, parts: Parts, kwh: Decimal) -> Wording:
    label, steps = ONE_SCALE if terms.scales == 1 else ACTIVE[zone], _counted(parts)
    if terms.use != "household":
        steps.append(f"The business price at {terms.voltage} voltage, on a meter with {terms.scales} scale(s)")
        if share := terms.household_share:
            steps.append(f"{plain(kwh)} kWh × (1 − the household share of {plain(share)}) (art. 4(3))")
    return _wording(zone, label, "kWh", _ARTICLES[terms.use], steps)


def household_share(zone: str, parts: Parts, kwh: Decimal, share: Decimal) -> Wording:
    steps = (*_counted(parts), f"{plain(kwh)} kWh × the household share of {plain(share)}")
    return _wording(f"household_{zone}", ACTIVE[f"household_{zone}"], "kWh", "4(3)", steps)


def exported_reactive(parts: Parts, voltage: str) -> Wording:
    label = Label("Reactive energy exported", "Отдадена реактивна енергия")
    steps = (*_counted(parts), f"Each kvarh costs the peak price at {voltage} voltage")
    return _wording("exported_reactive", label, "kvarh", "17", steps)


def power_factor(kwh: Decimal, kvarh: Decimal, cos_phi: Decimal, limit: Decimal, band: Band) -> tuple[str, str]:
    active, reactive = plain(kwh), plain(kvarh)
    edge = "the last band" if band.up_to is None else f"the band up to {band.up_to:f}"
    return (
        f"From {active} kWh and {reactive} kvarh, cos φ = {active} ÷ √({active}² + {reactive}²) ≈ {cos_phi}",
        f"That is about {plain(limit - cos_phi)} below the limit of {plain(limit)}: {edge}",
    )


def percentage(code: str, percent: Decimal, currency: str, base: Sequence[Line], causes: Sequence[str]) -> Wording:
    steps = (*causes, f"{plain(percent)}% of " + " + ".join(f"{item.amount} ({item.code})" for item in base))
    return _wording(code, _percent_label(code, percent), currency, _ARTICLES[code], steps)


def commission(ground: str, percent: Decimal, billed: Decimal, currency: str, substation: str) -> Wording:
    step = f"{plain(percent)}% of the {billed} billed for the heat of substation {substation}"
    return _wording("agent_commission", _percent_label(ground, percent), currency, "24(4)", (step,))


def commission_base(substation: str, billed: Decimal, currency: str) -> Label:
    return Label(
        f"The heat of substation {substation} comes to {billed:f} {currency} with VAT. The commission, with any VAT "
        "on it, is a percentage of that.",
        f"Топлинната енергия на абонатна станция {substation} възлиза на {str(billed).replace('.', ',')} {currency} "
        "с ДДС. Комисионата, заедно с дължимия върху нея ДДС, е процент от тази сума.",
    )


def _percent_label(name: str, percent: Decimal) -> Label:
    label = _PERCENTAGES[name]
    return Label(f"{label.en}, {plain(percent)}%", f"{label.local}, {plain(percent).replace('.', ',')}%")


def briquettes(tonnes: Decimal) -> Wording:
    return _wording("briquettes", BRIQUETTES, "t", "39", (f"{plain(tonnes)} tonnes sold",))


def natural_gas(supply: str, rate: Decimal) -> Wording:
    step = f"Supply as {supply}: {rate:f} per 1,000 m³ at 20 °C and 101,325 Pa"
    return _wording("natural_gas", NATURAL_GAS, "Nm3", "40-41", (step,))


def metered_heat(kwh: Decimal, gcal: Decimal | None, kwh_per_gcal: Decimal) -> str:
    converted = f", with {plain(gcal)} Gcal at {kwh_per_gcal} kWh each" if gcal else ""
    return f"The substation's meter counted {plain(kwh)} kWh{converted}"


def unmetered_heat(kwh: Decimal) -> str:
    return f"The building has no meter; its heating is {plain(kwh)} kWh (art. 31(1))"


def estimated_heat(base_kwh: Decimal, base: str, base_days: int, days: int, factor: Decimal, kwh: Decimal) -> str:
    mean = f"{plain(base_kwh)} kWh in {base} ÷ {base_days} days"
    return f"Estimated for the faulty meter (art. 33): {mean} × {days} days × {plain(factor)} = {plain(kwh)} kWh"


def hot_water(home: Home, norm: Decimal, days: int, kwh: Decimal) -> str:
    if home.has_water_meter:
        return f"Hot water by the norm: {plain(home.hot_water_m3)} m³ × {plain(norm)} kWh = {plain(kwh)} kWh"
    persons = plain(home.persons)
    return f"Hot water by the norm: {persons} person(s) × {plain(norm)} kWh × {days} days = {plain(kwh)} kWh"


def less_hot_water(water: Decimal, heating: Decimal) -> str:
    return f"Less the building's hot water of {plain(water)} kWh leaves {plain(heating)} kWh of heating"


def all_by_hot_water(supply: Decimal, own_water: Decimal, all_water: Decimal, kwh: Decimal) -> str:
    cause = "Hot water by the norm exceeds the supply" if all_water > supply else "No dwelling is heated"
    return f"{cause}, so all of it is divided by hot water: {_share(supply, own_water, all_water, 'kWh', kwh)}"


def heating(
    home: Home, whole_kwh: Decimal, all_shares: Decimal, allocation: str, kwh: Decimal, days: int | None
) -> tuple[str, ...]:
    """`days` are the dwelling's own, where shares count by days."""
    unit = _SHARE_UNITS[allocation]
    own: tuple[str, ...] = (f"The dwelling's part: {_share(whole_kwh, home.heated, all_shares, unit, kwh)}",)
    if days is not None:
        weight = home.heated * days
        own = (
            f"Shares count by days: {plain(home.heated)} {unit} × {days} days = {plain(weight)}",
            f"The dwelling's part: {_share(whole_kwh, weight, all_shares, f'{unit}-days', kwh)}",
        )
    if not home.is_by_rooms:
        return own
    rooms, off, indirect, common = map(plain, (home.rooms, home.rooms_off, home.indirect, home.common))
    share = f"Share without radiators: {indirect} heated indirectly"
    if home.rooms:
        turned_on = f"({rooms} − {off} turned off) ÷ {rooms}"
        share = f"Share from rooms (art. 27-29): ({rooms} + {indirect} heated indirectly) × {turned_on}"
    return f"{share} + {common} common = {plain(home.heated)} {unit}", *own


def _share(whole_kwh: Decimal, weight: Decimal, weights: Decimal, unit: str, kwh: Decimal) -> str:
    ratio = f"{plain(weight)} ÷ {plain(weights)} {unit}"
    return f"{plain(whole_kwh)} kWh × {ratio} = {plain(kwh)} kWh, to 0.001 by largest remainder"


def non_residential(kwh: Decimal, some: Decimal, whole: Decimal, contract_kwh: Decimal) -> str:
    share = f"{plain(kwh)} kWh × {plain(some)} ÷ {plain(whole)} = {plain(contract_kwh)} kWh"
    return f"Non-residential: {share}; residential: {plain(kwh - contract_kwh)} kWh"


def heat(
    code: str, substation: str, articles: str, steps: Sequence[str], *, is_contract: bool, is_estimate: bool
) -> Wording:
    en, local = HEAT_USES[code].en, HEAT_USES[code].local
    if is_contract:
        en, local, articles = f"{en} at the contract price", f"{local} по договорна цена", f"26, {articles}"
    if is_estimate:
        en, local, articles = f"{en} (estimated)", f"{local} (по базов период)", f"{articles}, 33"
    name = substation if len(substation) <= 30 else substation[:29] + "…"
    label = Label(f"{en}, substation {name}", f"{local}, абонатна станция {name}")
    return _wording(code, label, "MWh", articles, steps, Label(en, local))


def objections(last_day: date) -> Label:
    return Label(
        f"You may object to the amount until {last_day} (art. 32(2)).",
        f"Възражения за стойността се приемат до {last_day:%d.%m.%Y} г. (чл. 32, ал. 2).",
    )
