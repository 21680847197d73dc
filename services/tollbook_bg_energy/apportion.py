"""Two ways to divide a quantity so that its parts add up to it exactly."""

from collections.abc import Mapping
from decimal import Decimal
from typing import TypeVar

from tollbook.money import ZERO, rounded

K = TypeVar("K")


def by_time(quantity: Decimal, durations: Mapping[K, int]) -> dict[K, Decimal]:
    """In proportion to elapsed time, to six decimals. The last part takes the remainder."""
    *earlier, last = durations
    whole, left, parts = sum(durations.values()), quantity, {}
    for key in earlier:
        parts[key] = min(rounded(quantity * durations[key] / whole, 6), left)
        left -= parts[key]
    return parts | {last: left}


def by_largest_remainder(kwh: Decimal, weights: Mapping[str, Decimal]) -> dict[str, Decimal]:
    """In units of 0.001 kWh. Of equal remainders, the name that sorts first gets the spare unit."""
    if not kwh:
        return dict.fromkeys(weights, ZERO)
    units, whole = kwh.scaleb(3), sum(weights.values(), ZERO)
    parts = {name: divmod(units * weight, whole) for name, weight in weights.items()}
    spare = int(units - sum(floor for floor, _ in parts.values()))
    favoured = set(sorted(parts, key=lambda name: (-parts[name][1], name))[:spare])
    return {name: (floor + (name in favoured)).scaleb(-3) for name, (floor, _) in parts.items()}
