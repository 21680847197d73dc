"""Takes payments in: each once, and a return together with the payment that it undoes."""

import dataclasses
from collections.abc import Collection, Sequence
from hashlib import blake2b

import msgspec
from msgspec.structs import replace

from tollbook.bookings import REPLACED, Booking, RecordBookings
from tollbook.messages import Outcome, encode
from tollbook.money import NO_CENTS, cents
from tollbook.payments import Payment, Recorded, RecordPayments
from tollbook_ledger.accounts import holders
from tollbook_ledger.journal import post
from tollbook_ledger.payments import (
    allocating,
    bank_accounts,
    duplicates,
    matching,
    payouts,
    returns,
    sightings,
    states,
)
from tollbook_ledger.payments.allocating import Receipt
from tollbook_ledger.payments.sightings import Sighting
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_MAX_WARNINGS = 50


async def record(transaction: Transaction, request: RecordPayments | RecordBookings) -> Outcome:
    payments = request.payments if isinstance(request, RecordPayments) else request.bookings
    if bad := [
        p.id
        for p in payments
        if not all(each.is_finite() and each == cents(each) for each in (p.amount, p.fee)) or not p.amount
    ]:
        return Outcome(request.request, False, "a payment must be in whole cents, and not zero", tuple(bad[:50]))
    await sightings.take_in_earlier(transaction)
    if isinstance(request, RecordPayments):
        found = await _by_id(transaction.db, request.payments)
    else:
        found = await duplicates.sort(
            transaction.db, request.statement, list({b.key: b for b in request.bookings}.values())
        )
    warnings, unassigned = [*found.conflicts, *found.warnings][:_MAX_WARNINGS], 0
    if isinstance(request, RecordPayments) or not request.dry_run:
        unassigned = await _take(transaction, request, found)
        warnings += await payouts.take(transaction, [booking.payment() for booking in found.outgoing])
    if isinstance(request, RecordBookings):
        warnings += await duplicates.look_alikes(transaction.db, found.new)
    new, outgoing = len(found.new), len(found.outgoing)
    result = Recorded(new, len(payments) - new - outgoing, unassigned, len(found.conflicts), outgoing)
    return Outcome(request.request, True, "", tuple(warnings), msgspec.Raw(encode(result)))


async def _by_id(db: Connection, payments: Sequence[Payment]) -> duplicates.Sorted:
    """Whoever gives a payment its id vouches for it."""
    found = duplicates.Sorted()
    known = {each.payment.id: each.payment for each in await allocating.load(db, [p.id for p in payments])}
    for payment in payments:
        booking = sightings.without_a_file(payment).booking
        if (first := known.setdefault(payment.id, payment)) is payment:
            (found.outgoing if payment.outgoing else found.new).append(booking)
        elif (first.amount, first.currency, first.outgoing) != (payment.amount, payment.currency, payment.outgoing):
            found.conflicts.append(duplicates.conflict(first, payment))
        elif not payment.outgoing:
            found.known.append((booking, payment.id))
    return found


async def _take(transaction: Transaction, request: RecordPayments | RecordBookings, found: duplicates.Sorted) -> int:
    """Say how many of those that were stored are left wholly or partly without an invoice."""
    db, statement = transaction.db, request.statement if isinstance(request, RecordBookings) else ""
    await bank_accounts.add_bank_accounts(db, request.accounts)
    await holders.keep(db, request.holders)
    bookings = [*found.new, *found.details]
    new = await _with_free_ids(db, bookings)
    await _store(transaction, new)
    first_seen = [Sighting(payment.id, statement, booking) for payment, booking in zip(new, bookings, strict=True)]
    await sightings.keep(transaction, [*first_seen, *found.seen_anew], new)
    changed = await _replace(transaction, found.lumps.values())
    # Repeated ones are tried again too: a return may not have been paired, or their seller's IBAN not set up.
    known = [replace(booking.payment(), id=payment) for booking, payment in found.known if booking.is_return]
    paired, opened = await returns.pair(transaction, [*new, *known])
    given, changed = {*(p.id for p in new), *(payment for _, payment in found.known)}, changed | opened
    sql = """SELECT DISTINCT payment FROM mentions WHERE payment = ANY($1)
             OR serial = ANY(ARRAY(SELECT serial FROM documents WHERE claim = ANY($2)))"""
    waiting = {payment for (payment,) in await db.fetch(sql, list(given), list(changed))}
    changed |= await matching.match(transaction, waiting | {payment.id for payment in new})
    now = await states.publish(transaction, {*given, *paired, *found.lumps}, changed)
    return sum(bool(now[payment.id].unassigned) for payment in new)


async def _with_free_ids(db: Connection, bookings: Sequence[Booking]) -> list[Payment]:
    rows = await db.fetch("SELECT id FROM payments WHERE id = ANY($1)", [booking.id for booking in bookings])
    taken = {each for (each,) in rows}
    payments = []
    for booking in bookings:
        payment = booking.payment()
        if payment.id in taken:
            payment = replace(payment, id=blake2b(f"{booking.id} {booking.key}".encode(), digest_size=8).hexdigest())
        taken.add(payment.id)
        payments.append(payment)
    return payments


async def _store(transaction: Transaction, payments: Sequence[Payment]) -> None:
    sellers = await bank_accounts.sellers_by_iban(transaction.db)
    held_by = [next(iter(sellers[p.iban])) if len(sellers[p.iban]) == 1 else ("", "") for p in payments]
    held = list(zip(payments, held_by, strict=True))
    rows = [(p.id, p.booked_on, p.amount, p.currency, *holder, encode(p)) for p, holder in held]
    await transaction.copy("payments", "id booked_on amount currency regime seller body", rows)
    await post(transaction, (allocating.received(p, holder, p.booked_on, p.amount) for p, holder in held))


async def _replace(transaction: Transaction, lumps: Collection[Receipt]) -> set[int]:
    """Nothing is edited, so a counter-payment undoes each. Neither of the two is listed from then on."""
    pairs, rows, postings = [], [], []
    for lump in lumps:
        p = replace(lump.payment, id=lump.payment.id + REPLACED, amount=-lump.payment.amount, fee=NO_CENTS)
        counter = dataclasses.replace(lump, payment=p, free=p.amount, placed={})
        pairs.append((counter, lump) if p.amount < 0 else (lump, counter))
        rows.append((p.id, p.booked_on, p.amount, p.currency, *lump.holder, encode(p)))
        postings.append(
            allocating.received(p, lump.holder, p.booked_on, p.amount)._replace(memo="replaced by its details")
        )
    if not pairs:
        return set()
    await transaction.copy("payments", "id booked_on amount currency regime seller body", rows)
    await post(transaction, postings)
    return await returns.undo(transaction, pairs)
