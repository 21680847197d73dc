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
from tollbook.money import ZERO, as_price, cents, plain, rounded
from tollbook.net_prices import restated
from tollbook.regime import AnyRegime, Basis, Priced
from tollbook.tariff_checks import term_values
from tollbook.tariffs import Tariff

__all__ = ["price_in_full"]

_SHOWN_PLACES = 6
_SHOWN_PRICE_PLACES = 10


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
            value: object = self.basis.setup.terms(self.account, self.basis.period, self.regime.terms)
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
                tariff = self.basis.tariffs.on(start)
                for component in self._components(tariff):
                    if component.per == per and (own := [p for p in portions if self._applies(component, p.day)]):
                        yield self._line(component, tariff, offer.unit, own)

    def _monthly(self, billed: Sequence[Line]) -> Iterator[Line]:
        period, tariffs = self.basis.period, self.basis.tariffs
        for first, last, tariff in tariffs.stretches(max(period.first_day, tariffs.starts[0]), period.last_day):
            for component in self._components(tariff):
                if component.per == MONTH and self._applies(component, None):
                    days = (last - first).days + 1
                    step = f"In force on {days} of the month's {period.days} days, from {first} to {last}"
                    if self.basis.subject != ACCOUNT + self.account:
                        step += f", for {self.basis.kind} {self.basis.id}"
                    sources = tuple(key for line in billed for key in line.sources)
                    portion = Portion(tariff.valid_from, Decimal(days), step, sources)
                    yield self._line(component, tariff, MONTH, [portion], period.days)

    def _line(self, component: Component, tariff: Tariff, unit: str, portions: Sequence[Portion], per: int = 1) -> Line:
        """The portions' sum ÷ `per` × the price, rounded once. A quotient is rounded only where it is shown."""
        total, price, country = sum((each.quantity for each in portions), ZERO), component.price, self.regime.country
        steps = [each.step for each in portions]
        if component.terms:
            steps.append(f"It is charged where {component.limits}")
        formula = f"{plain(total)} × {plain(price)}" + (f" ÷ {per}" if per > 1 else "")
        divisor, shown_price = Decimal(per), price
        if tariff.currency != country.currency_on(self.basis.period.last_day):
            per_euro = changeover(country).value
            formula, divisor = f"{formula} ÷ {per_euro}", divisor * per_euro
            shown_price = rounded(price / per_euro, _SHOWN_PRICE_PLACES)
            steps.append(f"The price of {plain(price)} is in {tariff.currency}, so it is divided by {per_euro}")
        label = Label(component.name, component.local_name or component.name)
        line = Wording(component.code, label, unit, component.clause, steps).line(
            rounded(total / per, _SHOWN_PLACES) if per > 1 else total,
            (as_price(shown_price),),
            tariff.valid_from,
            "/".join([tariff.version, *filter(None, [component.limits])]),
            dict.fromkeys(key for each in portions for key in each.sources),
            dict.fromkeys(source for each in portions for source in each.borrowed),
        )
        return replace(line, amount=cents(total * price / divisor), formula=f"round({formula})")
