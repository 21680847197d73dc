"""An invented month of a small town's energy, at invented prices."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from random import Random
from typing import Any

from tollbook.countries import COUNTRIES
from tollbook.money import rounded
from tollbook.periods import FIRST_DAY, Period
from tollbook.regime import Sample
from tollbook.samples import Row, sample_account, sample_seller
from tollbook_bg_energy.clock import HOUR, local, month_span

_FLATS = ("flat-1", "flat-2", "flat-3")
_FACTORY = {
    "use": "business",
    "voltage": "medium",
    "scales": "3",
    "permitted_kw": "650",
    "cos_phi_day": "0.9",
    "cos_phi_night": "0.95",
    "reactive_metered": "true",
    "reactive_sources": "true",
    "export_metered": "true",
}
_SHOP = {"use": "business", "voltage": "low", "scales": "2", "permitted_kw": "40"}
# Whom each meter supplies, with what, and how far each register goes in a day.
_METERS = {
    "E-1001": ("home-1", "electricity", {"day_index": 7, "night_index": 3}),
    "E-1002": ("bakery", "electricity", {"day_index": 62, "night_index": 27}),
    "G-2001": ("bakery", "gas", {"index": 38}),
}
# Percent of January's heating, by month.
_COLD = (100, 88, 66, 28, 0, 0, 0, 0, 0, 22, 62, 92)
_FIXED_ACCOUNTS = 7


def _tariff(period: Period) -> dict[str, Any]:
    country = COUNTRIES["BG"]
    currency = country.currency_on(period.first_day)
    divisor = country.per_euro.value if country.per_euro and currency == "EUR" else 1

    def prices(places: int, **in_leva: str) -> dict[str, str]:
        return {name: str(rounded(Decimal(value) / divisor, places)) for name, value in in_leva.items()}

    return {
        "regime": "bg-energy",
        "valid_from": date(period.year, 1, 1).isoformat(),
        "currency": currency,
        "note": "Invented sample prices",
        "household": prices(4, day="0.224", night="0.131"),
        "business": {
            "high": prices(4, peak="0.268", day="0.167", night="0.101", two_scale_day="0.216", one_scale="0.205"),
            "medium": prices(4, peak="0.301", day="0.187", night="0.114", two_scale_day="0.240", one_scale="0.229"),
            "low": prices(4, peak="0.359", day="0.222", night="0.136", two_scale_day="0.286", one_scale="0.273"),
        },
        **prices(2, heat="98.40", briquettes="265"),
        "natural_gas": prices(2, distributor="612", transmission="612", distribution="748"),
    }


def _is_shop(number: int) -> bool:
    return number % 50 == 0


def _others(accounts: int) -> range:
    """The numbers of the homes, and of a few shops, beyond the accounts that every sample has."""
    return range(2, accounts - _FIXED_ACCOUNTS + 2)


def _accounts(accounts: int, contract_price: str, currency: str) -> Iterator[dict[str, Any]]:
    def account(name: str, title: str, number: int, terms: dict[str, Any], is_person: bool = False) -> dict[str, Any]:
        return sample_account("bg-energy", "BG", name, title, number, is_person=is_person) | {"terms": terms}

    def home(number: int) -> dict[str, Any]:
        terms = {"electricity": {"use": "household", "scales": "1" if number % 5 == 0 else "2"}}
        return account(f"home-{number}", f"Домакинство {number}", number + _FIXED_ACCOUNTS, terms, True)

    yield home(1)
    yield account("factory", "Леярна Искър АД", 1, {"electricity": _FACTORY})
    yield account("glassworks", "Стъкларски завод Янтра АД", 2, {"gas": {"supply": "transmission"}})
    bakery = {"electricity": _SHOP, "heat": {"contract_price": contract_price, "currency": currency}}
    yield account("bakery", "Пекарна Житен клас ЕООД", 3, bakery | {"gas": {"supply": "distribution"}})
    for number, flat in enumerate(_FLATS, 1):
        yield account(flat, f"Блок 7, апартамент {number}", 4, {}, True)
    for number in _others(accounts):
        if _is_shop(number):
            yield account(f"shop-{number}", f"Магазин {number} ЕООД", number, {"electricity": _SHOP})
        else:
            yield home(number)


def _fact(kind: str, name: str, period: Period, **fields: object) -> Row:
    head = {"id": f"{name}-{period}", "date": period.last_day.isoformat()}
    return f"bg-energy.{kind}", head | {field: str(value) for field, value in fields.items()}


def _scale_reading(account: str, period: Period, random: Random, size: int = 1, *, has_night: bool = True) -> Row:
    kwh = random.randint(120, 380) * size * (200 + _COLD[period.month - 1]) // 200
    night = kwh * random.randint(20, 40) // 100 if has_night else 0
    return _fact("scale-reading", account, period, account=account, day_kwh=kwh - night, night_kwh=night)


def _meters() -> Iterator[dict[str, Any]]:
    for name, (account, measures, _) in _METERS.items():
        yield {"id": name, "measures": measures, "digits": "6", "supplies": [{"account": account}]}


def _meter_readings(period: Period, random: Random) -> Iterator[Row]:
    """Each meter is read on the month's first and last day, so that a month stands alone and follows the one before."""
    for name, (_, _, daily) in _METERS.items():
        for day in (period.first_day, period.last_day):
            days = day.toordinal() - FIRST_DAY.toordinal()
            indexes = {field: (days * use + random.randrange(use)) % 10**6 for field, use in daily.items()}
            yield _fact("meter-reading", f"{name}-{day.day}", period, meter=name, date=day, **indexes)


