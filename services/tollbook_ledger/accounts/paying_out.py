"""Refunds and pay-outs. Each is an open item of its own, against which the account's credit is set off."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from tollbook.adjustments import PAY_OUT, REFUND, Adjustment, PayOut
from tollbook.errors import Refusal, shown
from tollbook.issue_dates import converted
from tollbook.money import NO_CENTS
from tollbook_ledger.accounts import adjusting, holders, open_items
from tollbook_ledger.accounts.adjustments import Adjusting, Unassigned
from tollbook_ledger.accounts.changeover import Currencies
from tollbook_ledger.accounts.history import in_order
from tollbook_ledger.accounts.open_items import OpenItem, Owner
from tollbook_ledger.accounts.position import Position, currency_on
from tollbook_ledger.journal import BANK, PAYABLES, RECEIVABLES
from tollbook_ledger.payments import allocating
from tollbook_ledger.payments.allocating import Receipt
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction


@dataclass
class Payable:
    """What can be paid out to an account on a day, from one ledger account and in one currency."""

    ledger_account: str
    currency: str
    standing: dict[OpenItem, Decimal] = field(default_factory=dict)
    """Each item's credit on the day."""
    with_set_offs: dict[OpenItem, Decimal] = field(default_factory=dict)
    """The same, with what it had given to debts."""
    unpaid: Decimal = NO_CENTS
    """All credit, set off or not, that has not been paid out on any day."""

    def most(self, despite_set_off: bool = False) -> Decimal:
        credits = self.with_set_offs if despite_set_off else self.standing
        return max(min(sum(credits.values(), NO_CENTS), self.unpaid), NO_CENTS)


def _credit(position: Position, currency: str, items: Mapping[int, OpenItem]) -> Decimal:
    given = (
        converted(amount, own, currency)
        for (other, own), amount in position.set_offs.items()
        if amount > 0 and not items[other].is_paid_out
    )
    return sum(given, max(-position.open_in(currency), NO_CENTS))


async def payables(db: Connection, owner: Owner, day: date) -> list[Payable]:
    """Run it under `exact`."""
    has_changed_over = owner[:2] in (await Currencies.load(db)).changed_over
    items = await open_items.of_owners(db, {owner: date.min}, "(is_tied OR sign(open) > 0)")
    recorded = await open_items.recorded(db, items.values())
    by_pool: defaultdict[tuple[str, str], list[OpenItem]] = defaultdict(list)
    for item in items.values():
        by_pool[item.ledger_account, currency_on(item.currency, day, has_changed_over)].append(item)
    found = []
    for (ledger_account, currency), own in sorted(by_pool.items()):
        payable = Payable(ledger_account, currency)
        for item in own:
            then, now = (Position(item, in_order(item, recorded[item.id], end)) for end in (day, date.max))
            if credit := _credit(then, currency, items):
                payable.standing[item] = max(-then.open_in(currency), NO_CENTS)
                payable.with_set_offs[item] = credit
            payable.unpaid += _credit(now, currency, items)
            payable.unpaid -= max(now.open_in(currency), NO_CENTS) if item.is_paid_out else 0
        found += [payable] if payable.most(despite_set_off=True) else []
    return found


def paid_out(owner: Owner, payable: Payable, asked: PayOut, amount: Decimal) -> Adjusting:
    action, day = REFUND if asked.is_refund else PAY_OUT, asked.booked_on
    # The balance that an invoice brings forward goes by months, since an account may change hands.
    period = max(payable.standing, key=lambda item: (payable.standing[item] > 0, item.issue_date)).period
    item = OpenItem(0, *owner, period, action, action, payable.currency, day, action, None, payable.ledger_account)
    return Adjusting(item, action, day, payable.currency, amount, BANK, asked.reason, day, asked.reference)


