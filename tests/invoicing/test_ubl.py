from decimal import Decimal

import pytest
from lxml import etree
from msgspec.structs import replace

from tests.invoicing.documents import REGIMES, SYNTAX, full_of_syntax, invoice, item, sample_invoices, variants
from tests.invoicing.en16931 import findings, findings_allowing_lev, main
from tollbook.charges import Label
from tollbook.countries import COUNTRIES
from tollbook.documents import PostalAddress
from tollbook_invoicing.formats import cius_ro_problems, render_ubl


def texts(document, path):
    return [each.text for each in etree.fromstring(render_ubl(document)).findall(".//{*}" + path.replace("/", "/{*}"))]


def living_at(city, region, postal_code=None, street="Strada Exemplului 2"):
    usual = invoice("RO")
    return replace(usual, buyer=replace(usual.buyer, address=PostalAddress(street, city, "RO", postal_code, region)))


@pytest.mark.parametrize("country", COUNTRIES)
def test_every_shape_of_document_passes_en16931(country):
    found = {name: findings(render_ubl(document)) for name, document in variants(country).items()}
    assert {name: each for name, each in found.items() if each} == {}


@pytest.mark.parametrize("regime", REGIMES)
def test_every_regimes_invoices_pass_en16931(regime):
    documents = sample_invoices(regime)
    assert documents
    assert [finding for document in documents for finding in findings(render_ubl(document))] == []


@pytest.mark.parametrize(
    ("old", "new", "finding"),
    [
        (b">31658.56<", b">31658.57<", "BR-CO-15"),
        (b'"MWH"', b'"MWh"', "BR-CL-23"),
        (b"<cbc:IssueDate>2026-04-03", b"<cbc:IssueDate>03.04.2026", "schema"),
        (b"</Invoice>", b"", "XML"),
    ],
)
def test_the_check_fails_a_spoilt_invoice(old, new, finding):
    spoilt = render_ubl(invoice()).replace(old, new)
    assert [each.partition(":")[0] for each in findings(spoilt)] == [finding]


def test_the_folder_check_fails_on_a_finding_and_on_an_empty_folder(tmp_path, capsys):
    assert main([str(tmp_path)]) == 1
    (tmp_path / "deep").mkdir()
    (tmp_path / "deep" / "good.xml").write_bytes(render_ubl(invoice()))
    assert main([str(tmp_path)]) == 0
    (tmp_path / "bad.xml").write_bytes(render_ubl(invoice(gross=Decimal("1.00"))))
    assert main([str(tmp_path)]) == 1
    assert "bad.xml: BR-CO-15" in capsys.readouterr().out


def test_allowing_the_lev_forgives_only_its_code_and_only_before_2026():
    def rules(document):
        return {each.partition(":")[0] for each in findings_allowing_lev(render_ubl(document))}

    assert rules(invoice(period="2025-12")) == set()
    assert rules(invoice(period="2025-12", gross=Decimal("1.00"))) == {"BR-CO-15"}
    assert rules(invoice(period="2025-12", currency="LEV")) == {"BR-CL-03", "BR-CL-04"}
    too_late = render_ubl(invoice(period="2026-01", currency="BGN"))
    assert findings_allowing_lev(too_late) == findings(too_late)


def test_a_credit_note_states_its_credit_as_positive_and_cites_its_invoice():
    credit = variants("BG")["credit note"]
    assert texts(credit, "CreditNoteTypeCode") == ["381"]
    assert texts(credit, "PayableAmount") == ["6014.56"]
    assert texts(credit, "CreditedQuantity") == ["1234.5", "10", "-1000"]
    assert texts(credit, "InvoiceDocumentReference/*") == ["0000000041", "2026-04-03"]
    assert any("Corrected readings" in note for note in texts(credit, "Note"))


@pytest.mark.parametrize(("country", "code"), [("BG", "383"), ("LT", "383"), ("RO", "380")])
def test_a_debit_note_is_an_invoice_only_in_romania(country, code):
    assert texts(variants(country)["debit note"], "InvoiceTypeCode") == [code]


@pytest.mark.parametrize(("name", "category"), [("zero rated", "Z"), ("reverse charge", "AE")])
def test_a_document_without_vat_gives_its_ground(name, category):
    document = variants("LT")[name]
    assert texts(document, "TaxCategory/ID") == [category]
    assert any(document.vat_ground in note for note in texts(document, "Note"))


def test_a_unit_without_a_code_counts_as_pieces_and_keeps_its_name():
    document = invoice(lines=[item("3", "2", "wagon-day")])
    assert b'unitCode="C62"' in render_ubl(document)
    assert "wagon-day" in texts(document, "AdditionalItemProperty/Value")


def test_names_full_of_syntax_come_back_as_written():
    document = full_of_syntax("RO")
    assert texts(document, "RegistrationName") == [SYNTAX, SYNTAX]
    assert texts(document, "Item/Name") == [SYNTAX]


def test_a_control_character_in_a_reason_cannot_keep_an_issued_document_from_rendering():
    document = invoice(reason=Label("Wrong\x1baddress", ""))
    assert texts(document, "Note")[-1].endswith("Wrong address")


def test_long_text_keeps_to_the_limits_of_cius_ro():
    document = variants("RO")["long text"]
    longest = {path: max(map(len, texts(document, path))) for path in ("Item/Name", "Item/Description", "Note")}
    assert longest["Item/Name"] == 100
    assert longest["Item/Description"] == 200
    assert longest["Note"] <= 300
    assert len(texts(document, "Note")) <= 20
    assert "R24" in texts(document, "Note")[-1]


def test_a_romanian_private_person_gets_the_identifier_of_thirteen_zeros():
    assert texts(variants("RO")["private person"], "PartyLegalEntity/CompanyID")[1:] == ["0000000000000"]


@pytest.mark.parametrize(
    ("written", "city", "county"),
    [
        (("Dej", "cj"), "Dej", "RO-CJ"),
        (("Lugoj", "Județul Timiş"), "Lugoj", "RO-TM"),
        (("Carei", "jud. Satu Mare"), "Carei", "RO-SM"),
        (("Iași", None, "700001"), "Iași", "RO-IS"),
        (("București, Sectorul 3", None), "SECTOR3", "RO-B"),
        (("Sector 1", "RO-B"), "SECTOR1", "RO-B"),
        (("Bucharest", "B", "060042"), "SECTOR6", "RO-B"),
        (("București", "București", None, "Strada Exemplului 2, sect. 4"), "SECTOR4", "RO-B"),
    ],
)
def test_romanian_addresses_are_coded_as_cius_ro_wants(written, city, county):
    document = living_at(*written)
    assert (texts(document, "CityName")[1], texts(document, "CountrySubentity")[1]) == (city, county)
    assert cius_ro_problems(document) == []


@pytest.mark.parametrize(
    ("written", "field"), [(("Dej", None), "address.region"), (("București", "RO-B"), "address.city")]
)
def test_an_address_that_cannot_be_coded_is_named_and_still_renders(written, field):
    document = living_at(*written)
    (problem,) = cius_ro_problems(document)
    assert problem.startswith(f"account 'buyer': {field}")
    assert texts(document, "CityName")[1] == written[0]
