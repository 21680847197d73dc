"""A clerk works through a month's findings, in the console and by the API."""

import re

from tests.support import rail


def doubled(period):
    return [rail.run(f"{period}-{name}{n}", account=name, date=f"{period}-01") for name in "ab" for n in (1, 2)]


def test_the_page_acknowledges_what_is_ticked_and_a_kind_only_as_it_was_shown(site):
    site.post_events(doubled("2018-06")).raise_for_status()
    clerk = site.session(site.secret)
    page = clerk.get("/findings?period=2018-06", follow_redirects=True)
    first, _ = re.findall(r'name="finding" value="(\w+)"', page.text)
    form = {"csrf": clerk.csrf, "period": "2018-06", "review": page.url.params["review"], "reason": "<b>twins</b>"}
    assert clerk.post("/findings", data=form).status_code == 422
    assert (
        "Acknowledged 1 finding" in clerk.post("/findings", data=form | {"finding": first}, follow_redirects=True).text
    )
    assert "&lt;b&gt;twins" in clerk.get(page.url.copy_add_param("tab", "acknowledged")).text

    site.post_events([rail.run(f"third-{name}", account=name, date="2018-06-01") for name in "ab"])
    clerk.post("/findings", data=form | {"action": "kind", "kind": "lookalike-facts"})
    assert "No finding is open" in clerk.get(page.url).text
    assert clerk.get("/findings?period=2018-06", follow_redirects=True).text.count('name="finding"') == 2


def test_the_api_pages_through_a_review_and_only_an_operator_acknowledges(site):
    site.post_events(doubled("2019-10")).raise_for_status()
    first = site.api.get("/v1/findings?period=2019-10&limit=1").json()
    second = site.api.get("/v1/findings", params={"review": first["review"], "offset": first["next_offset"]}).json()
    [one], [other] = first["items"], second["items"]
    assert {one["subject"], other["subject"]} == {"account:a", "account:b"}

    body = {"findings": [one["id"]], "reason": "twins"}
    assert site.client(site.token("viewer")).post("/v1/acknowledgements", json=body).status_code == 403
    assert site.api.post("/v1/acknowledgements", json=body).json() == {"findings": [one["id"]]}
    body = {"review": first["review"], "kind": "lookalike-facts", "reason": "twins"}
    assert site.api.post("/v1/acknowledgements", json=body).json() == {"findings": [other["id"]]}
    assert len(site.finish(site.api.post("/v1/closes", json={"period": "2019-10", "strict": True}))) == 2
    assert site.api.get("/v1/findings", params={"review": "0" * 32}).status_code == 404
