"""The words of gas transmission invoices, in English and Lithuanian, and the sentences that explain their lines."""

from collections.abc import Iterable
from datetime import date, timedelta
from decimal import Decimal

from tollbook.charges import Label, Wording
from tollbook.money import ZERO, plain
from tollbook_lt_gas.tariff import METHODOLOGY, Group
from tollbook_lt_gas.usage import Booked

TITLE = Label("Natural gas transmission", "Gamtinių dujų perdavimo paslaugos")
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
_PLACES = {"kotlovka": "Kotlovka", "kiemenai": "Kiemėnai", "klaipeda": "Klaipėda", "sakiai": "Šakiai"}
_DIRECTIONS = {"entry": "įleidimo taškas", "exit": "išleidimo taškas"}


def _point(name: str) -> Label:
    """A point as people call it, from its folded name."""
    place, _, direction = name.rpartition("-")
    if not place or direction not in _DIRECTIONS:
        return Label(name.title(), name.title())
    if place == "domestic":
        return Label(f"domestic {direction} point", f"vidinis {_DIRECTIONS[direction]}")
    place = _PLACES.get(place, place.title())
    return Label(f"{place} {direction} point", f"{_DIRECTIONS[direction]} „{place}“")


def _wording(code: str, label: Label, printed: Label, unit: str, points: str, steps: Iterable[str]) -> Wording:
    local_clause = f"Perdavimo kainų nustatymo metodika, {points.removeprefix('§')} p."
    return Wording(code, label, unit, f"{METHODOLOGY} {points}", steps, local_clause, printed)


def _booking(booked: Booked) -> str:
    """Its days tell a booking from the account's others."""
    return f"({booked.start})" if booked.start == booked.end else f"({booked.start} – {booked.end})"


def yearly_price(group: Group | None) -> str:
    return f"The yearly price T for group {group}" if group else "The yearly price T"


def consumption_price(group: Group | None) -> str:
    return f"The yearly price of consumption capacity{f' for group {group}' if group else ''}"


def seasonal_factor(span: str, factor: Decimal) -> str:
    return f"The seasonal factor Sk_{span[0]} of the {span} is {plain(factor)} (§65)"


def flat_factor(span: str, days: int, multiplier: Decimal, year: int, factor: Decimal) -> str:
    return f"Without seasonality KK_{span[0]} = round({days} × {plain(multiplier)} ÷ {year}, 4) = {factor} (§67)"


def unrounded_factor(span: str, days: int, multiplier: Decimal, year: int) -> str:
    return f"Without seasonality KK_{span[0]} = {days} × {plain(multiplier)} ÷ {year}, which this tariff does not round"


def firm_price(factors: dict[str, Decimal], divisor: int, price: Decimal) -> str:
    names, values, over = " × ".join(factors), " × ".join(map(plain, factors.values())), ""
    if divisor > 1:
        names, over = f"{names} ÷ the days of the year", f" ÷ {divisor}"
    return f"Firm price: {names} = round({values}{over}) = {price}"


def interruptible_price(firm: Decimal, share: Decimal, price: Decimal) -> str:
    return f"Interruptible: round({firm:f} × {plain(share)}) = {price} (§73)"


def capacity(
    booked: Booked,
    clause: str,
    price_steps: tuple[str, ...],
    before: int,
    through: int,
    due: Decimal,
    paid: Decimal,
    *,
    is_split: bool,
) -> Wording:
    product, size, days = _PRODUCTS[booked.product], plain(booked.mwh_per_day), (booked.end - booked.start).days + 1
    en, local = f"{product.en} capacity", f"{product.local} pajėgumai"
    share, steps = "", [_terms(booked), *price_steps]
    if booked.interruptible:
        en, local, clause = f"interruptible {en}", f"pertraukiamieji {local}", f"{clause}, 74"
    if through - before != days:
        share = f" × {through - before}/{days}"
        since = "this month"
        if is_split:
            first, last = (booked.start + timedelta(days=count) for count in (before, through - 1))
            share, since = f"{share}, {first} – {last}", f"{first}, at this price"
            steps.append(f"The price changes within the month, and this one holds from {first} to {last}")
        steps.append(f"{due} is due for {through} of its {days} days, less {paid} for the {before} before {since}")
    label = Label(
        f"{en.capitalize()}, {booked.point}, {size} MWh/day{share} ({booked.id})",
        f"{local.capitalize()}, {booked.point}, {_comma(size)} MWh/parą{share} ({booked.id})",
    )
    code = "consumption_capacity" if booked.product == "consumption" else "capacity"
    point = _point(booked.point)
    printed = Label(
        f"{en.capitalize()} {_booking(booked)}, {point.en}, {size} MWh/day{share}",
        f"{local.capitalize()} {_booking(booked)}, {point.local}, {_comma(size)} MWh/parą{share}",
    )
    return _wording(code, label, printed, UNITS[booked.product], clause, steps)


def interruption(booked: Booked, missed: dict[date, Decimal], days: int, price_steps: tuple[str, ...]) -> Wording:
    mwh = sum(missed.values(), ZERO)
    label = Label(
        f"Capacity not provided, {booked.point}, {plain(mwh)} MWh ({booked.id})",
        f"Nesuteikti pajėgumai, {booked.point}, {_comma(plain(mwh))} MWh ({booked.id})",
    )
    by_day = ", ".join(f"{plain(part)} on {day}" for day, part in missed.items())
    steps = (_terms(booked), *price_steps, f"MWh not provided: {by_day}; each is credited at 1/{days} of the price")
    point = _point(booked.point)
    printed = Label(
        f"Capacity not provided {_booking(booked)}, {point.en}, {plain(mwh)} MWh ÷ {days}",
        f"Nesuteikti pajėgumai {_booking(booked)}, {point.local}, {_comma(plain(mwh))} MWh ÷ {days}",
    )
    return _wording("interruption", label, printed, UNITS[booked.product], "§75", steps)


def quantity(point: str, mwh: Decimal, days: list[date], since: date, group: Group | None) -> Wording:
    label = Label(f"Gas transmitted, {point}, price from {since}", f"Perduotas dujų kiekis, {point}, kaina nuo {since}")
    steps = [f"{plain(mwh)} MWh left the system at {point} on the gas days from {days[0]} to {days[-1]}"]
    if group:
        steps.append(f"The price is that of the account's group, {group} (§28)")
    name = _point(point)
    printed = Label(
        f"Gas transmitted, {name.en}, price from {since}", f"Perduotas dujų kiekis, {name.local}, kaina nuo {since}"
    )
    return _wording("quantity", label, printed, "MWh", "§60, 72", steps)


def _terms(booked: Booked) -> str:
    size = f"{plain(booked.mwh_per_day)} MWh a day"
    return f"Booking {booked.id}: {size} at {booked.point}, from {booked.start} to {booked.end}"


def _comma(number: str) -> str:
    return number.replace(".", ",")
