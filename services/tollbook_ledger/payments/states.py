"""Each payment with what it now settles, for the `postings` topic and for lists."""

from collections import defaultdict
from collections.abc import AsyncIterator, Collection, Iterable, Mapping, Sequence
from decimal import Decimal

import msgspec
from msgspec.structs import replace

from tollbook.bookings import REPLACED
from tollbook.issue_dates import EURO, converted
from tollbook.messages import encode
from tollbook.money import NO_CENTS, exact
from tollbook.payments import Credit, PaymentState, Settlement, Status, Suggestion
from tollbook.topics import POSTINGS
from tollbook_ledger.accounts import open_items
from tollbook_ledger.accounts.changes import SET_OFFS, Change
from tollbook_ledger.accounts.history import in_order
from tollbook_ledger.accounts.open_items import PAYMENT, OpenItem
from tollbook_ledger.payments import allocating
from tollbook_ledger.payments.allocating import Receipt
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_AT_ONCE = 2000
_UNPAIRED = "it reverses no one known payment; assign it to the payment or invoice that it undoes"
_suggestions = msgspec.json.Decoder(list[Suggestion]).decode


async def keep_notes(
    db: Connection, notes: Mapping[str, str], suggested: Mapping[str, Sequence[Suggestion]] | None = None
) -> None:
    """Without `suggested`, the suggestions stay."""
    await db.execute(
        """INSERT INTO payment_notes SELECT * FROM unnest($1::text[], $2::text[], $3::bytea[])
           ON CONFLICT (payment) DO UPDATE
           SET (note, suggestions) = (excluded.note, coalesce(excluded.suggestions, payment_notes.suggestions))""",
        list(notes),
        list(notes.values()),
        [None if suggested is None else encode(suggested.get(payment, ())) for payment in notes],
    )


class _Shares:
    """An item's payments and set-offs, and what it leaves open, all in the currency in which it was opened."""

    def __init__(self, item: OpenItem, recorded: Iterable[Change]) -> None:
        """`recorded` is needed only once the item is restated."""
        self.of: defaultdict[str | int | None, Decimal] = defaultdict(lambda: NO_CENTS)
        """By a payment's id, or the other item's."""
        self.left = item.own
        rest, last = NO_CENTS, []
        for c in in_order(item, recorded):
            key = c.source if c.cause == "payment" else int(c.source) if c.cause in SET_OFFS else None
            if c.cause == "restatement" or (c.cause == "conversion difference" and item.euro is not None):
                continue
            amount = c.amount if c.currency == item.currency else c.rated or converted(c.amount, EURO, item.currency)
            self.of[key] += amount
            rest += amount
            last += [key] if c.currency != item.currency and c.rated is None else []
        if item.euro is not None:
            self.left = rest if item.open else NO_CENTS
            # Whatever closed it also settled the stotinki that converting left over.
            self.of[next((key for key in reversed(last) if self.of[key]), None)] -= rest - self.left


async def states(db: Connection, ids: Collection[str], version: int = 0) -> list[PaymentState]:
    """In order of booking."""
    placed: defaultdict[str, list[tuple[int, Decimal, Decimal]]] = defaultdict(list)
    for payment, item, paid, settled in await db.fetch(
        """SELECT wanted, found.* FROM unnest($1::text[]) AS wanted, LATERAL (
               SELECT claim, sum(paid), sum(settled) FROM allocations WHERE payment = wanted
               GROUP BY claim HAVING sum(paid) <> 0 ORDER BY min(id)) found""",
        list(ids),
    ):
        placed[payment].append((item, paid, settled))
    sql = """SELECT wanted, found.* FROM unnest($1::text[]) AS wanted, LATERAL (
                 SELECT note, suggestions FROM payment_notes WHERE payment = wanted OFFSET 0) found"""
    notes = {key: (note, _suggestions(body or b"[]")) for key, note, body in await db.fetch(sql, list(ids))}
    wanted = {item for own in placed.values() for item, *_ in own}
    items = await open_items.load(db, wanted | {s.item for _, own in notes.values() for s in own if s.item})
    items |= await open_items.with_partners(db, {key: each for key, each in items.items() if each.origin == PAYMENT})
    recorded = await open_items.recorded(db, (item for item in items.values() if item.euro is not None))
    receipts = await allocating.load(db, ids)
    with exact():
        shares = {key: _Shares(item, recorded[key]) for key, item in items.items()}
        return [
            _state(each, version, placed[each.payment.id], items, shares, *notes.get(each.payment.id, ("", [])))
            for each in receipts
        ]


