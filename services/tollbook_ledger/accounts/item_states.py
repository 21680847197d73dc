"""An open item as it is published and listed, with each change in words."""

from collections.abc import Mapping, Sequence
from datetime import date

from tollbook.adjustments import TAKEN_BACK
from tollbook.money import NO_CENTS
from tollbook.open_items import Debt, ItemChange, ItemState
from tollbook_ledger.accounts.changes import SET_OFFS, Change
from tollbook_ledger.accounts.history import history_of, in_order
from tollbook_ledger.accounts.open_items import PAYMENT, OpenItem

_ACTIONS = {"opening-balance": "opening balance", TAKEN_BACK: "write-off taken back on"}


def derived_text(cause: str, item: OpenItem) -> str:
    return f"{item.number} restated in euro" if cause == "restatement" else f"{cause} on {item.number}"


def payment_text(item: OpenItem, is_taken_back: bool) -> str:
    if item.origin == PAYMENT:
        return "payment on account taken back" if is_taken_back else "payment on account"
    return f"payment {'taken back from' if is_taken_back else 'of'} {item.number}"


def adjustment_text(action: str, number: str, reason: str, is_reversal: bool) -> str:
    words = _ACTIONS.get(action, action)
    named = words if number in ("", words) else f"{words} {number}"
    return f"{'reversal of ' * is_reversal}{named}{f': {reason}' if reason else ''}"


def _shown(item: OpenItem, c: Change, others: Mapping[int, OpenItem]) -> ItemChange:
    document = payment = adjustment = None
    if c.cause in ("document", "annulment"):
        document = int(c.source)
        text = f"{c.type.replace('_', ' ') if c.cause == 'document' else 'annulment of'} {c.text}"
    elif c.cause == "payment":
        payment, text = c.source, payment_text(item, c.amount > 0)
    elif c.cause in ("adjustment", "reversal"):
        adjustment, text = int(c.source), adjustment_text(c.type, item.number, c.text, c.cause == "reversal")
    elif c.cause in SET_OFFS and (other := others.get(int(c.source))):
        document, text = other.document, f"{c.cause} with {other.number}"
    else:
        text = derived_text(c.cause, item)
    return ItemChange(c.day, c.cause, text, c.amount, c.currency, document, payment, adjustment)


def state_of(
    item: OpenItem, recorded: Sequence[Change], others: Mapping[int, OpenItem], version: int = 0, day: date = date.max
) -> ItemState:
    """At the end of a day. `others` holds the items with which it has a set-off."""
    changes = in_order(item, recorded, day)
    history = history_of(item, changes)
    return ItemState(
        id=item.id,
        version=version,
        regime=item.regime,
        seller=item.seller,
        account=item.account,
        period=item.period,
        kind=item.kind,
        origin=item.origin,
        number=history.number,
        document=item.document,
        issue_date=item.issue_date,
        currency=history.party.currency,
        invoiced=sum((each.amount for each in history.changes if each.cause == "document"), NO_CENTS),
        paid=sum((-each.amount for each in history.changes if each.cause == "payment"), NO_CENTS),
        open=history.balance(),
        debts=tuple(Debt(*each) for each in history.unpaid()),
        changes=tuple(_shown(item, each, others) for each in changes),
    )
