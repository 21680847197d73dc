"""However an office saves a table, it gives the facts of the clean file."""

import csv
from datetime import date
from decimal import Decimal

import pytest

from tests.gateway.reading import RUNS, changed, day_as, facts, joined, refused, rows_of, with_comma, write
from tollbook_gateway.files import Report

HEADER, *LINES = RUNS.splitlines(keepends=True)
BODY = "".join(LINES)
TOTALS = "{},,,,,5600.6,,1223.465,,\n"


def grouped(group, mark):
    return lambda cell: f"{Decimal(cell):,}".translate({ord(","): group, ord("."): mark})


def numbers(change, delimiter=";"):
    return changed(RUNS, delimiter, km=change, gross_tonnes=change)


DATES = ["{:%d.%m.%Y}", "{:%d.%m.%Y} г.", "{:%d.%m.%Y}г.", "{0.day}.{0.month}.{0.year}", "{:%d/%m/%Y}", "{:%m/%d/%Y}"]
DATES += ["{:%d-%m-%Y}", "{:%Y.%m.%d}", "{:%Y %m %d}", "{:%Y%m%d}", "{:%Y-%m-%d} 00:00:00", "{:%d.%m.%Y} г. 14:30 ч."]
DATES += [
    "{:%d-%b-%y}",
    "{:%B %d, %Y}",
    "{0.day} март {0.year} г.",
    "{0.year} m. kovo {0.day} d.",
    "{0.day} martie 2019",
]

FORMS = {
    "semicolons": changed(RUNS, ";"),
    "tabs": changed(RUNS, "\t"),
    "a declared delimiter": "sep=;\n" + changed(RUNS, ";"),
    "old Mac line ends": RUNS.replace("\n", "\r"),
    "everything quoted": joined(rows_of(RUNS), quoting=csv.QUOTE_ALL),
    "a delimiter after each row": RUNS.replace("\n", ",\n"),
    "spaces around cells": RUNS.replace(",", " , "),
    "decimal commas": numbers(with_comma),
    "quoted decimal commas": numbers(with_comma, ","),
    "grouped by spaces": numbers(grouped(" ", ",")),
    "grouped by no-break spaces": numbers(grouped("\xa0", ",")),
    "grouped by narrow spaces": numbers(grouped("\u202f", ",")),
    "grouped by points": numbers(grouped(".", ",")),
    "grouped by commas": numbers(grouped(",", "."), ","),
    "exponents": numbers(lambda cell: f"{Decimal(cell):E}"),
    **{f"dates as {pattern}": changed(RUNS, ";", date=day_as(pattern)) for pattern in DATES},
    "Excel's serial dates": changed(RUNS, date=lambda cell: (date.fromisoformat(cell) - date(1899, 12, 30)).days),
    "titles": "Справка за влаковете, март 2019\nDate:,01.04.2019,Account:,all\n\n" + RUNS,
    "comments": "# One row a leg, with its km\n" + HEADER + "# March\n" + BODY,
    "blank rows": HEADER + "\n,,,,,,,,,\n \n".join(LINES) + ",,,\n\x1a",
    "a header on each page": HEADER + HEADER.join(LINES),
    "a row of units": HEADER + "-,,,,,t,,[km],-,\n" + BODY,
    **{f"totals as {word!r}": RUNS + TOTALS.format(word) for word in ("Total:", "ОБЩО", "Всичко", "Iš viso", "")},
    "subtotals": HEADER + LINES[0] + "Subtotal,,,,,,,100,,\n" + "".join(LINES[1:]) + "Subtotal,,,,,,,1123.465,,\n",
    "headers as words": HEADER.replace("_", " ").title().replace("Tonnes", "Tonnes (t) ") + BODY,
    "codes as words": changed(
        RUNS, segment=str.upper, line_group=str.lower, combined=lambda c: c.replace("_", " ").title()
    ),
    "ids guarded for Excel": changed(RUNS, id='="{}"'.format, train='="{}"'.format),
    "columns in another order": joined(row[::-1] for row in rows_of(RUNS)),
    **{
        f"{yes} and {no}": changed(RUNS, ad_hoc={"true": yes, "false": no}.get)
        for yes, no in [("Да", "не"), ("DA", "nu"), ("taip", "Ne"), ("Yes", "no"), ("1", "0"), ("ADEVĂRAT", "FALS")]
    },
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_clean_files_facts(tmp_path, clean, form):
    assert FORMS[form] != RUNS
    assert facts(write(tmp_path, FORMS[form])) == clean


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "windows-1251"])
def test_each_encoding_gives_the_clean_files_facts(tmp_path, clean, encoding):
    assert facts(write(tmp_path, RUNS, encoding=encoding)) == clean


