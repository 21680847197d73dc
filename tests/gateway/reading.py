"""Writes files as other programs would, and reads them back as checked facts."""

import csv
import io
from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

from tollbook.errors import Refusal
from tollbook.events import open_envelope, read_event
from tollbook_cli.regimes import REGIMES
from tollbook_gateway.files import ReadOptions, Report, read_events, read_setup

MODELS = {name: model for regime in REGIMES.values() for name, model in regime.events.items()}
ACTIVE = ("bg-rail", "bg-energy", "lt-gas")

RUNS = """\
id,account,date,train,segment,gross_tonnes,line_group,km,combined,ad_hoc
007,експрес,2019-03-01,08601,passenger,150.1,A,100,,false
008,товари,2019-03-04,40101,freight,4000.5,B,1120.25,road_vehicles,
009,товари,2019-03-31,00571,freight,1450,B,3.215,containers,true
"""


def write(folder, content, name="file.csv", encoding="utf-8"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return path


def facts(path, report=None, active=ACTIVE, **options):
    messages = read_events(path, REGIMES, active, ReadOptions(**options), Report() if report is None else report)
    return [read_event(open_envelope(message), MODELS) for _, _, message in messages]


def entries(path, **options):
    return list(read_setup(path, REGIMES, ReadOptions(**options)))


def refused(path, *words, read=facts, **options):
    """The refusal, which must name the file and each of the words."""
    with pytest.raises(Refusal) as caught:
        read(path, **options)
    message = str(caught.value)
    assert [word for word in words if word not in message] == [], message
    assert path.name in message or "mapping.yaml" in message
    return message


def rows_of(content):
    return list(csv.reader(io.StringIO(content)))


def joined(rows, delimiter=",", **dialect):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, **dialect).writerows(rows)
    return out.getvalue()


def changed(content, delimiter=",", **changes):
    """The table with each named column's cells passed through a function."""
    header, *rows = rows_of(content)
    body = [
        [changes.get(name, str)(cell) if cell else "" for name, cell in zip(header, row, strict=True)] for row in rows
    ]
    return joined([header, *body], delimiter)


def day_as(pattern):
    return lambda cell: pattern.format(date.fromisoformat(cell))


def with_comma(cell):
    return cell.replace(".", ",")


def typed(content):
    """The rows of the train runs, with dates, numbers and flags as a spreadsheet stores them."""
    kinds = {"date": date.fromisoformat, "gross_tonnes": float, "km": float, "ad_hoc": "true".__eq__}
    header, *rows = rows_of(content)
    return [header, *([kinds.get(n, str)(c) if c else None for n, c in zip(header, row, strict=True)] for row in rows)]


def _cells(rows):
    """A cell may be a pair of a number and its format."""
    for y, row in enumerate(rows):
        for x, cell in enumerate(row):
            if cell is not None:
                yield y, x, *(cell if isinstance(cell, tuple) else (cell, None))


def _xlsx(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for y, x, value, code in _cells(rows):
            cell = sheet.cell(y + 1, x + 1, value)
            cell.number_format = code or cell.number_format
    book.save(path)


def _xls(path, sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for y, x, value, code in _cells(rows):
            code = code or {date: "DD.MM.YYYY", datetime: "DD.MM.YYYY hh:mm"}.get(type(value), "General")
            if value == "#REF!":
                sheet.row(y).set_cell_error(x, value)
            else:
                sheet.write(y, x, value, xlwt.easyxf(num_format_str=code))
    book.save(str(path))


def _ods_cell(cell):
    if cell is None:
        return table.TableCell()
    value, code = cell if isinstance(cell, tuple) else (cell, "")
    if isinstance(value, bool):
        made = table.TableCell(valuetype="boolean", booleanvalue=str(value).lower())
    elif isinstance(value, date):
        made = table.TableCell(valuetype="date", datevalue=value.isoformat())
    elif isinstance(value, int | float | Decimal):
        made = table.TableCell(valuetype="float", value=value)
    else:
        made = table.TableCell(valuetype="string")
    made.addElement(text.P(text=str(value).zfill(len(code))))
    return made


def _ods(path, sheets):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        sheet = table.Table(name=name)
        for row in rows:
            made = table.TableRow()
            for cell in row:
                made.addElement(_ods_cell(cell))
            made.addElement(table.TableCell(numbercolumnsrepeated=16_000))
            sheet.addElement(made)
        sheet.addElement(table.TableRow(numberrowsrepeated=1_000_000))
        book.spreadsheet.addElement(sheet)
    book.save(str(path))


def workbook(folder, suffix, **sheets):
    path = folder / f"book.{suffix}"
    {"xlsx": _xlsx, "xls": _xls, "ods": _ods}[suffix](path, sheets)
    return path
