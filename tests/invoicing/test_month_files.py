"""A month as one ZIP, its sales register, and rendering on every core."""

import csv
import io
import subprocess
from contextlib import aclosing
from datetime import date
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook

from tests.invoicing.documents import invoice
from tests.support import rail
from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook_app import month_files
from tollbook_app.month_files import Month
from tollbook_invoicing.formats import file_stem, render_pdf, workers

MARCH, APRIL, MAY = map(Period, ("2019-03", "2019-04", "2019-05"))


async def written(books, form, **month):
    await month_files.write(books.system, Month(**month), form, stream := io.BytesIO())
    return stream


async def table(books, form, *columns, **month):
    rows = csv.DictReader(io.StringIO((await written(books, form, **month)).getvalue().decode("utf-8-sig")))
    return [tuple(row[column] for column in columns) for row in rows]


async def test_a_month_is_registered_by_rate_and_a_later_annulment_leaves_it_alone(books):
    a, b = rail.accounts("a", "b")
    b |= {"name": "=1+1", "vat_treatment": "zero_rated", "vat_ground": "VAT Act art. 30"}
    await books.load(rail.setup() | {"accounts": [a, b]})
    await books.send([rail.run("r1"), rail.run("r2", "200", "b")])
    first, _ = await books.close(MARCH, issue_date=date(2019, 4, 1))
    await books.send([rail.run("r2", "150", "b", revision="2")])
    await books.close(MARCH, issue_date=date(2019, 4, 30))
    await books.load({"accounts": [a | {"name": "Renamed"}]})
    await books.finish(await books.gateway.annul(first.id, first.number, "Name", "test", issue_date=date(2019, 5, 1)))

    sums = [("standard", "20", "100.00", "20.00"), ("zero_rated", "0", "150.00", "0.00")]
    for month in ({"issued": APRIL}, {"billed": MARCH}):
        assert await table(books, "sums.csv", "vat_treatment", "vat_percent", "net", "vat", **month) == sums
    assert await table(books, "csv", "type", "number", "date", "gross", issued=MAY) == [
        ("annulment", "0000000001", "2019-05-01", "-120.00"),
        ("invoice", "0000000004", "2019-05-01", "120.00"),
    ]
    assert ("'=1+1", "-50.00") in await table(books, "csv", "buyer", "net", issued=APRIL)
    workbook = load_workbook(await written(books, "xlsx", issued=APRIL))
    assert [row[3:7] for row in workbook["By VAT rate"].values][1:] == [(20, 100, 20, 120), (0, 150, 0, 150)]
    assert {cell.data_type for cell in workbook["Documents"]["M"]} == {"s"}

    archive = ZipFile(await written(books, "zip", billed=MARCH))
    assert len(archive.namelist()) == 4 * 3 + 3
    assert archive.read(f"annulled/{file_stem(first)}.pdf") == render_pdf(first, is_annulled=True)
    for month in ({"issued": MARCH}, {"billed": MARCH, "seller": "other"}, {"billed": MARCH, "regime": "lt-gas"}):
        with pytest.raises(Refusal, match="no such document"):
            await written(books, "zip", **month)


@pytest.mark.parametrize("do_they_die", [False, True])
async def test_workers_give_the_same_files_in_order_and_none_is_left_running(monkeypatch, do_they_die):
    started, start = [], subprocess.Popen

    def watched(*arguments, **options):
        started.append(start(*arguments, **options))
        if do_they_die:
            started[-1].kill()
        return started[-1]

    async def jobs():
        for document in documents:
            yield workers.Job(document)

    documents = [invoice(number=f"{n:010}") for n in range(1, 20)]
    expected = [(document, render_pdf(document)) for document in documents]
    monkeypatch.setattr(subprocess, "Popen", watched)
    monkeypatch.setattr(workers, "BEFORE_WORKERS", 0)
    if not do_they_die:
        monkeypatch.setattr(workers, "render_pdf", None)
    async with aclosing(workers.rendered(jobs())) as each:
        assert [(document, files["pdf"]) async for document, files in each] == expected
    assert started and all(process.returncode is not None for process in started)
