"""An operator's month: energy at the pooled price, and each regulated part on its own line."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from math import prod
from typing import NamedTuple

from tollbook.charges import Charge, Figure, Hold, Line, line
from tollbook.money import ONE, ZERO, as_price, cents, exact, plain, trimmed
from tollbook.regime import Basis, Cell, Determinants, Needs, Priced
from tollbook.worksheets import Price
from tollbook_ro_traction import labels
from tollbook_ro_traction.events import POOL
from tollbook_ro_traction.pool import Part, Pool, doubts, gaps, parts
from tollbook_ro_traction.tariff import METHODOLOGY, TractionTariff


class Regulated(NamedTuple):
    """A charge of row 2. The product of its factors is its rate per MWh."""

    code: str
    clause: str
    factors: tuple[Decimal, ...]
    steps: tuple[str, ...] = ()


def needs(cell: Cell, determinants: Determinants) -> Needs:
    if cell.subject == POOL:
        return Needs()
    return Needs((Cell(POOL, cell.period), Cell(POOL, cell.period.plus(-1))))


def price(basis: Basis[TractionTariff]) -> Priced:
    """The pool's own cell bills nobody and holds nothing: only a month with energy to bill needs a price."""
    if basis.subject == POOL:
        return Priced(warnings=list(doubts(Pool(basis.period, basis.determinants))))
    tariff = basis.tariffs.on(basis.period.last_day)
    pool, before = (
        Pool(period, basis.others.get(Cell(POOL, period), {})) for period in (basis.period, basis.period.plus(-1))
    )
    five = parts(pool, before, tariff)
    delivery_price = sum((part.value for part in five), ZERO)
    charge = Charge(
        kind="traction_current",
        title=labels.TITLE,
        lines=(energy_line(basis, five, delivery_price, tariff), *regulated_lines(basis, tariff)),
        remarks=(labels.build_up({part.symbol: part.value for part in five}, delivery_price),),
    )
    return Priced(
        charges=[(basis.id, charge)],
        figures=[(basis.id, _figure(part)) for part in five],
        holds=[Hold(reason, sources=()) for reason in gaps(pool, tariff)],
    )


def energy_line(
    basis: Basis[TractionTariff], five: Sequence[Part], delivery_price: Decimal, tariff: TractionTariff
) -> Line:
    """The month's MWh × P_L. Should income outweigh the costs, the line credits by a negative quantity."""
    mwh = sum((mwh for _, mwh in basis.under("energy")), ZERO)
    addition = " + ".join(str(part.value) for part in five).replace("+ -", "− ")
    return Line(
        code="energy",
        key="energy",
        description=labels.LINES["energy"].en,
        local_description=labels.LINES["energy"].local,
        quantity=trimmed(mwh if delivery_price >= 0 else -mwh),
        unit="MWh",
        unit_price=abs(delivery_price),
        amount=cents(mwh * delivery_price),
        formula=f"round({plain(mwh)} × ({addition}))",
        clause=f"{METHODOLOGY} 1",
        tariff=tariff.valid_from,
        steps=(
            *(f"{labels.PARTS[part.symbol].en.capitalize()}: {part.step}" for part in five),
            f"Delivery price: P_L = {addition} = {delivery_price} lei/MWh",
        ),
        sources=(("energy",),),
        borrowed=tuple(dict.fromkeys(source for part in five for source in part.sources)),
    )


def regulated(tariff: TractionTariff, month_end: TractionTariff) -> list[Regulated]:
    """Row 2 under one version. The quota of certificates is the month's, so it is that of the month's last day."""
    quota, certificate = month_end.certificate_quota, tariff.certificate_price
    certificates = (
        f"The month's quota is {plain(quota)} certificates a MWh (tariff of {month_end.version})",
        f"A certificate costs {as_price(certificate):f} lei; the rate per MWh is not rounded",
    )
    return [
        Regulated("grid_injection", "2.a", (tariff.grid_injection,)),
        Regulated("distribution", "2.b", (tariff.distribution,)),
        Regulated("transmission", "2.c", (tariff.transmission,)),
        Regulated("system_services", "2.d", (tariff.system_services,)),
        Regulated("cogeneration", "2.e", (tariff.cogeneration,)),
        Regulated("green_certificates", "2.f", (quota, certificate), certificates),
        Regulated("excise", "2.g", (tariff.excise,)),
    ]


def regulated_lines(basis: Basis[TractionTariff], month_end: TractionTariff) -> Iterator[Line]:
    for (version,), mwh in basis.under("energy"):
        tariff = basis.tariffs.starting(version)
        metered = f"{plain(mwh)} MWh were metered on the days of the tariff of {version}"
        for item in regulated(tariff, month_end):
            yield line(
                item.code,
                labels.regulated(item.code, tariff.valid_from),
                mwh,
                "MWh",
                item.factors,
                clause=f"{METHODOLOGY} {item.clause}",
                tariff=tariff.valid_from,
                key=version,
                steps=(metered, *item.steps),
                sources=[("energy", version)],
            )


def price_list(tariff: TractionTariff, day: date) -> list[Price]:
    """The rates that are known in advance. The other four parts of the delivery price follow from the month's costs."""
    unit = f"{tariff.currency}/MWh"
    prices = [Price("Delivery price", "Supply fee P_F", "rate", cents(tariff.supply_fee), unit, f"{METHODOLOGY} 1.e")]
    for item in regulated(tariff, tariff):
        with exact():
            rate = as_price(prod(item.factors, start=ONE))
        name = labels.LINES[item.code].en
        prices.append(Price("Regulated charges", name, "rate", rate, unit, f"{METHODOLOGY} {item.clause}"))
    return prices


def _figure(part: Part) -> Figure:
    name = f"{labels.PARTS[part.symbol].en.capitalize()} ({part.symbol})"
    return Figure("Build-up of the delivery price", name, part.value, "RON/MWh", note=part.step)
