"""Puts payments towards open items and takes them back, each time with its postings."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_DOWN, Context, Decimal

import msgspec

from tollbook.issue_dates import EURO, PER_EURO
from tollbook.money import NO_CENTS, ONE, cents
from tollbook.payments import Payment
from tollbook_ledger.journal import BANK, CONVERSION, RECEIVABLES, UNASSIGNED, Posting, post
from tollbook_ledger.payments import open_items
from tollbook_ledger.payments.open_items import OpenItem
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

decode = msgspec.json.Decoder(Payment).decode


@dataclass(slots=True)
class Receipt:
    """A stored payment."""

    payment: Payment
    holder: tuple[str, str]
    """The regime and seller in whose books it came in."""
    unassigned: Decimal
    other_half: str | None
    """The payment that reverses it, or that it reverses."""


async def load(db: Connection, ids: Collection[str]) -> list[Receipt]:
    """In order of booking."""
    rows = await db.fetch(
        """SELECT body, regime, seller,
                  amount - (SELECT coalesce(sum(paid), 0) FROM allocations WHERE payment = payments.id),
                  coalesce((SELECT reversal FROM reversals WHERE payment = payments.id),
                           (SELECT payment FROM reversals WHERE reversal = payments.id))
           FROM payments WHERE id = ANY($1) ORDER BY booked_on, id""",
        list(ids),
    )
    return [
        Receipt(decode(body), (regime, seller), NO_CENTS if other else unassigned, other)
        for body, regime, seller, unassigned, other in rows
    ]


def rate(payment: Payment, item: OpenItem) -> Decimal | None:
    """How much of an open item's currency one unit of the payment's settles. Only the euro's fixed rates convert."""
    if payment.currency == item.currency:
        return ONE
    if payment.currency == item.rated_currency:
        # Rounded down, so that dividing by it still takes half a stotinka upwards.
        return Context(60, ROUND_DOWN).divide(ONE, PER_EURO[payment.currency].value)
    fixed = PER_EURO.get(item.currency)
    return fixed.value if fixed and payment.currency == EURO and payment.booked_on >= fixed.valid_from else None


def received(payment: Payment, holder: tuple[str, str], day: date, amount: Decimal) -> Posting:
    memo = f"{'payment' if payment.amount > 0 else 'reversal'}{f' from {payment.payer}' if payment.payer else ''}"
    return Posting(day, *holder, "", "", "", payment.currency, BANK, UNASSIGNED, amount, None, memo, payment.id)


class Allocations:
    """Those of one transaction. Each changes its receipt and open item at once, and `save` stores them all."""

    def __init__(self, transaction: Transaction) -> None:
        self._transaction = transaction
        self._rows: list[tuple[str, int, date, Decimal, Decimal]] = []
        self._postings: list[Posting] = []

    def pay(self, receipt: Receipt, item: OpenItem, per_unit: Decimal, limit: Decimal | None = None) -> None:
        """As much as the open item leaves open. Its converted amount settles it whole, as do the leva that it shows."""
        asked, offered = cents(item.open / per_unit), receipt.unassigned if limit is None else cents(limit)
        if (receipt.payment.currency, offered, item.open) == (item.rated_currency, item.rated_gross, item.gross):
            asked = offered
        paid = min(asked, offered)
        if paid > 0:
            settled = item.open if paid == asked else min(cents(paid * per_unit), item.open)
            self._add(receipt, item, max(receipt.payment.booked_on, item.issue_date), paid, settled)

    async def take_back(self, receipt: Receipt, day: date = date.min) -> None:
        """Undo all that a payment settles: on a day, or else as of when it was booked."""
        db = self._transaction.db
        rows = await db.fetch(
            """SELECT claim, max(booked_on), sum(paid), sum(settled) FROM allocations
               WHERE payment = $1 GROUP BY claim HAVING sum(paid) <> 0 ORDER BY claim""",
            receipt.payment.id,
        )
        settles = await open_items.load(db, [row[0] for row in rows])
        for item, booked_on, paid, settled in rows:
            self._add(receipt, settles[item], max(day, booked_on), -paid, -settled)

    def _add(self, receipt: Receipt, item: OpenItem, day: date, paid: Decimal, settled: Decimal) -> None:
        receipt.unassigned -= paid
        item.open -= settled
        self._rows.append((receipt.payment.id, item.id, day, paid, settled))
        self._postings += _postings(receipt, item, day, paid, settled)

    async def save(self) -> set[int]:
        """Give the open items that changed."""
        rows, postings, self._rows, self._postings = self._rows, self._postings, [], []
        if rows:
            first = await self._transaction.advance("allocation", len(rows)) - len(rows) + 1
            numbered = [(number, *row) for number, row in enumerate(rows, first)]
            await self._transaction.copy("allocations", "id payment claim booked_on paid settled", numbered)
            await post(self._transaction, postings)
        return {row[1] for row in rows}


def _postings(receipt: Receipt, item: OpenItem, day: date, paid: Decimal, settled: Decimal) -> Iterator[Posting]:
    payment, seller = receipt.payment, (item.regime, item.seller)
    if receipt.holder != seller:
        yield received(payment, receipt.holder, day, -paid)
        yield received(payment, seller, day, paid)
    place = (day, *seller, item.account, item.period, item.kind)
    about = (item.id, f"payment {'of' if paid > 0 else 'taken back from'} {item.number}", payment.id)
    if payment.currency == item.currency:
        yield Posting(*place, item.currency, UNASSIGNED, RECEIVABLES, paid, *about)
    else:
        yield Posting(*place, payment.currency, UNASSIGNED, CONVERSION, paid, *about)
        yield Posting(*place, item.currency, CONVERSION, RECEIVABLES, settled, *about)
