"""A user's month as one invoice: instalments of its bookings, less interruptions, and the gas that left the system."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from tollbook.charges import Charge, Hold, Line, line
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.money import ZERO, cents, plain, rounded, trimmed
from tollbook.regime import Basis, Priced
from tollbook_lt_gas import labels, watch
from tollbook_lt_gas.measure import DAYS
from tollbook_lt_gas.products import UNITS, Quote, days_of, firm_price, interruptible_price
from tollbook_lt_gas.tariff import METHODOLOGY, ByGroup, GasTariff, GasTerms, Group, for_group
from tollbook_lt_gas.usage import Booked, usage

# A line keeps the published price, so its quantity is the month's share of the product. That is only shown.
_SHARE_PLACES = 6


def price(basis: Basis[GasTariff]) -> Priced:
    if not basis.subject.startswith(ACCOUNT):
        return Priced()
    group = basis.setup.terms(basis.id, basis.period, GasTerms).group
    used = usage(basis)
    lines: list[Line] = []
    holds = list(used.contradictions)
    for booked in used.bookings:
        try:
            lines += booking_lines(basis, booked, group)
        except Waiting as error:
            holds.append(Hold(f"booking {booked.id} of account {basis.id} waits: {error}", (booked.source,)))
    for point, daily in used.flows.items():
        lines += quantity_lines(basis, point, daily, group)
    return Priced(
        charges=[(basis.id, Charge(kind="gas_transmission", title=labels.TITLE, lines=tuple(lines)))],
        figures=[(basis.id, figure) for figure in watch.figures(used)],
        holds=holds,
        warnings=list(watch.warnings(basis, used, group)),
    )


def booking_lines(basis: Basis[GasTariff], booked: Booked, group: Group) -> list[Line]:
    """A booking follows the tariff in force on its first day in the month."""
    first, last = booked.within(basis.period)
    tariff = basis.tariffs.on(first)
    quote = firm_price(tariff, tariff.point(booked.point, first), booked.product, booked.start, group)
    if booked.interruptible:
        quote = interruptible_price(tariff, quote)
    lines = [instalment(booked, quote, first, last, tariff)]
    return [*lines, interruption(booked, quote, tariff)] if booked.interrupted else lines


def instalment(booked: Booked, quote: Quote, first: date, last: date, tariff: GasTariff) -> Line:
    """What is due by the month's end less what was due before it, so that the instalments add up exactly."""
    days = days_of(booked.product, booked.start)
    before, through = (first - booked.start).days, (last - booked.start).days + 1
    total, product = booked.mwh_per_day * quote.value, f"{plain(booked.mwh_per_day)} × {quote.value:f}"
    due, paid = cents(total * through / days), cents(total * before / days)
    steps = [_terms(booked), *quote.steps]
    if through - before == days:
        formula = f"round({product})"
    else:
        formula = f"round({product} × {through} ÷ {days}) − round({product} × {before} ÷ {days})"
        steps.append(f"{due} is due for {through} of its {days} days, less {paid} for the {before} before this month")
    code = "consumption_capacity" if booked.product == "consumption" else "capacity"
    label = labels.capacity(booked, through - before, days)
    return Line(
        code=code,
        key=f"{code}/{booked.id}",
        description=label.en,
        local_description=label.local,
        quantity=_share(booked.mwh_per_day * (through - before), days),
        unit=UNITS[booked.product],
        unit_price=quote.value,
        amount=due - paid,
        formula=formula,
        clause=f"{METHODOLOGY} {quote.clause}{', 74' if booked.interruptible else ''}",
        tariff=tariff.valid_from,
        steps=tuple(steps),
        sources=(booked.source,),
    )


def interruption(booked: Booked, quote: Quote, tariff: GasTariff) -> Line:
    """Only capacity that was provided is paid for (§75)."""
    mwh, days = sum(booked.interrupted.values(), ZERO), days_of(booked.product, booked.start)
    label = labels.interruption(booked, mwh)
    by_day = ", ".join(f"{plain(missed)} on {day}" for day, missed in booked.interrupted.items())
    return Line(
        code="interruption",
        key=f"interruption/{booked.id}",
        description=label.en,
        local_description=label.local,
        quantity=_share(-mwh, days),
        unit=UNITS[booked.product],
        unit_price=quote.value,
        amount=cents(-mwh * quote.value / days),
        formula=f"round(−{plain(mwh)} × {quote.value:f} ÷ {days})",
        clause=f"{METHODOLOGY} §75",
        tariff=tariff.valid_from,
        steps=(_terms(booked), *quote.steps, f"MWh not provided: {by_day}; each is credited at 1/{days} of the price"),
        sources=(*(("interruption", booked.id, DAYS[day.day]) for day in booked.interrupted), booked.source),
    )


def quantity_lines(basis: Basis[GasTariff], point: str, daily: dict[date, Decimal], group: Group) -> Iterator[Line]:
    """MWh × the quantity price of the user's own group, whatever was booked (§60, 72)."""
    versions: dict[str, list[date]] = {}
    for day in daily:
        versions.setdefault(basis.tariffs.on(day).version, []).append(day)
    for version, days in versions.items():
        tariff = basis.tariffs.starting(version)
        rate = tariff.point(point, days[0]).quantity
        if rate is None:
            continue
        mwh = sum((daily[day] for day in days), ZERO)
        steps = [f"{plain(mwh)} MWh left the system at {point} on the gas days from {days[0]} to {days[-1]}"]
        if isinstance(rate, ByGroup):
            steps.append(f"The price is that of the account's group, {group} (§28)")
        yield line(
            "quantity",
            labels.quantity(point, tariff.valid_from),
            mwh,
            "MWh",
            (for_group(rate, group),),
            clause=f"{METHODOLOGY} §60, 72",
            tariff=tariff.valid_from,
            key=f"{version}/{point}",
            steps=steps,
            sources=[("flow", point)] if len(versions) == 1 else [("flow", point, DAYS[day.day]) for day in days],
        )


def _share(mwh: Decimal, days: int) -> Decimal:
    return trimmed(rounded(mwh / days, _SHARE_PLACES))


def _terms(booked: Booked) -> str:
    size = f"{plain(booked.mwh_per_day)} MWh a day"
    return f"Booking {booked.id}: {size} at {booked.point}, from {booked.start} to {booked.end}"
