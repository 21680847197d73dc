import csv
import io
import json
import re
import subprocess
import sys
from decimal import Decimal

from msgspec.structs import replace

from tests.invoicing.documents import SYNTAX, full_of_syntax, invoice, item, variants
from tollbook.documents import AnnexRow
from tollbook_invoicing.formats import as_json, file_stem, render_json, write_annex


def annex(rows):
    stream = io.BytesIO()
    write_annex(invoice(), iter(rows), stream)
    return list(csv.reader(io.StringIO(stream.getvalue().decode("utf-8-sig"), newline="")))


def test_json_gives_amounts_as_strings_that_are_negative_where_they_credit():
    data = json.loads(render_json(variants("BG")["credit note"]))
    assert [data[name] for name in ("type", "corrects", "net", "vat", "gross", "corrects_date")] == [
        "credit_note",
        "0000000041",
        "-5012.13",
        "-1002.43",
        "-6014.56",
        "2026-04-03",
    ]
    assert [line["amount"] for line in data["lines"]] == ["-26381.27", "-0.86", "21370.00"]


def test_json_numbers_have_no_exponent_and_no_minus_zero():
    line = replace(item("1", "1"), quantity=Decimal("1E+3"), unit_price=Decimal("1E-9"), amount=Decimal("-0.00"))
    data = as_json(invoice(lines=[line]))["lines"][0]
    assert (data["quantity"], data["unit_price"], data["amount"]) == ("1000", "0.000000001", "0.00")


def test_json_keeps_defaults_and_leaves_out_the_keys_of_the_rating_store():
    data = as_json(invoice(lines=[replace(item("1", "1"), sources=(("energy",),))]))
    assert (data["corrects"], data["lines"][0]["steps"]) == (None, [])
    assert not {"sources", "borrowed"} & data["lines"][0].keys()


def test_json_names_come_back_as_written():
    assert json.loads(render_json(full_of_syntax("BG")))["buyer"]["name"] == SYNTAX


def test_the_annex_has_a_column_for_each_field_of_any_fact():
    assert annex(
        [
            AnnexRow(1, "band", "run", "r1", 2, "added", {"id": "r1", "date": "2026-03-01", "km": "-12.5"}),
            AnnexRow(2, "band", "plan", "p1", 1, "removed", {"km": "7", "line": "A\nB"}),
        ]
    ) == [
        ["document", "line", "code", "type", "id", "revision", "change", "date", "km", "fact_line"],
        ["0000000041", "1", "band", "run", "r1", "2", "added", "2026-03-01", "-12.5", ""],
        ["0000000041", "2", "band", "plan", "p1", "1", "removed", "", "7", "A\nB"],
    ]


def test_text_in_the_annex_is_never_a_formula():
    row = annex([AnnexRow(1, "passage", "run", SYNTAX, 1, "", {"train": SYNTAX})])[1]
    assert row[4] == row[-1] == f"'{SYNTAX}"


def test_an_annex_without_facts_still_has_its_header():
    assert annex([]) == [["document", "line", "code", "type", "id", "revision", "change"]]


def test_a_file_name_says_what_the_document_is():
    assert file_stem(invoice(account="Блок 7/Șos.")) == "sample_2026-03_invoice-0000000041_blok-7-sos_7"


def test_file_names_are_safe_and_differ_even_where_numbers_and_accounts_look_alike():
    accounts = ["a/b", "A/B", "a:b", "../..", "CON", "水", "x" * 127 + "1", "x" * 127 + "2", SYNTAX]
    issued = [invoice(account=account, id=number) for number, account in enumerate(accounts, 1)]
    stems = [file_stem(document) for document in issued + [replace(each, id=0) for each in issued]]
    assert len({stem.lower() for stem in stems}) == len(stems)
    assert all(re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{1,120}", stem) for stem in stems)


def test_importing_the_formats_loads_no_heavy_library():
    code = "import sys, tollbook_invoicing.formats; print(*{'reportlab', 'PIL', 'lxml', 'babel'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout.strip() == b""
