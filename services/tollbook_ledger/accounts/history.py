"""When an open item fell due and when it was settled, from which ageing and interest are worked out."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from operator import attrgetter
from typing import NamedTuple

from tollbook.adjustments import TAKEN_BACK
from tollbook.issue_dates import EURO, converted
from tollbook.money import NO_CENTS
from tollbook_ledger.accounts.changes import Change
from tollbook_ledger.accounts.open_items import OpenItem

_PLAIN = ("document", "payment", "adjustment", "set-off")
"""With at most one change of each of these causes, nothing is undone."""
_UNDOES = {"annulment": "document", "reversal": "adjustment", "set-off undone": "set-off"}


class Dated(NamedTuple):
    day: date
    amount: Decimal


class Party(NamedTuple):
    regime: str
    account: str
    seller: str
    currency: str


class History(NamedTuple):
    """One open item as it stood on a day. Once it is restated, all its amounts are in euro."""

    party: Party
    number: str
    kind: str
    charged: Sequence[Dated]
    """The due date and gross of each document, in order of issue."""
    paid: Sequence[Dated]
    """Payments, set-offs and write-offs by day, without those that were taken back. A credit given is negative."""
    item: OpenItem | None = None
    changes: Sequence[Change] = ()
    """Those behind `charged` and `paid`."""

    def debts(self) -> list[Dated]:
        """What fell due when. A credit note cancels the latest debts, as never having been owed."""
        debts: list[Dated] = []
        credit = NO_CENTS
        for due, amount in self.charged:
            amount -= credit
            while amount < 0 and debts:
                due, earlier = debts.pop()
                amount += earlier
            credit = max(-amount, NO_CENTS)
            if amount > 0:
                debts.append(Dated(due, amount))
        return sorted(debts)

    def balance(self) -> Decimal:
        return sum((each.amount for each in self.charged), NO_CENTS) - sum(each.amount for each in self.paid)

    def unpaid(self) -> list[Dated]:
        """Payments settle the oldest debt first."""
        left, unpaid = self.balance(), []
        for due, amount in reversed(self.debts()):
            if left > 0:
                unpaid.append(Dated(due, min(amount, left)))
                left -= amount
        # More of a credit was used or written off than is left of it.
        return ([Dated(self.paid[-1].day, left)] if left > 0 else []) + unpaid[::-1]


def in_order(item: OpenItem, recorded: Iterable[Change], day: date = date.max) -> list[Change]:
    """All its changes up to the end of a day."""
    return sorted((each for each in (*recorded, *item.derived) if each.day <= day), key=attrgetter("day"))


def history_of(item: OpenItem, changes: Sequence[Change]) -> History:
    """`changes` are `in_order`."""
    standing = _standing(changes)
    currency = EURO if any(each.currency != item.currency for each in changes) else item.currency
    if currency != item.currency:
        standing = _in_euro(standing, item.currency)
    charged, paid, number = [], [], ""
    for each in standing:
        if each.since and each.cause != "payment":
            charged.append(Dated(each.since, each.amount))
            number = number or (each.text if each.type == "invoice" and each.cause == "document" else "")
        else:
            paid.append(Dated(each.since or each.day, -each.amount))
    if (credit := -sum(each.amount for each in charged)) > 0:
        # What the documents credit beyond all that they charged is like money paid.
        charged.append(Dated(item.issue_date, Decimal(credit)))
        paid.append(Dated(item.issue_date, Decimal(credit)))
    party = Party(item.regime, item.account, item.seller, currency)
    return History(party, number or item.number, item.kind, charged, sorted(paid), item, standing)


def _standing(changes: Sequence[Change]) -> list[Change]:
    """Without restatements, and without what was undone, as never having happened."""
    if len({change.cause for change in changes}) == len(changes) and all(c.cause in _PLAIN for c in changes):
        return [change for change in changes if change.amount]
    kept: list[Change] = []
    places: defaultdict[tuple[str, str, str], list[int]] = defaultdict(list)
    for change in changes:
        if change.cause == "restatement":
            continue
        earlier = places[_UNDOES.get(change.cause, change.cause), change.source, change.currency]
        may_undo = change.cause in (*_UNDOES, "payment", "conversion difference") or change.type == TAKEN_BACK
        for place in reversed(earlier) if may_undo else ():
            if (old := kept[place]).amount * change.amount < 0:
                part = min(abs(old.amount), abs(change.amount)).copy_sign(change.amount)
                kept[place] = old._replace(amount=old.amount + part)
                change = change._replace(amount=change.amount - part)
        earlier.append(len(kept))
        kept.append(change)
    return [change for change in kept if change.amount]


def _in_euro(changes: Sequence[Change], currency: str) -> list[Change]:
    """Each running sum is converted, so that the amounts add up to what was restated."""
    found, leva, euro = [], NO_CENTS, NO_CENTS
    for change in changes:
        if change.currency == currency:
            leva += change.amount
            before, euro = euro, converted(leva, currency, EURO)
            change = change._replace(currency=EURO, amount=euro - before)
        found.append(change)
    return found
