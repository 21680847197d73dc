"""Invented streams in order of time, so that every batch touches many accounts, as live traffic does."""

from collections.abc import Callable, Iterator
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from itertools import chain
from random import Random
from typing import Any, NamedTuple

from tollbook.events import parse_event
from tollbook.notebook import price_month
from tollbook.periods import Period
from tollbook.rating import Sums, add_facts
from tollbook.reference import Reference
from tollbook.samples import sample_account
from tollbook.setup import parse_setup
from tollbook_cli.regimes import REGIMES

PERIOD = Period("2019-01")
Row = tuple[str, dict[str, str]]


class Workload(NamedTuple):
    regime: str
    setup: dict[str, list[dict[str, Any]]]
    events: Callable[[], Iterator[Row]]

    def expected_net(self, setup: dict[str, list[dict[str, Any]]] | None = None) -> Decimal:
        """The month's revenue, rated in memory with no log, batch or database."""
        regime = REGIMES[self.regime]
        reference = Reference(regime, parse_setup(REGIMES, setup or self.setup))
        sums: Sums = {}
        add_facts(sums, regime, (parse_event(regime.events[t], data) for t, data in self.events()), reference.tariffs)
        month = price_month(reference, sums, PERIOD)
        assert not month.holds, month.holds
        return sum((bill.totals().net for bill in month.bills.values()), Decimal(0))


def _setup(name: str, accounts: int, terms: dict[str, Any] | None = None) -> dict[str, list[dict[str, Any]]]:
    regime = REGIMES[name]
    assert regime.sample is not None
    sample, country = regime.sample(PERIOD, 3).setup, regime.country.code
    parties = [
        sample_account(name, country, _account(n), f"Customer {n}", n + 1, is_person=True) | {"terms": terms or {}}
        for n in range(accounts)
    ]
    return {"sellers": sample["sellers"], "tariffs": sample.get("tariffs", []), "accounts": parties}


def _account(number: int) -> str:
    return f"customer-{number:06}"


def _day(index: int, count: int) -> str:
    return f"{PERIOD}-{1 + index * PERIOD.days // count:02}"


def _amount(random: Random, below: int) -> str:
    return f"{random.randrange(1, below)}.{random.randrange(100):02}"


def rail(count: int, biggest_share: float = 0) -> Workload:
    """Train runs of 20 carriers. `biggest_share` of them are the first carrier's."""

    def events() -> Iterator[Row]:
        random = Random(1)
        for n in range(count):
            carrier = 0 if random.random() < biggest_share else random.randrange(bool(biggest_share), 20)
            is_freight = random.random() < 0.5
            run = {"id": f"run-{n}", "account": _account(carrier), "date": _day(n, count)}
            run |= {"train": str(random.randrange(1000, 99999)), "segment": "freight" if is_freight else "passenger"}
            run |= {"gross_tonnes": str(random.randrange(80, 4500 if is_freight else 900))}
            yield "bg-rail.train-run", run | {"line_group": random.choice("ABC"), "km": _amount(random, 400)}

    return Workload("bg-rail", _setup("bg-rail", 20), events)


def traction(count: int) -> Workload:
    """Locomotive readings of 20 operators, after the month's purchases and costs."""
    sample = REGIMES["ro-traction"].sample
    assert sample is not None
    pool = [row for row in sample(PERIOD, 3).events if "account" not in row[1]]

    def readings() -> Iterator[Row]:
        random = Random(2)
        for n in range(count - len(pool)):
            reading = {"id": f"reading-{n}", "account": _account(random.randrange(20)), "date": _day(n, count)}
            yield "ro-traction.energy-reading", reading | {"locomotive": f"40-{n % 900:04}", "mwh": _amount(random, 9)}

    return Workload("ro-traction", _setup("ro-traction", 20), lambda: chain(pool, readings()))


def intervals(count: int, meters: int = 1000) -> Workload:
    """Quarter hours of three-scale business meters, every meter reporting in turn."""
    limits = {"cos_phi_day": "0.9", "cos_phi_night": "0.95", "reactive_metered": "true"}
    terms = {"electricity": {"use": "business", "voltage": "medium", "scales": "3", "permitted_kw": "650"} | limits}

    def events() -> Iterator[Row]:
        random, first = Random(3), datetime(PERIOD.year, PERIOD.month, 1, tzinfo=UTC)
        for n in range(count):
            start, end = ((first + timedelta(minutes=15 * (n // meters + k))).isoformat() for k in (0, 1))
            reading = {"id": f"interval-{n}", "account": _account(n % meters), "start": start, "end": end}
            yield "bg-energy.interval-reading", reading | {"kwh": _amount(random, 90), "kvarh": _amount(random, 60)}

    return Workload("bg-energy", _setup("bg-energy", meters, terms), events)


def households(count: int) -> Workload:
    """One reading for each household: every event prices and posts an account of its own."""

    def events() -> Iterator[Row]:
        random = Random(4)
        for n in range(count):
            reading = {"id": f"reading-{n}", "account": _account(n), "date": _day(n, count)}
            yield (
                "bg-energy.scale-reading",
                reading | {"day_kwh": _amount(random, 500), "night_kwh": _amount(random, 200)},
            )

    return Workload(
        "bg-energy", _setup("bg-energy", count, {"electricity": {"use": "household", "scales": "2"}}), events
    )


def gas(count: int) -> Workload:
    """Flows of 50 users at an entry and an exit, after their yearly bookings."""
    points = ("klaipeda-entry", "domestic-exit")
    year = {"product": "year", "start": f"{PERIOD.year}-01-01", "mwh_per_day": "90000"}
    bookings = [
        ("lt-gas.booking", {"id": f"{point}-{n}", "account": _account(n), "point": point} | year)
        for n in range(50)
        for point in points
    ]

    def flows() -> Iterator[Row]:
        random = Random(5)
        for n in range(count - len(bookings)):
            flow = {"id": f"flow-{n}", "account": _account(random.randrange(50)), "point": random.choice(points)}
            yield "lt-gas.flow", flow | {"date": _day(n, count), "mwh": _amount(random, 90)}

    return Workload("lt-gas", _setup("lt-gas", 50), lambda: chain(bookings, flows()))


WORKLOADS: dict[str, Callable[[int], Workload]] = {
    "bg-rail, 20 carriers": rail,
    "bg-rail, one carrier sends 70%": lambda count: rail(count, 0.7),
    "ro-traction, 20 operators": traction,
    "bg-energy, 1,000 interval meters": intervals,
    "lt-gas, 50 users": gas,
    "bg-energy, one reading a household": households,
}