def _state(
    receipt: Receipt,
    version: int,
    placed: Sequence[tuple[int, Decimal, Decimal]],
    items: Mapping[int, OpenItem],
    shares: Mapping[int, _Shares],
    note: str,
    suggested: Sequence[Suggestion],
) -> PaymentState:
    payment, refunded, written_off, credits = receipt.payment, receipt.refunded, NO_CENTS, []
    parts: defaultdict[int, list[tuple[Decimal, Decimal]]] = defaultdict(list)
    for key, paid, settled in placed:
        item, own = items[key], shares[key]
        if item.origin != PAYMENT:
            parts[key].append((paid, settled if item.euro is None else -own.of[payment.id]))
            continue
        given = {other: amount for other, amount in own.of.items() if isinstance(other, int) and amount}
        for other, amount in given.items():
            if items[other].is_paid_out:
                refunded += amount
            else:
                parts[other].append((amount, -shares[other].of[key]))
        credits += [Credit(*item.owner, -own.left)] if own.left else []
        written_off += paid + own.left - sum(given.values())
    settlements = tuple(_settlement(items[key], shares[key].left, own) for key, own in parts.items())
    unassigned = sum((each.amount for each in credits), receipt.free)
    suggestions = tuple(
        replace(each, open=items[each.item].open, currency=items[each.item].open_currency) if each.item else each
        for each in (suggested if receipt.free > 0 else ())
        if each.item is None or items[each.item].open > 0
    )
    state = PaymentState(
        payment, version, "matched", unassigned, settlements, note, tuple(credits), refunded, written_off, suggestions
    )
    status, note = _status(receipt, state)
    return state if (status, note) == (state.status, state.note) else replace(state, status=status, note=note)


def _settlement(item: OpenItem, left: Decimal, parts: Sequence[tuple[Decimal, Decimal]]) -> Settlement:
    paid, settled = (sum(amounts, NO_CENTS) for amounts in zip(*parts, strict=True))
    in_euro = None if item.euro is None else item.open
    return Settlement(item.document or 0, item.number, *item.owner, paid, settled, item.currency, left, in_euro)


def _status(receipt: Receipt, state: PaymentState) -> tuple[Status, str]:
    payment, other = receipt.payment, receipt.other_half
    if other and (other == payment.id + REPLACED or payment.id == other + REPLACED):
        return "replaced", "its details came in a later file"
    if payment.amount < 0:
        return ("reversal", f"reverses {other}") if other else ("unmatched", _UNPAIRED)
    notes = [f"reversed by {other}"] if other else [state.note] if receipt.free and state.note else []
    notes += (f"{each.amount} {payment.currency} is a credit of {each.account}" for each in state.credits)
    for amount, what in ((state.refunded, "refunded"), (state.written_off, "written off")):
        notes += [f"{amount} {payment.currency} was {what}"] if amount else []
    status: Status = "partial" if any(each.left_open > 0 for each in state.settlements) else "matched"
    if other:
        status = "reversed"
    elif state.unassigned:
        status = "excess" if state.settlements or state.credits else "unmatched"
    return status, "; ".join(notes)


async def every_state(db: Connection, version: int = 0) -> AsyncIterator[PaymentState]:
    """In order of booking. Call it in a transaction."""
    cursor = await db.cursor("SELECT id FROM payments ORDER BY booked_on, id")
    while rows := await cursor.fetch(_AT_ONCE):
        for state in await states(db, [row[0] for row in rows], version):
            if state.status != "replaced":
                yield state


async def publish(transaction: Transaction, ids: Collection[str], changed: Collection[int]) -> dict[str, PaymentState]:
    """Publish some payments, and all others on the open items that changed. Give the states of the former."""
    sql = """SELECT DISTINCT payment FROM unnest($1::bigint[]) AS wanted,
             LATERAL (SELECT payment FROM allocations WHERE claim = wanted OFFSET 0) found"""
    rows, asked = await transaction.db.fetch(sql, list(changed)) if changed else (), set(ids)
    found: dict[str, PaymentState] = {}
    if wanted := sorted(asked.union(payment for (payment,) in rows)):
        version = await transaction.advance("version")
        for first in range(0, len(wanted), _AT_ONCE):
            for state in await states(transaction.db, wanted[first : first + _AT_ONCE], version):
                transaction.send(POSTINGS, state.payment.id, state)
                found |= {state.payment.id: state} if state.payment.id in asked else {}
            await transaction.flush()
    return found


async def publish_all(transaction: Transaction) -> int:
    """Publish every payment again, for a read model that starts afresh, and say how many there are."""
    count = 0
    async for state in every_state(transaction.db, await transaction.advance("version")):
        transaction.send(POSTINGS, state.payment.id, state)
        count += 1
        if count % _AT_ONCE == 0:
            await transaction.flush()
    return count
