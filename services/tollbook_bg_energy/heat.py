"""A substation's month as its dwellings' heat invoices, and its agent's commission."""

from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal

from tollbook.charges import Charge, Hold, Line
from tollbook.errors import Waiting
from tollbook.money import ZERO, plain, rounded
from tollbook.regime import Basis, Priced
from tollbook_bg_energy import wording
from tollbook_bg_energy.heat_split import SOURCES, Part, Supply, hot_water, read_supply, split
from tollbook_bg_energy.measure import Commission, DwellingField, Home
from tollbook_bg_energy.tariff import EnergyTariff
from tollbook_bg_energy.terms import HeatTerms, Substation, Terms, agreed_price

_BUILDING = (*SOURCES, DwellingField.prefix())


def price_substation(basis: Basis[EnergyTariff]) -> Priced:
    substation = basis.setup.entry(basis.subject, basis.period, Substation)
    tariff, homes = basis.tariffs.on(basis.period.last_day), _homes(basis)
    if holds := list(_contradictions(basis, substation, homes)):
        return Priced(holds=holds)
    rules, priced = tariff.rules, Priced()
    supply = read_supply(basis, rules)
    water = {account: hot_water(home, substation, rules.hot_water, basis.period) for account, home in homes.items()}
    due = basis.period.last_day + timedelta(days=rules.heat_payment_days)
    objections = wording.objections(due + timedelta(days=rules.heat_objection_days))
    for account, parts in split(supply, homes, water, substation).items():
        try:
            lines = tuple(_lines(basis, tariff, supply, account, homes[account], parts, priced.warnings))
        except Waiting as error:
            priced.holds.append(Hold(str(error), (DwellingField.prefix(account),)))
            continue
        remarks = (wording.ESTIMATE, objections) if any(item.borrowed for item in lines) else (objections,)
        charge = Charge(kind="heat", title=wording.HEAT, lines=lines, due_date=due, remarks=remarks)
        priced.charges.append((account, charge))
    _add_commission(basis, tariff, supply, priced)
    return priced


def _homes(basis: Basis[EnergyTariff]) -> dict[str, Home]:
    rows: dict[str, dict[str, Decimal]] = {}
    for key, value in DwellingField.read(basis.determinants):
        rows.setdefault(key.account, {})[key.field] = value
    return {account: Home(**fields) for account, fields in rows.items()}


def _contradictions(basis: Basis[EnergyTariff], substation: Substation, homes: dict[str, Home]) -> Iterator[Hold]:
    name = f"substation {basis.id}"
    if not homes:
        yield Hold(f"{name} has no dwellings in {basis.period}; import a dwelling row for each of its accounts")
    for account, home in homes.items():
        sources = (DwellingField.prefix(account),)
        if home.count > 1:
            rows = f"{plain(home.count)} dwelling rows for account {account}"
            yield Hold(f"{name} has {rows} in {basis.period}, which contradict each other; void all but one", sources)
        elif home.is_by_rooms and substation.allocation == "allocators":
            yield Hold(f"{name} divides by allocators, so account {account} needs a share, not rooms", sources)


def _lines(
    basis: Basis[EnergyTariff],
    tariff: EnergyTariff,
    supply: Supply,
    account: str,
    home: Home,
    parts: dict[str, Part],
    warnings: list[str],
) -> Iterator[Line]:
    """A contract price covers the whole dwelling, unless its row says which part is non-residential (art. 26)."""
    terms = basis.setup.terms(account, basis.period, Terms).heat or HeatTerms()
    contract_price = terms.contract_price
    for code, part in parts.items():
        steps, contract_kwh = part.steps, ZERO if contract_price is None or home.is_mixed else part.kwh
        some, whole = (home.non_residential, home.heated)
        if code == "hot_water":
            some, whole = home.non_residential_m3, home.hot_water_m3
        if some:
            contract_kwh = rounded(part.kwh * some / whole, 3)
            steps += (wording.non_residential(part.kwh, some, whole, contract_kwh),)
        borrowed = supply.base_periods if part.is_divided else ()
        sources = _BUILDING if part.is_divided else [DwellingField.prefix(account)]
        articles = ("30" if supply.is_metered else "31(1)") if part.is_divided else "30(3), 31, 34"
        for is_contract, kwh in ((False, part.kwh - contract_kwh), (True, contract_kwh)):
            if not kwh:
                continue
            if is_contract:
                rate = agreed_price(
                    contract_price, terms.currency, account, "heat.contract_price", basis.period, warnings
                )
            else:
                rate = tariff.priced(tariff.heat, "heat")
            words = wording.heat(code, basis.id, articles, steps, is_contract=is_contract, is_estimate=bool(borrowed))
            key = "contract" if is_contract else ""
            yield words.line(kwh.scaleb(-3), (rate,), tariff.valid_from, key, sources, borrowed)


def _add_commission(basis: Basis[EnergyTariff], tariff: EnergyTariff, supply: Supply, priced: Priced) -> None:
    """The seller pays a percentage of the building's heat bills, up to a cap on all grounds together (art. 24(4))."""
    given = Commission.read(basis.determinants)
    percents = {(key.account, key.ground): value for key, value in given if key.total == "percent"}
    total, cap = sum(percents.values(), ZERO), tariff.rules.commission_cap_percent
    name = f"the agent's commission of substation {basis.id} in {basis.period}"
    if any(count > 1 for key, count in given if key.total == "count"):
        priced.holds.append(Hold(f"{name} is given twice on one ground; void one", (Commission.prefix(),)))
        return
    if total > cap:
        excess = f"comes to {plain(total)}%, above the {plain(cap)}% of art. 24(4)"
        priced.holds.append(Hold(f"{name} {excess}; revise it", (Commission.prefix(),)))
        return
    billed = sum((item.amount for _, charge in priced.charges for item in charge.lines), ZERO)
    earned: dict[str, list[Line]] = {}
    for (agent, ground), percent in percents.items():
        words = wording.commission(ground, percent, billed, tariff.currency, basis.id)
        sources = (*_BUILDING, Commission.prefix(agent, ground))
        line = words.line(-billed, (percent / 100,), tariff.valid_from, ground, sources, supply.base_periods)
        earned.setdefault(agent, []).append(line)
    for agent, lines in earned.items():
        charge = Charge(kind="agent_commission", title=wording.AGENT_COMMISSION, lines=tuple(lines))
        priced.charges.append((agent, charge))
