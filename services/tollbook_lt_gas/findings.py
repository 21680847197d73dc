"""What an auditor would ask about a system user's month that rates."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from functools import lru_cache

from tollbook.charges import Line
from tollbook.checks import Checks, Watch, longest_run, season_is_over
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.findings import Finding, History, basis_of, named
from tollbook.money import ZERO, cents, plain
from tollbook.periods import Period
from tollbook.regime import Basis, Determinants, SubjectMonth
from tollbook_lt_gas.measure import DOMESTIC, BookedMwhPerDay, FlowMwh
from tollbook_lt_gas.price import booking_lines, quantity_lines
from tollbook_lt_gas.products import days_in_year, firm_price
from tollbook_lt_gas.tariff import GROUPS, GasTariff, GasTerms, Group
from tollbook_lt_gas.usage import Booked, Usage, usage, warnings

Month = History[GasTariff]

MONTHS_REVIEWED = 11
"""A user's group follows from its calendar year (§28)."""
LOOKALIKE_FIELDS: dict[str, tuple[str, ...]] = {
    "lt-gas.booking": ("point", "product", "start", "mwh_per_day", "interruptible"),
    "lt-gas.flow": ("point", "date", "at", "mwh", "kwh"),
    "lt-gas.interruption": ("booking", "date", "mwh"),
}

_SPRING, _DWINDLED = (4, 5), Decimal("0.85")


def _basis(history: Month, period: Period) -> Basis[GasTariff]:
    year = {SubjectMonth(history.subject, p): sums for p, sums in history.earlier.items() if p.year == period.year}
    return Basis(history.subject, period, history.of(period), history.tariffs, history.setup, year)


def _usage(history: Month, period: Period) -> Usage:
    return usage(_basis(history, period))


def _group(history: Month, period: Period) -> Group:
    return history.setup.terms(history.id, period, GasTerms).group


def _worth(
    history: Month,
    period: Period,
    bookings: Iterable[Booked] = (),
    points: Iterable[str] = (),
    group: Group | None = None,
) -> Decimal | None:
    """What some of a month's bookings, and its flows at some points, come to."""
    basis, flows = _basis(history, period), _usage(history, period).flows
    lines: list[Line] = []
    try:
        group = group or _group(history, period)
        lines += (line for booked in bookings for line in booking_lines(basis, booked, group))
        lines += (line for point in points for line in quantity_lines(basis, point, flows.get(point, {}), group))
    except Waiting:
        return None
    return cents(sum((line.amount for line in lines), ZERO))


def _bookings(used: Usage, point: str, *, consumption: bool = False) -> list[Booked]:
    return [each for each in used.bookings if each.point == point and (each.product == "consumption") == consumption]


@lru_cache(maxsize=256)
def _flows(point: str) -> Watch:
    def is_due(history: Month, months: Mapping[Period, Decimal]) -> bool:
        """Free flows, as at an entry, cannot make an invoice wrong."""
        is_booked = bool(_bookings(_usage(history, history.period), point))
        is_paid = _worth(history, max(months), points=[point]) != 0
        return is_booked and is_paid and not season_is_over(history.period, months)

    def worth(history: Month, period: Period) -> Decimal | None:
        return _worth(history, period, points=[point])

    return Watch(f"gas at {point}", "MWh", f"flows at {point}", worth, "missing-flows", is_due, is_seasonal=True)


@lru_cache(maxsize=256)
def _capacity(point: str, consumption: bool) -> Watch:
    def worth(history: Month, period: Period) -> Decimal | None:
        return _worth(history, period, _bookings(_usage(history, period), point, consumption=consumption))

    what = f"{'consumption capacity' if consumption else 'bookings'} at {point}"
    return Watch(what, "MWh/day", what, worth, missing="", is_seasonal=not consumption)


def _quantities(history: Month, period: Period, determinants: Determinants) -> dict[Watch, Decimal]:
    watched: dict[Watch, Decimal] = {}
    for flow, mwh in FlowMwh.read(determinants):
        watched[_flows(flow.point)] = watched.get(_flows(flow.point), ZERO) + mwh
    for booking, mwh in BookedMwhPerDay.read(determinants):
        watch = _capacity(booking.point, booking.product == "consumption")
        watched[watch] = max(watched.get(watch, ZERO), mwh)
    return watched


def _warning(history: Month, words: str) -> str:
    """The warning of the month's pricing that has these words, if any."""
    basis = _basis(history, history.period)
    return next((text for text in warnings(basis, usage(basis), _group(history, history.period)) if words in text), "")


