"""Hands payments to the ledger, with the sellers' accounts as they are now set up."""

from collections.abc import Iterator, Sequence
from functools import partial

from tollbook.messages import encode
from tollbook.parties import Seller
from tollbook.payments import PAYMENTS_IN_A_REQUEST, BankAccount, Holder, Payment, RecordPayments
from tollbook_gateway import holders, setup_store
from tollbook_gateway.service import Gateway

_BYTES_IN_A_REQUEST = 2_000_000


async def sellers(gateway: Gateway) -> list[Seller]:
    async with gateway.store.read() as db:
        entries = [entry for name in gateway.regimes for entry in await setup_store.standing(db, name, "seller")]
    return [Seller.model_validate_json(entry.body) for entry in entries]


async def send_payments(gateway: Gateway, payments: Sequence[Payment], actor: str, source: str) -> list[str]:
    """Give the requests to wait for. The result of each is `Recorded`."""
    known = await sellers(gateway)
    accounts = tuple(BankAccount(seller.iban, seller.regime, seller.id) for seller in known)

    def message(part: tuple[Payment, ...], named: tuple[Holder, ...], request: str, _setup: int) -> RecordPayments:
        return RecordPayments(request, part, accounts, named)

    return [
        await gateway.request(
            partial(message, part, await holders.named_in(gateway.store.pool, known, part)),
            (actor, "payments", f"{source}: {len(part)} payments"),
        )
        for part in _parts(payments)
    ]


def _parts(payments: Sequence[Payment]) -> Iterator[tuple[Payment, ...]]:
    """The oldest go first, since they have the first right to an invoice."""
    part: list[Payment] = []
    size = 0
    for payment in sorted(payments, key=lambda each: each.booked_on):
        if len(part) == PAYMENTS_IN_A_REQUEST or size > _BYTES_IN_A_REQUEST:
            yield tuple(part)
            part, size = [], 0
        part.append(payment)
        size += len(encode(payment))
    if part:
        yield tuple(part)
