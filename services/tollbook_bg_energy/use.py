"""An account's use of one product in a month: under which terms it fell, and from which readings it comes."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any, Generic, TypeVar

from msgspec.structs import replace

from tollbook.charges import Key, Line, Source
from tollbook.money import ZERO
from tollbook.part_months import DAY, divided, in_billed_currency, length, stretches
from tollbook.regime import Basis, Determinants
from tollbook_bg_energy import wording
from tollbook_bg_energy.dials import Dials
from tollbook_bg_energy.events import METER
from tollbook_bg_energy.measure import total_key
from tollbook_bg_energy.parts import Part
from tollbook_bg_energy.tariff import EnergyTariff
from tollbook_bg_energy.terms import Terms

V = TypeVar("V")
Parts = list[tuple[Part, Decimal]]


@dataclass(slots=True)
class Use(Generic[V]):
    """What was used under one set of terms."""

    terms: V
    determinants: Determinants
    parts: Parts
    since: str = ""
    """The first day of some of it, where the terms have changed."""
    stored: dict[Key, list[Key]] = field(default_factory=dict)
    """The keys under which its determinants are stored, where those differ."""

    @staticmethod
    def joined(uses: "Sequence[Use[Any]]") -> "Use[Any]":
        if len(uses) == 1:
            return uses[0]
        sums: dict[Key, Decimal] = {}
        whole = Use(None, sums, [part for use in uses for part in use.parts])
        for use in uses:
            for key, value in use.determinants.items():
                sums[key] = sums.get(key, ZERO) + value
                whole.stored.setdefault(key, []).extend(use.stored[key])
        return whole


def _version_at(key: Key) -> int:
    """Electricity's keys end in the version and the origin, and the others in the version."""
    return -2 if len(key) > 2 else -1


def under_each_terms(basis: Basis[EnergyTariff], tags: Sequence[str], of_product: Callable[[Terms], V]) -> list[Use[V]]:
    """A product's determinants, which have the given tags, in order of the days on which their terms held."""
    held, setup, account = basis.determinants, basis.setup, basis.id
    parts = [item for item in Part.read(held) if total_key(item[0].register, item[0].version)[0] in tags]
    changes = setup.changes(account)
    if not changes or str(max(changes)) <= min([str(basis.period.first_day), *(part.first for part, _ in parts)]):
        return [Use(of_product(setup.terms(account, basis.period, Terms)), held, parts)]

    rest = {key: value for key, value in held.items() if key[0] in tags}
    found: list[tuple[date, Key, Decimal, Part | None]] = []
    for part, quantity in parts:
        rest[key := total_key(part.register, part.version)] -= quantity
        cuts = [day for day in changes if _differs(basis, day, of_product)]
        cut = stretches(*part.days, cuts)
        for (first, last), value in zip(cut, divided(quantity, [length(days) for days in cut]), strict=True):
            found.append((first, key, value, replace(part, first=str(first), last=str(last))))
    for key, value in rest.items():
        if value:
            found.append((max(date.fromisoformat(key[_version_at(key)]), basis.period.first_day), key, value, None))

    uses: dict[V, tuple[Use[V], dict[Key, Decimal]]] = {}
    for day, key, value, own in sorted(found, key=lambda item: item[:2]):
        terms = of_product(setup.terms_on(account, day, Terms))
        if terms not in uses:
            sums: dict[Key, Decimal] = {}
            uses[terms] = Use(terms, sums, [], str(day)), sums
        use, sums = uses[terms]
        names = list(key)
        names[_version_at(key)] = basis.tariffs.starting(key[_version_at(key)]).version
        sums[tuple(names)] = sums.get(tuple(names), ZERO) + value
        use.stored.setdefault(tuple(names), []).append(key)
        use.parts += [(own, value)] if own else []
    first_use, *others = (use for use, _ in uses.values())
    if not others and first_use.terms == of_product(setup.terms(account, basis.period, Terms)):
        first_use.since = ""
    return [first_use, *others]


def _differs(basis: Basis[EnergyTariff], day: date, of_product: Callable[[Terms], object]) -> bool:
    before, after = (of_product(basis.setup.terms_on(basis.id, each, Terms)) for each in (day - DAY, day))
    return before != after


def billed(basis: Basis[EnergyTariff], tariff: EnergyTariff, price: Decimal) -> Decimal:
    """A price from the days of a tariff version, in the month's currency."""
    if tariff.version >= basis.period:
        return price
    return in_billed_currency(price, tariff.currency, basis.tariffs.country, basis.period)


def conversion_steps(basis: Basis[EnergyTariff], tariff: date) -> tuple[str, ...]:
    per_euro = basis.tariffs.country.per_euro
    if per_euro and tariff < per_euro.valid_from <= basis.period.last_day:
        return (wording.in_euro(tariff, per_euro.value),)
    return ()


def readings_behind(parts: Iterable[tuple[Part, Decimal]]) -> tuple[tuple[str, ...], tuple[Source, ...]]:
    """The sentences that show how some parts came about, and the way to their readings."""
    steps: list[str] = []
    sources: dict[Source, None] = {}
    for part, quantity in parts:
        steps += [step for step in wording.part_steps(part, quantity) if not part.meter or step not in steps]
        for day in (part.opened, part.closed, *part.line.split()) if part.meter else ():
            sources[Source(METER + part.meter, day[:7], Dials.prefix(day))] = None
    return tuple(steps), tuple(sources)


def explained(basis: Basis[EnergyTariff], use: Use[Any], lines: list[Line]) -> list[Line]:
    """The lines of a use, leading to its stored determinants and showing its readings."""
    if not use.parts and not use.stored:
        return lines
    found, parts = [], [(total_key(item[0].register, item[0].version), item) for item in use.parts]
    for line in lines:
        steps, borrowed = readings_behind([item for key, item in parts if key in line.sources])
        if line.unit in wording.REGISTER_UNITS.values():
            steps = (*steps, *line.steps, *conversion_steps(basis, line.tariff))
        else:
            steps = line.steps
        key, sources = line.key, line.sources
        if use.stored:
            sources = tuple(dict.fromkeys(each for source in sources for each in use.stored.get(source, (source,))))
        if use.since:
            key, steps = f"{key}/from-{use.since}", (wording.under_terms(use.since), *steps)
        found.append(replace(line, key=key, steps=steps, sources=sources, borrowed=borrowed))
    return found
