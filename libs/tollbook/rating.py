"""Runs a regime's `measure` and `price`. The services, `explain` and `simulate` all rate through here."""

import logging
from collections.abc import Container, Iterable, Mapping, Sequence
from decimal import Decimal
from functools import partial
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from tollbook.charges import ONE_OFF, Charge, Figure, Hold, Key, Line, Rated
from tollbook.component_lines import price_in_full
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT, Event
from tollbook.findings import Finding
from tollbook.money import ONE, ZERO, exact
from tollbook.one_off_lines import price_one_offs
from tollbook.part_months import tariffs_for
from tollbook.periods import Period
from tollbook.reference import Reference
from tollbook.regime import AnyRegime, Basis, Determinants, Measure, Needs, Priced, SubjectMonth
from tollbook.seller_tariffs import SELLER, measured_for_sellers, priced_for_sellers
from tollbook.tariffs import Tariffs

__all__ = ["HINT", "WAITING", "Result", "Sums", "add_dated", "add_facts", "hold_reason", "is_hint", "measure"]
__all__ += ["merged", "needs", "price"]

WAITING = "!waiting"
"""Facts that cannot be measured yet are counted under this key and their reason, so waiting adds up like all else.
Where a series holds another subject, the key goes on with the series' subject and its months at fault."""

HINT = "?"
"""Begins a determinant that serves findings alone. Books that were measured before a regime had it may lack it."""

Sums = dict[tuple[str, Period], dict[Key, Decimal]]
"""Determinants, or changes to them, by subject and month."""

_log = logging.getLogger(__name__)


def hold_reason(error: Exception) -> str:
    """A fault in a regime's code holds the close like a missing tariff does: visibly, and without stopping others."""
    if isinstance(error, Waiting):
        return str(error)
    _log.error("a rule failed", exc_info=error)
    return f"the rules failed with {error!r}; report this, and run `tollbook rebuild` once it is mended"


def measure(regime: AnyRegime, event: Event, period: Period, tariffs: Tariffs[Any]) -> list[Measure]:
    """What one fact adds in one of its months. Call it under `money.exact`."""
    if tariffs.sellers:
        return measured_for_sellers(partial(measure, regime, event, period), period, tariffs)
    try:
        if tariffs.term_changes:
            tariffs = tariffs_for(event.subjects()[0], tariffs)
        return list(regime.all_measures[type(event)](event, period, tariffs))
    except Exception as error:
        return [(event.subjects()[0], (WAITING, hold_reason(error)), ONE)]


def add_facts(
    sums: Sums,
    regime: AnyRegime,
    events: Iterable[Event],
    tariffs: Tariffs[Any],
    *,
    subtract: bool = False,
    only: Container[str] | None = None,
) -> None:
    """Add facts to the sums, or take them out again, in all their months or `only` in some."""
    add_dated(sums, regime, ((event, event.periods()) for event in events), tariffs, subtract=subtract, only=only)


def add_dated(
    sums: Sums,
    regime: AnyRegime,
    events: Iterable[tuple[Event, Sequence[Period]]],
    tariffs: Tariffs[Any],
    *,
    subtract: bool = False,
    only: Container[str] | None = None,
) -> None:
    """As `add_facts`, for a caller that has each fact's months at hand."""
    with exact():
        for event, periods in events:
            for period in periods:
                if only is not None and period not in only:
                    continue
                last = None
                for subject, key, value in measure(regime, event, period, tariffs):
                    if subject is not last:
                        last, month = subject, sums.get((subject, period)) or sums.setdefault((subject, period), {})
                    month[key] = month.get(key, ZERO) - value if subtract else month.get(key, ZERO) + value


def merged(held: Determinants, change: Determinants) -> dict[Key, Decimal]:
    """Determinants after a change, in a form that does not depend on the order in which facts came."""
    with exact():
        total = dict(held)
        for key, value in change.items():
            total[key] = total.get(key, ZERO) + value
        return {key: sum_.normalize() for key in sorted(total) if (sum_ := total[key]) > ZERO or _is_debt(key, sum_)}


