"""Drafting and confirming by the API and in the console."""

import re

from tests.console.site import until
from tests.support import rail


def ended(site, started):
    place = started.raise_for_status().headers["Location"]
    return until(lambda: (state := site.api.get(place).json())["state"] != "running" and state)


def test_the_api_confirms_a_draft_strictly_unless_told_otherwise(site):
    twins = [rail.run(name, date="2019-05-01") for name in ("may-1", "may-2")]
    site.post_events([*twins, rail.run("may-3", account="nobody", date="2019-05-01")]).raise_for_status()
    draft = ended(site, site.api.post("/v1/closes", json={"period": "2019-05", "draft": True, "except_held": True}))
    assert [each["kind"] for each in draft["findings"]] == ["lookalike-facts"]
    assert draft["kept_back"] == [{"regime": "bg-rail", "account": "nobody"}]
    site.post_events([rail.run("may-4", "9000", date="2019-05-02")]).raise_for_status()

    assert site.api.post("/v1/confirmations", json={"draft": "none"}).status_code == 404
    refused = site.api.post("/v1/confirmations", json={"draft": draft["request"]})
    assert (refused.status_code, "may-2" in refused.text) == (422, True)
    once, twice = (site.api.post("/v1/confirmations", json={"draft": draft["request"], "strict": False}) for _ in "12")
    assert once.json()["request"] == twice.json()["request"]
    assert [d["net"] for d in site.finish(twice)] == ["200.00"]
    assert "Partly billed" in site.session(site.secret).get("/close", params={"period": "2019-05"}).text


def test_the_console_is_strict_by_default_and_issues_what_it_showed(site):
    site.post_events([rail.run(name, date="2019-08-01") for name in ("august-1", "august-2")]).raise_for_status()
    clerk = site.session(site.secret)

    def submit(path, **fields):
        place = clerk.post(path, data={"csrf": clerk.csrf, "period": "2019-08"} | fields).headers["Location"]
        return until(lambda: "data-working" not in (text := clerk.get(place).text) and text)

    page = submit("/close/drafts", regime="bg-rail")
    assert "cannot close yet" in page and "august-2" in page and '100.00 <span class="unit">BGN' in page
    page = submit("/close/drafts", regime="bg-rail", findings="pass", estimate="on")
    assert re.search(r"despite \d open finding", page)
    [draft] = re.findall(r'name="draft" value="(\w+)"', page)
    site.post_events([rail.run("august-3", "9000", date="2019-08-02")]).raise_for_status()
    assert clerk.post("/close", data={"csrf": clerk.csrf, "period": "2019-08", "draft": draft}).status_code == 422
    assert "240.00" in submit("/close", draft=draft, findings="pass")
    assert "This draft is confirmed" in clerk.get(f"/close/drafts/{draft}", params={"period": "2019-08"}).text
