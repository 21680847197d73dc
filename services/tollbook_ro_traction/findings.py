"""What an auditor would ask about an operator's month, and about the pool that prices them all."""

from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache

from tollbook.checks import Checks, Watch
from tollbook.findings import Finding, History
from tollbook.money import ZERO, cents, plain
from tollbook.periods import Period
from tollbook.regime import Determinants, SubjectMonth
from tollbook_ro_traction.events import POOL
from tollbook_ro_traction.measure import CostLei, EnergyMwh, ZoneTotal
from tollbook_ro_traction.pool import Pool, doubts
from tollbook_ro_traction.tariff import METHODOLOGY, TractionTariff

Month = History[TractionTariff]

MONTHS_REVIEWED = 3
LOOKALIKE_FIELDS: dict[str, tuple[str, ...]] = {
    "ro-traction.energy-reading": ("date", "locomotive", "mwh"),
    "ro-traction.purchase": ("date", "market", "mwh", "cost"),
    "ro-traction.supply-cost": ("date", "item", "amount"),
    "ro-traction.zone-consumption": ("date", "zone", "mwh"),
}

_ENERGY = Watch("traction energy", "MWh", "energy readings", is_traffic=True)
# A month without purchases is a hold.
_PRICE = Watch(
    "mean purchase price",
    "lei/MWh",
    "purchases",
    lambda history, period: Pool(period, history.of(period)).paid,
    is_due=lambda history, months: False,
    is_traffic=True,
)


@lru_cache(maxsize=256)
def _zone(zone: str) -> Watch:
    """A zone that the tariff still lists holds the month until it reports."""
    return Watch(
        f"consumption in zone {zone.upper()}",
        "MWh",
        f"figures for zone {zone.upper()}",
        lambda history, period: None,
        "missing-zone",
        lambda history, months: zone not in history.tariffs.on(history.period.last_day).zone_names,
        is_traffic=True,
        ending="acknowledge this; otherwise list it under the tariff's zones again",
    )


@lru_cache(maxsize=256)
def _cost(item: str) -> Watch:
    return Watch(
        f"{item} costs",
        "lei",
        f"{item} costs",
        lambda history, period: history.of(period).get(CostLei(item).key),
        "missing-cost",
        lambda history, months: bool(history.determinants),
        may_fall=True,
    )


def _drawn_mwh(determinants: Determinants) -> Decimal:
    return sum((mwh for _, mwh in EnergyMwh.read(determinants)), ZERO)


def _quantities(history: Month, period: Period, determinants: Determinants) -> dict[Watch, Decimal]:
    if history.subject != POOL:
        return {_ENERGY: mwh} if (mwh := _drawn_mwh(determinants)) else {}
    pool, reported = Pool(period, determinants), {key.zone for key, _ in ZoneTotal.read(determinants)}
    watched = {_zone(zone): determinants.get(ZoneTotal(zone, "mwh").key, ZERO) for zone in sorted(reported)}
    watched |= {_cost(key.item): abs(lei) for key, lei in CostLei.read(determinants)}
    if pool.bought_mwh > 0 and pool.paid >= 0:
        watched[_PRICE] = cents(pool.paid / pool.bought_mwh)
    return watched


def supply_fee_changed(history: Month) -> Iterator[Finding]:
    """The year's fee is that of its first version, unless January was billed at an older one."""
    if not (mwh := _drawn_mwh(history.determinants)):
        return
    tariffs, january = history.tariffs, Period(f"{history.period.year}-01")
    now = tariffs.on(history.period.last_day)
    in_january = (start for start in tariffs.starts if january.first_day <= start <= january.last_day)
    first = tariffs.on(next(in_january, max(january.last_day, tariffs.starts[0])))
    if change := cents(now.supply_fee) - cents(first.supply_fee):
        cause = (
            f"{history.name} pays a supply fee of {cents(now.supply_fee)} in {history.period}, from the tariff of "
            f"{now.version}, but {history.period.year} began at {cents(first.supply_fee)}, "
            f"and the fee holds for a calendar year ({METHODOLOGY} 1.e)"
        )
        cure = f"load the tariffs of {first.version} and {now.version} with the same supply_fee"
        warning = next(iter(tariffs.changed_within(history.period, "supply_fee")), "")
        yield Finding("supply-fee-changed", history.subject, cause, cure, cents(abs(change) * mwh), warning=warning)


def more_than_the_network(history: Month) -> Iterator[Finding]:
    pool = Pool(history.period, history.others.get(SubjectMonth(POOL, history.period), {}))
    mwh, network = _drawn_mwh(history.determinants), pool.consumed_mwh
    if 0 < network < mwh and not pool.missing_zones(history.tariffs.on(history.period.last_day)):
        cause = f"{history.name} drew {plain(mwh)} MWh in {history.period}, but all zones took only {plain(network)}"
        amount = cents(history.totals.get(history.period, ZERO) * (mwh - network) / mwh)
        cure = "check the units of its energy readings and of the zones' consumption, and revise those that are wrong"
        yield Finding("above-network", history.subject, cause, cure, amount or None)


def pool_out_of_balance(history: Month) -> Iterator[Finding]:
    """What is bought is consumed. A purchase that is missing or doubled moves the mean price of everybody."""
    pool = Pool(history.period, history.determinants)
    if history.subject != POOL or pool.missing_zones(history.tariffs.on(history.period.last_day)):
        return
    less, more = sorted((pool.bought_mwh, pool.consumed_mwh))
    if less > 0 and more > less * history.thresholds.balance_factor:
        cause = (
            f"the pool bought {plain(pool.bought_mwh)} MWh in {history.period}, "
            f"but its zones took {plain(pool.consumed_mwh)}"
        )
        cure = "import the purchases that are missing, or revise the purchases or zones that are wrong"
        yield Finding("pool-out-of-balance", POOL, cause, cure)


def absurd_costs(history: Month) -> Iterator[Finding]:
    pool = Pool(history.period, history.determinants)
    for warning in doubts(pool):
        cause, _, cure = warning.partition("; ")
        yield Finding("negative-purchases", POOL, cause, cure, cents(-pool.paid), warning=warning)
    for key, lei in CostLei.read(history.determinants):
        if 0 < pool.paid < abs(lei):
            cause = (
                f"the pool's {key.item} costs of {history.period}, {cents(lei)} lei, "
                f"outweigh all its purchases, {cents(pool.paid)}"
            )
            cure = "revise that supply cost, or import the purchases that are missing"
            yield Finding("cost-above-purchases", POOL, cause, cure, cents(abs(lei)))


review = Checks((supply_fee_changed, more_than_the_network, pool_out_of_balance, absurd_costs), _quantities)
