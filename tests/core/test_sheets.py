import csv
import io
from datetime import date
from decimal import Decimal

import openpyxl
import pytest

from tollbook import sheets
from tollbook.sheets import Table, write_csv, write_xlsx

FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1+1", "\t=1+1", "\r=1+1", "{=1+1}", "a;=1+1", 'a;"=1+1']
MARKUP = ["<r><t>bold</t></r>", "<r>a & b</r>", "<b>&amp;", "https://example.org", "007", "Șakiai, София"]


def read_csv(rows, delimiter=","):
    stream = io.BytesIO()
    write_csv(stream, ["=heading"], rows)
    return list(csv.reader(io.StringIO(stream.getvalue().decode("utf-8-sig"), newline=""), delimiter=delimiter))


def read_xlsx(*tables):
    stream = io.BytesIO()
    write_xlsx(stream, tables)
    return openpyxl.load_workbook(stream)


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_no_csv_cell_is_a_formula_whichever_separator_the_spreadsheet_uses(delimiter):
    cells = [cell for row in read_csv([["x", text] for text in FORMULAS], delimiter) for cell in row]
    assert sum("1+1" in cell for cell in cells) == sum("1+1" in text for text in FORMULAS)
    assert [cell for cell in cells if cell.lstrip().startswith(("=", "+", "-", "@"))] == []


def test_csv_numbers_keep_their_sign_and_have_no_exponent():
    row = [Decimal("-12.50"), "-0.5", -3, Decimal("1E+3"), Decimal("1E-9"), date(2019, 3, 1), None, True]
    assert read_csv([row])[1] == ["-12.50", "-0.5", "-3", "1000", "0.000000001", "2019-03-01", "", "true"]


def test_harmless_text_is_left_alone():
    assert read_csv([MARKUP])[1] == MARKUP


def test_only_a_binary_stream_gets_a_byte_order_mark():
    binary, text = io.BytesIO(), io.StringIO(newline="")
    for stream in (binary, text):
        write_csv(stream, ["име"], [["а"]])
    assert text.getvalue() == "име\r\nа\r\n"
    assert binary.getvalue() == text.getvalue().encode("utf-8-sig")


def test_xlsx_text_stays_text():
    texts = [text for text in FORMULAS + MARKUP if "\r" not in text]
    sheet = read_xlsx(Table("Names", texts, [texts])).active
    for row in sheet.iter_rows():
        assert [(cell.value, cell.data_type) for cell in row] == [(text, "s") for text in texts]


def test_xlsx_amounts_are_numbers_unless_a_cell_would_round_them():
    row = [Decimal("-12.50"), 7, Decimal("1234567890123456.78"), date(2019, 3, 1)]
    amount, count, long, day = read_xlsx(Table("Journal", "abcd", [row])).active[2]
    assert (amount.value, amount.number_format, count.value) == (-12.5, "#,##0.00", 7)
    assert long.value == "1234567890123456.78"
    assert day.value.date() == date(2019, 3, 1)


def test_any_name_makes_a_sheet():
    names = ["a/b: [c]?", "A B   C", "x" * 40, "X" * 40, "", "'quoted'"]
    assert read_xlsx(*(Table(name, ["h"], []) for name in names)).sheetnames == [
        "a b   c",
        "A B   C (2)",
        "x" * 31,
        "X" * 27 + " (2)",
        "Sheet",
        "quoted",
    ]


def test_a_table_too_long_for_a_sheet_goes_on_in_the_next(monkeypatch):
    monkeypatch.setattr(sheets, "XLSX_ROWS", 2)
    book = read_xlsx(Table("Journal", ["n"], ([number] for number in range(5))))
    assert [[value for (value,) in sheet.values] for sheet in book] == [["n", 0, 1], ["n", 2, 3], ["n", 4]]
