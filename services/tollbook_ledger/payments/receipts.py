"""Takes payments in: each once, and a reversal together with the payment that it undoes."""

from collections.abc import Collection, Sequence

import msgspec

from tollbook.messages import Outcome, encode
from tollbook.money import cents, exact
from tollbook.payments import Payment, Recorded, RecordPayments
from tollbook_ledger.accounts import holders
from tollbook_ledger.journal import post
from tollbook_ledger.payments import allocating, bank_accounts, matching, states
from tollbook_ledger.payments.allocating import Allocations, Receipt
from tollbook_ledger.payments.mentions import mentions
from tollbook_runtime.service.store import Transaction


async def record(transaction: Transaction, request: RecordPayments) -> Outcome:
    db = transaction.db
    if bad := [
        p.id for p in request.payments if not (p.amount.is_finite() and p.amount and p.amount == cents(p.amount))
    ]:
        return Outcome(request.request, False, "a payment must be in whole cents, and not zero", tuple(bad[:50]))
    await bank_accounts.add_bank_accounts(db, request.accounts)
    await holders.keep(db, request.holders)
    given = {payment.id: payment for payment in request.payments}
    stored = {receipt.payment.id: receipt.payment for receipt in await allocating.load(db, given)}
    conflicts = tuple(
        f"payment {old.id} of {old.booked_on} is stored as {old.amount} {old.currency}, and now comes as "
        f"{given[old.id].amount} {given[old.id].currency}; the stored one stands"
        for old in stored.values()
        if (old.amount, old.currency) != (given[old.id].amount, given[old.id].currency)
    )
    new = [payment for payment in given.values() if payment.id not in stored]
    await _store(transaction, new)
    reversed_ids, changed = await _pair_reversals(transaction, new)
    # Repeated payments are tried again too: their seller's IBAN may have been set up since.
    sql = """SELECT DISTINCT payment FROM mentions WHERE payment = ANY($1)
             OR serial = ANY(ARRAY(SELECT serial FROM documents WHERE claim = ANY($2)))"""
    waiting = {payment for (payment,) in await db.fetch(sql, list(given), list(changed))}
    changed |= await matching.match(transaction, waiting | {payment.id for payment in new})
    now = await states.publish(transaction, {*given, *reversed_ids}, changed)
    result = Recorded(len(new), len(request.payments) - len(new), sum(bool(now[p.id].unassigned) for p in new))
    return Outcome(request.request, True, "", conflicts, msgspec.Raw(encode(result)))


async def _store(transaction: Transaction, payments: Sequence[Payment]) -> None:
    sellers = await bank_accounts.sellers_by_iban(transaction.db)
    held_by = [next(iter(sellers[p.iban])) if len(sellers[p.iban]) == 1 else ("", "") for p in payments]
    held = list(zip(payments, held_by, strict=True))
    rows = [(p.id, p.booked_on, p.amount, p.currency, *holder, encode(p)) for p, holder in held]
    await transaction.copy("payments", "id booked_on amount currency regime seller body", rows)
    await post(transaction, (allocating.received(p, holder, p.booked_on, p.amount) for p, holder in held))


async def _pair_reversals(transaction: Transaction, new: Sequence[Payment]) -> tuple[set[str], set[int]]:
    """Either half may be imported first. Give the payments that were paired, and the open items that are open again."""
    db, allocations = transaction.db, Allocations(transaction)
    rows = await db.fetch(
        """SELECT id FROM payments WHERE abs(amount) = ANY(ARRAY(
               SELECT -amount FROM payments WHERE amount < 0 AND abs(amount) = ANY($1)
                 AND NOT EXISTS (SELECT FROM reversals WHERE reversal = id)))""",
        list({abs(payment.amount) for payment in new}),
    )
    unpaired = [each for each in await allocating.load(db, [row[0] for row in rows]) if each.other_half is None]
    paired: set[str] = set()
    for reversal in (receipt.payment for receipt in unpaired if receipt.payment.amount < 0):
        if original := _reversed_by(reversal, [each for each in unpaired if each.payment.id not in paired]):
            await db.execute("INSERT INTO reversals VALUES ($1, $2)", reversal.id, original.payment.id)
            with exact():
                await allocations.take_back(original, reversal.booked_on)
            paired |= {reversal.id, original.payment.id}
    return paired, await allocations.save()


def _reversed_by(reversal: Payment, receipts: Collection[Receipt]) -> Receipt | None:
    """The same money: by the transfer's id, else by the numbers cited, else by its payer if that leaves one."""
    same = [
        each
        for each in receipts
        if ((p := each.payment).amount, p.currency, p.iban) == (-reversal.amount, reversal.currency, reversal.iban)
        and p.booked_on <= reversal.booked_on
        and (not (p.end_to_end and reversal.end_to_end) or p.end_to_end == reversal.end_to_end)
    ]
    if by_id := [each for each in same if each.payment.end_to_end and reversal.end_to_end]:
        return by_id[-1]
    same = [
        each for each in same if not (each.payment.payer and reversal.payer) or each.payment.payer == reversal.payer
    ]
    if (cited := _cited(reversal)) and (by_words := [each for each in same if _cited(each.payment) == cited]):
        # Of a payment that was made twice, the bank returns the second.
        return max(reversed(by_words), key=lambda each: each.unassigned)
    by_payer = [each for each in same if reversal.payer and each.payment.payer]
    return by_payer[0] if len(by_payer) == 1 and not cited else None


def _cited(payment: Payment) -> set[str]:
    return {mention.serial for mention in mentions(payment)}
