"""What an auditor would ask about an account's month that rates. A substation's is in `heat_findings`."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import chain
from operator import itemgetter

from tollbook.checks import Checks, Watch, Worth, priced_alone, season_is_over
from tollbook.events import ACCOUNT
from tollbook.findings import Finding
from tollbook.money import ZERO, cents, plain
from tollbook.part_months import length
from tollbook.periods import Period
from tollbook.regime import Basis, Determinants, Priced
from tollbook_bg_energy import heat_findings
from tollbook_bg_energy.clock import local, month_span
from tollbook_bg_energy.customers import Customer, Month, currency_unstated
from tollbook_bg_energy.electricity import check_intervals
from tollbook_bg_energy.events import SUBSTATION
from tollbook_bg_energy.gaps import settled
from tollbook_bg_energy.interval_meters import has_moved_out, outside_supplies, supplied_times, unsent_intervals, within
from tollbook_bg_energy.measure import NIL, Edge
from tollbook_bg_energy.metering import review_openings
from tollbook_bg_energy.overlaps import billed_twice, hot_water_billed_again
from tollbook_bg_energy.parts import Part
from tollbook_bg_energy.price import price
from tollbook_bg_energy.profiles import EstimatedTime
from tollbook_bg_energy.tariff import EnergyTariff
from tollbook_bg_energy.terms import ElectricityTerms, Terms

MONTHS_REVIEWED = 3
# Doubled intervals, dwellings, faults and commissions are holds.
LOOKALIKE_FIELDS: dict[str, tuple[str, ...]] = {
    "bg-energy.scale-reading": ("date", "day_kwh", "night_kwh", "peak_kwh"),
    "bg-energy.passed-on": ("date", "protocol", "to_account", "day_kwh", "night_kwh", "peak_kwh"),
    "bg-energy.requested-export": ("date", "requested_kvarh"),
    "bg-energy.briquette-sale": ("date", "tonnes"),
    "bg-energy.gas-reading": ("date", "nm3"),
    "bg-energy.heat-reading": ("date",),
    "bg-energy.unmetered-heating": ("date", "heating_mwh"),
}

_FILL_GAPS = "import the missing intervals, or close with --estimate; if the meter was off or removed, acknowledge this"
_ONE_KW_ALL_MONTH = 28 * 24
_SMALL_PART = Decimal("0.1")
"""A register with less of the month's energy than this may well stand still."""
_ESTIMATED_TIME = EstimatedTime.prefix()[0]
_electricity = priced_alone(price, "kwh", "kvarh", "export")


def _added_by(tag: str) -> Worth:
    without = priced_alone(price, *{"kwh", "kvarh", "export"} - {tag})

    def worth(history: Month, period: Period) -> Decimal | None:
        whole, rest = _electricity(history, period), without(history, period)
        return None if whole is None or rest is None else whole - rest

    return worth


def _terms(history: Month) -> Terms:
    return history.setup.terms(history.id, history.period, Terms)


def _parts(history: Month, period: Period, register: str) -> list[Part]:
    return [part for part, _ in Part.read(history.of(period)) if part.register.endswith(register)]


def _days(parts: list[Part]) -> int:
    """From the first to the last day that a month's readings cover, or 0 where they do not say."""
    return length((min(part.days[0] for part in parts), max(part.days[1] for part in parts))) if parts else 0


def _is_part_month(register: str, history: Month, period: Period) -> bool:
    return 0 < _days(_parts(history, period, register)) < period.days // 2


def _is_read_monthly(register: str, history: Month, months: Mapping[Period, Decimal]) -> bool:
    """A meter knows whom it supplies, and has a finding of its own when it is not read."""
    last = max(months)
    has_meter = any(part.meter for part in _parts(history, last, register))
    return not has_meter and (last.plus(-1) in months or last.plus(-2) not in months)


def _electricity_is_due(history: Month, months: Mapping[Period, Decimal]) -> bool:
    is_supplied = not has_moved_out(history, history.of(max(months))) and bool(_terms(history).electricity)
    return is_supplied and _is_read_monthly("kwh", history, months)


def _gas_is_due(history: Month, months: Mapping[Period, Decimal]) -> bool:
    is_over = season_is_over(history.period, months)
    return not is_over and _is_read_monthly("nm3", history, months) and bool(_terms(history).gas)


