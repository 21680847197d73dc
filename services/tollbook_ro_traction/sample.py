"""An invented month of traction current. Of its rates only the supply fee of 2019 is a published figure."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from itertools import chain
from random import Random
from typing import Any, NamedTuple

from tollbook.money import cents
from tollbook.periods import Period
from tollbook.regime import Sample
from tollbook.samples import Row, repeated, sample_account, sample_seller
from tollbook_ro_traction.tariff import law_on


class Operator(NamedTuple):
    id: str
    name: str
    series: int
    locomotives: int
    daily_kwh: int


_OPERATORS = (
    Operator("calatori", "Carpați Călători SA", 41, 6, 7200),
    Operator("marfa", "Dunărea Marfă SRL", 40, 4, 9800),
    Operator("regio", "Someș Regio SRL", 47, 2, 3100),
)
# Each market's share of the purchases in per cent, and its usual price in lei/MWh.
_MARKETS = {"PCCB-LE": (68, 246), "PZU": (27, 281), "PI": (4, 309), "PND": (1, 264)}
# Bani for each MWh consumed.
_COSTS = {"balancing": (450, 1100), "market": (35, 65), "reactive": (220, 390)}


def _tariff(period: Period) -> dict[str, Any]:
    start = date(period.year, 1, 1)
    return {
        "regime": "ro-traction",
        "valid_from": start.isoformat(),
        "currency": "RON",
        "note": "Invented sample rates",
        "supply_fee": str(law_on(start).supply_fees.get(period.year, "21.40")),
        "grid_injection": "1.25",
        "distribution": "18.10",
        "transmission": "16.05",
        "system_services": "12.80",
        "cogeneration": "13.45",
        "certificate_quota": "0.44",
        "certificate_price": "139.1875",
        "excise": "2.50",
    }


def _mwh(kwh: int) -> str:
    return f"{Decimal(kwh).scaleb(-3):f}"


def _pool(period: Period, network_kwh: int) -> Iterator[Row]:
    random = Random(f"{period}/pool")
    opening, closing = {"date": period.first_day.isoformat()}, {"date": period.last_day.isoformat()}
    for market, (percent, usual_price) in _MARKETS.items():
        mwh = _mwh(network_kwh * percent // 100)
        cost = cents(Decimal(mwh) * usual_price * random.randint(940, 1060) / 1000)
        bought = {"market": market, "mwh": mwh, "cost": str(cost)}
        yield "ro-traction.purchase", {"id": f"{period}-{market}"} | opening | bought
    weights = {zone: random.randint(70, 130) for zone in law_on(period.first_day).zones}
    for zone, weight in weights.items():
        used = {"zone": zone, "mwh": _mwh(network_kwh * weight // sum(weights.values()))}
        yield "ro-traction.zone-consumption", {"id": f"{period}-zone-{zone}"} | closing | used
    for item, bani in _COSTS.items():
        spent = {"item": item, "amount": str(cents(Decimal(network_kwh * random.randint(*bani)) / 100_000))}
        yield "ro-traction.supply-cost", {"id": f"{period}-{item}"} | closing | spent


def _readings(operator: Operator, period: Period) -> Iterator[Row]:
    random = Random(f"{period}/{operator.id}")
    for offset in range(period.days):
        day = (period.first_day + timedelta(days=offset)).isoformat()
        for number in range(operator.locomotives):
            locomotive = f"{operator.series}-{701 + 13 * number:04}"
            reading = {"id": f"{operator.id}-{locomotive}-{day}", "account": operator.id, "date": day}
            mwh = _mwh(operator.daily_kwh * random.randint(700, 1300) // 1000)
            yield "ro-traction.energy-reading", reading | {"locomotive": locomotive, "mwh": mwh}


def sample(period: Period, accounts: int) -> Sample:
    operators = repeated(_OPERATORS, accounts)
    setup = {
        "sellers": [sample_seller("ro-traction", "RO", "Energie Feroviară SA")],
        "accounts": [sample_account("ro-traction", "RO", o.id, o.name, n) for n, o in enumerate(operators, 1)],
        "tariffs": [_tariff(period)],
    }
    drawn_kwh = sum(operator.locomotives * operator.daily_kwh for operator in operators) * period.days
    readings = (reading for operator in operators for reading in _readings(operator, period))
    return Sample(setup, chain(_pool(period, drawn_kwh * 104 // 100), readings))