async def pay_out(transaction: Transaction, asked: PayOut) -> list[Adjustment]:
    """Run it under `exact`."""
    db, action, day = transaction.db, REFUND if asked.is_refund else PAY_OUT, asked.booked_on
    if asked.payment is None:
        owner = await holders.one(db, asked.account or "", asked.regime, asked.seller)
    else:
        receipt = await allocating.named(db, asked.payment)
        if earlier := await _refunded_before(db, receipt, asked):
            return earlier
        sql = "SELECT DISTINCT regime, seller, account FROM open_items WHERE payment = $1 AND open < 0"
        owners = await db.fetch(sql, receipt.payment.id)
        if receipt.free or len(owners) != 1:
            return await _refund_unassigned(transaction, receipt, asked)
        owner = Owner(*owners[0])
    if earlier := await adjusting.asked_before(db, action, asked.reference, asked.amount, owner._asdict()):
        return earlier
    payable = _chosen(await payables(db, owner, day), owner, asked)
    most, currency = payable.most(asked.despite_set_off), payable.currency
    if asked.payment is not None:
        most = min(most, sum((n for i, n in payable.standing.items() if i.payment == receipt.payment.id), NO_CENTS))
    if not 0 < (amount := asked.amount or most) <= most:
        more = payable.most(despite_set_off=True) - payable.most()
        cure = f"; {more} more was set off, which only --despite-set-off pays out" if more > 0 else ""
        hint = "" if asked.despite_set_off else cure
        raise Refusal(f"account {shown(owner.account)} has {most} {currency} of credit to pay out on {day}{hint}")
    return await adjusting.carry_out(transaction, [paid_out(owner, payable, asked, amount)])


async def _refunded_before(db: Connection, receipt: Receipt, asked: PayOut) -> list[Adjustment]:
    """That refund has changed what is left of the payment, so what is left does not tell where it was posted."""
    sql = "SELECT DISTINCT regime, seller, account FROM open_items WHERE payment = $1 ORDER BY 1, 2, 3"
    owners = () if receipt.free else await db.fetch(sql, receipt.payment.id)
    for target in ({"payment": receipt.payment.id}, *(Owner(*row)._asdict() for row in owners)):
        if earlier := await adjusting.asked_before(db, REFUND, asked.reference, asked.amount, target):
            return earlier
    return []


def _chosen(found: list[Payable], owner: Owner, asked: PayOut) -> Payable:
    """A commission is on payables if it was self-billed, and else a negative invoice on receivables."""
    for ledger_account in (RECEIVABLES,) if asked.is_refund else (PAYABLES, RECEIVABLES):
        own = [each for each in found if each.ledger_account == ledger_account]
        fitting = [each for each in own if asked.currency in (None, each.currency)]
        fitting = [each for each in fitting if each.most()] or fitting
        if len(fitting) == 1:
            return fitting[0]
        if own:
            currencies = " or ".join(each.currency for each in own)
            raise Refusal(f"on {asked.booked_on} the credit is in {currencies}; give the currency as that")
    cure = "; its commission is paid out by `tollbook pay-out`" if found else ""
    raise Refusal(f"account {shown(owner.account)} has no credit to pay out on {asked.booked_on}{cure}")


async def _refund_unassigned(transaction: Transaction, receipt: Receipt, asked: PayOut) -> list[Adjustment]:
    payment = receipt.payment
    if not 0 < (amount := asked.amount or receipt.free) <= receipt.free or asked.currency not in (
        None,
        payment.currency,
    ):
        raise Refusal(
            f"{receipt.free} {payment.currency} of payment {payment.id} is no account's; "
            "to pay back more, refund its account or assign it afresh"
        )
    if asked.booked_on < payment.booked_on:
        raise Refusal(f"payment {payment.id} is of {payment.booked_on}, so it cannot be refunded on {asked.booked_on}")
    new = Adjusting(Unassigned(payment.id, *receipt.holder), REFUND, asked.booked_on, payment.currency, amount, BANK)
    return await adjusting.carry_out(transaction, [new._replace(reason=asked.reason, reference=asked.reference)])
