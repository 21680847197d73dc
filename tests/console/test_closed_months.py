"""A closed month that has changed, and a draft against the month before."""

from tests.console.site import until
from tests.support import rail


def test_a_closed_month_shows_as_changed_until_its_notes_are_issued(site):
    def state():
        [month] = site.api.get("/v1/closed-months", params={"period": "2019-03"}).json()["items"]
        return month["state"]

    session = site.session(site.secret)
    until(lambda: state() == "closed")
    site.post_events([rail.run("late", "50")]).raise_for_status()
    until(lambda: state() == "changed")
    for path in ("/", "/regimes/bg-rail"):
        assert "Changed since the close" in session.get(path, params={"period": "2019-03"}).text
    due = {"currency": "BGN", "documents": 1, "net": "50.00", "vat": "10.00", "debits": "60.00", "credits": "0.00"}
    assert site.api.get("/v1/closed-months").json()["items"][0]["notes_due"] == [due]
    assert [(each["account"], each["due"]) for each in site.api.get("/v1/notes-due").json()["items"]] == [("a", due)]
    for path in ("/?period=2019-01", "/account?regime=bg-rail&id=a", "/notes-due?regime=bg-rail&period=2019-03"):
        assert "60.00" in (text := session.get(path).text) and "Changed since the close" in text
    neighbour = site.client(site.token("customer", regime="bg-rail", account="b"))
    assert neighbour.get("/v1/notes-due").json()["items"] == []

    site.finish(site.api.post("/v1/closes", json={"period": "2019-03"}))
    until(lambda: state() == "closed")
    assert "Changed since the close" not in session.get("/", params={"period": "2019-03"}).text


def test_a_draft_flags_a_large_swing_and_an_account_that_vanished(site):
    site.post_events([rail.run("april", "900", date="2019-04-02")]).raise_for_status()
    started = site.api.post("/v1/closes", json={"period": "2019-04", "draft": True})
    site.finish(started)
    session, path = site.session(site.secret), f"/close/drafts/{started.json()['request']}"
    page = until(lambda: "2 large swings" in (text := session.get(path, params={"period": "2019-04"}).text) and text)
    assert "1 document" in page and "vanished" in page.lower()


def test_a_partial_close_shows_who_is_kept_back_and_has_a_report(site):
    site.post_events([rail.run("odd", account="<i>c</i>", date="2019-04-02")]).raise_for_status()
    started = site.api.post("/v1/closes", json={"period": "2019-04", "except_held": True})
    site.finish(started)
    session, request = site.session(site.secret), started.json()["request"]
    [month] = site.api.get("/v1/closed-months", params={"period": "2019-04"}).json()["items"]
    assert (month["state"], month["kept_back"]) == ("partly billed", ["<i>c</i>"])
    for path in ("/", "/notes-due?regime=bg-rail&period=2019-04", f"/close/reports/{request}"):
        assert "&lt;i&gt;c&lt;/i&gt;" in (text := session.get(path).text) and "<i>c" not in text
    assert f"/close/reports/{request}" in session.get(f"/close/done/{request}?period=2019-04").text
    assert site.api.get(f"/v1/closes/{request}/report").json()["kept_back"][0]["account"] == "<i>c</i>"
    pdf = site.api.get(f"/v1/closes/{request}/report/pdf").content
    assert pdf.startswith(b"%PDF") and pdf == session.get(f"/close/reports/{request}/pdf").content
    assert site.api.get("/v1/closes/unknown/report").status_code == 404
