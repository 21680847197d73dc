"""Asks the ledger for refunds, pay-outs, write-offs, opening balances and their reversals."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from tollbook.adjustments import (
    ADJUSTMENTS_IN_A_REQUEST,
    Adjustment,
    BringForward,
    OpeningBalance,
    PayOut,
    Reverse,
    WriteOff,
)
from tollbook.errors import Refusal, shown
from tollbook.explanations import answer
from tollbook.money import cents
from tollbook.payments import Holder, is_meant
from tollbook.periods import FIRST_DAY, LAST_DAY
from tollbook_app.payments import Wait, is_money
from tollbook_gateway import audit, holders
from tollbook_gateway.files import ReadOptions, Report
from tollbook_gateway.service import Gateway

_LONGEST_TEXT = 200


class GivenBalance(Struct, frozen=True, forbid_unknown_fields=True):
    """What an account owed on a day, by an earlier system. A credit is negative."""

    account: str
    booked_on: date
    amount: Decimal
    currency: str | None = None
    """By default, that of the account's country on the day."""
    number: str | None = None
    due_date: date | None = None
    regime: str | None = None
    seller: str | None = None


class BroughtForward(Struct, frozen=True):
    new: int
    repeated: int
    totals: dict[str, Decimal]
    """Of all that were given, by currency."""


def today(gateway: Gateway) -> date:
    return max(regime.country.today() for regime in gateway.regimes.values())


def _day_fault(gateway: Gateway, day: date) -> str | None:
    return None if FIRST_DAY <= day <= today(gateway) else f"the date must lie between 1990 and today, not on {day}"


def _check(gateway: Gateway, day: date, amount: Decimal | None, **texts: str | None) -> None:
    if fault := _day_fault(gateway, day):
        raise Refusal(fault)
    if amount is not None and not (is_money(amount) and amount > 0):
        raise Refusal("the amount must be in whole cents, and more than zero")
    for name, text in texts.items():
        if text and (not text.isprintable() or len(text) > _LONGEST_TEXT):
            raise Refusal(f"give the {name} in one line of at most {_LONGEST_TEXT} characters")


def _detail(subject: str, amount: Decimal | None, day: date, reason: str) -> str:
    return f"{subject}{f', {amount}' * (amount is not None)} on {day}{f': {reason}' * bool(reason)}"


async def _ask(
    gateway: Gateway, wait: Wait, asked: PayOut | WriteOff | Reverse, audited: tuple[str, str, str]
) -> list[Adjustment]:
    request = await gateway.request(lambda request, _: replace(asked, request=request), audited)
    return answer(await wait(request), list[Adjustment])


async def pay_out(gateway: Gateway, wait: Wait, actor: str, asked: PayOut) -> list[Adjustment]:
    """A refund too."""
    subject = f"account {shown(asked.account)}" if asked.payment is None else f"payment {shown(asked.payment)}"
    action = "refund" if asked.is_refund else "pay out"
    audited = actor, action, _detail(subject, asked.amount, asked.booked_on, asked.reason)
    async with audit.refusals(gateway.store, *audited):
        _check(gateway, asked.booked_on, asked.amount, reason=asked.reason, reference=asked.reference)
        if (asked.account is None) == (asked.payment is None):
            raise Refusal("name either the account or the payment")
        if asked.despite_set_off and asked.amount is None:
            raise Refusal("to pay out what was set off, give the amount")
    amount, currency = asked.amount and cents(asked.amount), asked.currency and asked.currency.upper()
    return await _ask(gateway, wait, replace(asked, amount=amount, currency=currency), audited)


async def write_off(gateway: Gateway, wait: Wait, actor: str, asked: WriteOff) -> list[Adjustment]:
    subject = (
        shown(asked.number)
        if asked.number
        else f"item {asked.item}"
        if asked.item
        else f"account {shown(asked.account)}"
    )
    audited = actor, "write off", _detail(subject, asked.amount, asked.booked_on, asked.reason)
    async with audit.refusals(gateway.store, *audited):
        _check(
            gateway, asked.booked_on, asked.amount, reason=asked.reason, reference=asked.reference, number=asked.number
        )
        if not asked.reason.strip():
            raise Refusal("a write-off needs its reason")
        if (asked.number, asked.item, asked.account) == (None, None, None) or None not in (asked.number, asked.item):
            raise Refusal("name one open item, by its number or its id, or an account")
    amount = asked.amount and cents(asked.amount)
    return await _ask(gateway, wait, replace(asked, amount=amount, reason=asked.reason.strip()), audited)


async def reverse(gateway: Gateway, wait: Wait, actor: str, asked: Reverse) -> list[Adjustment]:
    listed = ", ".join(map(str, asked.adjustments[:20])) + f" and {len(asked.adjustments) - 20} more" * (
        len(asked.adjustments) > 20
    )
    audited = actor, "reverse", _detail(f"adjustment {listed}", None, asked.booked_on, asked.reason)
    async with audit.refusals(gateway.store, *audited):
        _check(gateway, asked.booked_on, None, reason=asked.reason)
        if not asked.reason.strip():
            raise Refusal("a reversal needs its reason")
        if not 0 < len(asked.adjustments) <= ADJUSTMENTS_IN_A_REQUEST:
            raise Refusal(f"name from 1 to {ADJUSTMENTS_IN_A_REQUEST:,} adjustments")
    return await _ask(gateway, wait, replace(asked, reason=asked.reason.strip()), audited)


