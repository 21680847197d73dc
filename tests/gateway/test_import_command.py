"""The reading options, as a clerk types them."""

import json
from decimal import Decimal
from pathlib import Path

from tests.gateway.reading import RUNS, changed, with_comma, write
from tests.support.command import tollbook, where

SETUP = Path(__file__).parents[1] / "cases/rail-month/1/setup.yaml"


def test_a_dry_run_shows_control_totals_and_creates_nothing(tmp_path):
    path = write(tmp_path, changed(RUNS, ";", km=with_comma, gross_tonnes=with_comma), encoding="windows-1251")
    lines = [line.split() for line in tollbook("import", path, "--dry-run", cwd=tmp_path).stdout.splitlines()]
    assert ["Total", "km", "1223.465"] in lines and ["Encoding", "windows-1251"] in lines
    assert list(tmp_path.iterdir()) == [path]


def test_a_dry_run_refuses_what_an_import_would(tmp_path):
    path = write(tmp_path, "account,date,tonnes\na,03/04/2019,1\n")
    assert "--date-order" in tollbook("import", path, "--dry-run", cwd=tmp_path, status=1).stderr
    assert "day first" in tollbook("import", path, "--dry-run", "--date-order=dmy", cwd=tmp_path).stdout
    tollbook("import", path, "--date-order=day", cwd=tmp_path, status=2)


def test_load_says_why_a_table_cannot_be_opened(tmp_path):
    path = write(tmp_path, "id,regime,name,street,city,country\na,ro-traction,A,B,Constanţa,RO\n", encoding="cp1250")
    assert "--encoding windows-1250" in tollbook("load", path, "--dry-run", cwd=tmp_path, status=1).stderr
    assert "1 row" in tollbook("load", path, "--dry-run", "--encoding=windows-1250", cwd=tmp_path).stdout


def test_skipped_rows_are_listed_and_can_be_imported_once_mended(tmp_path, embedded_settings):
    books, bad = where(embedded_settings), tmp_path / "bad.csv"
    path = write(tmp_path, "account,date,locomotive,mwh\ncargo,2019-03-02,87-009,7.5\ncargo,2019-03-02,87-009,many\n")
    tollbook("load", SETUP, *books)
    done = tollbook("import", path, "--skip-invalid", "--rejects", bad, *books)
    assert "1 bad row skipped" in done.stderr and "row 3: mwh" in done.stderr
    bad.write_bytes(bad.read_bytes().replace(b"many", b"7.5"))
    (invoice,) = json.loads(tollbook("bill", bad, path, "--skip-invalid", "--period=2019-03", "--json", *books).stdout)[
        "documents"
    ]
    assert Decimal(invoice["lines"][0]["quantity"]) == 15
