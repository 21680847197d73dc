"""Estimated intervals in a month's bill. They count only where nothing better does, in any order of arrival."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace as with_fields
from decimal import Decimal
from itertools import accumulate
from operator import itemgetter
from typing import NamedTuple

from msgspec.structs import replace

from tollbook.charges import Key, Line
from tollbook.money import ONE, ZERO, plain, rounded
from tollbook.rating import merged
from tollbook.regime import Basis, Determinants, Priced
from tollbook_bg_energy.measure import Edge, Kwh
from tollbook_bg_energy.parts import Estimated
from tollbook_bg_energy.profiles import EstimatedTime, EstimatedValue
from tollbook_bg_energy.tariff import EnergyTariff

Times = list[tuple[int, int]]
"""Stretches in ticks, in order and apart from each other."""

_TIME, _VALUE = EstimatedTime.prefix()[0], EstimatedValue.prefix()[0]
_tag = itemgetter(0)


def joined(stretches: Iterable[tuple[int, int]]) -> Times:
    found: Times = []
    for start, end in sorted(stretches):
        if found and start <= found[-1][1]:
            found[-1] = found[-1][0], max(found[-1][1], end)
        else:
            found.append((start, end))
    return found


def uncovered(start: int, end: int, cover: Times) -> Iterator[tuple[int, int]]:
    for place in range(bisect_right(cover, start, key=itemgetter(1)), len(cover)):
        first, last = cover[place]
        if first >= end:
            break
        if start < first:
            yield start, first
        start = last
    if start < end:
        yield start, end


def covered(determinants: Determinants) -> dict[str, Times]:
    """The time that each meter's edges enclose."""
    edges: dict[str, list[tuple[int, Decimal]]] = defaultdict(list)
    for edge, change in Edge.read(determinants):
        edges[edge.meter].append((int(edge.tick), change))
    cover = {}
    for meter, own in edges.items():
        times, changes = zip(*sorted(own), strict=True)
        stretches = zip(times, times[1:], accumulate(changes), strict=False)
        cover[meter] = joined((start, end) for start, end, readings in stretches if readings > 0)
    return cover


class Settled(NamedTuple):
    determinants: Determinants
    """As if what still stands of the estimates had been read."""
    estimates: dict[Key, dict[Key, Decimal]]
    """By metered determinant, what each estimated profile adds to it, under the key that leads to that profile."""


def settled(determinants: Determinants) -> Settled:
    if _TIME not in map(_tag, determinants):
        return Settled(determinants, {})
    times = EstimatedTime.read(determinants)
    real, added = covered(determinants), defaultdict[Key, Decimal](Decimal)
    better = {
        (meter, rank): joined(
            real.get(meter, []) + [(int(t.start), int(t.end)) for t, _ in times if t.meter == meter and t.rank < rank]
        )
        for meter, rank in {(time.meter, time.rank) for time, _ in times}
    }
    for time, count in times:
        for start, end in uncovered(int(time.start), int(time.end), better[time.meter, time.rank]):
            added[Edge(time.meter, str(start)).key] += count
            added[Edge(time.meter, str(end)).key] -= count
            added[Estimated("electricity").key] = ONE
    estimates: dict[Key, dict[Key, Decimal]] = defaultdict(lambda: defaultdict(Decimal))
    for interval, value in EstimatedValue.read(determinants):
        start, end = int(interval.start), int(interval.end)
        if left := sum(last - first for first, last in uncovered(start, end, better[interval.meter, interval.rank])):
            quantity = value if left == end - start else rounded(value * left / (end - start), 6)
            added[interval.metered] += quantity
            estimates[interval.metered][interval.key[:-2]] += quantity
    rest = {key: value for key, value in determinants.items() if key[0] not in (_TIME, _VALUE)}
    return Settled(merged(rest, added), dict(estimates))


def price_with_estimates(price: Callable[[Basis[EnergyTariff]], Priced], basis: Basis[EnergyTariff]) -> Priced:
    determinants, estimates = settled(basis.determinants)
    if determinants is basis.determinants:
        return price(basis)
    priced = price(with_fields(basis, determinants=determinants))

    def traced(line: Line) -> Line:
        keys = [key for key in estimates if any(key[: len(source)] == source for source in line.sources)]
        kwh = sum((sum(estimates[key].values(), ZERO) for key in keys if key[:1] == Kwh.prefix()), ZERO)
        steps = (f"{plain(kwh)} kWh of the metered energy are estimated, for intervals without a real value.",)
        sources = (*line.sources, *(source for key in keys for source in estimates[key]))
        return replace(line, sources=sources, steps=line.steps + steps * (line.unit == "kWh" and kwh > 0))

    priced.charges = [(who, replace(own, lines=tuple(map(traced, own.lines)))) for who, own in priced.charges]
    priced.holds = [
        replace(hold, sources=(*hold.sources, EstimatedTime.prefix(*hold.sources[0][1:2])))
        if hold.sources and hold.sources[0][:1] == Edge.prefix()
        else hold
        for hold in priced.holds
    ]
    return priced
