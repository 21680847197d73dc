"""A whole month worked out from its facts in one go, in fractions. It imports nothing from Tollbook.

It covers the facts that `regime_data` invents, and no others.
"""

import calendar
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from fractions import Fraction
from itertools import groupby
from math import floor
from typing import Any, NamedTuple

Fields = Mapping[str, Any]
Sums = dict[tuple[str, str, str], Fraction]
"""By account and kind of invoice: `net`, `vat` and each line code. Sums of zero are left out."""


class MonthOfFacts(NamedTuple):
    period: str
    facts: Mapping[str, Sequence[Fields]]
    """Those that stand, of any month, by the last part of their type."""
    tariffs: Sequence[Fields]

    @property
    def last_day(self) -> str:
        return f"{self.period}-{calendar.monthrange(int(self.period[:4]), int(self.period[5:]))[1]}"

    def dated(self, name: str) -> list[Fields]:
        return [fact for fact in self.facts.get(name, ()) if fact["date"].startswith(self.period)]

    def total(self, name: str, field: str, **only: str) -> Fraction:
        return sum((Fraction(f[field]) for f in self.dated(name) if only.items() <= f.items()), Fraction())

    def tariff(self, day: str) -> Fields:
        return max((each for each in self.tariffs if each["valid_from"] <= day), key=lambda each: each["valid_from"])


Part = tuple[str, str, str, object, Fraction]
"""An account, a kind of invoice, a code, what sets its line apart from others of that code, and an exact amount."""


def _cents(amount: Fraction) -> Fraction:
    return Fraction(floor(abs(amount) * 100 + Fraction(1, 2)), 100 if amount >= 0 else -100)


def _rail(month: MonthOfFacts) -> Iterator[Part]:
    share = {"none": Fraction(1), "containers": Fraction("0.9"), "road_vehicles": Fraction("0.7")}
    edges = {"passenger": (150, 300, 600, 1200), "freight": (150, 300, 600, 1200, 2400, 3000, 4000)}
    for run in month.dated("train-run"):
        tariff, segment = month.tariff(run["date"]), run["segment"]
        group = sum(Fraction(run["gross_tonnes"]) > edge for edge in edges[segment])
        factors = [Fraction(factor) for factor in tariff["modulation"][segment]]
        factors.append(factors[-1] * Fraction(tariff["out_of_group"]))
        rate = Fraction(tariff["base_rates"][run["line_group"]]) * factors[group] * share[run["combined"]]
        line = tariff["valid_from"], segment, run["combined"], group, run["line_group"]
        yield run["account"], "passage", "passage", line, rate * Fraction(run["km"])
    for reading in month.dated("energy-reading"):
        tariff = month.tariff(reading["date"])
        amount = Fraction(tariff["electric_rate"]) * Fraction(reading["mwh"])
        yield reading["account"], "electric_supply", "electric_supply", tariff["valid_from"], amount
    for account in {change["account"] for change in month.dated("schedule-change")}:
        planned = month.total("schedule-change", "km", account=account)
        unused = max(planned - month.total("train-run", "km", account=account), Fraction())
        first, second = min(unused, planned / 10), min(unused, planned / 5)
        rate = Fraction(month.tariff(month.last_day)["unused_rate"])
        for band, km in enumerate((first / 2, (second - first) * 3 / 4, unused - second), 1):
            yield account, "unused_capacity", f"unused_band_{band}", None, km * rate


def _traction(month: MonthOfFacts) -> Iterator[Part]:
    last, used = month.tariff(month.last_day), month.total("zone-consumption", "mwh")
    price = _cents(month.total("purchase", "cost") / month.total("purchase", "mwh")) + Fraction(last["supply_fee"])
    for item in ("balancing", "market", "reactive"):
        price += _cents(month.total("supply-cost", "amount", item=item) / used)
    for reading in month.dated("energy-reading"):
        tariff, mwh = month.tariff(reading["date"]), Fraction(reading["mwh"])
        codes = ("grid_injection", "distribution", "transmission", "system_services", "cogeneration", "excise")
        rates = {code: Fraction(tariff[code]) for code in codes}
        rates["green_certificates"] = Fraction(last["certificate_quota"]) * Fraction(tariff["certificate_price"])
        yield reading["account"], "traction_current", "energy", None, mwh * price
        for code, rate in rates.items():
            yield reading["account"], "traction_current", code, tariff["valid_from"], mwh * rate


