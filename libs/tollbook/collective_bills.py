"""A collective bill: a month's invoices of one building, which its agent collects and pays in one sum.

It is no tax document and no debt of the agent's. Each invoice stays its own account's open item.
"""

from base64 import b32encode
from datetime import date
from decimal import Decimal
from hashlib import sha256

from msgspec import Struct

from tollbook.creditor_references import SERIAL_DIGITS, creditor_reference
from tollbook.documents import Document, Party
from tollbook.messages import Message, encode

__all__ = ["Collected", "CollectedInvoice", "ListCollected", "PayCollected", "collective_reference"]
__all__ += ["CollectiveBill"]


def collective_reference(d: Document) -> str | None:
    """The creditor reference that pays the collective bill on which a document stands."""
    if d.collective is None:
        return None
    digest = sha256(encode((d.regime, d.seller.id, d.period, d.collective.subject, d.collective.agent))).digest()
    series = f"B{d.period[2:4]}{d.period[5:]}{b32encode(digest).decode()[:4]}"
    return creditor_reference(f"{series}-{int.from_bytes(digest[8:]) % 10**SERIAL_DIGITS}")


class ListCollected(Message, frozen=True, tag="tollbook.list-collected"):
    """On `requests`: a page of a month's collective bills. The result is a list of `Collected`."""

    request: str
    period: str
    name: str | None = None
    """Only those of this subject, such as a substation's id. Only then do they come with their invoices."""
    offset: int = 0
    limit: int = 1000


class PayCollected(Message, frozen=True, tag="tollbook.pay-collected"):
    """On `requests`: settle a collective bill's invoices from a payment. The result is the new `PaymentState`."""

    request: str
    payment: str
    reference: str
    unpaid: tuple[str, ...] = ()
    """The accounts from which the agent has not collected."""


class CollectedInvoice(Struct, frozen=True):
    account: str
    number: str
    due_date: date
    invoiced: Decimal
    """With VAT and with its notes."""
    open: Decimal
    """What it still asks for. A credit stays with its account, and does not lower what the neighbours owe."""
    name: str = ""


class Collected(Struct, frozen=True, kw_only=True):
    reference: str
    regime: str
    seller: str
    period: str
    subject: str
    agent: str
    currency: str
    count: int
    invoiced: Decimal
    open: Decimal
    invoices: tuple[CollectedInvoice, ...] = ()


class CollectiveBill(Struct, frozen=True, kw_only=True):
    """As it stands on the day on which it is asked for."""

    collected: Collected
    country: str
    issue_date: date
    seller: Party
    buyer: Party
    """The agent."""
    iban: str

    @property
    def account(self) -> str:
        return self.collected.agent

    @property
    def currency(self) -> str:
        return self.collected.currency

    @property
    def gross(self) -> Decimal:
        return self.collected.open

    @property
    def number(self) -> str:
        return self.collected.reference

    @property
    def left_to_pay(self) -> Decimal:
        return self.collected.open

    @property
    def payment_reference(self) -> str:
        return self.collected.reference
