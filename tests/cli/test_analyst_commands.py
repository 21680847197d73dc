"""`tariff` and `explain`, as an analyst and a clerk run them."""

import asyncio
import csv
import io
import json
import re
import runpy
from datetime import date
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest
import yaml
from typer.testing import CliRunner

from tests.support import rail
from tests.support.command import tollbook, where
from tests.support.servers import ROOT
from tollbook.notebook import derive
from tollbook.setup import parse_setup
from tollbook_cli.main import app
from tollbook_cli.regimes import REGIMES
from tollbook_gateway.files import ReadOptions, read_setup

PUBLISHED = ROOT.parent / "shared/data/gas/amber_grid_prices.csv"


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def tariff(*arguments, status=0):
    """For the commands that open no books, and so can run in this process."""
    result = CliRunner().invoke(app, ["tariff", *arguments], catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def written(name, **lists):
    Path(name).write_text(yaml.safe_dump(lists, allow_unicode=True), "utf-8")
    return name


def loaded(name):
    return list(read_setup(Path(name), REGIMES, ReadOptions()))


@pytest.mark.parametrize("name", ["bg-rail", "ro-traction", "lt-gas"])
def test_each_example_derives_a_tariff_that_loads_and_a_worksheet_of_every_step(name):
    text = tariff("derive", "--example", name).stdout
    Path("costs.yaml").write_text(text, "utf-8")
    shown = tariff("derive", "costs.yaml").stdout
    sheet = derive(REGIMES[name], yaml.load(text, yaml.BaseLoader))
    assert loaded("costs-tariff.yaml") == parse_setup(REGIMES, {"tariffs": [sheet.tariff]})
    assert "is valid" in tariff("check", "costs-tariff.yaml").stdout
    rows = list(openpyxl.load_workbook("costs-worksheet.xlsx", read_only=True)["Steps"].values)[1:]
    for row, step in zip(rows, sheet.steps, strict=True):
        assert (row[2], row[3], row[7]) == (step.name, pytest.approx(float(step.value)), step.clause)
        assert f". {step.name} = " in shown and f"[{step.clause}]" in shown


def test_a_breached_cap_writes_the_worksheet_but_no_tariff():
    text = tariff("derive", "--example", "lt-gas").stdout
    Path("costs.yaml").write_text(text.replace("price_cap: 34.00", "price_cap: 30.00"), "utf-8")
    assert re.search("fatal finding.*§50", tariff("derive", "costs.yaml", status=1).stderr, re.DOTALL)
    assert not Path("costs-tariff.yaml").exists()
    assert "fatal" in [row[0] for row in openpyxl.load_workbook("costs-worksheet.xlsx")["Findings"].values]


def test_derive_names_the_line_of_a_mistake_and_never_writes_over_its_input():
    text = tariff("derive", "--example", "bg-rail").stdout.replace("valid_from: 2020-01-01", "valid_from: soon")
    Path("costs.yaml").write_text(text, "utf-8")
    assert "line 4: valid_from" in tariff("derive", "costs.yaml", status=1).stderr
    assert "named twice" in tariff("derive", "costs.yaml", "--out", "./costs.yaml", status=1).stderr
    assert "no way to derive" in tariff("derive", "--example", "bg-energy", status=1).stderr


def test_check_refuses_what_load_would_and_doubts_a_slipped_decimal_point():
    refused = tariff("check", written("bad.yaml", tariffs=[rail.tariff("-1")]), status=1)
    assert re.search(r"line \d+: tariff: base_rates.A", refused.stderr)
    doubted = tariff("check", written("odd.yaml", tariffs=[rail.tariff("2.10"), rail.tariff("21.5", "2019-01-01")]))
    assert "base_rates.A goes from 2.10 to 21.5" in doubted.stderr


@pytest.mark.skipif(not PUBLISHED.exists(), reason="the published price lists are not beside this repository")
def test_show_reproduces_the_56_published_quarterly_prices():
    shown = {}
    for year in ("2016", "2017"):
        for row in csv.DictReader(
            io.StringIO(tollbook("tariff", "show", "lt-gas", f"--on={year}-06-01", "--csv=-").stdout)
        ):
            shown[year, row["section"], row["item"], row["variant"]] = row["value"]
    pairs = [
        (
            shown[row["year"], f"{row['point'].lower()}-{row['direction']}", f"Quarter {n}", "firm"],
            row[f"capacity_q{n}"],
        )
        for row in csv.DictReader(PUBLISHED.read_text("utf-8").splitlines())
        if row["year"] in ("2016", "2017")
        for n in range(1, 5)
    ]
    assert len(pairs) == 56
    assert [ours for ours, _ in pairs] == [theirs for _, theirs in pairs]


def test_show_prints_the_version_of_the_day_asked_for():
    name = written("t.yaml", tariffs=[rail.tariff("2"), rail.tariff("3", "2019-01-01", out_of_group="1.25")])
    assert re.search(r"above 4000 t +3\.75 +BGN/train-km +III\.A, VI", tollbook("tariff", "show", name).stdout)
    assert "versions start on 2018-01-01" in tollbook("tariff", "show", name, "--on=2017-01-01", status=1).stderr


def test_convert_writes_a_tariff_and_contract_prices_that_load():
    tollbook("init", "bg-energy")
    starter = yaml.load(Path("bg-energy/setup.yaml").read_text("utf-8"), yaml.BaseLoader)
    old = {"regime": "bg-energy", "valid_from": "2025-07-01", "currency": "BGN", "heat": "195.583", "note": 'a: "#b"'}
    name = written("old.yaml", tariffs=[old], accounts=starter["accounts"])
    tollbook("tariff", "convert", name, "--out", "new.yaml")
    new, *accounts = loaded("new.yaml")
    assert json.loads(new.body)["heat"] == "100.00" and json.loads(new.body)["note"].endswith('a: "#b"')
    assert {entry.valid_from for entry in (new, *accounts)} == {date(2026, 1, 1)} and len(accounts) == 2
    # 58.20 ÷ 1.95583 = 29.757187…
    assert json.loads(accounts[0].body)["terms"]["heat"] == {"contract_price": "29.75719", "currency": "EUR"}

    in_euro = old | {"valid_from": "2026-01-01", "currency": "EUR", "heat": "120"}
    tollbook("tariff", "convert", written(name, tariffs=[old, in_euro], accounts=starter["accounts"]), "--out=new.yaml")
    assert loaded("new.yaml") == accounts


async def test_a_clerk_explains_and_an_analyst_simulates_from_the_books(books):
    async def run(*arguments, **options):
        return (await asyncio.to_thread(tollbook, *arguments, *where(books.system.settings), **options)).stdout

    await books.load(rail.setup(rate="2"))
    await books.send([rail.run("r"), rail.run("april", "7", date="2019-04-01")])
    await books.close("2019-03")
    await books.send([rail.run("r", "130", revision="2")])
    await books.close("2019-03")

    note, accrual, event, prices, simulation = await asyncio.gather(
        run("explain", "2", "1"),
        run("explain", "--account=a", "--period=2019-04", "--json"),
        run("explain", "--event=r"),
        run("tariff", "show", "bg-rail", "--on=2019-03-01", "--json"),
        run("tariff", "simulate", written("t.yaml", tariffs=[rail.tariff("3")]), "--csv=a.csv", "--svg=a.svg"),
    )
    assert "round(130 × 2 × 1) − (round(100 × 2 × 1)) = 60.00" in note and "revised: km from 100 to 130" in note
    (charge,) = json.loads(accrual)["charges"]
    assert (charge["net"], charge["lines"][0]["facts"]["facts"][0]["id"]) == ("14.00", "april")
    assert "Without it, account a would pay 260.00 BGN less for 2019-03" in event
    assert Decimal(json.loads(prices)["price_lists"][0]["prices"][0]["value"]) == 2
    assert "█  +137.00 BGN (+50.00%)" in simulation and "+137.00 BGN" in Path("a.svg").read_text("utf-8")
    assert Path("a.csv").read_text("utf-8-sig").splitlines()[1] == "a,BGN,274.00,411.00,137.00,50.00,false"


def test_the_notebook_example_prints_what_its_manual_says(capsys):
    code, output = re.findall(r"```(?:python|text)\n(.*?)```", (ROOT / "docs/python-api.md").read_text("utf-8"), re.S)[
        :2
    ]
    assert (ROOT / "examples/notebook.py").read_text("utf-8").endswith(code)
    runpy.run_path(str(ROOT / "examples/notebook.py"))
    assert capsys.readouterr().out == output
