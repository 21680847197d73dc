"""An invented month of rail traffic, at invented rates."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from random import Random
from typing import Any, NamedTuple

from tollbook.countries import COUNTRIES
from tollbook.periods import Period
from tollbook.regime import Sample
from tollbook.samples import Row, repeated, sample_account, sample_seller


class Carrier(NamedTuple):
    id: str
    name: str
    segment: str
    trains: int
    tonnes: tuple[int, int]
    cancelled_percent: int
    combined: str = "none"


_CARRIERS = (
    Carrier("express", "Балкан Експрес АД", "passenger", 10, (120, 640), 3),
    Carrier("cargo", "Дунав Карго ЕООД", "freight", 6, (500, 3200), 16),
    Carrier("intermodal", "Тракия Интермодал ООД", "freight", 3, (900, 1700), 27, "containers"),
)


def _tariff(period: Period) -> dict[str, Any]:
    return {
        "regime": "bg-rail",
        "valid_from": date(period.year, 1, 1).isoformat(),
        "currency": COUNTRIES["BG"].currency_on(period.first_day),
        "note": "Invented sample rates",
        "base_rates": {"A": "1.32", "B": "0.97", "C": "0.64"},
        "modulation": {
            "passenger": ["0.78", "0.92", "1.08", "1.27"],
            "freight": ["0.58", "0.72", "0.86", "1.02", "1.21", "1.38", "1.59"],
            "isolated": "0.85",
        },
        "out_of_group": "1.2",
        "electric_rate": "17.35",
        "unused_rate": "0.26",
    }


def _train(carrier: Carrier, train: str, period: Period) -> Iterator[Row]:
    """A daily train: its path in the timetable, then each day's legs and energy, or the path given back."""
    random = Random(f"{period}/{carrier.id}/{train}")
    legs = {group: Decimal(random.randint(300, 1900)) / 10 for group in random.sample("ABC", 2)}
    path_km = sum(legs.values(), Decimal(0))
    path = {"train": train, "km": str(path_km)}
    for offset in range(period.days):
        day = period.first_day + timedelta(days=offset)
        name, fact = f"{carrier.id}-{train}-{day}", {"account": carrier.id, "date": day.isoformat()}
        if not offset:
            plan = {"id": f"{name}-plan", "reason": "annual", "until": period.last_day.isoformat()}
            yield "bg-rail.schedule-change", plan | fact | path
        if random.randrange(100) < carrier.cancelled_percent:
            if random.randrange(5) == 0:
                yield "bg-rail.schedule-change", {"id": name, "reason": "released"} | fact | path
            continue
        tonnes = random.randint(*carrier.tonnes)
        fact["combined"] = carrier.combined
        for group, km in legs.items():
            leg = {"train": train, "segment": carrier.segment, "gross_tonnes": str(tonnes), "line_group": group}
            yield "bg-rail.train-run", {"id": f"{name}-{group}"} | fact | leg | {"km": str(km)}
        mwh = Decimal(int(path_km * (tonnes + 300) * 14) // 1000) / 1000
        yield "bg-rail.energy-reading", {"id": name} | fact | {"locomotive": f"44-{train[-3:]}", "mwh": str(mwh)}


def sample(period: Period, accounts: int) -> Sample:
    carriers = repeated(_CARRIERS, accounts)
    setup = {
        "sellers": [sample_seller("bg-rail", "BG", "Железопътна мрежа ЕАД")],
        "accounts": [sample_account("bg-rail", "BG", c.id, c.name, n) for n, c in enumerate(carriers, 1)],
        "tariffs": [_tariff(period)],
    }
    events = (
        event
        for carrier in carriers
        for number in range(carrier.trains)
        for event in _train(carrier, str((8601 if carrier.segment == "passenger" else 40101) + 2 * number), period)
    )
    return Sample(setup, events)
