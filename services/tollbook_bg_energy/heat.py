"""A substation's month as its dwellings' heat invoices, and its agent's commission."""

from collections import Counter
from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal
from itertools import groupby, pairwise

from msgspec.structs import replace

from tollbook.charges import Charge, Collective, Hold, Label, Line
from tollbook.collecting import Objection
from tollbook.errors import Waiting
from tollbook.findings import Finding, named
from tollbook.money import ZERO, plain, rounded
from tollbook.net_prices import as_invoiced
from tollbook.periods import Period
from tollbook.regime import Basis, Priced
from tollbook_bg_energy import wording, workings
from tollbook_bg_energy.commission import add_commission
from tollbook_bg_energy.heat_days import STAY, Metered, account_of, by_price
from tollbook_bg_energy.heat_split import SOURCES, Portion, Supply, hot_water, read_supply, split
from tollbook_bg_energy.measure import DwellingDated, DwellingField, DwellingStay, Home
from tollbook_bg_energy.tariff import EnergyTariff
from tollbook_bg_energy.terms import Substation, agreed_price
from tollbook_bg_energy.use import billed, conversion_steps

_BUILDING = (*SOURCES, DwellingField.prefix())


def objection(period: Period, tariff: EnergyTariff) -> Objection:
    """The days to object follow those to pay."""
    days = tariff.rules.heat_payment_days + tariff.rules.heat_objection_days
    return Objection(period.last_day + timedelta(days=days), "Decree 259 of 1999 art. 32(2)")


def price_substation(basis: Basis[EnergyTariff]) -> Priced:
    substation = basis.setup.entry(basis.subject, basis.period, Substation)
    tariff, homes = basis.tariffs.on(basis.period.last_day), _homes(basis)
    metered = Metered(basis)
    if holds := [*_contradictions(basis, substation, homes), *metered.holds(homes)]:
        return Priced(holds=holds)
    homes = metered.with_water(homes)
    rules, priced = tariff.rules, Priced(findings=list(_uneven(basis, substation, homes)))
    supply = read_supply(basis, rules)
    water = {account: hot_water(home, substation, rules.hot_water, basis.period) for account, home in homes.items()}
    due = basis.period.last_day + timedelta(days=rules.heat_payment_days)
    objections = wording.objections(objection(basis.period, tariff).last_day)
    agent = substation.collecting_agent
    collective = Collective(basis.subject, agent, wording.COLLECTED) if agent else None
    divided = split(supply, homes, water, substation, basis.period)
    for account, group in groupby(divided, account_of):
        names = list(group)
        portions = [portion for name in names for portion in divided[name].values()]
        readings, shares = workings.readings(metered.parts(account))
        said = [*shares, *(working for portion in portions for working in portion.workings)]
        try:
            lines = tuple(
                line
                for name in names
                for line in _lines(basis, supply, name, homes[name], divided[name], metered, priced.warnings, said)
            )
        except Waiting as error:
            priced.holds.append(Hold(str(error), (DwellingField.prefix(account),)))
            continue
        remarks: tuple[Label, ...] = (objections,)
        if metered.is_estimate(account):
            remarks = (wording.ESTIMATED_READING, *remarks)
        if supply.base_periods and any(each.is_divided and each.kwh for each in portions):
            remarks = (wording.ESTIMATE, *remarks)
        charge = Charge(
            kind="heat", title=wording.HEAT, lines=lines, due_date=due, remarks=remarks, collective=collective
        )
        priced.charges.append((account, replace(charge, readings=readings, workings=(*said, workings.IN_MWH))))
    add_commission(basis, substation, supply.base_periods, priced)
    return priced


def _homes(basis: Basis[EnergyTariff]) -> dict[str, Home]:
    """By account. One that has rows for separate days, such as a landlord between tenants, has a name for each."""
    rows: dict[str, dict[str, Decimal]] = {}
    for key, value in DwellingField.read(basis.determinants):
        rows.setdefault(key.account, {})[key.field] = value
    stays: dict[str, dict[str, dict[str, Decimal]]] = {}
    for stay, value in DwellingStay.read(basis.determinants):
        stays.setdefault(stay.account, {}).setdefault(stay.days, {})[stay.field] = value
    homes: dict[str, Home] = {}
    for account, fields in rows.items():
        own = {account + STAY + days: Home(**row) for days, row in sorted(stays.get(account, {}).items())}
        days = [home.days(basis.period) for home in own.values()]
        are_apart = len(own) == fields["count"] > 1 and all(one[1] < other[0] for one, other in pairwise(days))
        homes |= own if are_apart else {account: Home(**fields)}
    return homes


