"""An account's month is its electricity, briquettes and gas. A substation's month is its dwellings' heat."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from tollbook.charges import Charge, Hold, Line
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.periods import Period
from tollbook.regime import Basis, Determinants, Needs, Priced, SubjectMonth
from tollbook.worksheets import Price
from tollbook_bg_energy import wording, workings
from tollbook_bg_energy.electricity import check_intervals, price_electricity
from tollbook_bg_energy.events import HOT_WATER, METER, SUBSTATION, UNNAMED_METER
from tollbook_bg_energy.heat import price_substation
from tollbook_bg_energy.measure import (
    BriquetteTonnes,
    Commission,
    DwellingField,
    Edge,
    ExportedKvarh,
    FaultyDay,
    GasNm3,
    Kvarh,
    Kwh,
)
from tollbook_bg_energy.metering import price_meter
from tollbook_bg_energy.meters import meter_of_channel
from tollbook_bg_energy.profiles import EstimatedTime
from tollbook_bg_energy.tariff import ORDINANCE, EnergyTariff
from tollbook_bg_energy.terms import Terms, agreed
from tollbook_bg_energy.unsplit import unsplit
from tollbook_bg_energy.use import Use, billed, explained, under_each_terms

_PER_THOUSAND = Decimal("0.001")
_NOTHING = Needs()
_OF_INTERVALS = (*Edge.prefix(), *EstimatedTime.prefix())
_SCALES = (
    ("Three scales, peak", "peak", 3),
    ("Three scales, day", "day", 3),
    ("Three scales, night", "night", 3),
    ("Two scales, day", "day", 2),
    ("Two scales, night", "night", 2),
    ("One scale", "day", 1),
)


def price_briquettes(basis: Basis[EnergyTariff], priced: Priced) -> None:
    """Art. 37-39."""
    [use], lines = under_each_terms(basis, BriquetteTonnes.prefix(), lambda terms: None), list[Line]()
    for sold, tonnes in BriquetteTonnes.read(use.determinants):
        tariff = basis.tariffs.starting(sold.version)
        rate = tariff.priced(tariff.briquettes, "briquettes")
        lines += explained(basis, use, [wording.briquettes(tonnes).line_of(sold, tonnes, (rate,), tariff.valid_from)])
    priced.charges.append((basis.id, Charge(kind="briquettes", title=wording.BRIQUETTES, lines=tuple(lines))))


def price_gas(basis: Basis[EnergyTariff], priced: Priced) -> None:
    """Art. 40-42."""
    uses, lines = under_each_terms(basis, GasNm3.prefix(), lambda terms: terms.gas), list[Line]()
    for use in uses:
        supply, own = agreed(use.terms, basis.id, "gas.supply").supply, []
        for gas, nm3 in GasNm3.read(use.determinants):
            tariff = basis.tariffs.starting(gas.version)
            rate = billed(basis, tariff, tariff.priced(tariff.natural_gas.get(supply), f"natural_gas.{supply}"))
            own.append(wording.natural_gas(supply, rate).line_of(gas, nm3, (rate, _PER_THOUSAND), tariff.valid_from))
        lines += explained(basis, use, own)
    whole = Use.joined(uses)
    remarks = (wording.ESTIMATED_READING,) if any(part.is_estimate for part, _ in whole.parts) else ()
    readings, shares = workings.readings(whole.parts)
    charge = Charge(
        kind="natural_gas",
        title=wording.NATURAL_GAS,
        lines=tuple(lines),
        remarks=remarks,
        readings=readings,
        workings=shares,
    )
    priced.charges.append((basis.id, charge))
    priced.findings += unsplit(basis, "natural_gas")


_PRODUCTS = (
    ((Edge.prefix(),), check_intervals),
    ((Kwh.prefix(), Kvarh.prefix(), ExportedKvarh.prefix()), price_electricity),
    ((BriquetteTonnes.prefix(),), price_briquettes),
    ((GasNm3.prefix(),), price_gas),
)


def price(basis: Basis[EnergyTariff]) -> Priced:
    """A product that waits holds the close, while the account's other products go on accruing."""
    if not basis.subject.startswith(ACCOUNT):
        return _price_other(basis)
    priced, present = Priced(), {key[:1] for key in basis.determinants}
    for sources, price_product in _PRODUCTS:
        if not present.isdisjoint(sources):
            try:
                price_product(basis, priced)
            except Waiting as error:
                priced.holds.append(Hold(str(error), sources))
    return priced


