"""The words on gas transmission invoices, in English and Lithuanian."""

from datetime import date
from decimal import Decimal

from tollbook.charges import Label
from tollbook.money import plain
from tollbook_lt_gas.usage import Booked

TITLE = Label("Natural gas transmission", "Gamtinių dujų perdavimo paslaugos")

_PRODUCTS = {
    "year": Label("yearly", "metų"),
    "quarter": Label("quarterly", "ketvirčio"),
    "month": Label("monthly", "mėnesio"),
    "day": Label("daily", "paros"),
    "within_day": Label("within-day", "einamosios paros"),
    "consumption": Label("consumption", "vartojimo"),
}


def capacity(booked: Booked, days: int, product_days: int) -> Label:
    product, size = _PRODUCTS[booked.product], plain(booked.mwh_per_day)
    en, local = f"{product.en} capacity", f"{product.local} pajėgumai"
    if booked.interruptible:
        en, local = f"interruptible {en}", f"pertraukiamieji {local}"
    share = "" if days == product_days else f" × {days}/{product_days}"
    return Label(
        f"{en.capitalize()}, {booked.point}, {size} MWh/day{share} ({booked.id})",
        f"{local.capitalize()}, {booked.point}, {_comma(size)} MWh/parą{share} ({booked.id})",
    )


def interruption(booked: Booked, mwh: Decimal) -> Label:
    return Label(
        f"Capacity not provided, {booked.point}, {plain(mwh)} MWh ({booked.id})",
        f"Nesuteikti pajėgumai, {booked.point}, {_comma(plain(mwh))} MWh ({booked.id})",
    )


def quantity(point: str, valid_from: date) -> Label:
    return Label(
        f"Gas transmitted, {point}, price from {valid_from}", f"Perduotas dujų kiekis, {point}, kaina nuo {valid_from}"
    )


def _comma(number: str) -> str:
    return number.replace(".", ",")
