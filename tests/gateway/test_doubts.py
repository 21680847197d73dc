"""What could be read in two ways is refused, with the option that settles it."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from tests.gateway.reading import RUNS, entries, facts, refused, write
from tollbook_gateway.files import Report, find_files

CASES = sorted(path for path in (Path(__file__).parents[1] / "cases").iterdir() if path.name != "rail-refusals")


def sales(tmp_path, *amounts, delimiter=",", days=("2019-03-31",)):
    rows = [("account", "date", "tonnes"), *(("a", day, f'"{amount}"') for day in days for amount in amounts)]
    return write(tmp_path, "".join(delimiter.join(row) + "\n" for row in rows))


@pytest.mark.parametrize("case", [case for case in CASES if case.is_dir()], ids=lambda case: case.name)
def test_plain_files_need_no_option(case):
    setup_files, event_files = find_files(sorted(case.glob("[0-9]")))
    active = {entry.regime for path in setup_files for entry in entries(path)}
    for path in event_files:
        assert len(facts(path, active=active)) == len(path.read_text("utf-8").splitlines()) - 1


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("amount", ["1.000", "1,000"])
def test_a_lone_thousand_is_in_doubt(tmp_path, amount, delimiter):
    path = sales(tmp_path, amount, "250", delimiter=delimiter)
    refused(path, "tonnes", amount, "row 2", "ambiguous", "--decimal point", "--decimal comma")
    assert {facts(path, decimal=mark)[0].tonnes for mark in ("point", "comma")} == {1, 1000}


@pytest.mark.parametrize(
    ("amount", "delimiter", "day"),
    [
        ("3.215", ";", "2019-03-31"),
        ("3.215", ",", "31.03.2019"),
        ("3,215", ",", "2019-03-31"),
        ("3,215", ";", "3/31/2019"),
    ],
)
def test_a_mark_that_does_not_go_with_the_delimiter_and_dates_is_in_doubt(tmp_path, amount, delimiter, day):
    refused(sales(tmp_path, amount, delimiter=delimiter, days=[day]), "--decimal")


@pytest.mark.parametrize(("amount", "delimiter", "day"), [("3.215", ",", "2019-03-31"), ("3,215", ";", "31.03.2019")])
def test_a_mark_that_goes_with_the_delimiter_and_dates_is_decimal_and_is_said_to_be(tmp_path, amount, delimiter, day):
    report = Report()
    assert facts(sales(tmp_path, amount, delimiter=delimiter, days=[day]), report)[0].tonnes == Decimal("3.215")
    assert "read as 3.215" in report.warnings[0]


@pytest.mark.parametrize(
    ("other", "expected"), [("7.5", 1), ("0.125", 1), ("1250.375", 1), ("7,5", 1000), ("1.250.000", 1000)]
)
def test_any_cell_of_the_column_settles_it_however_far_down(tmp_path, other, expected):
    assert facts(sales(tmp_path, *["1.000"] * 2500, other))[0].tonnes == expected


def test_another_column_settles_it(tmp_path):
    path = write(tmp_path, "account;date;day_kwh;night_kwh\na;2019-03-31;1.000;5323,54\n")
    assert [(fact.day_kwh, fact.night_kwh) for fact in facts(path)] == [(1000, Decimal("5323.54"))]


def test_a_column_with_both_marks_is_not_read_row_by_row(tmp_path):
    path = sales(tmp_path, "1.5", "2,5")
    refused(path, "'1.5' in row 2", "'2,5' in row 3", skip_invalid=True)
    refused(path, "row 2: tonnes", "decimal comma", decimal="comma")


@pytest.mark.parametrize(
    "amount", ["12 t", "NaN", "inf", "1_000", "1,2,3", "12 34", "10³", "#REF!", "-", "1,23457E+11"]
)
def test_what_is_not_a_number_is_a_bad_row(tmp_path, amount):
    refused(sales(tmp_path, amount), "row 2: tonnes")


def test_a_day_that_could_be_the_month_is_in_doubt(tmp_path):
    path = sales(tmp_path, "1", days=["04/04/2019", "03/04/2019"])
    refused(path, "'03/04/2019' in row 3", "--date-order dmy", "--date-order mdy")
    assert [facts(path, date_order=order)[1].date for order in ("dmy", "mdy")] == [date(2019, 4, 3), date(2019, 3, 4)]


@pytest.mark.parametrize(
    ("days", "first"),
    [
        (["03/04/2019", "13/04/2019"], date(2019, 4, 3)),
        (["03/04/2019", "03/13/2019"], date(2019, 3, 4)),
        (["03.04.2019"], date(2019, 4, 3)),
    ],
)
def test_the_column_or_its_dots_settle_the_order(tmp_path, days, first):
    assert facts(sales(tmp_path, "1", days=days))[0].date == first


@pytest.mark.parametrize(
    ("days", "words"),
    [
        (["13/04/2019", "04/13/2019"], "cannot be day first"),
        (["19.03.31"], "--date-order ymd"),
        (["03.04.2019", "03.13.2019"], "row 3: date"),
        (["2019-03-31", "40101"], "row 3: date"),
        (["31.02.2019"], "row 2: date"),
        (["1553990400"], "row 2: date"),
    ],
)
def test_a_date_is_never_guessed(tmp_path, days, words):
    refused(sales(tmp_path, "1", days=days), words)


def test_a_time_in_the_repeated_hour_needs_its_offset(tmp_path):
    refused(write(tmp_path, "account;start;end;kwh\na;27.10.2019 03:30;27.10.2019 05:00;1\n"), "start", "ambiguous")


def test_a_time_is_not_turned_into_a_gas_day(tmp_path):
    refused(write(tmp_path, "account,point,date,mwh\na,sakiai-exit,2017-02-01 03:00,1\n"), "name the column at")


def test_a_word_of_two_code_pages_is_in_doubt_and_the_option_spares_unicode_files(tmp_path):
    content = "account,date,tonnes\nConstanţa,2019-03-31,1\n"
    path = write(tmp_path, content, "old.csv", "windows-1250")
    refused(path, "'Constanţa' with --encoding windows-1250", "'Constanža' with --encoding windows-1257")
    assert facts(path, encoding="cp1250") == facts(write(tmp_path, content), encoding="cp1250") != []


def test_utf8_with_a_broken_byte_is_not_taken_for_a_code_page(tmp_path):
    refused(write(tmp_path, RUNS.encode().replace(b"40101", b"401\xff1")), "line 3", "UTF-8")


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("a,2019-03-31,250,5,", "needs quotes"),
        ("a,2019-03-31,250,5,7", "needs quotes"),
        ("a,2019-03-31,25", "3 of the header's 4 cells"),
        ('a,2019-03-31,"250,', "quote"),
        ('"a,2019-03-31,1,\nb,2019-03-31,2,\nc",2019-03-31,3,', "quote"),
        ("1.23457E+12,2019-03-31,250,", "shortened"),
        ("a,2019-03-31,250,#N/A", "spreadsheet error"),
        ("account,date,night_kwh,day_kwh", "other columns"),
        (",,MWh,MWh", "is in MWh"),
    ],
)
def test_cells_that_may_have_slipped_or_been_damaged_are_refused(tmp_path, row, words):
    refused(write(tmp_path, f"account,date,day_kwh,night_kwh\n{row}\n"), "row 2", words)


def test_rows_above_the_header_are_not_lost(tmp_path):
    refused(write(tmp_path, "a,2019-03-31,1\naccount,date,tonnes\nb,2019-03-31,2\n"), "row 1 looks like data")


@pytest.mark.parametrize("header", ["nigth_kwh", "нощна", "night (MWh)"])
def test_a_column_that_may_be_a_field_is_not_dropped(tmp_path, header):
    path = write(tmp_path, f"account,date,day_kwh,{header}\na,2019-03-31,250,80\n")
    refused(path, header, "night_kwh", "--ignore-column")
    assert facts(path, ignore_columns=(header,))[0].night_kwh == 0


def test_a_column_that_can_be_no_field_is_passed_over_aloud(tmp_path):
    report = Report()
    assert len(facts(write(tmp_path, "account,date,tonnes,driver\na,2019-03-31,1,second shift\n"), report)) == 1
    assert "'driver'" in report.warnings[0]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("account,date,tonnes,Tonnes\na,2019-03-31,1,2\n", "both give tonnes"),
        (RUNS.replace(",km,", ",distance,"), "km: no column gives it"),
        ("абонат;дата;тона\na;31.03.2019;1\n", "--mapping"),
        ("", "is empty"),
    ],
)
def test_a_header_that_does_not_fit_is_named(tmp_path, content, words):
    refused(write(tmp_path, content), words)
