"""A substation's heat, divided among its dwellings so that none is lost (art. 26-31)."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from tollbook.errors import Waiting
from tollbook.money import ZERO, plain, rounded
from tollbook.periods import Period
from tollbook_bg_energy.apportion import by_largest_remainder
from tollbook_bg_energy.heat_events import share_of_rooms
from tollbook_bg_energy.heat_supply import Supply
from tollbook_bg_energy.rules import HotWaterNorms
from tollbook_bg_energy.terms import Substation

_SHARE_UNITS = {"volume": "m³", "power": "kW", "allocators": "allocator units"}


@dataclass(frozen=True, slots=True)
class Home:
    """A dwelling's row, as its determinants give it back."""

    count: Decimal
    share: Decimal = ZERO
    rooms: Decimal = ZERO
    rooms_off: Decimal = ZERO
    indirect: Decimal = ZERO
    common: Decimal = ZERO
    hot_water_m3: Decimal = ZERO
    persons: Decimal = ZERO
    non_residential: Decimal = ZERO
    non_residential_m3: Decimal = ZERO
    has_water_meter: Decimal = ZERO
    is_mixed: Decimal = ZERO

    @property
    def is_by_rooms(self) -> bool:
        return bool(self.rooms or self.indirect or self.common)

    @property
    def heated(self) -> Decimal:
        if not self.is_by_rooms:
            return self.share
        return share_of_rooms(self.rooms, self.rooms_off, self.indirect, self.common)


class Part(NamedTuple):
    """A dwelling's heating or hot water, and how it came about."""

    kwh: Decimal
    steps: tuple[str, ...]
    is_divided: bool
    """Whether it rests on the supply and the other dwellings too."""


def hot_water(home: Home, substation: Substation, norms: HotWaterNorms, period: Period) -> Part:
    """By the water meter, or else by the persons declared (art. 31 and 34). The contract's own norms come first."""
    if home.has_water_meter:
        norm = substation.hot_water_kwh_per_m3
        if norm is None:
            norm = norms.per_m3(insulated=substation.insulated, recirculation=substation.recirculation)
        kwh, how = home.hot_water_m3 * norm, f"{plain(home.hot_water_m3)} m³ × {plain(norm)} kWh"
    else:
        norm = substation.hot_water_kwh_per_person_day
        if norm is None:
            norm = norms.person_day
        kwh = home.persons * norm * period.days
        how = f"{plain(home.persons)} person(s) × {plain(norm)} kWh × {period.days} days"
    kwh = rounded(kwh, 3)
    return Part(kwh, (f"Hot water by the norm: {how} = {plain(kwh)} kWh",), False)


def split(
    supply: Supply, homes: Mapping[str, Home], water: Mapping[str, Part], substation: Substation
) -> dict[str, dict[str, Part]]:
    """Each account's parts by their code. Hot water comes first, and heating is what is left."""
    shares = {account: home.heated for account, home in homes.items()}
    all_shares, all_water = sum(shares.values(), ZERO), sum((part.kwh for part in water.values()), ZERO)
    if supply.kwh and not all_shares and not (all_water and supply.is_metered):
        raise Waiting(
            f"substation {substation.id} supplied {plain(supply.kwh)} kWh, but none of its dwellings has a share"
            f"{' or hot water' if supply.is_metered else ''} to divide it by; revise them"
        )
    if supply.is_metered and (all_water > supply.kwh or not all_shares):
        cause = "Hot water by the norm exceeds the supply" if all_water > supply.kwh else "No dwelling is heated"
        divided = by_largest_remainder(supply.kwh, {account: part.kwh for account, part in water.items()})
        how = f"{cause}, so all of it is divided by hot water: {plain(supply.kwh)} kWh ×"
        return {
            account: {
                "hot_water": Part(
                    divided[account],
                    (*supply.steps, *part.steps, f"{how} {_ratio(part.kwh, all_water, 'kWh', divided[account])}"),
                    True,
                )
            }
            for account, part in water.items()
        }

    heating, steps = supply.kwh, supply.steps
    if supply.is_metered:
        heating -= all_water
        steps += (f"Less the building's hot water of {plain(all_water)} kWh leaves {plain(heating)} kWh of heating",)
    divided, unit, parts = by_largest_remainder(heating, shares), _SHARE_UNITS[substation.allocation], {}
    for account, home in homes.items():
        own = (
            f"The dwelling's part: {plain(heating)} kWh × {_ratio(shares[account], all_shares, unit, divided[account])}"
        )
        heated = Part(divided[account], (*steps, *_rooms_step(home, unit), own), True)
        parts[account] = {"heating": heated, "hot_water": water[account]}
    return parts


def _ratio(weight: Decimal, whole: Decimal, unit: str, kwh: Decimal) -> str:
    return f"{plain(weight)} ÷ {plain(whole)} {unit} = {plain(kwh)} kWh, to 0.001 by largest remainder"


def _rooms_step(home: Home, unit: str) -> tuple[str, ...]:
    if not home.is_by_rooms:
        return ()
    rooms, off, indirect, common = map(plain, (home.rooms, home.rooms_off, home.indirect, home.common))
    if not home.rooms:
        return (
            f"Share without radiators: {indirect} heated indirectly + {common} common = {plain(home.heated)} {unit}",
        )
    return (
        f"Share from rooms (art. 27-29): ({rooms} + {indirect} heated indirectly) × ({rooms} − {off} turned off) "
        f"÷ {rooms} + {common} common = {plain(home.heated)} {unit}",
    )
