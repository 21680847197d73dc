"""The creditor reference, the QR code and the envelope's window."""

import io
import shutil
import subprocess
from decimal import Decimal

import pytest
import zxingcpp
from msgspec.structs import replace
from PIL import Image
from pypdf import PdfReader
from stdnum import iso11649

from tests.invoicing.documents import invoice, item, variants
from tests.invoicing.test_pdf import text
from tests.invoicing.test_ubl import texts
from tests.ledger.paying import invoiced, pay, payment, states
from tollbook.creditor_references import creditor_reference
from tollbook.documents import RatedIn
from tollbook_invoicing.formats import as_json, render_pdf
from tollbook_ledger.payments.mentions import mentions

NUMBERS = ("0000000041", "LT-000041", "lt-000041", "LT0-000041", "A1-000001", "A-1000001", "RF-000041")
NUMBERS += ("ABCDEFGHIJK1-9999999999", "ABCDEFGHIJK2-9999999999")
needs_poppler = pytest.mark.skipif(not shutil.which("pdftoppm"), reason="pdftoppm is not installed")


def scanned(document, **options):
    page = subprocess.run(
        ["pdftoppm", "-r", "150", "-l", "1", "-gray"], input=render_pdf(document, **options), capture_output=True
    )
    return zxingcpp.read_barcodes(Image.open(io.BytesIO(page.stdout)), formats=zxingcpp.BarcodeFormat.QRCode)


def test_each_number_has_a_valid_reference_of_its_own():
    references = [creditor_reference(number) for number in NUMBERS]
    assert all(map(iso11649.is_valid, references))
    assert len(set(references)) == len(NUMBERS)
    assert references[:2] == ["RF610000000041", "RF80LT0000000041"]


@pytest.mark.parametrize("number", NUMBERS)
@pytest.mark.parametrize("typed", ["{0}", "{1}", "flat 7 {1} 12 March", "/RFB/{0}/", "{2}, thanks"])
def test_a_reference_names_its_own_document_however_it_is_typed(number, typed):
    reference = creditor_reference(number)
    found = mentions(payment("p", "1", typed.format(reference, iso11649.format(reference), reference.lower())))
    assert [each for each in NUMBERS if any(m.spells(each) and each.endswith(m.serial) for m in found)] == [number]
    assert not any(mention.is_cued for mention in found)


async def test_a_payment_is_matched_by_its_reference_and_not_by_a_mistyped_one(books):
    first, second = await invoiced(books)
    mistyped = iso11649.format(second.payment_reference)[:-1] + "1"
    await pay(
        books,
        payment("typo", "240.00", mistyped),
        payment("typed", "120.00", f"for {iso11649.format(first.payment_reference)}"),
        payment("scanned", "240.00", "", references=(second.payment_reference,)),
    )
    assert await states(books) == {
        "typo": ("unmatched", 240, {}),
        "typed": ("matched", 0, {"1": 120}),
        "scanned": ("matched", 0, {"2": 240}),
    }


def test_every_form_gives_the_same_reference():
    document = invoice("LT")
    assert "RF80 LT00 0000 0041" in text(document)
    assert texts(document, "PaymentID") == [as_json(document)["payment_reference"]] == ["RF80LT0000000041"]


@needs_poppler
@pytest.mark.parametrize("name", ["Градска енергия ЕАД", "Ж" * 200])
def test_the_qr_code_on_the_page_holds_the_transfer(name):
    document = invoice("BG", brought_forward=Decimal("5.00"))
    [code] = scanned(replace(document, seller=replace(document.seller, name=name)))
    transfer = [name[:70], document.iban, "EUR31658.56", "", "RF610000000041"]
    assert code.bytes.decode().split("\n") == ["BCD", "002", "1", "SCT", "", *transfer]
    assert code.ec_level == "M"


@needs_poppler
def test_only_an_issued_debt_in_euro_has_a_qr_code():
    shapes = variants("LT")
    documents = shapes["debit note"], shapes["credit note"], shapes["draft"], invoice("RO")
    assert [len(scanned(document)) for document in documents] == [1, 0, 0, 0]
    assert scanned(shapes["invoice"], is_annulled=True) == []


@needs_poppler
@pytest.mark.parametrize(("credit", "taken", "left"), [("-2.50", "2.50", "9.50"), ("-20.00", "12.00", "0.00")])
def test_a_credit_on_the_account_is_not_asked_for_again(credit, taken, left):
    document = invoice("BG", [item("1", "10")], brought_forward=Decimal(credit))
    assert f"{taken} EUR of your credit is set against this document. Left to pay: {left} EUR" in text(document)
    assert [code.text.split("\n")[7] for code in scanned(document)] == [f"EUR{left}"] * (left != "0.00")


@pytest.mark.parametrize("name", ["invoice", "draft", "long text"])
def test_the_window_shows_the_buyers_address_and_nothing_else(name):
    document, shown = variants("LT")[name], []

    def look(words, _, matrix, *__):
        if 20 <= matrix[4] * 25.4 / 72 <= 105 and 45 <= 297 - matrix[5] * 25.4 / 72 <= 90:
            shown.append(words)

    PdfReader(io.BytesIO(render_pdf(document))).pages[0].extract_text(visitor_text=look)
    buyer = document.buyer
    address = f"{buyer.name} {buyer.address.street} 01100 {buyer.address.city}, Lietuva"
    assert "".join("".join(shown).split()) == "".join(address.split())


def test_a_balance_and_the_leva_are_stated_but_not_asked_for():
    leva = RatedIn("BGN", Decimal("19.56"), Decimal("3.91"), Decimal("23.47"), Decimal("1.95583"))
    document = invoice("BG", [item("1", "10")], rated_in=leva, brought_forward=Decimal("-2.50"))
    printed, [note] = text(document), texts(document, "Note")
    expected = ["Total to pay 12,00 EUR", "Brought forward -2,50 EUR", "New balance 9,50 EUR", "общо 23,47 BGN"]
    assert [each for each in [*expected, "1,95583", "Stands for 23,47 BGN"] if each not in printed] == []
    assert "total 23.47 BGN" in note and "brought forward: -2.50 EUR" in note
    assert texts(document, "PayableAmount") == ["12.00"]


def test_a_document_of_the_first_edition_gains_no_reference_and_keeps_its_shares():
    document = invoice("BG", [item("100", "2.10"), item("210", "-0.035", "EUR")])
    today, first = text(document), text(replace(document, edition=1))
    assert ("3,5%" in today, "0,035" in today, "RF61" in today) == (True, False, True)
    assert ("3,5%" in first, "0,035" in first, "RF61" in first) == (False, True, False)
