"""Parts: the stretches of days over which a reading's use is spread, each with one account and one tariff version."""

from collections.abc import Sequence
from datetime import date
from functools import lru_cache
from typing import Literal

from tollbook.keys import Determinant
from tollbook.part_months import Days, stretches, tariffs_for
from tollbook.tariffs import Tariffs
from tollbook_bg_energy.tariff import EnergyTariff


class Part(Determinant, tag="part"):
    """It stands beside the total to which it adds, and says how it came about. Dates are in ISO form."""

    register: str
    """A field of a scale reading, or `nm3`, `m3`, `mwh` or `gcal`."""
    first: str
    last: str
    version: str
    opened: str
    closed: str
    """The dates of the two readings. The fields below are blank for a quantity that was sent with `from`."""
    meter: str = ""
    opening: str = ""
    closing: str = ""
    multiplier: str = ""
    dial: str = ""
    """The index at which the dial turned over, if it did."""
    estimated: str = ""
    """Has `o` if the opening reading is an estimate, and `c` if the closing one is."""
    line: str = ""
    """Where an estimate gave way to the straight line: the dates of the real readings on either side."""

    @property
    def days(self) -> Days:
        return date.fromisoformat(self.first), date.fromisoformat(self.last)

    @property
    def is_estimate(self) -> bool:
        return "c" in self.estimated


class ControlReading(Determinant, tag="control"):
    """Days over which the dials went on, of a meter that is billed by its intervals."""

    meter: str
    first: str
    last: str


class Estimated(Determinant, tag="estimated"):
    """Some of a product's quantity is an estimate that no part tells of, such as a filled gap."""

    product: Literal["electricity"]


@lru_cache(maxsize=4096)
def priced_stretches(first: date, last: date, tariffs: Tariffs[EnergyTariff]) -> Sequence[tuple[Days, str]]:
    """Some days by tariff version. Raises `Waiting` where one of them has none. Most meters share their days."""
    tariffs = tariffs_for(None, tariffs)
    # A version that serves a stretch's last day serves all of it, except that leva may have run out.
    return [(days, tariffs.on(days[1]).version) for days in stretches(first, last, tariffs.starts)]
