"""A quantity without `from` pays the price of its date, although it may have been used before that price began."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from tollbook.charges import Key
from tollbook.findings import Finding
from tollbook.money import ZERO, plain
from tollbook.part_months import DAY
from tollbook.regime import Basis
from tollbook_bg_energy.measure import Edge, GasNm3, Kwh, ReadOnEve, total_key
from tollbook_bg_energy.parts import Part
from tollbook_bg_energy.tariff import EnergyTariff
from tollbook_bg_energy.terms import Terms


def _prices(basis: Basis[EnergyTariff], kind: str, day: date) -> object:
    """What a unit costs the account on a day."""
    if day < basis.tariffs.starts[0]:
        return None
    tariff, terms = basis.tariffs.on(day), basis.setup.terms_on(basis.id, day, Terms)
    fees = [(fee.code, fee.per, fee.price, fee.terms) for fee in tariff.listed_components if fee.kind == kind]
    fees = sorted((fee for fee in fees if fee[1] != "month"), key=lambda fee: fee[:3])
    if kind == "natural_gas":
        return fees, terms.gas and tariff.natural_gas.get(terms.gas.supply)
    if (own := terms.electricity) is None:
        return None
    business = None if own.use == "household" or own.voltage is None else tariff.business.get(own.voltage)
    household = tariff.household if own.use == "household" or own.household_share else None
    return fees, own.scales, own.household_share, business, household


def _without_days(basis: Basis[EnergyTariff], kind: str) -> dict[str, Decimal]:
    """By the first day of the tariff version, or of the terms, under which it was measured."""
    held = basis.determinants
    if kind == "natural_gas":
        versions: dict[Key, str] = {key.key: key.version for key, _ in GasNm3.read(held)}
    else:
        versions = {key.key: key.version for key, _ in Kwh.read(held) if key.origin != "passed"}
    rest: dict[str, Decimal] = {}
    for key, version in versions.items():
        rest[version] = rest.get(version, ZERO) + held[key]
    for part, quantity in Part.read(held):
        if total_key(part.register, part.version) in versions:
            rest[part.version] -= quantity
    return rest


def unsplit(basis: Basis[EnergyTariff], kind: str) -> Iterator[Finding]:
    """A reading on the day before a change shows that the next one covers only days under the new price."""
    first, last = basis.period.first_day, basis.period.last_day
    starts = [day for day in (*basis.tariffs.starts, *basis.setup.changes(basis.id)) if first < day <= last]
    if not starts or (kind == "electricity" and Edge.read(basis.determinants)):
        return
    rest = sorted(item for item in _without_days(basis, kind).items() if item[1])
    for start in sorted(set(starts)):
        quantity = next((value for version, value in rest if version >= str(start)), None)
        if not quantity or ReadOnEve(kind, str(start)).key in basis.determinants:
            continue
        if _prices(basis, kind, start) != _prices(basis, kind, start - DAY):
            cause = (
                f"account {basis.id} pays the price that began on {start} for all {plain(quantity)} "
                f"{'kWh' if kind == 'electricity' else 'Nm3'} of readings that do not say which days they cover"
            )
            cure = "revise the reading with from, its first day, or set up the meter and send what it shows"
            yield Finding("price-change-not-split", basis.subject, cause, cure)
