"""A user's month as one invoice: instalments of its bookings, less interruptions, and the gas that left the system."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from msgspec.structs import replace

from tollbook.charges import Charge, Hold, Line
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.money import ZERO, cents, plain, rounded
from tollbook.part_months import Days, stretches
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
    all_month = None if basis.setup.changes(basis.id) else group
    used = usage(basis)
    lines: list[Line] = []
    holds = list(used.contradictions)
    for booked in used.bookings:
        try:
            lines += booking_lines(basis, booked, all_month)
        except Waiting as error:
            holds.append(Hold(f"booking {booked.id} of account {basis.id} waits: {error}", (booked.source,)))
    for point, daily in used.flows.items():
        lines += quantity_lines(basis, point, daily, all_month)
    return Priced(
        charges=[(basis.id, Charge(kind="gas_transmission", title=wording.TITLE, lines=tuple(lines)))],
        figures=[(basis.id, figure) for figure in figures(used)],
        holds=holds,
        warnings=list(warnings(basis, used, group)),
    )


class Stretch(NamedTuple):
    """Days on which a booking has one price, with the tariff version that set it."""

    first: date
    last: date
    quote: Quote
    tariff: GasTariff


def at_one_price(basis: Basis[GasTariff], booked: Booked, group: Group | None) -> list[Stretch]:
    """A running booking follows each day's tariff and group. A change that keeps its price does not split it."""
    found: list[Stretch] = []
    for first, last, tariff, own in _unchanged(basis, booked.within(basis.period), group):
        quote = firm_price(tariff, tariff.point(booked.point, last), booked.product, booked.start, own)
        if booked.interruptible:
            quote = interruptible_price(tariff, quote)
        if found and found[-1].quote.value == quote.value:
            found[-1] = found[-1]._replace(last=last)
        else:
            found.append(Stretch(first, last, quote, tariff))
    return found


def booking_lines(basis: Basis[GasTariff], booked: Booked, group: Group | None = None) -> list[Line]:
    """An instalment for each stretch of the month, and a credit for its interruptions."""
    lines, parts = [], at_one_price(basis, booked, group)
    for stretch in parts:
        key = booked.id if stretch is parts[0] else f"{booked.id}/{stretch.first}"
        lines.append(instalment(booked, stretch, key, is_split=len(parts) > 1))
        if missed := {day: mwh for day, mwh in booked.interrupted.items() if stretch.first <= day <= stretch.last}:
            lines.append(interruption(booked, missed, stretch, key))
    return lines


def instalment(booked: Booked, stretch: Stretch, key: str, *, is_split: bool) -> Line:
    """What is due by the stretch's end less what was due before it, so that the instalments add up exactly."""
    days, (first, last, quote, tariff) = days_of(booked.product, booked.start), stretch
    before, through = (first - booked.start).days, (last - booked.start).days + 1
    total = booked.mwh_per_day * quote.value
    due, paid = cents(total * through / days), cents(total * before / days)
    words = wording.capacity(booked, quote.clause, quote.steps, before, through, due, paid, is_split=is_split)
    share = rounded(booked.mwh_per_day * (through - before) / days, _SHARE_PLACES)
    line = words.line(share, (quote.value,), tariff.valid_from, key, (booked.source,))
    product = f"{plain(booked.mwh_per_day)} × {quote.value:f}"
    in_part = f"round({product} × {through} ÷ {days}) − round({product} × {before} ÷ {days})"
    return replace(line, amount=due - paid, formula=f"round({product})" if through - before == days else in_part)


def interruption(booked: Booked, missed: dict[date, Decimal], stretch: Stretch, key: str) -> Line:
    """Only capacity that was provided is paid for (§75)."""
    mwh, days, quote = sum(missed.values(), ZERO), days_of(booked.product, booked.start), stretch.quote
    sources = [*(InterruptionTotal.prefix(booked.id, DAYS[day.day]) for day in missed), booked.source]
    words = wording.interruption(booked, missed, days, quote.steps)
    line = words.line(rounded(-mwh / days, _SHARE_PLACES), (quote.value,), stretch.tariff.valid_from, key, sources)
    formula = f"round(−{plain(mwh)} × {quote.value:f} ÷ {days})"
    return replace(line, amount=cents(-mwh * quote.value / days), formula=formula)


def quantity_lines(
    basis: Basis[GasTariff], point: str, daily: dict[date, Decimal], group: Group | None = None
) -> Iterator[Line]:
    """MWh × the quantity price of the user's own group, whatever was booked (§60, 72)."""
    priced_alike: dict[tuple[str, Group | None], list[date]] = {}
    for first, last, tariff, held in _unchanged(basis, (min(daily), max(daily)), group) if daily else ():
        if days := [day for day in daily if first <= day <= last]:
            is_by_group = isinstance(tariff.point(point, days[0]).quantity, ByGroup)
            priced_alike.setdefault((tariff.version, held if is_by_group else None), []).extend(days)
    keys: set[str] = set()
    for (version, own), days in priced_alike.items():
        tariff = basis.tariffs.starting(version)
        rate = tariff.point(point, days[0]).quantity
        if rate is None:
            continue
        mwh, key = sum((daily[day] for day in days), ZERO), f"{version}/{point}"
        keys.add(key := f"{key}/{own}" if key in keys else key)
        sources = (
            [FlowMwh(point, DAYS[day.day]).key for day in days] if len(priced_alike) > 1 else [FlowMwh.prefix(point)]
        )
        words = wording.quantity(point, mwh, days, tariff.valid_from, own)
        yield words.line(mwh, (for_group(rate, own or "I"),), tariff.valid_from, key, sources)


def _unchanged(
    basis: Basis[GasTariff], days: Days, group: Group | None
) -> Iterator[tuple[date, date, GasTariff, Group]]:
    """Some days, cut where the tariff or the account changes. A group that is given holds for all of them."""
    for first, last in stretches(*days, [*basis.tariffs.starts, *basis.setup.changes(basis.id)]):
        yield first, last, basis.tariffs.on(first), group or basis.setup.terms_on(basis.id, first, GasTerms).group
