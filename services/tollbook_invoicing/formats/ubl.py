"""A document as UBL 2.1 under EN 16931, and under CIUS-RO or Peppol. Elements stand in the schema's order."""

import re
import textwrap
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple, TypeAlias

from tollbook.charges import MeterUse, is_self_billed
from tollbook.documents import Document, Party
from tollbook.identifiers import LT_COMPANY_SCHEME
from tollbook.money import CENT, NO_CENTS, ONE, ZERO, exact, plain
from tollbook.periods import Period
from tollbook_invoicing.formats import cius_ro, peppol, sentences
from tollbook_invoicing.formats.net_lines import NetLine, net_lines
from tollbook_invoicing.formats.self_billing import as_stated
from tollbook_invoicing.formats.wording import both, unit_code, wording

_UBL = "urn:oasis:names:specification:ubl:schema:xsd:"
_PREFIXES = {"cac": f"{_UBL}CommonAggregateComponents-2", "cbc": f"{_UBL}CommonBasicComponents-2"}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_EN16931 = "urn:cen.eu:en16931:2017"
_TYPE_CODES = {"invoice": "380", "debit_note": "383", "credit_note": "381"}
_SELF_BILLED_CODES = {"invoice": "389", "debit_note": "527", "credit_note": "261"}
_UNTAXED_CATEGORIES = {"reverse_charge": "AE", "exempt": "E", "outside_scope": "O"}
_CREDIT_TRANSFER, _UNDEFINED_MEANS = "30", "1"
_ONE_UNIT = "C62"
_GENERAL_NOTE = "#AAI#"

# The limits of CIUS-RO. They hold for every country, so that one document has one form.
_MAX_NAME, _MAX_DESCRIPTION, _MAX_NOTE, _MAX_NOTES, _MAX_PROPERTY = 100, 200, 300, 20, 100


class Element(NamedTuple):
    tag: str
    text: str | None
    attributes: dict[str, str]
    children: tuple["Element", ...]


Node: TypeAlias = Element | None
"""An element with nothing in it is `None`, and is left out."""


def leaf(name: str, value: str | int | Decimal | date | None, **attributes: str) -> Node:
    if value is None or value == "":
        return None
    text = f"{value or value.copy_abs():f}" if isinstance(value, Decimal) else _NOT_IN_XML.sub(" ", str(value))
    return Element(f"{{{_PREFIXES['cbc']}}}{name}", text, attributes, ())


def group(name: str, *children: Node) -> Node:
    present = tuple(filter(None, children))
    return Element(f"{{{_PREFIXES['cac']}}}{name}", None, {}, present) if present else None


def serialize(root_name: str, *children: Node) -> bytes:
    from lxml import etree

    def add(parent: Any, element: Element) -> None:
        added = etree.SubElement(parent, element.tag, element.attributes)
        added.text = element.text
        for child in element.children:
            add(added, child)

    namespaces: dict[Any, str] = {None: f"{_UBL}{root_name}-2", **_PREFIXES}
    root = etree.Element(f"{{{namespaces[None]}}}{root_name}", nsmap=namespaces)
    for child in filter(None, children):
        add(root, child)
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


_VAT = group("TaxScheme", leaf("ID", "VAT"))


def render_ubl(document: Document) -> bytes:
    return _Ubl(as_stated(document)).render()


def _shortened(text: str, limit: int) -> str:
    return text if len(text) <= limit else text[: limit - 1] + "…"


