"""Invented tariffs and facts for each regime, drawn from a seeded generator."""

from collections.abc import Iterator
from decimal import Decimal
from random import Random
from typing import Any

from tollbook.samples import sample_account, sample_seller

PERIODS = ("2019-03", "2019-04")
Entry = dict[str, Any]
Draft = tuple[str, dict[str, str]]
"""The last part of a fact's type, and its fields."""


class RegimeData:
    name: str
    country: str
    currency: str
    types: tuple[str, ...]
    """Those whose facts may move to any account and day, or be voided."""
    tariff_days: tuple[str, ...] = ("2019-01-01", "2019-03-01", "2019-03-16", "2019-04-01", "2019-04-11")

    def __init__(self, random: Random) -> None:
        self.random = random

    def number(self, most: int, places: int = 3) -> str:
        return str(Decimal(self.random.randint(10**places // 10 + 1, most * 10**places)).scaleb(-places))

    def day(self) -> str:
        return f"{self.random.choice(PERIODS)}-{self.random.choice((1, 10, 11, 15, 16, 30)):02}"

    def seller(self) -> dict[str, list[Entry]]:
        return {"sellers": [sample_seller(self.name, self.country, self.name)]}

    def account(self, name: str, number: int) -> Entry:
        return sample_account(self.name, self.country, name, name, number)

    def tariff(self, valid_from: str) -> Entry:
        return {"regime": self.name, "valid_from": valid_from, "currency": self.currency} | self.rates()

    def rates(self) -> Entry:
        raise NotImplementedError

    def fields(self, event_type: str, account: str) -> dict[str, str]:
        raise NotImplementedError

    def fixtures(self, accounts: list[str]) -> Iterator[Draft]:
        """Facts that a month needs before it can close. Each call gives the same ids with new quantities."""
        return iter(())


class Rail(RegimeData):
    name, country, currency = "bg-rail", "BG", "BGN"
    types = ("train-run", "train-run", "energy-reading", "schedule-change")

    def rates(self) -> Entry:
        modulation = {name: [self.number(2) for _ in range(size)] for name, size in (("passenger", 4), ("freight", 7))}
        return {
            "base_rates": {"A": self.number(3), "B": self.number(3)},
            "modulation": modulation | {"isolated": "1"},
            "out_of_group": "1.25",
            "electric_rate": self.number(30),
            "unused_rate": self.number(1),
        }

    def fields(self, event_type: str, account: str) -> dict[str, str]:
        choice, common = self.random.choice, {"account": account, "date": self.day()}
        if event_type == "energy-reading":
            return common | {"locomotive": "44-001", "mwh": self.number(9)}
        if event_type == "schedule-change":
            return common | {"train": "1", "reason": "annual", "km": self.number(900)}
        segment = choice(("passenger", "freight"))
        return common | {
            "train": "1",
            "segment": segment,
            "gross_tonnes": choice(("150", "151", "1200", "4100")),
            "line_group": choice("AB"),
            "km": self.number(400),
            "combined": choice(("none", "containers", "road_vehicles")) if segment == "freight" else "none",
        }


class Traction(RegimeData):
    name, country, currency = "ro-traction", "RO", "RON"
    types = ("energy-reading", "energy-reading", "purchase", "supply-cost")

    def rates(self) -> Entry:
        names = "supply_fee grid_injection distribution transmission system_services cogeneration excise"
        certificates = {"certificate_quota": self.number(1), "certificate_price": self.number(140, 4)}
        return {name: self.number(20, 2) for name in names.split()} | certificates | {"zones": ["1", "2"]}

    def fields(self, event_type: str, account: str) -> dict[str, str]:
        if event_type == "purchase":
            return {"date": self.day(), "market": "PZU", "mwh": self.number(900), "cost": self.number(200_000, 2)}
        if event_type == "supply-cost":
            item, sign = self.random.choice((("balancing", "-"), ("balancing", ""), ("market", ""), ("reactive", "")))
            return {"date": self.day(), "item": item, "amount": sign + self.number(900, 2)}
        return {"account": account, "date": self.day(), "locomotive": "40-001", "mwh": self.number(90)}

    def fixtures(self, accounts: list[str]) -> Iterator[Draft]:
        for period in PERIODS:
            yield "purchase", self.fields("purchase", "") | {"id": f"base-{period}", "date": f"{period}-01"}
            for zone in "12":
                mwh = str(5000 + Decimal(self.number(900)))
                yield "zone-consumption", {"id": f"{zone}-{period}", "date": f"{period}-30", "zone": zone, "mwh": mwh}


class Energy(RegimeData):
    name, country, currency = "bg-energy", "BG", "BGN"
    types = ("scale-reading", "scale-reading", "briquette-sale")
    tariff_days = ("2019-01-01", "2019-03-01", "2019-04-01")

    def seller(self) -> dict[str, list[Entry]]:
        block = {"id": "block", "allocation": "volume", "insulated": "false", "recirculation": "false"}
        return super().seller() | {"substations": [block]}

    def account(self, name: str, number: int) -> Entry:
        return super().account(name, number) | {"terms": {"electricity": {"use": "household", "scales": "2"}}}

    def rates(self) -> Entry:
        household = {"day": self.number(1), "night": self.number(1)}
        return {"household": household, "heat": self.number(90, 2), "briquettes": self.number(90, 2)}

    def fields(self, event_type: str, account: str) -> dict[str, str]:
        common = {"account": account, "date": self.day()}
        if event_type == "briquette-sale":
            return common | {"tonnes": self.number(4)}
        return common | {"day_kwh": self.number(400), "night_kwh": self.number(200)}

    def fixtures(self, accounts: list[str]) -> Iterator[Draft]:
        for period in PERIODS:
            common = {"substation": "block", "date": f"{period}-30"}
            yield "heat-reading", common | {"id": period, "mwh": str(len(accounts) + Decimal(self.number(9)))}
            for account in accounts:
                own = {"account": account, "share": self.number(200, 1), "hot_water_m3": self.number(9)}
                yield "dwelling", common | own | {"id": f"{account}-{period}"}


class Gas(RegimeData):
    name, country, currency = "lt-gas", "LT", "EUR"
    types = ("flow", "flow", "booking")
    _POINTS = ("kiemenai-exit", "sakiai-exit")
    _PRODUCTS = (("year", "01"), ("quarter", "01"), ("quarter", "04"), ("month", "03"), ("month", "04"))

    def rates(self) -> Entry:
        points = {name: {"capacity": self.number(60, 2), "quantity": self.number(2, 2)} for name in self._POINTS}
        return {"points": points, "day_factor": "0.05"}

    def fields(self, event_type: str, account: str) -> dict[str, str]:
        common = {"account": account, "point": self.random.choice(self._POINTS)}
        if event_type == "flow":
            return common | {"date": self.day(), "mwh": self.number(900)}
        product, month = self.random.choice(self._PRODUCTS)
        return common | {"product": product, "start": f"2019-{month}-01", "mwh_per_day": self.number(900)}


REGIME_DATA: dict[str, type[RegimeData]] = {data.name: data for data in (Rail, Traction, Energy, Gas)}
