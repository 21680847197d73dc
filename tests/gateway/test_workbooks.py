from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest
import xlsxwriter

from tests.gateway.reading import (
    RUNS,
    changed,
    day_as,
    entries,
    facts,
    refused,
    rows_of,
    typed,
    with_comma,
    workbook,
    write,
)
from tollbook_gateway.files import Report, find_files

each_format = pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
SALES = ["id", "account", "date", "tonnes"]
DAY = date(2019, 3, 31)


@each_format
def test_stored_dates_and_numbers_give_the_clean_files_facts(tmp_path, clean, suffix):
    rows = [["Справка за март"], [], *([None, *row] for row in typed(RUNS)), [None, "Общо", *[None] * 6, 1223.465]]
    assert facts(workbook(tmp_path, suffix, runs=rows)) == clean


@each_format
def test_cells_typed_as_text_give_the_clean_files_facts(tmp_path, clean, suffix):
    rows = rows_of(changed(RUNS, km=with_comma, gross_tonnes=with_comma, date=day_as("{:%d.%m.%Y} г.")))
    assert facts(workbook(tmp_path, suffix, runs=rows)) == clean


@each_format
def test_zeros_that_a_number_format_adds_are_kept(tmp_path, clean, suffix):
    header, *rows = typed(RUNS)
    rows = [[(int(row[0]), "000"), *row[1:3], (int(row[3]), "00000"), *row[4:]] for row in rows]
    assert facts(workbook(tmp_path, suffix, runs=[header, *rows])) == clean


@each_format
def test_every_sheet_with_a_table_is_read_and_notes_are_passed_over_aloud(tmp_path, clean, suffix):
    path = workbook(tmp_path, suffix, notes=[["Read me"]], runs=typed(RUNS), sales=[SALES, ["b1", "a", DAY, 0.1 + 0.2]])
    report = Report()
    *runs, sale = facts(path, report)
    assert (runs, sale.tonnes) == (clean, Decimal("0.3"))
    assert "sheet notes" in report.warnings[0]
    assert facts(path, sheet="RUNS") == clean
    refused(path, "notes, runs, sales", sheet="march")


@each_format
def test_an_error_cell_is_not_a_blank(tmp_path, suffix):
    rows = [["account", "date", "day_kwh", "night_kwh"], ["a", DAY, 1, "#REF!"]]
    refused(workbook(tmp_path, suffix, march=rows), "sheet march, row 2: night_kwh", "#REF!")


@each_format
def test_stored_times_are_local(tmp_path, suffix):
    rows = [["account", "start", "end", "kwh"], ["a", datetime(2019, 3, 1, 23, 45), datetime(2019, 3, 2), 3.215]]
    clean = write(tmp_path, "account,start,end,kwh\na,2019-03-01T21:45:00Z,2019-03-01T22:00:00Z,3.215\n")
    assert facts(workbook(tmp_path, suffix, data=rows)) == facts(clean)


def test_a_sheet_of_data_under_other_names_is_not_passed_over(tmp_path):
    other = [["абонат", "дата", "тона"], ["a", DAY, 1], ["b", DAY, 2]]
    refused(workbook(tmp_path, "xlsx", runs=typed(RUNS), other=other), "sheet other", "--sheet")


def test_a_formula_without_its_result_is_not_a_blank(tmp_path):
    rows = [["account", "date", "day_kwh", "night_kwh"], ["a", DAY, 1, "=C2*2"]]
    refused(workbook(tmp_path, "xlsx", march=rows), "night_kwh", "without its result")


def test_a_stored_number_does_not_settle_a_typed_one(tmp_path):
    refused(workbook(tmp_path, "xlsx", a=[SALES, ["1", "a", DAY, 7.5], ["2", "a", DAY, "1.250"]]), "--decimal")


def test_an_id_too_long_for_a_stored_number_is_refused(tmp_path):
    refused(workbook(tmp_path, "xlsx", a=[SALES, [12345678901234567, "a", DAY, 1]]), "id", "15 digits")


@pytest.mark.parametrize("options", [{"date_1904": True}, {"constant_memory": True}])
def test_the_other_calendar_and_inline_text_give_the_same_facts(tmp_path, clean, options):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx", options | {"default_date_format": "dd.mm.yyyy"}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(typed(RUNS)):
            sheet.write_row(number, 0, row)
    assert facts(tmp_path / "a.xlsx") == clean


def test_hidden_sheets_and_merged_cells_are_pointed_out(tmp_path, clean):
    path = workbook(tmp_path, "xlsx", runs=typed(RUNS), old=typed(RUNS))
    book = openpyxl.load_workbook(path)
    book["old"].sheet_state = "hidden"
    book["runs"].merge_cells("J2:J3")
    book.save(path)
    report = Report()
    assert facts(path, report) == clean
    assert ["hidden" in report.warnings[0], "merged" in report.warnings[1]] == [True, True]


def test_one_workbook_may_hold_accounts_and_events(tmp_path, clean):
    accounts = [
        ["id", "regime", "name", "street", "city", "country"],
        ["a", "bg-rail", "Sample", "Main 1", "Русе", "bg"],
    ]
    path = workbook(tmp_path, "xlsx", accounts=accounts, runs=typed(RUNS))
    assert find_files([path]) == ([path], [path])
    assert ([entry.id for entry in entries(path)], facts(path)) == (["a"], clean)


def test_a_file_is_known_by_its_content(tmp_path, clean):
    assert facts(write(tmp_path, RUNS, "export.xls")) == clean
    assert facts(workbook(tmp_path, "xlsx", runs=typed(RUNS)).rename(tmp_path / "runs.csv")) == clean


@each_format
def test_a_cut_workbook_is_refused(tmp_path, suffix):
    path = workbook(tmp_path, suffix, runs=typed(RUNS))
    refused(write(tmp_path, path.read_bytes()[:900], path.name), "damaged")
