"""Puts payments towards open items and takes them back, each time with its postings."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

import msgspec

from tollbook.errors import Refusal, shown
from tollbook.issue_dates import EURO, PER_EURO, converted
from tollbook.money import NO_CENTS, cents
from tollbook.payments import Payment
from tollbook.periods import Period
from tollbook_ledger.accounts import holders, open_items, settling
from tollbook_ledger.accounts.changeover import Currencies
from tollbook_ledger.accounts.changes import SET_OFFS
from tollbook_ledger.accounts.item_states import payment_text
from tollbook_ledger.accounts.open_items import INVOICE, PAYMENT, OpenItem, Owner, total_in
from tollbook_ledger.journal import BANK, CONVERSION, UNASSIGNED, Posting, post
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

decode = msgspec.json.Decoder(Payment).decode


@dataclass(slots=True)
class Receipt:
    """A stored payment."""

    payment: Payment
    holder: tuple[str, str]
    """The regime and seller in whose books it came in."""
    free: Decimal
    """What is no account's."""
    on_account: Decimal
    """What went to an account as a credit, whatever became of that."""
    refunded: Decimal
    """Of what was no account's."""
    other_half: str | None
    """The payment that reverses it, or that it reverses."""
    placed: dict[OpenItem, Decimal] = field(default_factory=dict)
    """What it has put on each item. `Allocations.recall` fills it."""

    @property
    def unassigned(self) -> Decimal:
        return self.free + self.on_account


async def load(db: Connection, ids: Collection[str]) -> list[Receipt]:
    """In order of booking."""
    rows = await db.fetch(
        """SELECT found.* FROM unnest($1::text[]) AS wanted, LATERAL (
               SELECT booked_on, id, body, regime, seller,
                      amount - (SELECT coalesce(sum(paid), 0) FROM allocations WHERE payment = wanted),
                      (SELECT coalesce(sum((SELECT sum(paid) FROM allocations WHERE claim = i.id)), 0.00)
                       FROM open_items i WHERE payment = wanted),
                      (SELECT coalesce(sum(amount), 0.00) FROM adjustments WHERE payment = wanted),
                      coalesce((SELECT reversal FROM reversals WHERE payment = wanted),
                               (SELECT payment FROM reversals WHERE reversal = wanted))
               FROM payments WHERE id = wanted OFFSET 0
           ) found ORDER BY 1, 2""",
        list(set(ids)),
    )
    return [
        Receipt(decode(body), (regime, seller), (NO_CENTS if other else left) - refunded, on_account, refunded, other)
        for _, _, body, regime, seller, left, on_account, refunded, other in rows
    ]


async def by_beginning(db: Connection, beginning: str) -> Receipt:
    """The payment or return that a clerk names by its id, or the beginning of that."""
    sql = "SELECT id FROM payments WHERE id >= $1 ORDER BY id LIMIT 2"
    rows = await db.fetch(sql, beginning) if beginning.isprintable() and beginning else ()
    if not (ids := [found for (found,) in rows if found.startswith(beginning)]):
        raise Refusal(f"there is no payment {shown(beginning)}; `tollbook payments list` shows their ids")
    if len(ids) > 1 and ids[0] != beginning:
        raise Refusal(f"several payments begin with {shown(beginning)}; give more of the id")
    return (await load(db, ids[:1]))[0]


async def named(db: Connection, beginning: str) -> Receipt:
    """As `by_beginning`, for one that can settle something."""
    receipt = await by_beginning(db, beginning)
    if not receipt.payment.is_receipt or receipt.other_half:
        raise Refusal(f"payment {receipt.payment.id} is a reversal or was reversed, so it settles nothing")
    return receipt


def can_pay(payment: Payment, item: OpenItem, currencies: Currencies) -> bool:
    """Only the euro's fixed rates convert, and only from the changeover on."""
    if payment.currency == item.currency:
        return True
    if payment.currency == EURO:
        return item.currency in PER_EURO and payment.booked_on >= PER_EURO[item.currency].valid_from
    is_old = item.currency == EURO and currencies.changed_over.get(item.owner[:2]) == payment.currency
    return is_old and max(payment.booked_on, item.issue_date) >= PER_EURO[payment.currency].valid_from


