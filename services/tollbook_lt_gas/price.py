"""A user's month as one invoice: instalments of its bookings, less interruptions, and the gas that left the system."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from msgspec.structs import replace

from tollbook.charges import Charge, Hold, Line
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.money import ZERO, cents, plain, rounded
from tollbook.regime import Basis, Priced
from tollbook_lt_gas import wording
from tollbook_lt_gas.events import days_of
from tollbook_lt_gas.measure import DAYS, FlowMwh, InterruptionTotal
from tollbook_lt_gas.products import Quote, firm_price, interruptible_price
from tollbook_lt_gas.tariff import ByGroup, GasTariff, GasTerms, Group, for_group
from tollbook_lt_gas.usage import Booked, figures, usage, warnings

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
        charges=[(basis.id, Charge(kind="gas_transmission", title=wording.TITLE, lines=tuple(lines)))],
        figures=[(basis.id, figure) for figure in figures(used)],
        holds=holds,
        warnings=list(warnings(basis, used, group)),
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
    total = booked.mwh_per_day * quote.value
    due, paid = cents(total * through / days), cents(total * before / days)
    words = wording.capacity(booked, quote.clause, quote.steps, before, through, due, paid)
    share = rounded(booked.mwh_per_day * (through - before) / days, _SHARE_PLACES)
    line = words.line(share, (quote.value,), tariff.valid_from, booked.id, (booked.source,))
    product = f"{plain(booked.mwh_per_day)} × {quote.value:f}"
    in_part = f"round({product} × {through} ÷ {days}) − round({product} × {before} ÷ {days})"
    return replace(line, amount=due - paid, formula=f"round({product})" if through - before == days else in_part)


def interruption(booked: Booked, quote: Quote, tariff: GasTariff) -> Line:
    """Only capacity that was provided is paid for (§75)."""
    mwh, days = sum(booked.interrupted.values(), ZERO), days_of(booked.product, booked.start)
    sources = [*(InterruptionTotal.prefix(booked.id, DAYS[day.day]) for day in booked.interrupted), booked.source]
    words = wording.interruption(booked, mwh, days, quote.steps)
    line = words.line(rounded(-mwh / days, _SHARE_PLACES), (quote.value,), tariff.valid_from, booked.id, sources)
    formula = f"round(−{plain(mwh)} × {quote.value:f} ÷ {days})"
    return replace(line, amount=cents(-mwh * quote.value / days), formula=formula)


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
        words = wording.quantity(point, mwh, days, tariff.valid_from, group if isinstance(rate, ByGroup) else None)
        sources = [FlowMwh.prefix(point)] if len(versions) == 1 else [FlowMwh(point, DAYS[day.day]).key for day in days]
        yield words.line(mwh, (for_group(rate, group),), tariff.valid_from, f"{version}/{point}", sources)
