"""The determinants of an operator's month and of the pool's, and what each traction fact adds to them."""

from datetime import date
from functools import lru_cache
from typing import Literal

from tollbook.charges import Key
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.keys import Determinant
from tollbook.money import ONE
from tollbook.periods import Period
from tollbook.regime import Measure
from tollbook.tariffs import Tariffs
from tollbook_ro_traction.events import POOL, EnergyReading, Purchase, SupplyCost, ZoneConsumption
from tollbook_ro_traction.tariff import TractionTariff


class EnergyMwh(Determinant, tag="energy"):
    version: str


class PurchaseTotal(Determinant, tag="purchase"):
    total: Literal["mwh", "cost", "sold"]


class CostLei(Determinant, tag="cost"):
    item: str


class ZoneTotal(Determinant, tag="zone"):
    zone: str
    total: Literal["mwh", "reports"]


BOUGHT_MWH, PAID_LEI, SOLD_MWH = PurchaseTotal("mwh").key, PurchaseTotal("cost").key, PurchaseTotal("sold").key


@lru_cache(maxsize=4096)
def _energy_key(day: date, tariffs: Tariffs[TractionTariff]) -> Key:
    return EnergyMwh(tariffs.on(day).version).key


def energy_reading(reading: EnergyReading, period: Period, tariffs: Tariffs[TractionTariff]) -> list[Measure]:
    return [(ACCOUNT + reading.account, _energy_key(reading.date, tariffs), reading.mwh)]


def purchase(bought: Purchase, period: Period, tariffs: Tariffs[TractionTariff]) -> list[Measure]:
    tariff = tariffs.on(bought.date)
    if bought.market not in tariff.market_names:
        raise _unlisted("market", bought.market, tariff.market_names, tariff)
    sold: list[Measure] = [(POOL, SOLD_MWH, -bought.mwh)] if bought.mwh < 0 else []
    return [(POOL, BOUGHT_MWH, bought.mwh), (POOL, PAID_LEI, bought.cost), *sold]


def supply_cost(cost: SupplyCost, period: Period, tariffs: Tariffs[TractionTariff]) -> list[Measure]:
    return [(POOL, CostLei(cost.item).key, cost.amount)]


def zone_consumption(used: ZoneConsumption, period: Period, tariffs: Tariffs[TractionTariff]) -> list[Measure]:
    """Reports are counted, since a zone that took nothing has reported all the same."""
    tariff = tariffs.on(used.date)
    if used.zone not in tariff.zone_names:
        raise _unlisted("zone", used.zone, tariff.zone_names, tariff)
    return [(POOL, ZoneTotal(used.zone, "mwh").key, used.mwh), (POOL, ZoneTotal(used.zone, "reports").key, ONE)]


def _unlisted(what: str, name: str, listed: dict[str, str], tariff: TractionTariff) -> Waiting:
    return Waiting(
        f"the ro-traction tariff of {tariff.version} has no {what} {name.upper()}, only {', '.join(listed.values())}; "
        f"load a tariff that lists it under {what}s, or revise the event"
    )
