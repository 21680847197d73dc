"""What the console makes of the topics."""

import re

from tests.console.site import until, up
from tests.support import rail


def test_a_draft_shows_an_account_that_has_vanished_since_the_month_before(embedded_settings):
    with up(embedded_settings) as site:
        site.bill(rail.setup(), [rail.run("a1"), rail.run("b1", "77", account="b")], "2019-03")
        site.post_events([rail.run("a2", date="2019-04-02")])
        clerk = site.session(site.secret)
        form = {"csrf": clerk.csrf, "period": "2019-04", "regime": "bg-rail", "findings": "pass"}
        place = clerk.post("/close/drafts", data=form).headers["Location"]
        page = until(lambda: "Vanished" in (text := clerk.get(place).text) and text)
    rows = [re.sub(r"<[^>]+>", " ", row).split() for row in re.findall(r"<tr><td>(.*?)</tr>", page, re.S)]
    assert [(row[0], row[3], row[4], row[-1]) for row in rows] == [
        ("b", "77.00", "0.00", "Vanished"),
        ("a", "100.00", "100.00", "+0.0%"),
    ]
    assert "1 document " in page


def test_a_conflict_leaves_the_inbox_when_a_higher_revision_comes_by_any_way(embedded_settings):
    with up(embedded_settings) as site:

        def open_conflicts():
            return [each["event_id"] for each in site.api.get("/v1/dead-letters?kind=conflict").json()["items"]]

        site.post_events([rail.run("r1"), rail.run("r2"), rail.run("r1", "5"), rail.run("r2", "5")])
        until(lambda: len(open_conflicts()) == 2)
        site.post_events([rail.run("r1", "5", revision="2"), rail.run("r2")])
        until(lambda: len(open_conflicts()) < 2)
        assert open_conflicts() == ["r2"]
