"""An issued invoice or note. It holds everything that is printed, so it renders the same for ever."""

from datetime import date
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from tollbook.charges import Label, Line, VatTreatment

__all__ = ["AnnexRow", "Document", "DocumentType", "Party", "PostalAddress"]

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
