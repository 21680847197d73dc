"""What an auditor would ask about a substation's month. What one dwelling does not pay, its neighbours do."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from tollbook.charges import Line
from tollbook.checks import Watch, is_summer, is_winter
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.findings import Finding
from tollbook.money import ZERO, cents, plain, rounded
from tollbook.periods import Period
from tollbook.regime import Basis, Determinants, SubjectMonth
from tollbook_bg_energy.customers import Customer, Month, currency_unstated
from tollbook_bg_energy.events import HOT_WATER
from tollbook_bg_energy.heat import price_substation
from tollbook_bg_energy.measure import DwellingField, FaultyDay, HeatMetered, HeatUnmetered
from tollbook_bg_energy.terms import Substation, Terms

Row = Mapping[str, Decimal]
"""A dwelling's fields that are not zero."""

_SHARE_FIELDS = ("share", "rooms", "indirect", "common")
_WATER_FIELDS = ("has_water_meter", "hot_water_m3", "persons")


def _rows(determinants: Determinants) -> dict[str, dict[str, Decimal]]:
    rows: dict[str, dict[str, Decimal]] = {}
    for key, value in DwellingField.read(determinants):
        rows.setdefault(key.account, {})[key.field] = value
    return rows


def _size(row: Row) -> Decimal:
    """The whole dwelling, whichever of its rooms are turned off."""
    return sum((row.get(name, ZERO) for name in _SHARE_FIELDS), ZERO)


def _with(row: Row, other: Row, fields: tuple[str, ...]) -> Row:
    """A row with some of its fields as another has them."""
    taken = {field: other[field] for field in fields if field in other}
    return {field: value for field, value in row.items() if field not in fields} | taken


def _uses_hot_water(row: Row) -> bool:
    return "hot_water_m3" in row or "persons" in row


def _supplied_mwh(history: Month, period: Period) -> Decimal | None:
    """None where the month has no reading, or is partly estimated."""
    held = history.of(period)
    if FaultyDay.read(held) or not (HeatMetered("count").key in held or HeatUnmetered("count").key in held):
        return None
    mwh = held.get(HeatMetered("mwh").key, ZERO) + held.get(HeatUnmetered("mwh").key, ZERO)
    if gcal := held.get(HeatMetered("gcal").key):
        mwh += rounded(gcal * history.tariffs.on(period.last_day).rules.kwh_per_gcal / 1000, 6)
    return mwh


def _heat_is_due(history: Month, months: Mapping[Period, Decimal]) -> bool:
    """Dwellings without a reading are a hold. A building without hot water has nothing to bill in summer."""
    has_hot_water = any(map(_uses_hot_water, _rows(history.of(max(months))).values()))
    return not history.determinants and (has_hot_water or not is_summer(history.period))


_HEAT = Watch("heat", "MWh", "heat readings and dwellings", is_due=_heat_is_due, is_seasonal=True)


def quantities(history: Month, period: Period, determinants: Determinants) -> dict[Watch, Decimal]:
    mwh = _supplied_mwh(history, period)
    return {} if mwh is None else {_HEAT: mwh}


@dataclass
class Building:
    """A substation's dwellings, now and in the latest month before that had any."""

    history: Month
    substation: Substation
    rows: Mapping[str, Row]
    last: Period
    last_rows: Mapping[str, Row]

    def lines_with(self, rows: Mapping[str, Row]) -> dict[str, list[Line]] | None:
        """Each account's heat lines, had some dwellings these rows. None where the month is held."""
        history = self.history
        held = {key: value for key, value in history.determinants.items() if key[0] != "dwelling" or key[1] not in rows}
        held |= {DwellingField(name, field).key: value for name, row in rows.items() for field, value in row.items()}
        basis = Basis(history.subject, history.period, held, history.tariffs, history.setup, history.others)
        try:
            priced = price_substation(basis)
        except Waiting:
            return None
        lines = {account: list(charge.lines) for account, charge in priced.charges if charge.kind == "heat"}
        return None if priced.holds else lines

    @cached_property
    def lines(self) -> dict[str, list[Line]] | None:
        return self.lines_with({})

    def finding(self, kind: str, cause: str, cure: str, amount: Decimal | None = None) -> Finding:
        return Finding(kind, self.history.subject, f"{self.history.name} {cause}", cure, amount)


