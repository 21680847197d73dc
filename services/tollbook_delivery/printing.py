"""One PDF of many documents, in the order in which the post office wants them."""

import io
from collections.abc import Callable, Iterable

from tollbook.documents import Document


def _postal_order(document: Document) -> tuple[object, ...]:
    """Home before abroad, and addresses without a postal code last. A buyer's documents stay together."""
    address = document.buyer.address
    code = "".join(filter(str.isalnum, address.postal_code or "")).upper().removeprefix(address.country)
    place = address.country != document.country, address.country, not code, code, address.city, address.street
    return *place, document.buyer.name, document.id


def merge(documents: Iterable[Document], render: Callable[[Document], bytes], *, duplex: bool) -> bytes:
    """With `duplex` each document begins on a new sheet, so that no buyer gets another's on the back."""
    from pypdf import PdfWriter

    writer, merged = PdfWriter(), io.BytesIO()
    for document in sorted(documents, key=_postal_order):
        writer.append(io.BytesIO(render(document)), outline_item=document.number, import_outline=False)
        if duplex and len(writer.pages) % 2:
            writer.add_blank_page()
    writer.write(merged)
    return merged.getvalue()