def _is_debt(key: Key, value: Decimal) -> bool:
    """A hint below zero comes from withdrawing a fact that was measured without it."""
    return value < 0 and not is_hint(key)


def is_hint(key: Key) -> bool:
    return (key[2] if key[0] == SELLER else key[0]) == HINT


class Result(Struct, frozen=True, omit_defaults=True):
    """A priced subject month: what it comes to for each account, and what needs attention."""

    accounts: dict[str, Rated] = {}
    holds: tuple[Hold, ...] = ()
    warnings: tuple[str, ...] = ()
    findings: tuple[Finding, ...] = ()


def needs(regime: AnyRegime, cell: SubjectMonth, determinants: Determinants) -> Needs:
    """What else pricing a subject month reads. A fault here becomes a hold when `price` finds something missing."""
    if cell.subject.startswith(ONE_OFF):
        return Needs((), (ACCOUNT + cell.subject.removeprefix(ONE_OFF),))
    try:
        items = determinants.items()
        return regime.needs(cell, {own: v for k, v in items if (own := k[2:] if k[0] == SELLER else k)[0] != WAITING})
    except Exception as error:
        hold_reason(error)
        return Needs()


def price(
    reference: Reference[Any],
    cell: SubjectMonth,
    determinants: Determinants,
    others: Mapping[SubjectMonth, Determinants],
) -> Result:
    """Price one subject month. `others` and the reference must hold what the regime `needs` for it."""
    if reference.tariffs.sellers:
        entries = needs(reference.regime, cell, determinants).entries
        return priced_for_sellers(price, reference, cell, determinants, others, entries)
    if holds := [Hold(key[1], (key,)) for key in determinants if key[0] == WAITING]:
        determinants = {key: value for key, value in determinants.items() if key[0] != WAITING}
    priced = Priced()
    try:
        if cell.subject.startswith(ACCOUNT) and (determinants or holds):
            reference.require(cell.subject, cell.period)
        if determinants and cell.subject.startswith(ONE_OFF):
            with exact():
                priced = price_one_offs(reference, cell, determinants)
        elif determinants:
            with exact():
                basis = Basis(*cell, determinants, reference.tariffs, reference, others)
                priced = price_in_full(reference.regime, basis)
    except Exception as error:
        holds.append(Hold(hold_reason(error)))
    holds += priced.holds

    charges: dict[str, list[Charge]] = {}
    figures: dict[str, list[Figure]] = {}
    for account, charge in priced.charges:
        kept = _tidy(charge, "" if cell.subject == ACCOUNT + account else cell.subject)
        if kept.lines or kept.interim:
            charges.setdefault(account, []).append(kept)
    for account, figure in priced.figures:
        figures.setdefault(account, []).append(figure)

    billings = {}
    for account in charges:
        try:
            billings[account] = reference.billing(account, cell.period)
        except Waiting as error:
            holds.append(Hold(str(error)))
    concerned = _concerned(reference.regime, cell, determinants) if holds else []
    accounts = {
        account: Rated(
            billings.get(account),
            tuple(charges[account]) if account in billings else (),
            tuple(figures.get(account, ())),
            provisional=bool(holds),
        )
        for account in (*charges, *figures, *concerned)
    }
    return Result(accounts, tuple(dict.fromkeys(holds)), tuple(priced.warnings), tuple(priced.findings))


def _concerned(regime: AnyRegime, cell: SubjectMonth, determinants: Determinants) -> list[str]:
    """The accounts that a hold keeps back, even if nothing could be charged to them."""
    subjects = (cell.subject, *needs(regime, cell, determinants).entries)
    return [subject.removeprefix(ACCOUNT) for subject in subjects if subject.startswith(ACCOUNT)]


def _tidy(charge: Charge, subject: str) -> Charge:
    """Drop lines of zero, and mark the lines that another subject charges to the account."""

    def kept(lines: tuple[Line, ...]) -> tuple[Line, ...]:
        if subject:
            return tuple(replace(item, subject=subject, key=f"{subject}/{item.key}") for item in lines if item.amount)
        return tuple([item for item in lines if item.amount])

    interim = None if charge.interim is None else kept(charge.interim)
    return replace(charge, lines=kept(charge.lines), interim=interim)
