"""The words of gas transmission invoices, in English and Lithuanian, and the sentences that explain their lines."""

from datetime import date
from decimal import Decimal

from tollbook.charges import Label, Wording
from tollbook.money import plain
from tollbook_lt_gas.tariff import METHODOLOGY, Group
from tollbook_lt_gas.usage import Booked

TITLE = Label("Natural gas transmission", "Gamtinių dujų perdavimo paslaugos")
CONSUMPTION_PRICE = "The yearly price of consumption capacity"
FROM_GROUP_I = "Short-term products start from group I's yearly price T, for every user (§71)"

UNITS = {
    "year": "MWh/day/year",
    "consumption": "MWh/day/year",
    "quarter": "MWh/day/quarter",
    "month": "MWh/day/month",
    "day": "MWh/day",
    "within_day": "MWh/day",
}
_PRODUCTS = {
    "year": Label("yearly", "metų"),
    "quarter": Label("quarterly", "ketvirčio"),
    "month": Label("monthly", "mėnesio"),
    "day": Label("daily", "paros"),
    "within_day": Label("within-day", "einamosios paros"),
    "consumption": Label("consumption", "vartojimo"),
}


def yearly_price(group: Group | None) -> str:
    return f"The yearly price T for group {group}" if group else "The yearly price T"


def seasonal_factor(span: str, factor: Decimal) -> str:
    return f"The seasonal factor Sk_{span[0]} of the {span} is {plain(factor)} (§65)"


def flat_factor(span: str, days: int, multiplier: Decimal, year: int, factor: Decimal) -> str:
    return f"Without seasonality KK_{span[0]} = round({days} × {plain(multiplier)} ÷ {year}, 4) = {factor} (§67)"


def firm_price(factors: dict[str, Decimal], price: Decimal) -> str:
    return f"Firm price: {' × '.join(factors)} = round({' × '.join(map(plain, factors.values()))}) = {price}"


def interruptible_price(firm: Decimal, share: Decimal, price: Decimal) -> str:
    return f"Interruptible: round({firm:f} × {plain(share)}) = {price} (§73)"


def capacity(
    booked: Booked, clause: str, price_steps: tuple[str, ...], before: int, through: int, due: Decimal, paid: Decimal
) -> Wording:
    product, size, days = _PRODUCTS[booked.product], plain(booked.mwh_per_day), (booked.end - booked.start).days + 1
    en, local = f"{product.en} capacity", f"{product.local} pajėgumai"
    share, steps = "", [_terms(booked), *price_steps]
    if booked.interruptible:
        en, local, clause = f"interruptible {en}", f"pertraukiamieji {local}", f"{clause}, 74"
    if through - before != days:
        share = f" × {through - before}/{days}"
        steps.append(f"{due} is due for {through} of its {days} days, less {paid} for the {before} before this month")
    label = Label(
        f"{en.capitalize()}, {booked.point}, {size} MWh/day{share} ({booked.id})",
        f"{local.capitalize()}, {booked.point}, {_comma(size)} MWh/parą{share} ({booked.id})",
    )
    code = "consumption_capacity" if booked.product == "consumption" else "capacity"
    return Wording(code, label, UNITS[booked.product], f"{METHODOLOGY} {clause}", steps)


def interruption(booked: Booked, mwh: Decimal, days: int, price_steps: tuple[str, ...]) -> Wording:
    label = Label(
        f"Capacity not provided, {booked.point}, {plain(mwh)} MWh ({booked.id})",
        f"Nesuteikti pajėgumai, {booked.point}, {_comma(plain(mwh))} MWh ({booked.id})",
    )
    by_day = ", ".join(f"{plain(missed)} on {day}" for day, missed in booked.interrupted.items())
    steps = (_terms(booked), *price_steps, f"MWh not provided: {by_day}; each is credited at 1/{days} of the price")
    return Wording("interruption", label, UNITS[booked.product], f"{METHODOLOGY} §75", steps)


def quantity(point: str, mwh: Decimal, days: list[date], since: date, group: Group | None) -> Wording:
    label = Label(f"Gas transmitted, {point}, price from {since}", f"Perduotas dujų kiekis, {point}, kaina nuo {since}")
    steps = [f"{plain(mwh)} MWh left the system at {point} on the gas days from {days[0]} to {days[-1]}"]
    if group:
        steps.append(f"The price is that of the account's group, {group} (§28)")
    return Wording("quantity", label, "MWh", f"{METHODOLOGY} §60, 72", steps)


def _terms(booked: Booked) -> str:
    size = f"{plain(booked.mwh_per_day)} MWh a day"
    return f"Booking {booked.id}: {size} at {booked.point}, from {booked.start} to {booked.end}"


def _comma(number: str) -> str:
    return number.replace(".", ",")
