"""Whether a meter's intervals fit together, judged from the running sum of their edges."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import accumulate, groupby
from typing import NamedTuple

from tollbook.charges import Hold, Key
from tollbook.regime import Basis, Priced
from tollbook_bg_energy.clock import local
from tollbook_bg_energy.tariff import EnergyTariff


class Stretch(NamedTuple):
    """The time between two edges of a meter, and how many readings cover it."""

    start: int
    end: int
    readings: Decimal

    def __str__(self) -> str:
        return f"from {local(self.start).isoformat()} to {local(self.end).isoformat()}"


def _stretches(edges: list[tuple[Key, Decimal]]) -> Iterator[Stretch]:
    times, changes = zip(*sorted((int(key[1]), change) for key, change in edges), strict=True)
    return map(Stretch, times, times[1:], accumulate(changes))


def _more(stretches: list[Stretch]) -> str:
    return f" (the first of {len(stretches)} such times)" if len(stretches) > 1 else ""


def check_intervals(basis: Basis[EnergyTariff], priced: Priced) -> None:
    """An overlap would bill energy twice, so it holds the close. A gap may be an outage, so it only warns."""
    for meter, edges in groupby(basis.under("edge"), key=lambda item: item[0][0]):
        stretches = list(_stretches(list(edges)))
        name = f"meter {meter} of account {basis.id}"
        if overlaps := [stretch for stretch in stretches if stretch.readings > 1]:
            first = overlaps[0]
            reason = f"intervals of {name} overlap {first}{_more(overlaps)}; void or revise one of the readings"
            priced.holds.append(Hold(reason, (("edge", meter, str(first.start)), ("edge", meter, str(first.end)))))
        if gaps := [stretch for stretch in stretches if not stretch.readings]:
            priced.warnings.append(f"{name} has no reading {gaps[0]}{_more(gaps)}")
