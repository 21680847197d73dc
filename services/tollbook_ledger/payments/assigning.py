"""A clerk assigns a payment by hand. From then on the payment is no longer matched by its text."""

from decimal import Decimal

import msgspec

from tollbook.errors import Refusal, shown
from tollbook.messages import Outcome, encode
from tollbook.money import cents, exact
from tollbook.payments import AssignPayment
from tollbook_ledger.payments import allocating, open_items, states
from tollbook_ledger.payments.allocating import Allocations, Receipt
from tollbook_ledger.payments.open_items import OpenItem
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction


async def assign(transaction: Transaction, request: AssignPayment) -> Outcome:
    try:
        async with transaction.db.transaction():
            payment, changed = await _assign(transaction, request)
    except Refusal as refusal:
        return Outcome(request.request, False, refusal.message)
    state = (await states.publish(transaction, [payment], changed))[payment]
    return Outcome(request.request, True, result=msgspec.Raw(encode(state)))


async def _assign(transaction: Transaction, request: AssignPayment) -> tuple[str, set[int]]:
    db, allocations = transaction.db, Allocations(transaction)
    receipt = await _receipt(db, request.payment)
    if request.afresh:
        await allocations.take_back(receipt)
    changed = await allocations.save()
    if request.document is not None:
        if (item := await open_items.of_document(db, request.document)) is None:
            raise Refusal("the ledger has no such document")
        with exact():
            allocations.pay(receipt, item, _checked_rate(receipt, item, request.amount), request.amount)
    elif not request.afresh:
        raise Refusal("name the invoice that the payment is for")
    await db.execute("DELETE FROM mentions WHERE payment = $1", receipt.payment.id)
    await states.keep_notes(db, {receipt.payment.id: "left unassigned by hand"})
    return receipt.payment.id, changed | await allocations.save()


async def _receipt(db: Connection, beginning: str) -> Receipt:
    sql = "SELECT id FROM payments WHERE starts_with(id, $1) ORDER BY id LIMIT 2"
    ids = [found for (found,) in await db.fetch(sql, beginning)] if beginning.isprintable() and beginning else []
    if not ids:
        raise Refusal(f"there is no payment {shown(beginning)}; `tollbook payments list` shows their ids")
    if len(ids) > 1 and ids[0] != beginning:
        raise Refusal(f"several payments begin with {shown(beginning)}; give more of the id")
    [receipt] = await allocating.load(db, ids[:1])
    if receipt.payment.amount < 0 or receipt.other_half:
        raise Refusal(f"payment {ids[0]} is a reversal or was reversed, so it settles nothing")
    return receipt


def _checked_rate(receipt: Receipt, item: OpenItem, amount: Decimal | None) -> Decimal:
    payment = receipt.payment
    if (rate := allocating.rate(payment, item)) is None:
        raise Refusal(f"{item.number} is in {item.currency}, and the payment in {payment.currency}")
    if not receipt.unassigned:
        raise Refusal(f"all of payment {payment.id} is assigned already; assign it afresh to move it")
    if item.open <= 0:
        raise Refusal(f"{item.number} leaves nothing open")
    most = min(receipt.unassigned, cents(item.open / rate))
    if amount is not None and not (amount.is_finite() and 0 < amount <= most and amount == cents(amount)):
        raise Refusal(f"the amount must be in whole cents, from 0.01 to {most} {payment.currency}")
    return rate
