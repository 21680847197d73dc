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


def described(asked: AssignPayment) -> str:
    """Where the payment is to go, for the audit trail."""
    named = {"document": asked.document, "item": asked.item, "account": asked.account and shown(asked.account)}
    named["payment"] = asked.reverses and shown(asked.reverses, 128)
    target = asked.number or next((f"{what} {value}" for what, value in named.items() if value), "nothing")
    return f"{target}{f', {asked.amount}' * (asked.amount is not None)}{' afresh' * asked.afresh}"


async def assign_on_site(site: Site, actor: str, asked: AssignPayment) -> PaymentState:
    audited = (
        actor,
        "assign payment",
        f"{shown(asked.payment, 128)} to {described(asked)}",
    )
    async with audit.refusals(site.gateway.store, *audited):
        if asked.amount is not None and not is_money(asked.amount):
            raise Refusal("amount: must be in whole cents, and not zero")
    return await assign(site.gateway, site.answered, asked, audited)
