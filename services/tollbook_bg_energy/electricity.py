"""An account's electricity: the active energy by zone (art. 4-7), and then what reactive energy adds."""

from collections.abc import Iterator

from tollbook.charges import Charge, Figure, Line, line
from tollbook.money import ONE, plain, trimmed
from tollbook.regime import Basis, Priced
from tollbook_bg_energy import labels
from tollbook_bg_energy.reactive import Reactive
from tollbook_bg_energy.registers import Registers, overdrawn, read_registers, used
from tollbook_bg_energy.rules import ORDINANCE
from tollbook_bg_energy.tariff import EnergyTariff
from tollbook_bg_energy.terms import ElectricityTerms, Terms, agreed

_ZONES = ("peak", "day", "night")
_CLAUSES = {
    "household": f"{ORDINANCE} art. 4(1), 5",
    "business": f"{ORDINANCE} art. 4(2), 6",
    "mixed": f"{ORDINANCE} art. 4(2), 7(3)",
}


def price_electricity(basis: Basis[EnergyTariff], priced: Priced) -> None:
    account = basis.id
    terms = agreed(basis.setup.terms(account, basis.period, Terms).electricity, account, "electricity")
    registers = read_registers(basis.determinants, terms.scales)
    lines = list(active_lines(basis, terms, registers))
    figures = [
        Figure("Electricity by zone", zone.capitalize(), trimmed(used(registers, "kwh", zone)), "kWh")
        for zone in _ZONES
        if ("kwh", zone) in registers
    ]
    metered: tuple[str, ...] = ("kwh",)
    if terms.use != "household" or ("export", "all") in registers:
        if terms.use != "household" and terms.household_share:
            lines += household_share_lines(basis, terms, registers)
        reactive = Reactive(basis, terms, registers, tuple(lines), priced.warnings)
        lines += reactive.lines()
        figures += reactive.figures()
        metered += ("kvarh",) * terms.reactive_metered + ("export",) * terms.export_metered
    priced.holds += overdrawn(account, registers, metered)
    priced.charges.append((account, Charge(kind="electricity", title=labels.ELECTRICITY, lines=tuple(lines))))
    priced.figures += [(account, figure) for figure in figures]


def active_lines(basis: Basis[EnergyTariff], terms: ElectricityTerms, registers: Registers) -> Iterator[Line]:
    """A line for each scale and tariff version."""
    for zone in _ZONES:
        register = registers.get(("kwh", zone))
        if register is None:
            continue
        for version, kwh in sorted(register.net().items()):
            tariff, steps = basis.tariffs.starting(version), register.steps(version)
            if terms.use == "household":
                rate = tariff.household_prices().of(zone)
            else:
                voltage = terms.agreed_voltage(basis.id)
                rate = tariff.business_prices(voltage).of(zone, terms.scales)
                steps.append(f"The business price at {voltage} voltage, on a meter with {terms.scales} scale(s)")
                if share := terms.household_share:
                    steps.append(f"{plain(kwh)} kWh × (1 − the household share of {plain(share)}) (art. 4(3))")
                    kwh *= ONE - share
            yield line(
                zone,
                labels.ONE_SCALE if terms.scales == 1 else labels.ACTIVE[zone],
                kwh,
                "kWh",
                (rate,),
                clause=_CLAUSES[terms.use],
                tariff=tariff.valid_from,
                key=version,
                steps=steps,
                sources=register.sources(version),
            )


def household_share_lines(basis: Basis[EnergyTariff], terms: ElectricityTerms, registers: Registers) -> Iterator[Line]:
    """What a water company used to supply homes goes at household prices, which have no peak (art. 4(3))."""
    for zone, scales in (("day", ("peak", "day")), ("night", ("night",))):
        held = [registers["kwh", scale] for scale in scales if ("kwh", scale) in registers]
        for version in sorted({version for register in held for version in register.net()}):
            tariff, code = basis.tariffs.starting(version), f"household_{zone}"
            first, *rest = (register.net()[version] for register in held if version in register.net())
            kwh = sum(rest, first)
            yield line(
                code,
                labels.ACTIVE[code],
                kwh * terms.household_share,
                "kWh",
                (tariff.household_prices().of(zone),),
                clause=f"{ORDINANCE} art. 4(3)",
                tariff=tariff.valid_from,
                key=version,
                steps=(
                    *(step for register in held for step in register.steps(version)),
                    f"{plain(kwh)} kWh × the household share of {plain(terms.household_share)}",
                ),
                sources=[key for register in held for key in register.sources(version)],
            )
