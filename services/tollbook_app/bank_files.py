"""Takes payments in, from bank files or as a program gives them."""

from collections.abc import Sequence

import msgspec

from tollbook.errors import Refusal
from tollbook.explanations import answer
from tollbook.money import cents
from tollbook.payments import Payment, Recorded
from tollbook.periods import FIRST_DAY, LAST_DAY
from tollbook_app.payments import Wait, is_money
from tollbook_gateway.service import Gateway


def _fault(payment: Payment) -> str | None:
    if not 0 < len(payment.id) <= 128 or not payment.id.isprintable():
        return "id: must be 1 to 128 printable characters"
    if not is_money(payment.amount):
        return "amount: must be in whole cents, and not zero"
    if not (len(payment.currency) == 3 and payment.currency.isascii() and payment.currency.isupper()):
        return "currency: must be three capitals, such as EUR"
    return None if FIRST_DAY <= payment.booked_on <= LAST_DAY else "booked_on: must lie between 1990 and 2099"


def checked(payments: Sequence[Payment]) -> list[Payment]:
    """Payments that no file reader has checked."""
    if causes := [f"payment {number}: {fault}" for number, p in enumerate(payments, 1) if (fault := _fault(p))]:
        raise Refusal("nothing was stored, since some payments cannot be taken", causes[:100])
    return [msgspec.structs.replace(payment, amount=cents(payment.amount)) for payment in payments]


async def record(
    gateway: Gateway, wait: Wait, payments: Sequence[Payment], actor: str, source: str
) -> tuple[Recorded, list[str]]:
    """Gives the counts, and the ledger's warnings."""
    from tollbook_gateway.bank import send_payments

    outcomes = [await wait(request) for request in await send_payments(gateway, payments, actor, source)]
    parts = [answer(outcome, Recorded) for outcome in outcomes]
    counts = (sum(getattr(part, name) for part in parts) for name in Recorded.__struct_fields__)
    return Recorded(*counts), [detail for outcome in outcomes for detail in outcome.details]