def _contradictions(basis: Basis[EnergyTariff], substation: Substation, homes: dict[str, Home]) -> Iterator[Hold]:
    name = f"substation {basis.id}"
    if not homes:
        yield Hold(f"{name} has no dwellings in {basis.period}; import a dwelling row for each of its accounts")
    for account, home in zip(map(account_of, homes), homes.values(), strict=True):
        sources = (DwellingField.prefix(account),)
        if home.count > 1:
            rows = f"{plain(home.count)} dwelling rows for account {account}"
            cure = "void all but one, or give each its own days with from and until"
            yield Hold(f"{name} has {rows} in {basis.period}, which contradict each other; {cure}", sources)
        elif home.is_by_rooms and substation.allocation == "allocators":
            yield Hold(f"{name} divides by allocators, so account {account} needs a share, not rooms", sources)


def _lines(
    basis: Basis[EnergyTariff],
    supply: Supply,
    name: str,
    home: Home,
    portions: dict[str, Portion],
    metered: Metered,
    warnings: list[str],
    said: list[Label],
) -> Iterator[Line]:
    """A contract price covers the whole dwelling, unless its row says which part is non-residential (art. 26)."""
    account = account_of(name)
    for code, portion in portions.items():
        some, whole = (home.non_residential, home.heated)
        if code == "hot_water":
            some, whole = home.non_residential_m3, home.hot_water_m3
        is_estimate = portion.is_divided and bool(supply.base_periods)
        read_steps, borrowed = metered.behind(account, code, is_divided=portion.is_divided)
        borrowed += supply.base_periods if portion.is_divided else ()
        sources = _BUILDING if portion.is_divided else [DwellingField.prefix(account)]
        articles = ("30" if supply.is_metered else "31(1)") if portion.is_divided else "30(3), 31, 34"
        stretches = by_price(basis, account, portion.kwh, metered.spans(account, code, home.days(basis.period)))
        is_one_of_several = len(stretches) > 1 or name != account
        for days, tariff, terms, all_kwh in stretches:
            steps, contract_price = (*read_steps, *portion.steps), terms.contract_price
            if len(stretches) > 1:
                steps += (wording.by_days(all_kwh, days, portion.kwh),)
                said.append(workings.by_days(wording.HEAT_USES[code], all_kwh, days, portion.kwh))
            contract_kwh = ZERO if contract_price is None or home.is_mixed else all_kwh
            if some:
                contract_kwh = rounded(all_kwh * some / whole, 3)
                steps += (wording.non_residential(all_kwh, some, whole, contract_kwh),)
                said.append(workings.non_residential(wording.HEAT_USES[code], all_kwh, some, whole, contract_kwh))
            steps += conversion_steps(basis, tariff.valid_from)
            for is_contract, kwh in ((False, all_kwh - contract_kwh), (True, contract_kwh)):
                if not kwh:
                    continue
                if is_contract:
                    month = Period.of(days[1])
                    rate = agreed_price(contract_price, terms.currency, account, "heat.contract_price", month, warnings)
                    rate, net_steps = as_invoiced(rate, basis.tariffs, basis.period)
                    steps += net_steps
                else:
                    rate = tariff.priced(tariff.heat, "heat")
                words = wording.heat(code, basis.id, articles, steps, is_contract=is_contract, is_estimate=is_estimate)
                key = "/".join(["contract"] * is_contract + [f"from-{days[0]}"] * is_one_of_several)
                factors = (billed(basis, tariff, rate),)
                yield words.line(kwh.scaleb(-3), factors, tariff.valid_from, key, sources, borrowed)


def _uneven(basis: Basis[EnergyTariff], substation: Substation, homes: dict[str, Home]) -> Iterator[Finding]:
    """Moves that the rows tell of only in part. In either case the neighbours pay for it."""
    name, dated = f"substation {basis.id}", {key.account: key.day for key, _ in DwellingDated.read(basis.determinants)}
    whole = [account for account, home in homes.items() if not home.first_day and not home.last_day]
    if dated and len(days := Counter(dated.get(account, str(basis.period.last_day)) for account in whole)) > 1:
        usual = max(days, key=lambda day: (days[day], day))
        rows = named(f"{account} ({day})" for account, day in dated.items() if day != usual)
        if rows:
            cause = f"{name} has dwelling rows dated apart from the rest that count for all of {basis.period}: {rows}"
            cure = "if somebody moved, revise the rows with from and until"
            yield Finding("dwelling-dated-apart", basis.subject, cause, cure)
    if substation.allocation == "allocators":
        return
    ends = Counter((home.heated, home.last_day + 1) for home in homes.values() if home.last_day)
    starts = Counter((home.heated, home.first_day) for home in homes.values() if home.first_day)
    if alone := {
        account_of(each)
        for each, home in homes.items()
        if (home.heated, home.last_day + 1) in ends - starts or (home.heated, home.first_day) in starts - ends
    }:
        cause = f"in {name}, nobody has the share of {named(alone)} for the rest of {basis.period}"
        cure = "add a dwelling row for whoever pays for those days, or acknowledge that the neighbours do"
        yield Finding("dwelling-part-month", basis.subject, cause, cure)
