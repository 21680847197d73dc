"""`tariff show`, `check` and `convert` on versions with components, net prices and sellers."""

import json
from pathlib import Path

import pytest

from tests.cli.test_analyst_commands import loaded, tariff, written
from tests.regimes.priced import component, energy_tariff
from tests.support.servers import ROOT

HOUSEHOLDS = str(ROOT / "examples/tariffs/bg-energy-households.yaml")


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_show_gives_each_sellers_list_with_its_components():
    lists = json.loads(tariff("show", HOUSEHOLDS, "--on", "2026-07-01", "--json").stdout)["price_lists"]
    assert [(each["seller"], each["prices_include_vat"], each["prices"][-1]["value"]) for each in lists] == [
        ("electrohold", False, "0.02391"),
        ("energo-pro", False, "0.02312"),
        ("evn", False, "0.02347"),
    ]
    text = tariff("show", HOUSEHOLDS, "--on", "2026-07-01", "--seller", "evn").stdout
    assert "for seller evn" in text and "0.02347" in text and "0.02391" not in text and "with vat" not in text.lower()
    assert tariff("show", HOUSEHOLDS, "--on", "2026-07-01", "--csv", "-").stdout.split()[-1].endswith(",evn")


def test_check_warns_of_what_a_next_version_drops_and_of_a_general_one_that_misses_a_seller():
    versions = [
        energy_tariff("2026-01-01", "0.1", component("a"), component("b", "1"), seller="s", prices_include_vat=False),
        energy_tariff("2026-07-01", "0.1", component("b", "1"), seller="s"),
        energy_tariff("2026-09-01"),
    ]
    warnings = tariff("check", written("t.yaml", tariffs=versions)).stderr.splitlines()
    words = ("drops prices_include_vat: false", "drops component a of", "general version of 2026-09-01 is not for it")
    assert [each in warning for each, warning in zip(words, warnings, strict=True)] == [True] * 3


def test_convert_writes_a_version_in_euro_for_each_seller():
    fee = component(price="-1.95583", terms={"electricity": {"exempt": False, "scales": [1, 2]}})
    versions = [energy_tariff("2025-01-01", "0.1", fee, seller=name, prices_include_vat=False) for name in "ab"]
    tariff("convert", written("leva.yaml", tariffs=versions), "--out", "euro.yaml")
    bodies = [json.loads(entry.body) for entry in loaded("euro.yaml")]
    assert [(b["seller"], b["prices_include_vat"], b["components"][0]["price"]) for b in bodies] == [
        (name, False, "-1.00") for name in "ab"
    ]
    assert "# -1.95583 BGN" in Path("euro.yaml").read_text("utf-8")
