"""A month's ZIP and sales register, from the console and the API."""

import io
from zipfile import ZipFile


def test_a_month_is_downloaded_whole_or_refused(site):
    session = site.session(site.secret)
    issued = site.api.get("/v1/documents/1").json()["document"]["issue_date"][:7]
    assert 'action="/documents/month"' in session.get("/documents").text
    register = session.get("/documents/month", params={"issued": issued, "form": "csv"})
    assert [number in register.text for number in ("0000000001", "0000000002")] == [True, True]
    archive = ZipFile(io.BytesIO(site.api.get("/v1/documents/month/zip", params={"period": "2019-03"}).content))
    assert archive.read("sales-register_2019-03.csv") == register.content
    assert sum(name.endswith(".pdf") for name in archive.namelist()) == 2

    refused = [site.api.get("/v1/documents/month/csv", params=each) for each in ({}, {"period": "2019-02"})]
    assert [each.status_code for each in (*refused, session.get("/documents/month"))] == [422, 404, 422]
