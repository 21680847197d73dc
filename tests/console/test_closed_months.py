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
