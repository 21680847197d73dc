"""What a clerk asks of the ledger. Each request is carried out once, whole or not at all."""

from collections.abc import Awaitable

import msgspec

from tollbook.adjustments import BringForward, PayOut, Reverse, WriteOff
from tollbook.collective_bills import ListCollected, PayCollected
from tollbook.errors import Refusal
from tollbook.messages import Outcome, encode
from tollbook.money import exact
from tollbook.payments import AssignPayment
from tollbook.topics import OUTCOMES
from tollbook_ledger.accounts import adjusting, collected, paying_out, upkeep
from tollbook_ledger.payments import assigning
from tollbook_runtime.service.store import Transaction

Request = AssignPayment | PayOut | WriteOff | BringForward | Reverse | ListCollected | PayCollected


async def answer(transaction: Transaction, asked: Request) -> None:
    if not await transaction.add_job(asked.request, None):
        return
    await transaction.flush()
    try:
        async with transaction.db.transaction():
            try:
                with exact():
                    result = await _carry_out(transaction, asked)
            except Refusal:
                await transaction.flush()  # What it has published goes with its savepoint.
                raise
        outcome = Outcome(asked.request, True, result=msgspec.Raw(encode(result)))
    except Refusal as refusal:
        outcome = Outcome(asked.request, False, refusal.message, refusal.details)
    await upkeep.finish(transaction)
    transaction.send(OUTCOMES, asked.request, outcome)


def _carry_out(transaction: Transaction, asked: Request) -> Awaitable[object]:
    match asked:
        case AssignPayment():
            return assigning.assign(transaction, asked)
        case PayCollected():
            return assigning.pay_collected(transaction, asked)
        case ListCollected():
            return collected.bills(transaction.db, asked)
        case PayOut():
            return paying_out.pay_out(transaction, asked)
        case WriteOff():
            return adjusting.write_off(transaction, asked)
        case BringForward():
            return adjusting.bring_forward(transaction, asked)
    return adjusting.reverse(transaction, asked)
