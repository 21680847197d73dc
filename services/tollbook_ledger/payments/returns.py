"""Pairs each return with the payment that it undoes, whichever of the two comes first."""

from collections.abc import Callable, Collection, Iterator, Sequence
from datetime import date
from decimal import Decimal

from tollbook.money import exact
from tollbook.payments import Payment
from tollbook_ledger.journal import post
from tollbook_ledger.payments import allocating, links
from tollbook_ledger.payments.allocating import Allocations, Receipt
from tollbook_ledger.payments.mentions import mentions
from tollbook_runtime.service.store import Transaction

# A return that is more than its payment by more than both of these is not taken to hold a fee.
_FEE = Decimal(100)
_FEE_SHARE = Decimal("0.02")


def _documents(payment: Payment) -> set[str]:
    """The numbers that look like a document's, as the digits of a bank's reason code, such as AC04, do not."""
    return {each.serial for each in mentions(payment) if each.is_meant or each.is_guess or len(each.digits) > 4}


def _cited(payment: Payment) -> set[str]:
    return _documents(payment) or {mention.serial for mention in mentions(payment)}


def may_be_a_fee(fee: Decimal, paid: Decimal) -> bool:
    return 0 < fee <= max(_FEE, paid * _FEE_SHARE)


def _traits(payment: Payment, sign: int) -> Iterator[int]:
    """What both halves have. With the other `sign` than its own, it gives the links of the other half."""
    size = f"{abs(payment.amount):.2f}"
    if payment.end_to_end:
        yield links.digest("end to end", sign, payment.end_to_end)
    if payment.payer_iban:
        yield links.digest("payer's IBAN", sign, payment.payer_iban, size)
    if payment.payer:
        yield links.digest("payer", sign, payment.payer.casefold(), size)
    if cited := _cited(payment):
        yield links.digest("cited", sign, sorted(cited), size)
    elif payment.text:
        yield links.digest("text", sign, payment.text.casefold(), size)


def links_of(payment: Payment) -> Iterator[tuple[int, date, str]]:
    return ((link, payment.booked_on, payment.id) for link in _traits(payment, 1 if payment.amount > 0 else -1))


async def pair(transaction: Transaction, payments: Sequence[Payment]) -> tuple[set[str], set[int]]:
    """Find the other half of some stored payments. Give all that were paired, and the items that are open again."""
    db = transaction.db
    ids = {payment.id for payment in payments if payment.amount < 0}
    first = min((payment.booked_on for payment in payments), default=date.max)
    sql = """SELECT true FROM payments WHERE amount < 0 AND booked_on >= $1
             AND NOT EXISTS (SELECT FROM reversals WHERE reversal = id) LIMIT 1"""
    if not await db.fetchval(sql, first):
        return set(), set()
    wanted = {link: (date.max, len(payments)) for p in payments if p.amount > 0 for link in _traits(p, -1)}
    ids.update(each for found in (await links.unpaired(db, wanted)).values() for each in found)
    returns = [each for each in await allocating.load(db, ids) if each.other_half is None]
    traits = [list(_traits(each.payment, 1)) for each in returns]
    wanted = {}
    for each, own in zip(returns, traits, strict=True):
        wanted |= {link: (each.payment.booked_on, wanted.get(link, (None, 0))[1] + 1) for link in own}
    linked = await links.unpaired(db, wanted)
    receipts = {r.payment.id: r for r in await allocating.load(db, {p for found in linked.values() for p in found})}
    pairs = []
    for each, own in zip(returns, traits, strict=True):
        near = {payment for link in own for payment in linked.get(link, ()) if payment in receipts}
        found = [receipts[payment] for payment in near]
        same_account = [receipt for receipt in found if receipt.payment.iban == each.payment.iban]
        if original := _undone_by(each.payment, same_account) or _undone_by(each.payment, found):
            pairs.append((each, receipts.pop(original.payment.id)))
    return {half.payment.id for both in pairs for half in both}, await undo(transaction, pairs)


