"""Prices a subject month in full: the regime's own lines, and then a line for each component and tariff version."""

import dataclasses
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from msgspec.structs import replace

from tollbook.charges import Charge, Label, Line, Wording
from tollbook.components import MONTH, Component, Portion
from tollbook.conversion import changeover
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.money import ZERO, cents, plain, rounded, trimmed
from tollbook.net_prices import restated
from tollbook.part_months import in_billed_currency, length, stretches
from tollbook.regime import AnyRegime, Basis, Priced
from tollbook.tariff_checks import term_values
from tollbook.tariffs import Tariff

__all__ = ["price_in_full"]

_SHARE_PLACES = 6


def price_in_full(regime: AnyRegime, basis: Basis[Any]) -> Priced:
    """Call it under `money.exact`."""
    steps: dict[date, str] = {}
    if basis.tariffs.has_net_prices and regime.prices_include_vat:
        tariffs, steps = restated(basis.tariffs, basis.period)
        basis = dataclasses.replace(basis, tariffs=tariffs)
    priced = regime.price(basis)
    if basis.tariffs.has_components:
        priced.charges = [(name, _Invoice(regime, basis, name, charge).in_full()) for name, charge in priced.charges]
    if steps:
        priced.charges = [(account, _explained(charge, steps)) for account, charge in priced.charges]
    return priced


def _explained(charge: Charge, steps: dict[date, str]) -> Charge:
    lines = (replace(ln, steps=(*ln.steps, steps[ln.tariff])) if ln.tariff in steps else ln for ln in charge.lines)
    return replace(charge, lines=tuple(lines))


@dataclasses.dataclass(slots=True)
class _Invoice:
    regime: AnyRegime
    basis: Basis[Any]
    account: str
    charge: Charge

    def in_full(self) -> Charge:
        """A monthly fee alone makes no invoice: it is for accounts that have one of its kind."""
        wanted = {component.per for tariff in self.basis.tariffs.versions for component in self._components(tariff)}
        own, interim, by_quantity = self.charge.lines, self.charge.interim, tuple(self._by_quantity(wanted))
        billed = [line for line in (*own, *by_quantity) if line.amount]
        monthly = tuple(self._monthly(billed)) if billed and MONTH in wanted else ()
        if not by_quantity and not monthly:
            return self.charge
        if clash := next((new for new in (*by_quantity, *monthly) for line in own if line.code == new.code), None):
            raise Waiting(
                f"component {clash.code} of the {self.regime.name} tariff of {clash.tariff} has the code of one of "
                "the regime's own lines; load that version with another code"
            )
        if interim is not None and any(line.amount for line in interim):
            interim += monthly
        return replace(self.charge, lines=own + by_quantity + monthly, interim=interim)

    def _components(self, tariff: Tariff) -> list[Component]:
        return [component for component in tariff.listed_components if component.kind == self.charge.kind]

    def _applies(self, component: Component, day: date | None) -> bool:
        for path, written in component.terms.items():
            value: object = self.basis.setup.terms_on(
                self.account, day or self.basis.period.last_day, self.regime.terms
            )
            for name in path.split("."):
                value = getattr(value, name, None)
            if value not in term_values(self.regime.terms, path, written):
                return False
        return True

    def _by_quantity(self, wanted: set[str]) -> Iterator[Line]:
        for per in sorted(wanted - {MONTH}):
            offer = self.regime.invoice_kinds[self.charge.kind].quantities[per]
            by_version: dict[date, list[Portion]] = {}
            for portion in offer.portions(self.basis, self.charge):
                by_version.setdefault(portion.tariff, []).append(portion)
            for start, portions in sorted(by_version.items()):
                yield from self._lines(self.basis.tariffs.on(start), per, offer.unit, portions)

    def _monthly(self, billed: Sequence[Line]) -> Iterator[Line]:
        period, tariffs = self.basis.period, self.basis.tariffs
        sources = tuple(key for line in billed for key in line.sources)
        borrowed = tuple(source for line in billed for source in line.borrowed)
        whose = "" if self.basis.subject == ACCOUNT + self.account else f", for {self.basis.kind} {self.basis.id}"
        for first, last in stretches(max(period.first_day, tariffs.starts[0]), period.last_day, tariffs.starts):
            tariff, portions = tariffs.on(first), []
            for days in stretches(first, last, self.basis.setup.changes(self.account)):
                step = f"In force on {length(days)} of the month's {period.days} days, {days[0]} to {days[1]}{whose}"
                portions.append(Portion(tariff.valid_from, Decimal(length(days)), step, sources, borrowed, days[0]))
            yield from self._lines(tariff, MONTH, MONTH, portions)

    def _lines(self, tariff: Tariff, per: str, unit: str, portions: Sequence[Portion]) -> Iterator[Line]:
        for component in self._components(tariff):
            if component.per == per and (own := [each for each in portions if self._applies(component, each.day)]):
                yield self._line(component, tariff, unit, own)

    def _line(self, component: Component, tariff: Tariff, unit: str, portions: Sequence[Portion]) -> Line:
        period, total = self.basis.period, sum((each.quantity for each in portions), ZERO)
        price = in_billed_currency(component.price, tariff.currency, self.regime.country, period)
        steps = [each.step for each in portions]
        if component.terms:
            steps.append(f"It is charged where {component.limits}")
        if price != component.price:
            per_euro = changeover(self.regime.country).value
            steps.append(
                f"The price of {plain(component.price)} is in {tariff.currency}, so it is divided by {per_euro}"
            )
        label = Label(component.name, component.local_name or component.name)
        line = Wording(component.code, label, unit, component.clause, steps).line(
            total,
            (price,),
            tariff.valid_from,
            f"{tariff.version}/{component.limits}" if component.terms else tariff.version,
            dict.fromkeys(key for each in portions for key in each.sources),
            dict.fromkeys(source for each in portions for source in each.borrowed),
        )
        if component.per != MONTH:
            return line
        # The quantity is in days. Its share of the month is rounded only to be shown.
        share, formula = rounded(total / period.days, _SHARE_PLACES), f"{total} × {plain(price)} ÷ {period.days}"
        amount = cents(total * price / period.days)
        return replace(line, quantity=trimmed(share), amount=amount, formula=f"round({formula})")
