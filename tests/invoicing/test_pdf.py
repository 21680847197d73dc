import io
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.invoicing.documents import REGIMES, SYNTAX, full_of_syntax, invoice, item, sample_invoices, variants
from tollbook.charges import Label
from tollbook.countries import COUNTRIES
from tollbook_invoicing.formats import render_pdf
from tollbook_invoicing.formats.blocks import font
from tollbook_invoicing.formats.wording import wording


def pages(document, **options):
    reader = PdfReader(io.BytesIO(render_pdf(document, **options)))
    return [" ".join(page.extract_text().split()) for page in reader.pages]


def text(document):
    return " ".join(pages(document))


def printed_totals(document):
    amount = f"(.+?){document.currency}"
    pattern = f"Net total{amount}.*?/ VAT{amount}.*?(?:to pay|favour){amount}"
    amounts = re.search(pattern, text(document)).groups()
    return tuple(Decimal(re.sub("[ .]", "", each).replace(",", ".").replace("−", "-")) for each in amounts)


@pytest.mark.parametrize("name", variants("BG"))
def test_the_totals_read_back_from_every_shape_of_document(name):
    for country in COUNTRIES:
        document = variants(country)[name]
        assert printed_totals(document) == (document.net, document.vat, document.gross)


@pytest.mark.parametrize("regime", REGIMES)
def test_the_totals_read_back_from_every_regimes_invoices(regime):
    for document in {each.kind: each for each in sample_invoices(regime)}.values():
        assert printed_totals(document) == (document.net, document.vat, document.gross)


@pytest.mark.parametrize(
    ("country", "expected"),
    [
        ("BG", ["Фактура", "26 381,27", "03.04.2026", "03.05.2026", "01.03.2026 – 31.03.2026", "ДДС 20%", "София"]),
        ("RO", ["Factură", "26.381,27", "03.04.2026", "Preț fără TVA", "TVA 21%", "jud. Cluj"]),
        ("LT", ["PVM sąskaita faktūra", "26 381,27", "2026-04-03", "Pirkėjas", "PVM 21%", "Pavyzdžio g. 2"]),
    ],
)
def test_an_invoice_has_its_particulars_in_the_local_form(country, expected):
    document = invoice(country)
    printed = text(document)
    particulars = ["Invoice", document.number, document.seller.vat_id, document.buyer.vat_id, "Rules art. 7", "0,086"]
    assert [each for each in expected + particulars if each not in printed] == []
    assert document.iban in printed.replace(" ", "")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("debit note", ["Дебитно известие", "0000000041 / 03.04.2026", "Коригирани отчети", "Corrected readings"]),
        ("credit note", ["Кредитно известие", "0000000041 / 03.04.2026", "Total in your favour"]),
        ("replacement", ["Replaces annulled", "0000000017", "Wrong address", "counts towards this one"]),
        ("zero rated", ["Нулева ставка", "Directive 2006/112/EC art. 195"]),
        ("reverse charge", ["Обратно начисляване", "Directive 2006/112/EC art. 195"]),
        ("prices with VAT", ["0,041667", "с ДДС 0,05"]),
        ("long numbers", ["123 456 789 012,123456789012", "1 234,00000000000000000001"]),
        ("long text", ["M24", "R24"]),
    ],
)
def test_a_document_says_what_sets_it_apart(name, expected):
    printed = text(variants("BG")[name])
    assert [each for each in expected if each not in printed] == []


def test_only_a_draft_is_marked_as_one_and_it_asks_for_no_payment():
    draft, issued = text(variants("BG")["draft"]), text(invoice())
    assert ("ЧЕРНОВА" in draft, "not a tax document" in draft, "Pay by" in draft) == (True, True, False)
    assert ("ЧЕРНОВА" in issued, "not a tax document" in issued, "Pay by" in issued) == (False, False, True)


def test_an_annulled_document_is_stamped_on_every_page():
    stamped = pages(invoice(lines=[item("1", "1")] * 20), is_annulled=True)
    assert [("АНУЛИРАНО" in page, "Do not pay" in page) for page in stamped] == [(True, True), (True, False)]


@pytest.mark.parametrize("weight", ["Regular", "SemiBold"])
def test_the_typeface_has_every_letter_of_the_four_languages_and_of_the_fixed_words(weight):
    letters = "абвгдежзийѝклмнопрстуфхцчшщъьюя ăâîșțşţ ąčęėįšųūž äöüß αβγ"
    fixed = (f"{word.local}{word.en}" for country in COUNTRIES for word in wording(country).words.values())
    numbers = (wording(country).number(Decimal("-1234.5")) for country in COUNTRIES)
    used = "".join([letters, letters.upper(), "„“”’–−×÷·№§³€", *fixed, *numbers])
    assert {each for each in used if ord(each) not in font(weight).face.charToGlyph} == set()
    # A PDF holds a typeface in parts of 256 letters.
    many = [chr(code) for code in (*range(0x100, 0x180), *range(0x400, 0x530)) if code in font(weight).face.charToGlyph]
    printed = text(invoice(remarks=(Label("", letters), Label("", "".join(many)))))
    assert (letters in printed, len(many) > 256, set(many) - set(printed)) == (True, True, set())


def test_names_full_of_syntax_are_printed_as_written():
    printed = text(full_of_syntax("LT")).replace(" ", "")
    places = ["seller", "buyer", "street", "account", "reason", "description"]
    assert printed.count(SYNTAX.replace(" ", "")) == len(places)


def test_letters_that_the_typeface_lacks_do_not_stop_a_document():
    document = invoice(lines=[item("1", "2", name="水 ماء \x1b", local="")])
    assert printed_totals(document)[-1] == Decimal("2.40")


def test_a_long_invoice_repeats_its_headings_and_numbers_its_pages():
    document = invoice(lines=[item(number, "1.10", name=f"Booking {number}.") for number in range(1, 201)])
    printed = pages(document)
    assert len(printed) > 5
    for number, page in enumerate(printed, 1):
        assert "Quantity" in page
        assert document.number in page
        assert f"Page {number} / {len(printed)}" in page
    assert re.findall(r"Booking (\d+)\.", " ".join(printed)) == [str(number) for number in range(1, 201)]


def test_the_totals_never_stand_alone_on_a_page():
    last_pages = [pages(invoice(lines=[item("1", "1")] * count))[-1] for count in range(6, 13)]
    assert {"Page 1 / 1" in page for page in last_pages} == {True, False}
    assert all("Net total" in page and "Rules art. 7" in page for page in last_pages)


def test_another_process_renders_the_same_bytes():
    code = (
        "import sys; from tests.invoicing.documents import invoice; from tollbook_invoicing.formats import render_pdf;"
        "sys.stdout.buffer.write(render_pdf(invoice()))"
    )
    render_pdf(invoice("RO"))
    other = subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[2], capture_output=True, check=True)
    assert other.stdout == render_pdf(invoice())


def test_threads_get_their_own_documents():
    documents = [invoice(country) for country in COUNTRIES] * 2
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(render_pdf, documents)) == [render_pdf(document) for document in documents]