def _energy(month: MonthOfFacts) -> Iterator[Part]:
    tariff = month.tariff(month.last_day)
    for reading in month.dated("scale-reading"):
        for zone in ("day", "night"):
            amount = Fraction(reading[f"{zone}_kwh"]) * Fraction(tariff["household"][zone])
            yield reading["account"], "electricity", zone, None, amount
    for sale in month.dated("briquette-sale"):
        amount = Fraction(sale["tonnes"]) * Fraction(tariff["briquettes"])
        yield sale["account"], "briquettes", "briquettes", None, amount
    homes = month.dated("dwelling")
    water = {home["account"]: Fraction(home["hot_water_m3"]) * 67_000 for home in homes}
    heating = month.total("heat-reading", "mwh") * 1_000_000 - sum(water.values())
    shares = month.total("dwelling", "share")
    exact = {home["account"]: heating * Fraction(home["share"]) / shares for home in homes}
    by_remainder = sorted(exact, key=lambda account: (-(exact[account] % 1), account))
    left_over = heating - sum(map(floor, exact.values()))
    per_wh = Fraction(tariff["heat"]) / 1_000_000
    for place, account in enumerate(by_remainder):
        yield account, "heat", "heating", None, (floor(exact[account]) + (place < left_over)) * per_wh
        yield account, "heat", "hot_water", None, water[account] * per_wh


def _booked_days(booking: Fields) -> tuple[date, date]:
    start = date.fromisoformat(booking["start"])
    years, month = divmod(start.month - 1 + {"year": 12, "quarter": 3, "month": 1}[booking["product"]], 12)
    return start, date(start.year + years, month + 1, 1)


def _bookings(month: MonthOfFacts) -> list[Fields]:
    first = date.fromisoformat(f"{month.period}-01")
    return [each for each in month.facts.get("booking", ()) if (days := _booked_days(each))[0] <= first < days[1]]


def _gas(month: MonthOfFacts) -> Iterator[Part]:
    factors = {("quarter", 1): "0.95", ("quarter", 4): "0.35", ("month", 3): "0.25", ("month", 4): "0.20"}
    last = date.fromisoformat(month.last_day)
    days = [last.replace(day=day) for day in range(1, last.day + 1)]
    for booking in _bookings(month):
        start, end = _booked_days(booking)
        factor = Fraction(factors.get((booking["product"], start.month), 1))
        prices = (_cents(Fraction(month.tariff(str(d))["points"][booking["point"]]["capacity"]) * factor) for d in days)
        gone, instalments = (days[0] - start).days, Fraction()
        for price, alike in groupby(prices):
            a_day, before = price * Fraction(booking["mwh_per_day"]) / (end - start).days, gone
            gone += len(list(alike))
            instalments += _cents(a_day * gone) - _cents(a_day * before)
        yield booking["account"], "gas_transmission", "capacity", booking["id"], instalments
    for flow in month.dated("flow"):
        tariff = month.tariff(flow["date"])
        amount = Fraction(tariff["points"][flow["point"]]["quantity"]) * Fraction(flow["mwh"])
        yield flow["account"], "gas_transmission", "quantity", (flow["point"], tariff["valid_from"]), amount


_RULES: dict[str, tuple[Callable[[MonthOfFacts], Iterator[Part]], Fraction, bool]] = {
    "bg-rail": (_rail, Fraction("0.20"), False),
    "ro-traction": (_traction, Fraction("0.19"), False),
    "bg-energy": (_energy, Fraction("0.20"), True),
    "lt-gas": (_gas, Fraction("0.21"), False),
}


def accounts_of(month: MonthOfFacts) -> set[str]:
    """The accounts that have a fact in the month."""
    dated = (fact for name in month.facts if name != "booking" for fact in month.dated(name))
    return {fact["account"] for fact in (*dated, *_bookings(month)) if "account" in fact}


def calculate(regime: str, month: MonthOfFacts) -> Sums:
    parts, vat_rate, prices_include_vat = _RULES[regime]
    lines: defaultdict[tuple[str, str, str, object], Fraction] = defaultdict(Fraction)
    for account, kind, code, line, amount in parts(month):
        lines[account, kind, code, line] += amount
    sums: defaultdict[tuple[str, str, str], Fraction] = defaultdict(Fraction)
    invoices: defaultdict[tuple[str, str], Fraction] = defaultdict(Fraction)
    for (account, kind, code, _), amount in lines.items():
        sums[account, kind, code] += _cents(amount)
        invoices[account, kind] += _cents(amount)
    for (account, kind), total in invoices.items():
        net = sums[account, kind, "net"] = _cents(total / (1 + vat_rate)) if prices_include_vat else total
        sums[account, kind, "vat"] = total - net if prices_include_vat else _cents(net * vat_rate)
    return {key: amount for key, amount in sums.items() if amount}
