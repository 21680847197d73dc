"""The words of rail invoices, in English and Bulgarian, and the sentences that explain their lines."""

from decimal import Decimal

from tollbook.charges import Figure, Label, Wording
from tollbook.money import plain, trimmed
from tollbook_bg_rail.measure import PassageKm, Usage
from tollbook_bg_rail.tariff import METHODOLOGY, Band, RailTariff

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


def clause(section: str, reduction: tuple[Decimal, ...], weight: tuple[Decimal, ...] = ()) -> str:
    """A rate's section, with V where it is reduced and VI where the train is out of group."""
    return f"{METHODOLOGY} {section}{', V' if reduction else ''}{', VI' if weight[1:] else ''}"


def _wording(code: str, label: Label, unit: str, cited: str, steps: list[str]) -> Wording:
    local_clause = cited.replace(METHODOLOGY, "Методика за инфраструктурните такси, раздел")
    return Wording(code, label, unit, cited, steps, local_clause)


def weight_groups(tariff: RailTariff, segment: str) -> list[str]:
    if segment == "isolated":
        return ["Any weight"]
    edges = [plain(edge) for edge in getattr(tariff.rules.weight_groups, segment)]
    spans = [*(f"up to {edge} t" for edge in edges), f"above {edges[-1]} t"]
    return [f"Group {group}, {span}" for group, span in enumerate(spans, 1)]


def passage(run: PassageKm, base_rate: Decimal, weight: tuple[Decimal, ...], reduction: tuple[Decimal, ...]) -> Wording:
    name, extra, group = _SEGMENTS[run.segment], _COMBINED[run.combined], run.weight_group
    line_group = run.line_group if len(run.line_group) <= 20 else run.line_group[:19] + "…"
    en, local = ("", "") if run.segment == "isolated" else (f", weight group {group}", f", теглова група {group}")
    label = Label(
        f"{name.en}{en}, line group {line_group}{extra.en}", f"{name.local}{local}, участъци {line_group}{extra.local}"
    )
    steps = [f"Base rate of line group {run.line_group}: {base_rate:f}; modulation: {weight[0]:f}"]
    steps += [f"Heavier than the last weight group: × {factor:f}" for factor in weight[1:]]
    steps += [f"Combined transport: × {factor:f}" for factor in reduction]
    return _wording("passage", label, "train-km", clause("III.A", reduction, weight), steps)


def electric_supply(combined: str, reduction: tuple[Decimal, ...]) -> Wording:
    extra = _COMBINED[combined]
    label = Label(f"Traction energy metered{extra.en}", f"Отчетена тягова енергия{extra.local}")
    steps = [f"Combined transport: × {factor:f}" for factor in reduction]
    return _wording("electric_supply", label, "MWh", clause("III.Б", reduction), steps)


def unused_band(low: Decimal, high: Decimal | None) -> Label:
    start = plain(low * 100)
    if high is None:
        return Label(f"Unused capacity above {start}% of plan", f"Неизползван капацитет над {start}% от планирания")
    span = f"{start}–{plain(high * 100)}%"
    return Label(f"Unused capacity, {span} of plan", f"Неизползван капацитет, {span} от планирания")


def unused(used: Usage, number: int, low: Decimal, band: Band, km: Decimal) -> Wording:
    planned, run, ad_hoc = map(plain, used)
    steps = [f"Unused km: {planned} planned − ({run} run − {ad_hoc} ad hoc) = {plain(used.unused_km)}"]
    steps.append(f"{plain(km)} of them fall in band {number}, which pays {plain(band.pays * 100)}%")
    return _wording(f"unused_band_{number}", unused_band(low, band.up_to), "train-km", f"{METHODOLOGY} IV.4", steps)


def figure(label: str, used: Usage, band: int) -> Figure:
    note = f"{plain(used.unused_km)} km unused: band {band}" if band else "nothing unused"
    run_km = trimmed(used.run_km - used.ad_hoc_km)
    return Figure("Run against planned km", label, run_km, "km", trimmed(used.planned_km), "planned", note)
