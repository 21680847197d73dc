"""What reactive energy adds to a business's electricity, or takes off it (art. 8-21)."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Context, Decimal
from typing import NamedTuple

from msgspec.structs import replace

from tollbook.charges import Figure, Key, Line
from tollbook.money import ZERO, rounded
from tollbook.net_prices import as_invoiced
from tollbook.regime import Basis
from tollbook_bg_energy import wording
from tollbook_bg_energy.measure import ExportedKvarh, Kvarh, Kwh
from tollbook_bg_energy.registers import Registers, used
from tollbook_bg_energy.tariff import Band, EnergyTariff
from tollbook_bg_energy.terms import ElectricityTerms, agreed, agreed_price
from tollbook_bg_energy.use import billed

_SHOWING = Context(prec=18)
"""cos φ itself is only shown. A root to the 200 digits of `money.exact` would cost as much as the rest of the month."""


class PowerFactor(NamedTuple):
    """The month's cos φ on one scale of the reactive meter (art. 11-13)."""

    kwh: Decimal
    kvarh: Decimal

    def is_below(self, limit: Decimal) -> bool:
        """Compared as squares, so that a value exactly on an edge is never moved by a rounded root."""
        return limit > 0 and self.kwh**2 < limit**2 * (self.kwh**2 + self.kvarh**2)

    def band(self, limit: Decimal, table: Sequence[Band]) -> Band | None:
        """The band of a shortfall from the limit, if there is one. A band includes its upper edge."""
        if not self.kwh or not self.is_below(limit):
            return None
        return next(band for band in table if band.up_to is None or not self.is_below(limit - band.up_to))

    def shown(self, places: int) -> Decimal:
        return rounded(_SHOWING.divide(self.kwh, _SHOWING.sqrt(self.kwh**2 + self.kvarh**2)), places)


@dataclass(frozen=True)
class Reactive:
    basis: Basis[EnergyTariff]
    terms: ElectricityTerms
    registers: Registers
    active: tuple[Line, ...]
    warnings: list[str]

    @property
    def tariff(self) -> EnergyTariff:
        """Monthly percentages follow the version in force on the month's last day."""
        return self.basis.tariffs.on(self.basis.period.last_day)

    @property
    def applies(self) -> bool:
        if self.terms.use == "household":
            return False
        permitted_kw = agreed(self.terms.permitted_kw, self.basis.id, "electricity.permitted_kw")
        return permitted_kw >= self.tariff.rules.reactive_from_kw

    @property
    def has_power_factor(self) -> bool:
        return self.applies and self.terms.scales > 1 and self.terms.reactive_metered

    def power_factor(self, scale: str) -> PowerFactor:
        zones = ("night",) if scale == "night" else ("peak", "day")
        return PowerFactor(used(self.registers, Kwh, *zones), used(self.registers, Kvarh, scale))

    def limit(self, scale: str) -> Decimal | None:
        return self.terms.cos_phi_night if scale == "night" else self.terms.cos_phi_day

    def lines(self) -> Iterator[Line]:
        rules = self.tariff.rules
        if self.has_power_factor:
            yield from self._power_factor_line("power_factor_surcharge", "day", rules.day_surcharges)
            yield from self._power_factor_line("night_discount", "night", rules.night_discounts)
        if self.applies and not self.terms.exempt:
            if not self.has_power_factor:
                cause = wording.HAS_ONE_SCALE if self.terms.scales == 1 else wording.REACTIVE_NOT_METERED
                yield self._percentage("unmetered_reactive", rules.unmetered_reactive_percent, self.active, cause)
            if self.terms.export_metered:
                yield from self._export_lines()
            elif self.terms.reactive_sources:
                percent = rules.unmetered_export_percent
                yield self._percentage("unmetered_export", percent, self.active, wording.EXPORT_NOT_METERED)
        yield from self._requested_line()

    def figures(self) -> Iterator[Figure]:
        if not self.has_power_factor:
            return
        for scale, label, edge in (("day", "Day and peak", "lower limit"), ("night", "Night", "upper limit")):
            if (factor := self.power_factor(scale)).kwh:
                yield Figure("Power factor", label, factor.shown(4), "cos φ", self.limit(scale), edge)

    def _power_factor_line(self, code: str, scale: str, table: Sequence[Band]) -> Iterator[Line]:
        factor = self.power_factor(scale)
        if not factor.kwh or not factor.kvarh:
            return
        limit = agreed(self.limit(scale), self.basis.id, f"electricity.cos_phi_{scale}")
        band = factor.band(limit, table)
        if band is None:
            return
        base = [item for item in self.active if item.code.endswith("night") == (scale == "night")]
        steps = wording.power_factor(factor.kwh, factor.kvarh, factor.shown(6), limit, band)
        yield self._percentage(code, band.percent, base, *steps, sources=[Kvarh.prefix(scale)])

    def _percentage(
        self, code: str, percent: Decimal, base: Sequence[Line], *steps: str, sources: Iterable[Key] = ()
    ) -> Line:
        amount = sum((item.amount for item in base), ZERO)
        sources = dict.fromkeys([*(key for item in base for key in item.sources), *sources])
        words = wording.percentage(code, percent, self.tariff.currency, base, steps)
        quantity = -amount if code == "night_discount" else amount
        return words.line(quantity, (percent / 100,), self.tariff.valid_from, sources=sources)

    def _export_lines(self) -> Iterator[Line]:
        register = self.registers.get((ExportedKvarh, "all"))
        if register is None:
            return
        voltage = self.terms.agreed_voltage(self.basis.id)
        for version, kvarh in sorted(register.net().items()):
            tariff, parts = self.basis.tariffs.starting(version), register.behind(version)
            rate = billed(self.basis, tariff, tariff.business_prices(voltage).peak)
            sources = [key.key for key, _ in parts]
            yield wording.exported_reactive(parts, voltage).line(kvarh, (rate,), tariff.valid_from, version, sources)

    def _requested_line(self) -> Iterator[Line]:
        exported = ExportedKvarh.read(self.basis.determinants)
        requested = {key.key: kvarh for key, kvarh in exported if key.origin == "requested"}
        if not requested:
            return
        terms, key = self.terms, "electricity.requested_export_price"
        rate = agreed_price(
            terms.requested_export_price, terms.currency, self.basis.id, key, self.basis.period, self.warnings
        )
        kvarh = sum(requested.values(), ZERO)
        rate, steps = as_invoiced(rate, self.basis.tariffs, self.basis.period)
        words = replace(wording.REQUESTED_EXPORT, steps=(*wording.REQUESTED_EXPORT.steps, *steps))
        yield words.line(-kvarh, (rate,), self.tariff.valid_from, sources=requested)