def _billed(lines: Mapping[str, list[Line]] | None, account: str, code: str = "") -> Decimal | None:
    if lines is None:
        return None
    return cents(sum((line.amount for line in lines.get(account, ()) if code in ("", line.code)), ZERO))


def review(history: Month) -> Iterator[Finding]:
    if not (rows := _rows(history.determinants)):
        return
    months = sorted(history.earlier, reverse=True)
    last = next((month for month in months if _rows(history.earlier[month])), history.period.plus(-1))
    substation = history.setup.entry(history.subject, history.period, Substation)
    building = Building(history, substation, rows, last, _rows(history.of(last)))
    for rule in (_dwellings_gone, _no_hot_water_basis, _shares_changed, _too_much_heat, _too_much_hot_water, _prices):
        yield from rule(building)


def _dwellings_gone(building: Building) -> Iterator[Finding]:
    """A tenant has moved out whose last row ended early, or whose share a newcomer has taken over."""
    rows, gone = building.rows, {}
    taken_over = [_size(row) for account, row in rows.items() if account not in building.last_rows]
    for account, row in building.last_rows.items():
        if account in rows or "last_day" in row:
            continue
        if _size(row) in taken_over:
            taken_over.remove(_size(row))
        else:
            gone[account] = {field: value for field, value in row.items() if field != "first_day"}
    lines = building.lines_with(gone) if gone else None
    for account in gone:
        if (amount := _billed(lines, account)) != 0:
            cause = (
                f"had a dwelling of account {account} in {building.last}, and has none in {building.history.period}, "
                "so its neighbours would pay for its heat"
            )
            cure = "import its dwelling row, or that of the new occupant; if it is cut off for good, acknowledge this"
            yield building.finding("missing-dwelling", cause, cure, amount)


def _no_hot_water_basis(building: Building) -> Iterator[Finding]:
    """Only in a building that shows some sign of hot water (art. 31 and 34)."""
    history, substation = building.history, building.substation
    metered = {name for name in building.rows if history.others.get(SubjectMonth(HOT_WATER + name, history.period))}
    blank = [
        name for name, row in building.rows.items() if name not in metered and row.keys().isdisjoint(_WATER_FIELDS)
    ]
    has_norms = substation.recirculation or substation.hot_water_kwh_per_m3 or substation.hot_water_kwh_per_person_day
    if not (has_norms or metered or any(map(_uses_hot_water, (*building.rows.values(), *building.last_rows.values())))):
        return
    known = {account: row for account in blank if _uses_hot_water(row := building.last_rows.get(account, {}))}
    mended = {account: _with(building.rows[account], row, _WATER_FIELDS) for account, row in known.items()}
    lines = building.lines_with(mended) if known else None
    for account in blank:
        cause = (
            f"has neither hot_water_m3 nor persons for account {account} in {history.period}, "
            "so its neighbours would pay for its hot water"
        )
        cure = "revise its dwelling row to give one of them; hot_water_m3 is 0 where it used none"
        amount = _billed(lines, account, "hot_water") if account in known else None
        yield building.finding("no-hot-water-basis", cause, cure, amount)


def _shares_changed(building: Building) -> Iterator[Finding]:
    """Volumes and radiators stay. Allocator units follow the weather, so they are set against the neighbours'."""
    limits, both = building.history.thresholds, building.rows.keys() & building.last_rows.keys()
    sizes = {account: (_size(building.last_rows[account]), _size(building.rows[account])) for account in sorted(both)}
    all_old, all_new = (sum((pair[index] for pair in sizes.values()), ZERO) for index in (0, 1))
    for account, (old, new) in sizes.items():
        if building.substation.allocation == "allocators":
            is_odd = new * (all_old - old) > limits.season_factor * old * (all_new - new) > 0
        else:
            is_odd = max(old, new) > limits.history_factor * min(old, new)
        if not is_odd:
            continue
        amount = None
        if building.substation.allocation != "allocators":
            as_before = _with(building.rows[account], building.last_rows[account], _SHARE_FIELDS)
            then, now = _billed(building.lines_with({account: as_before}), account), _billed(building.lines, account)
            amount = None if then is None or now is None else abs(now - then)
        elif (amount := _billed(building.lines, account, "heating")) is not None and amount < limits.least_amount:
            continue
        if amount != 0:
            cause = (
                f"has a share of {plain(new)} for account {account} in {building.history.period}, "
                f"against {plain(old)} in {building.last}"
            )
            cure = "revise its dwelling row; if its heating has changed that much, acknowledge this"
            yield building.finding("unusual-share", cause, cure, amount)


