"""Payments: what is asked of the ledger, and what it publishes.

Send a request with `Gateway.request(lambda request, _: RecordPayments(request, payments))`, and decode the `result`
of the `Outcome` that `Gateway.wait` gives. To list payments, keep the `PaymentState` with the highest `version` for
each `payment.id`. What an account owes is in `tollbook.open_items`.
"""

from datetime import date
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from tollbook.messages import Message
from tollbook.money import NO_CENTS

__all__ = ["PAYMENTS_IN_A_REQUEST", "AssignPayment", "BankAccount", "Payment", "PaymentState", "RecordPayments"]
__all__ += ["Recorded", "Remitted", "Settlement", "Status"]
__all__ += ["Credit", "Holder", "Suggestion", "is_meant"]

PAYMENTS_IN_A_REQUEST = 2000

Status = Literal["matched", "partial", "excess", "unmatched", "reversed", "reversal", "replaced"]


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
    fee: Decimal = NO_CENTS
    """What the bank says it charged on top of a return. It is no part of `amount`."""

    @property
    def texts(self) -> tuple[str, ...]:
        """All that may say what it is for, the fields meant for that first."""
        blocks = (text for block in self.remitted for text in (block.creditor_reference, block.number) if text)
        return tuple(dict.fromkeys((*blocks, *self.references, self.text)))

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


class Holder(Struct, frozen=True, gc=False):
    """An account with its seller and its name."""

    regime: str
    seller: str
    account: str
    name: str


def is_meant(regime: str, seller: str, given_regime: str | None, given_seller: str | None) -> bool:
    """Whether a clerk may mean a seller, who can also be given as `REGIME/ID`."""
    return given_regime in (None, regime) and given_seller in (None, seller, f"{regime}/{seller}")


class RecordPayments(Message, frozen=True, tag="tollbook.record-payments"):
    """On `requests`: store and match up to `PAYMENTS_IN_A_REQUEST` payments. The result is `Recorded`."""

    request: str
    payments: tuple[Payment, ...]
    accounts: tuple[BankAccount, ...] = ()
    """The sellers' accounts as now set up. The ledger already knows those that documents have named."""
    holders: tuple[Holder, ...] = ()
    """The accounts whose ids the payments may hold. The ledger already knows those that have had a document."""


class Recorded(Struct, frozen=True):
    new: int
    repeated: int
    unassigned: int
    """How many of the new ones are left wholly or partly without an invoice."""
    conflicts: int = 0
    """How many of the repeated ones are stored otherwise, as with another amount. The stored ones stand."""
    outgoing: int = 0
    """The seller's own transfers. They are no payments, and so neither new nor repeated."""
    warnings: tuple[str, ...] = ()
    """On `outcomes` these are the outcome's `details` instead."""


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
    account: str | None = None
    """Instead of a document: the account whose money it is. It pays the oldest items, and the rest is a credit."""
    regime: str | None = None
    seller: str | None = None
    """These two are needed only where the account's id or the number does not tell."""
    item: int | None = None
    """Instead of a document: the id of any open item."""
    number: str | None = None
    """Instead of a document: its number, or that of any open item."""
    reverses: str | None = None
    """Where `payment` is a return that found none: the payment that it undoes. That one's invoice will do instead."""


class Settlement(Struct, frozen=True, gc=False):
    """The part of a payment that goes to one invoice with its notes."""

    document: int
    """The id of the invoice or, once that is annulled, of its replacement. It is 0 for an item without a document."""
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
    """What the invoice and its notes still ask for, after all payments and set-offs."""
    left_in_euro: Decimal | None = None
    """The same, where an invoice in leva is restated."""


class Credit(Struct, frozen=True, gc=False):
    """The part of a payment that is known to be an account's, and settles nothing yet."""

    regime: str
    seller: str
    account: str
    amount: Decimal
    """In the payment's currency."""


class Suggestion(Struct, frozen=True, gc=False):
    """Where a clerk might put a payment: an open item or, with none named, its account."""

    regime: str
    seller: str
    account: str
    name: str
    reasons: tuple[str, ...]
    item: int | None = None
    number: str = ""
    open: Decimal | None = None
    currency: str = ""


class PaymentState(Message, frozen=True, tag="tollbook.payment"):
    """On `postings`: a payment and all that it now settles. The highest version stands."""

    payment: Payment
    version: int
    status: Status
    """`partial` leaves an invoice open. `excess` and `unmatched` leave money `unassigned`.

    `replaced` is a lump whose details came later as payments of their own. Lists leave it out.
    """
    unassigned: Decimal
    settlements: tuple[Settlement, ...]
    note: str = ""
    """Why money is unassigned, or which payment is the other half of a reversal."""
    credits: tuple[Credit, ...] = ()
    """Of what is `unassigned`, that which stands on an account."""
    refunded: Decimal = NO_CENTS
    written_off: Decimal = NO_CENTS
    """A credit that was given up, or a conversion difference. The amount is what the settlements `paid`, and
    `unassigned`, `refunded` and this."""
    suggestions: tuple[Suggestion, ...] = ()
    """The likeliest first."""
