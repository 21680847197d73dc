"""Payments, and what they settle."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from tollbook.messages import encode
from tollbook.payments import PaymentState
from tollbook_read_model.paging import Page, Where, Window, columns, fetch_page
from tollbook_runtime.database import Pool
from tollbook_runtime.service.store import Transaction

_state = msgspec.json.Decoder(PaymentState).decode


class Paid(Struct, frozen=True):
    """What a payment settled of one account's invoice. The rest of the payment may be other accounts' business."""

    booked_on: date
    document: int
    number: str
    currency: str
    settled: Decimal


def _search(state: PaymentState) -> str:
    words = (state.payment.id, state.payment.payer, state.payment.text, *(s.number for s in state.settlements))
    return " ".join(words).casefold()


async def keep(transaction: Transaction, states: Sequence[PaymentState]) -> None:
    db = transaction.db
    latest = {state.payment.id: state for state in sorted(states, key=lambda state: state.version)}
    rows = await db.fetch(
        """INSERT INTO payments
           SELECT * FROM unnest($1::text[], $2::bigint[], $3::date[], $4::text[], $5::text[], $6::bytea[])
           ON CONFLICT (id) DO UPDATE
           SET (version, status, search, body) = (excluded.version, excluded.status, excluded.search, excluded.body)
           WHERE payments.version < excluded.version RETURNING id""",
        *columns([(key, s.version, s.payment.booked_on, s.status, _search(s), encode(s)) for key, s in latest.items()]),
    )
    changed = [key for (key,) in rows]
    await db.execute("DELETE FROM settlements WHERE payment = ANY($1)", changed)
    await transaction.copy(
        "settlements",
        "payment regime account booked_on document number currency settled",
        [
            (key, s.regime, s.account, latest[key].payment.booked_on, s.document, s.number, s.currency, s.settled)
            for key in changed
            for s in latest[key].settlements
        ],
    )


async def find(db: Pool, where: Where, window: Window) -> Page[PaymentState]:
    sql = f"SELECT body FROM payments WHERE status <> 'replaced' AND {where} ORDER BY booked_on DESC, id"
    page = await fetch_page(db, _state, sql, where.values, window)
    return Page(await _with_open_suggestions(db, page.items), page.next_offset)


async def one(db: Pool, payment: str) -> PaymentState | None:
    return next(iter((await find(db, Where(id=payment or "-"), Window(0, 1))).items), None)


async def _with_open_suggestions(db: Pool, states: Sequence[PaymentState]) -> list[PaymentState]:
    """An item may have been paid since it was suggested."""
    wanted = [each.item for state in states for each in state.suggestions if each.item]
    rows = await db.fetch("SELECT id, open, currency FROM open_items WHERE id = ANY($1)", wanted) if wanted else ()
    now = {key: {"open": amount, "currency": currency} for key, amount, currency in rows}
    fresh = ([replace(each, **now.get(each.item, {})) for each in state.suggestions] for state in states)
    return [
        replace(state, suggestions=tuple(each for each in own if each.open is None or each.open > 0))
        for state, own in zip(states, fresh, strict=True)
    ]


async def of_account(db: Pool, regime: str, account: str, window: Window) -> Page[Paid]:
    sql = """SELECT booked_on, document, number, currency, settled FROM settlements
             WHERE (regime, account) = ($1, $2) ORDER BY booked_on DESC, payment, document"""
    return await fetch_page(db, Paid, sql, [regime, account], window)
