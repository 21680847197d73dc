"""Asks the ledger to record and assign payments."""

from collections.abc import Sequence
from decimal import Decimal

import msgspec

from tollbook.errors import Refusal, shown
from tollbook.explanations import answer
from tollbook.money import cents
from tollbook.payments import AssignPayment, BankAccount, Payment, PaymentState, Recorded, RecordPayments
from tollbook.periods import FIRST_DAY, LAST_DAY
from tollbook_console.ports import Site
from tollbook_console.web.lookups import answered
from tollbook_gateway.access import Token
from tollbook_read_model import setup
from tollbook_read_model.paging import Where, Window

_LARGEST = Decimal(10) ** 15
_MAX_SELLERS = 10_000


class _Banked(msgspec.Struct):
    iban: str


def _is_money(amount: Decimal) -> bool:
    return amount.is_finite() and 0 < amount.copy_abs() < _LARGEST and cents(amount) == amount


def _fault(payment: Payment) -> str | None:
    if not 0 < len(payment.id) <= 128 or not payment.id.isprintable():
        return "id: must be 1 to 128 printable characters"
    if not _is_money(payment.amount):
        return "amount: must be in whole cents, and not zero"
    if not (len(payment.currency) == 3 and payment.currency.isascii() and payment.currency.isupper()):
        return "currency: must be three capitals, such as EUR"
    return None if FIRST_DAY <= payment.booked_on <= LAST_DAY else "booked_on: must lie between 1990 and 2099"


async def record(site: Site, token: Token, payments: Sequence[Payment]) -> Recorded:
    if causes := [f"payment {number}: {fault}" for number, p in enumerate(payments, 1) if (fault := _fault(p))]:
        raise Refusal("nothing was stored, since some payments cannot be taken", causes[:100])
    sellers = await setup.entries(site.db, Where(kind="seller"), Window(0, _MAX_SELLERS))
    accounts = tuple(BankAccount(msgspec.json.decode(s.body, type=_Banked).iban, s.regime, s.id) for s in sellers.items)
    in_cents = tuple(msgspec.structs.replace(payment, amount=cents(payment.amount)) for payment in payments)
    request = await site.requests.request(
        lambda request, _: RecordPayments(request, in_cents, accounts),
        (token.actor, "payments", f"API: {len(payments)} payments"),
    )
    return answer(await answered(site, request, forget=True), Recorded)


async def assign(
    site: Site, token: Token, payment: str, document: int | None, amount: Decimal | None, afresh: bool
) -> PaymentState:
    if amount is not None and not _is_money(amount):
        raise Refusal("amount: must be in whole cents, and not zero")
    request = await site.requests.request(
        lambda request, _: AssignPayment(request, payment, document, amount, afresh),
        (token.actor, "assign payment", f"{shown(payment, 128)} to document {document}"),
    )
    return answer(await answered(site, request, forget=True), PaymentState)
