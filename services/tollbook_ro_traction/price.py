"""An operator's month: energy at the pooled price, and each regulated part on its own line."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from msgspec.structs import replace

from tollbook.charges import Charge, Hold, Line, unit_price
from tollbook.money import ZERO, cents, plain
from tollbook.regime import Basis, Determinants, Needs, Priced, SubjectMonth
from tollbook.worksheets import Price
from tollbook_ro_traction import wording
from tollbook_ro_traction.events import POOL
from tollbook_ro_traction.measure import EnergyMwh
from tollbook_ro_traction.pool import Part, Pool, doubts, gaps, parts
from tollbook_ro_traction.tariff import METHODOLOGY, TractionTariff

_OF_A_WHOLE_MONTH = ("supply_fee", "certificate_quota")


def needs(cell: SubjectMonth, determinants: Determinants) -> Needs:
    if cell.subject == POOL:
        return Needs()
    return Needs((SubjectMonth(POOL, cell.period), SubjectMonth(POOL, cell.period.plus(-1))))


def price(basis: Basis[TractionTariff]) -> Priced:
    """The pool's own cell bills nobody and holds nothing: only a month with energy to bill needs a price."""
    if basis.subject == POOL:
        return Priced(warnings=list(doubts(Pool(basis.period, basis.determinants))))
    tariff = basis.tariffs.on(basis.period.last_day)
    pool, before = (
        Pool(period, basis.others.get(SubjectMonth(POOL, period), {}))
        for period in (basis.period, basis.period.plus(-1))
    )
    five = parts(pool, before, tariff)
    delivery_price = sum((part.value for part in five), ZERO)
    used = (basis.tariffs.starting(energy.version) for energy, _ in EnergyMwh.read(basis.determinants))
    charge = Charge(
        kind="traction_current",
        title=wording.TITLE,
        lines=(energy_line(basis, five, delivery_price, tariff), *regulated_lines(basis, tariff)),
        remarks=(wording.build_up({part.symbol: part.value for part in five}, delivery_price),),
        workings=tuple(wording.certificates(each, tariff) for each in used if each.certificate_price),
    )
    return Priced(
        charges=[(basis.id, charge)],
        figures=[(basis.id, wording.figure(part.symbol, part.value, part.step)) for part in five],
        holds=[Hold(reason, sources=()) for reason in gaps(pool, tariff)],
        warnings=[text for rate in _OF_A_WHOLE_MONTH for text in basis.tariffs.changed_within(basis.period, rate)],
    )


def energy_line(
    basis: Basis[TractionTariff], five: Sequence[Part], delivery_price: Decimal, tariff: TractionTariff
) -> Line:
    """The month's MWh × P_L. Should income outweigh the costs, the line credits by a negative quantity."""
    mwh = sum((mwh for _, mwh in EnergyMwh.read(basis.determinants)), ZERO)
    addition = " + ".join(str(part.value) for part in five).replace("+ -", "− ")
    words = wording.energy({part.symbol: part.step for part in five}, addition, delivery_price)
    borrowed = dict.fromkeys(source for part in five for source in part.sources)
    quantity = mwh if delivery_price >= 0 else -mwh
    line = words.line(quantity, (abs(delivery_price),), tariff.valid_from, "", [EnergyMwh.prefix()], borrowed)
    return replace(line, formula=f"round({plain(mwh)} × ({addition}))")


def regulated(tariff: TractionTariff, month_end: TractionTariff) -> list[tuple[str, str, tuple[Decimal, ...]]]:
    """The code, row and factors of each charge of row 2. The month's last day gives the quota of certificates."""
    return [
        ("grid_injection", "2.a", (tariff.grid_injection,)),
        ("distribution", "2.b", (tariff.distribution,)),
        ("transmission", "2.c", (tariff.transmission,)),
        ("system_services", "2.d", (tariff.system_services,)),
        ("cogeneration", "2.e", (tariff.cogeneration,)),
        ("green_certificates", "2.f", (month_end.certificate_quota, tariff.certificate_price)),
        ("excise", "2.g", (tariff.excise,)),
    ]


def regulated_lines(basis: Basis[TractionTariff], month_end: TractionTariff) -> Iterator[Line]:
    for energy, mwh in EnergyMwh.read(basis.determinants):
        tariff = basis.tariffs.starting(energy.version)
        for code, row, factors in regulated(tariff, month_end):
            yield wording.regulated(code, row, mwh, tariff, month_end).line_of(energy, mwh, factors, tariff.valid_from)


def price_list(tariff: TractionTariff, day: date) -> list[Price]:
    """The rates that are known in advance. The other four parts of the delivery price follow from the month's costs."""
    unit = f"{tariff.currency}/MWh"
    prices = [Price("Delivery price", "Supply fee P_F", "rate", cents(tariff.supply_fee), unit, f"{METHODOLOGY} 1.e")]
    for code, row, factors in regulated(tariff, tariff):
        name = wording.LINES[code].en
        prices.append(Price("Regulated charges", name, "rate", unit_price(*factors), unit, f"{METHODOLOGY} {row}"))
    return prices