def asked(payment: Payment, item: OpenItem, *, despite_set_off: bool = False) -> Decimal:
    """What settles an item, in the payment's currency. An item in euro is settled by the leva that it shows."""
    left = (item.unpaid_in if despite_set_off else item.open_in)(currency := _settled_in(payment, item))
    return left if payment.currency == currency else item.rated or converted(left, currency, payment.currency)


def _settled_in(payment: Payment, item: OpenItem) -> str:
    return EURO if payment.currency == EURO else item.currency


def received(payment: Payment, holder: tuple[str, str], day: date, amount: Decimal) -> Posting:
    memo = f"{'payment' if payment.amount > 0 else 'reversal'}{f' from {payment.payer}' if payment.payer else ''}"
    return Posting(day, *holder, "", "", "", payment.currency, BANK, UNASSIGNED, amount, None, memo, payment.id)


class _Allocation(NamedTuple):
    receipt: Receipt
    item: OpenItem
    day: date
    paid: Decimal
    settled: Decimal
    currency: str
    """That of `settled`."""


class Allocations:
    """Those of one transaction. Each changes its receipt and open item at once, and `save` stores them all."""

    def __init__(self, transaction: Transaction) -> None:
        self._transaction = transaction
        self._new: list[_Allocation] = []
        self.items: dict[int, OpenItem] = {}
        """Those that were read, as the allocations so far leave them."""

    async def read(self, ids: Collection[int]) -> None:
        self.items |= await open_items.load(self._transaction.db, {key for key in ids if key not in self.items})

    async def recall(self, receipts: Collection[Receipt]) -> list[_Allocation]:
        """Read what some payments have placed so far."""
        by_id = {each.payment.id: each for each in receipts if each.free != each.payment.amount}
        sql = """SELECT wanted, found.* FROM unnest($1::text[]) AS wanted, LATERAL (
                     SELECT claim, booked_on, sum(paid), sum(settled), currency FROM allocations WHERE payment = wanted
                     GROUP BY claim, booked_on, currency HAVING sum(paid) <> 0 ORDER BY claim, booked_on) found"""
        rows = await self._transaction.db.fetch(sql, list(by_id)) if by_id else []
        await self.read([row[1] for row in rows])
        standing = [
            _Allocation(by_id[payment], item := self.items[key], day, paid, settled, currency or item.currency)
            for payment, key, day, paid, settled, currency in rows
        ]
        await self.read([other for each in standing if each.item.origin == PAYMENT for other in each.item.partners()])
        for receipt in receipts:
            receipt.placed.clear()
        for each in standing:
            each.receipt.placed[each.item] = each.receipt.placed.get(each.item, NO_CENTS) + each.paid
        return standing

    def at_hand(self, receipt: Receipt) -> Decimal:
        """What is free, and what can be taken from the payment's credit."""
        return sum(map(self._movable, receipt.placed), receipt.free)

    def _movable(self, item: OpenItem) -> Decimal:
        """A credit may be moved even if it was set off, but not once it is paid out or written off."""
        if item.origin != PAYMENT:
            return NO_CENTS
        own, euro = item.own, item.euro or NO_CENTS
        for change in item.derived:
            if change.cause in SET_OFFS and not self.items[int(change.source)].is_paid_out:
                own -= change.amount if change.currency == item.currency else 0
                euro -= 0 if change.currency == item.currency else change.amount
        return max(-total_in(item.currency, item.currency, own, euro), NO_CENTS)

    def pay(
        self, receipt: Receipt, item: OpenItem, limit: Decimal | None = None, *, despite_set_off: bool = False
    ) -> Decimal:
        """As much as the item leaves open, which it gives. The payment must be one that `can_pay` it."""
        payment, currency = receipt.payment, _settled_in(receipt.payment, item)
        offered = self.at_hand(receipt) if limit is None else min(cents(limit), self.at_hand(receipt))
        left = (item.unpaid_in if despite_set_off else item.open_in)(currency)
        is_whole = converted(offered, payment.currency, currency) == left
        wanted = offered if is_whole else asked(payment, item, despite_set_off=despite_set_off)
        if (paid := min(wanted, offered)) <= 0 or left <= 0:
            return NO_CENTS
        day = max(payment.booked_on, item.issue_date)
        self._free(receipt, paid, day)
        settled = left if paid == wanted else min(converted(paid, payment.currency, currency), left)
        self._add(_Allocation(receipt, item, day, paid, settled, currency))
        return paid

    def credit(self, receipt: Receipt, owner: Owner, amount: Decimal, beside: OpenItem | None = None) -> None:
        """Put money on an account, from where it is set off. `beside` is the item that it overpays."""
        payment, day = receipt.payment, receipt.payment.booked_on
        self._free(receipt, amount, day)
        if (item := next((i for i in receipt.placed if (i.owner, i.origin) == (owner, PAYMENT)), None)) is None:
            # The month tells whose it is, should the account change hands.
            about = (beside.period, beside.kind) if beside else (Period.of(day), PAYMENT)
            item = OpenItem(0, *owner, *about, PAYMENT, payment.currency, day, f"payment {payment.id}")
            item.payment = payment.id
        self._add(_Allocation(receipt, item, day, amount, amount, payment.currency))

    def _free(self, receipt: Receipt, amount: Decimal, day: date) -> None:
        """Take from the payment's credit until an amount is free."""
        for item in list(receipt.placed):
            if (part := min(amount - receipt.free, self._movable(item), receipt.placed[item])) > 0:
                self._add(_Allocation(receipt, item, day, -part, -part, item.currency))

    async def take_back(self, receipt: Receipt, day: date = date.min) -> None:
        """Undo all that a payment settles: on a day, or else as of when it was booked."""
        for each in await self.recall([receipt]):
            self._add(each._replace(day=max(day, each.day), paid=-each.paid, settled=-each.settled))

    def _add(self, new: _Allocation) -> None:
        receipt, item = new.receipt, new.item
        receipt.free -= new.paid
        receipt.on_account += new.paid if item.origin == PAYMENT else 0
        receipt.placed[item] = receipt.placed.get(item, NO_CENTS) + new.paid
        item.add(-new.settled, new.currency)
        item.rated = None
        self._new.append(new)

    async def save(self) -> set[int]:
        """Give the open items that changed. What was read before is then out of date."""
        transaction, new, self._new, self.items = self._transaction, self._new, [], {}
        if not new:
            return set()
        await open_items.give_ids(transaction, (each.item for each in new))
        rows, paid = [], defaultdict[tuple[str, Owner], Decimal](Decimal)
        for number, each in enumerate(new, await transaction.advance("allocation", len(new)) - len(new) + 1):
            payment, item, iban = each.receipt.payment, each.item, each.receipt.payment.payer_iban or None
            currency = None if each.currency == item.currency else each.currency
            rows.append((number, payment.id, item.id, each.day, each.paid, each.settled, currency, iban))
            if iban:
                paid[iban, item.owner] += each.paid
        await transaction.copy("allocations", "id payment claim booked_on paid settled currency payer_iban", rows)
        await holders.add_paid(transaction.db, paid)
        await post(transaction, (posting for each in new for posting in _postings(*each)))
        return await settling.settle(transaction, ((each.item, each.day) for each in new))


def _postings(
    receipt: Receipt, item: OpenItem, day: date, paid: Decimal, settled: Decimal, currency: str
) -> Iterator[Posting]:
    payment, seller = receipt.payment, (item.regime, item.seller)
    if receipt.holder != seller:
        yield received(payment, receipt.holder, day, -paid)
        yield received(payment, seller, day, paid)
    place = (day, *seller, item.account, item.period, item.kind)
    document, other = (item.id, None) if item.origin == INVOICE else (None, item.id)
    about = (document, payment_text(item, paid < 0), payment.id, other)
    if payment.currency == currency:
        yield Posting(*place, currency, UNASSIGNED, item.ledger_account, paid, *about)
    else:
        yield Posting(*place, payment.currency, UNASSIGNED, CONVERSION, paid, *about)
        yield Posting(*place, currency, CONVERSION, item.ledger_account, settled, *about)
