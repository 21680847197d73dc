"""Hands payments to the ledger, with the sellers' accounts as they are now set up."""

import uuid
from collections.abc import Iterator, Sequence
from functools import partial
from typing import cast

from tollbook.bookings import Booking, RecordBookings
from tollbook.messages import Message, encode
from tollbook.parties import Seller
from tollbook.payments import PAYMENTS_IN_A_REQUEST, BankAccount, Holder, Payment, RecordPayments
from tollbook_gateway import holders, setup_store
from tollbook_gateway.service import Gateway, add_request

_BYTES_IN_A_REQUEST = 2_000_000


async def sellers(gateway: Gateway) -> list[Seller]:
    async with gateway.store.read() as db:
        entries = [entry for name in gateway.regimes for entry in await setup_store.standing(db, name, "seller")]
    return [Seller.model_validate_json(entry.body) for entry in entries]


async def send_payments(
    gateway: Gateway, payments: Sequence[Payment], actor: str, source: str, *, dry_run: bool = False
) -> list[str]:
    """Send all or none, and give the requests to wait for. The result of each is `Recorded`.

    They are either the bookings of one file, or payments with ids of the caller's own.
    """
    known = await sellers(gateway)
    accounts = tuple(BankAccount(seller.iban, seller.regime, seller.id) for seller in known)
    file = uuid.uuid4().hex

    def message(part: tuple[Payment, ...], named: tuple[Holder, ...], request: str, _setup: int) -> Message:
        if not isinstance(part[0], Booking):
            return RecordPayments(request, part, accounts, named)
        bookings = cast("tuple[Booking, ...]", part)
        return RecordBookings(request, f"{file}/{part[0].statement}", bookings, accounts, named, dry_run)

    parts = [
        (part, () if dry_run else await holders.named_in(gateway.store.pool, known, part)) for part in _parts(payments)
    ]
    requests = []
    async with gateway.store.write() as transaction:
        for part, named in parts:
            audited = None if dry_run else (actor, "payments", f"{source}: {len(part)} payments")
            requests.append(await add_request(transaction, partial(message, part, named), audited))
            await transaction.flush()
    return requests


def _statement(payment: Payment) -> int:
    return payment.statement if isinstance(payment, Booking) else 0


def _parts(payments: Sequence[Payment]) -> Iterator[tuple[Payment, ...]]:
    """The oldest go first, since they have the first right to an invoice."""
    part: list[Payment] = []
    size = 0
    for payment in sorted(payments, key=lambda each: (each.booked_on, _statement(each))):
        is_full = len(part) == PAYMENTS_IN_A_REQUEST or size > _BYTES_IN_A_REQUEST
        if is_full or (part and _statement(part[0]) != _statement(payment)):
            yield tuple(part)
            part, size = [], 0
        part.append(payment)
        size += len(encode(payment))
    if part:
        yield tuple(part)