_ELECTRICITY = Watch(
    "electricity",
    "kWh",
    "electricity readings",
    _electricity,
    is_due=_electricity_is_due,
    is_part_month=partial(_is_part_month, "kwh"),
    ending="load a version of the account without terms.electricity",
)
_GAS = Watch(
    "gas",
    "m³",
    "gas readings",
    priced_alone(price, "natural_gas"),
    is_due=_gas_is_due,
    is_part_month=partial(_is_part_month, "nm3"),
    is_seasonal=True,
    ending="load a version of the account without terms.gas",
)
_BRIQUETTES = Watch("briquettes", "t", "briquette sales", priced_alone(price, "briquettes"), "", is_seasonal=True)
_WATCHED = {
    "kwh": _ELECTRICITY,
    "kvarh": Watch("reactive energy", "kvarh", "electricity readings", _added_by("kvarh"), ""),
    "export": Watch("reactive export", "kvarh", "electricity readings", _added_by("export"), ""),
    "natural_gas": _GAS,
    "briquettes": _BRIQUETTES,
}


def _quantities(history: Month, period: Period, determinants: Determinants) -> Mapping[Watch, Decimal]:
    """This runs for every household and month, so it reads the keys as they are stored."""
    if not history.subject.startswith(ACCOUNT):
        return heat_findings.quantities(history, period, determinants)
    watched: dict[Watch, Decimal] = {}
    for key, value in determinants.items():
        if (watch := _WATCHED.get(key[0])) and key[-1] not in ("passed", "requested"):
            watched[watch] = watched.get(watch, ZERO) + value
        elif key[0] == "edge":
            watched.setdefault(_ELECTRICITY, ZERO)
    if NIL in determinants and (period == history.period or not watched):
        # A reading of nothing does not say what it read.
        return {_ELECTRICITY: ZERO, _GAS: ZERO} | watched
    return watched


def _registers(determinants: Determinants) -> dict[tuple[str, ...], Decimal]:
    """What the account's own meters counted, by quantity and zone."""
    counted: dict[tuple[str, ...], Decimal] = {}
    for key, value in determinants.items():
        if key[-1] == "meter" and key[0] in ("kwh", "kvarh"):
            counted[key[:2]] = counted.get(key[:2], ZERO) + value
    return counted


def _kwh(registers: Mapping[tuple[str, ...], Decimal]) -> Decimal:
    return sum((value for key, value in registers.items() if key[0] == "kwh"), ZERO)


def _of_account(history: Month) -> Iterator[Finding]:
    """A private person's small month with the registers of the one before needs no look at the terms."""
    determinants, kwh, is_plain, has_controls = history.determinants, ZERO, True, False
    zones = set()
    for key, value in determinants.items():
        if key[0] == "kwh" and key[-1] == "meter":
            kwh += value
            zones.add(key[1])
        elif key[0] in ("edge", "kvarh", "export"):
            is_plain = False
        elif key[0] == "control":
            has_controls = True
    if has_controls:
        yield from unsent_intervals(history)
    if is_plain and not kwh:
        return
    customer = history.setup.entry(history.subject, history.period, Customer)
    before = history.earlier[max(history.earlier)] if history.earlier else {}
    is_as_before = not [key for key in before if key[0] == "kvarh" or (key[0] == "kwh" and key[1] not in zones)]
    if is_plain and is_as_before and kwh <= _ONE_KW_ALL_MONTH and not customer.is_company:
        return
    if Edge.read(determinants):
        yield from _gaps(history)
        yield from outside_supplies(history)
    if (terms := _terms(history).electricity) is None:
        return
    yield from _above_permitted_power(history, terms, kwh)
    if history.earlier:
        yield from _register_gone(history, terms, _registers(determinants), kwh)
    if customer.is_company and terms.use == "household":
        cause = f"{history.name} is a company, and pays for its electricity of {history.period} as a household (art. 4)"
        cure = "load it with terms.electricity.use business; if this is somebody's home, acknowledge this"
        yield Finding("company-at-household-price", history.subject, cause, cure, _electricity(history, history.period))
    if terms.requested_export_price is not None and any(key[-1] == "requested" for key in history.determinants):
        term = "electricity.requested_export_price"
        yield from currency_unstated(history, history.id, term, terms.requested_export_price, terms.currency)


def _above_permitted_power(history: Month, terms: ElectricityTerms, kwh: Decimal) -> Iterator[Finding]:
    limits, period = history.thresholds, history.period
    kw = terms.permitted_kw or (limits.household_kw if terms.use == "household" else None)
    if kw is None or kwh <= kw * limits.capacity_factor * 24 * period.days:
        return
    since = max((month for month, sums in history.earlier.items() if _registers(sums)), default=period.plus(-1))
    hours = max((period.last_day - since.last_day).days, _days(_parts(history, period, "kwh"))) * 24
    if kwh > kw * limits.capacity_factor * hours:
        whose = "its permitted" if terms.permitted_kw else "a household's"
        cause = (
            f"{history.name} has {plain(kwh)} kWh in {period}, but {whose} {plain(kw)} kW "
            f"give at most {plain(kw * hours)} in {hours} hours"
        )
        worth = _electricity(history, period)
        amount = None if worth is None else cents(worth * (kwh - kw * hours) / kwh)
        cure = "revise its readings, or load the account with the right terms.electricity.permitted_kw"
        yield Finding("above-permitted-power", history.subject, cause, cure, amount)


