"""The days on which a building's heat and hot water were used, as its meters tell them, and the prices of those."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from tollbook.charges import Hold, Source
from tollbook.money import ONE, ZERO
from tollbook.part_months import Days, divided, length, stretches
from tollbook.rating import WAITING
from tollbook.regime import Basis, Determinants
from tollbook_bg_energy.events import HOT_WATER
from tollbook_bg_energy.measure import NIL, DwellingField, HeatMetered, Home, HotWaterM3
from tollbook_bg_energy.parts import Part
from tollbook_bg_energy.tariff import EnergyTariff
from tollbook_bg_energy.terms import HeatTerms, Terms
from tollbook_bg_energy.use import Parts, readings_behind

Spans = Sequence[tuple[Days, Decimal]]
"""Days, each with a weight that is spread evenly over them."""

STAY = "\0"
"""Stands between an account and the days of one of its several rows. No id has it, and it sorts first."""
_NO_CONTRACT = HeatTerms()


def account_of(name: str) -> str:
    return name.partition(STAY)[0]


class Metered:
    """What meters give a substation's month: its own heat, and its dwellings' hot water."""

    def __init__(self, basis: Basis[EnergyTariff]) -> None:
        self._basis = basis
        self._heat = Part.read(basis.determinants)
        self._water: dict[str, Determinants] = {
            month.subject.removeprefix(HOT_WATER): held
            for month, held in basis.others.items()
            if held and month.subject.startswith(HOT_WATER)
        }
        self._behind_heat = readings_behind(self._heat)

    def _m3(self, account: str) -> Decimal | None:
        """None where no hot-water meter of this building was read for the account."""
        held = self._water.get(account, {})
        counted = HotWaterM3.read(held)
        own = [m3 for key, m3 in counted if key.substation in ("", self._basis.id)]
        return sum(own, ZERO) if own or (NIL in held and not counted) else None

    def _water_parts(self, account: str) -> Parts:
        return Part.read(self._water[account]) if self._m3(account) else []

    def holds(self, homes: Mapping[str, Home]) -> Iterator[Hold]:
        """Heating is what hot water leaves, so one dwelling's doubtful hot water holds the building."""
        for account, home in zip(map(account_of, homes), homes.values(), strict=True):
            held = self._water.get(account, {})
            yield from (Hold(key[1], (key,)) for key in held if key[0] == WAITING)
            if home.has_water_meter and self._m3(account) is not None:
                yield Hold(
                    f"account {account} has hot water in {self._basis.period} both from a meter's readings and in its "
                    f"dwelling row of substation {self._basis.id}; revise the row to leave hot_water_m3 blank",
                    (DwellingField.prefix(account),),
                )

    def with_water(self, homes: dict[str, Home]) -> dict[str, Home]:
        """The first of an account's rows takes all its metered water."""
        left = {account: m3 for account in self._water if (m3 := self._m3(account)) is not None}
        read = {}
        for name, home in homes.items():
            if (account := account_of(name)) in left:
                read[name], left[account] = replace(home, hot_water_m3=left[account], has_water_meter=ONE), ZERO
        return homes | read

    def is_estimate(self, account: str) -> bool:
        return any(part.is_estimate for part, _ in self.parts(account))

    def behind(self, account: str, code: str, *, is_divided: bool) -> tuple[tuple[str, ...], tuple[Source, ...]]:
        steps, sources = readings_behind(self._water_parts(account)) if code == "hot_water" else ((), ())
        return (self._behind_heat[0] + steps, self._behind_heat[1] + sources) if is_divided else (steps, sources)

    def parts(self, account: str) -> Parts:
        """Those of the building's meter, and of the account's own."""
        return [*self._heat, *self._water_parts(account)]

    def spans(self, account: str, code: str, own_days: Days) -> Spans:
        """A meter's days may reach back into earlier months. An occupant of a part month answers for its own days."""
        if code == "hot_water":
            return [(part.days, m3) for part, m3 in self._water_parts(account)] or [(own_days, ONE)]
        basis = self._basis
        if not self._heat or length(own_days) < basis.period.days:
            return [(own_days, ONE)]
        per_unit = {"mwh": Decimal(1000), "gcal": basis.tariffs.on(basis.period.last_day).rules.kwh_per_gcal}
        spans = [(part.days, value * per_unit[part.register]) for part, value in self._heat]
        read = sum((basis.determinants.get(HeatMetered.prefix(unit), ZERO) * per_unit[unit] for unit in per_unit), ZERO)
        rest = read - sum(kwh for _, kwh in spans)
        return [*spans, (own_days, rest)] if rest else spans


class Stretch(NamedTuple):
    days: Days
    tariff: EnergyTariff
    terms: HeatTerms
    kwh: Decimal


def _prices(stretch: Stretch) -> object:
    tariff = stretch.tariff
    return tariff.heat, tariff.currency, tariff.says_vat_included, tariff.listed_components, stretch.terms


def by_price(basis: Basis[EnergyTariff], account: str, kwh: Decimal, spans: Spans) -> list[Stretch]:
    """Some heat, split by days wherever what it costs the account changes."""
    latest, changes = basis.setup.terms(account, basis.period, Terms), basis.setup.changes(account)
    first, last = spans[0][0]
    for days, _ in spans[1:]:
        first, last = min(first, days[0]), max(last, days[1])
    cut = stretches(first, last, (*basis.tariffs.starts, *changes)) if kwh else []
    if len(cut) == 1 and not changes:
        return [Stretch(cut[0], basis.tariffs.on(last), latest.heat or _NO_CONTRACT, kwh)]
    found: list[Stretch] = []
    for start, end in cut:
        overlaps = ((length((max(start, days[0]), min(end, days[1]))), days, weight) for days, weight in spans)
        if share := sum((weight * within / length(days) for within, days, weight in overlaps if within > 0), ZERO):
            terms = basis.setup.terms_on(account, end, Terms).heat or _NO_CONTRACT
            stretch = Stretch((start, end), basis.tariffs.on(end), terms, share)
            if found and _prices(found[-1]) == _prices(stretch):
                before = found.pop()
                stretch = stretch._replace(days=(before.days[0], end), kwh=before.kwh + share)
            found.append(stretch)
    shares = divided(kwh, [stretch.kwh for stretch in found]) if found else []
    return [stretch._replace(kwh=share) for stretch, share in zip(found, shares, strict=True)]