def _factory(period: Period, random: Random) -> Iterator[Row]:
    """Hourly readings of two shifts on weekdays. Idle capacitors export a little at night."""
    for tick in range(*month_span(period), HOUR):
        start = local(tick)
        is_working = start.weekday() < 5 and 6 <= start.hour < 22
        tenths = random.randint(3800, 5400) if is_working else random.randint(600, 950)
        kvarh = tenths * (random.randint(56, 70) if is_working else random.randint(34, 46)) // 100
        exported = 0 if is_working else random.randint(0, 25)
        fact = {"id": f"factory-{start:%Y%m%dT%H%z}", "account": "factory"}
        fact |= {"start": start.isoformat(), "end": local(tick + HOUR).isoformat()}
        counted = {"kwh": tenths, "kvarh": kvarh, "exported_kvarh": exported}
        yield "bg-energy.interval-reading", fact | {name: str(Decimal(value) / 10) for name, value in counted.items()}


def _building(period: Period, random: Random) -> Iterator[Row]:
    def dwelling(account: str, **fields: object) -> Row:
        return _fact("dwelling", account, period, substation="block-7", account=account, **fields)

    def water() -> Decimal:
        return Decimal(random.randint(25, 60)) / 10

    yield dwelling("flat-1", share=186, hot_water_m3=water())
    yield dwelling("flat-2", share="142.5", persons=2)
    yield dwelling("flat-3", rooms=150, rooms_off=40, indirect=24, common=12, hot_water_m3=water())
    yield dwelling("bakery", share=240, hot_water_m3=water())
    kwh = random.randint(1750, 1900) + 62 * _COLD[period.month - 1]
    yield _fact("heat-reading", "block-7", period, substation="block-7", mwh=Decimal(kwh) / 1000)


def _events(period: Period, accounts: int) -> Iterator[Row]:
    random = Random(f"bg-energy/{period}")
    yield from _meter_readings(period, random)
    yield _fact("briquette-sale", "home-1", period, account="home-1", tonnes=Decimal(random.randint(2, 8)) / 4)
    yield _fact("gas-reading", "glassworks", period, account="glassworks", nm3=random.randint(61_000, 74_000))
    yield from _building(period, random)
    yield from _factory(period, random)
    for number in _others(accounts):
        if _is_shop(number):
            yield _scale_reading(f"shop-{number}", period, random, 6)
        else:
            yield _scale_reading(f"home-{number}", period, random, has_night=number % 5 != 0)


def sample(period: Period, accounts: int) -> Sample:
    """At least seven accounts, which show every product. Nearly all further ones are households."""
    tariff = _tariff(period)
    setup = {
        "sellers": [sample_seller("bg-energy", "BG", "Градска енергия ЕАД")],
        "accounts": list(
            _accounts(accounts, str(rounded(Decimal(tariff["heat"]) * Decimal("1.25"), 2)), tariff["currency"])
        ),
        "tariffs": [tariff],
        "substations": [{"id": "block-7", "allocation": "volume", "insulated": "true", "recirculation": "true"}],
        "meters": list(_meters()),
    }
    return Sample(setup, _events(period, accounts))