def _register_gone(
    history: Month, terms: ElectricityTerms, now: Mapping[tuple[str, ...], Decimal], kwh: Decimal
) -> Iterator[Finding]:
    """A column that a file has lost reads as zero. A home that stands empty loses its other registers too."""
    last = max(history.earlier)
    before = _registers(history.earlier[last])
    if not (gone := before.keys() - now.keys()):
        return
    billed = [("kwh", zone) for zone in ("day", "night", "peak")[: terms.scales] if terms.scales > 1]
    billed += [("kvarh", "day"), ("kvarh", "night")] * terms.reactive_metered
    for kind, zone in sorted(gone.intersection(billed)):
        if min(before[kind, zone], kwh) < _SMALL_PART * _kwh(before):
            continue
        unit = "kWh" if kind == "kwh" else "kvarh"
        cause = (
            f"{history.name} had {plain(before[kind, zone])} {unit} in the {zone} zone in {last}, "
            f"and has none in {history.period}, though it used electricity"
        )
        cure = f"revise its readings to give {zone}_{kind}; if that register stood still, acknowledge this"
        amount = _register_worth(history, last, zone) if kind == "kwh" else None
        yield Finding("missing-zone", history.subject, cause, cure, amount)


def _register_worth(history: Month, period: Period, zone: str) -> Decimal | None:
    def price_zone(basis: Basis[EnergyTariff]) -> Priced:
        basis.determinants = {key: value for key, value in basis.determinants.items() if key[1] == zone}
        return price(basis)

    worth = priced_alone(price_zone, "kwh")(history, period)
    return None if worth is None else history.converted(worth, period)


def _spans(determinants: Determinants) -> dict[str, tuple[int, int]]:
    """Each interval meter's first and last instant in a month."""
    ticks: dict[str, list[int]] = {}
    for edge, _ in Edge.read(determinants):
        ticks.setdefault(edge.meter, []).append(int(edge.tick))
    return {meter: (min(own), max(own)) for meter, own in ticks.items()}


def _gaps(history: Month) -> Iterator[Finding]:
    """Pricing warns of gaps between intervals. Those at a month's ends show beside its supplies or the month before."""
    priced, cure = Priced(), _FILL_GAPS
    check_intervals(
        Basis(history.subject, history.period, history.determinants, history.tariffs, history.setup, {}), priced
    )
    for warning in priced.warnings:
        yield Finding("missing-intervals", history.subject, warning, cure, warning=warning)
    (start, end), now = month_span(history.period), _spans(history.determinants)
    running = [meter for meter, (_, last) in _spans(history.of(history.period.plus(-1))).items() if last == start]
    supplied = {meter: supplied_times(history.setup, meter, history.id, history.period) for meter in (*running, *now)}
    running += [meter for meter in now if meter not in running and supplied[meter] is not None]
    gaps = [(meter, start, now.get(meter, (end, end))[0]) for meter in running]
    for meter, (opened, last) in now.items():
        is_exchanged = supplied[meter] is None and any(last <= first for first, _ in now.values())
        if (opened == start or meter in running) and not is_exchanged:
            gaps.append((meter, last, end))
    for meter, *gap in sorted(gaps):
        for first, last in within(gap[0], gap[1], supplied[meter]):
            when = f"from {local(first).isoformat()} to {local(last).isoformat()}"
            cause = f"meter {meter} of {history.name} has no reading {when}"
            yield Finding("missing-intervals", history.subject, cause, cure)


def _rules(history: Month) -> Iterable[Finding]:
    if history.subject.startswith(ACCOUNT):
        return _of_account(history)
    if history.subject.startswith(SUBSTATION):
        return chain(heat_findings.review(history), hot_water_billed_again(history))
    return ()


class _AsBilled(Checks):
    """Estimated intervals count only where they are billed."""

    def __call__(self, history: Month) -> list[Finding]:
        if _ESTIMATED_TIME in map(itemgetter(0), chain(history.determinants, *history.earlier.values())):
            earlier = {period: settled(held).determinants for period, held in history.earlier.items()}
            history = replace(history, determinants=settled(history.determinants).determinants, earlier=earlier)
        return super().__call__(history)


review = _AsBilled((_rules, review_openings, billed_twice), _quantities)