class _Ubl:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.is_self_billed = is_self_billed(document.kind)
        self.local = wording(document.country, self.is_self_billed)
        self.words = self.local.words
        self.is_peppol = peppol.is_peppol(document)
        self.is_romanian = document.country == "RO"
        self.is_credit = document.type == "credit_note"
        self.root = "CreditNote" if self.is_credit else "Invoice"
        self.category = _UNTAXED_CATEGORIES.get(document.vat_treatment, "S" if document.vat_rate else "Z")

    def render(self) -> bytes:
        document, period = self.document, Period(self.document.period)
        has_no_debit_notes = self.is_romanian and document.type == "debit_note"
        codes = _SELF_BILLED_CODES if self.is_self_billed else _TYPE_CODES
        type_code = leaf(f"{self.root}TypeCode", codes["invoice" if has_no_debit_notes else document.type])
        parties = self.party(document.seller, None), self.party(document.buyer, document.account)
        supplier, customer = reversed(parties) if self.is_self_billed else parties
        tax_point = leaf("TaxPointDate", document.tax_event_date)
        if self.is_credit:
            head = [tax_point, type_code, *self.notes()]
        else:
            head = [leaf("DueDate", document.due_date), type_code, *self.notes(), tax_point]
        rules = cius_ro.CUSTOMIZATION if self.is_romanian else peppol.CUSTOMIZATION if self.is_peppol else _EN16931
        return serialize(
            self.root,
            leaf("CustomizationID", rules),
            leaf("ProfileID", peppol.PROFILE) if self.is_peppol else None,
            leaf("ID", document.number or "DRAFT-0"),
            leaf("IssueDate", document.issue_date),
            *head,
            leaf("DocumentCurrencyCode", document.currency),
            # Peppol wants a reference, and a buyer who has given none knows its account.
            leaf("BuyerReference", document.buyer.buyer_reference or (document.account if self.is_peppol else None)),
            group("InvoicePeriod", leaf("StartDate", period.first_day), leaf("EndDate", period.last_day)),
            _reference(leaf("ID", document.corrects), leaf("IssueDate", document.corrects and document.corrects_date)),
            _reference(leaf("ID", document.replaces)),
            group("AccountingSupplierParty", supplier),
            group("AccountingCustomerParty", customer),
            self.payment_means(),
            *self.totals(),
            *self.lines(),
        )

    def notes(self) -> list[Node]:
        document, words, local = self.document, self.words, self.local
        said = (sentences.rated_in, sentences.money_back, sentences.balance, sentences.set_off)
        texts = [
            "" if document.id else both(words["draft_notice"]),
            f"{both(words[document.type])}: {both(document.title)}",
            f"{both(words['replaces'])}: {document.replaces}" if document.replaces else "",
            f"{both(words['reason'])}: {both(document.reason)}" if document.reason else "",
            # EN 16931 allows no exemption reason at the zero rate (BR-Z-10), so a note carries the ground.
            f"{both(words[document.vat_treatment])}: {document.vat_ground}"
            if document.vat_treatment != "standard"
            else "",
            *map(both, filter(None, (*(say(document, local) for say in said), *document.remarks))),
            *(f"{both(words['supply_address'])}: {each}" for each in sentences.supply_addresses(document, local)),
            *map(self.reading, document.readings),
            *map(both, document.workings),
        ]
        width = _MAX_NOTE - len(_GENERAL_NOTE)
        notes = [part for text in texts for part in textwrap.wrap(text, width)]
        if self.is_peppol:
            notes = ["\n".join(filter(None, texts))]
        if self.is_romanian and len(notes) > _MAX_NOTES:
            notes = textwrap.wrap(" | ".join(notes), width)[:_MAX_NOTES]
        # Between two # signs a note would hold a subject code (BR-CL-08), so such text gets a real one first.
        return [leaf("Note", _GENERAL_NOTE + note if note.count("#") > 1 else note) for note in notes]

    def reading(self, use: MeterUse) -> str:
        ends = (use.opening, use.opened, use.is_opening_estimated), (use.closing, use.closed, use.is_closing_estimated)
        indexes = " – ".join(
            f"{index:f} ({day}, {both(self.words['estimated' if is_estimate else 'read'])})"
            for index, day, is_estimate in ends
        )
        return f"{both(self.words['meter'])} {use.meter}, {both(use.register)}: {indexes}; {use.use:f} {use.unit}"

    def company_id(self, party: Party) -> Node:
        if party.company_id is None and self.category == "O" and (party.vat_id or "").startswith(("BG", "RO")):
            # Outside the scope of VAT no VAT id may be given (BR-O-02). In these countries it holds the company's.
            return leaf("CompanyID", (party.vat_id or "")[2:])
        if party.company_id is None:
            return leaf("CompanyID", cius_ro.UNIDENTIFIED_BUYER) if self.is_romanian and not party.vat_id else None
        scheme = {"schemeID": LT_COMPANY_SCHEME} if party.address.country == "LT" else {}
        return leaf("CompanyID", party.company_id, **scheme)

    def party(self, party: Party, account: str | None) -> Node:
        address = cius_ro.coded(party.address) if self.is_romanian else party.address
        endpoint, vat_id = peppol.endpoint(party), None if self.category == "O" else party.vat_id
        email = None if self.is_romanian and len(party.email or "") > _MAX_PROPERTY else party.email
        return group(
            "Party",
            leaf("EndpointID", endpoint[1], schemeID=endpoint[0]) if endpoint else None,
            group("PartyIdentification", leaf("ID", account or (None if vat_id else party.vat_id))),
            group(
                "PostalAddress",
                leaf("StreetName", address.street),
                leaf("CityName", address.city),
                leaf("PostalZone", address.postal_code),
                leaf("CountrySubentity", address.region),
                group("Country", leaf("IdentificationCode", address.country)),
            ),
            group("PartyTaxScheme", leaf("CompanyID", vat_id), _VAT) if vat_id else None,
            group("PartyLegalEntity", leaf("RegistrationName", party.name), self.company_id(party)),
            group("Contact", leaf("Telephone", party.phone), leaf("ElectronicMail", email)),
        )

    def payment_means(self) -> Node:
        """Where the seller owes the money, its own account is not the payee's."""
        document = self.document
        buyer_pays = document.gross >= 0 and bool(document.iban)
        return group(
            "PaymentMeans",
            leaf("PaymentMeansCode", _CREDIT_TRANSFER if buyer_pays else _UNDEFINED_MEANS),
            leaf("PaymentDueDate", document.due_date) if self.is_credit else None,
            leaf("PaymentID", document.payment_reference or document.number),
            group("PayeeFinancialAccount", leaf("ID", document.iban)) if buyer_pays else None,
        )

    def totals(self) -> Iterator[Node]:
        document = self.document
        exemption = (
            None if self.category == "E" else leaf("TaxExemptionReasonCode", f"VATEX-EU-{self.category}"),
            leaf("TaxExemptionReason", _shortened(document.vat_ground, _MAX_NAME)),
        )
        yield group(
            "TaxTotal",
            self.money("TaxAmount", document.vat),
            group(
                "TaxSubtotal",
                self.money("TaxableAmount", document.net),
                self.money("TaxAmount", document.vat),
                self.tax_category("TaxCategory", *(() if self.category in ("S", "Z") else exemption)),
            ),
        )
        yield group(
            "LegalMonetaryTotal",
            self.money("LineExtensionAmount", document.net),
            self.money("TaxExclusiveAmount", document.net),
            self.money("TaxInclusiveAmount", document.gross),
            self.money("PayableAmount", document.gross),
        )

    def lines(self) -> Iterator[Node]:
        for number, net in enumerate(net_lines(self.document), 1):
            yield self.line(number, net.quantity, net.line.unit, net.unit_price, net.amount, self.item(net))
        if not self.document.lines:
            # EN 16931 wants a line (BR-16) even on a note that changes only the VAT.
            name = leaf("Name", both(self.words["vat_correction"]))
            item = group("Item", name, self.tax_category("ClassifiedTaxCategory"))
            yield self.line(1, ONE, "", ZERO, self.document.net or NO_CENTS, item)

    def line(self, number: int, quantity: Decimal, unit: str, price: Decimal, amount: Decimal, item: Node) -> Node:
        quantity_name = "CreditedQuantity" if self.is_credit else "InvoicedQuantity"
        unit_id, base = unit_code(unit) or _ONE_UNIT, None
        with exact():
            if self.is_peppol and quantity and abs(quantity * price - amount) > 2 * CENT:
                # Peppol multiplies each line out (PEPPOL-EN16931-R120), so the price is that of the whole quantity.
                price, base = abs(amount), leaf("BaseQuantity", abs(quantity), unitCode=unit_id)
        return group(
            f"{self.root}Line",
            leaf("ID", number),
            leaf(quantity_name, self.signed(quantity), unitCode=unit_id),
            self.money("LineExtensionAmount", amount),
            item,
            group("Price", leaf("PriceAmount", price, currencyID=self.document.currency), base),
        )

    def item(self, net: NetLine) -> Node:
        line, name = net.line, sentences.line_name(net.line)
        tariff = "" if line.is_one_off else line.tariff.isoformat()
        properties = {"Unit": line.unit, "Clause": line.clause, "Tariff from": tariff}
        return group(
            "Item",
            leaf("Description", _shortened(name.en, _MAX_DESCRIPTION)),
            leaf("Name", _shortened(name.local, _MAX_NAME)),
            group("SellersItemIdentification", leaf("ID", line.code)),
            self.tax_category("ClassifiedTaxCategory"),
            *(
                group("AdditionalItemProperty", leaf("Name", name), leaf("Value", _shortened(value, _MAX_PROPERTY)))
                for name, value in properties.items()
                if value
            ),
        )

    def tax_category(self, name: str, *exemption: Node) -> Node:
        percent = plain(self.document.vat_rate * 100) if self.category == "S" else None if self.category == "O" else "0"
        return group(name, leaf("ID", self.category), leaf("Percent", percent), *exemption, _VAT)

    def money(self, name: str, amount: Decimal) -> Node:
        return leaf(name, self.signed(amount), currencyID=self.document.currency)

    def signed(self, value: Decimal) -> Decimal:
        """A UBL credit note states what it credits as positive."""
        return value.copy_negate() if self.is_credit else value


def _reference(*fields: Node) -> Node:
    return group("BillingReference", group("InvoiceDocumentReference", *fields))
