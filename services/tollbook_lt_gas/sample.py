"""An invented month of gas transmission, at invented prices and an invented K_d."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from random import Random
from typing import Any, NamedTuple

from tollbook.periods import Period
from tollbook.regime import Sample
from tollbook.samples import Row, repeated, sample_account, sample_seller


class User(NamedTuple):
    id: str
    name: str
    group: str
    entry: str
    exit: str
    mwh_per_day: int
    heats_homes: bool = False


_USERS = (
    User("siluma", "UAB Nemuno šiluma", "I", "klaipeda-entry", "domestic-exit", 4200, heats_homes=True),
    User("trasos", "AB Neries trąšos", "II", "klaipeda-entry", "domestic-exit", 36000),
    User("prekyba", "UAB Šešupės dujų prekyba", "I", "kotlovka-entry", "sakiai-exit", 18000),
)
# A heating load by month, in per cent of the booked capacity.
_HEATING = (96, 92, 74, 48, 26, 20, 18, 19, 28, 55, 76, 90)
_FULL_POINT, _FULL_POINT_MWH = "kiemenai-entry", 2000


def _tariff(period: Period) -> dict[str, Any]:
    return {
        "regime": "lt-gas",
        "valid_from": date(period.year, 1, 1).isoformat(),
        "currency": "EUR",
        "note": "Invented sample prices; the day factor K_d is invented too",
        "day_factor": "0.05",
        "points": {
            "kotlovka-entry": {"capacity": "33.60"},
            _FULL_POINT: {"capacity": "33.60", "seasonal": "false", "technical_capacity": str(_FULL_POINT_MWH)},
            "klaipeda-entry": {"capacity": "21.45"},
            "domestic-exit": {
                "capacity": {"I": "204.80", "II": "72.35"},
                "consumption": "61.50",
                "quantity": {"I": "1.05", "II": "0.22"},
            },
            "kiemenai-exit": {"capacity": "37.10", "quantity": "0.00"},
            "sakiai-exit": {"capacity": "39.25", "quantity": "0.08"},
        },
    }


def _booking(user: User, point: str, product: str, start: date, mwh_per_day: int, *, firm: bool = True) -> Row:
    name = f"{user.id}-{point}-{product}-{start:%Y%m%d}"
    terms = {"product": product, "start": start.isoformat(), "mwh_per_day": str(mwh_per_day)}
    booking = {"id": name, "account": user.id, "point": point} | terms
    return "lt-gas.booking", booking | {"interruptible": str(not firm).lower()}


def _month(user: User, period: Period) -> Iterator[Row]:
    """An exit booked for the year, an entry booked by the quarter, and each day's flow through both."""
    new_year, quarter = date(period.year, 1, 1), date(period.year, period.month - (period.month - 1) % 3, 1)
    yield _booking(user, user.exit, "year", new_year, user.mwh_per_day)
    yield _booking(user, user.entry, "quarter", quarter, user.mwh_per_day)
    if user.exit == "domestic-exit":
        yield _booking(user, user.exit, "consumption", new_year, user.mwh_per_day * 11 // 10)
    random = Random(f"{period}/{user.id}")
    percent = _HEATING[period.month - 1] if user.heats_homes else 97
    for offset in range(period.days):
        day = period.first_day + timedelta(days=offset)
        kwh = user.mwh_per_day * percent * random.randint(8000, 10_000) // 1000
        for point in (user.entry, user.exit):
            flow = {"id": f"{user.id}-{point}-{day}", "account": user.id, "point": point, "date": day.isoformat()}
            yield "lt-gas.flow", flow | {"mwh": str(Decimal(kwh).scaleb(-3))}


def _congestion(user: User, period: Period) -> Iterator[Row]:
    """One user takes all the firm capacity of a point, then interruptible capacity, and is cut off once."""
    yield _booking(user, _FULL_POINT, "year", date(period.year, 1, 1), _FULL_POINT_MWH)
    yield _booking(user, user.exit, "day", period.first_day.replace(day=17), 900)
    extra = _booking(user, _FULL_POINT, "month", period.first_day, 1500, firm=False)
    yield extra
    cut = {"account": user.id, "booking": extra[1]["id"], "date": f"{period}-12", "mwh": "1100"}
    yield "lt-gas.interruption", {"id": f"{user.id}-cut-{period}"} | cut


def _events(users: list[User], period: Period) -> Iterator[Row]:
    for user in users:
        yield from _month(user, period)
        if user is _USERS[-1]:
            yield from _congestion(user, period)


def sample(period: Period, accounts: int) -> Sample:
    users = repeated(_USERS, accounts)
    setup = {
        "sellers": [sample_seller("lt-gas", "LT", "AB Dujų magistralė")],
        "accounts": [
            sample_account("lt-gas", "LT", user.id, user.name, number) | {"terms": {"group": user.group}}
            for number, user in enumerate(users, 1)
        ],
        "tariffs": [_tariff(period)],
    }
    return Sample(setup, _events(users, period))