def _price_other(basis: Basis[EnergyTariff]) -> Priced:
    if basis.subject.startswith(METER):
        return price_meter(basis)
    if basis.subject.startswith(SUBSTATION):
        return price_substation(basis)
    # Hot water is charged by the substation, but must wait for an unknown account even where no dwelling names it.
    basis.setup.terms(basis.id, basis.period, Terms)
    return Priced()


def needs(cell: SubjectMonth, determinants: Determinants) -> Needs:
    """A substation reads the accounts that it charges, their hot water, and the base periods of its meter's faults.

    An account reads the meters that its intervals name.
    """
    if cell.subject.startswith(HOT_WATER):
        return Needs((), (ACCOUNT + cell.subject.removeprefix(HOT_WATER),))
    if not cell.subject.startswith(SUBSTATION):
        names = [key[1] for key in determinants if key[0] in _OF_INTERVALS and key[1] != UNNAMED_METER]
        return Needs((), tuple(sorted({METER + meter_of_channel(name) for name in names}))) if names else _NOTHING
    bases = sorted({key.base_period for key, _ in FaultyDay.read(determinants)})
    accounts = sorted({key.account for kind in (DwellingField, Commission) for key, _ in kind.read(determinants)})
    months = [SubjectMonth(cell.subject, Period(base)) for base in bases]
    housed = sorted({key.account for key, _ in DwellingField.read(determinants)})
    months += (SubjectMonth(HOT_WATER + name, cell.period) for name in housed)
    return Needs(tuple(months), tuple(ACCOUNT + name for name in accounts))


def price_list(tariff: EnergyTariff, day: date) -> Iterator[Price]:
    """Every price and percentage of a tariff version, read the way that rating reads them."""

    def listed(section: str, item: str, variant: str, value: Decimal, per: str, article: str) -> Price:
        unit = f"{tariff.currency}/{per}" if per else "%"
        return Price(section, item, variant, value, unit, f"{ORDINANCE} art. {article}")

    vat = "with VAT" if tariff.includes_vat(True) else "without VAT"
    if tariff.household is not None:
        for item, zone, scales in _SCALES:
            if scales < 3:
                yield listed("Household electricity", item, vat, tariff.household.of(zone), "kWh", "4(1), 5")
    for voltage, prices in tariff.business.items():
        section, variant = f"Business electricity, {vat}", f"{voltage} voltage"
        for item, zone, scales in _SCALES:
            yield listed(section, item, variant, prices.of(zone, scales), "kWh", "4(2), 6")
        yield listed(section, "Reactive energy exported", variant, prices.peak, "kvarh", "17")
    if tariff.business:
        rules = tariff.rules
        for section, table in (("Day surcharge", rules.day_surcharges), ("Night discount", rules.night_discounts)):
            for band in table:
                item = "more" if band.up_to is None else f"up to {band.up_to:f}"
                yield listed(f"{section}, by cos φ below its limit", item, "percent", band.percent, "", "15")
        yield listed("Not metered", "Reactive energy", "percent", rules.unmetered_reactive_percent, "", "16")
        yield listed("Not metered", "Reactive export", "percent", rules.unmetered_export_percent, "", "18")
    if tariff.heat is not None:
        yield listed("Heat", "Households", vat, tariff.heat, "MWh", "23")
    if tariff.briquettes is not None:
        yield listed("Briquettes", "Households", vat, tariff.briquettes, "t", "39")
    for supply, rate in tariff.natural_gas.items():
        yield listed("Natural gas", supply.capitalize(), vat, rate, "1,000 m³", "40-41")
