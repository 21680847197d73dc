"""A clerk assigns a payment by hand. From then on the payment is no longer matched by its text."""

from decimal import Decimal

from tollbook.collective_bills import PayCollected
from tollbook.errors import Refusal, shown
from tollbook.money import NO_CENTS, cents
from tollbook.payments import AssignPayment, Payment, PaymentState
from tollbook_ledger.accounts import collected, holders, open_items
from tollbook_ledger.accounts.changeover import Currencies
from tollbook_ledger.accounts.open_items import PAYMENT, OpenItem
from tollbook_ledger.payments import allocating, collective, matching, returns, states, waiting
from tollbook_ledger.payments.allocating import Allocations, Receipt
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction


async def assign(transaction: Transaction, request: AssignPayment) -> PaymentState:
    """Run it under `exact`."""
    db, allocations = transaction.db, Allocations(transaction)
    targets = (request.document, request.item, request.number, request.account, request.reverses)
    if (named := sum(each is not None for each in targets)) > 1:
        raise Refusal("name an invoice or an account, not both, and neither with the payment that a return reverses")
    given = await allocating.by_beginning(db, request.payment)
    if given.payment.is_return and not given.other_half:
        return await _pair(transaction, given, request)
    if request.reverses is not None:
        raise Refusal(f"payment {given.payment.id} is no return that waits for its payment")
    receipt = await allocating.named(db, request.payment)
    payment = receipt.payment
    if not named and not request.afresh:
        raise Refusal("name the invoice or the account that the payment is for")
    if request.afresh:
        await allocations.take_back(receipt)
    changed = await allocations.save()
    await allocations.recall([receipt])
    if named and allocations.at_hand(receipt) <= 0:
        raise Refusal(f"all of payment {payment.id} is assigned already; assign it afresh to move it")
    if request.account is not None:
        await _to_account(transaction, allocations, receipt, request.account, request)
    elif named:
        await _to_item(transaction, allocations, receipt, request)
    return await _done(transaction, allocations, payment, changed)


async def _pair(transaction: Transaction, returned: Receipt, request: AssignPayment) -> PaymentState:
    """Let a return undo the payment that is named, or the only one of an invoice that it can undo."""
    db, own = transaction.db, returned.payment
    is_named = any((request.reverses, request.number, request.document, request.item))
    if not is_named or request.afresh or request.amount is not None:
        raise Refusal(f"payment {own.id} is a return; name only the payment that it reverses, or that one's invoice")
    if request.reverses is not None:
        original = await allocating.by_beginning(db, request.reverses)
        if cause := returns.misfit(own, original):
            raise Refusal(f"payment {original.payment.id} {cause}")
    else:
        item = await _item(db, request)
        rows = await db.fetch(
            "SELECT payment FROM allocations WHERE claim = $1 GROUP BY 1 HAVING sum(paid) > 0", item.id
        )
        fitting = [r for r in await allocating.load(db, [key for (key,) in rows]) if not returns.misfit(own, r)]
        if len(fitting := [each for each in fitting if each.payment.amount == -own.amount] or fitting) != 1:
            which = "several payments" if fitting else "no payment"
            raise Refusal(f"{item.number} has {which} that the return could undo; name the one that it reverses")
        [original] = fitting
    changed = await returns.undo(transaction, [(returned, original)])
    await matching.match_open_items(transaction, changed)
    return (await states.publish(transaction, [own.id, original.payment.id], ()))[own.id]


async def pay_collected(transaction: Transaction, request: PayCollected) -> PaymentState:
    """Run it under `exact`."""
    db, allocations = transaction.db, Allocations(transaction)
    receipt = await allocating.named(db, request.payment)
    await allocations.recall([receipt])
    await allocations.read(ids := (await collected.items_of(db, [request.reference])).get(request.reference, []))
    items = [allocations.items[key] for key in ids]
    if strangers := sorted(set(request.unpaid) - {item.account for item in items}):
        raise Refusal(f"the collective bill has no invoice of account {shown(strangers[0])}")
    paying = [item for item in items if item.account not in request.unpaid]
    if cause := collective.pay_all(allocations, receipt, paying, await Currencies.load(db)):
        raise Refusal(cause)
    return await _done(transaction, allocations, receipt.payment, set())


async def _done(
    transaction: Transaction, allocations: Allocations, payment: Payment, changed: set[int]
) -> PaymentState:
    db = transaction.db
    await waiting.keep(transaction, [payment.id], ())
    await states.keep_notes(db, {payment.id: "left unassigned by hand"})
    changed |= await allocations.save()
    # The payer's other payments get this account suggested.
    others = await waiting.from_iban(db, payment.payer_iban)
    changed |= await matching.match(transaction, others)
    await states.publish(transaction, [payment.id, *others], changed)
    return (await states.states(db, [payment.id], await transaction.counter("version")))[0]


async def _item(db: Connection, request: AssignPayment) -> OpenItem:
    found = await open_items.of_document(db, request.document or request.item or 0)
    if request.number is not None:
        found = await open_items.numbered(db, request.number, request.regime, request.seller)
    if found is None or found.origin == PAYMENT:
        raise Refusal("the ledger has no such document")
    return found


async def _to_item(
    transaction: Transaction, allocations: Allocations, receipt: Receipt, request: AssignPayment
) -> None:
    payment, found = receipt.payment, await _item(transaction.db, request)
    item = allocations.items.setdefault(found.id, found)
    if not allocating.can_pay(payment, item, await Currencies.load(transaction.db)):
        raise Refusal(f"{item.number} is in {item.currency}, and the payment in {payment.currency}")
    if (asked := allocating.asked(payment, item, despite_set_off=True)) <= 0:
        raise Refusal(f"{item.number} leaves nothing open; to put the money on its account, name that instead")
    _check(request.amount, min(allocations.at_hand(receipt), asked), payment.currency)
    allocations.pay(receipt, item, request.amount, despite_set_off=True)


async def _to_account(
    transaction: Transaction, allocations: Allocations, receipt: Receipt, account: str, request: AssignPayment
) -> None:
    payment, owner = receipt.payment, await holders.one(transaction.db, account, request.regime, request.seller)
    if not (await Currencies.load(transaction.db)).takes(owner[:2], payment.currency, payment.booked_on):
        raise Refusal(f"the seller of {shown(account)} has invoiced nothing that {payment.currency} could pay")
    own = sum(
        (paid for item, paid in receipt.placed.items() if item.origin == PAYMENT and item.owner == owner), NO_CENTS
    )
    if (most := receipt.free if own else allocations.at_hand(receipt)) <= 0:
        raise Refusal(f"the rest of payment {payment.id} is on account {shown(account)} already")
    _check(request.amount, most, payment.currency)
    allocations.credit(receipt, owner, cents(request.amount or receipt.free or most))


def _check(amount: Decimal | None, most: Decimal, currency: str) -> None:
    if amount is not None and not (amount.is_finite() and 0 < amount <= most and amount == cents(amount)):
        raise Refusal(f"the amount must be in whole cents, from 0.01 to {most} {currency}")