def yearly_booking_gone(history: Month) -> Iterator[Finding]:
    """A longer contract is several yearly bookings, and the next one is easily forgotten."""
    last = history.period.plus(-1)
    before, now = _usage(history, last), _usage(history, history.period)
    for point, product in sorted(
        {(b.point, b.product) for b in before.bookings if b.product in ("year", "consumption")}
    ):
        old, new = ([b for b in used.bookings if (b.point, b.product) == (point, product)] for used in (before, now))
        is_said = product == "consumption" and not new and point in now.flows
        if is_said or len(new) >= len(old) or sum(b.mwh_per_day for b in new) >= sum(b.mwh_per_day for b in old):
            continue
        ended = [booked for booked in old if booked.end < history.period.first_day]
        cause = (
            f"{history.name} had {plain(sum((booked.mwh_per_day for booked in ended), ZERO))} MWh/day at {point} "
            f"until {last.last_day}, by {product} booking {named(booked.id for booked in ended)}, "
            f"and not all of that is renewed for {history.period}"
        )
        cure = "import the next year's booking; if the contract has ended, acknowledge this"
        yield Finding("missing-booking", history.subject, cause, cure, _worth(history, last, ended))


def no_consumption_capacity(history: Month) -> Iterator[Finding]:
    """Whoever takes gas at the domestic exit is assigned some (§25). At stake is the month's part of its peak day."""
    period, used = history.period, _usage(history, history.period)
    for name, daily in used.flows.items():
        day = max(daily, key=daily.__getitem__)
        tariff = history.tariffs.on(day)
        point = tariff.point(name, day)
        if point.consumption is not None and not _bookings(used, name, consumption=True):
            yearly = firm_price(tariff, point, "consumption", period.first_day, _group(history, period)).value
            cause = (
                f"{history.name} took up to {plain(daily[day])} MWh a day at {name} in {period}, "
                "and has no consumption capacity (§25)"
            )
            cure = "import the capacity that was assigned to it, as a booking of the product consumption"
            amount = cents(daily[day] * yearly * period.days / days_in_year(period.year))
            yield Finding("no-consumption-capacity", history.subject, cause, cure, amount)


def _is_on_course_for_group_two(history: Month) -> bool:
    """Books that began during the year have too few months to show a whole year's gas."""
    year = [history.determinants, *_basis(history, history.period).others.values()]
    months = [sums[DOMESTIC] for sums in year if DOMESTIC in sums]
    return sum(months) * 12 > len(months) * history.tariffs.on(history.period.last_day).rules.group_limit_mwh


def wrong_group(history: Month) -> Iterator[Finding]:
    warning = _warning(history, "(§28)") if history.determinants and history.subject.startswith(ACCOUNT) else ""
    if warning and not (_group(history, history.period) == "II" and _is_on_course_for_group_two(history)):
        used = _usage(history, history.period)
        first, second = (_worth(history, history.period, used.bookings, used.flows, group) for group in GROUPS)
        amount = None if first is None or second is None else abs(first - second)
        cure = "load the account with the right terms.group, or revise its flows"
        yield Finding("wrong-group", history.subject, warning, cure, amount, warning=warning)


def above_booked_capacity(history: Month) -> Iterator[Finding]:
    """A small overrun stays a warning. A large one is a wrong flow, or a booking that nobody is billed for."""
    used, factor = _usage(history, history.period), history.thresholds.capacity_factor
    for point, daily in used.flows.items():
        booked = {day: sum((each.provided(day) for each in _bookings(used, point)), ZERO) for day in daily}
        if over := {day: mwh - booked[day] for day, mwh in daily.items() if mwh > factor * booked[day]}:
            day = max(over, key=over.__getitem__)
            cause = (
                f"{history.name} flowed {plain(daily[day])} MWh at {point} on {day}, with {plain(booked[day])} booked"
            )
            cause += f", and far more than it had booked on {len(over) - 1} more of the gas days" * (len(over) > 1)
            cure = "import the booking that is missing, or revise the flows"
            warning = _warning(history, f"above its booked capacity at {point} on")
            basis = basis_of(f"{day} {plain(mwh)}" for day, mwh in over.items())
            yield Finding("above-booked-capacity", history.subject, cause, cure, warning=warning, basis=basis)


def days_without_flow(history: Month) -> Iterator[Finding]:
    """Gas that flowed on each day of last month does not pause for long, unless the heating is off."""
    period, last = history.period, history.period.plus(-1)
    before, used = _usage(history, last).flows, _usage(history, period)
    for point, daily in used.flows.items():
        if len(before.get(point, ())) < last.days:
            continue
        bookings, days = _bookings(used, point), [period.first_day.replace(day=n + 1) for n in range(period.days)]
        idle = longest_run(d.day for d in days if d not in daily and any(each.provided(d) for each in bookings))
        if len(idle) < history.thresholds.idle_days:
            continue
        months = {p: _quantities(history, p, sums).get(_flows(point), ZERO) for p, sums in history.earlier.items()}
        worth = _worth(history, period, points=[point])
        is_turned_off = period.month in _SPRING and months[last] < _DWINDLED * max(months.values())
        if worth and not is_turned_off:
            cause = (
                f"{history.name} has no flow at {point} from {period}-{idle[0]:02} to {period}-{idle[-1]:02}, "
                f"though it had one on each day of {last}"
            )
            cure = "import those days' flows; if no gas flowed, acknowledge this"
            yield Finding("missing-flows", history.subject, cause, cure, cents(worth * len(idle) / len(daily)))


review = Checks(
    (yearly_booking_gone, no_consumption_capacity, wrong_group, above_booked_capacity, days_without_flow), _quantities
)
