"""Postings to an account that are neither a document nor a payment: what is asked of the ledger, and what it publishes.

Each request goes on `requests`, and its result is a list of `Adjustment`, unless it says otherwise.
"""

from datetime import date
from decimal import Decimal

from msgspec import Struct

from tollbook.messages import Message
from tollbook.payments import Holder

__all__ = ["ADJUSTMENTS_IN_A_REQUEST", "OPENING_BALANCE", "PAY_OUT", "REFUND", "WRITE_OFF", "Adjusted", "Adjustment"]
__all__ += ["TAKEN_BACK", "BringForward", "OpeningBalance", "PayOut", "Reverse", "WriteOff"]

ADJUSTMENTS_IN_A_REQUEST = 2000

REFUND = "refund"
PAY_OUT = "pay-out"
"""Of a commission, or whatever else a negative invoice makes payable."""
WRITE_OFF = "write-off"
TAKEN_BACK = "write-off-taken-back"
"""The part of a write-off that a note or an annulment has cancelled. The ledger posts it unasked."""
OPENING_BALANCE = "opening-balance"


class Adjustment(Struct, frozen=True, kw_only=True, gc=False):
    id: int
    action: str
    regime: str
    seller: str
    account: str
    """Empty where an unassigned payment is refunded."""
    booked_on: date
    amount: Decimal
    """A positive one raises what the account owes."""
    currency: str
    reason: str
    reference: str
    item: int | None
    number: str
    """This and `item` are the open item's."""
    payment: str | None
    reverses: int | None
    reversed_by: int | None


class Adjusted(Message, frozen=True, tag="tollbook.adjustment"):
    """On `balances`: an adjustment, when it is posted and again when it is reversed."""

    adjustment: Adjustment


class PayOut(Message, frozen=True, kw_only=True, tag="tollbook.pay-out"):
    """The seller has paid out an account's credit, or what is left of a payment."""

    request: str = ""
    booked_on: date
    is_refund: bool = True
    account: str | None = None
    regime: str | None = None
    seller: str | None = None
    payment: str | None = None
    amount: Decimal | None = None
    """By default, the whole credit."""
    currency: str | None = None
    """Where given, the credit must be in it."""
    reason: str = ""
    reference: str = ""
    """Such as the transfer's. Asking again with the same one posts nothing."""
    despite_set_off: bool = False
    """Also pay out what was set off meanwhile, which the account then owes again."""


class WriteOff(Message, frozen=True, kw_only=True, tag="tollbook.write-off"):
    """Give up what is open of one item, named by its number or id, or of a whole account. It may be a credit."""

    request: str = ""
    booked_on: date
    reason: str
    number: str | None = None
    item: int | None = None
    account: str | None = None
    regime: str | None = None
    seller: str | None = None
    amount: Decimal | None = None
    """Without a sign. By default, all that is open."""
    reference: str = ""
    """Such as the decision's. Asking again with the same one posts nothing."""


class OpeningBalance(Struct, frozen=True, kw_only=True, gc=False):
    """It is known by its account and number, so giving it again posts nothing."""

    holder: Holder
    booked_on: date
    amount: Decimal
    """Negative for a credit."""
    currency: str
    due_date: date
    number: str = ""
    """The earlier system's, by which payers name it."""
    place: str = ""
    """Where it stands in its file, for a refusal."""


class BringForward(Message, frozen=True, tag="tollbook.bring-forward"):
    """Post up to `ADJUSTMENTS_IN_A_REQUEST` opening balances, all or none. The result is how many are new."""

    request: str
    balances: tuple[OpeningBalance, ...]
    is_check: bool = False
    """Post nothing, but answer and refuse alike."""


class Reverse(Message, frozen=True, kw_only=True, tag="tollbook.reverse"):
    """Post the opposite of some adjustments, all or none."""

    request: str = ""
    adjustments: tuple[int, ...]
    reason: str
    booked_on: date
