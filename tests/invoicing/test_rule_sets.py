"""The official CIUS-RO and Peppol rules pass our documents, and fail spoilt copies."""

import os
from itertools import product

import pytest
from msgspec.structs import replace

from tests.invoicing.documents import variants
from tests.invoicing.en16931 import check_folder, findings, main, official_findings, spoilt
from tests.invoicing.rule_sets import BY_CUSTOMIZATION, NotFetchedError
from tollbook_invoicing.formats import render_ubl


@pytest.fixture(scope="module")
def fetched():
    try:
        for rules in BY_CUSTOMIZATION.values():
            rules.stylesheet()
    except NotFetchedError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))


def broken_rules(xml):
    return {finding.partition(":")[0] for finding in official_findings(xml)}


@pytest.mark.slow
@pytest.mark.parametrize(("country", "rules"), [("RO", b"CIUS-RO"), ("LT", b"peppol"), ("BG", b"peppol")])
def test_every_shape_of_document_passes_its_countrys_rules(fetched, country, rules):
    written = {name: render_ubl(document) for name, document in variants(country).items()}
    assert all(rules in xml for name, xml in written.items() if name != "private person")
    assert {name: found for name, xml in written.items() if (found := official_findings(xml))} == {}


@pytest.mark.slow
@pytest.mark.parametrize("shape", ["invoice", "debit note", "credit note"])
@pytest.mark.parametrize(("element", "rule"), [("BuyerReference", "R003"), ("ProfileID", "R001")])
def test_peppol_fails_a_spoilt_copy_that_en16931_passes(fetched, shape, element, rule):
    copy = spoilt(render_ubl(variants("LT")[shape]), element)
    assert findings(copy) == []
    assert f"PEPPOL-EN16931-{rule}" in broken_rules(copy)


@pytest.mark.slow
def test_the_folder_check_wants_every_kind_and_rules_that_can_fail(fetched, tmp_path, capsys):
    for country, shape in product(("RO", "LT"), ("invoice", "credit note")):
        document = variants(country)[shape]
        (tmp_path / f"{country} {shape}.xml").write_bytes(render_ubl(document))
        plain = replace(document, buyer=replace(document.buyer, company_id=None))
        (tmp_path / f"plain {shape}.xml").write_bytes(render_ubl(plain))
    assert main([str(tmp_path), "--every-kind"]) == 0
    assert check_folder(tmp_path, findings, every_kind=True) == 1
    assert "Peppol passes a spoilt note" in capsys.readouterr().out
    (tmp_path / "RO credit note.xml").unlink()
    assert main([str(tmp_path), "--every-kind"]) == 1
    assert "no CIUS-RO note passed" in capsys.readouterr().out


@pytest.mark.slow
@pytest.mark.parametrize("shape", ["invoice", "debit note", "credit note"])
@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [(b">RO-CJ<", b">Cluj<", "BR-RO-110"), (b">RO-CJ<", b">RO-B<", "BR-RO-100"), (b"Cluj-", b"C" * 50, "BR-RO-L0501")],
)
def test_cius_ro_fails_a_spoilt_copy_that_en16931_passes(fetched, shape, old, new, rule):
    copy = render_ubl(variants("RO")[shape]).replace(old, new, 1)
    assert findings(copy) == []
    assert broken_rules(copy) == {rule}


def test_a_document_that_names_unknown_rules_fails():
    copy = render_ubl(variants("RO")["invoice"]).replace(b"CIUS-RO:1.0.1", b"CIUS-RO:1.0.0")
    assert broken_rules(copy) == {"rules"}


def test_rules_that_cannot_be_fetched_fail_the_check(tmp_path, monkeypatch, capsys):
    (tmp_path / "invoice.xml").write_bytes(render_ubl(variants("RO")["invoice"]))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setenv("PATH", str(tmp_path))
    assert main([str(tmp_path)]) == 1
    assert "mvn is not on the PATH" in capsys.readouterr().out