def _too_much_heat(building: Building) -> Iterator[Finding]:
    """This needs no history, so it also finds kWh that are written as MWh in a first month."""
    history, allocation = building.history, building.substation.allocation
    size, limits = sum(map(_size, building.rows.values()), ZERO), history.thresholds
    if allocation == "allocators" or not size or not (mwh := _supplied_mwh(history, history.period)):
        return
    by_power = allocation == "power"
    most = size * (limits.capacity_factor * 24 * history.period.days if by_power else limits.heat_kwh_per_m3) / 1000
    if mwh > most and (mwh := mwh - _mwh_of(building, "hot_water") * by_power) > most:
        cause = f"has {plain(mwh)} MWh in {history.period}, too much for {plain(size)} {'kW' if by_power else 'm³'}"
        cure = "check the unit of its heat reading, and that all its dwellings are there"
        amount = cents(history.totals.get(history.period, ZERO) * (mwh - most) / mwh)
        yield building.finding("too-much-heat", cause, cure, amount or None)


def _mwh_of(building: Building, code: str) -> Decimal:
    lines = (line for own in (building.lines or {}).values() for line in own)
    return sum((line.quantity for line in lines if line.code == code), ZERO)


def _too_much_hot_water(building: Building) -> Iterator[Finding]:
    history = building.history
    for account, row in building.rows.items():
        m3, persons = row.get("hot_water_m3", ZERO), ZERO if "has_water_meter" in row else row.get("persons", ZERO)
        before = building.last_rows.get(account, {}).get("hot_water_m3", ZERO)
        has_leapt = m3 > history.thresholds.history_factor * before > 0
        if max(m3, persons) > history.thresholds.dwelling_m3 and (has_leapt or not _is_company(history, account)):
            given = f"{plain(m3)} m³ of hot water" if m3 else f"{plain(persons)} persons"
            why = f"against {plain(before)} in {building.last}" if has_leapt else "too much for a household"
            cause = f"has {given} for account {account} in {history.period}, {why}"
            cure = "revise its dwelling row, which gives the month's use and not the meter's index"
            yield building.finding("too-much-hot-water", cause, cure, _billed(building.lines, account, "hot_water"))
    is_heated = is_winter(history.period) and any(map(_size, building.rows.values()))
    if is_heated and _mwh_of(building, "hot_water") and not _mwh_of(building, "heating"):
        cause = f"has no heat left for heating in {history.period}, since hot water takes its whole reading"
        cure = "revise its heat reading, or the dwellings' hot water"
        yield building.finding("too-much-hot-water", cause, cure, history.totals.get(history.period))


def _is_company(history: Month, account: str) -> bool:
    terms = history.setup.terms(account, history.period, Terms)
    is_business = terms.electricity is not None and terms.electricity.use == "business"
    return is_business or history.setup.entry(ACCOUNT + account, history.period, Customer).is_company


def _prices(building: Building) -> Iterator[Finding]:
    """The decree's price is for private persons' homes (art. 23 and 26). It keeps back only the account itself."""
    history = building.history
    for account, row in building.rows.items():
        terms = history.setup.terms(account, history.period, Terms).heat
        if terms and terms.contract_price is not None:
            yield from currency_unstated(history, account, "heat.contract_price", terms.contract_price, terms.currency)
        elif "is_mixed" not in row and _is_company(history, account) and (amount := _billed(building.lines, account)):
            cause = (
                f"account {account} is a business, and pays the household price for its heat from {history.name} "
                f"in {history.period} (art. 23, 26)"
            )
            cure = "load it with terms.heat.contract_price; if this is somebody's home, give its row non_residential 0"
            yield Finding("company-at-household-price", ACCOUNT + account, cause, cure, amount, (account,))
