"""Payments, and what each account owes."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

import msgspec
from msgspec import Struct

from tollbook.issue_dates import EURO, converted
from tollbook.messages import encode
from tollbook.payments import PaymentState
from tollbook_read_model.paging import Page, Where, Window, columns, fetch_page
from tollbook_runtime.database import Pool
from tollbook_runtime.service.store import Transaction

_state = msgspec.json.Decoder(PaymentState).decode


class Balance(Struct, frozen=True):
    """With VAT."""

    currency: str
    invoiced: Decimal
    paid: Decimal
    owed: Decimal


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
    sql = f"SELECT body FROM payments WHERE {where} ORDER BY booked_on DESC, id"
    return await fetch_page(db, _state, sql, where.values, window)


async def of_account(db: Pool, regime: str, account: str, window: Window) -> Page[Paid]:
    sql = """SELECT booked_on, document, number, currency, settled FROM settlements
             WHERE (regime, account) = ($1, $2) ORDER BY booked_on DESC, payment, document"""
    return await fetch_page(db, Paid, sql, [regime, account], window)


async def balances(db: Pool, regime: str, account: str) -> list[Balance]:
    rows = await db.fetch(
        """SELECT currency, sum(invoiced), sum(paid), sum(invoiced - paid) FROM (
               SELECT currency, gross AS invoiced, 0.00 AS paid FROM documents
               WHERE (regime, account) = ($1, $2) AND annulled IS NULL
               UNION ALL SELECT currency, 0.00, settled FROM settlements WHERE (regime, account) = ($1, $2)
           ) both_sides GROUP BY 1 ORDER BY 1""",
        regime,
        account,
    )
    found = {row[0]: Balance(*row) for row in rows}
    # A note in euro may stand on an invoice in leva, and then neither currency has a balance of its own.
    sql = "SELECT DISTINCT rated_currency FROM documents WHERE (regime, account) = ($1, $2)"
    for (currency,) in await db.fetch(sql, regime, account):
        if (old := found.pop(currency, None)) is not None:
            invoiced = found[EURO].invoiced + converted(old.invoiced, currency, EURO)
            owed = found[EURO].owed + converted(old.owed, currency, EURO)
            found[EURO] = Balance(EURO, invoiced, invoiced - owed, owed)
    return list(found.values())