async def undo(transaction: Transaction, pairs: Collection[tuple[Receipt, Receipt]]) -> set[int]:
    """Let each return undo its payment. A fee leaves the books, which hold only the customers' money."""
    allocations, postings = Allocations(transaction), []
    await transaction.copy("reversals", "reversal payment", [(r.payment.id, p.payment.id) for r, p in pairs])
    for returned, original in pairs:
        day = returned.payment.booked_on
        with exact():
            await allocations.take_back(original, day)
            fee = -returned.payment.amount - original.payment.amount
        postings.append(
            allocating.received(returned.payment, returned.holder, day, fee)._replace(memo="fee for a return")
        )
        if returned.payment.iban != original.payment.iban:
            # Only one of the two files named the bank account, so they came into different books.
            for holder, amount in (
                (returned.holder, original.payment.amount),
                (original.holder, -original.payment.amount),
            ):
                postings.append(allocating.received(returned.payment, holder, day, amount)._replace(memo="reversal"))
    await post(transaction, postings)
    return await allocations.save()


def _undone_by(returned: Payment, receipts: Collection[Receipt]) -> Receipt | None:
    """The same money: by the transfer's id, else by the numbers cited, else by a payer or text that only one has."""
    possible = [
        each
        for each in sorted(receipts, key=lambda each: (each.payment.booked_on, each.payment.id))
        if (p := each.payment).currency == returned.currency
        and _may_agree(p.iban, returned.iban)
        and p.booked_on <= returned.booked_on
        and _may_agree(p.end_to_end, returned.end_to_end)
        and _may_agree(p.payer_iban, returned.payer_iban)
    ]
    if named := [each for each in possible if each.payment.end_to_end and returned.end_to_end]:
        equal = [each for each in named if each.payment.amount in (-returned.amount, returned.fee - returned.amount)]
        if found := equal or [each for each in named if _leaves_a_fee(returned, each.payment)]:
            return _latest_of_one_payer(returned, found)
    same = [
        each for each in possible if each.payment.amount == -returned.amount and _may_be_one(each.payment, returned)
    ]
    if (cited := _cited(returned)) and (by_words := [each for each in same if _cited(each.payment) == cited]):
        # Of a payment that was made twice, the bank returns the second.
        return max(reversed(by_words), key=lambda each: each.unassigned)
    if _documents(returned):
        return None
    by_payer = [each for each in same if _is_one(each.payment, returned)]
    by_text = [each for each in same if returned.text and each.payment.text.casefold() == returned.text.casefold()]
    return next((found[0] for found in (by_payer, by_text) if len(found) == 1), None)


def misfit(returned: Payment, original: Receipt) -> str | None:
    """Why a clerk cannot say that a return undoes a payment."""
    paid = original.payment
    if not paid.is_receipt or original.other_half:
        return "is itself a return, or was reversed already"
    if paid.currency != returned.currency or not _may_agree(paid.iban, returned.iban):
        return "came in another currency, or into another bank account"
    if paid.booked_on > returned.booked_on:
        return f"is of {paid.booked_on}, which is after the return"
    if (fee := -returned.amount - paid.amount) < 0:
        return f"is {-fee} more than was returned; assign it afresh, with only that amount"
    return (
        f"is {fee} less than was returned, which is no fee" if fee > 0 and not may_be_a_fee(fee, paid.amount) else None
    )


def _may_agree(one: str, other: str) -> bool:
    return not (one and other) or one == other


def _is_one(a: Payment, b: Payment) -> bool:
    """Whether they surely have the same payer."""
    return bool(a.payer_iban and a.payer_iban == b.payer_iban) or bool(
        a.payer and a.payer.casefold() == b.payer.casefold()
    )


def _may_be_one(a: Payment, b: Payment) -> bool:
    return _is_one(a, b) or not (a.payer and b.payer)


def _leaves_a_fee(returned: Payment, payment: Payment) -> bool:
    fee = -returned.amount - payment.amount
    is_small = may_be_a_fee(fee, payment.amount)
    return is_small and (_is_one(returned, payment) or (fee < payment.amount and _may_be_one(returned, payment)))


def _latest_of_one_payer(returned: Payment, named: list[Receipt]) -> Receipt | None:
    """A standing order has the same id each month, and two payers may both number their transfers from 1."""
    cited = _cited(returned)
    tests: tuple[Callable[[Payment], bool], ...] = (
        lambda payment: _is_one(payment, returned),
        lambda payment: bool(cited) and _cited(payment) == cited,
    )
    for test in tests:
        named = [each for each in named if test(each.payment)] or named
    return named[-1] if all(_may_be_one(each.payment, named[-1].payment) for each in named) else None
