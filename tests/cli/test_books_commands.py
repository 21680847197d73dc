"""The books' commands, typed one after another on the same books."""

import csv
import json
from decimal import Decimal

import openpyxl
import yaml

from tests.support import rail
from tests.support.command import tollbook, where


def test_an_invoice_is_annulled_paid_late_by_hand_and_exported(embedded_settings, tmp_path):
    def run(*arguments, status=0):
        return tollbook(*arguments, *where(embedded_settings), cwd=tmp_path, status=status)

    def write_setup(**buyer):
        setup = rail.setup("a")
        setup["sellers"][0]["interest_rates"] = [{"valid_from": "2019-01-01", "rate": "0.1"}]
        setup["accounts"][0] |= buyer
        (tmp_path / "setup.yaml").write_text(yaml.safe_dump(setup), "utf-8")

    _, fields = rail.run("r1", "3000")
    (tmp_path / "train-run.csv").write_text(f"{','.join(fields)}\n{','.join(fields.values())}\n")
    write_setup()
    run("bill", ".", "--period=2019-03", "--issue-date=2019-04-01")

    write_setup(vat_id="BG990000110")
    assert "check digits" in run("load", "setup.yaml", status=1).stderr
    write_setup(name="Renamed (sample)")
    run("load", "setup.yaml")
    [new] = json.loads(run("annul", "1", "--reason=Wrong name", "--issue-date=2019-04-02", "--json").stdout)[
        "documents"
    ]
    assert (new["number"], new["replaces"], new["buyer"]["name"]) == ("0000000002", "0000000001", "Renamed (sample)")

    (tmp_path / "paid.csv").write_text("date,amount,currency,reference\n2019-05-11,3600.00,BGN,for the trains\n")
    run("payments", "import", "paid.csv")
    [payment] = json.loads(run("payments", "list", "--unassigned", "--json").stdout)
    run("payments", "assign", payment["id"], "2")
    # Due on 1 May, so 3,600.00 is ten days late: 3,600 × 10% × 10 ÷ 360.
    assert " 10.00" in run("interest").stdout

    run("export", "--out", "journal.csv")
    run("export", "--out", "journal.xlsx")
    rows = list(csv.DictReader((tmp_path / "journal.csv").read_text("utf-8-sig").splitlines()))
    assert sum(Decimal(row["amount"]) for row in rows if row["debit"] == "bank") == 3600
    assert openpyxl.load_workbook(tmp_path / "journal.xlsx").active.max_row == len(rows) + 1
    run("verify")
