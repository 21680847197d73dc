"""One PDF of many documents, in the order in which the post office wants them."""

import io
from collections.abc import Iterable

from tollbook.documents import Document


def postal_order(document: Document) -> tuple[object, ...]:
    """Home before abroad, and addresses without a postal code last. A buyer's documents stay together."""
    address = document.buyer.address
    code = "".join(filter(str.isalnum, address.postal_code or "")).upper().removeprefix(address.country)
    place = address.country != document.country, address.country, not code, code, address.city, address.street
    return *place, document.buyer.name, document.id


def merge(pdfs: Iterable[tuple[str, bytes]], *, duplex: bool) -> bytes:
    """Each comes with its number. With `duplex` it begins on a new sheet, and not on the back of another buyer's."""
    from pypdf import PdfWriter

    writer, merged = PdfWriter(), io.BytesIO()
    for number, pdf in pdfs:
        writer.append(io.BytesIO(pdf), outline_item=number, import_outline=False)
        if duplex and len(writer.pages) % 2:
            writer.add_blank_page()
    writer.write(merged)
    return merged.getvalue()
