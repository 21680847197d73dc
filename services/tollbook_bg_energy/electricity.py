"""An account's electricity: active energy by zone (art. 4-7), what reactive energy adds, and whether intervals fit."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import accumulate, groupby
from typing import NamedTuple

from tollbook.charges import Charge, Figure, Hold, Line
from tollbook.money import ONE, ZERO, trimmed
from tollbook.regime import Basis, Priced
from tollbook_bg_energy import wording, workings
from tollbook_bg_energy.clock import local
from tollbook_bg_energy.measure import Edge, ExportedKvarh, Kvarh, Kwh, Metered
from tollbook_bg_energy.overlaps import overlap_holds
from tollbook_bg_energy.parts import Estimated
from tollbook_bg_energy.reactive import Reactive
from tollbook_bg_energy.registers import Registers, overdrawn, read_registers
from tollbook_bg_energy.tariff import EnergyTariff
from tollbook_bg_energy.terms import ElectricityTerms, Terms, agreed
from tollbook_bg_energy.unsplit import unsplit
from tollbook_bg_energy.use import Use, billed, explained, under_each_terms

_ZONES = ("peak", "day", "night")
_KINDS = tuple(kind.prefix()[0] for kind in (Kwh, Kvarh, ExportedKvarh))
_ESTIMATED = Estimated("electricity").key


def price_electricity(basis: Basis[EnergyTariff], priced: Priced) -> None:
    account = basis.id
    lines: list[Line] = []
    uses = under_each_terms(basis, _KINDS, lambda terms: terms.electricity)
    for use in uses:
        terms = agreed(use.terms, account, "electricity")
        registers = read_registers(use.determinants, terms.scales)
        own = list(active_lines(basis, terms, registers))
        metered: list[type[Metered]] = [Kwh]
        if terms.use != "household" and terms.household_share:
            own += household_share_lines(basis, terms, registers)
        if terms.use != "household" or (ExportedKvarh, "all") in registers:
            metered += [Kvarh] * terms.reactive_metered + [ExportedKvarh] * terms.export_metered
        priced.holds += overdrawn(account, registers, metered)
        lines += explained(basis, use, own)
    whole = uses[0]
    if whole.since:
        whole = Use.joined(uses)
        terms = basis.setup.terms(account, basis.period, Terms).electricity or terms
        registers = read_registers(whole.determinants, terms.scales)
    figures = [
        Figure("Electricity by zone", zone.capitalize(), trimmed(max(register.balance, ZERO)), "kWh")
        for zone in _ZONES
        if (register := registers.get((Kwh, zone)))
    ]
    if terms.use != "household" or (ExportedKvarh, "all") in registers:
        reactive = Reactive(basis, terms, registers, tuple(lines), priced.warnings)
        lines += explained(basis, whole, list(reactive.lines()))
        figures += reactive.figures()
    is_estimate = _ESTIMATED in basis.determinants or any(part.is_estimate for part, _ in whole.parts)
    remarks = (wording.ESTIMATED_READING,) if is_estimate else ()
    readings, shares = workings.readings(whole.parts)
    charge = Charge(
        kind="electricity",
        title=wording.ELECTRICITY,
        lines=tuple(lines),
        remarks=remarks,
        readings=readings,
        workings=shares,
    )
    priced.charges.append((account, charge))
    priced.findings += unsplit(basis, "electricity")
    priced.figures += [(account, figure) for figure in figures]


def active_lines(basis: Basis[EnergyTariff], terms: ElectricityTerms, registers: Registers) -> Iterator[Line]:
    """A line for each scale and tariff version."""
    for zone in _ZONES:
        register = registers.get((Kwh, zone))
        if register is None:
            continue
        for version, kwh in sorted(register.net().items()):
            tariff, parts = basis.tariffs.starting(version), register.behind(version)
            if terms.use == "household":
                billed_kwh, rate = kwh, tariff.household_prices().of(zone)
            else:
                billed_kwh = kwh * (ONE - terms.household_share)
                rate = tariff.business_prices(terms.agreed_voltage(basis.id)).of(zone, terms.scales)
            words = wording.active(zone, terms, parts, kwh)
            yield words.line(
                billed_kwh, (billed(basis, tariff, rate),), tariff.valid_from, version, [key.key for key, _ in parts]
            )


def household_share_lines(basis: Basis[EnergyTariff], terms: ElectricityTerms, registers: Registers) -> Iterator[Line]:
    """What a water company used to supply homes goes at household prices, which have no peak (art. 4(3))."""
    for zone, scales in (("day", ("peak", "day")), ("night", ("night",))):
        held = [registers[Kwh, scale] for scale in scales if (Kwh, scale) in registers]
        for version in sorted({version for register in held for version in register.net()}):
            tariff = basis.tariffs.starting(version)
            kwh = sum((register.net().get(version, ZERO) for register in held), ZERO)
            parts = [part for register in held for part in register.behind(version)]
            rate, sources = tariff.household_prices().of(zone), [key.key for key, _ in parts]
            words = wording.household_share(zone, parts, kwh, terms.household_share)
            yield words.line(
                kwh * terms.household_share, (billed(basis, tariff, rate),), tariff.valid_from, version, sources
            )


class Stretch(NamedTuple):
    """The time between two edges of a meter, and how many readings cover it."""

    start: int
    end: int
    readings: Decimal

    def __str__(self) -> str:
        return f"from {local(self.start).isoformat()} to {local(self.end).isoformat()}"


def _stretches(edges: list[tuple[Edge, Decimal]]) -> Iterator[Stretch]:
    times, changes = zip(*sorted((int(edge.tick), change) for edge, change in edges), strict=True)
    return map(Stretch, times, times[1:], accumulate(changes))


def _more(stretches: list[Stretch]) -> str:
    return f" (the first of {len(stretches)} such times)" if len(stretches) > 1 else ""


def check_intervals(basis: Basis[EnergyTariff], priced: Priced) -> None:
    """An overlap would bill energy twice, so it holds the close. A gap may be an outage, so it only warns."""
    priced.holds += overlap_holds(basis)
    for meter, edges in groupby(Edge.read(basis.determinants), key=lambda item: item[0].meter):
        stretches = list(_stretches(list(edges)))
        name = f"meter {meter} of account {basis.id}"
        if overlaps := [stretch for stretch in stretches if stretch.readings > 1]:
            first = overlaps[0]
            reason = f"intervals of {name} overlap {first}{_more(overlaps)}; void or revise one of the readings"
            priced.holds.append(Hold(reason, (Edge(meter, str(first.start)).key, Edge(meter, str(first.end)).key)))
        if gaps := [stretch for stretch in stretches if not stretch.readings]:
            priced.warnings.append(f"{name} has no reading {gaps[0]}{_more(gaps)}")
