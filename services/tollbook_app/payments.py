"""Asks the ledger to assign payments."""

from collections.abc import Awaitable, Callable
from decimal import Decimal

import msgspec

from tollbook.errors import Refusal, shown
from tollbook.explanations import answer
from tollbook.messages import Outcome
from tollbook.money import cents
from tollbook.payments import AssignPayment, PaymentState
from tollbook_app.site import Site
from tollbook_gateway import audit
from tollbook_gateway.service import Gateway

Wait = Callable[[str], Awaitable[Outcome]]
"""How the caller waits for the ledger's answer to a request."""

_LARGEST = Decimal(10) ** 15


def is_money(amount: Decimal) -> bool:
    return amount.is_finite() and 0 < amount.copy_abs() < _LARGEST and cents(amount) == amount


async def assign(gateway: Gateway, wait: Wait, asked: AssignPayment, audited: tuple[str, str, str]) -> PaymentState:
    request = await gateway.request(lambda request, _: msgspec.structs.replace(asked, request=request), audited)
    return answer(await wait(request), PaymentState)


async def assign_on_site(
    site: Site, actor: str, payment: str, document: int | None, amount: Decimal | None = None, afresh: bool = False
) -> PaymentState:
    audited = actor, "assign payment", f"{shown(payment, 128)} to document {document}"
    async with audit.refusals(site.gateway.store, *audited):
        if amount is not None and not is_money(amount):
            raise Refusal("amount: must be in whole cents, and not zero")
    return await assign(site.gateway, site.answered, AssignPayment("", payment, document, amount, afresh), audited)
