"""The official CIUS-RO and Peppol rules pass our documents, and fail spoilt copies."""

import os

import pytest

from tests.invoicing.documents import variants
from tests.invoicing.en16931 import findings, main, official_findings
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
def test_every_shape_of_romanian_document_passes_cius_ro(fetched):
    found = {name: official_findings(render_ubl(document)) for name, document in variants("RO").items()}
    assert {name: each for name, each in found.items() if each} == {}


@pytest.mark.slow
@pytest.mark.parametrize("shape", ["invoice", "debit note", "credit note"])
@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [(b">RO-CJ<", b">Cluj<", "BR-RO-110"), (b">RO-CJ<", b">RO-B<", "BR-RO-100"), (b"Cluj-", b"C" * 50, "BR-RO-L0501")],
)
def test_cius_ro_fails_a_spoilt_copy_that_en16931_passes(fetched, shape, old, new, rule):
    spoilt = render_ubl(variants("RO")[shape]).replace(old, new, 1)
    assert findings(spoilt) == []
    assert broken_rules(spoilt) == {rule}


def test_a_document_that_names_unknown_rules_fails():
    spoilt = render_ubl(variants("RO")["invoice"]).replace(b"CIUS-RO:1.0.1", b"CIUS-RO:1.0.0")
    assert broken_rules(spoilt) == {"rules"}


def test_rules_that_cannot_be_fetched_fail_the_check(tmp_path, monkeypatch, capsys):
    (tmp_path / "invoice.xml").write_bytes(render_ubl(variants("RO")["invoice"]))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setenv("PATH", str(tmp_path))
    assert main([str(tmp_path)]) == 1
    assert "mvn is not on the PATH" in capsys.readouterr().out
