"""An issued invoice or note. It holds everything that is printed, so it renders the same for ever."""

from datetime import date
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from tollbook.charges import Collective, Label, Line, MeterUse, VatTreatment, is_self_billed
from tollbook.creditor_references import creditor_reference
from tollbook.money import NO_CENTS

__all__ = ["EDITION", "AnnexRow", "Document", "DocumentType", "LineChange", "Party", "PostalAddress", "RatedIn"]
__all__ += ["Revision"]

EDITION = 2
"""Of the documents that are issued now."""

DocumentType = Literal["invoice", "debit_note", "credit_note"]


class PostalAddress(Struct, frozen=True, gc=False):
    street: str
    city: str
    country: str
    postal_code: str | None = None
    region: str | None = None


class Party(Struct, frozen=True, gc=False):
    id: str
    name: str
    address: PostalAddress
    vat_id: str | None = None
    company_id: str | None = None
    email: str | None = None
    phone: str | None = None
    peppol_id: str | None = None
    buyer_reference: str | None = None
    supply_address: str | None = None
    logo: str | None = None
    """The digest of a seller's logo, which is in its setup."""
    iban: str | None = None
    """An account's own."""


class RatedIn(Struct, frozen=True, gc=False):
    """What a document in euro stands for in the currency in which its month was rated."""

    currency: str
    net: Decimal
    vat: Decimal
    gross: Decimal
    rate: Decimal
    """Of that currency to one euro."""


class LineChange(Struct, frozen=True, gc=False):
    """One line of a month's bill, before and after a note. It has 0 on a side on which it is missing."""

    name: Label
    unit: str
    quantity_before: Decimal
    amount_before: Decimal
    quantity_after: Decimal
    amount_after: Decimal


class Revision(Struct, frozen=True, gc=False):
    """What a note changes. The lines' amounts include VAT where prices do."""

    gross_before: Decimal
    gross_after: Decimal
    lines: tuple[LineChange, ...]


class Document(Struct, frozen=True, kw_only=True, gc=False):
    """Amounts are negative where they credit. Lines add up to `net`, or to `gross` where prices include VAT."""

    number: str
    type: DocumentType
    corrects: str | None = None
    """The number of a note's invoice."""
    regime: str
    kind: str
    account: str
    period: str
    currency: str
    prices_include_vat: bool
    net: Decimal
    vat: Decimal
    gross: Decimal
    lines: tuple[Line, ...]

    id: int
    """Unique in the books, whereas two sellers may use the same number. A draft has 0."""
    title: Label
    country: str
    issue_date: date
    due_date: date
    tax_event_date: date
    seller: Party
    buyer: Party
    iban: str
    vat_rate: Decimal
    vat_treatment: VatTreatment = "standard"
    vat_ground: str = ""
    corrects_date: date | None = None
    reason: Label | None = None
    """Why a note or a replacement was issued."""
    replaces: str | None = None
    """The number of the annulled document that this one stands in for."""
    remarks: tuple[Label, ...] = ()
    rated_version: int
    """The rating service's version at the close. It picks out the facts and tariffs behind the lines."""
    previous_version: int | None = None
    """For a note: that of the document before it on the same invoice."""

    edition: int = 1
    """Of the wording. The first has English clauses, percentages as shares, and no creditor reference."""
    rated_in: RatedIn | None = None
    rated_vat_rate: Decimal | None = None
    """That of its month, where it bears another."""
    brought_forward: Decimal | None = None
    """What the account owed the seller before this document, in its currency. It is no part of `gross`."""
    held_since: str | None = None
    """The first month of the party that has the account in this document's month, where another had it before."""
    supply_addresses: tuple[PostalAddress, ...] = ()
    """One for each of its meters that has one."""
    readings: tuple[MeterUse, ...] = ()
    workings: tuple[Label, ...] = ()
    """On a note, these two are of the month's bill as it now stands."""
    revision: Revision | None = None
    collective: Collective | None = None
    """A note has its invoice's."""

    @property
    def left_to_pay(self) -> Decimal:
        """Of `gross`, once a credit that is brought forward has been set off against it."""
        return max(self.gross + min(self.brought_forward or NO_CENTS, NO_CENTS), NO_CENTS)

    @property
    def payment_reference(self) -> str | None:
        """The creditor reference of ISO 11649, where there is something to pay."""
        is_payable = self.gross > 0 and not is_self_billed(self.kind)
        return creditor_reference(self.number) if self.edition > 1 and self.number and is_payable else None


class AnnexRow(Struct, frozen=True, gc=False):
    """One fact behind one line of a document."""

    line: int
    """Counted from 1."""
    code: str
    type: str
    id: str
    revision: int
    change: Literal["", "added", "removed"]
    """On a note: whether this revision came in or went out since the document before it."""
    fields: dict[str, str]