async def bring_forward_file(
    gateway: Gateway, wait: Wait, actor: str, path: Path, options: ReadOptions, report: Report, *, dry_run: bool = False
) -> BroughtForward:
    from tollbook_gateway.opening_balances import read_balances

    async with audit.refusals(gateway.store, actor, "opening balances", str(path)):
        # Another system's list of accounts has those that owe nothing too.
        rows = [
            (
                f"{path}: row {n}",
                GivenBalance(r.account, r.date, r.amount, r.currency, r.number, r.due_date, r.regime, r.seller),
            )
            for n, r in read_balances(path, options, report)
            if r.amount
        ]
    return await _bring_forward(gateway, wait, actor, rows, str(path), dry_run)


async def bring_forward(
    gateway: Gateway, wait: Wait, actor: str, given: Sequence[GivenBalance], *, dry_run: bool = False
) -> BroughtForward:
    rows = [(f"balance {number}" * (len(given) > 1), each) for number, each in enumerate(given, 1)]
    source = f"account {shown(given[0].account)}, {given[0].amount}" if len(given) == 1 else "a list"
    return await _bring_forward(gateway, wait, actor, rows, source, dry_run)


async def _bring_forward(
    gateway: Gateway, wait: Wait, actor: str, rows: Sequence[tuple[str, GivenBalance]], source: str, dry_run: bool
) -> BroughtForward:
    """All or none: the ledger checks every part before it is given the first."""

    def message(part: tuple[OpeningBalance, ...], is_check: bool, request: str, _setup: int) -> BringForward:
        return BringForward(request, part, is_check)

    async with audit.refusals(gateway.store, actor, "opening balances", source):
        balances = await _checked(gateway, rows)
        parts = [
            tuple(balances[n : n + ADJUSTMENTS_IN_A_REQUEST]) for n in range(0, len(rows), ADJUSTMENTS_IN_A_REQUEST)
        ]
        new = 0
        for part in parts:
            new += answer(await wait(await gateway.request(partial(message, part, True))), int)
    for part in () if dry_run else parts:
        audited = actor, "opening balances", f"{source}: {len(part)} balance{'s' * (len(part) != 1)}"
        await wait(await gateway.request(partial(message, part, False), audited))
    currencies = sorted({each.currency for each in balances})
    totals = {code: cents(sum((b.amount for b in balances if b.currency == code), Decimal(0))) for code in currencies}
    return BroughtForward(new, len(balances) - new, totals)


async def _checked(gateway: Gateway, rows: Sequence[tuple[str, GivenBalance]]) -> list[OpeningBalance]:
    from tollbook_gateway.bank.sending import sellers

    known: dict[str, list[Holder]] = {each.account: [] for _, each in rows if each.account.isprintable()}
    for holder in await holders.with_ids(gateway.store.pool, await sellers(gateway), known):
        known[holder.account].append(holder)
    balances, causes, places = [], list[str](), dict[tuple[Holder, str], str]()
    for place, given in rows:
        meant = [h for h in known.get(given.account, ()) if is_meant(h.regime, h.seller, given.regime, given.seller)]
        faults = list(_faults(gateway, given, meant))
        if not faults:
            [holder], number = meant, (given.number or "").strip()
            if (first := places.setdefault((holder, number), place)) != place:
                faults.append(f"number: {first} has the same for this account; give each balance its own")
            currency = (given.currency or gateway.regimes[holder.regime].country.currency_on(given.booked_on)).upper()
            about = {"booked_on": given.booked_on, "due_date": given.due_date or given.booked_on}
            balances.append(
                OpeningBalance(
                    holder=holder, amount=cents(given.amount), currency=currency, number=number, place=place, **about
                )
            )
        causes += (f"{place}: {fault}" if place else fault for fault in faults)
    if causes:
        more = [f"and {len(causes) - 100:,} more"] * (len(causes) > 100)
        raise Refusal("no opening balance was posted", [*causes[:100], *more])
    return balances


def _faults(gateway: Gateway, given: GivenBalance, meant: Sequence[Holder]) -> Iterator[str]:
    if not meant:
        there = " there" * bool(given.regime or given.seller)
        yield f"account: {shown(given.account)} is not set up{there}; load it first"
    elif len(meant) > 1:
        yield f"account: {shown(given.account)} is in {' and '.join(h.regime for h in meant)}; give its regime"
    elif given.currency is not None:
        country = gateway.regimes[meant[0].regime].country
        allowed = [each.value for each in country.currency if each.valid_from <= given.booked_on] or [
            country.currency[0].value
        ]
        if given.currency.upper() not in allowed:
            yield f"currency: on {given.booked_on} it must be {' or '.join(allowed)}, not {shown(given.currency)}"
    if not is_money(given.amount):
        yield "amount: must be in whole cents, and not zero"
    if fault := _day_fault(gateway, given.booked_on):
        yield fault
    if given.due_date and not FIRST_DAY <= given.due_date <= LAST_DAY:
        yield "due_date: must lie between 1990 and 2099"
    if given.number and not (given.number.isprintable() and len(given.number) <= 128):
        yield "number: must be at most 128 printable characters"
