"""Workbooks as other programs write them, cell by cell."""

import tracemalloc
import zipfile
from datetime import date
from decimal import Decimal

import openpyxl
import pytest
import xlsxwriter
import xlwt

from tests.gateway.reading import RUNS, facts, refused, typed, workbook
from tollbook_gateway.files import Report, limits
from tollbook_gateway.files.formats.sheets import NO_RESULT
from tollbook_gateway.files.formats.workbooks import open_sheets

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
SCALES = ["account", "date", "day_kwh", "night_kwh"]


def packed(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def xlsx(folder, cells, code="General", settings="", strings=""):
    """One row of cells, whose style 1 has the format `code`."""
    link = f'<Relationship Id="a" Type="{LINKS}/worksheet" Target="/xl/s.xml"/>'
    sheets = f'<sheets><sheet name="s" xmlns:r="{LINKS}" r:id="a"/></sheets>'
    styles = (
        f"<numFmts><numFmt numFmtId='164' formatCode='{code}'/></numFmts><cellXfs><xf/><xf numFmtId='164'/></cellXfs>"
    )
    members = {
        "xl/workbook.xml": f'<workbook xmlns="{MAIN}">{sheets}{settings}</workbook>',
        "xl/_rels/workbook.xml.rels": f"<Relationships>{link}</Relationships>",
        "xl/styles.xml": f'<styleSheet xmlns="{MAIN}">{styles}</styleSheet>',
        "xl/sharedStrings.xml": f'<sst xmlns="{MAIN}">{strings}</sst>',
        "xl/s.xml": f'<worksheet xmlns="{MAIN}"><sheetData><row>{cells}</row></sheetData></worksheet>',
    }
    return packed(folder / "a.xlsx", members)


def ods(folder, attributes, shown, settings=""):
    """One cell, with prefixes that are not the usual ones."""
    names = {"o": "office", "t": "table", "x": "text"}
    spaces = " ".join(f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for key, name in names.items())
    cell = f"<t:table-cell {attributes}>{'' if shown is None else f'<x:p>{shown}</x:p>'}</t:table-cell>"
    table = f'<t:table t:name="s"><t:table-row>{cell}</t:table-row></t:table>'
    return packed(
        folder / "a.ods", {"content.xml": f"<o:document-content {spaces}>{settings}{table}</o:document-content>"}
    )


def cells_of(path):
    with open_sheets(path, None, len, Report(), False) as sheets:
        return [cell for _, cells in sheets[0].rows() for cell in cells]


def rewritten(path, rename=str, change=str):
    with zipfile.ZipFile(path) as archive:
        return packed(path, {rename(name): change(archive.read(name).decode()) for name in archive.namelist()})


def written_runs(folder):
    with xlsxwriter.Workbook(folder / "a.xlsx", {"default_date_format": "dd.mm.yyyy"}) as book:
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=runs!$H$2:$H$4"})
        book.add_chartsheet().set_chart(chart)
        sheet = book.add_worksheet("runs")
        for number, row in enumerate(typed(RUNS)):
            sheet.write_row(number, 0, row)
    return folder / "a.xlsx"


def strict(xml):
    xml = xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
    return xml.replace(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships")


def prefixed(xml):
    if f'xmlns="{MAIN}"' not in xml:
        return xml
    return xml.replace("<", "<x:").replace("<x:/", "</x:").replace("<x:?", "<?").replace("xmlns=", "xmlns:x=")


@pytest.mark.parametrize(
    ("rename", "change"),
    [
        (str.upper, str),
        (lambda name: name.replace("/", "\\"), str),
        (lambda name: name.removeprefix("xl/"), lambda xml: xml.replace('"xl/', '"')),
        (lambda name: name.replace("workbook", "my book"), lambda xml: xml.replace("workbook.xml", "my%20book.xml")),
        (str, strict),
        (str, prefixed),
        (str, lambda xml: xml.replace('" t="s"', '" s="" t="s"').replace("<row r=", "<row was=")),
        (str, lambda xml: xml.replace('ref="A1:J4"', 'ref="A1:B2"').replace('"gray125"', '"odd"')),
    ],
    ids=["case", "backslashes", "root", "name", "strict", "prefixes", "blank styles", "wrong dimension"],
)
def test_any_packaging_gives_the_clean_files_facts(tmp_path, clean, rename, change):
    assert facts(rewritten(written_runs(tmp_path), rename, change)) == clean


@pytest.mark.parametrize(
    ("serial", "code", "stored", "shown", "read"),
    [
        (
            42430.29166655,
            "dd.mm.yy hh:mm",
            'date-value="2016-03-01T06:59:59.99"',
            "1.3.16 06:59",
            "2016-03-01T07:00:00",
        ),
        (
            42429.99999999,
            "dd.mm.yy hh:mm",
            'date-value="2016-02-29T23:59:59.999"',
            "29.2.16 23:59",
            "2016-03-01T00:00:00",
        ),
        (42430, "dd.mm.yy hh:mm", 'date-value="2016-03-01"', "1.3.16 00:00", "2016-03-01T00:00:00"),
        (42429.99999999, "dd.mm.yy", 'date-value="2016-02-29T23:59:59.999"', "29.2.16", "2016-03-01"),
        (42430.5, "dd.mm.yy", 'date-value="2016-03-01T12:00:00"', "1.3.16", "2016-03-01T12:00:00"),
        (0.29166655, "hh:mm", 'time-value="PT06H59M59.99S"', "06:59", "07:00:00"),
        (1.00000001, "[h]:mm", 'time-value="PT24H00M00.001S"', "24:00", "24:00:00"),
        (0.99999999, "hh:mm", 'time-value="PT23H59M59.999S"', "23:59", "24:00:00"),
        (42430.25, "hh:mm", 'time-value="PT1018326H00M00S"', "06:00", "2016-03-01T06:00:00"),
        (571, "00000;@", 'value="571"', "00571", "00571"),
        (571, "[$-402]00000_ ", 'value="571"', "00571 ", "00571"),
        (0.1 + 0.2, "0", 'value="0.30000000000000004"', "0", Decimal("0.3")),
        (0.3 - 0.1 - 0.2, "0.00", 'value="-2.77555756156289E-17"', "0.00", Decimal(0)),
        (1250.5, '#,##0 "kWh"', 'value="1250.5"', "1,251 kWh", Decimal("1250.5")),
    ],
)
def test_ods_and_xlsx_agree(tmp_path, serial, code, stored, shown, read):
    kind = stored.partition("-value")[0] if "-value" in stored else "float"
    assert cells_of(xlsx(tmp_path, f'<c s="1"><v>{serial}</v></c>', code)) == [read]
    assert cells_of(ods(tmp_path, f'o:value-type="{kind}" o:{stored}', shown)) == [read]


@pytest.mark.parametrize(
    ("cell", "read"),
    [
        ('<c t="s"><v>0</v></c>', ["東京_x0041_"]),
        ('<c t="inlineStr"><is><r><rPr><b/></rPr><t>a</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is></c>', ["ab"]),
        ('<c t="inlineStr"><v>007</v></c><c><is><t>008</t></is></c>', ["007", "008"]),
        ('<c r="C1"><v>3</v></c><c r="A1"><v>1</v></c><c><v>2</v></c>', [1, 2, 3]),
        ('<c t="d"><v>2016-03-01T06:59:59.9999999</v></c>', ["2016-03-01T07:00:00"]),
        ('<c t="d"><v>2016-02-29T23:59:59.999+02:00</v></c>', ["2016-03-01T00:00:00+02:00"]),
        ('<c t="d"><v>2016-03-01</v></c><c t="d"><v>06:59:59.99</v></c>', ["2016-03-01", "07:00:00"]),
        ('<c t="b"><v>true</v></c><c t="b"><v>0</v></c>', ["true", "false"]),
        ('<c t="e"><v>#GETTING_DATA</v></c><c><v>NaN</v></c>', ["#VALUE!", "#NUM!"]),
        ('<c t="str"><f>A2</f></c><c><f>A2</f><v/></c>', [NO_RESULT] * 2),
        ('<c t="str"><f>""</f><v/></c><c><f>1-1</f><v>0</v></c>', ["", 0]),
    ],
)
def test_each_form_of_xlsx_cell(tmp_path, cell, read):
    strings = "<si><r><t>東</t></r><r><t>京_x005F_x0041_</t></r><rPh><t>とうきょう</t></rPh></si>"
    assert cells_of(xlsx(tmp_path, cell, strings=strings)) == read


@pytest.mark.parametrize(
    ("attributes", "shown", "read"),
    [
        ('t:formula="=1"', None, [NO_RESULT]),
        ('t:formula="=1" o:value-type="float"', "", [NO_RESULT]),
        ('t:formula="=1" o:value-type="float" o:value="0"', None, [NO_RESULT]),
        ('t:formula="=1" o:value-type="string"', None, [NO_RESULT]),
        ('t:formula="=0" o:value-type="float" o:value="0"', "0", [0]),
        ('t:formula="=A2"', "", []),
        ('t:formula="=1/0" o:value-type="float" o:value="0"', "#DIV/0!", ["#DIV/0!"]),
        ('t:formula="=A2" o:value-type="error"', "#NV", ["#VALUE!"]),
        ('o:value-type="string"', "a<x:s/><x:span>b</x:span><o:annotation><x:p>c</x:p></o:annotation>", ["a b"]),
    ],
)
def test_each_form_of_ods_cell(tmp_path, attributes, shown, read):
    assert cells_of(ods(tmp_path, attributes, shown)) == read


def test_days_may_be_counted_from_1904(tmp_path):
    path = xlsx(tmp_path, '<c s="1"><v>40967.99999999</v></c>', "d.m.yy h:mm", '<workbookPr date1904="true"/>')
    assert cells_of(path) == ["2016-03-01T00:00:00"]
    path = ods(tmp_path, "", "a", '<t:null-date t:date-value="1904-01-01"/>')
    with open_sheets(path, None, len, Report(), False) as (sheet,):
        assert sheet.epoch.year == 1904


@pytest.mark.parametrize("mode", ["auto", "manual"])
def test_the_zero_of_a_writer_that_does_not_calculate_is_no_result(tmp_path, mode):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        book.set_calc_mode(mode)
        sheet = book.add_worksheet()
        for number, row in enumerate([SCALES, *[["a", "2019-03-31", 0]] * 4]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("D2", "=60+40")
        sheet.write_array_formula("D3:D4", "{=C3:C4+1}")
        sheet.write_formula("D5", "=60+40", None, 100)
    refused(tmp_path / "a.xlsx", "3 bad rows", "row 2: night_kwh", "row 4: night_kwh", "without its result")
    report = Report()
    assert [fact.night_kwh for fact in facts(tmp_path / "a.xlsx", report, skip_invalid=True)] == [100]
    assert "without calculating" in report.warnings[0]


def test_an_xls_formula_without_its_result_is_not_a_blank(tmp_path):
    rows = [SCALES, ["a", date(2019, 3, 31), 1, xlwt.Formula("C2*2")]]
    refused(workbook(tmp_path, "xls", march=rows), "night_kwh", "without its result")


@pytest.mark.parametrize("cells", ['<c t="s"><v>9</v></c>', '<c r="A1"><v>1</v></c><c r="A1"><v>2</v></c>', "<c>"])
def test_damage_within_a_sheet_is_refused(tmp_path, cells):
    refused(xlsx(tmp_path, cells), "damaged")


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_the_limits_bind_only_the_sheets_that_are_read(tmp_path, clean, suffix):
    wide = [[*row, *["x"] * 400] for row in typed(RUNS)]
    path = workbook(tmp_path, suffix, profile=[list(range(400))], notes=[["x" * 20_000]], runs=typed(RUNS))
    assert facts(path) == facts(path, sheet="runs") == clean
    path = workbook(tmp_path, suffix, runs=typed(RUNS), wide=wide)
    assert facts(path, sheet="runs") == clean
    refused(path, "sheet wide", "row 1 has more than 320 columns")
    path = workbook(tmp_path, suffix, runs=typed(RUNS), **{f"day {n}": [] for n in range(limits.MAX_SHEETS)})
    assert facts(path, sheet="runs") == clean
    refused(path, "more than 100 sheets")


def test_far_away_cells_cost_no_memory(tmp_path, clean):
    path = workbook(tmp_path, "xlsx", runs=typed(RUNS), notes=[["Read me"]])
    book = openpyxl.load_workbook(path)
    book["notes"]["XFD1048576"] = "stray"
    book["runs"]["XFD1048576"].number_format = "0.00"
    book.save(path)
    tracemalloc.start()
    try:
        assert facts(path) == clean
        assert tracemalloc.get_traced_memory()[1] < 10 * limits.MB
    finally:
        tracemalloc.stop()
