"""Imports in the console and the API."""

from tests.console.site import until

HEADER = "account,date,locomotive,mwh\n"


def test_an_upload_is_listed_replaced_and_undone(site):
    session = site.session(site.secret)

    def upload(rows, **choices):
        form = {"csrf": session.csrf, "action": "import", "type": "bg-rail.energy-reading"} | choices
        return session.post("/upload", data=form, files={"file": ("<b>.csv", HEADER + rows)})

    def letters():
        return site.api.get("/v1/dead-letters").json()["items"]

    assert "/imports/1" in upload("a,2019-04-01,L1,70\na,2019-04-02,L1,<i>\na,x,L1,1\n", skip_invalid="on").text
    letter, other = until(letters)
    assert site.api.post(f"/v1/dead-letters/{other['id']}/dismissal").status_code == 202
    page = session.get(f"/inbox/events/{letter['id']}", follow_redirects=True).text
    assert "Skipped rows" in page and "&lt;i&gt;" in page and "<i>" not in page
    session.post("/imports/1/dismiss", data={"csrf": session.csrf, "position": "1"})
    until(lambda: not letters())
    assert site.api.get("/v1/imports/1/skipped-rows").json()["items"][0]["settled"] == "dismissed"
    assert site.api.post("/v1/imports/1/dismiss").status_code == 422

    assert upload("a,2019-04-01,L1,7\n").status_code == 422
    assert upload("a,2019-04-01,L1,7\n", mode="replace").status_code == 200
    assert [each["state"] for each in site.api.get("/v1/imports").json()["items"]] == ["standing", "replaced"]
    assert "Replaced" in session.get("/imports").text
    assert site.api.post("/v1/imports/2/undo").json() == {"withdrawn": 1, "restored": 1, "kept": 0}
    assert "Undone by" in session.post("/imports/1/undo", data={"csrf": session.csrf}, follow_redirects=True).text
    assert site.api.get("/v1/imports/1").json()["totals"][0]["sums"] == {"mwh": "70"}
    assert site.api.get("/v1/imports/3").status_code == 404
