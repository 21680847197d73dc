"""Bookings: payments as bank files tell them, with all that shows whether two files mean the same one."""

from datetime import date
from decimal import Decimal
from functools import cache
from typing import Literal

from tollbook.messages import Message
from tollbook.payments import BankAccount, Holder, Payment

__all__ = ["REPLACED", "Booking", "RecordBookings", "Reference", "is_currency"]

REPLACED = "/replaced"
"""Ends the id of the counter-payment that undoes a lump whose details have come."""

Reference = Literal[
    "entry",
    "transaction",
    "interbank",
    "uetr",
    "line",
    "end_to_end",
    "instruction",
    "message",
    "batch",
    "mandate",
    "cheque",
    "clearing",
    "proprietary",
    "customer",
    "remittance",
    "payer_iban",
]
"""The bank gives the first four, for this booking or its batch alone. `line` is a camt entry's `NtryRef`."""

_OF_THE_BANK: tuple[Reference, ...] = ("entry", "transaction", "interbank", "uetr")


class Booking(Payment, frozen=True, kw_only=True, gc=False, omit_defaults=True):
    """Its `id` is the one that it gets as a payment, unless another payment has that."""

    key: str = ""
    """A digest of all that the file says of it, a slash, and how many with that digest came before."""
    source: str = ""
    """The kind of file, such as `camt.054`. It is empty for a payment that is known by its id alone."""
    statement: int = 0
    """Bookings of one file are different ones where they have the same number. Statements that overlap have two."""
    account: str = ""
    """The seller's account as the file names it, which need not be by an IBAN."""
    refs: dict[Reference, str] = {}  # noqa: RUF012  msgspec copies it.
    has_line_number: bool = False
    """Whether its `line` is only its place in the statement."""
    alike: int = 0
    """How many before it in the file have its day, amount and words."""
    sharing: int = 0
    """How many before it have its `entry`."""
    value_day: date | None = None
    has_booking_day: bool = True
    """Without one, `booked_on` is the value day."""
    is_bare: bool = False
    """Whether it names neither its payer nor what it is for, as the lump sum of a batch does not."""
    part_of: Decimal | None = None
    """The amount of the entry whose batch it is in."""
    wholes: tuple[tuple[str, Decimal], ...] = ()
    """The name and sum of each group with it that another file may give as one lump."""
    names: tuple[str, ...] = ()
    """By which of these it would be known, were it such a lump. Its `entry` is one besides."""
    former: str = ""
    """The id under which format 1 stored it, if that did."""
    former_batch: str = ""
    """The same for the other form of its entry: for the lump if this is a part, and else for the first part."""

    @property
    def booked(self) -> Decimal:
        """By how much it changed the bank's balance."""
        return self.amount - self.fee

    @property
    def bank_refs(self) -> set[str]:
        return {self.refs[kind] for kind in _OF_THE_BANK if kind in self.refs}

    def payment(self) -> Payment:
        return Payment(**{name: getattr(self, name) for name in Payment.__struct_fields__})


class RecordBookings(Message, frozen=True, tag="tollbook.record-bookings"):
    """On `requests`: as `RecordPayments`, but a booking that is stored under another id counts once too."""

    request: str
    statement: str
    """The same in all requests of one import that have the same `Booking.statement`."""
    bookings: tuple[Booking, ...]
    accounts: tuple[BankAccount, ...] = ()
    holders: tuple[Holder, ...] = ()
    dry_run: bool = False
    """Only count those that are new."""


@cache
def _currencies() -> frozenset[str]:
    from babel.core import get_global

    # The two codes of ISO 4217 for tests and for no currency.
    return frozenset(get_global("all_currencies")) - {"XTS", "XXX"}


def is_currency(code: str) -> bool:
    """Whether it is or was a currency's code in ISO 4217."""
    return code in _currencies()
