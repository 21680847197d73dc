"""One PDF for the post."""

import io

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

from tests.invoicing.documents import invoice, item
from tollbook_delivery.merging import Merger
from tollbook_invoicing.formats import render_pdf

MM = 72 / 25.4


def in_the_window(page):
    """The text that shows in the left window of DIN 5008, form B."""
    found = []

    def visit(text, _, matrix, *__):
        if text.strip() and 20 < matrix[4] / MM < 105 and 45 < 297 - matrix[5] / MM < 90:
            found.append(text.strip())

    page.extract_text(visitor_text=visit)
    return found


@pytest.mark.parametrize("duplex", [False, True])
def test_each_document_keeps_its_pages_and_its_own_fonts_and_shows_its_address_in_the_window(duplex):
    long = replace(invoice("RO", [item("1", str(price)) for price in range(1, 31)]), number="RO-000042")
    documents = [invoice("BG"), long, invoice("LT")]
    pdfs, merger = [render_pdf(each) for each in documents], Merger(file := io.BytesIO(), duplex=duplex)
    for document, pdf in zip(documents, pdfs, strict=True):
        merger.add(document.number, pdf)
    merger.finish()

    merged, expected, names = PdfReader(file, strict=True), [], []
    for document, pdf, bookmark in zip(documents, pdfs, merged.outline, strict=True):
        assert (bookmark.title, merged.get_destination_page_number(bookmark)) == (document.number, len(expected))
        first, address = merged.pages[len(expected)], document.buyer.address
        assert in_the_window(first)[:2] == [document.buyer.name, address.street]
        assert address.postal_code in in_the_window(first)[2]
        names += [font.get_object()["/BaseFont"] for font in first["/Resources"]["/Font"].values()]
        expected += [page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages]
        expected += [""] * (duplex and len(expected) % 2)
    assert [page.extract_text() for page in merged.pages] == expected and len(expected) > len(documents)
    assert len(set(names)) == len(names)
