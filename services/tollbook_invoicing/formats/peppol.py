"""Which documents are written under Peppol BIS Billing 3, and how it addresses their parties."""

from tollbook.charges import is_self_billed
from tollbook.documents import Document, Party
from tollbook.identifiers import LT_COMPANY_SCHEME

CUSTOMIZATION = "urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0"
PROFILE = "urn:fdc:peppol.eu:2017:poacc:billing:01:1.0"


def endpoint(party: Party) -> tuple[str, str] | None:
    """Its scheme and id. A Lithuanian company's code is its address, unless it gives another."""
    if party.peppol_id:
        scheme, _, value = party.peppol_id.partition(":")
        return scheme, value
    return (LT_COMPANY_SCHEME, party.company_id) if party.company_id and party.address.country == "LT" else None


def is_peppol(document: Document) -> bool:
    """BIS Billing has no self-billed documents."""
    if is_self_billed(document.kind):
        return False
    return document.country != "RO" and None not in (endpoint(document.seller), endpoint(document.buyer))
