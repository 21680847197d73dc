"""The month's delivery price, P_L = P_A + P_E + P_P + P_R + P_F (row 1 of the methodology)."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from tollbook.charges import Key, Source
from tollbook.money import NO_CENTS, ZERO, as_price, cents, plain
from tollbook.periods import Period
from tollbook.rating import WAITING
from tollbook.regime import Determinants
from tollbook_ro_traction import wording
from tollbook_ro_traction.events import POOL
from tollbook_ro_traction.measure import BOUGHT_MWH, PAID_LEI, SOLD_MWH, CostLei, PurchaseTotal, ZoneTotal
from tollbook_ro_traction.tariff import TractionTariff

_SPREAD_COSTS = (("P_E", "balancing", "1.b"), ("P_P", "market", "1.c"), ("P_R", "reactive", "1.d"))


class Part(NamedTuple):
    """One of the five parts of the delivery price, in lei/MWh."""

    symbol: str
    value: Decimal
    step: str
    sources: tuple[Source, ...] = ()


class Pool(NamedTuple):
    """The supplier's month."""

    period: Period
    sums: Determinants

    @property
    def bought_mwh(self) -> Decimal:
        """Less what was sold back."""
        return self.sums.get(BOUGHT_MWH, ZERO)

    @property
    def sold_mwh(self) -> Decimal:
        return self.sums.get(SOLD_MWH, ZERO)

    @property
    def paid(self) -> Decimal:
        return self.sums.get(PAID_LEI, ZERO)

    @property
    def consumed_mwh(self) -> Decimal:
        return sum((mwh for key, mwh in ZoneTotal.read(self.sums) if key.total == "mwh"), ZERO)

    def missing_zones(self, tariff: TractionTariff) -> list[str]:
        return [zone for zone in tariff.zone_names if ZoneTotal(zone, "reports").key not in self.sums]

    def source(self, key: Key) -> Source:
        return Source(POOL, self.period, key)


def parts(pool: Pool, before: Pool, tariff: TractionTariff) -> list[Part]:
    """The five parts, each rounded. What the month still lacks is estimated from the month before."""
    fee = Part("P_F", cents(tariff.supply_fee), wording.supply_fee(cents(tariff.supply_fee)))
    return [_purchase_price(pool, before), *_spread_costs(pool, before, tariff), fee]


def gaps(pool: Pool, tariff: TractionTariff) -> Iterator[str]:
    """Why the month's price is not final yet."""
    price = f"the delivery price of {pool.period}"
    if pool.bought_mwh <= 0 and pool.sold_mwh:
        yield (
            f"{price} needs more energy bought than sold back, but {plain(pool.bought_mwh + pool.sold_mwh)} MWh were "
            f"bought and {plain(pool.sold_mwh)} sold; import the missing purchases, or revise those with a negative mwh"
        )
    elif not pool.bought_mwh:
        yield f"{price} needs a purchase of more than 0 MWh; import the month's ro-traction.purchase events"
    if missing := pool.missing_zones(tariff):
        zones = ", ".join(f"zone {tariff.zone_names[zone]}" for zone in missing)
        yield f"{price} needs the consumption of {zones}; import it as ro-traction.zone-consumption, even if it is 0"
    elif not pool.consumed_mwh:
        yield f"{price} divides by the consumption of all zones, which is 0 MWh; revise the zone-consumption events"
    if any(key[0] == WAITING for key in pool.sums):
        yield f"{price} leaves out a purchase or a zone's consumption that still waits for its tariff"


def doubts(pool: Pool) -> Iterator[str]:
    """Single hours have negative prices. A whole month of them is more likely a file that writes costs with a minus."""
    if pool.bought_mwh > 0 > pool.paid:
        yield f"the purchases of {pool.period} cost {as_price(pool.paid):f} lei in all; check the signs of their costs"


def _purchase_price(pool: Pool, before: Pool) -> Part:
    known = pool if pool.bought_mwh > 0 else before
    if known.bought_mwh <= 0:
        return Part("P_A", NO_CENTS, wording.NO_PURCHASE)
    value = cents(known.paid / known.bought_mwh)
    estimated_from = before.period if known is before else None
    step = wording.purchase(known.paid, known.bought_mwh, known.sold_mwh, value, estimated_from)
    return Part("P_A", value, step, (known.source(PurchaseTotal.prefix()),))


def _spread_costs(pool: Pool, before: Pool, tariff: TractionTariff) -> Iterator[Part]:
    stand_ins = [key for zone in pool.missing_zones(tariff) if (key := ZoneTotal(zone, "mwh").key) in before.sums]
    mwh = pool.consumed_mwh + sum(before.sums[key] for key in stand_ins)
    zones = (pool.source(ZoneTotal.prefix()), *map(before.source, stand_ins))
    for symbol, item, clause in _SPREAD_COSTS:
        key = CostLei(item).key
        cost = pool.sums.get(key, ZERO)
        value = cents(cost / mwh) if mwh else NO_CENTS
        step = wording.spread_cost(symbol, item, clause, cost, mwh, value, before.period if stand_ins else None)
        yield Part(symbol, value, step, (pool.source(key), *zones) if mwh else ())
