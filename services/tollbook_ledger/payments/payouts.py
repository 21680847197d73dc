"""Finds, among the seller's own transfers, those that are beyond doubt a refund or a pay-out to an account."""

import re
from collections.abc import Sequence
from datetime import date, timedelta

from tollbook.adjustments import PAY_OUT, REFUND, Adjustment, PayOut, Reverse
from tollbook.money import exact
from tollbook.payments import Payment
from tollbook_ledger.accounts import adjusting, adjustments, open_items, paying_out
from tollbook_ledger.accounts.open_items import INVOICE, Owner
from tollbook_ledger.payments.allocating import Allocations
from tollbook_ledger.payments.lookups import Lookups
from tollbook_ledger.payments.remittances import Remittance, advice_of
from tollbook_ledger.payments.resolving import hinted_accounts, stands_out
from tollbook_runtime.service.store import Transaction

_REFUND = re.compile(
    r"refund|overpa[yi]|възстанов|надвнес|надплат|връщане|restitui|rambursa|gr[aą][zž]in|permok", re.IGNORECASE
)
_COMMISSION = re.compile(r"commission|комисион|comision|komisin", re.IGNORECASE)
_FEE = re.compile(r"\b(?:fees?|charges?|такс[аи]|tax[aăe]|speze|mokestis)\b", re.IGNORECASE)
"""A bank's charge for a transfer often repeats that transfer's words, and may be called a commission too."""
_SAME_TRANSFER = timedelta(days=7)
"""A clerk may record a refund some days before or after the bank books it."""


async def take(transaction: Transaction, outgoing: Sequence[Payment]) -> list[str]:
    """Post those that are, and reverse those that came back. Give a sentence for each, and for each in doubt."""
    if not outgoing:
        return []
    db, parts = transaction.db, [advice_of(payment).whole for payment in outgoing]
    sql = "SELECT reference FROM adjustments WHERE reference = ANY($1) AND reference <> ''"
    posted = {reference for (reference,) in await db.fetch(sql, [payment.id for payment in outgoing])}
    lookups = await Lookups(db, Allocations(transaction)).read(outgoing, parts)
    await lookups.read_namesakes(payment for payment in outgoing if _REFUND.search(payment.text))
    said = []
    with exact():
        for payment, part in sorted(zip(outgoing, parts, strict=True), key=lambda each: each[0].booked_on):
            if payment.id not in posted and (payee := _payee(lookups, payment, part)):
                said.append(await _take(transaction, payment, *payee))
    return list(filter(None, said))


def _payee(lookups: Lookups, payment: Payment, part: Remittance) -> tuple[Owner, bool] | None:
    """The account, and whether the words say that it is paid back. A supplier's invoice has a number too."""
    says_so = bool(_REFUND.search(payment.text) or _COMMISSION.search(payment.text))
    named = {owner for word in part.words if stands_out(word) for owner in lookups.accounts(payment, word)[0]}
    for mention in part.mentions:
        items, is_full = lookups.items(payment, mention)
        named.update(i.owner for i in items if is_full or (mention.is_cued and lookups.is_payer(payment, i.owner)))
    if is_hinted := not named and _REFUND.search(payment.text) is not None:
        cited = {i.owner for mention in part.mentions if mention.is_cued for i in lookups.items(payment, mention)[0]}
        named = {*cited, *hinted_accounts(lookups, payment, part), *lookups.namesakes(payment)}
    sole = lookups.sole_payee(payment)
    found = {o for o in named if lookups.is_payer(payment, o)} or ({sole} if sole else named if says_so else set())
    if len(found) != 1:
        return None
    [owner] = found
    # Where only a hint names the account, the amount must be its whole credit.
    return (
        (owner, says_so and (not is_hinted or owner == sole))
        if lookups.is_payer(payment, owner) or not payment.payer
        else None
    )


async def _take(transaction: Transaction, payment: Payment, owner: Owner, says_so: bool) -> str:
    db, amount, day = transaction.db, abs(payment.amount), payment.booked_on
    what = f"{amount} {payment.currency} of {day} to {owner.account}"
    items = await open_items.of_owners(db, {owner: date.min}, f"origin IN ('{REFUND}', '{PAY_OUT}')")
    condition = f"item = ANY($1) AND action IN ($2, $3) AND (amount, currency) = ($4, $5) AND {adjusting.STANDING}"
    alike = await adjustments.find(db, condition, list(items), REFUND, PAY_OUT, amount, payment.currency)
    if payment.amount > 0:
        return await _came_back(transaction, payment, [each for each in alike if each.booked_on <= day], what)
    if near := [each for each in alike if abs(each.booked_on - day) <= _SAME_TRANSFER]:
        return f"{what} is taken to be adjustment {near[0].id}; if it is another, record it with `tollbook refund`"
    payables = [each for each in await paying_out.payables(db, owner, day) if each.currency == payment.currency]
    for payable in payables:
        is_whole = amount in (*payable.standing.values(), payable.most()) and amount <= payable.most()
        was_set_off = amount in payable.with_set_offs.values() and amount <= payable.most(despite_set_off=True)
        is_invoiced = all(item.origin == INVOICE and item.kind.endswith("commission") for item in payable.standing)
        may_be_a_fee = _FEE.search(payment.text) or (_COMMISSION.search(payment.text) and not is_invoiced)
        if is_whole or (says_so and (was_set_off or (amount <= payable.most() and not may_be_a_fee))):
            asked = PayOut(booked_on=day, is_refund=not is_invoiced, reason=payment.text[:200], reference=payment.id)
            [posted] = await adjusting.carry_out(transaction, [paying_out.paid_out(owner, payable, asked, amount)])
            return f"{what} is posted as a {posted.action} (adjustment {posted.id})"
    return f"{what} is not posted, since the account has no such credit" if says_so else ""


async def _came_back(transaction: Transaction, payment: Payment, alike: Sequence[Adjustment], what: str) -> str:
    if len(alike) != 1:
        return f"{what} came back; reverse its refund with `tollbook adjustments reverse`" if alike else ""
    asked = Reverse(adjustments=(alike[0].id,), reason="the transfer came back", booked_on=payment.booked_on)
    await adjusting.reverse(transaction, asked, payment.id)
    return f"{what} came back, so adjustment {alike[0].id} is reversed"
