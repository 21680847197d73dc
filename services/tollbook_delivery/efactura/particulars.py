"""What tells one UBL document from another, however each is laid out."""

from decimal import Decimal, InvalidOperation
from typing import NamedTuple

from lxml import etree

from tollbook_delivery.efactura.answers import Unreadable, parse


class Particulars(NamedTuple):
    type: str
    number: str
    issue_date: str
    seller_id: str
    buyer_id: str
    """Empty for a private person."""
    buyer_name: str
    currency: str
    vat: Decimal
    total: Decimal

    def differences(self, other: "Particulars") -> list[str]:
        pairs = zip(self._fields, self, other, strict=True)
        return [f"{name.replace('_', ' ')} {theirs}, not {ours}" for name, ours, theirs in pairs if ours != theirs]


def particulars(xml: bytes) -> Particulars:
    root = parse(xml)

    def text(path: str) -> str:
        return " ".join((root.findtext("{*}" + path.replace("/", "/{*}")) or "").split())

    def identifier(party: str) -> str:
        found = text(f"{party}/Party/PartyTaxScheme/CompanyID") or text(f"{party}/Party/PartyLegalEntity/CompanyID")
        return found if found.strip("0") else ""

    try:
        return Particulars(
            etree.QName(root).localname,
            text("ID"),
            text("IssueDate"),
            identifier("AccountingSupplierParty"),
            identifier("AccountingCustomerParty"),
            text("AccountingCustomerParty/Party/PartyLegalEntity/RegistrationName"),
            text("DocumentCurrencyCode"),
            Decimal(text("TaxTotal/TaxAmount")),
            Decimal(text("LegalMonetaryTotal/TaxInclusiveAmount")),
        )
    except InvalidOperation:
        raise Unreadable from None