@pytest.mark.parametrize(
    ("encoding", "one", "other"),
    [("windows-1250", "Călători", "Braşov-Marfă"), ("windows-1257", "Šiaulių", "Klaipėdos-krovinys")],
)
def test_a_latin_code_page_is_told_by_its_words(tmp_path, encoding, one, other):
    content = RUNS.replace("експрес", one).replace("товари", other)
    assert facts(write(tmp_path, content, "old.csv", encoding)) == facts(write(tmp_path, content))


def test_a_code_page_is_found_far_down_the_file(tmp_path):
    content = HEADER + LINES[0].replace("експрес", "express") * 20_000 + LINES[1]
    assert facts(write(tmp_path, content, encoding="windows-1251"))[-1].account == "товари"


def test_a_points_name_may_have_its_accents(tmp_path):
    flows = "id,account,point,date,mwh\nf1,a,{},2017-01-01,5\n"
    assert facts(write(tmp_path, flows.format("Šakiai Exit"), "a.csv", "windows-1257")) == facts(
        write(tmp_path, flows.format("sakiai-exit"))
    )


@pytest.mark.parametrize("written", ["-1 205,5", "−1205,5", "(1.205,50)", "1205,5-"])
def test_a_negative_amount_may_be_written_as_accountants_do(tmp_path, written):
    path = write(tmp_path, f"id;date;item;amount\nc1;31.07.2019;Balancing;{written}\n")
    assert facts(path, active=["ro-traction"])[0].amount == Decimal("-1205.5")


def test_half_past_midnight_stamped_in_utc_belongs_to_the_new_month(tmp_path):
    path = write(tmp_path, "id,account,date,tonnes\nb1,a,2019-02-28T22:30:00Z,1\n")
    assert facts(path)[0].date == date(2019, 3, 1)


def test_local_times_are_the_same_instants(tmp_path):
    local = "id;account;start;end;kwh\ni;a;31.03.2019 2:00;31.03.2019 24:00;1,5\n"
    iso = "id,account,start,end,kwh\ni,a,2019-03-31T00:00:00Z,2019-03-31T21:00:00Z,1.5\n"
    assert facts(write(tmp_path, local, "a.csv")) == facts(write(tmp_path, iso))


def test_an_account_named_total_is_billed(tmp_path):
    assert facts(write(tmp_path, "account,date,tonnes\na,2019-03-01,2\nTotal,2019-03-01,2\n"))[1].account == "Total"


def test_totals_that_the_rows_do_not_reach_are_refused(tmp_path):
    refused(write(tmp_path, HEADER + LINES[0] + TOTALS.format("Total")), "row 3", "says 1223.465", "add up to 100")


def test_a_dry_run_shows_the_forms_and_control_totals(tmp_path):
    report = Report()
    content = changed(RUNS, ";", km=with_comma, gross_tonnes=with_comma, date=day_as("{:%d.%m.%Y}"))
    facts(write(tmp_path, "Справка\n" + content, encoding="windows-1251"), report)
    expected = {"Encoding": "windows-1251", "Delimiter": "semicolon", "Numbers": "decimal comma", "Dates": "day first"}
    expected |= {"Header": "row 2", "bg-rail.train-run": "3 rows", "Total km": "1223.465", "Bad rows": "0"}
    assert expected.items() <= dict(report.findings()).items()
    assert report.fraction == 1
