"""What both the PDF and the UBL say of a document in words."""

import re
from decimal import Decimal

from tollbook.charges import Label, Line
from tollbook.documents import Document, PostalAddress
from tollbook_invoicing.formats.cius_ro import county_name
from tollbook_invoicing.formats.wording import Wording


def line_name(line: Line) -> Label:
    return line.printed or Label(line.description, line.local_description or line.description)


def address_lines(address: PostalAddress, local: Wording) -> tuple[str, str]:
    town = " ".join(filter(None, (address.postal_code, address.city)))
    return address.street, ", ".join(filter(None, (town, _region(address), local.country(address.country))))


def _region(address: PostalAddress) -> str | None:
    """A code such as BG-22 is for machines, and has no place in a printed address."""
    if address.region and re.fullmatch(f"{address.country}-[A-Z0-9]{{1,3}}", address.region):
        return county_name(address.region)
    return address.region


def supply_addresses(document: Document, local: Wording) -> list[str]:
    """Those of its meters. The account's stands for a meter without one, and where there is no meter."""
    buyer, meters = document.buyer, {each.meter for each in document.readings}
    found = [", ".join(address_lines(address, local)) for address in document.supply_addresses]
    if len(found) < len(meters):
        found.insert(0, buyer.supply_address or ", ".join(address_lines(buyer.address, local)))
    return list(dict.fromkeys(found or filter(None, [buyer.supply_address])))


def _filled(sentence: Label, local: Wording, **values: str | Decimal) -> Label:
    return Label(
        sentence.en.format_map({name: f"{v:,f}" if isinstance(v, Decimal) else v for name, v in values.items()}),
        sentence.local.format_map(
            {name: local.number(v) if isinstance(v, Decimal) else v for name, v in values.items()}
        ),
    )


def money_back(document: Document, local: Wording) -> Label | None:
    if document.gross >= 0 or document.edition == 1:
        return None
    sentence = local.words["credited" if document.corrects else "owed_to_you"]
    return _filled(sentence, local, amount=-document.gross, currency=document.currency, invoice=document.corrects or "")


def set_off(document: Document, local: Wording) -> Label | None:
    if (left := document.left_to_pay) >= document.gross:
        return None
    return _filled(local.words["set_off"], local, amount=document.gross - left, left=left, currency=document.currency)


def rated_in(document: Document, local: Wording) -> Label | None:
    if (rated := document.rated_in) is None:
        return None
    amounts = {"net": rated.net, "vat": rated.vat, "gross": rated.gross, "rate": rated.rate}
    return _filled(local.words["rated_in"], local, currency=rated.currency, **amounts)


def balance(document: Document, local: Wording) -> Label | None:
    if (before := document.brought_forward) is None:
        return None
    amounts = {"before": before, "after": before + document.gross}
    return _filled(local.words["balance"], local, currency=document.currency, **amounts)
