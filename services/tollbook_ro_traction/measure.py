"""What each traction fact adds to its operator's month, or to the pool's.

An operator's keys: (energy, version) in MWh.
The pool's: (purchase, mwh | cost | sold), (cost, item) in lei, and (zone, name, mwh | reports).
"""

from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.money import ONE
from tollbook.periods import Period
from tollbook.regime import Measure
from tollbook.tariffs import Tariffs
from tollbook_ro_traction.events import POOL, EnergyReading, Purchase, SupplyCost, ZoneConsumption
from tollbook_ro_traction.tariff import TractionTariff


def energy_reading(reading: EnergyReading, period: Period, tariffs: Tariffs[TractionTariff]) -> list[Measure]:
    return [(ACCOUNT + reading.account, ("energy", tariffs.on(reading.date).version), reading.mwh)]


def purchase(bought: Purchase, period: Period, tariffs: Tariffs[TractionTariff]) -> list[Measure]:
    tariff = tariffs.on(bought.date)
    if bought.market not in tariff.market_names:
        raise _unlisted("market", bought.market, tariff.market_names, tariff)
    sold: list[Measure] = [(POOL, ("purchase", "sold"), -bought.mwh)] if bought.mwh < 0 else []
    return [(POOL, ("purchase", "mwh"), bought.mwh), (POOL, ("purchase", "cost"), bought.cost), *sold]


def supply_cost(cost: SupplyCost, period: Period, tariffs: Tariffs[TractionTariff]) -> list[Measure]:
    return [(POOL, ("cost", cost.item), cost.amount)]


def zone_consumption(used: ZoneConsumption, period: Period, tariffs: Tariffs[TractionTariff]) -> list[Measure]:
    """Reports are counted, since a zone that took nothing has reported all the same."""
    tariff = tariffs.on(used.date)
    if used.zone not in tariff.zone_names:
        raise _unlisted("zone", used.zone, tariff.zone_names, tariff)
    return [(POOL, ("zone", used.zone, "mwh"), used.mwh), (POOL, ("zone", used.zone, "reports"), ONE)]


def _unlisted(what: str, name: str, listed: dict[str, str], tariff: TractionTariff) -> Waiting:
    return Waiting(
        f"the ro-traction tariff of {tariff.version} has no {what} {name.upper()}, only {', '.join(listed.values())}; "
        f"load a tariff that lists it under {what}s, or revise the event"
    )
