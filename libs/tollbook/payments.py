"""Payments: what is asked of the ledger, and what it publishes.

Send a request with `Gateway.request(lambda request, _: RecordPayments(request, payments))`, and decode the `result`
of the `Outcome` that `Gateway.wait` gives. To list payments, keep the `PaymentState` with the highest `version` for
each `payment.id`. An account owes the gross of its documents that are not annulled, less the `settled` of every
`Settlement` that names it, in each currency.
"""

from datetime import date
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from tollbook.messages import Message

__all__ = ["PAYMENTS_IN_A_REQUEST", "AssignPayment", "BankAccount", "Payment", "PaymentState", "RecordPayments"]
__all__ += ["Recorded", "Remitted", "Settlement", "Status"]

PAYMENTS_IN_A_REQUEST = 2000

Status = Literal["matched", "partial", "excess", "unmatched", "reversed", "reversal"]


class Remitted(Struct, frozen=True, kw_only=True, gc=False):
    """One block of a structured remittance: what the payer names, and the amount stated beside it."""

    creditor_reference: str = ""
    """As written. It may be of ISO 11649, or of a national scheme."""
    number: str = ""
    """A document's number."""
    amount: Decimal | None = None
    """In the payment's currency. It is negative for a credit note that the payer deducts."""


class Payment(Struct, frozen=True, kw_only=True, gc=False):
    """Money that the bank has booked. A negative amount reverses an earlier payment, unless it is `outgoing`."""

    id: str
    """The same in every import of the same payment, so that it counts once."""
    booked_on: date
    amount: Decimal
    currency: str
    iban: str = ""
    """The account that it was paid into, where the file says."""
    payer: str = ""
    text: str = ""
    """The payer's own words."""
    references: tuple[str, ...] = ()
    """Document numbers from fields meant for them."""
    end_to_end: str = ""
    """The payer's id for the transfer, by which a reversal names it."""
    payer_iban: str = ""
    """The other party's account. Like `payer`, it is the payee's where the payment is `outgoing`."""
    remitted: tuple[Remitted, ...] = ()
    """In the payer's order. A bank file's reader puts their numbers and references into `references` too."""
    outgoing: bool = False
    """A transfer of the seller's own, and never a receipt. It is negative, or positive where it came back."""

    @property
    def is_receipt(self) -> bool:
        return self.amount > 0 and not self.outgoing

    @property
    def is_return(self) -> bool:
        """Whether it takes a receipt back."""
        return self.amount < 0 and not self.outgoing


class BankAccount(Struct, frozen=True, gc=False):
    iban: str
    regime: str
    seller: str


class RecordPayments(Message, frozen=True, tag="tollbook.record-payments"):
    """On `requests`: store and match up to `PAYMENTS_IN_A_REQUEST` payments. The result is `Recorded`."""

    request: str
    payments: tuple[Payment, ...]
    accounts: tuple[BankAccount, ...] = ()
    """The sellers' accounts as now set up. The ledger already knows those that documents have named."""


class Recorded(Struct, frozen=True):
    new: int
    repeated: int
    unassigned: int
    """How many of the new ones are left wholly or partly without an invoice."""


class AssignPayment(Message, frozen=True, tag="tollbook.assign-payment"):
    """On `requests`: put a payment towards an invoice by hand. The result is the new `PaymentState`."""

    request: str
    payment: str
    """Its id, or enough of the beginning to tell it from all others."""
    document: int | None
    """The `Document.id` of the invoice or of one of its notes. None, with `afresh`, leaves the payment unassigned."""
    amount: Decimal | None = None
    """In the payment's currency. By default, as much as is unassigned and the invoice leaves open."""
    afresh: bool = False
    """First take back all that the payment settles."""


class Settlement(Struct, frozen=True, gc=False):
    """The part of a payment that goes to one invoice with its notes."""

    document: int
    """The id of the invoice or, once that is annulled, of its replacement."""
    number: str
    regime: str
    seller: str
    account: str
    paid: Decimal
    """In the payment's currency."""
    settled: Decimal
    """In `currency`, which is the invoice's."""
    currency: str
    left_open: Decimal
    """What the invoice and its notes still ask for, after all payments."""


class PaymentState(Message, frozen=True, tag="tollbook.payment"):
    """On `postings`: a payment and all that it now settles. The highest version stands."""

    payment: Payment
    version: int
    status: Status
    """`partial` leaves an invoice open. `excess` and `unmatched` leave money `unassigned`."""
    unassigned: Decimal
    settlements: tuple[Settlement, ...]
    note: str = ""
    """Why money is unassigned, or which payment is the other half of a reversal."""
