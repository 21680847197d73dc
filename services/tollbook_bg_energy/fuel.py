"""Briquettes (art. 37-39) and natural gas (art. 40-42), each an invoice of its own."""

from decimal import Decimal

from tollbook.charges import Charge, line
from tollbook.money import plain
from tollbook.regime import Basis, Priced
from tollbook_bg_energy import labels
from tollbook_bg_energy.rules import ORDINANCE
from tollbook_bg_energy.tariff import EnergyTariff
from tollbook_bg_energy.terms import Terms, agreed

_PER_THOUSAND = Decimal("0.001")


def price_briquettes(basis: Basis[EnergyTariff], priced: Priced) -> None:
    lines = []
    for (version,), tonnes in basis.under("briquettes"):
        tariff = basis.tariffs.starting(version)
        lines.append(
            line(
                "briquettes",
                labels.BRIQUETTES,
                tonnes,
                "t",
                (tariff.priced(tariff.briquettes, "briquettes"),),
                clause=f"{ORDINANCE} art. 39",
                tariff=tariff.valid_from,
                key=version,
                steps=(f"{plain(tonnes)} tonnes sold",),
                sources=[("briquettes", version)],
            )
        )
    priced.charges.append((basis.id, Charge(kind="briquettes", title=labels.BRIQUETTES, lines=tuple(lines))))


def price_gas(basis: Basis[EnergyTariff], priced: Priced) -> None:
    supply = agreed(basis.setup.terms(basis.id, basis.period, Terms).gas, basis.id, "gas.supply").supply
    lines = []
    for (version,), nm3 in basis.under("natural_gas"):
        tariff = basis.tariffs.starting(version)
        rate = tariff.priced(tariff.natural_gas.get(supply), f"natural_gas.{supply}")
        lines.append(
            line(
                "natural_gas",
                labels.NATURAL_GAS,
                nm3,
                "Nm3",
                (rate, _PER_THOUSAND),
                clause=f"{ORDINANCE} art. 40-41",
                tariff=tariff.valid_from,
                key=version,
                steps=(f"Supply as {supply}: {rate:f} per 1,000 m³ at 20 °C and 101,325 Pa",),
                sources=[("natural_gas", version)],
            )
        )
    priced.charges.append((basis.id, Charge(kind="natural_gas", title=labels.NATURAL_GAS, lines=tuple(lines))))
